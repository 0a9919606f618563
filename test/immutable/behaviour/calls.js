/** For every public method, how to make its arguments. `g` is an `Arguments`, and `c` is the receiver. */
const table = {};

function define(names, make) {
  for (const name of names.split(' ')) table[name] = make;
}

const keyIn = (g, c) =>
  g.I.isList(c) ? g.index() : g.I.isIndexed(c) ? g.int(16) - 6 : g.I.isRecord(c) ? g.word() : g.key();
const operand = (g, c) => (g.I.isKeyed(c) || g.I.isRecord(c) ? g.mapLike() : g.I.isSeq(c) ? g.keys() : g.setLike());
const pathIn = (g, c) => (g.I.isIndexed(c) ? [g.int(4), ...g.path()] : g.path());
const maybe = (g, make) => (g.int(2) ? [make()] : []);
const pair = (g) => g.callback((digest) => [digest % 12, digest % 5]);

define('toArray toObject toJS toJSON toString inspect toSource toMap toOrderedMap toSet toOrderedSet', () => []);
define('toList toStack toSeq toKeyedSeq toIndexedSeq toSetSeq keySeq valueSeq entrySeq keys values entries', () => []);
define('reverse rest butLast isEmpty hashCode flip cacheResult clear pop shift peek asImmutable wasAltered', () => []);
define('fromEntrySeq', () => []);
define('first last', (g) => maybe(g, g.scalar));
define('get', (g, c) => [keyIn(g, c), ...maybe(g, g.scalar)]);
define('has remove delete', (g, c) => [keyIn(g, c)]);
define('includes contains keyOf lastKeyOf indexOf lastIndexOf interpose add', (g) => [g.key()]);
define('set', (g, c) => [keyIn(g, c), g.value()]);
define('insert', (g) => [g.bound(), g.value()]);
define('push unshift', (g) => g.few(g.value));
define('pushAll unshiftAll', (g) => [g.pick([g.I.List, g.I.Seq, g.I.Set])(g.keys())]);
define('removeAll deleteAll isSubset isSuperset', (g) => [g.setLike()]);
define('setSize', (g) => [g.pick([0, 1, 3, 33, 70, -1, -100])]);
define('shuffle', (g) => [() => g.int(100) / 100]);
define('slice', (g) => g.few(g.bound));
define('splice', (g) => [g.bound(), g.count(), g.value(), g.value()].slice(0, g.int(5)));
define('skipLast', (g) => [Math.abs(g.count())]);
define('skip take takeLast', (g) => [g.count()]);
define('join', (g) => maybe(g, g.word));
define('flatten', (g) => maybe(g, () => g.pick([true, false, 0, 1, 2])));
define('every some filter filterNot partition forEach count skipWhile skipUntil takeWhile takeUntil', (g) =>
  g.predicate(),
);
define('findKey findLastKey findIndex findLastIndex', (g) => g.predicate());
define('find findLast findEntry findLastEntry', (g) => [g.predicate()[0], undefined, ...maybe(g, g.scalar)]);
define('map mapKeys groupBy countBy', (g) => g.withContext(g.mapper()));
define('mapEntries', (g) => g.withContext(pair(g)));
define('flatMap chain', (g) =>
  g.withContext(
    g.callback((digest) =>
      [
        [digest % 7, 1],
        [digest % 5, 2],
      ]
        .slice(digest % 3)
        .map(g.I.List),
    ),
  ),
);
define('reduce reduceRight', (g) => [g.mapper(), ...maybe(g, g.scalar)]);
define('sort min max', (g) => [g.comparator()]);
define('sortBy minBy maxBy', (g) => [g.callback((digest) => digest % 9), ...maybe(g, g.comparator)]);
define('concat merge mergeDeep union intersect subtract', (g, c) => g.few(() => operand(g, c)));
define('mergeWith mergeDeepWith', (g) => [g.mapper(), ...g.few(g.mapLike)]);
define('zip zipAll interleave', (g) => g.few(g.listLike));
define('zipWith', (g) => [g.mapper(), g.listLike()]);
define('getIn', (g, c) => [pathIn(g, c), ...maybe(g, g.scalar)]);
define('hasIn removeIn deleteIn', (g, c) => [g.int(4) ? pathIn(g, c) : g.I.List(pathIn(g, c))]);
define('setIn', (g) => [g.path(), g.value()]);
define('updateIn', (g) => [g.path(), ...maybe(g, g.scalar), g.mapper()]);
define('update', (g, c) =>
  c.setIn && g.int(4) ? [keyIn(g, c), ...maybe(g, g.scalar), g.mapper()] : [(whole) => whole],
);
define('mergeIn mergeDeepIn', (g) => [g.path(), g.object()]);
define('equals', (g, c) => [
  g.oneOf(
    () => c,
    () => operand(g, c),
    () => c.toSeq(),
    () => c.toSeq().toList(),
    () => c.toSeq().toMap(),
    () => c.toSeq().toSet(),
  ),
]);

const IN_BATCH = [
  'set',
  'add',
  'push',
  'pop',
  'shift',
  'unshift',
  'pushAll',
  'clear',
  'setSize',
  'merge',
  'setIn',
  'subtract',
];

define('withMutations', (g) => [
  (batch) => {
    const names = [...IN_BATCH, ...(g.I.isList(batch) ? [] : ['remove'])].filter((name) => name in batch);
    for (let steps = g.int(12); steps > 0; steps--) {
      const name = g.pick(names);
      g.trace.push(`${name} ${batch[name](...table[name](g, batch)) === batch} ${batch.size}`);
    }
  },
]);

export const CALLS = table;
