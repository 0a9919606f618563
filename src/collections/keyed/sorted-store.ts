import { sortedPositions } from '../../combinators/sorting.js';
import type { Owner } from '../../core/ownership.js';
import type { Collector } from '../../core/rrb/collector.js';
import type { Rules, Transform, Visit } from '../../core/rules.js';
import * as algebra from '../../core/sorted/algebra.js';
import { EMPTY, type Tree, fromSorted } from '../../core/sorted/node.js';
import * as point from '../../core/sorted/point.js';
import { each, fold, iterate } from '../../core/sorted/traverse.js';
import { checkFunction, isPair, refuse } from '../../values/checks.js';
import { equals } from '../../values/equals.js';
import { type Ordering, compare } from '../../values/ordering.js';
import { show } from '../../values/show.js';
import type { Entry, Same, Store } from './store.js';

type Root = Tree<unknown, unknown>;

/**
 * Compares a first key with itself. That catches a key with no order, and the two common slips that would make all keys
 * tie and so lose them: an ordering that gives a boolean, and one that subtracts strings. (`Infinity - Infinity` is let through.)
 */
function checkFirst(key: unknown, ordering: Ordering<unknown>): void {
  const order = ordering(key, key);
  if (order !== 0 && !(typeof key === 'number' && order !== order))
    refuse(TypeError, 'ordering', `0 for ${show(key)} and itself`, order);
}

/** Orders pairs by their first parts. The second parts need an order only where they alone tell two pairs apart. */
const firstBy =
  (ordering: Ordering<unknown>): Ordering<unknown> =>
  (a, b) =>
    isPair(a) && isPair(b) ? ordering(a[0], b[0]) || (equals(a[1], b[1]) ? 0 : compare(a[1], b[1])) : compare(a, b);

export class SortedStore implements Store<Root> {
  readonly empty: Root = EMPTY;

  constructor(readonly rule: Ordering<unknown>) {}

  loosened(paired: boolean): SortedStore {
    return new SortedStore(paired ? firstBy(this.rule) : compare);
  }

  size(root: Root): number {
    return root.size;
  }

  get(root: Root, key: unknown, missing: unknown): unknown {
    return point.get(root, key, this.rule, missing);
  }

  put(root: Root, key: unknown, value: unknown, owner?: Owner): Root {
    if (root.size === 0) checkFirst(key, this.rule);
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

  stepwise(): number {
    return 0;
  }

  /** O(n) if the entries are in order already. */
  build(givenKeys: Collector<unknown>, givenValues: Collector<unknown>): Root {
    const { rule } = this;
    const given = givenKeys.toArray();
    checkFirst(given[0], rule);
    if (given.every((key, i) => i === 0 || rule(given[i - 1], key) < 0))
      return fromSorted(given, givenValues.toArray());
    const keys: unknown[] = [];
    const values: unknown[] = [];
    for (const position of sortedPositions(given.length, (i) => given[i], rule)) {
      if (keys.length === 0 || rule(keys[keys.length - 1], given[position]) < 0) keys.push(given[position]);
      values[keys.length - 1] = givenValues.get(position);
    }
    return fromSorted(keys, values);
  }
}

export const sortedStore = (method: string, ordering: Ordering<never> = compare): Store =>
  new SortedStore(checkFunction(method, ordering) as Ordering<unknown>);
