/**
 * Holds a pattern against a value. A pattern is an array, a plain object, a `RegExp`, a node made by one of the pattern
 * functions, or else a literal. Patterns are mostly written in place and used once, so they are not compiled.
 */
import { refuse } from '../values/checks.js';
import { equals } from '../values/equals.js';
import { typed } from '../values/kinds.js';
import { familyOf, isInstance, isOneShot, isPlainObject, isValueObject } from '../values/protocol.js';
import { type Sequence, cannotHaveSize, dropped, isSequence, splitRight } from './sequences.js';

/** The names that have been bound so far. A match that fails may leave some behind. */
export type Bindings = Record<string, unknown>;

type Test = (value: unknown, bound: Bindings) => boolean;

// Registered, so that a pattern from another copy of the library is a pattern too.
const TEST = Symbol.for('perennial.pattern');
const REST = Symbol.for('perennial.rest');

class PatternNode {
  declare readonly [TEST]: Test;
  declare readonly [REST]: Test | undefined;

  constructor(test: Test, rest?: Test) {
    this[TEST] = test;
    this[REST] = rest;
  }
}

/** A pattern that runs a function. Its type is whichever shape the caller declares. */
export const node = <Shape>(test: Test): Shape => typed(new PatternNode(test));

const misplaced = (value: unknown): never =>
  refuse(TypeError, 'rest', 'to stand once, directly in a sequence pattern', value);

/** A pattern that a sequence pattern runs on the elements that are left over. */
export const restNode = <Shape>(test: Test): Shape => typed(new PatternNode(misplaced, test));

export const anything: Test = () => true;

const restOf = (pattern: unknown): Test | undefined => (pattern as Partial<PatternNode> | undefined)?.[REST];

export const hasRest = (patterns: readonly unknown[]): boolean => patterns.some(restOf);

export function matches(pattern: unknown, value: unknown, bound: Bindings): boolean {
  if (typeof pattern === 'function') refuse(TypeError, 'match', 'a pattern (for a function, use is or when)', pattern);
  if (typeof pattern !== 'object' || pattern === null) return equals(pattern, value);
  const test = (pattern as Partial<PatternNode>)[TEST];
  if (test) return test(value, bound);
  if (Array.isArray(pattern)) return isSequence(value) && matchesSequence(pattern, value, bound);
  if (isPlainObject(pattern) && !isValueObject(pattern)) return matchesFields(pattern, value, bound);
  return isInstance(pattern, RegExp) ? groupsOf(pattern, value) !== undefined : equals(pattern, value);
}

const ABSENT = Symbol();

/** An empty collection has getters such as `head`, but no such fields. */
function fieldOf(record: Record<PropertyKey, unknown>, key: PropertyKey): unknown {
  try {
    return key in record ? record[key] : ABSENT;
  } catch (error) {
    const lacking = familyOf(record) && (error as Error | undefined)?.name === 'NoSuchElementError';
    if (lacking && (isOneShot(record) || record.isEmpty)) return ABSENT;
    throw error;
  }
}

function matchesFields(patterns: Record<PropertyKey, unknown>, value: unknown, bound: Bindings): boolean {
  if (Object(value) !== value) return false;
  const record = value as Record<PropertyKey, unknown>;
  for (const key of Reflect.ownKeys(patterns)) {
    const field = fieldOf(record, key);
    if (field === ABSENT || !matches(patterns[key], field, bound)) return false;
  }
  return true;
}

export function matchesSequence(patterns: readonly unknown[], sequence: Sequence, bound: Bindings): boolean {
  const at = patterns.findIndex(restOf);
  if (at < 0) return !cannotHaveSize(sequence, patterns.length) && matchesFront(patterns, sequence, bound, true);
  const rest = restOf(patterns[at])!;
  const after = patterns.slice(at + 1);
  if (hasRest(after)) misplaced(sequence);
  if (at > 0 && !matchesFront(patterns.slice(0, at), sequence, bound, false)) return false;
  if (after.length === 0) return rest === anything || rest(dropped(sequence, at), bound);
  const [middle, end] = splitRight(dropped(sequence, at), after.length);
  return matchesFront(after, end, bound, true) && rest(middle, bound);
}

/** Pulls no element after one that fails, and one beyond the patterns only if it has to see the end. */
function matchesFront(patterns: readonly unknown[], sequence: Sequence, bound: Bindings, toEnd: boolean): boolean {
  let index = 0;
  for (const element of sequence) {
    if (index === patterns.length || !matches(patterns[index], element, bound)) return false;
    if (++index === patterns.length && !toEnd) return true;
  }
  return index === patterns.length;
}

/** The groups, if the value is a string that matches from end to end. `^` and `$` would not do: the `m` flag moves them. */
export function groupsOf({ source, flags }: RegExp, value: unknown): unknown[] | undefined {
  if (typeof value !== 'string') return undefined;
  return new RegExp(`(?:${source})(?![\\s\\S])`, `${flags.replace(/[gy]/g, '')}y`).exec(value)?.slice(1);
}
