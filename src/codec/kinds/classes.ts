/** Tells what sort of class a prototype belongs to. */
import { fault } from '../faults.js';
import type { ClassCodec } from '../types.js';
import { customKind } from './atoms.js';
import { RECORD, caseKind, errorKind, instanceKind, recordKind } from './forms.js';
import type { Kind } from './kind.js';

const CASE_FIELDS = Symbol.for('perennial.caseFields');

const sourceOf = (Class: unknown): string =>
  typeof Class === 'function' ? Function.prototype.toString.call(Class) : '';
const isNative = (Class: unknown): boolean => /\{\s*\[native code\]\s*\}\s*$/.test(sourceOf(Class));
const classOf = (prototype: object): unknown =>
  Object.hasOwn(prototype, 'constructor') ? prototype.constructor : undefined;

/** The name of one of the platform's classes, also of another realm's. */
export function builtInName(prototype: object): string | undefined {
  const Class = classOf(prototype) as { readonly name: string } | undefined;
  if (!Class) return undefined;
  return isNative(Class) || Reflect.get(globalThis, Class.name) === Class ? Class.name : undefined;
}

function chainOf(prototype: object | null): object[] {
  return prototype ? [prototype, ...chainOf(Object.getPrototypeOf(prototype))] : [];
}

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|(?!\1)[^\\])*\1/g;
const STATIC_PRIVATE = /\bstatic\s*(?:async|get|set)?\s*\*?\s*#/g;

/** Whether the class declares a `#name` for its instances. Only its source can tell. */
const hasPrivateMembers = (prototype: object): boolean =>
  /[^.]#[\p{ID_Start}_$][\p{ID_Continue}$]*\s*(?:[=;}(]|$)/mu.test(
    sourceOf(classOf(prototype)).replace(COMMENTS_AND_STRINGS, ' ').replace(STATIC_PRIVATE, ' '),
  );

/** The kind of a registered class's instances. One that keeps state where no property shows it needs its own codec. */
export function registeredKind(name: string, given: { readonly prototype: object } | ClassCodec): Kind {
  if ('class' in given && typeof given !== 'function') return customKind(given);
  const { prototype } = given as { readonly prototype: object };
  const known = immutableKind(prototype);
  if (known) return known;
  const chain = chainOf(prototype).slice(0, -1);
  const isError = chain.some((above) => builtInName(above) === 'Error');
  const hides = (above: object): boolean => (isNative(classOf(above)) ? !isError : hasPrivateMembers(above));
  if (chain.some((above) => hides(above) || builtInName(above) === 'DOMException'))
    fault(`the class ${name} has private state: register it as { class, encode, decode }`);
  return isError ? errorKind(prototype) : instanceKind(prototype);
}

/** Case classes and records tell their own fields, so a patch goes through them with no registration. */
export function immutableKind(prototype: object): Kind | undefined {
  if (CASE_FIELDS in prototype) {
    // Private members come only from their class's own constructor.
    const base = chainOf(prototype).find((above) => Object.hasOwn(above, CASE_FIELDS) || hasPrivateMembers(above))!;
    return caseKind(prototype, prototype[CASE_FIELDS] as string[], base);
  }
  return RECORD in prototype ? recordKind(prototype) : undefined;
}

export function unregistered(prototype: object): string {
  const Class = classOf(prototype) as { readonly name?: string; readonly displayName?: string } | undefined;
  if (!Class) return 'an object with a prototype of its own cannot be encoded';
  const name = Class.displayName || Class.name || 'a class with no name';
  return `an instance of ${name} cannot be encoded until its class is in the option classes`;
}
