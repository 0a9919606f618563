/** An object that is compared by content: implement both methods to use a class of your own as a key. */
export interface ValueObject {
  /** O(n) for a collection. Tells whether `other` has the same content. */
  equals(other: unknown): boolean;
  /** O(n) for a collection, then remembered. Gives a 32-bit integer that equal values share. */
  hashCode(): number;
}

/** A collection whose order of iteration is defined. */
export interface OrderedCollection<T> {
  /** O(n). Copies the elements into an array, in order. */
  toArray(): T[];
  /** O(1) a step. Iterates in order. */
  [Symbol.iterator](): IterableIterator<T>;
}
