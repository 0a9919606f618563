/** Text for any value: bounded for `toString` and error messages, and whole for `mkString`. */
import { representative, watchValueOf } from './comparers.js';
import { type Inspect, type InspectOptions, inspected } from './console.js';
import { enter, leave } from './nesting.js';
import { DESCRIBE, INSPECT, SHOWN, familyOf, isDate, isPlainObject } from './protocol.js';

/** @internal */
export type Show = (value: unknown) => string;

const BOUNDED = { items: 100, characters: 2000, depth: 8 };
const WHOLE = { items: 2 ** 24, characters: Infinity, depth: Infinity };

/** Shared state, because the way to a nested collection may lead through an array's `toString`, or a user's. */
let most = BOUNDED;

function limited(limits: typeof most, show: Show, value: unknown): string {
  const before = most;
  most = limits;
  try {
    return show(value);
  } finally {
    most = before;
  }
}

const clip = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

/** Joins the first items with commas, and marks where it left some out. */
function listed<A>(items: Iterable<A>, show: (item: A) => string): string {
  const texts: string[] = [];
  let length = 0;
  for (const item of items) {
    if (texts.length >= most.items || length > most.characters) {
      if (most === WHOLE) throw new RangeError(`mkString: an element holds more than ${most.items} values`);
      texts.push('…');
      break;
    }
    const text = show(item);
    texts.push(text);
    length += text.length + 2;
  }
  return texts.join(', ');
}

function render(value: unknown, quoted: boolean, depth: number): string {
  if (typeof value === 'string') return quoted ? JSON.stringify(clip(value, 200)) : clip(value, most.characters);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[function ${value.name || 'anonymous'}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > most.depth) return '…';
  const inner: Show = (item) => render(item, quoted, depth + 1);
  if (most === WHOLE) enter('mkString', value);
  try {
    if (DESCRIBE in value) return (value as Printable)[DESCRIBE](inner);
    if (Array.isArray(value)) return `[${listed(value, inner)}]`;
    if (isDate(value)) return value.toJSON() ?? 'Invalid Date';
    if (isPlainObject(value)) return `{${listed(Object.keys(value), (key) => `${key}: ${inner(value[key])}`)}}`;
    return ownText(value);
  } finally {
    if (most === WHOLE) leave();
  }
}

function ownText(value: object): string {
  // It is known by what it gives, since each realm has an `Object.prototype.toString` of its own.
  const standard = Object.prototype.toString.call(value);
  const text = typeof value.toString === 'function' ? String(value) : standard;
  return text === standard && value.constructor?.name
    ? `[object ${value.constructor.name}]`
    : clip(text, most.characters);
}

const quote: Show = (value) => limited(BOUNDED, (item) => render(item, true, 0), value);

/** @internal A value as an error message names it: short, with strings in quotes. */
export const show: Show = (value) => clip(quote(value), 120);

/** An element as `mkString` writes it: as `String` does, but with no collection in it cut short. */
const textOf: Show = (element) =>
  typeof element === 'string'
    ? element
    : typeof element === 'object'
      ? limited(WHOLE, String, element)
      : String(element);

const arrowed =
  (show: Show): Show =>
  (entry) =>
    `${show((entry as unknown[])[0])} -> ${show((entry as unknown[])[1])}`;

/** @internal How `mkString` writes the elements of a collection. A map's are `key -> value`. */
export const textsIn = (collection: unknown): Show => (familyOf(collection) === 'map' ? arrowed(textOf) : textOf);

const notComputed = () => '<not computed>';

/** @internal Stands among the shown contents for those that are lazy. */
export const NOT_COMPUTED = { [DESCRIBE]: notComputed, [INSPECT]: notComputed };

/** @internal */
export function described(value: Printable, show: Show): string {
  const contents = listed(value[SHOWN](), familyOf(value) === 'map' ? arrowed(show) : show);
  return `${Reflect.get(value, Symbol.toStringTag)}(${contents})`;
}

/** The base of every value that prints its contents. */
export abstract class Printable {
  /** @internal What stands between the brackets, after the `Symbol.toStringTag`. Reading it must force nothing. */
  [SHOWN](): Iterable<unknown> {
    return Symbol.iterator in this && familyOf(this) !== 'view' ? (this as Iterable<unknown>) : [NOT_COMPUTED];
  }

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

  /** @internal For comparers that would otherwise compare the text. */
  valueOf(): object {
    return representative(this);
  }

  /** @internal Keeps `'' + xs` and `<` away from `valueOf`. */
  [Symbol.toPrimitive](): string {
    return this.toString();
  }

  /** @internal Other tools call this too, without Node's function or without its options. */
  [INSPECT](depth: number | null, options?: InspectOptions, inspect?: Inspect): string {
    return inspect && options?.compact !== undefined ? inspected(this, { ...options, depth }, inspect) : quote(this);
  }
}
watchValueOf(Printable.prototype);
