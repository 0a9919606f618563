// Programs too regular to write out: every method on every kind, every kind assigned to every other, every short path.
// Many lines are errors on purpose; the two packages must agree on which.

// Immutable.js's declarations take the compiler up to a second for each pair of kinds that it compares. So the sweeps
// that compare kinds use a few of them, unless ALL_KINDS=1 is set, which takes about two minutes.
export const allKinds = process.env.ALL_KINDS === '1';
const some = (types, pattern) => types.filter((type) => allKinds || pattern.test(type));

const header = `
import type { Collection, DeepCopy, FromJS, List, Map, MapOf, OrderedCollection, OrderedMap, OrderedSet, Record, RecordOf,
  Seq, Set, Stack, ValueObject } from 'immutable';
import * as I from 'immutable';
`;

const kinds = (key, value) => [
  ...['Collection', 'Collection.Keyed', 'Seq', 'Seq.Keyed', 'Map', 'OrderedMap'].map(
    (kind) => `${kind}<${key}, ${value}>`,
  ),
  ...['Collection.Indexed', 'Collection.Set', 'Seq.Indexed', 'Seq.Set', 'List', 'Stack', 'Set', 'OrderedSet'].map(
    (kind) => `${kind}<${value}>`,
  ),
  `MapOf<{ a: ${value}; b: ${value} }>`,
  `Record<{ a: ${value}; b: ${value} }>`,
];

const declare = (name, types) => types.map((type, index) => `declare const ${name}${index}: ${type};`);
const program = (...parts) => [header, ...parts.flat(2)].join('\n');
const words = (text) => text.trim().split(/\s+/);
const withEach = (methods, ...argumentLists) =>
  words(methods).flatMap((method) => argumentLists.map((list) => `${method}(${list})`));

const calls = [
  'size',
  '[Symbol.iterator]()',
  ...withEach(
    `toJS toJSON toArray toObject toList toStack toMap toOrderedMap toSet toOrderedSet toSeq toKeyedSeq toIndexedSeq
    toSetSeq keySeq valueSeq entrySeq fromEntrySeq keys values entries hashCode isEmpty count join rest butLast reverse flip
    flatten first last pop shift peek clear shuffle asMutable asImmutable wasAltered cacheResult sort min max`,
    '',
  ),
  ...withEach('get has delete remove', '0', "'a'", "'z'"),
  ...withEach('get set insert', '0, 1', "'a', 1", "'z', null"),
  ...withEach(
    'includes contains keyOf lastKeyOf indexOf lastIndexOf add push unshift interpose equals first last',
    '1',
    'null',
  ),
  ...withEach('take takeLast skip skipLast setSize slice flatten', '1'),
  'splice(0, 1, 2)',
  ...withEach(
    `filter filterNot partition every some find findLast findEntry findLastEntry findKey findLastKey findIndex
    findLastIndex count takeWhile takeUntil skipWhile skipUntil forEach`,
    '(v, k, c) => v === 1',
  ),
  ...withEach(
    'filter partition',
    "(v): v is string => typeof v === 'string'",
    'function (v) { return this; }, { a: 1 }',
  ),
  ...withEach('map mapKeys groupBy countBy sortBy minBy maxBy', '(v, k, c) => [v, k] as const'),
  ...withEach('sort min max', '(a, b) => I.PairSorting.LeftThenRight'),
  ...withEach('sortBy minBy maxBy', 'String, (a, b) => a.length - b.length'),
  ...withEach('flatMap', '(v, k) => [true]', '(v, k) => [[v, k]]'),
  'mapEntries(([k, v], i) => [v, k])',
  ...withEach('reduce reduceRight', '(a, v) => v', "(a, v, k) => a + v, ''", '(a, v): boolean => true'),
  ...withEach('update', '(c) => c', '(c) => 1', '0, (v) => v', "'a', (v) => v", '0, 1, (v) => v', "'a', 1, (v) => v"),
  'withMutations((c) => c)',
  ...withEach('getIn hasIn deleteIn removeIn', "['a']", "I.List(['a'])", "I.Set(['a'])"),
  ...withEach('getIn setIn mergeIn mergeDeepIn', "['a'], null"),
  ...withEach('updateIn', "['a'], (v) => v", "['a'], 0, (v) => v"),
  ...withEach('concat merge mergeDeep union', '[true]', '{ a: 1 }', 'I.Map<Date, boolean>()', '[[1, true]]', 'true'),
  ...withEach('mergeWith mergeDeepWith', '(a, b, k) => [a, b], { a: 1 }', '(a, b, k) => k, I.Map<string, number>()'),
  ...withEach(
    'isSubset isSuperset intersect subtract pushAll unshiftAll deleteAll removeAll interleave',
    "I.List(['a'])",
    '[null]',
  ),
  ...withEach('zip zipAll', 'I.List([true])', 'I.Set([1]), I.Map({ a: null })', 'I.List(), I.List(), I.List()'),
  ...withEach('zipWith', '(a, b) => [a, b], I.List([true])', '(a, b, c) => c, I.Set([1]), I.Range(0, 1)'),
];

const receivers = kinds('string', 'number | string');

const plainData = [
  'number[]',
  'readonly string[]',
  '[number, string]',
  '{ a: number; b: string[] }',
  '{ [key: string]: number }',
];

