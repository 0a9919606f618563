import { collidingEntries } from '../../core/champ/collision.js';
import {
  CHILD_MAP,
  ENTRY_MAP,
  HEADER,
  asTrie,
  childAt,
  childSlot,
  entriesEnd,
  entrySlot,
  isCollision,
} from '../../core/champ/node.js';
import * as champ from '../../core/champ/operations.js';
import type { Equivalence } from '../../values/equivalence.js';
import { keyFor } from '../matching.js';
import { type Layout, NONE, type Width } from './layout.js';

export type Trie<V = unknown> = champ.Trie<unknown, V>;

export { build, each, get, put, remove } from '../../core/champ/operations.js';

export const sizeOf = (trie: Trie): number => trie[champ.SIZE];

/** The trie's own key for one that it has. A look-up gives only the value, so this notes what the rule finds equal. */
export function heldKey(trie: Trie, key: unknown, rule: Equivalence<unknown>): unknown {
  let held = key;
  function equals(a: unknown, b: unknown): boolean {
    const isEqual = rule.equals(a, b);
    if (isEqual) held = Object.is(a, key) ? b : a;
    return isEqual;
  }
  champ.get(trie, key, { ...rule, equals }, undefined);
  return held;
}

/** All the entries under a node. A set may have values left from a map, which are no part of it. */
export function partsOf(trie: Trie, width: Width, parts: unknown[] = []): unknown[] {
  if (isCollision(trie)) {
    for (const entry of collidingEntries(trie)) parts.push(...entry.slice(0, width));
    return parts;
  }
  const end = entriesEnd(trie);
  for (let slot = HEADER; slot < end; slot += width === 1 ? 2 : 1) parts.push(trie[slot]);
  for (let slot = trie.length - 1; slot >= end; slot--) partsOf(childAt(trie, slot), width, parts);
  return parts;
}

/** A copy of a trie whose values are positions, with the values that are at those positions. */
export function filled<V>(template: Trie<number>, values: readonly V[], rule: Equivalence<unknown>): Trie<V> {
  if (isCollision(template)) return champ.transform(template, (_, i) => values[i]!, rule);
  const node = template.slice();
  const end = entriesEnd(template);
  for (let slot = HEADER + 1; slot < end; slot += 2) node[slot] = values[node[slot] as number];
  for (let slot = end; slot < node.length; slot++) node[slot] = filled(childAt(template, slot), values, rule);
  return asTrie(node);
}

const layout = (width: Width): Layout<Trie, Trie> => ({
  width,
  top: (trie) => [trie],
  children: (node) => (isCollision(node) ? NONE : (node.slice(entriesEnd(node)) as Trie[])),
  parts: (node) =>
    isCollision(node)
      ? partsOf(node, width)
      : node.slice(HEADER, entriesEnd(node)).filter((_, i) => width === 2 || i % 2 === 0),
  size: sizeOf,
});

export const TRIES = { 1: layout(1), 2: layout(2) };

/** The entries of each trie that the other has no identical one for. It skips shared nodes, and hashes nothing. */
export function difference(before: Trie, after: Trie, width: Width): [gone: unknown[], come: unknown[]] {
  const [gone, come]: [unknown[], unknown[]] = [[], []];
  const identical = (xs: unknown[], i: number, ys: unknown[], j: number): boolean =>
    Object.is(xs[i], ys[j]) && (width === 1 || Object.is(xs[i + 1], ys[j + 1]));

  function at(node: Trie, bit: number): unknown[] {
    if (node[CHILD_MAP] & bit) return partsOf(childAt(node, childSlot(node, bit)), width);
    return node[ENTRY_MAP] & bit ? node.slice(entrySlot(node, bit), entrySlot(node, bit) + width) : [];
  }

  /** An entry that has only moved up or down a level is on both sides. */
  function note(xs: unknown[], ys: unknown[]): void {
    const positions = new Map<unknown, number>();
    const kept = new Set<number>();
    for (let i = 0; i < xs.length && ys.length > 0; i += width) positions.set(keyFor(xs[i]), i);
    for (let j = 0; j < ys.length; j += width) {
      const i = positions.get(keyFor(ys[j]));
      if (i !== undefined && identical(xs, i, ys, j)) kept.add(i);
      else come.push(...ys.slice(j, j + width));
    }
    for (let i = 0; i < xs.length; i += width) if (!kept.has(i)) gone.push(...xs.slice(i, i + width));
  }

  function walk(a: Trie, b: Trie): void {
    if (isCollision(a) || isCollision(b)) return note(partsOf(a, width), partsOf(b, width));
    // Related nodes mostly have the same positions, and then their children are compared slot by slot.
    const inStep = a[CHILD_MAP] === b[CHILD_MAP] && a[ENTRY_MAP] === b[ENTRY_MAP];
    for (let slot = inStep ? entriesEnd(a) : a.length; slot < a.length; slot++)
      if (a[slot] !== b[slot]) walk(childAt(a, slot), childAt(b, slot));
    for (let bits = a[ENTRY_MAP] | b[ENTRY_MAP] | (inStep ? 0 : a[CHILD_MAP] | b[CHILD_MAP]); bits; bits &= bits - 1) {
      const bit = bits & -bits;
      if (a[CHILD_MAP] & b[CHILD_MAP] & bit) {
        const [x, y] = [childAt(a, childSlot(a, bit)), childAt(b, childSlot(b, bit))];
        if (x !== y) walk(x, y);
      } else if (!(a[ENTRY_MAP] & b[ENTRY_MAP] & bit && identical(a, entrySlot(a, bit), b, entrySlot(b, bit)))) {
        note(at(a, bit), at(b, bit));
      }
    }
  }

  if (before !== after) walk(before, after);
  return [gone, come];
}
