/** Copies of small arrays with one change, at their exact size: `push` and `splice` leave spare room. */

const NONE: never[] = [];

/** An empty array that is no literal, for one that holds young nodes. The comment at `Branch` has the reason. */
export const untenured = <A>(): A[] => NONE.slice();

/** A pair that is no literal, for the same reason: one large `zip` that is kept must not slow down all later ones. */
export const pair = <A, B>(...both: [A, B]): readonly [A, B] => both;

export const inserted = <A>(items: readonly A[], index: number, item: A): A[] => items.toSpliced(index, 0, item);

export const removed = <A>(items: readonly A[], index: number): A[] => items.toSpliced(index, 1);

/** Gives the array itself if the item is there already. */
export function replaced<A>(items: readonly A[], index: number, item: A): readonly A[] {
  if (Object.is(items[index], item)) return items;
  const copy = items.slice();
  copy[index] = item;
  return copy;
}