const functions = [
  ...words(`List Stack Set OrderedSet Map OrderedMap Seq Seq.Keyed Seq.Indexed Seq.Set Collection Collection.Keyed
    Collection.Indexed Collection.Set Set.fromKeys OrderedSet.fromKeys fromJS`).map((name) => `I.${name}($)`),
  ...withEach('I.get I.has I.remove', '$, 0', "$, 'a'"),
  ...withEach('I.get I.set', '$, 0, 1', "$, 'a', 1", "$, 'z', null"),
  ...withEach('I.update', '$, 0, (v) => v', "$, 'a', (v) => v", '$, 0, 1, (v) => v', "$, 'a', 1, (v) => v"),
  ...withEach('I.updateIn', "$, ['a'], (v) => v", '$, [0], 1, (v) => v', "$, ['a', 0], (v: number) => v"),
  ...withEach('I.hasIn I.removeIn I.merge I.mergeDeep', "$, ['a']"),
  ...withEach('I.mergeWith I.mergeDeepWith', '(a, b, k) => a, $, { a: 1 }'),
  "I.setIn($, ['a'], 1)",
  ...words(`isImmutable isCollection isKeyed isIndexed isAssociative isOrdered isValueObject isSeq isList isStack isMap
    isOrderedMap isSet isOrderedSet`).map((name) => `I.${name}($) ? $ : [$]`),
];

const assignable = some(
  [
    ...kinds('string', 'number'),
    ...kinds('unknown', 'unknown'),
    ...kinds('number', 'number | string').slice(0, 6),
    'List<number | string>',
    'Set<number | string>',
    'OrderedCollection<number>',
    'OrderedCollection<[string, number]>',
    'ValueObject',
    'Iterable<number>',
  ],
  /^(Collection.Set|List|Map|MapOf|OrderedCollection)</,
);

const nested = some(
  [
    '{ a: { b: number; c?: string }; b: null }',
    '{ a: { b: number } | undefined; b: string | { a: 1 } }',
    '{ a: unknown; b: any }',
    '{ a: number[]; b: [string, { a: boolean }] }',
    '{ [key: string]: { a: number } }',
    'MapOf<{ a: MapOf<{ b: number }>; b: List<MapOf<{ a: string }>> }>',
    'RecordOf<{ a: RecordOf<{ b: Date }>; b: Map<string, number> }>',
    'Map<string, List<number>>',
    "OrderedMap<'a' | 'b', Set<number>>",
    'Map<List<number>, { a: number }>',
    'Map<unknown, unknown>',
    'List<{ a: number } | Stack<string>>',
    'Seq.Keyed<number, Seq.Indexed<string>>',
    'Collection<string, number>',
    'number',
    'unknown',
  ],
  /^(?!Seq|Ordered|Collection|List)/,
);
const steps = ["'a'", "'b'", '0', 'text', 'either', 'list', 'loose'];
const paths = [
  ...['[]', "['a', 'c']", "['b', 0, 'a']", "['b', 1, 'a']", "['a', 'b', 'a']", "['a', 'b'] as const"],
  ...['[text] as string[]', 'list', "{ length: 1, 0: 'a' }", "'a'"],
  ...steps.flatMap((first) => [`[${first}]`, `[${first}, 'a']`, `['a', ${first}]`, `['b', ${first}]`]),
];
const pathKeys = "declare const text: string, either: 'a' | 'z', list: List<number>, loose: any;";

const convertible = [
  ...receivers,
  ...plainData,
  ...nested,
  'boolean',
  'string | null',
  'Date',
  'any',
  'never',
  'List<List<Set<1>>>',
];

const applied = (types, templates) =>
  program(
    declare('x', types),
    types.map((_, index) => templates.map((template) => `(${template.replaceAll('$', `x${index}`)});`)),
  );

export const generated = {
  'methods.ts': applied(
    receivers,
    calls.map((call) => (call.startsWith('[') ? `$${call}` : `$.${call}`)),
  ),
  'functions.ts': applied([...some(receivers, /^(List|Map|Record)</), ...plainData], functions),
  'paths.ts': `${applied(
    nested,
    paths.flatMap((path) => [`I.getIn($, ${path})`, `I.getIn($, ${path}, false)`]),
  )}\n${pathKeys}`,
  'assignments.ts': program(
    assignable.map((from, i) => assignable.map((to, j) => `type Fits${i}_${j} = ${from} extends ${to} ? 1 : 0;`)),
  ),
  'inference.ts': `${applied(some(receivers, /^(List|Map)</), ['keysOf($)', 'valuesOf($)', 'asMap($)', 'asSet($)'])}
    declare function keysOf<K, V>(collection: Collection<K, V>): [K, V];
    declare function valuesOf<T>(collection: Collection.Indexed<T>): T;
    declare function asMap<K, V>(map: Map<K, V>): [K, V];
    declare function asSet<T>(set: Set<T>): T;`,
  'conversions.ts': program(
    convertible.map((type, index) => [
      `type Copy${index} = DeepCopy<${type}>;`,
      `type From${index} = FromJS<${type}>;`,
    ]),
  ),
};

/** A file that declares one value of each public interface. */
export const interfaces = program(
  'class A { #a = 0 } class B { #b = 0 }',
  declare('x', [...kinds('A', 'B'), 'Record.Factory<{ a: B }>', 'OrderedCollection<B>', 'ValueObject']),
);
