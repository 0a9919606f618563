/** What makes a class look from outside like one of Immutable.js, whose classes are functions with assigned methods. */
import { isObject, propertiesOf } from './values/brands.js';

export type Class = { prototype: object };

/** Lets `for…in` find the methods of a prototype and of its ancestors. Libraries that wrap every method rely on that. */
function listMethods(prototype: object): void {
  for (let owner = prototype; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const { value, enumerable } = Object.getOwnPropertyDescriptor(owner, name)!;
      if (typeof value === 'function' && !enumerable) Object.defineProperty(owner, name, { enumerable: true });
    }
  }
}

/**
 * Node loads this package twice if one module imports it and another requires it, and Immutable.js only once. So
 * `instanceof` goes by a mark that all copies share. A user's subclass inherits the test, and gets the ordinary one.
 */
function recognise(face: Class, name: string, prototypes: object[]): void {
  const mark = Symbol.for(`perennial.immutable.${name}`);
  for (const prototype of prototypes) Object.defineProperty(prototype, mark, { value: true });
  Object.defineProperty(face, Symbol.hasInstance, {
    value(this: Class, value: unknown): boolean {
      if (!isObject(value)) return false;
      if (this !== face) return Object.prototype.isPrototypeOf.call(this.prototype, value);
      return propertiesOf(Object.getPrototypeOf(value))?.[mark] === true;
    },
  });
}

/**
 * Makes a function stand for a class, and inherit the statics of its parent. It becomes the instances' `constructor`.
 * `instanceof` also accepts the instances of any further classes.
 */
export function factory<F extends (...args: never[]) => unknown, S extends object>(
  name: string,
  classes: Class | Class[],
  parent: object,
  make: F,
  statics?: S,
): F & S {
  const prototypes = [classes].flat().map(({ prototype }) => prototype);
  const prototype = (make.prototype = prototypes[0]!);
  Object.defineProperty(prototype, 'constructor', { value: make });
  Object.defineProperty(make, 'name', { value: name });
  listMethods(prototype);
  recognise(make, name, prototypes);
  return Object.setPrototypeOf(Object.assign(make, statics), parent);
}
