/** Saves, sends and compares values, with their sharing intact. */
import '../wiring.js';

import { Catalog } from './catalog.js';
import { Decoder } from './document/decode.js';
import { Encoder } from './document/encode.js';
import { checkOptions } from './options.js';
import { Patcher } from './patch/apply.js';
import { checkPatch, reversed } from './patch/changes.js';
import { Differ } from './patch/diff.js';
import type { CodecOptions, Encoded, Patch } from './types.js';

export type { Change, ClassCodec, CodecOptions, Encoded, Patch } from './types.js';

/**
 * O(n) in the memory that the value takes, so what versions share is written once. Gives plain data that survives
 * `JSON.stringify` and `structuredClone`. What cannot be encoded gets a `TypeError` with the path to it.
 *
 * @example
 * encode(Vector.of(1, 2)).nodes // [[0, 1, 2]]
 * encode({ onClick() {} }) // throws TypeError: encode: at value.onClick: a function cannot be encoded
 */
export function encode(value: unknown, options?: CodecOptions): Encoded {
  options = checkOptions('encode', options);
  return new Encoder(new Catalog('encode', options), options).document(value);
}

/**
 * O(n) in the document. Gives back the value that was encoded, with the same kinds and sharing. The data need not be
 * trusted: damage gets an error that says where. Nothing checks that the value is an `A`.
 *
 * @example
 * decode(JSON.parse(JSON.stringify(encode(HashMap.of(['a', Some(1n)]))))) // HashMap("a" -> Some(1n))
 */
export function decode<A = unknown>(data: unknown, options?: CodecOptions): A {
  options = checkOptions('decode', options);
  return new Decoder(new Catalog('decode', options), options).value(data) as A;
}

/**
 * O(d log n) for related versions with d differences, and O(n log n) at most. The changes that lead from one value to
 * another, as a patch that can be read, encoded, applied and inverted.
 *
 * @example
 * diff({ xs: Vector.of(1, 2) }, { xs: Vector.of(1, 3) }) // [{op: "replace", path: ["xs", 1], before: 2, after: 3}]
 */
export function diff(before: unknown, after: unknown, options?: CodecOptions): Patch {
  return new Differ(new Catalog('diff', checkOptions('diff', options))).patch(before, after);
}

/**
 * O(d log n) for d changes in persistent collections; an array or object is copied once for each run of changes
 * under it. The value with a patch applied. A patch that does not fit gets a `TypeError` that says where, and the
 * value is never changed.
 *
 * @example
 * patched(Vector.of(1, 2), diff(Vector.of(1, 2), Vector.of(0, 1, 2))) // Vector(0, 1, 2)
 * patched(Vector.of(7), diff(Vector.of(1), Vector.of(2))) // throws TypeError: patched: at value[0] (patch[0]): expected 1, found 7
 */
export function patched<A>(value: A, patch: Patch, options?: CodecOptions): A {
  options = checkOptions('patched', options);
  return new Patcher(new Catalog('patched', options), options).patched(value, checkPatch('patched', patch)) as A;
}

/**
 * O(d) for d changes. The patch that undoes a patch.
 *
 * @example
 * patched(Vector.of(0, 1), inverted(diff(Vector.of(1), Vector.of(0, 1)))) // Vector(1)
 */
export function inverted(patch: Patch): Patch {
  return reversed(patch);
}
