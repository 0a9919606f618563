/** The maps and sets on a hash trie. A version is written as the keys that it removes and the entries that it puts. */
import { newOwner } from '../../core/ownership.js';
import { ABSENT } from '../../core/rules.js';
import type { Equivalence } from '../../values/equivalence.js';
import type { Body, Plan, Type } from '../document/format.js';
import { SMALL, type Sharing, type Source, shortest, survey } from '../document/sharing.js';
import { fault, show } from '../faults.js';
import type { Meter } from '../limits.js';
import * as champ from '../structures/champ.js';
import { keysOf } from '../structures/layout.js';
import { type Indexer, compareEntries, entriesOf, keyedDraft, planWhole } from './keyed.js';
import { type Access, CollectionKind, type Draft, type Kind, type Reading, type Report, type Sized } from './kind.js';

type Rule = Equivalence<unknown>;

const positions = (keys: readonly unknown[], rule: Rule): champ.Trie<number> =>
  champ.build(keys, [...keys.keys()], rule);

export const hashIndexer =
  (rule: Rule): Indexer =>
  (keys) => {
    const index = positions(keys, rule);
    return (key) => champ.get(index, key, rule, ABSENT);
  };

/** Names a key that is among the entries twice, or that the base has already. */
export function repeated(keys: readonly unknown[], rule: Rule): never {
  const index = positions(keys, rule);
  keys.forEach((key, i) => champ.get(index, key, rule, i) === i || fault(`the key ${show(key)} is there twice`));
  return fault('it adds a key that its base has');
}

/** A trie from a type's keys to their positions. Each node of the type copies it, and so hashes nothing. */
export function templateOf(keys: readonly string[], rule: Rule): champ.Trie<number> {
  const template = positions(keys, rule);
  return champ.sizeOf(template) === keys.length ? template : repeated(keys, rule);
}

/** Whether a version could be shorter as an edit of a base, by their sizes alone. */
export const isNear = (baseSize: number, size: number): boolean => baseSize < 3 * size;

export class HashedKind extends CollectionKind<champ.Trie, Rule> implements Kind<Sized> {
  readonly takes = 'edit';

  constructor(access: Access<champ.Trie, Rule>) {
    super(access, champ.TRIES[access.width]);
  }

  find(collection: Sized, key: unknown): unknown {
    return champ.get(this.access.tree(collection), key, this.rule, ABSENT);
  }

  write(collection: Sized, sharing: Sharing): Plan {
    const { width } = this;
    const trie = this.access.tree(collection);
    if (collection.size <= SMALL) return planWhole(champ.partsOf(trie, width), width);
    const { source, relatives } = survey(sharing.of(this), champ.TRIES[width], trie);
    const against = (base: Source<champ.Trie>): Plan => {
      const [gone, parts] = champ.difference(base.tree, trie, width);
      // Putting a value keeps the key that is there, so a key is removed unless that very one stays.
      const put = new Set(keysOf(parts, width));
      const remove = keysOf(gone, width).filter((key) => !put.has(key) || key === 0);
      return { parts, edit: { base: base.index, remove }, source };
    };
    const length = ({ parts, edit }: Plan): number => parts.length + edit!.remove.length;
    const plans = relatives
      .filter((base) => isNear(champ.sizeOf(base.tree), collection.size))
      .map(against)
      .filter((plan) => length(plan) < 2 * width * collection.size);
    return plans.length ? shortest(plans, length) : { parts: champ.partsOf(trie, width), source };
  }

  foresee({ parts }: Plan, meter: Meter): void {
    meter.spendOnKeys(parts, this.width, this.rule);
  }

  reader({ keys }: Type, reading: Reading): (body: Body) => unknown {
    const { width, access } = this;
    const rule = reading.meter.equivalence(this.rule);
    const template = keys && templateOf(keys, rule);
    return ({ parts, edit }) => {
      if (template) return access.wrap(champ.filled(template, parts, rule));
      const entries = entriesOf(parts, width, keys, access.mark);
      const added = champ.build(entries.keys, entries.values, rule);
      if (champ.sizeOf(added) < entries.keys.length) repeated(entries.keys, rule);
      if (!edit) return access.wrap(added);
      if (edit.at) fault('its entries have no positions');
      const owner = newOwner();
      let trie = access.tree(reading.earlier<Sized>(edit.base, (kind) => kind === this).value);
      for (const key of edit.remove) {
        const size = champ.sizeOf(trie);
        trie = champ.remove(trie, key, rule, owner);
        if (champ.sizeOf(trie) === size) fault(`it removes the key ${show(key)}, which its base lacks`);
      }
      champ.each(added, (key, value) => void (trie = champ.put(trie, key, value, rule, owner)));
      return access.wrap(trie);
    };
  }

  compare(before: Sized, after: Sized, report: Report): void {
    const [gone, come] = champ.difference(this.access.tree(before), this.access.tree(after), this.width);
    compareEntries([{ gone, come }], this.width, hashIndexer(this.rule), report);
  }

  open(collection: Sized, meter: Meter): Draft {
    const { width, access } = this;
    const rule = meter.equivalence(this.rule);
    const owner = newOwner();
    let trie = access.tree(collection);
    return keyedDraft(access, {
      get: (key) => champ.get(trie, key, rule, ABSENT),
      held: (key) => champ.heldKey(trie, key, rule),
      keys: () => keysOf(champ.partsOf(trie, width), width),
      add: (key, value) => void (trie = champ.put(trie, key, value, rule, owner)),
      remove: (key) => void (trie = champ.remove(trie, key, rule, owner)),
      close: () => access.wrap(trie, collection),
    });
  }
}
