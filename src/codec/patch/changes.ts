/** Checks the form of a patch, and turns one around. */
import { checkWhole, expected, located } from '../faults.js';
import type { Change, Patch } from '../types.js';
import { MOST_DEPTH, isObject } from './likeness.js';

const checkArray = (what: string, value: unknown): unknown[] => (Array.isArray(value) ? value : expected(what, value));

function checkChange(given: unknown): Change {
  if (!isObject(given)) return expected('a change', given);
  const { op, path, index, size, removed, added } = given as Record<string, unknown>;
  const needs = (...names: string[]): void =>
    names.forEach((name) => Object.hasOwn(given, name) || expected(`a change with the property ${name}`, given));
  const { length } = checkArray('an array as the path', path);
  checkWhole('a number of steps in the path', length, op === 'add' || op === 'remove' ? 1 : 0, MOST_DEPTH);
  if (index !== undefined || op === 'splice') checkWhole('an index', index, 0, 2 ** 32);
  if (size !== undefined) checkWhole('a size', size, 0, 2 ** 32);
  if (op === 'replace') needs('before', 'after');
  else if (op === 'add' || op === 'remove') needs('value');
  else if (op === 'splice')
    for (const elements of [removed, added]) checkArray('arrays as removed and added', elements);
  else expected('"add", "remove", "replace" or "splice" as the op', op);
  return given as Change;
}

export function checkPatch(method: string, patch: unknown): Change[] {
  const changes: Change[] = [];
  try {
    for (const change of checkArray('an array of changes', patch)) changes.push(checkChange(change));
    return changes;
  } catch (error) {
    throw located(method, Array.isArray(patch) ? `patch[${changes.length}]` : 'patch', error);
  }
}

function opposite(change: Change): Change {
  if (change.op === 'replace') return { ...change, before: change.after, after: change.before };
  if (change.op !== 'splice') return { ...change, op: change.op === 'add' ? 'remove' : 'add' };
  const { removed, added, size } = change;
  return {
    ...change,
    removed: added,
    added: removed,
    ...(size !== undefined && { size: size + added.length - removed.length }),
  };
}

export const reversed = (patch: Patch): Change[] => checkPatch('inverted', patch).reverse().map(opposite);
