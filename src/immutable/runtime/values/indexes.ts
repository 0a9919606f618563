/** How indexes and bounds are read: negative ones count from the end, and some strings are indexes too. */

export const asNumber = (value: unknown): number => value as number;

/** A number as it is, the text of an array index as that index, and anything else as `NaN`. */
export function toIndex(key: unknown): number {
  if (typeof key === 'number') return key;
  const index = asNumber(key) >>> 0;
  return String(index) === key && index !== 2 ** 32 - 1 ? index : NaN;
}

export const isNegative = (bound: number | undefined): boolean => bound! < 0 || Object.is(bound, -0);

/** Whether slicing between these bounds is sure to keep everything. */
export const coversAll = (begin: number | undefined, end: number | undefined, size: number | undefined): boolean =>
  (Object.is(begin, 0) || (size !== undefined && begin! <= -size)) &&
  (end === undefined || (size !== undefined && end >= size));

/** A bound of a slice as a position. With no size to count back from, a negative bound has none, and gives `NaN`. */
function position(bound: number, size: number | undefined): number {
  if (isNegative(bound)) return size === Infinity ? size : Math.max(0, size! + bound) | 0;
  return size === undefined || size === bound ? bound : Math.min(size, bound) | 0;
}

export const startOf = (begin: number | undefined, size: number | undefined): number =>
  begin === undefined ? 0 : position(begin, size);

export const endOf = <S extends number | undefined>(end: number | undefined, size: S): number | S =>
  end === undefined ? size : position(end, size);

export function checkBounded(size: number | undefined): void {
  if (size === Infinity) throw new Error('Cannot perform this action with an infinite size.');
}
