/** Random edits of sequences, each from any of several live versions, replayed on arrays. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { classOf } from '../support/kinds.js';
import { checkStructure } from '../support/structure.js';
import { Versions, assertSame, commands } from './versions.js';

/** A position in `[0, size]`: anywhere, or close to an end or to a multiple of 32. */
const place = fc.record({ near: fc.constantFrom('any', 'start', 'end', 'leaf', 'branch'), by: fc.nat(100_000) });

function positionOf({ near, by }, size) {
  const unit = near === 'leaf' ? 32 : 1024;
  const position =
    { any: by % (size + 1), start: by % 35, end: size - (by % 35) }[near] ??
    unit * (by % Math.ceil((size + 1) / unit)) + (by % 3) - 1;
  return Math.max(0, Math.min(size, position));
}

const count = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 30, max: 70 }));
const repeat = (times, start, step) => Array.from({ length: times }).reduce((result, _, i) => step(result, i), start);

/** Each gives the next real sequence and its model. `added` has elements that have not been used yet. */
const EDITS = {
  append: ({ real, model, added }) => [added.reduce((xs, x) => xs.appended(x), real), model.concat(added)],
  prepend: ({ real, model, added }) => [
    added.reduce((xs, x) => xs.prepended(x), real),
    added.toReversed().concat(model),
  ],
  tail({ real, model, added }) {
    const times = Math.min(added.length, model.length);
    return [repeat(times, real, (xs) => xs.tail), model.slice(times)];
  },
  init({ real, model, added }) {
    const times = Math.min(added.length, model.length);
    return [repeat(times, real, (xs) => xs.init), model.slice(0, model.length - times)];
  },
  concat: ({ real, model, other }) => [real.concat(other.real), model.concat(other.model)],
  take: ({ real, model, i }) => [real.take(i), model.slice(0, i)],
  drop: ({ real, model, i }) => [real.drop(i), model.slice(i)],
  slice: ({ real, model, low, high }) => [real.slice(low, high), model.slice(low, high)],
  rotate: ({ real, model, i }) => [real.drop(i).concat(real.take(i)), model.slice(i).concat(model.slice(0, i))],
  insert: ({ real, model, i, added }) => [
    added.reduce((xs, x, n) => xs.inserted(i + n, x), real),
    model.toSpliced(i, 0, ...added),
  ],
  remove: ({ real, model, i }) => (i < model.length ? [real.removedAt(i), model.toSpliced(i, 1)] : [real, model]),
  update: ({ real, model, i, added: [x] }) =>
    i < model.length ? [real.updated(i, x), model.with(i, x)] : [real, model],
  patch: ({ real, model, other, low, high }) => [
    real.patch(low, other.real, high - low),
    model.slice(0, low).concat(other.model, model.slice(high)),
  ],
  filter: ({ real, model, i }) => [real.filter((x) => x % (i + 1)), model.filter((x) => x % (i + 1))],
  map: ({ real, model }) => [real.map((x) => x + 1), model.map((x) => x + 1)],
  build({ real, model, added }) {
    const builder = real.toBuilder().addAll(added);
    const result = builder.result();
    builder.add(-1).result();
    return [result, model.concat(added)];
  },
};

/** Reads a sequence by each route on its own, since a fault may show in only one. */
function verify({ real, model }, indexed) {
  checkStructure(real);
  assert.equal(real.size, model.length, 'size');
  if (model.length > 0) {
    assert.equal(real.head, model[0], 'head');
    assert.equal(real.last, model.at(-1), 'last');
  }
  const stride = indexed ? 1 : 1 + (model.length >> 2);
  for (let i = 0; i < model.length; i += stride) if (real.get(i) !== model[i]) assert.fail(`get(${i})`);
  assert.equal(real.get(model.length), undefined, 'get past the end');
  assertSame([...real], model, 'iterator');
  assertSame(real.toArray(), model, 'toArray');
  assertSame(real.view().toArray(), model, 'view');
  const visited = [];
  real.forEach((x) => visited.push(x));
  assertSame(visited, model, 'forEach');
  assertSame(
    real.foldLeft([], (seen, x) => (seen.push(x), seen)),
    model,
    'foldLeft',
  );
  assertSame(real.foldRight([], (x, seen) => (seen.push(x), seen)).reverse(), model, 'foldRight');
}

export function sequenceEdits(kind, around, steps) {
  const size = fc.integer({ min: Math.max(0, around - 40), max: around + 70 });
  const start = fc.record({ size, grown: fc.constantFrom('from', 'append', 'prepend') });
  const edits = commands(EDITS, { first: place, second: place, count }, steps);

  return fc.property(fc.array(start, { minLength: 1, maxLength: 2 }), edits, (starts, script) => {
    let next = 0;
    const fresh = (length) => Array.from({ length }, () => next++);
    const indexed = kind === 'Vector' || kind === 'Queue';
    const versions = new Versions((version) => verify(version, indexed));

    for (const { size, grown } of starts) {
      const added = fresh(size);
      const empty = { real: classOf(kind).empty(), model: [], added };
      versions.add(...(grown === 'from' ? [classOf(kind).from(added), added] : EDITS[grown](empty)));
    }
    for (const { name, on, other, first, second, count } of script) {
      const { real, model } = versions.at(on);
      const that = versions.at(other);
      const [i, j] = [first, second].map((where) => positionOf(where, model.length));
      const context = { real, model, other: that, i, low: Math.min(i, j), high: Math.max(i, j), added: fresh(count) };
      const [result, expected] = EDITS[name](context);
      if (kind !== 'View') {
        const equal = expected.length === model.length && expected.every((x, n) => x === model[n]);
        assert.equal(result.equals(real), equal, 'equals the version that it came from');
      }
      if (expected.length <= 4 * around + 500) versions.add(result, expected);
    }
    versions.verifyAll();
  });
}

/** Joins many short, ragged pieces in a random order of association, which is what makes a careless tree tall. */
export const raggedJoins = () =>
  fc.property(
    fc.array(fc.tuple(fc.integer({ min: 1, max: 130 }), fc.nat()), { minLength: 1, maxLength: 600, size: 'max' }),
    (pieces) => {
      let next = 0;
      const parts = pieces.map(([length]) => classOf('Vector').tabulate(length, () => next++));
      for (const [, at] of pieces.slice(1)) {
        const i = at % (parts.length - 1);
        parts.splice(i, 2, parts[i].concat(parts[i + 1]));
      }
      verify({ real: parts[0], model: Array.from({ length: next }, (_, i) => i) }, true);
    },
  );

/** Compares versions of a vector that is nearly all zeros, so that nodes which they share may be out of step unnoticed. */
export function shiftedEquality() {
  const version = fc.record({ front: fc.nat(34), drop: fc.nat(34), touched: fc.array(fc.nat(), { maxLength: 2 }) });
  return fc.property(fc.integer({ min: 40, max: 3000 }), fc.nat(), version, version, (size, one, ...edits) => {
    const original = classOf('Vector').tabulate(size, (i) => (i === one % size ? 1 : 0));
    const [a, b] = edits.map(({ front, drop, touched }) => {
      const copied = touched.reduce(
        (xs, at) => xs.updated(at % size, 2).updated(at % size, xs.get(at % size)),
        original,
      );
      return repeat(front, copied.drop(drop), (xs) => xs.prepended(0)).concat(Array(34 + drop - front).fill(0));
    });
    assert.equal(a.equals(b), a.indexOf(1) === b.indexOf(1));
  });
}
