import { untenured } from '../arrays.js';
import { BITS, EMPTY, type Rrb, WIDTH, fromLeaves } from './node.js';

/**
 * Gathers an unknown number of elements, straight into leaves. A growing array would copy them each time it doubled, and
 * once more to become a tree. Take one result from it, and then let it go.
 */
export class Collector<A> {
  size = 0;

  /** The full leaves before the last one. */
  private full: A[][] | undefined = undefined;
  /** The first leaf grows as it fills, since most collections are small. Each later one overwrites a copy of the last. */
  private leaf = untenured<A>();

  add(element: A): void {
    const slot = this.size & (WIDTH - 1);
    if (slot === 0 && this.size > 0) this.turn();
    this.leaf[slot] = element;
    this.size++;
  }

  /** Adds the elements of an array, a whole leaf at a time where they fall on one. */
  addAll(elements: readonly A[]): void {
    for (let i = 0; i < elements.length;) {
      const slot = this.size & (WIDTH - 1);
      const count = Math.min(WIDTH - slot, elements.length - i);
      // A slice would keep an array's holes, and its class.
      const whole =
        count === WIDTH && Object.getPrototypeOf(elements) === Array.prototype && elements.slice(i, i + WIDTH);
      if (whole && !whole.includes(undefined as A)) this.turn(whole);
      else {
        if (slot === 0 && this.size > 0) this.turn();
        const { leaf } = this;
        for (let k = 0; k < count; k++) leaf[slot + k] = elements[i + k]!;
      }
      this.size += count;
      i += count;
    }
  }

  private turn(next = this.leaf.slice()): void {
    // The first leaf has grown spare room, which its copy has not.
    if (this.size > 0) (this.full ??= untenured()).push(this.size > WIDTH ? this.leaf : this.leaf.slice());
    this.leaf = next;
  }

  get(index: number): A {
    return (index >>> BITS < (this.size - 1) >>> BITS ? this.full![index >>> BITS]! : this.leaf)[index & (WIDTH - 1)]!;
  }

  toLeaves(): A[][] {
    const full = this.full ?? untenured();
    return full.concat([this.leaf.slice(0, this.size - full.length * WIDTH)]);
  }

  toArray(): A[] {
    if (this.size <= WIDTH) return this.leaf;
    const elements = new Array<A>(this.size);
    let index = 0;
    for (const leaf of this.toLeaves()) for (let i = 0; i < leaf.length; i++) elements[index++] = leaf[i]!;
    return elements;
  }

  toTree(): Rrb<A> {
    return this.size ? fromLeaves(this.toLeaves()) : EMPTY;
  }
}
