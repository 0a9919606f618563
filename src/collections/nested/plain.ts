import { gather } from '../../combinators/hooks.js';
import { refuse } from '../../values/checks.js';
import type { Either } from '../../values/either.js';
import { type MapKind, type SeqKind, type SetKind, typed } from '../../values/kinds.js';
import { enter, leave } from '../../values/nesting.js';
import type { Option } from '../../values/option.js';
import { defineOwn, enumerableSymbols, familyOf, isPlainObject } from '../../values/protocol.js';
import type { Try } from '../../values/try.js';
import type { CaseFields, Cased, Leaf, Tagged } from './paths.js';
import { isCase } from './step.js';

type Maps = 'objects' | 'pairs';

/** The type of `toPlain(value)`. */
export type Plain<T, M extends Maps = 'objects'> = unknown extends T
  ? unknown
  : T extends Tagged<MapKind, readonly [infer Key, infer V]>
    ? M extends 'pairs'
      ? [Plain<Key, M>, Plain<V, M>][]
      : PlainRecord<Key, V, M>
    : T extends Tagged<SeqKind | SetKind | 'PriorityQueue', infer A>
      ? PlainArray<A, M>
      : T extends Option<unknown>
        ? T extends { readonly value: infer A }
          ? Plain<A, M>
          : null
        : T extends Either<unknown, unknown> | Try<unknown>
          ? PlainFields<Pick<T, keyof T & ('kind' | 'value' | 'error')>, M>
          : T extends Cased
            ? PlainFields<Pick<T, CaseFields<T> | 'kind'>, M>
            : T extends readonly unknown[]
              ? PlainFields<T, M>
              : T extends Leaf
                ? T
                : PlainFields<T, M>;

/** By this name, both cases of a `List` give one type. */
type PlainArray<A, M extends Maps> = Plain<A, M>[];

type PlainFields<T, M extends Maps> = { -readonly [Key in keyof T]: Plain<T[Key], M> };

/** A map need not have every key of a union. */
type PlainRecord<Key, V, M extends Maps> = [Key] extends [PropertyKey]
  ? Record<never, never> extends Record<Key, unknown>
    ? { [K in Key]: Plain<V, M> }
    : { [K in Key]?: Plain<V, M> }
  : { [key: string]: Plain<V, M> };

/**
 * O(size of the value). Copies a value with all of this library's values in it, at any depth, made plain. Sequences and
 * sets become arrays, maps objects, `Some(x)` becomes `x` and `None` `null`. An `Either`, a `Try` or a case class becomes an
 * object with its `kind`. Other instances, such as dates, stay as they are. For keys that an object cannot have, ask for pairs.
 *
 * @example
 * toPlain(OrderedMap.of(['a', Vector.of(Some(1), None)])) // {a: [1, null]}
 * toPlain({ fares: HashMap.of([List.of('SFO', 'JFK'), 7]) }, { maps: 'pairs' }) // {fares: [[["SFO", "JFK"], 7]]}
 */
export function toPlain<T, M extends Maps = 'objects'>(value: T, options: { readonly maps?: M }): Plain<T, M>;
export function toPlain<T>(value: T): Plain<T>;
export function toPlain(value: unknown, options?: { readonly maps?: Maps }): unknown {
  // Array's `map` passes an index here.
  const { maps = 'objects' } = typeof options === 'number' ? {} : (options ?? {});
  if (typeof options === 'string' || (maps !== 'objects' && maps !== 'pairs'))
    refuse(TypeError, 'toPlain', "{ maps: 'objects' } or { maps: 'pairs' }", options);
  return plain(value, maps);
}

/** A part that occurs twice is copied twice: the result may be changed, and all empty vectors are one object. */
function plain(value: unknown, maps: Maps): unknown {
  const family = familyOf(value);
  if (!family && !Array.isArray(value) && !isPlainObject(value) && !isCase(value)) return value;
  enter('toPlain', value);
  try {
    if (family === 'option') return plain(typed<Option<unknown>>(value).orNull(), maps);
    if (family ? family === 'either' || family === 'try' : !Array.isArray(value))
      return plainFields(typed(value), maps);
    const elements = family ? gather('toPlain', typed<Iterable<unknown>>(value)) : [...typed<unknown[]>(value)];
    if (family === 'map') return plainEntries(typed(elements), maps);
    for (let i = 0; i < elements.length; i++) elements[i] = plain(elements[i], maps);
    return elements;
  } finally {
    leave();
  }
}

function plainFields(record: Record<PropertyKey, unknown>, maps: Maps): object {
  const result = { ...record };
  for (const key of [...Object.keys(result), ...enumerableSymbols(result)]) result[key] = plain(result[key], maps);
  return result;
}

function plainEntries(entries: (readonly [PropertyKey, unknown])[], maps: Maps): object {
  if (maps === 'pairs') return entries.map(([key, value]) => [plain(key, maps), plain(value, maps)]);
  const result = {};
  for (const [key, value] of entries) {
    if (Object(key) === key || Object.hasOwn(result, key))
      refuse(TypeError, 'toPlain', "keys that are distinct property names (or else pass { maps: 'pairs' })", key);
    defineOwn(result, key, plain(value, maps));
  }
  return result;
}
