/** The platform's `Map` and `Set`. */
import { ABSENT } from '../../core/rules.js';
import { Equivalence } from '../../values/equivalence.js';
import { fault, show } from '../faults.js';
import { bulkOf } from '../limits.js';
import type { Width } from '../structures/layout.js';
import { elementAt, sequenceOf, splice, toArray } from '../structures/rrb.js';
import { checkNoProperties } from './atoms.js';
import { type Indexer, compareEntries, entriesOf, keyedDraft, planWhole } from './keyed.js';
import type { Kind } from './kind.js';
import { indexIn } from './ordered.js';

type Native = Map<unknown, unknown> | Set<unknown>;

const indexer: Indexer = (keys) => {
  const positions = new Map(keys.map((key, i) => [key, i]));
  return (key) => positions.get(key) ?? ABSENT;
};

function nativeKind(name: string, width: Width): Kind<Native> {
  function partsOf(native: Native): unknown[] {
    const parts: unknown[] = [];
    native.forEach((value, key) => (width === 2 ? parts.push(key, value) : parts.push(key)));
    return parts;
  }
  const empty = (): Native => (width === 2 ? new Map() : new Set());
  const put = (native: Native, key: unknown, value: unknown): Native =>
    native instanceof Map ? native.set(key, value) : native.add(key);

  return {
    name,
    width,
    count: (native) => native.size,
    entries: (native) => native,
    write: (native) => (checkNoProperties(native), planWhole(partsOf(native), width)),
    foresee: ({ parts }, meter) => meter.spendOnKeys(parts, width, Equivalence.identity),

    reader:
      ({ keys }, { meter }) =>
      ({ parts }) => {
        const entries = entriesOf(parts, width, keys);
        const native = empty();
        entries.keys.forEach((key, i) => {
          meter.spend(bulkOf(key));
          if (put(native, key, entries.values[i]).size === i) fault(`the key ${show(key)} is there twice`);
        });
        return native;
      },

    compare: (before, after, report) =>
      compareEntries([{ gone: partsOf(before), come: partsOf(after), at: [0, 0] }], width, indexer, report),

    open(native, meter) {
      const values = new Map(native.entries());
      let order = sequenceOf([...values.keys()]);
      return keyedDraft(
        { width },
        {
          get: (key) => (values.has(key) ? values.get(key) : ABSENT),
          set: (key, value) => void values.set(key, value),
          keys: () => values.keys(),
          order: { size: () => order.size, keyAt: (index) => elementAt(order, index) },
          add(key, value, index) {
            values.set(key, value);
            order = splice(order, index, 0, [key]);
          },
          remove(key, index) {
            values.delete(key);
            order = splice(order, index ?? indexIn(order, key, meter.equivalence(Equivalence.identity)), 1, []);
          },
          close: () => toArray(order).reduce((result: Native, key) => put(result, key, values.get(key)), empty()),
        },
      );
    },
  };
}

export const MAP = nativeKind('Map', 2);
export const SET = nativeKind('Set', 1);
