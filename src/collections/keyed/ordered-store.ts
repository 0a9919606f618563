import type { Chunks } from '../../combinators/hooks.js';
import * as champ from '../../core/champ/operations.js';
import * as table from '../../core/ordered/table.js';
import { type Owner, newOwner } from '../../core/ownership.js';
import { type Reading, read } from '../../core/reading.js';
import * as rrb from '../../core/rrb/operations.js';
import { ABSENT, type Rules, type Transform, type Visit } from '../../core/rules.js';
import { Equivalence } from '../../values/equivalence.js';
import { UNKNOWN } from '../../values/protocol.js';
import { heldSize } from './columns.js';
import { deferred, listingIn } from './deferred-table.js';
import { checkEquivalence, loosened } from './hash-store.js';
import { merged } from './listing.js';
import type { Same, Store } from './store.js';

type Root = table.Table<unknown, unknown>;

/** So few entries are mostly a literal that is about to be updated, so they go into the tries at once. */
const FEW = 8;

function chunksOver(records: Chunks<table.Stamped<unknown, unknown>>, reading: Reading): Chunks<unknown> {
  return () => records()?.map(({ key, value }) => read(reading, key, value));
}

/** Whatever only reads a table asks its listing first, so as not to have the tries of a deferred one built. */
export class OrderedStore implements Store<Root> {
  readonly empty: Root = table.EMPTY;

  constructor(readonly rule: Equivalence<unknown>) {}

  loosened(): OrderedStore {
    return new OrderedStore(loosened(this.rule));
  }

  size(root: Root): number {
    return listingIn(root)?.keys.length ?? root.inOrder.size;
  }

  get(root: Root, key: unknown, missing: unknown): unknown {
    const listing = listingIn(root);
    return listing ? listing.get(key, missing) : table.get(root, key, this.rule, missing);
  }

  put(root: Root, key: unknown, value: unknown, owner?: Owner): Root {
    return table.put(root, key, value, this.rule, owner);
  }

  remove(root: Root, key: unknown, owner?: Owner): Root {
    return table.remove(root, key, this.rule, owner);
  }

  each(root: Root, visit: Visit<unknown, unknown>): boolean {
    return listingIn(root)?.each(visit) ?? rrb.each(root.inOrder, ({ key, value }) => visit(key, value));
  }

  chunks(root: Root, reading: Reading): Chunks<unknown> {
    return listingIn(root)?.chunks(reading, false) ?? chunksOver(rrb.chunks(root.inOrder), reading);
  }

  chunksBack(root: Root, reading: Reading): Chunks<unknown> {
    return listingIn(root)?.chunks(reading, true) ?? chunksOver(rrb.chunksBack(root.inOrder), reading);
  }

  end(root: Root, reading: Reading, last: boolean): unknown {
    const index = last ? this.size(root) - 1 : 0;
    const listing = listingIn(root);
    if (listing) return read(reading, listing.keys.get(index), listing.values?.get(index));
    const { key, value } = rrb.get(root.inOrder, index);
    return read(reading, key, value);
  }

  transform(root: Root, f: Transform<unknown, unknown, unknown>): Root {
    const listing = listingIn(root);
    if (!listing) return table.transform(root, f, this.rule);
    const result = listing.transform(f);
    return result === listing ? root : deferred(result);
  }

  /** Keys of the left side keep their places, and new ones follow in the order of the right side. */
  combine(a: Root, b: Root, rules: Rules<unknown, unknown>): Root {
    const { rule } = this;
    const { shared } = rules;
    const matched: Transform<unknown, unknown, unknown> = (key, left) => {
      const right = this.get(b, key, ABSENT);
      return right !== ABSENT ? rules.both(left, right, key) : rules.left ? left : ABSENT;
    };
    if (!rules.right) {
      // If no key is added, the work can follow the smaller side, or go over a listing as it is.
      const isSmall = 8 * this.size(b) < this.size(a);
      if (isSmall && !rules.left) return this.transform(table.common(a, b, rule), matched);
      if (!isSmall && listingIn(a)) return this.transform(a, matched);
    }
    // The entries of the left side that have to be looked at. A union keeps them all unread, and a merge reads them all.
    const lefts = shared === undefined || (shared && rules.left) ? a : table.unshared(a, b, rule);
    // Shared entries are kept or dropped as a whole, unless `unshared` has left them in.
    let result = shared ? a : lefts;
    const sharedAreSettled = shared || lefts !== a;
    const owner = newOwner();
    const settle = (key: unknown, value: unknown): void => {
      result = value === ABSENT ? this.remove(result, key, owner) : this.put(result, key, value, owner);
    };
    if (!rules.left) {
      // If all of the result is to be looked at, one pass over it beats an edit for each entry.
      if (result === lefts) result = this.transform(lefts, matched);
      else this.each(lefts, (key, left) => settle(key, matched(key, left)));
      if (!rules.right) return result;
    }
    this.each(sharedAreSettled ? table.unshared(b, a, rule) : b, (key, right) => {
      const left = champ.get(a.byKey, key, rule, undefined);
      if (left ? rules.left : rules.right) settle(key, left ? rules.both(left.value, right, left.key) : right);
    });
    return result;
  }

  equal(a: Root, b: Root, sameValue: Same): boolean | undefined {
    if (this.rule !== Equivalence.natural) return undefined;
    if (!listingIn(a) && !listingIn(b))
      return champ.equal(a.byKey, b.byKey, (x, y) => sameValue(x.value, y.value), this.rule);
    return !this.each(a, (key, value) => {
      const other = this.get(b, key, ABSENT);
      return other === ABSENT || !sameValue(value, other);
    });
  }

  build(method: string, family: string, source: Iterable<unknown>): Root | undefined {
    const size = heldSize(source);
    const isBulk = this.rule === Equivalence.natural && (size > FEW || size === UNKNOWN);
    return isBulk ? deferred(merged(method, family, source)) : undefined;
  }
}

export const orderedStore = (method: string, equivalence: Equivalence<never> = Equivalence.natural): Store =>
  new OrderedStore(checkEquivalence(method, equivalence));
