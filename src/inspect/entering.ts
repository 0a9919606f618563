/** Where a value leads: from a version, a field or an element into nodes. */
import { CELL, LazyList } from '../lazy/lazy-list.js';
import { refuse } from '../values/checks.js';
import { None } from '../values/option.js';
import { familyOf } from '../values/protocol.js';
import { ObjectPart, isOpaque } from './parts/objects.js';
import { type Handle, type Noun, POINTER, type Part } from './parts/part.js';
import { expectation, findStructure } from './structure.js';

const COLLECTION: Noun = ['collection', 'collections'];
const NOT_OBJECTS: readonly unknown[] = ['seq', 'set', 'map', 'view'];

/** `None` is an end, as `Nil` is. A collection that `findStructure` does not know has no nodes that can be read. */
const objectPartOf = (value: unknown): Part | undefined =>
  typeof value === 'object' && value && value !== None && !NOT_OBJECTS.includes(familyOf(value)) && !isOpaque(value)
    ? new ObjectPart(value)
    : undefined;

/** The object that stands for a value among the nodes. */
export const nodeOf = (value: object): object => (value instanceof LazyList ? value[CELL] : value);

/** The part that a field or an element points at, if it is more than a value. A list is its first cell. */
export function partOf(value: object): Part | undefined {
  const structure = findStructure(value);
  if (!structure) return objectPartOf(value);
  const { title, linear, roots } = structure;
  if (linear || roots.length === 0) return roots[0]?.part;
  return {
    node: value,
    noun: COLLECTION,
    sort: 'collection',
    size: undefined,
    contents: () => [],
    children: () => roots.map(({ part }) => part),
    face: () => ({ title, links: roots.map(({ link }) => link ?? { label: '', text: POINTER }) }),
  };
}

export function handleOf(method: string, value: unknown): Handle {
  if (value === null || value === None) return { title: String(value), linear: true, roots: [] };
  const structure = findStructure(value);
  if (structure) return structure;
  const part = objectPartOf(value);
  if (!part) return refuse(TypeError, method, expectation(value, 'a collection, an object, an array or null'), value);
  return { title: part.face().title || 'object', linear: true, roots: [{ part }] };
}
