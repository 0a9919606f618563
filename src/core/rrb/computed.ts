/** A dense RRB tree whose nodes are made when they are first read, from a function of the index that has no effects. */
import { BITS, type Branch, NO_ELEMENTS, type Node, Rrb, WIDTH } from './node.js';

const tabulated = <A>(count: number, f: (index: number) => A): A[] => {
  const items = new Array<A>(count);
  for (let i = 0; i < count; i++) items[i] = f(i);
  return items;
};

class ComputedBranch<A> implements Branch<A> {
  readonly sizes = undefined;
  /** For comparers, which cannot see the children. With the size and the back buffer, it fixes an evenly spaced sequence. */
  readonly first: A;
  /** Behind private fields, freezing the tree cannot reach these. */
  #children: Node<A>[] | undefined;
  readonly #at: (index: number) => A;
  readonly #start: number;

  constructor(
    at: (index: number) => A,
    start: number,
    readonly size: number,
    readonly shift: number,
  ) {
    this.#at = at;
    this.#start = start;
    this.first = at(start);
  }

  get children(): Node<A>[] {
    const span = 2 ** this.shift;
    return (this.#children ??= tabulated(Math.ceil(this.size / span), (slot): Node<A> => {
      const start = this.#start + slot * span;
      const size = Math.min(span, this.size - slot * span);
      return this.shift === BITS
        ? tabulated(size, (i) => this.#at(start + i))
        : new ComputedBranch(this.#at, start, size, this.shift - BITS);
    }));
  }
}

/** O(1). Needs more elements than a leaf holds. */
export function computed<A>(size: number, at: (index: number) => A): Rrb<A> {
  const backSize = size % WIDTH || WIDTH;
  const rootSize = size - backSize;
  let shift = BITS;
  while (rootSize > 2 ** (shift + BITS)) shift += BITS;
  const back = tabulated(backSize, (i) => at(rootSize + i));
  return new Rrb(NO_ELEMENTS, 0, new ComputedBranch(at, 0, rootSize, shift), back, backSize);
}
