import { type Chunks, each } from '../../combinators/hooks.js';
import * as champ from '../../core/champ/operations.js';
import type { Owner } from '../../core/ownership.js';
import type { Reading } from '../../core/reading.js';
import type { Rules, Transform, Visit } from '../../core/rules.js';
import { refuse } from '../../values/checks.js';
import { Equivalence } from '../../values/equivalence.js';
import { BY_IDENTITY, UNKNOWN } from '../../values/protocol.js';
import { columnsOf, heldSize } from './columns.js';
import { merged } from './listing.js';
import type { Entry, Same, Store } from './store.js';

type Root = champ.Trie<unknown, unknown>;

/** So few entries are added one by one sooner than built in bulk. */
const FEW = 16;

/**
 * Merging equal keys before the build pays where they repeat, and is wasted where they do not. If each comes several
 * times, then by the birthday paradox a few √n of them are enough to show it.
 */
function seemsToRepeat(family: string, source: Iterable<unknown>, size: number): boolean {
  const sample = new Set();
  const wanted = 4 * Math.sqrt(size);
  let count = 0;
  each(source, (element) => {
    sample.add(family === 'map' ? (element as Entry | undefined)?.[0] : element);
    return ++count >= wanted;
  });
  return count - sample.size > 4;
}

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

  /** A lazy source may be far longer than its distinct keys, and so is never held whole. */
  build(method: string, family: string, source: Iterable<unknown>): Root | undefined {
    const { rule } = this;
    const size = heldSize(source);
    if (rule === Equivalence.natural && (size === UNKNOWN || (size > FEW && seemsToRepeat(family, source, size)))) {
      const { keys, values } = merged(method, family, source);
      return champ.build(keys.toArray(), values?.toArray(), rule);
    }
    return size > FEW ? champ.build(...columnsOf(method, family, source), rule) : undefined;
  }

  /** A tree many times larger than the result is not worth its memory. */
  isBulky(root: Root, size: number): boolean {
    return size > FEW + (root[champ.SIZE] >> 4) && size < 64 * root[champ.SIZE] + 2 ** 20;
  }
}

export const hashStore = (method: string, equivalence: Equivalence<never> = Equivalence.natural): Store =>
  new HashStore(checkEquivalence(method, equivalence));
