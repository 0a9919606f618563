import type { Chunks } from '../../combinators/hooks.js';
import * as champ from '../../core/champ/operations.js';
import type { Owner } from '../../core/ownership.js';
import type { Reading } from '../../core/reading.js';
import type { Rules, Transform, Visit } from '../../core/rules.js';
import { refuse } from '../../values/checks.js';
import { Equivalence } from '../../values/equivalence.js';
import { BY_IDENTITY, UNKNOWN } from '../../values/protocol.js';
import type { Listing } from './listing.js';
import type { Same, Store } from './store.js';

type Root = champ.Trie<unknown, unknown>;

/** So few entries are added one by one sooner than built in bulk. */
const FEW = 16;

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

  chunks(root: Root, reading: Reading): Chunks<unknown> {
    return champ.chunks(root, reading);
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

  /**
   * Merging early pays where keys repeat, and is wasted where they do not, so it ends once they seem not to. A source of
   * unknown size may be far longer than its distinct keys, and so is never held whole.
   */
  merging(size: number): number | undefined {
    if (this.rule !== Equivalence.natural) return size > FEW ? 0 : undefined;
    return size === UNKNOWN ? Infinity : size > FEW ? size >> 3 : undefined;
  }

  /** A tree many times larger than the result is not worth its memory. */
  isBulky(root: Root, size: number): boolean {
    return size > FEW + (root[champ.SIZE] >> 4) && size < 64 * root[champ.SIZE] + 2 ** 20;
  }

  build({ keys, values }: Listing): Root {
    return champ.build(keys, values, this.rule);
  }
}

export const hashStore = (method: string, equivalence: Equivalence<never> = Equivalence.natural): Store =>
  new HashStore(checkEquivalence(method, equivalence));
