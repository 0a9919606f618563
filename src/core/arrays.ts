/** Copies of small arrays with one change, allocated at their exact size: `push` and `splice` leave spare room. */

export function inserted<A>(items: readonly A[], index: number, item: A): A[] {
  const copy = new Array<A>(items.length + 1);
  for (let i = 0; i < index; i++) copy[i] = items[i]!;
  copy[index] = item;
  for (let i = index; i < items.length; i++) copy[i + 1] = items[i]!;
  return copy;
}

export function removed<A>(items: readonly A[], index: number, count = 1): A[] {
  const copy = new Array<A>(items.length - count);
  for (let i = 0; i < index; i++) copy[i] = items[i]!;
  for (let i = index; i < copy.length; i++) copy[i] = items[i + count]!;
  return copy;
}

/** Gives the array itself if the item is there already. */
export function replaced<A>(items: readonly A[], index: number, item: A): readonly A[] {
  if (Object.is(items[index], item)) return items;
  const copy = items.slice();
  copy[index] = item;
  return copy;
}
