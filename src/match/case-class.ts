/**
 * Case classes. A value is frozen, and its own properties are `kind` and its fields, so that whatever compares or matches
 * by properties (test matchers, `switch`, ts-pattern) tells the cases apart.
 *
 * A case class is known by its signature, the tag with the field names. So one that is declared twice, as in a module
 * that is both imported and required, is still one class to `equals` and to patterns.
 */
import { refuse } from '../values/checks.js';
import { equals } from '../values/equals.js';
import { hash, mix } from '../values/hash.js';
import { typed } from '../values/kinds.js';
import { None, type Option, Some } from '../values/option.js';
import { DESCRIBE, FIELDS, PARTS, SHOWN, isPlainObject } from '../values/protocol.js';
import { Printable, type Show, described } from '../values/show.js';

const SIGNATURE = Symbol.for('perennial.caseSignature');

type Fields<Names, Values> = {
  readonly [I in keyof Names & `${number}` as Names[I] & string]: Values[I & keyof Values];
};

/** What every value of a case class has, besides its fields. */
export interface CaseValue<Tag, Names, Values> {
  /** The tag of the class. */
  readonly kind: Tag;

  /**
   * O(number of fields). A value of the same class with some fields changed. It is checked like any new one.
   *
   * @example
   * class Point extends caseClass('Point', 'x', 'y') {}
   * new Point(1, 2).copy({ y: 3 }) // Point(1, 3)
   */
  copy(changes?: Partial<Fields<Names, Values>>): this;

  /** O(1). The names of the fields, in order. */
  fieldNames(): Names;

  /** O(number of fields). The values of the fields, in order. */
  fieldValues(): Readonly<Values>;

  /** O(size of the fields). Whether the other has the same tag and field names, and equal values. */
  equals(other: unknown): boolean;

  /** O(size of the fields). A hash that agrees with `equals`. */
  hashCode(): number;

  /** O(number of fields). A plain object with `kind` and then the fields, for `JSON.stringify`. */
  toJSON(): { readonly kind: Tag } & Fields<Names, Values>;

  /** O(1). The tag and the values, such as `Point(1, 2)`, bounded in length. */
  toString(): string;
}

type Extracted<Values> = Values extends readonly [infer Only] ? Only : Values;

/** A class to extend. Its type argument is a tuple of the fields' types. */
export interface CaseClass<Tag, Names extends readonly string[]> {
  new <Values extends { [I in keyof Names]: unknown } & readonly unknown[] = { -readonly [I in keyof Names]: unknown }>(
    ...values: Values
  ): CaseValue<Tag, Names, Values> & Fields<Names, Values>;

  /** O(number of fields). For a value of this class its only field, or else a tuple of its fields. Otherwise `None`. */
  unapply<Value extends { fieldValues(): unknown }>(
    this: abstract new (...values: never) => Value,
    value: unknown,
  ): Option<Extracted<ReturnType<Value['fieldValues']>>>;
}

type Properties = Record<string, unknown>;

const propertiesOf = (value: Case): Properties => typed(value);

class Case extends Printable {
  declare readonly kind: string;
  declare readonly [SIGNATURE]: string;
  declare readonly [FIELDS]: readonly string[];
  declare readonly check?: () => unknown;

  static unapply(value: unknown): Option<unknown> {
    if (!isCaseOf(this, value)) return None;
    const values = value.fieldValues();
    return Some(values.length === 1 ? values[0] : values);
  }

  get [Symbol.toStringTag](): string {
    return this.kind;
  }

  copy(changes: Properties = {}): Case {
    if (!isPlainObject(changes)) refuse(TypeError, 'copy', 'an object of changes', changes);
    const values = this.fieldValues();
    for (const name of Object.keys(changes)) {
      const index = this[FIELDS].indexOf(name);
      if (index < 0) refuse(TypeError, 'copy', `a field of ${this.kind}`, name);
      values[index] = changes[name];
    }
    return Reflect.construct(this.constructor, values);
  }

