/** The maps and sets that keep their order of insertion. A version is written as positions removed and entries placed. */
import { ABSENT } from '../../core/rules.js';
import type { Equivalence } from '../../values/equivalence.js';
import type { Body, Edit, Plan, Type } from '../document/format.js';
import { SMALL, type Sharing, type Source, shortest, survey } from '../document/sharing.js';
import { checkWhole, expected } from '../faults.js';
import type { Meter } from '../limits.js';
import { heldKey } from '../structures/champ.js';
import { eachDifference } from '../structures/layout.js';
import * as ordered from '../structures/ordered.js';
import { type Sequence, elementAt, sequenceOf, splice, toArray } from '../structures/rrb.js';
import { hashIndexer, isNear, repeated, templateOf } from './hashed.js';
import { type Stretch, compareEntries, entriesOf, keyedDraft, planWhole } from './keyed.js';
import { type Access, CollectionKind, type Draft, type Kind, type Reading, type Report, type Sized } from './kind.js';

type Rule = Equivalence<unknown>;

/** Checks an edit that brings `count` entries to a base of `size`, and merges its two lists of positions. */
function hunksOf({ remove, at = [] }: Edit, size: number, count: number): ordered.Hunk[] {
  if (at.length !== count) expected(`${count} positions, one for each entry`, at.length);
  const checked = (positions: readonly unknown[], end: number): number[] => {
    let least = 0;
    return Array.from(
      positions,
      (given) => (least = checkWhole('an ascending position', given, least, end - 1) + 1) - 1,
    );
  };
  const [gone, come] = [checked(remove, size), checked(at, size - remove.length + count)];
  const hunks: ordered.Hunk[] = [];
  // `kept` counts the entries of the base that stay and come before the hunk.
  for (let i = 0, j = 0; i < gone.length || j < come.length;) {
    const kept = Math.min((gone[i] ?? Infinity) - i, (come[j] ?? Infinity) - j);
    const hunk = { index: kept + j, removed: 0, added: 0 };
    for (; gone[i] === kept + i; i++) hunk.removed++;
    for (; come[j] === kept + j; j++) hunk.added++;
    hunks.push(hunk);
  }
  return hunks;
}

const stampsByDocument = new WeakMap<Reading, ordered.Stamps>();

/** Plans the stamps of all the document's versions. It stops at an edit that does not fit, which its own node reports. */
function stampsOf(reading: Reading): ordered.Stamps {
  let stamps = stampsByDocument.get(reading);
  if (stamps) return stamps;
  stampsByDocument.set(reading, (stamps = new ordered.Stamps()));
  const { outlines } = reading;
  for (const [index, outline] of outlines.entries()) {
    if (!outline?.edit || !(outline.kind instanceof OrderedKind)) continue;
    const { base } = outline.edit;
    if (outlines[base]?.kind !== outline.kind) break;
    if (!outlines[base].edit && stamps.sizeOf(base) === undefined) stamps.add(base, { size: outlines[base].size });
    try {
      stamps.add(index, { base, hunks: hunksOf(outline.edit, stamps.sizeOf(base)!, outline.size) });
    } catch {
      break;
    }
  }
  return stamps;
}

export class OrderedKind extends CollectionKind<ordered.Ordered, Rule> implements Kind<Sized> {
  readonly takes = 'edit';

  constructor(access: Access<ordered.Ordered, Rule>) {
    super(access, ordered.TABLES[access.width]);
  }

