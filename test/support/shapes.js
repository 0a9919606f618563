/** Results as plain data that tells the kind, so that one comparison checks both kind and contents. */
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { KEYED, KINDS, SEQS, isHashed, isMap, isSorted, kindOf } from './kinds.js';
import { checkStructure } from './structure.js';

const text = (value) => JSON.stringify(value) ?? 'undefined';
const rank = (value) => (value === undefined ? 4 : value === null ? 3 : Array.isArray(value) ? 2 : 1);

/** The natural order, for numbers, tuples of them, `null` and `undefined`. */
export function order(a, b) {
  if (rank(a) !== rank(b) || rank(a) > 2) return rank(a) - rank(b);
  if (!Array.isArray(a)) return a - b;
  return a.map((x, i) => (i < b.length ? order(x, b[i]) : 0)).find(Boolean) ?? a.length - b.length;
}

/** Hash order is unspecified, so those elements are put in an arbitrary fixed one. */
const tagged = (kind, elements) => ({
  [kind]: isHashed(kind) ? elements.toSorted((a, b) => (text(a) < text(b) ? -1 : 1)) : elements,
});

/** What a collection of a kind holds once it has been given these elements. */
export function held(kind, elements) {
  if (!KEYED.includes(kind)) return elements;
  const keyOf = isMap(kind) ? (entry) => entry[0] : (element) => element;
  const distinct = [...new Map(elements.map((element) => [text(keyOf(element)), element])).values()];
  return isSorted(kind) ? distinct.sort((a, b) => order(keyOf(a), keyOf(b))) : distinct;
}

/** The shape that is expected of a collection of a kind. */
export const shape = (kind, elements) => tagged(kind, held(kind, elements));
export const some = (value) => ({ Some: [value] });
export const none = { None: [] };
export const firstOf = (elements) => (elements.length ? some(elements[0]) : none);

/** The shape of a real result. Every collection in it must pass its invariant checker. */
export function shapeOf(value) {
  const kind = kindOf(value);
  if (KINDS.includes(kind) || kind === 'Some' || kind === 'None') {
    checkStructure(value);
    return tagged(kind, Array.from(value, shapeOf));
  }
  if (Array.isArray(value)) return value.map(shapeOf);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, shapeOf(field)]));
}

/** The design's rules for the kind of a result. */
export function resultsOf(kind) {
  const same = (elements) => shape(kind === 'Range' ? 'Vector' : kind, elements);
  const vector = (elements) => shape('Vector', elements);
  const piece = kind === 'View' ? vector : same;
  const part = (elements) => shape(kind, elements);
  return {
    same,
    part,
    piece,
    stretch: kind === 'View' ? vector : part,
    reshaped: isMap(kind) ? vector : same,
    reshapedPiece: isMap(kind) ? vector : piece,
    pieces: (pieces) => (SEQS.includes(kind) ? same : vector)(pieces.map(piece)),
  };
}

/** What a function gives, or the name of what it throws. */
export function outcome(run) {
  try {
    return run();
  } catch (error) {
    return { throws: error.name };
  }
}

/** A strict deep comparison that says, if it fails, what was being tried. */
export function agree(actual, expected, context) {
  try {
    assert.deepEqual(actual, expected);
  } catch (error) {
    error.message = `${inspect(context, { depth: 4, breakLength: 120 })}\n${error.message}`;
    throw error;
  }
}
