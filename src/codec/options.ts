/** Checks the names that the options give. They are kept in maps, so no name in a document reaches a prototype. */
import { refuse } from '../values/checks.js';
import { isPlainObject } from '../values/protocol.js';
import type { ClassCodec, CodecOptions } from './types.js';

type Given = { readonly prototype: object } | ClassCodec;

export interface Registered {
  readonly classes: ReadonlyMap<string, Given>;
  /** By prototype. A class may have several names, all of which are read, and the first is written. */
  readonly classNames: ReadonlyMap<object, string>;
  readonly orderings: ReadonlyMap<string, unknown>;
  readonly equivalences: ReadonlyMap<string, unknown>;
}

const OPTIONS = ['classes', 'orderings', 'equivalences', 'immutable', 'maxDepth', 'maxSize', 'maxWork'];

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isClass = (value: unknown): boolean => isFunction(value) && Object(value).prototype !== undefined;

/** An index, which `Array`'s `map` passes as the second argument, is no options. */
export function checkOptions(method: string, options: CodecOptions | undefined): CodecOptions {
  if (options === undefined || typeof options === 'number') return {};
  if (!isPlainObject(options)) refuse(TypeError, method, 'an object of options', options);
  for (const name of Object.keys(options))
    if (!OPTIONS.includes(name)) refuse(TypeError, method, `one of the options ${OPTIONS.join(', ')}`, name);
  return options;
}

export function registered(method: string, options: CodecOptions): Registered {
  function named<A>(option: string, given: unknown, what: string, fits: (value: Record<string, unknown>) => boolean) {
    if (given !== undefined && !isPlainObject(given))
      refuse(TypeError, method, `an object of names as ${option}`, given);
    const entries = Object.entries(given ?? {});
    for (const [name, value] of entries) {
      if (name.startsWith('@')) refuse(TypeError, method, `a name in ${option} that does not start with @`, name);
      if (!fits(Object(value))) refuse(TypeError, method, `${what} as ${option}.${name}`, value);
    }
    return new Map(entries as [string, A][]);
  }
  const classes = named<Given>(
    'classes',
    options.classes,
    'a class or { class, encode, decode }',
    (given) => isClass(given) || (isClass(given.class) && isFunction(given.encode) && isFunction(given.decode)),
  );
  const prototypeOf = (given: Given): object => (isClass(given) ? Object(given) : Object(given).class).prototype;
  return {
    classes,
    classNames: new Map([...classes].reverse().map(([name, given]) => [prototypeOf(given), name])),
    orderings: named('orderings', options.orderings, 'a function', isFunction),
    equivalences: named(
      'equivalences',
      options.equivalences,
      'an Equivalence',
      (given) => isFunction(given.equals) && isFunction(given.hash),
    ),
  };
}