  write(collection: Sized, sharing: Sharing): Plan {
    const { width } = this;
    const { size } = collection;
    const layout = ordered.TABLES[width];
    const table = this.access.tree(collection);
    if (size <= SMALL) return planWhole(layout.between(table, 0, size), width);
    const { source, relatives } = survey(sharing.of(this), layout, table);
    const against = (base: Source<ordered.Ordered>): Plan => {
      const [parts, remove, at]: [unknown[], number[], number[]] = [[], [], []];
      eachDifference(layout, base.tree, table, (fromA, gone, fromB, come) => {
        for (let i = 0; i < gone.length / width; i++) remove.push(fromA + i);
        for (let i = 0; i < come.length / width; i++) at.push(fromB + i);
        for (const part of come) parts.push(part);
      });
      return { parts, edit: { base: base.index, remove, at }, source };
    };
    const length = ({ parts, edit }: Plan): number => parts.length + edit!.remove.length + edit!.at!.length;
    const plans = relatives
      .filter((base) => isNear(ordered.sizeOf(base.tree), size))
      .map(against)
      .filter((plan) => length(plan) < 2 * width * size);
    return plans.length ? shortest(plans, length) : { parts: layout.between(table, 0, size), source };
  }

  foresee({ parts }: Plan, meter: Meter): void {
    meter.spendOnKeys(parts, this.width, this.rule);
  }

  reader({ keys }: Type, reading: Reading): (body: Body) => unknown {
    const { width, access } = this;
    const rule = reading.meter.equivalence(this.rule);
    const template = keys && templateOf(keys, rule);
    return ({ index, parts, edit }) => {
      const entries = entriesOf(parts, width, keys, access.mark);
      const stamps = stampsOf(reading).of(index);
      if (!edit) return access.wrap(ordered.tableOf(entries, rule, stamps, template) ?? repeated(entries.keys, rule));
      const base = reading.earlier<Sized>(edit.base, (kind) => kind === this).value;
      // The positions are numbers as they stand, which is how the stamps were planned from them.
      const hunks = hunksOf(reading.outlines[index]!.edit!, base.size, entries.keys.length);
      return access.wrap(
        ordered.edited(access.tree(base), hunks, entries, rule, stamps!) ?? repeated(entries.keys, rule),
      );
    };
  }

  compare(before: Sized, after: Sized, report: Report): void {
    const { width, access } = this;
    const stretches: Stretch[] = [];
    eachDifference(ordered.TABLES[width], access.tree(before), access.tree(after), (fromA, gone, fromB, come) =>
      stretches.push({ gone, come, at: [fromA, fromB] }),
    );
    compareEntries(stretches, width, hashIndexer(this.rule), report);
  }

  open(collection: Sized, meter: Meter): Draft {
    const { access } = this;
    const rule = meter.equivalence(this.rule);
    let table = access.tree(collection);
    // Once an entry has found no room at its position, the order is kept here, and the table is made anew at the end.
    let order: Sequence | undefined;
    const size = (): number => ordered.sizeOf(table);
    const keys = (): unknown[] => (order ? toArray(order) : ordered.TABLES[1].between(table, 0, size()));
    const get = (key: unknown): unknown => ordered.get(table, key, rule, ABSENT);
    const set = (key: unknown, value: unknown): void => void (table = ordered.put(table, key, value, rule));
    return keyedDraft(access, {
      get,
      set,
      keys,
      held: (key) => heldKey(table.byKey, key, rule),
      order: { size, keyAt: (index) => (order ? elementAt(order, index) : ordered.keyAt(table, index)) },
      add(key, value, index) {
        const placed = order ? undefined : ordered.inserted(table, index, key, value, rule);
        if (placed) return void (table = placed);
        if (!order) meter.copy(collection, size());
        order = splice(order ?? sequenceOf(keys()), index, 0, [key]);
        set(key, value);
      },
      remove(key, index) {
        if (order) order = splice(order, index ?? indexIn(order, key, rule), 1, []);
        table = ordered.remove(table, key, rule);
      },
      close() {
        if (order)
          table = ordered.tableOf({ keys: keys(), values: keys().map(get) }, rule, ordered.spacedStamps(size()))!;
        return access.wrap(table, collection);
      },
    });
  }
}

/** O(n), for a change that leaves the position out. The rule counts the steps. */
export const indexIn = (order: Sequence, key: unknown, rule: Rule): number =>
  toArray(order).findIndex((other) => rule.equals(other, key));
