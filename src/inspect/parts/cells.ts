/** The cells of `List` and `LazyList`. The end of a list is no node: the last cell only says that it is the last. */
import { type Cell, HEAD, LENGTH, TAIL } from '../../core/cons.js';
import type { Cell as LazyCell } from '../../lazy/cell.js';
import { type Content, type Face, type Noun, POINTER, type Part } from './part.js';

const CELL: Noun = ['cell', 'cells'];
const CHAIN = [3, 1] as const;

const pair = (tail: string): Face => ({ title: '', links: [{ label: '', text: tail }] });

abstract class CellPart {
  readonly noun = CELL;
  readonly size = 1;
  readonly chain = CHAIN;
  readonly isCell = true;
}

class ConsPart extends CellPart implements Part {
  constructor(readonly node: Cell<unknown>) {
    super();
  }

  contents(): Content[] {
    return [{ label: '', values: [this.node[HEAD]] }];
  }

  children(): Part[] {
    return consParts(this.node[TAIL]);
  }

  face(): Face {
    return pair(this.node[LENGTH] > 1 ? POINTER : 'Nil');
  }
}

const isEnd = (cell: LazyCell): boolean => !cell.work && !cell.tail;

/** A cell as it was when the part was made, whatever is forced later. It never calls `force`. */
class LazyPart extends CellPart implements Part {
  private readonly forced: boolean;
  private readonly next: LazyCell | undefined;

  constructor(readonly node: LazyCell) {
    super();
    this.forced = !node.work;
    this.next = node.tail && !isEnd(node.tail) ? node.tail : undefined;
  }

  contents(): Content[] {
    return this.forced ? [{ label: '', values: [this.node.head] }] : [];
  }

  children(): Part[] {
    return this.next ? [new LazyPart(this.next)] : [];
  }

  face(): Face {
    return this.forced ? pair(this.next ? POINTER : 'end') : { title: '', notes: ['not computed'], unforced: true };
  }
}

/** The first cell of a list, if it has one. */
export const consParts = (cell: Cell<unknown>): Part[] => (cell[LENGTH] > 0 ? [new ConsPart(cell)] : []);

/** The first cell of a lazy list, unless that is known to be the end. */
export const lazyParts = (cell: LazyCell): Part[] => (isEnd(cell) ? [] : [new LazyPart(cell)]);
