import * as champ from '../../core/champ/operations.js';
import type { Owner } from '../../core/ownership.js';
import type { Collector } from '../../core/rrb/collector.js';
import type { Rules, Transform, Visit } from '../../core/rules.js';
import { refuse } from '../../values/checks.js';
import { Equivalence } from '../../values/equivalence.js';
import { BY_IDENTITY } from '../../values/protocol.js';
import { TreeSeq } from '../tree-seq.js';
import type { Same, Store } from './store.js';

type Root = champ.Trie<unknown, unknown>;

/**
 * Single steps are as fast as a bulk build while the trie stays in the cache, and several times faster where keys repeat.
 * The keys of a map's entries seldom do, but a set is often made in order to drop repeats, so it keeps to steps for longer.
 */
const STEPWISE = { map: 1 << 11, set: 1 << 17 };

export function checkEquivalence(method: string, rule: Equivalence<never>): Equivalence<unknown> {
  const valid = typeof rule?.equals === 'function' && typeof rule.hash === 'function';
  return valid ? (rule as Equivalence<unknown>) : refuse(TypeError, method, 'an Equivalence', rule);
}

/** Identity fits keys of any type. Any other equivalence gives way to the default. */
export const loosened = (rule: Equivalence<unknown>): Equivalence<unknown> =>
  BY_IDENTITY in rule ? rule : Equivalence.natural;

export class HashStore implements Store<Root> {
  readonly empty: Root = champ.EMPTY;

  constructor(readonly rule: Equivalence<unknown>) {}

  loosened(): HashStore {
    return new HashStore(loosened(this.rule));
  }

  size(root: Root): number {
    return root[champ.SIZE];
  }

  get(root: Root, key: unknown, missing: unknown): unknown {
    return champ.get(root, key, this.rule, missing);
  }

  put(root: Root, key: unknown, value: unknown, owner?: Owner): Root {
    return champ.put(root, key, value, this.rule, owner);
  }

  remove(root: Root, key: unknown, owner?: Owner): Root {
    return champ.remove(root, key, this.rule, owner);
  }

  each(root: Root, visit: Visit<unknown, unknown>): boolean {
    return champ.each(root, visit);
  }

  iterate<A>(root: Root, project: (key: unknown, value: unknown) => A): IterableIterator<A> {
    return new champ.TrieIterator(root, project);
  }

  transform(root: Root, f: Transform<unknown, unknown, unknown>): Root {
    return champ.transform(root, f, this.rule);
  }

  combine(a: Root, b: Root, rules: Rules<unknown, unknown>): Root {
    return champ.combine(a, b, rules, this.rule);
  }

  equal(a: Root, b: Root, sameValue: Same): boolean | undefined {
    return this.rule === Equivalence.natural ? champ.equal(a, b, sameValue, this.rule) : undefined;
  }

  build(keys: Collector<unknown>, values: Collector<unknown>): Root {
    return champ.build(
      keys.size,
      (i) => keys.get(i),
      (i) => values.get(i),
      this.rule,
    );
  }

  /** Only a long array or vector is gathered. A lazy source may be far longer than its distinct keys. */
  stepwise(source: Iterable<unknown>, family: string): number {
    const size = Array.isArray(source) ? source.length : source instanceof TreeSeq ? source.size : 0;
    const count = family === 'map' ? STEPWISE.map : STEPWISE.set;
    return size > 3 * count ? count : Infinity;
  }
}

export const hashStore = (method: string, equivalence: Equivalence<never> = Equivalence.natural): Store =>
  new HashStore(checkEquivalence(method, equivalence));
