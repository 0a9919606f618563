// What a test runner says about collections. Both Jest and Vitest load this file, and pass their own `expect`.
const { stripVTControlCharacters } = require('node:util');

/** Pairs of values for a runner to compare: some equal though built differently, some that differ a little. */
function pairs(I) {
  const { List, Map, OrderedMap, OrderedSet, Range, Record, Repeat, Seq, Set, Stack, fromJS } = I;
  const Point = Record({ x: 0, y: 0 }, 'Point');
  const Nameless = Record({ x: 0, y: 0 });
  class Vertex extends Point {}
  const many = Range(0, 100).toArray();
  const hashed = (collection) => (collection.hashCode(), collection);
  return {
    'lists built from either end': [List([1, 2, 3]), List([2]).unshift(1).push(3)],
    'long lists, one sliced': [List(many), List([-1, ...many, 100]).slice(1, -1)],
    'lists that differ': [List([1, 2]), List([1, 3])],
    'long lists that differ': [List(many), List(many).set(50, 0)],
    'lists of plain objects': [List([{ a: 1 }]), List([{ a: 1 }])],
    'a list with a hash': [hashed(List([1])), List([1])],
    'a batched list': [List().withMutations((list) => list.push(1)), List([1])],
    'an emptied list': [List([1]).pop(), List()],
    'a list with holes': [List().setSize(2), List([undefined, undefined])],
    'a list and an array': [List([1]), [1]],
    'a list and a stack': [List([1]), Stack([1])],
    stacks: [Stack([1, 2]), Stack([2]).push(1)],
    'maps in two orders': [Map({ a: 1, b: 2 }), Map({ b: 2, a: 1 })],
    'large maps in two orders': [Map(many.map((n) => [n, n])), Map(many.map((n) => [99 - n, 99 - n]))],
    'maps that differ': [Map({ a: 1 }), Map({ a: 2 })],
    'a map and its part': [Map({ a: 1, b: 2 }), Map({ a: 1 })],
    'a map and an object': [Map({ a: 1 }), { a: 1 }],
    'a map and an ordered map': [Map({ a: 1 }), OrderedMap({ a: 1 })],
    'ordered maps, one after a removal': [OrderedMap({ a: 1, b: 2 }), OrderedMap({ z: 0, a: 1, b: 2 }).delete('z')],
    'ordered maps in two orders': [OrderedMap({ a: 1, b: 2 }), OrderedMap({ b: 2, a: 1 })],
    'sets in two orders': [Set([1, 2]), Set([2, 1])],
    'sets that differ': [Set([1]), Set([2])],
    'sets of lists': [Set([List([1])]), Set([List([1])])],
    'ordered sets, one after a removal': [OrderedSet([1, 2]), OrderedSet([0, 1, 2]).delete(0)],
    'ordered sets in two orders': [OrderedSet([1, 2]), OrderedSet([2, 1])],
    'records, one with a default set': [Point({ x: 1 }), Point({ x: 1, y: 5 }).set('y', 0)],
    'records that differ': [Point({ x: 1 }), Point({ x: 2 })],
    'records of two types': [Point(), Nameless()],
    'a record and a subclass': [Point(), new Vertex()],
    'a record and an object': [Point(), { x: 0, y: 0 }],
    'equal ranges': [Range(0, 3), Range(0, 3)],
    'ranges that differ': [Range(0, 3), Range(0, 4)],
    'a range and a list': [Range(0, 2), List([0, 1])],
    repeats: [Repeat('a', 2), Repeat('a', 2)],
    'equal seqs': [Seq([1, 2]), Seq([1, 2])],
    'seqs that differ': [Seq([1, 2]), Seq([1, 3])],
    'keyed seqs': [Seq({ a: 1 }), Seq({ a: 1 })],
    'keyed seqs that differ': [Seq({ a: 1 }), Seq({ b: 1 })],
    'lazy seqs that differ': [Seq([1, 2]).filter((n) => n > 1), Seq([1, 2]).filter((n) => n > 0)],
    'nested state': [
      { state: fromJS({ a: [{ b: 1 }] }) },
      { state: fromJS({ a: [{ b: 0 }] }).setIn(['a', 0, 'b'], 1) },
    ],
    'nested state that differs': [fromJS({ a: [{ b: 1 }] }), fromJS({ a: [{ b: 2 }] })],
  };
}

/** The text of a failure, without the parts in which a runner lists the private fields of a collection. */
function describeFailure(matcher, { message }) {
  if (matcher === 'toMatchObject') return 'fails';
  return stripVTControlCharacters(message).replace(/\{ (Object \([^)]*\)|…\(\d+\)) \}/g, '{…}');
}

/** "passes", or the text of the failure, for each matcher on each pair. */
module.exports = function verdicts(I, expect) {
  const matchers = {
    toEqual: (a, b) => expect(a).toEqual(b),
    toStrictEqual: (a, b) => expect(a).toStrictEqual(b),
    notToEqual: (a, b) => expect(a).not.toEqual(b),
    toContainEqual: (a, b) => expect([a]).toContainEqual(b),
    toMatchObject: (a, b) => expect({ value: a, more: 1 }).toMatchObject({ value: b }),
    toHaveProperty: (a, b) => expect({ value: a }).toHaveProperty('value', b),
    toContain: (a) => expect(a).toContain(1),
    printed: (a) => expect(a).toBeNull(),
  };
  const results = {};
  for (const [matcher, check] of Object.entries(matchers)) {
    for (const [name, [a, b]] of Object.entries(pairs(I))) {
      try {
        check(a, b);
        results[`${matcher}: ${name}`] = 'passes';
      } catch (error) {
        results[`${matcher}: ${name}`] = describeFailure(matcher, error);
      }
    }
  }
  return results;
};
module.exports.pairs = pairs;
