/**
 * Insertion order over the two tries. Each entry is one record that both of them hold: the CHAMP trie finds it by key,
 * and the RRB tree has it in order.
 *
 * Invariants:
 * - The two hold exactly the same records.
 * - Stamps ascend strictly along the tree, so a record's position is found from its stamp, by bisection.
 *
 * A removed entry leaves no gap behind. So memory follows the size, and no version is ever due for a compaction that
 * each branch from it would pay for again.
 */
import type { Equivalence } from '../../values/equivalence.js';
import * as champ from '../champ/operations.js';
import { type Owner, newOwner } from '../ownership.js';
import * as rrb from '../rrb/operations.js';
import { ABSENT, DIFFERENCE, INTERSECTION, type Transform } from '../rules.js';

// These are classes, and not literals, for the reason given at `Branch`. A tenured record would keep its value alive too.
export class Stamped<K, V> {
  constructor(
    readonly key: K,
    readonly value: V,
    readonly stamp: number,
  ) {}
}

export class Table<K, V> {
  constructor(
    readonly byKey: champ.Trie<K, Stamped<K, V>>,
    readonly inOrder: rrb.Rrb<Stamped<K, V>>,
  ) {}
}

export const EMPTY: Table<never, never> = new Table(champ.EMPTY, rrb.EMPTY);

/** O(log n). */
export function get<K, V, M>(table: Table<K, V>, key: K, equivalence: Equivalence<K>, missing: M): V | M {
  const found = champ.get(table.byKey, key, equivalence, undefined);
  return found ? found.value : missing;
}

/** Stamps rise by at least one a step, which bounds the search: with no removals in between, it takes no step at all. */
function positionOf({ inOrder }: Table<unknown, unknown>, stamp: number): number {
  const last = inOrder.size - 1;
  let low = Math.max(0, last - (rrb.get(inOrder, last).stamp - stamp));
  let high = Math.min(last, stamp - rrb.get(inOrder, 0).stamp);
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rrb.get(inOrder, middle).stamp < stamp) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** O(log n). A new key goes last, and a known key keeps its place. */
export function put<K, V>(
  table: Table<K, V>,
  key: K,
  value: V,
  equivalence: Equivalence<K>,
  owner?: Owner,
): Table<K, V> {
  const { byKey, inOrder } = table;
  const found = champ.get(byKey, key, equivalence, undefined);
  if (found && Object.is(found.value, value)) return table;
  const record = found
    ? new Stamped(found.key, value, found.stamp)
    : new Stamped(key, value, inOrder.size && rrb.get(inOrder, inOrder.size - 1).stamp + 1);
  return new Table(
    champ.put(byKey, key, record, equivalence, owner),
    found ? rrb.update(inOrder, positionOf(table, found.stamp), record, owner) : rrb.append(inOrder, record),
  );
}

/** O(log n). */
export function remove<K, V>(table: Table<K, V>, key: K, equivalence: Equivalence<K>, owner?: Owner): Table<K, V> {
  const found = champ.get(table.byKey, key, equivalence, undefined);
  if (!found) return table;
  if (table.inOrder.size === 1) return EMPTY;
  const position = positionOf(table, found.stamp);
  return new Table(
    champ.remove(table.byKey, key, equivalence, owner),
    rrb.splice(table.inOrder, position, position + 1, rrb.EMPTY),
  );
}

/** O(n). Maps and filters at once, in insertion order. */
export function transform<K, V, W>(
  table: Table<K, V>,
  f: Transform<K, V, W>,
  equivalence: Equivalence<K>,
): Table<K, W> {
  const owner = newOwner();
  const records: Stamped<K, unknown>[] = [];
  let byKey: Table<K, unknown>['byKey'] = table.byKey;
  rrb.each(table.inOrder, (record) => {
    const { key, stamp } = record;
    const value = f(key, record.value);
    if (value === ABSENT) byKey = champ.remove(byKey, key, equivalence, owner);
    else if (Object.is(value, record.value)) records.push(record);
    else byKey = champ.put(byKey, key, (records[records.length] = new Stamped(key, value, stamp)), equivalence, owner);
  });
  return (
    byKey === table.byKey ? table : records.length === 0 ? EMPTY : new Table(byKey, rrb.fromArray(records))
  ) as Table<K, W>;
}

/**
 * The part of a table that another does not share, found node by node: O(d log n) for two versions with d differences.
 * If that is most of the table, it gives the whole instead, which saves putting the records back in order.
 */
export function unshared<K, V>(table: Table<K, V>, other: Table<K, V>, equivalence: Equivalence<K>): Table<K, V> {
  const half = table.inOrder.size / 2;
  if (other.inOrder.size < half) return table;
  const both = (record: Stamped<K, V>, theirs: Stamped<K, V>) => (record === theirs ? ABSENT : record);
  const byKey = champ.combine(table.byKey, other.byKey, { ...DIFFERENCE, both }, equivalence);
  return byKey[champ.SIZE] < half ? tableOver(byKey) : table;
}

/** O(m log n). The part of a table whose keys another has too. */
export const common = <K, V>(table: Table<K, V>, other: Table<K, V>, equivalence: Equivalence<K>): Table<K, V> =>
  tableOver(champ.combine<K, Stamped<K, V>>(table.byKey, other.byKey, INTERSECTION, equivalence));

function tableOver<K, V>(byKey: Table<K, V>['byKey']): Table<K, V> {
  const records: Stamped<K, V>[] = [];
  champ.each(byKey, (_, record) => records.push(record));
  return new Table(byKey, rrb.fromArray(records.sort((a, b) => a.stamp - b.stamp)));
}
