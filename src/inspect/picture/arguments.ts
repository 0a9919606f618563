/** Checks what the three drawing functions are given. */
import { checkInteger, checkNumber, refuse } from '../../values/checks.js';
import { familyOf, isPlainObject } from '../../values/protocol.js';
import { MOST_DRAWN_VERSIONS } from '../graph.js';

export type Named = readonly [name: string, version: unknown];

/** The least, the default and the most. */
const LIMITS = { foldAbove: [0, 2, Infinity], maxBoxes: [1, 40, 500], maxElements: [2, 6, 32] } as const;

export type Settings = Record<keyof typeof LIMITS, number>;

function entriesOf(method: string, versions: unknown): unknown[] {
  if (familyOf(versions)) return [[Object(versions)[Symbol.toStringTag], versions]];
  if (Array.isArray(versions) || versions instanceof Map) return [...versions];
  if (isPlainObject(versions)) return Object.entries(versions);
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

export function settingsOf(method: string, options: unknown = {}): Settings {
  if (!isPlainObject(options)) return refuse(TypeError, method, 'an object of options', options);
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(LIMITS, name)) refuse(TypeError, method, `one of ${Object.keys(LIMITS).join(', ')}`, name);
  }
  const setting = (name: keyof Settings): number => {
    const [least, usual, most] = LIMITS[name];
    const where = `${method}'s ${name}`;
    const value = checkInteger(where, checkNumber(where, options[name] ?? usual));
    return value >= least && value <= most ? value : refuse(RangeError, where, `${least} to ${most}`, value);
  };
  return { foldAbove: setting('foldAbove'), maxBoxes: setting('maxBoxes'), maxElements: setting('maxElements') };
}
