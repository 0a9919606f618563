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
