import { decode, encode } from 'perennial-collections/codec';
import { expect, test } from 'vitest';
import { upTo } from '../support/kinds.js';
import { fuzzCase } from './fuzz.js';
import { OPTIONS, documentOf } from './support.js';

const one = (type, ...slots) => documentOf([type], [[0, ...slots]]);
const two = (type, first, ...slots) =>
  documentOf(
    [type],
    [
      [0, ...first],
      [0, ...slots],
    ],
  );
const instance = (name, keys) => ({ kind: 'Instance', class: name, keys });
const bulky = [0, 'A'.repeat(400)];
const wide = [0, ...upTo(20)];

test.each([
  [undefined, 'the top: expected what encode gives'],
  [JSON.stringify(encode(1)), 'the top: expected a document, not its text'],
  [{ ...encode(1), version: '1' }, 'version: expected a version'],
  [{ ...encode(1), extra: 1 }, 'the top: a document has no property "extra"'],
  [{ ...encode(1), nodes: null }, 'nodes: expected an array'],
  [{ ...encode(1), root: undefined }, 'root: expected a value'],
  [{ ...encode(1), root: [0] }, 'root: expected an earlier node'],
  [one('Function'), 'types[0]: there is no kind "Function"'],
  [one('constructor'), 'types[0]: there is no kind "constructor"'],
  [one('immutable.Seq'), 'types[0]: there is no kind'],
  [one({ kind: 'Vector', rule: 'descending' }), 'types[0]: the kind Vector has no rule'],
  [one({ kind: 'Vector', keys: [] }), 'types[0]: a Vector has no keys'],
  [one({ kind: 'SortedSet', rule: 'toString' }), 'types[0]: the ordering "toString" is not in the option orderings'],
  [one(instance('__proto__', [])), 'types[0]: the class "__proto__" is not in the option classes'],
  [one(instance('Money', [])), 'types[0]: the class "Money" was saved without its own encode'],
  [one(instance('Point', ['x']), 1), 'types[0]: expected the fields ["x", "y"]'],
  [one(instance('Todo', ['size']), 1), 'types[0]: the record has no field "size"'],
  [one(instance('Person', ['greet']), 1), 'types[0]: the property "greet" would hide a method'],
  [one(instance('Person', ['__proto__']), null), 'types[0]: the property "__proto__" would hide'],
  [one({ kind: 'Object', keys: ['a', 'a'] }, 1, 2), 'types[0]: expected a string that is not yet a key'],
  [one({ kind: 'HashMap', rule: 'caseless', keys: ['a', 'A'] }, 1, 2), 'types[0]: the key "a" is there twice'],
  [one({ kind: 'Object', keys: ['a'] }), 'nodes[0]: expected 1 values'],
  [documentOf(['Array'], [[1]]), 'nodes[0]: expected the index of a type from 0 to 0, got 1'],
  [documentOf(['Array'], [wide, wide]), 'nodes[1]: this array is in the document twice'],
  [documentOf(['Array'], [Object.assign(Array(2 ** 31), [0])]), 'nodes[0]: item 1 is missing'],
  [documentOf(['Int8Array'], [bulky, bulky]), 'nodes[1]: this array is in the document twice'],
  [
    one('PriorityQueue', 1, ...upTo(31).map((i) => ['self', 0, Math.min(2 ** i, 2 ** 30)])),
    'nodes[0] (PriorityQueue): concat: expected a size',
  ],
  [one('HashMap', 1), 'nodes[0]: the last key has no value'],
  [one('Array', 1, [0]), 'nodes[0][2] (Array): expected an earlier node'],
  [one('Array', {}), 'nodes[0][1] (Array): expected a value'],
  [one('Vector', ['hole']), 'nodes[0][1] (Vector): expected a value'],
  [one('Array', ['bigint', '1e+5']), 'nodes[0][1] (Array): expected the hexadecimal digits'],
  [one(instance('Even', ['n']), 3), 'nodes[0] (Instance): Even: expected values that pass its check'],
  [one({ kind: 'Custom', class: 'Money' }, 'x'), 'nodes[0] (Custom): cents must be whole'],
  [one('Date', 1e16), 'nodes[0] (Date): expected a time'],
  [one('Range', 0, 10, 4), 'nodes[0] (Range): expected the ends and size of a range'],
  [one('Int16Array', 'AA=='), 'nodes[0] (Int16Array): expected a multiple of 2 bytes'],
  [one('Int8Array', 'A*=='), 'nodes[0] (Int8Array): expected base64'],
  ...['HashSet', 'OrderedSet', 'Set', 'immutable.Set'].map((kind) => [
    one(kind, 1, 2, 1),
    `nodes[0] (${kind}): the key 1 is there twice`,
  ]),
  [one('SortedSet', 1, 1), 'nodes[0] (SortedSet): 1 does not come before 1'],
  [one('PriorityQueue', 2, 1), 'nodes[0] (PriorityQueue): 2 does not come before 1'],
  [one('SortedMap', 1, 2, 3), 'nodes[0] (SortedMap): a key has no value'],
  [two('SortedSet', upTo(50), [0, 0, 20], 30, [0, 21, 50]), 'nodes[1] (SortedSet): 30 does not come before 21'],
  [two('SortedSet', upTo(50), [0, 9, 20], [0, 0, 5]), 'nodes[1] (SortedSet): 19 does not come before 0'],
  [two('Vector', [1, 2], [0, 1, 3]), 'nodes[1] (Vector): a run ends at 3, past the 2 entries'],
  [two('List', [1, 2], [0, 0, 1]), 'nodes[1] (List): a run in a list must reach the end'],
  [two('List', [1, 2], [0, 0, 2], 1), 'nodes[1] (List): a run in a list must come last'],
  [
    documentOf(
      ['List', 'Vector'],
      [
        [0, 1],
        [1, [0, 0, 1]],
      ],
    ),
    'nodes[1] (Vector): it cannot share with node 0',
  ],
  [two('HashSet', [1], { base: 0, remove: [2] }), 'nodes[1] (HashSet): it removes the key 2, which its base lacks'],
  [two('HashSet', [1], { base: 1, remove: [] }), 'nodes[1]: expected an earlier node as the base'],
  [two('OrderedSet', [1, 2], { base: 0, remove: [1, 0], at: [] }), 'nodes[1] (OrderedSet): expected an ascending'],
  [
    two('OrderedSet', [1, 2], { base: 0, remove: [], at: [0] }, 2),
    'nodes[1] (OrderedSet): it adds a key that its base',
  ],
])('damaged document %# is refused with its place', (document, message) => {
  expect(() => decode(document, OPTIONS)).toThrow(`decode: at ${message}`);
});

test('a newer version is refused before anything else is read', () => {
  expect(() => decode({ format: 'perennial', version: 2, columns: [] })).toThrow(
    new RangeError('decode: at version: the document has version 2, newer than 1: upgrade this package to read it')
      .message,
  );
});

test('a key __proto__ is data, in every kind that has keys', () => {
  for (const kind of ['Object', 'NullObject', 'HashMap', 'Map']) {
    const nodes = [
      [0, true],
      [1, [0]],
    ];
    const value = decode(
      documentOf(
        [
          { kind: 'Object', keys: ['polluted'] },
          { kind, keys: ['__proto__'] },
        ],
        nodes,
      ),
    );
    expect([value.polluted, {}.polluted]).toEqual([undefined, undefined]);
    expect(value.get?.('__proto__') ?? Object.values(value)[0]).toEqual({ polluted: true });
  }
});

test('mutated documents and patches give sound values or clear errors', () => {
  const tally = { decoded: 0, refused: 0 };
  for (const seed of upTo(25)) fuzzCase(seed, tally);
  expect(Math.min(tally.decoded, tally.refused)).toBeGreaterThan(50);
});
