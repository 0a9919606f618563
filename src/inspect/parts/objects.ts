/** The user's own structures: each plain object, array or instance of a class is a node. No getter is ever called. */
import { isInstance, isPlainObject } from '../../values/protocol.js';
import { GETTER, LONGEST_NAME, numeral, printable } from '../text.js';
import type { Content, Face, Noun, Part } from './part.js';

const OBJECT: Noun = ['object', 'objects'];
/** A short chain of objects is likely to be a lopsided tree, whose whole shape is the point. */
const CHAIN = [8, 2] as const;

/** Built-in objects whose state is in no field. They are values, like numbers. */
const OPAQUE =
  /^\[object (Date|RegExp|Error|Promise|Weak\w+|\w*ArrayBuffer|DataView|\w*Generator|\w+ Iterator|URL|Number|String|Boolean|BigInt|Symbol)\]$/;

/** A case class answers with its tag, which may well be `Number`. */
export const isOpaque = (value: object): boolean =>
  !Object.hasOwn(value, 'kind') && OPAQUE.test(Object.prototype.toString.call(value));

const isObjectOrNothing = (value: unknown): boolean => typeof value === 'object' || value === undefined;

function fieldsOf(object: object): Content[] {
  return Reflect.ownKeys(object).flatMap((key) => {
    const field = Object.getOwnPropertyDescriptor(object, key)!;
    const label = typeof key === 'symbol' ? `[${key.description ?? ''}]` : key;
    return field.enumerable ? [{ label, values: ['value' in field ? field.value : GETTER] }] : [];
  });
}

function classOf(object: object): string {
  const name: unknown = isPlainObject(object) ? '' : Object.getPrototypeOf(object).constructor?.name;
  return typeof name === 'string' ? name : '';
}

interface Reading {
  readonly title: string;
  readonly contents: readonly Content[];
  readonly labels?: Part['labels'];
}

function read(object: object): Reading {
  const items = (rows: readonly (readonly unknown[])[]): Reading => ({
    title: `${classOf(object)} of ${numeral(rows.length)}`,
    contents: rows.map((values, i) => ({ label: String(i), values })),
  });
  if (isInstance(object, Map)) return items([...Map.prototype.entries.call(object)]);
  if (isInstance(object, Set)) return items(Array.from(Set.prototype.values.call(object), (value) => [value]));
  const fields = fieldsOf(object);
  if (Array.isArray(object) || ArrayBuffer.isView(object)) {
    return { title: `${classOf(object)} of ${numeral((object as unknown[]).length)}`, contents: fields };
  }
  // The tag of a case class, or of a member of a union, says more as the title than as a field.
  const tag = fields.find(({ label, values }) => label === 'kind' && typeof values[0] === 'string');
  const title = classOf(object);
  const isTitle =
    tag && (!title || title === tag.values[0] || Reflect.get(object, Symbol.toStringTag) === tag.values[0]);
  return isTitle
    ? { title: String(tag.values[0]), contents: fields.filter((field) => field !== tag), labels: 'names' }
    : { title, contents: fields, labels: 'names' };
}

/** An object as it was when the part was made, whatever is assigned later. */
export class ObjectPart implements Part {
  readonly noun = OBJECT;
  readonly sort = 'object';
  readonly size = undefined;
  readonly chain = CHAIN;
  readonly labels: Part['labels'];
  private readonly reading: Reading;

  constructor(readonly node: object) {
    this.reading = read(node);
    this.labels = this.reading.labels;
  }

  /** Only its last field could lead anywhere, as in `{head, tail}`. */
  get isCell(): boolean {
    return this.contents().every(({ values }, i, { length }) => i === length - 1 || !values.some(isObjectOrNothing));
  }

  contents(): readonly Content[] {
    return this.reading.contents;
  }

  children(): Part[] {
    return [];
  }

  face(): Face {
    const { title, contents } = this.reading;
    return { title: printable(title || (contents.length === 0 ? '{}' : ''), LONGEST_NAME) };
  }
}
