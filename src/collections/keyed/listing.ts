import type { Chunks } from '../../combinators/hooks.js';
import { KeyIndex } from '../../combinators/key-index.js';
import { Paged } from '../../combinators/paged.js';
import { type Reading, inChunks, read } from '../../core/reading.js';
import { ABSENT, type Transform, type Visit } from '../../core/rules.js';
import { asEntry, readChunks } from './columns.js';
import type { Entry } from './store.js';

/** The number of a key, or -1. */
type Find = (key: unknown) => number;

/**
 * Entries in two columns, in the order that they came. The keys are distinct, and a scratch table finds them.
 * It can answer for an ordered set or map until that is first updated.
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

/** Reads the elements of a set or map, and merges equal keys as they come: the first stays, with the last value. */
export function merged(method: string, family: string, source: Iterable<unknown>): Listing {
  const index = new KeyIndex();
  const values = family === 'map' ? new Paged() : undefined;
  readChunks(method, source, (chunk) => {
    for (let i = 0; i < chunk.length; i++) {
      if (values) values.set(index.add(asEntry(method, chunk[i])[0]), (chunk[i] as Entry)[1]);
      else index.add(chunk[i]);
    }
  });
  return new Listing(index.keys, values, (key) => index.find(key));
}
