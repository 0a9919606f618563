/** Numbers objects and symbols as they are first seen, in a table that all copies of the library in a process share. */

interface Identities {
  readonly numbers: WeakMap<object, number>;
  /** The symbols that cannot be weak keys: registered ones, and in older engines all. */
  kept?: Map<unknown, number>;
  count: number;
}

const IDENTITIES = Symbol.for('perennial.identities');

/** @internal */
export function identityOf(value: object | symbol): number {
  const identities = ((globalThis as { [IDENTITIES]?: Identities })[IDENTITIES] ??= {
    numbers: new WeakMap(),
    count: 0,
  });
  let number = identities.numbers.get(value as object) ?? identities.kept?.get(value);
  if (number !== undefined) return number;
  number = ++identities.count | 0;
  try {
    identities.numbers.set(value as object, number);
  } catch {
    (identities.kept ??= new Map()).set(value, number);
  }
  return number;
}
