/** What the kinds of maps and sets share. */
import { ABSENT } from '../../core/rules.js';
import type { Plan } from '../document/format.js';
import { SMALL } from '../document/sharing.js';
import { bulkOf } from '../limits.js';
import { ascending } from '../matching.js';
import { type Entries, type Width, keysOf } from '../structures/layout.js';
import type { Access, Draft, Report } from './kind.js';

/** A small map with short strings as keys is often one of many with the same keys, and so has them in its type. */
export function planWhole(parts: unknown[], width: Width): Plan {
  if (width === 1 || parts.length === 0 || parts.length > 2 * SMALL) return { parts };
  const keys = parts.slice(0, parts.length / 2) as string[];
  const values = keys.slice() as unknown[];
  for (let i = 0; i < keys.length; i++) {
    const key = parts[2 * i];
    if (typeof key !== 'string' || bulkOf(key)) return { parts };
    keys[i] = key;
    values[i] = parts[2 * i + 1];
  }
  return { keys, parts: values };
}

/** The entries of a node, which has keys and values in turn unless its type has the keys. */
export function entriesOf(
  parts: unknown[],
  width: Width,
  keys: readonly string[] | undefined,
  mark?: (member: unknown) => unknown,
): Entries {
  if (keys) return { keys, values: parts };
  if (width === 1) return { keys: parts, values: parts.map((member) => mark?.(member)) };
  return { keys: keysOf(parts, width), values: parts.filter((_, i) => i % 2 === 1) };
}

/** Gives a function from a key to its position among these, or to `ABSENT`. */
export type Indexer = (keys: unknown[]) => (key: unknown) => unknown;

/** Entries that are `gone`, and those that have `come` in their place: `at` these positions, if they have an order. */
export interface Stretch {
  readonly gone: unknown[];
  readonly come: unknown[];
  readonly at?: readonly [before: number, after: number];
}

/**
 * Reports the changes in all the stretches. A key that has moved, or given way to another that is only equivalent, is
 * removed and added. Entries go from the back and then come from the front, so that no key is there twice on the way,
 * and so that undoing the patch also adds them from the front.
 */
export function compareEntries(stretches: Stretch[], width: Width, indexer: Indexer, report: Report): void {
  type Noted = [key: unknown, value: unknown, index: number | undefined];
  const [removed, added]: [Noted[], Noted[]] = [[], []];
  for (const { gone, come, at } of stretches) {
    const [old, now] = [keysOf(gone, width), keysOf(come, width)];
    let positionOf: ((key: unknown) => unknown) | undefined;
    const partners = now.map((key, j) => {
      if (j < old.length && Object.is(old[j], key)) return j;
      const i = old.length ? (positionOf ??= indexer(old))(key) : ABSENT;
      return i !== ABSENT && report.same(old[i as number], key) ? (i as number) : -1;
    });
    const [stays, stayed] = [old.map(() => false), now.map(() => false)];
    for (const j of at ? ascending(partners) : partners.keys()) {
      const i = partners[j]!;
      if (i < 0) continue;
      stays[i] = stayed[j] = true;
      if (width === 2) report.pair(now[j], gone[2 * i + 1], come[2 * j + 1]);
    }
    old.forEach((key, i) => stays[i] || removed.push([key, gone[(i + 1) * width - 1], at && at[0] + i]));
    now.forEach((key, j) => stayed[j] || added.push([key, come[(j + 1) * width - 1], at && at[1] + j]));
  }
  for (const entry of removed.reverse()) report.entry('remove', ...entry);
  for (const entry of added) report.entry('add', ...entry);
}

/** The operations on the entries of a map or set that is being edited. */
export interface Editor extends NonNullable<Draft['keyed']>, Pick<Draft, 'get' | 'close'> {
  /** By default `add` also sets the value of a key that is there. */
  set?(key: unknown, value: unknown): void;
}

/** A set's members have no values to change. What it stores beside them is its own concern. */
export function keyedDraft({ width, mark }: Pick<Access<never>, 'width' | 'mark'>, editor: Editor): Draft {
  const { get, add, close, set = (key, value) => add(key, value, 0) } = editor;
  if (width === 2) return { get, set, close, keyed: editor };
  return {
    get: (member) => (get(member) === ABSENT ? ABSENT : member),
    close,
    keyed: { ...editor, add: (member, _, index) => add(member, mark?.(member), index) },
  };
}
