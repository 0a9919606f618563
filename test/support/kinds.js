/** Every kind of collection, and how to make one from plain elements. */
import * as library from 'perennial-collections';

const { Range } = library;

export const STRICT_SEQS = ['List', 'Vector', 'Queue'];
export const LAZY_SEQS = ['View', 'LazyList'];
/** The sequences that can hold anything. */
export const OPEN_SEQS = [...STRICT_SEQS, ...LAZY_SEQS];
export const SEQS = [...OPEN_SEQS, 'Range'];
export const SETS = ['HashSet', 'OrderedSet', 'SortedSet'];
export const MAPS = ['HashMap', 'OrderedMap', 'SortedMap'];
export const KEYED = [...SETS, ...MAPS];
export const KINDS = [...SEQS, ...KEYED];
export const STRICT = KINDS.filter((kind) => !LAZY_SEQS.includes(kind));

export const classOf = (kind) => library[kind];
export const kindOf = (value) => value?.[Symbol.toStringTag];
export const isMap = (kind) => MAPS.includes(kind);
export const isHashed = (kind) => kind.startsWith('Hash');
export const isSorted = (kind) => kind.startsWith('Sorted');

/** The integers from 0 up to, and without, `size`. */
export const upTo = (size) => Array.from({ length: size }, (_, i) => i);

export const isProgression = (xs) => xs.every((x, i) => i === 0 || (x !== xs[0] && x - xs[i - 1] === xs[1] - xs[0]));

export function make(kind, elements) {
  if (kind !== 'Range') return classOf(kind).from(elements);
  if (!isProgression(elements)) throw new Error(`No range holds ${elements}`);
  const [first, second = first + 1] = elements;
  return elements.length ? Range.inclusive(first, elements.at(-1), second - first) : Range.empty();
}

/** The element that stands for a number: in a map, an entry with that key. */
export const elementFor = (kind, number) => (isMap(kind) ? [number, number * 10] : number);
export const numberOf = (element) => (Array.isArray(element) ? element[0] : element);

export const ofNumbers = (kind, numbers) =>
  make(
    kind,
    numbers.map((number) => elementFor(kind, number)),
  );

const PROPERTIES = ['size', 'isEmpty', 'nonEmpty', 'head', 'tail', 'last', 'init'];

/** Calls a method, or reads a property. */
export const call = (receiver, name, args = []) =>
  PROPERTIES.includes(name) ? receiver[name] : receiver[name](...args);

/** Nested collections, tuples and options as nested arrays. It traverses whatever is lazy. */
export const plain = (value) =>
  typeof value === 'object' && value?.[Symbol.iterator] ? Array.from(value, plain) : value;
