/** The checks of lesson 10. They judge a heap by its rules, so any right shape passes. */
import { equals } from 'perennial-collections';
import { show } from '../../../src/values/show.js';

const rankOf = (heap) => heap?.rank ?? 0;

/** A leftist heap of ascending keys. Every `step`th key goes right, so a large step makes it lean far to the left. */
function heapOf([key, ...others], step = 2) {
  if (key === undefined) return null;
  const goesRight = (_, i) => (i + 1) % step === 0;
  const [left, right] = [others.filter((each, i) => !goesRight(each, i)), others.filter(goesRight)].map((keys) =>
    heapOf(keys, step),
  );
  return { key, rank: rankOf(right) + 1, left, right };
}

/** The keys in no order. It ends the attempt if a rule is broken. */
function keysOf(run, heap) {
  if (heap === null) return [];
  if (typeof heap?.key !== 'number') run.fail(`has ${show(heap)} where a node or null belongs`);
  const { key, rank, left, right } = heap;
  const below = [...keysOf(run, left), ...keysOf(run, right)];
  if (below.some((each) => each < key)) run.fail(`put ${key} above ${Math.min(...below)}, which is less`);
  if (rankOf(left) < rankOf(right)) {
    run.fail(`gave ${key} a left child of rank ${rankOf(left)}, and a right child of the higher rank ${rankOf(right)}`);
  }
  if (rank !== rankOf(right) + 1)
    run.fail(`gave ${key} the rank ${show(rank)}, and its right spine is ${rankOf(right) + 1}`);
  return [key, ...below];
}

/** The result must hold the keys of two heaps, and come from their right spines. */
function merges(run, a, b) {
  const [keys, expected] = [keysOf(run, run.result), [...keysOf(run, a), ...keysOf(run, b)]];
  for (const each of [keys, expected]) each.sort((x, y) => x - y);
  if (!equals(keys, expected)) run.fail(`has the keys ${show(keys)}, and should have ${show(expected)}`);
  const spines = rankOf(a) + rankOf(b);
  // Each node of a spine is compared by rank with its left child.
  run.makesAtMost(spines).readsAtMost(2 * spines + 1);
}

const multiples = (size, factor) => Array.from({ length: size }, (_, i) => i * factor);

const someHeaps = () => [
  heapOf([1, 3, 5, 7, 8, 9]),
  null,
  heapOf([4]),
  heapOf([2, 2, 2]),
  heapOf(multiples(63, 2)),
  heapOf(multiples(40, 3), 5),
];

export function heapNode(attempt) {
  const [tall, short, other] = [heapOf([3, 8, 9]), heapOf([5, 7]), heapOf([6])];
  for (const [a, b, left, right] of [
    [short, tall, tall, short],
    [tall, short, tall, short],
    [other, short, other, short],
    [null, tall, tall, null],
    [tall, null, tall, null],
    [null, null, null, null],
  ]) {
    const run = attempt({ key: 1, a, b });
    keysOf(run, run.result);
    run.gives({ key: 1, rank: rankOf(right) + 1, left, right }).makesAtMost(1);
  }
}

export function merge(attempt) {
  const small = heapOf([2, 4, 6]);
  for (const a of someHeaps()) for (const b of [small, ...someHeaps()]) merges(attempt({ a, b }), a, b);
}

export function heapInsert(attempt) {
  for (const heap of someHeaps())
    for (const key of [6, -1, 2, 500]) merges(attempt({ heap, key }), heap, heapOf([key]));
}

export function deleteMin(attempt) {
  for (const heap of someHeaps()) if (heap) merges(attempt({ heap }), heap.left, heap.right);
}
