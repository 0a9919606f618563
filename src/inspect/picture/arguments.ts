/** Checks what `sharing` and the three drawing functions are given. */
import { checkInteger, checkNumber, refuse } from '../../values/checks.js';
import { familyOf, isInstance, isPlainObject } from '../../values/protocol.js';
import { MOST_DRAWN_VERSIONS } from '../graph.js';

export type Named = readonly [name: string, version: unknown];

/** The least and the most. */
const LIMITS = { foldAbove: [0, Infinity], maxBoxes: [1, 500], maxElements: [2, 32] } as const;

export interface Settings {
  readonly foldAbove: number | undefined;
  readonly maxBoxes: number;
  readonly maxElements: number;
  readonly followElements: boolean;
  /** Trees with no more nodes than this between them are drawn whole. No option sets it. */
  readonly wholeUpTo?: number;
}

/** Names have only versions beside them, so what mixes in a number or a string is a structure itself. */
const isStructure = (values: readonly unknown[]): boolean =>
  values.length > 1 && values.some((value) => value !== undefined && typeof value !== 'object');

function entriesOf(method: string, versions: unknown): unknown[] {
  if (familyOf(versions)) return [[Object(versions)[Symbol.toStringTag], versions]];
  if (isInstance(versions, Map)) return [...versions];
  if (Array.isArray(versions)) return isStructure(versions) ? [['array', versions]] : [...versions];
  if (isPlainObject(versions)) {
    const fields = Object.values(Object.getOwnPropertyDescriptors(versions));
    return isStructure(fields.map(({ value }) => value)) ? [['object', versions]] : Object.entries(versions);
  }
  if (typeof versions === 'object' && versions) return [[versions.constructor?.name || 'object', versions]];
  return refuse(TypeError, method, 'a collection, or collections by name as in {before, after}', versions);
}

const isNamed = (entry: unknown): entry is Named =>
  Array.isArray(entry) && entry.length === 2 && typeof entry[0] === 'string';

export function namedVersions(method: string, versions: unknown): Named[] {
  const entries = entriesOf(method, versions);
  if (entries.length === 0 || entries.length > MOST_DRAWN_VERSIONS) {
    refuse(RangeError, method, `1 to ${MOST_DRAWN_VERSIONS} versions`, entries.length);
  }
  return entries.map((entry) => (isNamed(entry) ? entry : refuse(TypeError, method, 'a [name, version] pair', entry)));
}

function checkOptions(method: string, options: unknown, names: readonly string[]): Record<string, unknown> {
  if (!isPlainObject(options)) return refuse(TypeError, method, 'an object of options', options);
  for (const name of Object.keys(options)) {
    if (!names.includes(name)) refuse(TypeError, method, `one of ${names.join(', ')}`, name);
  }
  return options;
}

function followsElements(method: string, { followElements = false }: Record<string, unknown>): boolean {
  return typeof followElements === 'boolean'
    ? followElements
    : refuse(TypeError, `${method}'s followElements`, 'true or false', followElements);
}

/** Any object can be a version, so the options are told from one by the name of their field. */
export function sharingArguments(all: readonly unknown[]): { versions: readonly unknown[]; followElements: boolean } {
  const last = all.at(-1);
  if (!isPlainObject(last) || !Object.hasOwn(last, 'followElements')) return { versions: all, followElements: false };
  const options = checkOptions('sharing', last, ['followElements']);
  return { versions: all.slice(0, -1), followElements: followsElements('sharing', options) };
}

export function settingsOf(method: string, given: unknown = {}): Settings {
  const options = checkOptions(method, given, ['followElements', ...Object.keys(LIMITS)]);
  const limit = (name: keyof typeof LIMITS): number | undefined => {
    if (options[name] == null) return undefined;
    const [least, most] = LIMITS[name];
    const where = `${method}'s ${name}`;
    const value = checkInteger(where, checkNumber(where, options[name]));
    return value >= least && value <= most ? value : refuse(RangeError, where, `${least} to ${most}`, value);
  };
  return {
    foldAbove: limit('foldAbove'),
    maxBoxes: limit('maxBoxes') ?? 40,
    maxElements: limit('maxElements') ?? 6,
    followElements: followsElements(method, options),
  };
}
