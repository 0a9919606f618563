import { type Cell, HEAD, LENGTH, TAIL } from '../../core/cons.js';
import { type Layout, NONE } from './layout.js';

export type Cells = Cell<unknown>;

export const headOf = (cell: Cells): unknown => cell[HEAD];
export const tailOf = (cell: Cells): Cells => cell[TAIL];
export const lengthOf = (cell: Cells): number => cell[LENGTH];

const unlessEmpty = (cell: Cells): readonly Cells[] => (cell[LENGTH] ? [cell] : NONE);

export const CELLS: Layout<Cells, Cells> = {
  width: 1,
  top: unlessEmpty,
  children: (cell) => unlessEmpty(cell[TAIL]),
  parts: (cell) => [cell[HEAD]],
  size: lengthOf,
};
