/** Small tools on native collections. */

export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Everything that can be reached from the starts, each once, nearest first. */
export function reach<A>(starts: Iterable<A>, next: (from: A) => Iterable<A>, most = Infinity): Set<A> {
  const found = new Set(starts);
  // A set's iterator also visits what is added on the way.
  for (const from of found) {
    if (found.size > most) break;
    for (const to of next(from)) found.add(to);
  }
  return found;
}

/** Adds an item to the list under a key. */
export function file<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** The vertices of a graph and all under them. It gives up soon after it has more than `most`. */
export const below = <V extends { readonly children: readonly V[] }>(tops: Iterable<V>, most?: number): Set<V> =>
  reach(tops, (vertex) => vertex.children, most);

/** The numbers from 0 up to, and without, `length`. */
export const indexes = (length: number): number[] => Array.from({ length }, (_, i) => i);
