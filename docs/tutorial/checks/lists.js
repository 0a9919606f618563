/** The checks of lessons 1, 2 and 8. Each is given `attempt`, which calls the student's function. */
import { List, Nil } from 'perennial-collections';
import { counted } from './attempt.js';
import { ITERATOR } from './watch.js';

export function replaceHead(attempt) {
  for (const [list, x] of [
    [List.of(1, 2, 3), 9],
    [List.of('a'), 'b'],
    [List.range(0, 200), -1],
  ]) {
    attempt({ list, x }).gives(list.updated(0, x)).makesAtMost(1, 'cell').walksNoList();
  }
}

export function insertSorted(attempt) {
  const short = List.of(10, 20, 30, 40);
  const cases = [...[25, 5, 20, 50].map((x) => [short, x]), [Nil, 1], [List.of(-3, 7, 7), 7], [List.range(0, 200), 2]];
  for (const [list, x] of cases) {
    const before = list.count((element) => element < x);
    attempt({ list, x })
      .gives(list.inserted(before, x))
      .makesAtMost(before + 1, 'cell')
      .walksNoList();
  }
}

const FOLDS = ['foldLeft', 'foldRight', 'reduce', 'reduceRight'];
/** `cons` calls `prepended`. A fold from the other end needs a `reverse`. */
const BESIDE_A_FOLD = ['prepended', '::', '+:', 'reverse', 'empty', 'of', ITERATOR];

const isFold = ({ name }) => FOLDS.includes(name);

function usesOneFold(run) {
  run.callsOnly([...FOLDS, ...BESIDE_A_FOLD], 'the fold should do that work');
  const folds = run.calls.filter(isFold).length;
  if (folds !== 1) run.fail(`gave the right result with ${counted(folds, 'fold')}, and the exercise is to use one`);
}

export function fromDigits(attempt) {
  for (const number of [407, 10, 902_113]) {
    usesOneFold(attempt({ digits: List.from(String(number)).map(Number) }, { traced: true }).gives(number));
  }
  attempt({ digits: Nil }).gives(0);
}

export function mapByFold(attempt) {
  for (const [list, change] of [
    [List.of(1, 2, 3), (x) => x * 10],
    [List.of('b', 'a', 'a', 'c'), (x) => `${x}!`],
  ]) {
    const inFold = [];
    const f = (x) => (inFold.push(attempt.latest.calls.some((call) => isFold(call) && call.running)), change(x));
    const run = attempt({ list, f }, { traced: true }).gives(list.map(change));
    usesOneFold(run);
    if (inFold.includes(false)) run.fail('called f outside the fold, but the fold should do that work');
    if (inFold.length > list.size) run.fail(`called f ${inFold.length} times, and once for each element is enough`);
  }
  attempt({ list: Nil, f: String }).gives(Nil);
}

const HISTORIES = [
  { past: List.of('b', 'a'), present: 'c', future: List.of('d', 'e') },
  { past: List.of(1), present: 2, future: List.of(3) },
  { past: List.range(0, 200), present: 200, future: List.range(201, 400) },
];

/** One new cell, from the first cells of the two lists. */
function takesOneStep(run) {
  if (!(run.result.past instanceof List && run.result.future instanceof List)) run.fail('should keep two Lists');
  run.makesAtMost(1, 'cell', run.result.past, run.result.future).walksNoList();
}

export function edit(attempt) {
  for (const history of HISTORIES) {
    let calls = 0;
    const run = attempt({ history, f: (text) => (calls++, `${text}!`) });
    const { past, present } = history;
    takesOneStep(run.gives({ past: past.prepended(present), present: `${present}!`, future: Nil }));
    if (calls > 1) run.fail(`called f ${calls} times, and once is enough`);
    attempt({ history, f: (text) => text }).givesBack('history');
  }
}

function checkMove(attempt, from, to) {
  for (const history of HISTORIES) {
    const { [from]: source, [to]: target, present } = history;
    const moved = { ...history, [from]: source.tail, present: source.head, [to]: target.prepended(present) };
    takesOneStep(attempt({ history }).gives(moved));
    attempt({ history: { ...history, [from]: Nil } }).givesBack('history');
  }
  const history = { ...HISTORIES[1], [to]: Nil };
  attempt({ history }).gives({ ...history, [from]: Nil, present: history[from].head, [to]: List.of(history.present) });
}

export const undo = (attempt) => checkMove(attempt, 'past', 'future');

export const redo = (attempt) => checkMove(attempt, 'future', 'past');
