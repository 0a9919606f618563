const BITS = 12;
const PAGE = 1 << BITS;

/**
 * A growing array, kept in pages. V8 gets the memory for an array of over 16,000 elements straight from the system, and
 * again each time that it grows. That can cost many times what the work on the elements does.
 */
export class Paged<A> {
  length = 0;

  /** The first page grows as it fills, since most tables are small. Each later one overwrites a copy of it. */
  private readonly first: A[] = [];
  private readonly pages = [this.first];

  get(index: number): A {
    return index < PAGE ? this.first[index]! : this.pages[index >>> BITS]![index & (PAGE - 1)]!;
  }

  /** Replaces an element, or with `length` for the index adds one. */
  set(index: number, element: A): void {
    if (index === this.length) this.length++;
    if (index < PAGE) this.first[index] = element;
    else (this.pages[index >>> BITS] ??= this.first.slice())[index & (PAGE - 1)] = element;
  }

  push(element: A): void {
    this.set(this.length, element);
  }

  map<B>(f: (element: A, index: number) => B): Paged<B> {
    const mapped = new Paged<B>();
    for (let i = 0; i < this.length; i++) mapped.set(i, f(this.get(i), i));
    return mapped;
  }

  toArray(): A[] {
    const elements = new Array<A>(this.length);
    for (let i = 0; i < elements.length; i++) elements[i] = this.get(i);
    return elements;
  }

  every(test: (element: A) => unknown): boolean {
    for (let i = 0; i < this.length; i++) if (!test(this.get(i))) return false;
    return true;
  }
}
