/** The checks of lessons 3, 4 and 7. */
import { Queue, Vector } from 'perennial-collections';
import { sharing } from 'perennial-collections/inspect';
import { counted } from './attempt.js';
import { ITERATOR } from './watch.js';

const madeBy = (before, after) => sharing(before, after).versions[1].own;

/** Methods that read every element, whatever becomes of their result. */
const LINEAR = [
  ITERATOR,
  'toArray',
  'toList',
  'forEach',
  'map',
  'filter',
  'foldLeft',
  'foldRight',
  'reverse',
  'zipWithIndex',
];

/** The result is right, and made with at most so many nodes, by a few cheap calls. */
function cheaply(attempt, given, expected, enough) {
  const run = attempt(given, { traced: true }).gives(expected).makesAtMost(enough);
  const linear = run.calls.find(({ name }) => LINEAR.includes(name));
  if (linear) run.fail(`called ${linear.name}, which is O(n)`);
  if (run.calls.length > 10) run.fail(`made ${counted(run.calls.length, 'call')} to the library, and a few are enough`);
}

export function swap(attempt) {
  for (const [size, i, j] of [
    [200, 1, 150],
    [3, 2, 0],
    [3, 1, 1],
    [10_000, 9000, 40],
  ]) {
    const vector = Vector.range(100, 100 + size);
    const expected = vector.updated(i, 100 + j).updated(j, 100 + i);
    cheaply(attempt, { vector, i, j }, expected, madeBy(vector, expected));
  }
}

export function nodesCopied(attempt) {
  for (const size of [1000, 1, 32, 33, 64, 65, 1056, 1057, 5000, 32_800, 32_801]) {
    const before = Vector.range(0, size);
    const after = before.updated(0, 'x');
    attempt({ size }, { traced: true })
      .draws({ before, after })
      .callsOnly([], 'the exercise is to work it out without a vector')
      .gives(madeBy(before, after));
  }
  // Too large to make here: five levels of branches cover 2^25 leaves.
  attempt({ size: 2 ** 30 + 32 }).gives(6);
  attempt({ size: 2 ** 30 + 33 }).gives(7);
}

export function rotate(attempt) {
  for (const [size, n] of [
    [200, 70],
    [3, 1],
    [3, 0],
    [3, 3],
    [20_000, 7777],
  ]) {
    const vector = Vector.range(0, size);
    const expected = vector.drop(n).concat(vector.take(n));
    cheaply(attempt, { vector, n }, expected, madeBy(vector, expected) + 8);
  }
}

export function locate(attempt) {
  attempt({ sizes: [32, 64, 68, 100, 132], index: 70 }).gives([3, 2]);
  for (const lengths of [
    [32, 4, 1, 32, 20],
    [1, 32, 32, 32, 32, 31, 32],
  ]) {
    let total = 0;
    const sizes = lengths.map((length) => (total += length));
    const places = lengths.flatMap((length, child) => Array.from({ length }, (_, slot) => [child, slot]));
    places.forEach((place, index) => {
      const run = attempt({ sizes, index }).gives(place);
      const [first, guess] = [Math.min(...(run.read.get(sizes) ?? [])), index >>> 5];
      // The entry before the guess is needed, to find the slot.
      if (first < guess - 1) run.fail(`read the table at child ${first}, but can start at its guess, child ${guess}`);
    });
  }
}

export function keepLatest(attempt) {
  for (const [size, limit] of [
    [100, 100],
    [1, 2],
    [2, 2],
    [0, 1],
    [0, 0],
    [5000, 5000],
  ]) {
    const queue = Queue.range(0, size);
    cheaply(attempt, { queue, x: -1, limit }, Queue.from([...queue, -1]).takeRight(limit), 6);
  }
}

export function breadthFirst(attempt) {
  const node = (value, ...children) => ({ value, children });
  for (const [tree, values] of [
    [node(1, node(2, node(4)), node(3)), [1, 2, 3, 4]],
    [node('a'), ['a']],
    [node(7, node(1, node(4, node(2)), node(5)), node(9), node(3, node(6))), [7, 1, 9, 3, 4, 5, 6, 2]],
  ]) {
    const run = attempt({ tree }, { traced: true }).gives(values);
    const onQueues = run.calls.filter(({ receiver }) => receiver instanceof Queue);
    if (onQueues.length < 2 && values.length > 1)
      run.fail('gave the right order, but kept no trees waiting in a Queue');
  }
}
