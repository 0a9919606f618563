import { BITS, EMPTY, EMPTY_ROOT, NO_ELEMENTS, Rrb, WIDTH, packed, rootOver } from './node.js';

const ONE_SLOT: unknown[] = [0];

/**
 * Gathers an unknown number of elements, straight into leaves. A growing array would copy them each time it doubled, and
 * once more to become a tree. Take one result from it, and then let it go.
 */
export class Collector<A> {
  size = 0;

  private leaves: A[][] | undefined = undefined;
  /** Copied, and not written as `[]`, which V8 would come to tenure for all collectors. See `Branch`. */
  private leaf = ONE_SLOT.slice() as A[];

  add(element: A): void {
    const index = this.size++;
    // The first leaf grows as it fills, since most collections are small. Each later one overwrites a copy of the last.
    if (index > 0 && index < WIDTH) return void this.leaf.push(element);
    if (index > 0 && index % WIDTH === 0) {
      (this.leaves ??= []).push(index > WIDTH ? this.leaf : this.leaf.slice());
      this.leaf = this.leaf.slice();
    }
    this.leaf[index % WIDTH] = element;
  }

  get(index: number): A {
    return (index >>> BITS < (this.size - 1) >>> BITS ? this.leaves![index >>> BITS]! : this.leaf)[index % WIDTH]!;
  }

  toArray(): A[] {
    if (this.size <= WIDTH) return this.size ? this.leaf : [];
    const elements = new Array<A>(this.size);
    for (let i = 0; i < elements.length; i++) elements[i] = this.get(i);
    return elements;
  }

  toTree(): Rrb<A> {
    const { size, leaves = [], leaf } = this;
    const backSize = size - leaves.length * WIDTH;
    return size
      ? new Rrb(
          NO_ELEMENTS,
          0,
          size > WIDTH ? rootOver(packed(leaves, BITS)) : EMPTY_ROOT,
          leaf.slice(0, backSize),
          backSize,
        )
      : EMPTY;
  }
}
