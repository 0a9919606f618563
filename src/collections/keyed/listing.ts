import { HOLDS, drive, fold } from '../../combinators/folds/fold.js';
import { type Chunks, holdable, identity } from '../../combinators/hooks.js';
import { KeyIndex } from '../../combinators/key-index.js';
import { Paged } from '../../combinators/paged.js';
import { type Reading, inChunks, read } from '../../core/reading.js';
import { ABSENT, type Transform, type Visit } from '../../core/rules.js';
import { isPair } from '../../values/checks.js';
import { show } from '../../values/show.js';
import type { Entry } from './store.js';

/** The number of a key, or -1. */
type Find = (key: unknown) => number;

/**
 * Entries in two columns, in the order that they came. Every bulk build starts from one. If its keys are distinct, it
 * can also answer for an ordered map until that is first updated.
 */
export class Listing {
  constructor(
    readonly keys: Paged<unknown>,
    /** A set has none. */
    readonly values: Paged<unknown> | undefined,
    /** A function, so that the table behind it is out of the reach of freezing. */
    private readonly find: Find = finderOf(keys),
  ) {}

  get(key: unknown, missing: unknown): unknown {
    const number = this.find(key);
    return number < 0 ? missing : this.values?.get(number);
  }

  each(visit: Visit<unknown, unknown>): boolean {
    const { keys, values } = this;
    for (let i = 0; i < keys.length; i++) if (visit(keys.get(i), values?.get(i)) === true) return true;
    return false;
  }

  chunks(reading: Reading, backwards: boolean): Chunks<unknown> {
    const { keys, values } = this;
    return inChunks(keys.length, (chunk, before) => {
      for (let i = 0; i < chunk.length; i++) {
        const number = backwards ? keys.length - 1 - before - i : before + i;
        chunk[i] = read(reading, keys.get(number), values?.get(number));
      }
    });
  }

  /** Maps and filters at once. Until an entry is left out, the result shares the keys and their table. */
  transform(f: Transform<unknown, unknown, unknown>): Listing {
    const { keys, values } = this;
    const results = new Paged();
    let kept: Paged<unknown> | undefined;
    let same = true;
    for (let i = 0; i < keys.length; i++) {
      const before = values?.get(i);
      const value = f(keys.get(i), before);
      same &&= Object.is(value, before);
      if (value !== ABSENT) {
        kept?.push(keys.get(i));
        results.push(value);
      } else kept ??= results.map((_, number) => keys.get(number));
    }
    return same ? this : kept ? new Listing(kept, results) : new Listing(keys, results, this.find);
  }
}

/** Numbers the keys when it is first asked for one. */
function finderOf(keys: Paged<unknown>): Find {
  let index: KeyIndex<unknown> | undefined;
  return (key) => {
    if (!index) {
      const filled = new KeyIndex();
      for (let i = 0; i < keys.length; i++) filled.add(keys.get(i));
      index = filled;
    }
    return index.find(key);
  };
}

/** An element of a map, unless it is no pair. */
export function asEntry(method: string, element: unknown): Entry {
  if (isPair(element)) return element;
  const hint = /^(map|flatMap|collect)$/.test(method) ? `; for other results, use entries().${method}` : '';
  throw new TypeError(`${method}: expected a [key, value] pair, got ${show(element)}${hint}`);
}

/**
 * Reads the elements of a set or map. It merges equal keys, so that the first stays with the last value, until it has
 * `mostMerged` distinct ones. After that it takes them as they come.
 */
export function listingOf(method: string, family: string, source: Iterable<unknown>, mostMerged: number): Listing {
  const index = new KeyIndex();
  const { keys } = index;
  const values = family === 'map' ? new Paged() : undefined;
  const step = (chunk: readonly unknown[]): void => {
    for (let i = 0; i < chunk.length; i++) {
      const element = chunk[i];
      const key = values ? asEntry(method, element)[0] : element;
      let number = keys.length;
      if (number < mostMerged) number = index.add(key);
      else keys.set(number, key);
      values?.set(number, (element as Entry)[1]);
    }
  };
  const listing = new Listing(keys, values, (key) => index.find(key));
  return drive(
    holdable(method, source),
    fold(method, HOLDS, () => listing, step, identity),
  );
}
