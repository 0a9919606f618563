/**
 * The cells of a `LazyList`, and the evaluator that forces them.
 *
 * A cell is unforced while it has `work`. Forced, it has a head and a tail, or no tail if it is the end.
 *
 *     [1]──▶[2]──▶[work]
 *
 * Work never forces another cell by calling the evaluator. It returns the cell that it needs, and is called again once
 * that is forced. The evaluator keeps the waiting cells on a stack of its own, so a chain of any length is safe. Work
 * that throws has changed nothing, and runs again the next time.
 */
import { Cursor } from '../combinators/cursor.js';
import { PASS, Run, SKIP, type Stage } from '../combinators/stage.js';
import { checkIterable } from '../values/checks.js';
import { apart, isWalking } from '../values/nesting.js';

/** Forces a cell and returns nothing, or returns another that must be forced first. */
type Work = (cell: Cell) => Cell | undefined;

export class Cell {
  head: unknown = undefined;
  tail: Cell | undefined = undefined;
  /** While it is being forced. To need such a cell is to need one's own value. */
  busy = false;
  /** The two sides of an unforced concatenation. */
  sides: [Cell, Cell] | undefined = undefined;
  /** The public list that starts here, once someone has asked for it. */
  list: unknown = undefined;

  constructor(public work?: Work) {}

  settle(head: unknown, tail: Cell | undefined): undefined {
    this.head = head;
    this.tail = tail;
    this.work = this.sides = undefined;
  }

  /** Work that makes this cell the same as another. */
  become(other: Cell): Cell | undefined {
    this.sides = undefined;
    this.work = other.work && (() => this.become(other));
    return other.work ? other : this.settle(other.head, other.tail);
  }
}

export const END = new Cell();

export function force(first: Cell): Cell {
  if (!first.work) return first;
  if (isWalking()) return apart(force, first);
  const waiting: Cell[] = [];
  try {
    for (let needed: Cell | undefined = first; needed || waiting.length > 0;) {
      if (needed) {
        if (needed.busy) throw new RangeError('LazyList: an element is defined in terms of itself, or of a later one');
        needed.busy = true;
        waiting.push(needed);
      }
      const cell: Cell = waiting[waiting.length - 1]!;
      needed = cell.work!(cell);
      if (!needed) waiting.pop()!.busy = false;
    }
    return first;
  } finally {
    for (const cell of waiting) cell.busy = false;
  }
}

export function consed(head: unknown, tail: Cell): Cell {
  const cell = new Cell();
  cell.settle(head, tail);
  return cell;
}

export const deferred = (compute: () => Cell): Cell => new Cell((cell) => cell.become(compute()));

/** The cells of an iterable, which stays open for as long as the list may be read. */
export function pulled(source: Iterable<unknown>): Cell {
  const cursor = new Cursor(source);
  return new Cell(function work(cell) {
    const element = cursor.next();
    return element === SKIP ? cell.settle(undefined, undefined) : cell.settle(element, new Cell(work));
  });
}

export function joined(left: Cell, right: Cell): Cell {
  const cell = new Cell(join);
  cell.sides = [left, right];
  return cell;
}

function join(cell: Cell): Cell | undefined {
  let [left, right] = cell.sides!;
  // (a ++ b) ++ c turns into a ++ (b ++ c). Else each element of `a` would be copied once for each concatenation.
  while (left.sides) [left, right] = [left.sides[0], joined(left.sides[1], right)];
  cell.sides = [left, right];
  if (left.work) return left;
  return left.tail ? cell.settle(left.head, joined(left.tail, right)) : cell.become(right);
}

/** The driver that runs a stage over cells: one step of it for each cell that is asked for. */
export function through(input: Cell, stage: Stage | undefined, cellsOf: (source: Iterable<unknown>) => Cell): Cell {
  let run: Run;
  /** Output that is due before any more input is read. */
  let due = END;
  const spread = (elements: unknown): Cell => (elements === undefined ? END : cellsOf(elements as Iterable<unknown>));

  return new Cell(function work(cell): Cell | undefined {
    if (stage) {
      due = spread((run = new Run(stage)).first);
      stage = run.first = undefined;
    }
    for (;;) {
      if (run.done) return cell.become(due);
      if (due.work) return due;
      if (due.tail) {
        cell.settle(due.head, new Cell(work));
        due = due.tail;
        return undefined;
      }
      // A stage with nothing left to do, as `drop` after its count, shares the rest of its input.
      if (run.op === PASS) return cell.become(input);
      if (input.work) return input;
      if (!input.tail) {
        due = spread(run.end?.());
        run.done = true;
        continue;
      }
      const output = run.apply(input.head);
      const plain = output !== SKIP && !run.spreads;
      if (output !== SKIP && run.spreads) due = spread(checkIterable(run.method, output as Iterable<unknown>));
      input = run.done ? END : input.tail;
      if (plain) return cell.settle(output, run.done ? END : new Cell(work));
    }
  });
}
