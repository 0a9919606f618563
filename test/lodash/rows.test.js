import { isDeepStrictEqual } from 'node:util';
import lodash from 'lodash';
import array from 'lodash/array.js';
import collection from 'lodash/collection.js';
import math from 'lodash/math.js';
import seq from 'lodash/seq.js';
import * as P from 'perennial-collections';
import { describe, expect, test, vi } from 'vitest';
import { seeded } from '../support/random.js';
import { datasets } from './data.js';
import { evaluate, rows } from './page.js';

const categories = {
  Array: Object.keys(array),
  Collection: Object.keys(collection),
  Math: Object.keys(math),
  Seq: Object.keys(seq),
  Object: 'mapValues mapKeys pick omit pickBy omitBy invert invertBy toPairs get set update merge'.split(' '),
  Util: ['flow'],
};

test.each(Object.keys(categories))('each function of %s has one row', (category) => {
  const names = rows.filter((row) => row.category === category).flatMap((row) => row.names);
  expect(names.toSorted()).toEqual(categories[category].toSorted());
});

test('a row calls the function that it names, or says why there is none', () => {
  const unnamed = ['lodash', 'toIterator', 'wrapperChain'];
  for (const { category, names, theirs, ours, text } of rows) {
    const [name] = names;
    if (!ours) expect(text).toMatch(/^None: \w/);
    else if (!unnamed.includes(name)) expect(theirs).toContain(`.${name}(`);
    const owner = category === 'Seq' ? lodash.prototype : lodash;
    for (const alias of names.slice(1)) expect(owner[alias]).toBe(owner[name]);
  }
});

// lodash keeps the `Math.random` that it finds when it is made, so both sides can draw the same numbers.
const random = vi.spyOn(Math, 'random');
const _ = lodash.runInContext();

/** A result as lodash would give it: arrays for sequences, and objects for maps. */
function plain(value) {
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value)) return value;
  if (value instanceof P.OrderedMap) return Object.fromEntries(value.mapValues(plain));
  return Array.from(value, plain);
}

/** What a cell gives, or, if it is run for its effect, what it logs. */
function outcome(code, scope) {
  random.mockImplementation(seeded(5));
  const logged = [];
  const value = evaluate(code, { ...scope, log: (element) => void logged.push(element) });
  return logged.length ? logged : plain(value);
}

describe.each(Object.entries(datasets))('on the %s', (_name, { sequences, others, obj, nested }) => {
  const map = P.OrderedMap.fromObject(obj);

  test.each(rows.filter((row) => row.ours))('$category: $theirs', ({ theirs, ours }) => {
    // With `isEqual` lodash compares each record with every other, so it gets only the last few hundred.
    const from = theirs.includes('_.isEqual') ? -300 : 0;
    const used = lodash.pickBy(sequences, (_elements, name) => theirs.includes(name));
    const scope = (kind) => ({
      ...others,
      ...nested(),
      ...lodash.mapValues(used, (all) => kind.from(all.slice(from))),
    });
    const expected = outcome(theirs, { _, obj, ...scope(Array) });
    // A row that finds nothing would prove nothing.
    expect([undefined, NaN, -1, [], {}].some((nothing) => isDeepStrictEqual(expected, nothing))).toBe(false);

    for (const kind of [P.Vector, P.List, P.View]) {
      const actual = outcome(ours, { ...P, obj: map, ...scope(kind) });
      // The matcher is slow on thousands of records, so it is asked only to describe a difference.
      if (!isDeepStrictEqual(actual, expected)) expect(actual, kind.name).toStrictEqual(expected);
    }
  });
});

test('the films have the awkward values that the guide speaks of', () => {
  const { vs, xs } = datasets.films.sequences;
  expect(vs).toEqual(expect.arrayContaining([null, 300, 21]));
  expect(xs.map(datasets.films.others.key)).toContain(null);
});
