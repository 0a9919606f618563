/** Odd arguments and wrong calls, each made for the package that it is given. */
export function* letters() {
  yield* 'abc';
}

export const INPUTS = [
  () => undefined,
  () => null,
  () => 3,
  () => true,
  () => '',
  () => 'ab',
  () => [],
  () => [1],
  () => [[1, 2], [1, 3], [4]],
  () => Object.assign([], { 2: [1, 2] }).fill([3, 4], 0, 2),
  () => ({}),
  () => ({ a: 1, [Symbol.for('b')]: 2 }),
  () => ({ length: 0 }),
  () => ({ length: 1, 0: [1, 2] }),
  () => ({ length: 2, size: 3 }),
  () => Object.assign(Object.create(null), { a: 1 }),
  () => new Date(0),
  () => () => 1,
  () => new Uint8Array(2),
  () => new Set([1, 2]),
  () => new Map([[1, 2]]),
  () => letters(),
  () => ({ '@@iterator': letters }),
  (I) => I.List([I.List([1, 2])]),
  (I) => I.Map({ a: 1 }),
  (I) => I.OrderedMap({ a: 1 }),
  (I) => I.Set([[1, 2]]),
  (I) => I.OrderedSet([2, 1]),
  (I) => I.Stack([[1, 2]]),
  (I) => I.Seq({ a: 1 }),
  (I) => I.Range(0, 0),
  (I) => I.Record({ a: 1 })(),
];

const endless = (I) => I.Range(0, Infinity).map(String);

export const MISTAKES = {
  'too large a set': (I) => I.List().set(2 ** 30, 1),
  'too large a size': (I) => I.List().setSize(2 ** 31),
  'a range without a start': (I) => I.Range(),
  'a range without an end': (I) => I.Range(1),
  'a step of 0': (I) => I.Range(1, 2, 0),
  'circular data': (I) => {
    const data = { a: [] };
    data.a.push(data);
    return I.fromJS(data);
  },
  'a path that is a string': (I) => I.Map().getIn('a'),
  'a path with no order': (I) => I.Map().setIn(I.Set([1]), 1),
  'a merger that is no function': (I) => I.Map().mergeWith({}),
  'set in a set': (I) => I.set(I.Set([1]), 1, 1),
  'remove in a sequence': (I) => I.remove(I.Seq([1]), 0),
  'a record as defaults': (I) => I.Record(I.Record({})()),
  'a map as defaults': (I) => I.Record(I.Map()),
  'no defaults': (I) => I.Record(),
  'assigning to a record': (I) => (I.Record({ a: 1 })().a = 2),
  ...Object.fromEntries(
    [
      'toArray',
      'toObject',
      'toList',
      'toSet',
      'toMap',
      'toStack',
      'forEach',
      'reduce',
      'some',
      'every',
      'join',
      'sort',
      'max',
      'cacheResult',
    ].map((name) => [`${name} of an endless sequence`, (I) => endless(I)[name](() => 1)]),
  ),
};
