/** Bounded text for any value: for `toString`, `console.log` and error messages. */
import { DESCRIBE, INSPECT, isDate, isPlainObject } from './protocol.js';

/** @internal */
export type Show = (value: unknown) => string;

const MOST_ITEMS = 100;
const MOST_CHARACTERS = 2000;
const MOST_DEPTH = 8;

const clip = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);

/** @internal Joins the first items with commas, and marks where it left some out. */
export function listed<A>(items: Iterable<A>, show: (item: A) => string): string {
  let text = '';
  let count = 0;
  for (const item of items) {
    if (count) text += ', ';
    if (++count > MOST_ITEMS || text.length > MOST_CHARACTERS) return `${text}…`;
    text += show(item);
  }
  return text;
}

function render(value: unknown, quoted: boolean, depth: number): string {
  if (typeof value === 'string') return quoted ? JSON.stringify(clip(value, 200)) : clip(value, MOST_CHARACTERS);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[function ${value.name || 'anonymous'}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > MOST_DEPTH) return '…';
  const inner: Show = (item) => render(item, quoted, depth + 1);
  if (DESCRIBE in value) return (value as { [DESCRIBE](show: Show): string })[DESCRIBE](inner);
  if (Array.isArray(value)) return `[${listed(value, inner)}]`;
  if (isDate(value)) return value.toJSON() ?? 'Invalid Date';
  if (isPlainObject(value)) return `{${listed(Object.keys(value), (key) => `${key}: ${inner(value[key])}`)}}`;
  const hasOwnText = typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
  return hasOwnText
    ? clip(String(value), MOST_CHARACTERS)
    : value.constructor?.name
      ? `[object ${value.constructor.name}]`
      : Object.prototype.toString.call(value);
}

/** @internal A value as an error message names it: short, with strings in quotes. */
export const show: Show = (value) => clip(render(value, true, 0), 120);

/** The base of every value that prints its contents. */
export abstract class Printable {
  /** @internal */
  abstract [DESCRIBE](show: Show): string;

  /**
   * O(1). Shows the kind and the first hundred elements, and forces nothing lazy. As in Scala, strings have no quotes;
   * `console.log` adds them.
   *
   * @example
   * Vector.of(1, 2, 3).toString() // "Vector(1, 2, 3)"
   */
  toString(): string {
    return render(this, false, 0);
  }

  /** @internal */
  [INSPECT](): string {
    return render(this, true, 0);
  }
}
