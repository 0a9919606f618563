import { Pulled } from '../../combinators/cursor.js';
import { SKIP } from '../../combinators/stage.js';
import * as champ from '../../core/champ/operations.js';
import * as table from '../../core/ordered/table.js';
import { type Owner, newOwner } from '../../core/ownership.js';
import * as rrb from '../../core/rrb/operations.js';
import { ABSENT, type Rules, type Transform, type Visit } from '../../core/rules.js';
import { Equivalence } from '../../values/equivalence.js';
import { checkEquivalence, loosened } from './hash-store.js';
import type { Same, Store } from './store.js';

type Root = table.Table<unknown, unknown>;

export class OrderedStore implements Store<Root> {
  readonly empty: Root = table.EMPTY;

  constructor(readonly rule: Equivalence<unknown>) {}

  loosened(): OrderedStore {
    return new OrderedStore(loosened(this.rule));
  }

  size(root: Root): number {
    return root.inOrder.size;
  }

  get(root: Root, key: unknown, missing: unknown): unknown {
    return table.get(root, key, this.rule, missing);
  }

  put(root: Root, key: unknown, value: unknown, owner?: Owner): Root {
    return table.put(root, key, value, this.rule, owner);
  }

  remove(root: Root, key: unknown, owner?: Owner): Root {
    return table.remove(root, key, this.rule, owner);
  }

  each(root: Root, visit: Visit<unknown, unknown>): boolean {
    return rrb.each(root.inOrder, ({ key, value }) => visit(key, value));
  }

  eachBack(root: Root, visit: Visit<unknown, unknown>): boolean {
    return rrb.eachBack(root.inOrder, ({ key, value }) => visit(key, value));
  }

  iterate<A>(root: Root, project: (key: unknown, value: unknown) => A): IterableIterator<A> {
    const records = new rrb.RrbIterator(root.inOrder);
    return new Pulled(() => {
      const record = records.next().value;
      return record ? project(record.key, record.value) : SKIP;
    });
  }

  transform(root: Root, f: Transform<unknown, unknown, unknown>): Root {
    return table.transform(root, f, this.rule);
  }

  /** Keys of the left side keep their places, and new ones follow in the order of the right side. */
  combine(a: Root, b: Root, rules: Rules<unknown, unknown>): Root {
    const { rule } = this;
    const { shared } = rules;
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
      const matched: Transform<unknown, unknown, unknown> = (key, left) => {
        const right = this.get(b, key, ABSENT);
        return right === ABSENT ? ABSENT : rules.both(left, right, key);
      };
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
    return champ.equal(a.byKey, b.byKey, (x, y) => sameValue(x.value, y.value), this.rule);
  }
}

export const orderedStore = (method: string, equivalence: Equivalence<never> = Equivalence.natural): Store =>
  new OrderedStore(checkEquivalence(method, equivalence));
