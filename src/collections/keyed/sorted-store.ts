import { sortedPositions } from '../../combinators/sorting.js';
import type { Owner } from '../../core/ownership.js';
import type { Rules, Transform, Visit } from '../../core/rules.js';
import * as algebra from '../../core/sorted/algebra.js';
import { EMPTY, type Tree, fromSorted } from '../../core/sorted/node.js';
import * as point from '../../core/sorted/point.js';
import { each, fold, iterate } from '../../core/sorted/traverse.js';
import { checkFunction } from '../../values/checks.js';
import { equals } from '../../values/equals.js';
import { type Ordering, compare } from '../../values/ordering.js';
import type { Entry, Same, Store } from './store.js';

type Root = Tree<unknown, unknown>;

export class SortedStore implements Store<Root> {
  readonly empty: Root = EMPTY;

  constructor(readonly rule: Ordering<unknown>) {}

  loosened(): SortedStore {
    return new SortedStore(compare);
  }

  size(root: Root): number {
    return root.size;
  }

  get(root: Root, key: unknown, missing: unknown): unknown {
    return point.get(root, key, this.rule, missing);
  }

  put(root: Root, key: unknown, value: unknown, owner?: Owner): Root {
    // A first key has nothing to be compared with, and would otherwise get in even if it has no order.
    if (root.size === 0) this.rule.call(undefined, key, key);
    return point.put(root, key, value, this.rule, owner);
  }

  remove(root: Root, key: unknown, owner?: Owner): Root {
    return point.remove(root, key, this.rule, owner);
  }

  each(root: Root, visit: Visit<unknown, unknown>): boolean {
    return each(root, visit);
  }

  eachBack(root: Root, visit: Visit<unknown, unknown>): boolean {
    for (const result of iterate(root, visit, root.size - 1, -1)) if (result === true) return true;
    return false;
  }

  iterate<A>(root: Root, project: (key: unknown, value: unknown) => A): IterableIterator<A> {
    return iterate(root, project);
  }

  transform(root: Root, f: Transform<unknown, unknown, unknown>): Root {
    return algebra.transform(root, f);
  }

  combine(a: Root, b: Root, rules: Rules<unknown, unknown>): Root {
    return algebra.combine(a, b, rules, this.rule);
  }

  equal(a: Root, b: Root, sameValue: Same): boolean | undefined {
    return algebra.equal(a, b, equals, sameValue) || (this.rule === compare ? false : undefined);
  }

  fold<B>(root: Root, zero: B, f: (result: B, entry: Entry) => B): B {
    return fold(root, zero, f);
  }

  slice(root: Root, from: number, to: number): Root {
    return root.size ? algebra.slice(root, from, to) : root;
  }

  /** O(n) if the entries are in order already. */
  build(entries: Entry[]): Root {
    const { rule } = this;
    if (entries.length === 1) return this.put(EMPTY, ...entries[0]!);
    const given = entries.map((entry) => entry[0]);
    if (given.every((key, i) => i === 0 || rule(given[i - 1], key) < 0))
      return fromSorted(
        given,
        entries.map((entry) => entry[1]),
      );
    const keys: unknown[] = [];
    const values: unknown[] = [];
    for (const position of sortedPositions(given.length, (i) => given[i], rule)) {
      if (keys.length === 0 || rule(keys[keys.length - 1], given[position]) < 0) keys.push(given[position]);
      values[keys.length - 1] = entries[position]![1];
    }
    return fromSorted(keys, values);
  }
}

export const sortedStore = (method: string, ordering: Ordering<never> = compare): Store =>
  new SortedStore(checkFunction(method, ordering) as Ordering<unknown>);