  fieldNames(): readonly string[] {
    return this[FIELDS];
  }

  fieldValues(): unknown[] {
    return this[FIELDS].map((name) => propertiesOf(this)[name]);
  }

  equals(other: unknown): boolean {
    if (this === other) return true;
    if (!hasSignature(other, this[SIGNATURE])) return false;
    for (const name of this[FIELDS]) if (!equals(propertiesOf(this)[name], propertiesOf(other)[name])) return false;
    return true;
  }

  get [PARTS](): unknown[] | undefined {
    return this.equals === Case.prototype.equals
      ? [this[SIGNATURE], ...this[FIELDS].map((name) => propertiesOf(this)[name])]
      : undefined;
  }

  hashCode(): number {
    let result = hash(this.kind);
    for (const name of this[FIELDS]) result = mix(result, hash(propertiesOf(this)[name]));
    return result;
  }

  toJSON(): Properties {
    return { ...propertiesOf(this) };
  }

  override [SHOWN](): unknown[] {
    return this.fieldValues();
  }

  override [DESCRIBE](show: Show): string {
    return described(this, show);
  }
}

const hasSignature = (value: unknown, signature: string): value is Case =>
  (value as Partial<Case> | undefined)?.[SIGNATURE] === signature;

/** @internal The field names of a case class, or `undefined` for anything else, and for one with an extractor of its own. */
export const fieldNamesOf = (maker: unknown): readonly string[] | undefined =>
  (maker as typeof Case | undefined)?.unapply === Case.unapply ? (maker as typeof Case).prototype[FIELDS] : undefined;

/** @internal A subclass of a case class shares its signature, so it is told by its prototype. */
export function isCaseOf(Class: typeof Case, value: unknown): value is Case {
  const { prototype } = Class;
  if (!hasSignature(value, prototype[SIGNATURE])) return false;
  return (
    value instanceof Class || [prototype, Object.getPrototypeOf(prototype)].some((p) => Object.hasOwn(p, SIGNATURE))
  );
}

/**
 * O(1). A class of immutable values, with a tag and fields that the constructor takes in order. Extend it to add methods.
 * A method named `check` runs on each new value, also from `copy`, and refuses it by throwing or by returning `false`.
 *
 * @example
 * class Point extends caseClass('Point', 'x', 'y') {}
 * new Point(1, 2).equals(new Point(1, 2)) // true
 * destructure(new Point(1, 2), is(Point, 1, $('y'))) // {y: 2}
 */
export function caseClass<Tag extends string, const Names extends readonly string[]>(
  tag: Tag,
  ...names: Names
): CaseClass<Tag, Names> {
  if (typeof tag !== 'string') refuse(TypeError, 'caseClass', 'a string as the tag', tag);
  names.forEach((name, index) => {
    const taken = name in Case.prototype || name === 'kind' || name === 'check' || names.indexOf(name) < index;
    if (typeof name !== 'string' || taken) refuse(TypeError, 'caseClass', 'a field name that is not in use', name);
  });

  class Declared extends Case {
    constructor(...values: unknown[]) {
      super();
      if (values.length !== names.length) refuse(TypeError, tag, `values for (${names.join(', ')})`, values);
      const properties = propertiesOf(this);
      properties.kind = tag;
      for (let i = 0; i < names.length; i++) properties[names[i]!] = values[i];
      Object.freeze(this);
      if (this.check?.() === false) refuse(RangeError, tag, 'values that pass its check', this);
    }
  }
  Object.defineProperties(Declared.prototype, {
    [SIGNATURE]: { value: JSON.stringify([tag, ...names]) },
    [FIELDS]: { value: Object.freeze(names) },
    // So that operators reach a `valueOf` of the user's own.
    [Symbol.toPrimitive]: { value: undefined, writable: true },
  });
  return typed(Object.defineProperty(Declared, 'name', { value: tag }));
}
