import { gzippedSize, programs, sizeLimits } from '../cases/bundles.js';
import { dist } from '../harness/built.js';
import { limitRows } from '../harness/rows.js';

const format = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

const cases = (sources) =>
  Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, { measure: () => gzippedSize(source) }]));

const peers = {
  Vector: ['immutable List', `export { List } from 'immutable';`],
  'main entry': ['lodash chain', `export { chain } from 'lodash';`],
  'match entry': ['ts-pattern', `export * from 'ts-pattern';`],
  'immutable entry': ['immutable', `export * from 'immutable';`],
};

export default {
  isolated: true,
  rounds: 1,
  format,
  libraries: {
    perennial: () => cases(programs(dist)),
    peer: () => cases(Object.fromEntries(Object.entries(peers).map(([name, [, source]]) => [name, source]))),
  },
  rows: (figures) =>
    limitRows(
      format,
      sizeLimits,
      'peer',
    )(figures).map((row) => ({
      ...row,
      peer: row.peer.replace('peer', peers[row.name]?.[0]),
    })),
};
