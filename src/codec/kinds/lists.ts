/** The collections on cons cells, which share by their tails. */
import { ABSENT } from '../../core/rules.js';
import { type Body, type Plan, Run, SELF } from '../document/format.js';
import { type Sharing, Source } from '../document/sharing.js';
import { fault } from '../faults.js';
import type { Meter } from '../limits.js';
import { CELLS, type Cells, headOf, lengthOf, tailOf } from '../structures/cells.js';
import { sequenceOf, toArray } from '../structures/rrb.js';
import {
  type Access,
  CollectionKind,
  type Draft,
  type Kind,
  type Reading,
  type Report,
  type Sized,
  LIGHT_STEP,
  isIndex,
} from './kind.js';
import { compareArrays, sequenceDraft } from './sequences.js';

export interface ListAccess extends Omit<Access<Cells>, 'wrap'> {
  readonly empty: Sized;
  cons(head: unknown, tail: Sized): Sized;
  tail(list: Sized): Sized;
}

export class ListKind extends CollectionKind<Cells> implements Kind<Sized> {
  readonly takes = 'runs';

  constructor(private readonly lists: ListAccess) {
    super(lists as ListAccess & Access<Cells>, CELLS);
  }

  /** The cells that are new, and then a run for the first that is not, from the node that brought it. */
  write(list: Sized, sharing: Sharing): Plan {
    const register = sharing.of(this);
    const source = new Source(list);
    const parts: unknown[] = [];
    for (let cell = this.lists.tree(list); lengthOf(cell) > 0; cell = tailOf(cell)) {
      const place = register.find(cell, source);
      if (place) {
        parts.push(new Run(place.first.index, place.offset, place.offset + lengthOf(cell)));
        break;
      }
      register.add(cell, source, parts.length);
      parts.push(headOf(cell));
    }
    return { parts, source };
  }

  reader(_: unknown, reading: Reading): (body: Body) => unknown {
    const { empty, cons, tail } = this.lists;
    // The lists that start at each of a node's own elements, for the nodes that have been shared with.
    const suffixes = new Map<number, Sized[]>();

    const suffix = ({ node, from, to }: Run): Sized => {
      if (node === SELF) fault('a list cannot share with itself');
      const { value } = reading.earlier<Sized>(node, (kind) => kind === this);
      if (to !== value.size) fault(`a run in a list must reach the end of its node, at ${value.size}`);
      // The outline counts a run as one part, and that is where the tail starts, so it is as quick to reach.
      if (from >= reading.outlines[node]!.size) fault(`a run in a list must start at a part of its node`);
      let known = suffixes.get(node);
      if (!known) suffixes.set(node, (known = [value]));
      while (known.length <= from) known.push(tail(known[known.length - 1]!));
      return known[from]!;
    };

    return ({ parts }) => {
      let list = parts[parts.length - 1] instanceof Run ? suffix(parts.pop() as Run) : empty;
      for (let i = parts.length - 1; i >= 0; i--)
        list = parts[i] instanceof Run ? fault('a run in a list must come last') : cons(parts[i], list);
      return list;
    };
  }

  compare(before: Sized, after: Sized, report: Report): void {
    let [a, b] = [this.lists.tree(before), this.lists.tree(after)];
    const [xs, ys]: [unknown[], unknown[]] = [[], []];
    while (a !== b && lengthOf(a) + lengthOf(b) > 0) {
      if (lengthOf(a) >= lengthOf(b)) a = (xs.push(headOf(a)), tailOf(a));
      else b = (ys.push(headOf(b)), tailOf(b));
    }
    compareArrays(xs, ys, report, lengthOf(a));
  }

  /** Elements move from the list into a draft as far as the edits reach, so the rest stays shared. */
  open(rest: Sized, meter: Meter): Draft {
    const { tree, cons, tail } = this.lists;
    const front = sequenceDraft(sequenceOf([]), (elements) =>
      toArray(elements).reduceRight((list: Sized, head) => cons(head, list), rest),
    );
    const size = (): number => front.indexed.size() + rest.size;
    function reach(end: number): void {
      const moved: unknown[] = [];
      meter.spend(Math.max(0, end - front.indexed.size()) * LIGHT_STEP);
      for (let i = front.indexed.size(); i < end; i++, rest = tail(rest)) moved.push(headOf(tree(rest)));
      if (moved.length > 0) front.indexed.splice(front.indexed.size(), 0, moved);
    }
    return {
      ...front,
      get: (index) => (isIndex(index, size()) ? (reach(index + 1), front.get(index)) : ABSENT),
      indexed: {
        size,
        splice: (index, count, added) => (reach(index + count), front.indexed.splice(index, count, added)),
      },
    };
  }
}
