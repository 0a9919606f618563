import type { Chunks } from '../../combinators/hooks.js';
import { Paged } from '../../combinators/paged.js';
import { positionsInOrder } from '../../combinators/sorting/columns.js';
import type { Owner } from '../../core/ownership.js';
import { type Reading, read } from '../../core/reading.js';
import type { Rules, Transform, Visit } from '../../core/rules.js';
import * as algebra from '../../core/sorted/algebra.js';
import { checkDistinct, checkFirst, checkSought, tiesWithPrevious } from '../../core/sorted/keys.js';
import { EMPTY, type Tree, fromSorted } from '../../core/sorted/node.js';
import * as point from '../../core/sorted/point.js';
import { chunks, each } from '../../core/sorted/traverse.js';
import { isPair } from '../../values/checks.js';
import { blamed, judged } from '../../values/comparing.js';
import { equals } from '../../values/equals.js';
import { type Ordering, checkOrdering, compare } from '../../values/ordering.js';
import { columnsOf } from './columns.js';
import type { Same, Store } from './store.js';

type Root = Tree<unknown, unknown>;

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

  get(root: Root, key: unknown, missing: unknown, method = 'get'): unknown {
    try {
      checkSought(key, this.rule, root.keys);
      return point.get(root, key, this.rule, missing);
    } catch (error) {
      throw blamed(method, error);
    }
  }

  put(root: Root, key: unknown, value: unknown, owner?: Owner, method = 'updated'): Root {
    try {
      if (root.size === 0) checkFirst(key, this.rule, root.keys);
      checkDistinct(key, this.rule, root.keys);
      return point.put(root, key, value, this.rule, owner);
    } catch (error) {
      throw blamed(method, error);
    }
  }

  remove(root: Root, key: unknown, owner?: Owner, method = 'removed'): Root {
    try {
      checkSought(key, this.rule, root.keys);
      return point.remove(root, key, this.rule, owner);
    } catch (error) {
      throw blamed(method, error);
    }
  }

  each(root: Root, visit: Visit<unknown, unknown>): boolean {
    return each(root, visit);
  }

  chunks(root: Root, reading: Reading): Chunks<unknown> {
    return chunks(root, reading, 0, 1);
  }

  chunksBack(root: Root, reading: Reading): Chunks<unknown> {
    return chunks(root, reading, root.size - 1, -1);
  }

  transform(root: Root, f: Transform<unknown, unknown, unknown>): Root {
    return algebra.transform(root, f);
  }

  combine(a: Root, b: Root, rules: Rules<unknown, unknown>, method = 'concat'): Root {
    try {
      return algebra.combine(a, b, rules, this.rule);
    } catch (error) {
      throw blamed(method, error);
    }
  }

  equal(a: Root, b: Root, sameValue: Same): boolean | undefined {
    return algebra.equal(a, b, equals, sameValue) || (this.rule === compare ? false : undefined);
  }

  end(root: Root, reading: Reading, last: boolean): unknown {
    const { leaf, slot } = point.select(root, last ? root.size - 1 : 0);
    return read(reading, leaf.keys[slot], leaf.items[slot]);
  }

  slice(root: Root, from: number, to: number): Root {
    return root.size ? algebra.slice(root, from, to) : root;
  }

  /** O(n) if the entries are in order already. */
  build(method: string, family: string, source: Iterable<unknown>): Root {
    const { rule } = this;
    const [given, values] = columnsOf(method, family, source);
    if (given.length === 0) return EMPTY;
    try {
      checkFirst(given[0], rule, given);
      if (given.every((key, i) => i === 0 || judged(rule, given[i - 1], key, given) < 0))
        return fromSorted(given, values ?? given.map(() => undefined));
      const keys = new Paged();
      for (const key of given) keys.push(key);
      const positions = positionsInOrder(method, keys, rule);
      const sorted = given.map((_, i) => given[positions[i]!]);
      // Large arrays are dear, so the distinct keys close up within theirs, and the values go into one that is done with.
      let count = 0;
      for (let i = 0; i < sorted.length; i++) {
        if (i === 0 || !tiesWithPrevious(sorted, i, rule)) sorted[count++] = sorted[i];
        given[count - 1] = values?.[positions[i]!];
      }
      sorted.length = given.length = count;
      return fromSorted(sorted, given);
    } catch (error) {
      throw blamed(method, error);
    }
  }
}

export const sortedStore = (method: string, ordering: Ordering<never> = compare): Store =>
  new SortedStore(checkOrdering(method, ordering) as Ordering<unknown>);
