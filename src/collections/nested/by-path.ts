import type { AnyFunction } from '../../values/by-name.js';
import { refuse } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { enter, leave } from '../../values/nesting.js';
import type { Constrained, Found, Openness, PathIn, Storable, ValueAt } from './paths.js';
import { MISSING, checkChange, checkKey, child, located, orUndefined, withChild } from './step.js';

type Path = readonly unknown[];

const checkPath = (method: string, path: unknown, least = 0): Path =>
  Array.isArray(path) && path.length >= least ? path : refuse(TypeError, method, 'an array of keys', path);

/** Replaces what is at the end of a path, and copies the containers on the way only if that is a change. */
function changed(method: string, data: unknown, path: Path, f: (found: unknown) => unknown, depth = 0): unknown {
  if (depth === path.length) return f(data);
  const key = path[depth];
  enter(method, data);
  try {
    located(path, depth, data, () => checkKey(method, orUndefined(data), key));
    const before = child(data, key);
    const after = changed(method, before, path, f, depth + 1);
    if (Object.is(before, after)) return data;
    located(path, depth, data, () => checkChange(method, data, key, after));
    return withChild(data, key, after);
  } finally {
    leave();
  }
}

/** A read finds nothing in a primitive. */
function follow(method: string, data: unknown, path: Path): unknown {
  return path.reduce((parent, key, depth) => {
    if (Object(parent) !== parent) return MISSING;
    located(path, depth, parent, () => checkKey(method, parent, key));
    return child(parent, key);
  }, data);
}

/**
 * O(one look-up for each key). The value at the end of a path through collections, arrays, plain objects and case
 * classes, or `undefined` if a step finds nothing.
 *
 * @example
 * getIn({ users: HashMap.of([7, { tags: ['a'] }]) }, ['users', 7, 'tags', 0]) // "a"
 */
export function getIn<T, const P extends Path>(data: T, path: PathIn<T, P>): ValueAt<T, P>;
export function getIn<T, Shape, const P extends Path>(
  data: Constrained<T, Shape>,
  path: PathIn<Shape, P>,
): ValueAt<Shape, P>;
export function getIn(data: unknown, path: unknown): unknown {
  return orUndefined(follow('getIn', data, checkPath('getIn', path)));
}

/**
 * O(one update for each key). Puts a value at the end of a path, or what a function makes of the value there. All else
 * is shared, and with no change the data itself comes back. Only the last key may be missing.
 *
 * @example
 * updatedIn({ scores: Vector.of(1, 2) }, ['scores', 0], 5) // {scores: Vector(5, 2)}
 * updatedIn({ hits: HashMap.empty<string, number>() }, ['hits', 'a'], (n = 0) => n + 1) // {hits: HashMap("a" -> 1)}
 */
export function updatedIn<T, const P extends Path>(
  data: T,
  path: PathIn<T, P>,
  update: NoInfer<(value: Found<T, P>) => Storable<T, P>>,
): T;
export function updatedIn<T, const P extends Path>(
  data: T,
  path: PathIn<T, P>,
  update: NoInfer<Update<Found<T, P>, Storable<T, P>>>,
): T;
export function updatedIn<T, Shape, const P extends Path>(
  data: Constrained<T, Shape>,
  path: PathIn<Shape, P>,
  update: NoInfer<Update<Found<Shape, P>, Storable<Shape, P>>>,
): T;
export function updatedIn(data: unknown, path: unknown, update: unknown): unknown {
  const replace = (found: unknown): unknown => {
    if (typeof update !== 'function') return update;
    const value = typed<(value: unknown) => unknown>(update)(orUndefined(found));
    // A function that hands back the `undefined` that stood for nothing has made no change.
    return found === MISSING && value === undefined ? MISSING : value;
  };
  return changed('updatedIn', data, checkPath('updatedIn', path), replace);
}

/** A function is always called, so one that is itself the new value has to be wrapped. A type parameter passes for none. */
type Update<Before, After> =
  | ((value: Before) => After)
  | {
      known: unknown extends After ? NonNullable<unknown> | null | undefined : Exclude<After, AnyFunction>;
      generic: After;
    }[Openness<After>];

/**
 * O(one update for each key). Removes the property, entry or element at the end of a path. If there is none, the data
 * itself comes back.
 *
 * @example
 * removedIn({ todo: List.of('a', 'b') }, ['todo', 0]) // {todo: List("b")}
 */
export function removedIn<T, const P extends Path>(data: T, path: PathIn<T, P, true>): T;
export function removedIn<T, Shape, const P extends Path>(data: Constrained<T, Shape>, path: PathIn<Shape, P, true>): T;
export function removedIn(data: unknown, path: unknown): unknown {
  const keys = checkPath('removedIn', path, 1);
  return follow('removedIn', data, keys) === MISSING ? data : changed('removedIn', data, keys, () => MISSING);
}
