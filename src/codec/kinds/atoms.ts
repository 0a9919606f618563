/** Values that are written as a few parts, and that a patch replaces whole. */
import { Range } from '../../collections/range.js';
import { checkWhole, expected, fault, show } from '../faults.js';
import type { ClassCodec } from '../types.js';
import { ownKeys } from './fields.js';
import type { Kind } from './kind.js';

function atom<V>(
  name: string,
  length: number,
  partsOf: (value: V) => unknown[],
  make: (...parts: unknown[]) => unknown,
) {
  return {
    name,
    width: 1,
    takes: 'raw',
    count: () => length,
    entries: partsOf,
    write: (value) => ({ parts: partsOf(value) }),
    reader:
      () =>
      ({ parts }) =>
        parts.length === length ? make(...parts) : expected(`${length} after the type`, parts),
  } satisfies Kind<V>;
}

/** A property that has been added to a built-in value has no place in the format, and must not go missing. */
export function checkNoProperties(value: object, indexes = 0): void {
  const keys = ownKeys(value);
  if (keys.length > indexes) fault(`its property ${show(keys[indexes])} cannot be encoded`);
}

const MOST_TIME = 8.64e15;
const timeOf = (date: Date): unknown[] => [Number.isNaN(date.getTime()) ? null : date.getTime()];

export const DATE: Kind<Date> = {
  ...atom(
    'Date',
    1,
    timeOf,
    (time) => new Date(time === null ? NaN : checkWhole('a time', time, -MOST_TIME, MOST_TIME)),
  ),
  write: (date) => (checkNoProperties(date), { parts: timeOf(date) }),
};

const SAFE = Number.MAX_SAFE_INTEGER;

/** Its first and last elements and its size. Unlike its step, these are always safe integers. */
export const RANGE: Kind<Range> = atom(
  'Range',
  3,
  (range: Range) => (range.isEmpty ? [0, 0, 0] : [range.head + 0, range.last + 0, range.size]),
  (...parts) => {
    const [first, last] = parts.map((part) => checkWhole('an integer', part, -SAFE, SAFE)) as [number, number];
    const size = checkWhole('a size', parts[2], 0, SAFE);
    const step = size > 1 ? Number((BigInt(last) - BigInt(first)) / BigInt(size - 1)) : 1;
    const range = size ? Range.inclusive(first, last, step) : Range.empty();
    return range.size === size && (range.at(-1) ?? first) === last
      ? range
      : expected('the ends and size of a range', parts);
  },
);

type TypedArray = ArrayBufferView<ArrayBuffer> & Iterable<unknown> & { readonly length: number };
type TypedArrayClass = (new (buffer: ArrayBuffer) => TypedArray) & { readonly BYTES_PER_ELEMENT: number };

export const TYPED_ARRAYS = [
  ...['Int8', 'Uint8', 'Uint8Clamped', 'Int16', 'Uint16', 'Int32', 'Uint32'],
  ...['Float16', 'Float32', 'Float64', 'BigInt64', 'BigUint64'],
].map((element) => `${element}Array`);

/** Swaps between the machine's order of bytes and the document's, which has the lowest first. */
function littleEndian(bytes: Uint8Array<ArrayBuffer>, width: number): Uint8Array<ArrayBuffer> {
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] === 1) return bytes;
  return bytes.map((_, i) => bytes[i + width - 1 - 2 * (i % width)]!);
}

/** So many arguments fit on any stack. */
const CHUNK = 4096;

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let i = 0; i < bytes.length; i += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(i, i + CHUNK));
  return btoa(text);
}

function fromBase64(text: unknown): Uint8Array<ArrayBuffer> {
  const valid = typeof text === 'string' && text.length % 4 === 0 && !/[^A-Za-z0-9+/=]|=[^=]|===/.test(text);
  const binary = valid ? atob(text) : expected('base64', text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Looking for added properties lists every index as a string, which for a longer array takes too much memory. */
const MOST_CHECKED = 2 ** 20;

/** `Buffer` is Node's kind of `Uint8Array`, and is read as that where there is none. */
export function typedArrayKind(name: string): Kind<TypedArray> {
  const platform = globalThis as unknown as Record<string, TypedArrayClass | undefined> & {
    Buffer?: { from(buffer: ArrayBuffer): TypedArray };
  };
  const Class = platform[name === 'Buffer' ? 'Uint8Array' : name] ?? fault(`this platform has no ${name}`);
  const width = Class.BYTES_PER_ELEMENT;
  const asText = atom(
    name,
    1,
    ({ buffer, byteOffset, byteLength }: TypedArray) => [
      toBase64(littleEndian(new Uint8Array(buffer, byteOffset, byteLength), width)),
    ],
    (text) => {
      const bytes = fromBase64(text);
      if (bytes.length % width) expected(`a multiple of ${width} bytes`, bytes.length);
      const { buffer } = littleEndian(bytes, width);
      return (name === 'Buffer' && platform.Buffer?.from(buffer)) || new Class(buffer);
    },
  );
  return {
    ...asText,
    write(array) {
      if (array.length <= MOST_CHECKED) checkNoProperties(array, array.length);
      return asText.write(array);
    },
    count: (array) => array.length,
    entries: (array) => array,
  };
}

/** An instance of a class that has been registered with its own `encode` and `decode`. */
export const customKind = (codec: ClassCodec): Kind<unknown> => ({
  ...atom(
    'Custom',
    1,
    (instance) => [codec.encode(instance)],
    (saved) => codec.decode(saved),
  ),
  takes: undefined,
  prototype: codec.class.prototype,
});
