/** The cells of `List` and `LazyList`. The end of a list is no node: the last cell only says that it is the last. */
import { type Cell, HEAD, LENGTH, TAIL } from '../../core/cons.js';
import type { Cell as LazyCell } from '../../lazy/cell.js';
import { type Face, type Noun, POINTER, type Part } from './part.js';

const CELL: Noun = ['cell', 'cells'];
const CHAIN = [3, 1] as const;

const pair = (head: unknown, tail: string): Face => ({
  title: '',
  contents: [{ label: '', values: [head] }],
  links: [{ label: '', text: tail }],
});

class ConsPart implements Part {
  readonly noun = CELL;
  readonly size = 1;
  readonly chain = CHAIN;

  constructor(readonly node: Cell<unknown>) {}

  children(): Part[] {
    return consParts(this.node[TAIL]);
  }

  face(): Face {
    return pair(this.node[HEAD], this.node[LENGTH] > 1 ? POINTER : 'Nil');
  }
}

/** It reads the fields of a cell and never calls `force`. */
class LazyPart implements Part {
  readonly noun = CELL;
  readonly size = 1;
  readonly chain = CHAIN;

  constructor(readonly node: LazyCell) {}

  children(): Part[] {
    return this.node.tail ? lazyParts(this.node.tail) : [];
  }

  face(): Face {
    const { work, head } = this.node;
    if (work) return { title: '', notes: ['not computed'], unforced: true };
    return pair(head, this.children().length > 0 ? POINTER : 'end');
  }
}

/** The first cell of a list, if it has one. */
export const consParts = (cell: Cell<unknown>): Part[] => (cell[LENGTH] > 0 ? [new ConsPart(cell)] : []);

/** The first cell of a lazy list, unless that is known to be the end. */
export const lazyParts = (cell: LazyCell): Part[] => (cell.work || cell.tail ? [new LazyPart(cell)] : []);
