/**
 * An ordered table that is still a listing. Most results of `groupBy` and its relatives are only read, and a listing
 * answers that faster than the tries would. They are built, once and in bulk, when something first asks for them.
 *
 * To all other code it is a `Table`, also to a comparer that goes by prototypes and enumerable properties.
 */
import * as champ from '../../core/champ/operations.js';
import { EMPTY, Stamped, Table } from '../../core/ordered/table.js';
import * as rrb from '../../core/rrb/operations.js';
import { Equivalence } from '../../values/equivalence.js';
import type { Listing } from './listing.js';

const LISTING = Symbol('listing');

export type Deferred = Table<unknown, unknown> & { readonly [LISTING]?: Listing };

/** Kept outside, so that freezing a table does not matter. */
const tries = new WeakMap<Deferred, Table<unknown, unknown>>();

function built(table: Deferred): Table<unknown, unknown> {
  let result = tries.get(table);
  if (result) return result;
  const { values } = table[LISTING]!;
  const keys = table[LISTING]!.keys.toArray();
  const records = keys.map((key, stamp) => new Stamped(key, values?.get(stamp), stamp));
  tries.set(table, (result = new Table(champ.build(keys, records, Equivalence.natural), rrb.fromArray(records))));
  // A frozen table holds on to its listing, which does no harm.
  Reflect.set(table, LISTING, undefined);
  return result;
}

const [BY_KEY, IN_ORDER] = (['byKey', 'inOrder'] as const).map((name) => ({
  enumerable: true,
  get(this: Deferred) {
    return built(this)[name];
  },
}));

/** O(1). The keys must be distinct under the natural equivalence. */
export function deferred(listing: Listing): Deferred {
  if (listing.keys.length === 0) return EMPTY;
  const table = Object.create(Table.prototype) as Deferred;
  Object.defineProperty(table, 'byKey', BY_KEY!);
  Object.defineProperty(table, 'inOrder', IN_ORDER!);
  return Object.defineProperty(table, LISTING, { value: listing, writable: true });
}

/** The listing that still answers for a table, if one does. */
export const listingIn = (table: Deferred): Listing | undefined => table[LISTING];
