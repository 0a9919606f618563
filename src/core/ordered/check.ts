import type { Equivalence } from '../../values/equivalence.js';
import { checkChamp } from '../champ/check.js';
import * as champ from '../champ/operations.js';
import { invariant } from '../invariant.js';
import { checkRrb } from '../rrb/check.js';
import * as rrb from '../rrb/operations.js';
import type { Table } from './table.js';

/** Throws unless the table, and each of its two tries, keeps every invariant. */
export function checkOrdered<K>({ byKey, inOrder }: Table<K, unknown>, equivalence: Equivalence<K>): void {
  checkChamp(byKey, equivalence);
  checkRrb(inOrder);
  invariant(byKey[champ.SIZE] === inOrder.size, 'both tries have the same size');
  let previous = -1;
  rrb.each(inOrder, (record) => {
    invariant(champ.get(byKey, record.key, equivalence, undefined) === record, 'both tries hold the same records');
    invariant(record.stamp > previous, 'stamps ascend strictly');
    previous = record.stamp;
  });
}
