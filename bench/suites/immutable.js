import { dataset } from '../cases/data.js';
import { hashMapCases, immutableMap } from '../cases/maps.js';
import { immutableList, sequenceCases } from '../cases/sequences.js';
import { load } from '../harness/built.js';

const prefixed = (prefix, cases) =>
  Object.fromEntries(Object.entries(cases).map(([name, each]) => [`${prefix} ${name}`, each]));

/** The same program runs on both packages. */
function cases(Immutable) {
  const data = { films: dataset('movies') };
  const state = Immutable.fromJS(data);
  const sortedFields = ({ films }) => films.map((film) => Object.entries(film).sort());
  const plain = (result) => sortedFields(result.toJS());
  return {
    ...prefixed('List', sequenceCases(immutableList(Immutable))),
    ...prefixed('Map', hashMapCases(immutableMap(Immutable))),
    fromJS: { run: () => Immutable.fromJS(data), plain },
    toJS: { run: () => state.toJS(), plain: sortedFields },
    setIn: {
      run: () => data.films.reduce((next, _, index) => next.setIn(['films', index, 'IMDB Votes'], -index), state),
      plain,
    },
  };
}

export default {
  targets: [{ mean: 2, least: 0.9 }],
  libraries: {
    perennial: async () => cases(await load('immutable')),
    immutable: async () => cases(await import('immutable')),
  },
};
