/** Names for the two answers of a comparator that put its arguments in order. */
export declare enum PairSorting {
  LeftThenRight = -1,
  RightThenLeft = 1,
}

/** Orders two values: negative puts `left` first, positive puts `right` first, and zero keeps them as they are. */
export type Comparator<T> = (left: T, right: T) => PairSorting | number;
