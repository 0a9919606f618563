import { refuse } from '../../values/checks.js';
import { typed } from '../../values/kinds.js';
import { enter, leave } from '../../values/nesting.js';
import type { Found, PathIn, Storable, ValueAt } from './paths.js';
import { MISSING, child, orUndefined, withChild } from './step.js';

type Path = readonly unknown[];

const checkPath = (method: string, path: unknown, least = 0): Path =>
  Array.isArray(path) && path.length >= least ? path : refuse(TypeError, method, 'an array of keys', path);

/** One step of a read, which finds nothing in a primitive. */
const lookUp = (method: string, data: unknown, key: unknown): unknown =>
  Object(data) === data ? child(method, data, key) : MISSING;

/** Replaces what is at the end of a path, and copies the containers on the way only if that is a change. */
function changed(method: string, data: unknown, path: Path, f: (value: unknown) => unknown, depth = 0): unknown {
  if (depth === path.length) return f(data);
  enter(method, data);
  try {
    const before = orUndefined(child(method, data, path[depth]));
    const after = changed(method, before, path, f, depth + 1);
    return Object.is(before, after) ? data : withChild(method, data, path[depth], after);
  } finally {
    leave();
  }
}

const follow = (method: string, data: unknown, path: Path): unknown =>
  path.reduce((parent, key) => lookUp(method, parent, key), data);

/**
 * O(one look-up for each key). The value at the end of a path through collections, arrays and plain objects, or
 * `undefined` if a step finds nothing.
 *
 * @example
 * getIn({ users: HashMap.of([7, { tags: ['a'] }]) }, ['users', 7, 'tags', 0]) // "a"
 */
export function getIn<T, const P extends Path>(data: T, path: PathIn<T, P>): ValueAt<T, P> {
  return typed(orUndefined(follow('getIn', data, checkPath('getIn', path))));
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
  update: NoInfer<Update<Found<T, P>, Storable<T, P>>>,
): T {
  const f = typeof update === 'function' ? update : () => update;
  return typed(changed('updatedIn', data, checkPath('updatedIn', path), typed(f)));
}

/** A function is always called, so one that is itself the new value has to be wrapped. */
type Update<Before, After> =
  | ((value: Before) => After)
  | (unknown extends After ? NonNullable<unknown> | null | undefined : Exclude<After, (...args: never) => unknown>);

/**
 * O(one update for each key). Removes the property, entry or element at the end of a path. If there is none, the data
 * itself comes back.
 *
 * @example
 * removedIn({ todo: List.of('a', 'b') }, ['todo', 0]) // {todo: List("b")}
 */
export function removedIn<T, const P extends Path>(data: T, path: PathIn<T, P, true>): T {
  const keys = checkPath('removedIn', path, 1);
  return follow('removedIn', data, keys) === MISSING ? data : typed(changed('removedIn', data, keys, () => MISSING));
}
