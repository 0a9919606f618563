/** The checks of lessons 6 and 11. */
import { LazyList, List, Nil, Try, equals } from 'perennial-collections';
import { show } from '../../../src/values/show.js';
import { counted } from './attempt.js';
import { watchNodes } from './watch.js';

/** 1, 2, 3, … as a lazy list that counts its forced cells. It ends the check where an eager answer would hang. */
function endless(attempt, wrap = (n) => n) {
  const source = { forced: 0 };
  source.list = LazyList.tabulate(Infinity, (i) => {
    if (++source.forced > 500) attempt.latest.fail('kept on reading an endless source, and would never have finished');
    return wrap(i + 1);
  });
  return source;
}

export function firstMatches(attempt) {
  for (const n of [2, 5, 0]) {
    const source = endless(attempt);
    let tests = 0;
    const run = attempt({ source: source.list, test: (x) => (tests++, x % 3 === 0), n });
    run.gives(Array.from({ length: n }, (_, i) => 3 * i + 3));
    if (source.forced > 3 * n) run.fail(`read ${counted(source.forced, 'element')}, and ${3 * n} are enough`);
    if (tests > 3 * n) run.fail(`made ${counted(tests, 'test')}, and ${3 * n} are enough`);
  }
  attempt({ source: [1, 2], test: () => true, n: 5 }).gives([1, 2]);
  attempt({ source: new Set(['a', 'bb', 'cc']), test: (word) => word.length > 1, n: 1 }).gives(['bb']);
}

export function runningTotals(attempt) {
  const source = endless(attempt);
  const run = attempt({ numbers: source.list });
  if (!(run.result instanceof LazyList)) run.fail(`gave ${show(run.result)}, which is not a LazyList`);
  if (source.forced > 0) run.fail(`forced ${counted(source.forced, 'cell')} before anything was read`);
  const first = run.result.take(4).toArray();
  if (!equals(first, [1, 3, 6, 10])) run.fail(`starts with ${first.join(', ')}, and should start with 1, 3, 6, 10`);
  if (source.forced > 4) run.fail(`forced ${counted(source.forced, 'cell')} to give 4 totals`);

  attempt({ numbers: LazyList.of(5, -2, 10) }).gives(LazyList.of(5, 3, 13));
  attempt({ numbers: LazyList.empty() }).gives(LazyList.empty());

  // These stand for numbers, and count how often they are added.
  let additions = 0;
  const counting = attempt({ numbers: endless(attempt, (n) => ({ valueOf: () => (additions++, n) })).list });
  // `sum` refuses them, but an answer that calls it starts each total afresh too.
  if (Try(() => counting.result.take(30).toArray()).isFailure() || additions > 60) {
    counting.fail('adds up from the start for each total. Build each on the one before');
  }
}

/** A queue of 1, 2, 3, …, of which nothing is forced yet. */
function queueOf(frontSize, backSize) {
  const back = List.range(frontSize + 1, frontSize + backSize + 1).reverse();
  const work = { forced: 0 };
  const front = LazyList.tabulate(frontSize, (i) => (work.forced++, i + 1));
  return [{ front, frontSize, back }, work];
}

const numbers = (from, to) => List.range(from, to + 1).toArray();

/** `queue` is what the attempt made. It must hold `elements`, and have forced only the `taken` cells that it removed. */
function checkQueue(run, queue, elements, work, taken) {
  const { front, frontSize, back } = queue ?? {};
  if (!(front instanceof LazyList && back instanceof List)) {
    run.fail(`gave ${show(queue)}, where a {front, frontSize, back} of a LazyList, a number and a List belongs`);
  }
  if (work.forced > taken) run.fail(`forced ${counted(work.forced, 'cell')} of the front, and should force ${taken}`);
  const old = run.given.queue;
  // Each cell has its length, so the first is all that a rotation needs. Only a reversal reads the others.
  if (old.back.size > 2 && run.read.has(old.back.drop(2))) {
    run.fail('read through the back at once, so each future of this version would do that again. Defer the reversal');
  }
  if (back.size > frontSize) run.fail(`left a back of ${back.size} behind a front of ${frontSize}, and should rotate`);
  const waiting = old.frontSize - taken;
  if (frontSize > waiting && elements.length - waiting <= waiting) {
    run.fail('rotated while the back was no longer than the front, so too few dequeues will pay for it');
  }

  const early = {};
  watchNodes([old.back], early, () => front.take(waiting).toArray());
  if (early.read.size > 2)
    run.fail('reverses the back as soon as the front is read, and should wait until it is reached');

  const held = [...front, ...back.reverse()];
  if (!equals(held, elements)) run.fail(`gave a queue of ${show(held)}, which should be ${show(elements)}`);
  if (frontSize !== front.size) run.fail(`gave a frontSize of ${show(frontSize)} for a front of ${front.size}`);
}

export function settle(attempt) {
  for (const [frontSize, backSize] of [
    [3, 4],
    [0, 1],
    [20, 21],
  ]) {
    const [queue, work] = queueOf(frontSize, backSize);
    const run = attempt({ queue });
    checkQueue(run, run.result, numbers(1, frontSize + backSize), work, 0);
    if (run.result.back !== Nil) run.fail('should leave the back empty');
  }
  for (const backSize of [3, 1, 0]) {
    const [queue, work] = queueOf(3, backSize);
    const run = attempt({ queue }).givesBack('queue');
    checkQueue(run, run.result, numbers(1, 3 + backSize), work, 0);
  }
}

const SIZES = [
  [4, 2],
  [4, 4],
  [4, 3],
  [1, 0],
  [1, 1],
  [20, 20],
  [20, 9],
];

export function enqueue(attempt) {
  for (const [frontSize, backSize] of [...SIZES, [0, 0]]) {
    const [queue, work] = queueOf(frontSize, backSize);
    const x = frontSize + backSize + 1;
    const run = attempt({ queue, x });
    checkQueue(run, run.result, numbers(1, x), work, 0);
  }
}

export function dequeue(attempt) {
  for (const [frontSize, backSize] of SIZES) {
    const [queue, work] = queueOf(frontSize, backSize);
    const run = attempt({ queue });
    if (!Array.isArray(run.result) || run.result[0] !== 1)
      run.fail(`gave ${show(run.result)}, which should be [1, rest]`);
    checkQueue(run, run.result[1], numbers(2, frontSize + backSize), work, 1);
  }
}
