/** Random edits of sets and maps, replayed on the native `Map`. In the model of a set, every value is 0. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { classOf, isHashed, isMap, isSorted, upTo } from '../support/kinds.js';
import { checkStructure } from '../support/structure.js';
import { Versions, assertSame, commands } from './versions.js';

const hashedBy = (hash, tieBreak) => ({ equals: (a, b) => a === b, hash, tieBreak });

export const EQUIVALENCES = {
  'the default hash': undefined,
  'a scattering hash': hashedBy((key) => Math.imul(key, 0x9e3779b1)),
  'hashes that differ only in their high bits': hashedBy((key) => key << 24),
  'hashes that collide in pairs': hashedBy((key) => key >> 1),
  'seven hashes': hashedBy((key) => key % 7),
  'one hash and a coarse tie-break': hashedBy(
    () => -1,
    (a, b) => (a >> 2) - (b >> 2),
  ),
};
export const ORDERINGS = { 'the natural order': undefined, 'a descending order': (a, b) => b - a };

const filtered = (model, test) => new Map([...model].filter(([key, value]) => test(key, value)));
const without = (model, keys) => filtered(model, (key) => !keys.has(key));

const SHARED_EDITS = {
  put: ({ real, model, entries, element }) => [
    entries.reduce((xs, entry) => xs['+'](element(entry)), real),
    new Map([...model, ...entries]),
  ],
  remove: ({ real, model, entries }) => [
    entries.reduce((xs, [key]) => xs['-'](key), real),
    without(model, new Map(entries)),
  ],
  addAll: ({ real, model, entries, element }) => [real.concat(entries.map(element)), new Map([...model, ...entries])],
  removeAll: ({ real, model, entries }) => [
    real.removedAll(entries.map(([key]) => key)),
    without(model, new Map(entries)),
  ],
  concat: ({ real, model, other }) => [real.concat(other.real), new Map([...model, ...other.model])],
  filter({ real, model, entries: [[pivot]], value, keyOf }) {
    const test = (key) => (value ? key % (value + 1) > 0 : key < pivot);
    return [real.filter((x) => test(keyOf(x))), filtered(model, test)];
  },
  slice({ real, model, entries, keyOf }) {
    const [from, to] = [entries[0][0] >> 2, model.size - entries.length];
    const keys = new Set([...real].slice(from, to).map(keyOf));
    return [real.slice(from, to), filtered(model, (key) => keys.has(key))];
  },
  build({ real, model, entries, element }) {
    const builder = real.toBuilder().addAll(entries.map(element));
    const result = builder.result();
    builder.addAll(entries.flatMap(([key]) => [element([key, -1]), element([key + 1, -1])])).result();
    return [result, new Map([...model, ...entries])];
  },
};

const SET_EDITS = {
  ...SHARED_EDITS,
  union: ({ real, model, other }) => [real.union(other.real), new Map([...model, ...other.model])],
  intersect: ({ real, model, other }) => [real.intersect(other.real), filtered(model, (key) => other.model.has(key))],
  diff: ({ real, model, other }) => [real.diff(other.real), without(model, other.model)],
};

const MAP_EDITS = {
  ...SHARED_EDITS,
  merge({ real, model, other }) {
    const resolve = (mine, theirs, key) => (2 * mine + theirs + key) % 5;
    const theirs = [...other.model].map(([key, value]) => [
      key,
      model.has(key) ? resolve(model.get(key), value, key) : value,
    ]);
    return [real.merged(other.real, resolve), new Map([...model, ...theirs])];
  },
  transform({ real, model, value: spared }) {
    const f = (key, value) => (key % 4 === spared ? value + 1 : value);
    return [real.transform(f), new Map([...model].map(([key, value]) => [key, f(key, value)]))];
  },
  removeKeySet: ({ real, model, other }) => [real.removedAll(other.real.keySet()), without(model, other.model)],
};

export function keyedEdits(kind, rule, keyCount, steps) {
  const map = isMap(kind);
  const table = map ? MAP_EDITS : SET_EDITS;
  const element = (entry) => (map ? entry : entry[0]);
  const keyOf = (x) => (map ? x[0] : x);
  const ordering = (isSorted(kind) && rule) || ((a, b) => a - b);

  function verify({ real, model }) {
    checkStructure(real);
    assert.equal(real.size, model.size, 'size');
    for (let key = -1; key <= keyCount; key++) {
      if (real.has(key) !== model.has(key) || (map && real.get(key) !== model.get(key)))
        assert.fail(`look-up of ${key}`);
    }
    const elements = [...real];
    const keys = elements.map(keyOf);
    const expected = [...model.keys()];
    if (isHashed(kind) || isSorted(kind)) expected.sort(ordering);
    assertSame(isHashed(kind) ? keys.toSorted(ordering) : keys, expected, 'iterator');
    if (map)
      assertSame(
        elements.map(([, value]) => value),
        keys.map((key) => model.get(key)),
        'values',
      );
    assertSame(real.toArray().map(keyOf), keys, 'toArray');
    assertSame(real.foldRight([], (x, seen) => (seen.push(keyOf(x)), seen)).reverse(), keys, 'foldRight');
    if (keys.length > 0) assertSame([keyOf(real.head), keyOf(real.last)], [keys[0], keys.at(-1)], 'the ends');
    for (let i = 0; isSorted(kind) && i < keys.length; i += 1 + (keys.length >> 5)) {
      assertSame([keyOf(real.at(i)), real.indexOf(keys[i])], [keys[i], i], 'rank and select');
    }
  }

  /** Checks what two versions say of each other. */
  function compare(a, b) {
    const removed = without(a.model, b.model);
    const added = without(b.model, a.model);
    const updated = filtered(a.model, (key, value) => b.model.has(key) && b.model.get(key) !== value);
    const changes = a.real.changesTo(b.real);
    verify({ real: changes.added, model: added });
    verify({ real: changes.removed, model: removed });
    if (map) {
      assert.deepEqual(
        new Map(changes.updated),
        new Map([...updated].map(([key, value]) => [key, [value, b.model.get(key)]])),
      );
    } else assert.equal(a.real.subsetOf(b.real), removed.size === 0, 'subsetOf');
    const equal = removed.size + added.size + updated.size === 0;
    assert.equal(a.real.equals(b.real), equal, 'equals');
    if (equal) assert.equal(a.real.hashCode(), b.real.hashCode(), 'hashCode');
  }

  const key = fc.nat(keyCount - 1);
  const run = fc.record({
    from: key,
    length: fc.integer({ min: 1, max: keyCount }),
    step: fc.constantFrom(1, 2, 7, 32, keyCount - 1),
  });
  const keys = fc.oneof(fc.array(key, { minLength: 1, maxLength: 4 }), run);
  const listed = (given) =>
    Array.isArray(given) ? given : upTo(given.length).map((i) => (given.from + i * given.step) % keyCount);
  const edits = commands(table, { keys, value: fc.nat(3) }, steps);

  return fc.property(fc.array(run, { minLength: 1, maxLength: 2 }), edits, (starts, script) => {
    const versions = new Versions(verify);
    for (const start of starts) {
      const entries = listed(start).map((key) => [key, 0]);
      versions.add(classOf(kind).from(entries.map(element), rule), new Map(entries));
    }
    for (const { name, on, other, keys, value } of script) {
      const [before, that] = [versions.at(on), versions.at(other)];
      const entries = listed(keys).map((key) => [key, map ? value : 0]);
      const [real, model] = table[name]({ ...before, other: that, entries, value, element, keyOf });
      versions.add(real, model);
      compare({ real, model }, that);
      const unchanged = model.size === before.model.size && [...model].every(([k, v]) => before.model.get(k) === v);
      if (unchanged && name !== 'transform')
        assert.ok(real === before.real, `${name} changes nothing, so it gives its receiver`);
    }
    versions.verifyAll();
  });
}
