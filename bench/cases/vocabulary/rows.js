// The methods of sequences, each as `name: [ours, lodash, native, options]`. A name begins with its method.
//
// Each function gets its input and a second one of the same size, as an array. The input is flights, unless `of` names
// another from `inputs.js`. `view` keeps a row to `View`, because a `Vector` would answer from its structure, unread.
// Native code is what one would write without a library: an `Array` method where there is one, and otherwise a loop.
import _ from 'lodash';
import { load } from '../../harness/built.js';

const { Left, None, Ordering, Right, Some, View } = await load();

const late = (f) => f.delay > 10;
const never = (f) => f.delay > 1e6;
const always = (f) => f.delay < 1e6;
const delay = (f) => f.delay;
const distance = (f) => f.distance;
const origin = (f) => f.origin;
const day = (f) => f.id >> 6;
const ends = (f) => [f.origin, f.destination];
const addDelay = (sum, f) => sum + f.delay;
const longer = (a, b) => (b.distance > a.distance ? b : a);
const gap = (a, b) => a.delay - b.delay;
const text = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const half = (xs) => xs.length >> 1;
const fixed = () => 0.5;

const VIEW = { view: true };
const NUMBERS = { of: 'numbers' };
const RANDOM = { unordered: true, sizeOnly: true };

function pieces(xs, size, step) {
  const result = [];
  for (let i = 0; i === 0 || i - step + size < xs.length; i += step) result.push(xs.slice(i, i + size));
  return result;
}

function groups(xs, key, value) {
  const result = new Map();
  for (const x of xs) {
    const k = key(x);
    const group = result.get(k);
    if (group) group.push(value(x));
    else result.set(k, [value(x)]);
  }
  return result;
}

function shuffled(xs, count) {
  const result = xs.slice();
  for (let i = 0; i < count; i++) {
    const j = i + Math.floor(Math.random() * (result.length - i));
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result.slice(0, count);
}

function matching(xs, ys, key, wanted) {
  const others = new Set(ys.map(key));
  return xs.filter((x) => others.has(key(x)) === wanted);
}

function joined(xs, ys, unmatched) {
  const others = groups(ys, (f) => f.id, _.identity);
  const result = [];
  for (const x of xs) for (const y of others.get(x.id) ?? unmatched) result.push([x, y]);
  return result;
}

function report(xs) {
  const result = new Map();
  for (const f of xs) {
    let row = result.get(f.origin);
    if (!row) result.set(f.origin, (row = { flights: 0, delay: 0, worst: f }));
    row.flights++;
    row.delay += f.delay;
    if (f.delay > row.worst.delay) row.worst = f;
  }
  for (const row of result.values()) row.delay /= row.flights;
  return result;
}

const summary = (a) => ({ flights: a.count(), delay: a.meanBy(delay), worst: a.maxBy(delay) });
const lodashSummary = (xs) => ({ flights: xs.length, delay: _.meanBy(xs, delay), worst: _.maxBy(xs, delay) });

// prettier-ignore
export const rows = {
  map: [(xs) => xs.map(delay), (xs) => _.map(xs, delay), (xs) => xs.map(delay)],
  mapConserve: [(xs) => xs.mapConserve((x) => x | 1), (xs) => _.map(xs, (x) => x | 1), (xs) => xs.map((x) => x | 1), NUMBERS],
  flatMap: [(xs) => xs.flatMap(ends), (xs) => _.flatMap(xs, ends), (xs) => xs.flatMap(ends)],
  flatten: [(xs) => xs.flatten(), (xs) => _.flatten(xs), (xs) => xs.flat(), { of: 'pairs' }],
  filter: [(xs) => xs.filter(late), (xs) => _.filter(xs, late), (xs) => xs.filter(late)],
  filterNot: [(xs) => xs.filterNot(late), (xs) => _.reject(xs, late), (xs) => xs.filter((f) => !late(f))],
  filterNotNullish: [(xs) => xs.filterNotNullish(), (xs) => _.reject(xs, _.isNil), (xs) => xs.filter((f) => f != null), { of: 'gaps' }],
  'withFilter, map': [(xs) => xs.withFilter(late).map(delay), (xs) => _(xs).filter(late).map(delay).value(), (xs) => xs.filter(late).map(delay)],
  collect: [(xs) => xs.collect((f) => (late(f) ? Some(f.delay) : None)), (xs) => _.flatMap(xs, (f) => (late(f) ? [f.delay] : [])), (xs) => xs.filter(late).map(delay)],
  partition: [(xs) => xs.partition(late), (xs) => _.partition(xs, late), (xs) => [xs.filter(late), xs.filter((f) => !late(f))]],
  partitionMap: [(xs) => xs.partitionMap((f) => (late(f) ? Left(f.delay) : Right(f.id))), (xs) => _.zipWith(_.partition(xs, late), ['delay', 'id'], _.map), (xs) => [xs.filter(late).map(delay), xs.filter((f) => !late(f)).map((f) => f.id)]],
  unzip: [(xs) => xs.unzip(), (xs) => _.unzip(xs), (xs) => [xs.map((p) => p[0]), xs.map((p) => p[1])], { of: 'pairs' }],
  unzip3: [(xs) => xs.unzip3(), (xs) => _.unzip(xs), (xs) => [xs.map((t) => t[0]), xs.map((t) => t[1]), xs.map((t) => t[2])], { of: 'triples' }],
  transpose: [(xs) => xs.transpose(), (xs) => _.unzip(xs), (xs) => xs[0].map((_x, i) => xs.map((t) => t[i])), { of: 'triples' }],
  scanLeft: [(xs) => xs.scanLeft(0, addDelay), (xs) => _.transform(xs, (sums, f) => void sums.push(sums[sums.length - 1] + f.delay), [0]), (xs) => { let sum = 0; return [0].concat(xs.map((f) => (sum += f.delay))); }],
  scanRight: [(xs) => xs.scanRight(0, (f, sum) => sum + f.delay), undefined, (xs) => { let sum = 0; return [0].concat(xs.toReversed().map((f) => (sum += f.delay))).reverse(); }],
  intersperse: [(xs) => xs.intersperse(0), (xs) => _.tail(_.flatMap(xs, (f) => [0, f])), (xs) => xs.flatMap((f) => [0, f]).slice(1)],
  forEach: [(xs) => { let n = 0; xs.forEach((f) => { n += f.delay; }); return n; }, (xs) => { let n = 0; _.forEach(xs, (f) => { n += f.delay; }); return n; }, (xs) => { let n = 0; xs.forEach((f) => { n += f.delay; }); return n; }],

  foldLeft: [(xs) => xs.foldLeft(0, addDelay), (xs) => _.reduce(xs, addDelay, 0), (xs) => xs.reduce(addDelay, 0)],
  foldRight: [(xs) => xs.foldRight(0, (f, sum) => sum + f.delay), (xs) => _.reduceRight(xs, addDelay, 0), (xs) => xs.reduceRight(addDelay, 0)],
  reduce: [(xs) => xs.reduce(longer), (xs) => _.reduce(xs, longer), (xs) => xs.reduce(longer)],
  reduceRight: [(xs) => xs.reduceRight(longer), (xs) => _.reduceRight(xs, longer), (xs) => xs.reduceRight(longer)],
  exists: [(xs) => xs.exists(never), (xs) => _.some(xs, never), (xs) => xs.some(never)],
  forall: [(xs) => xs.forall(always), (xs) => _.every(xs, always), (xs) => xs.every(always)],
  count: [(xs) => xs.count(late), (xs) => _.filter(xs, late).length, (xs) => xs.filter(late).length],
  find: [(xs) => xs.find(never) ?? 0, (xs) => _.find(xs, never) ?? 0, (xs) => xs.find(never) ?? 0],
  findLast: [(xs) => xs.findLast(never) ?? 0, (xs) => _.findLast(xs, never) ?? 0, (xs) => xs.findLast(never) ?? 0],
  contains: [(xs) => xs.contains(-1), (xs) => _.includes(xs, -1), (xs) => xs.includes(-1), NUMBERS],
  indexOf: [(xs) => xs.indexOf('none'), (xs) => _.indexOf(xs, 'none'), (xs) => xs.indexOf('none'), { of: 'codes' }],
  lastIndexOf: [(xs) => xs.lastIndexOf(-1), (xs) => _.lastIndexOf(xs, -1), (xs) => xs.lastIndexOf(-1), NUMBERS],
  indexWhere: [(xs) => xs.indexWhere(never), (xs) => _.findIndex(xs, never), (xs) => xs.findIndex(never)],
  lastIndexWhere: [(xs) => xs.lastIndexWhere(never), (xs) => _.findLastIndex(xs, never), (xs) => xs.findLastIndex(never)],
  segmentLength: [(xs) => xs.segmentLength(always), (xs) => _.takeWhile(xs, always).length, (xs) => { const i = xs.findIndex((f) => !always(f)); return i < 0 ? xs.length : i; }],
  sameElements: [(xs, _ys, same) => xs.sameElements(same), (xs, _ys, same) => _.isEqual(xs, same), (xs, _ys, same) => xs.length === same.length && xs.every((x, i) => x === same[i]), NUMBERS],
  corresponds: [(xs, ys) => xs.corresponds(ys, (a, b) => a.id !== b.id), undefined, (xs, ys) => xs.length === ys.length && xs.every((f, i) => f.id !== ys[i].id)],

  sum: [(xs) => xs.sum(), (xs) => _.sum(xs), (xs) => xs.reduce((a, b) => a + b, 0), NUMBERS],
  sumBy: [(xs) => xs.sumBy(distance), (xs) => _.sumBy(xs, distance), (xs) => xs.reduce((sum, f) => sum + f.distance, 0)],
  sumBigInt: [(xs) => String(xs.sumBigInt()), (xs) => String(_.sum(xs)), (xs) => String(xs.reduce((a, b) => a + b, 0n)), { of: 'bigints' }],
  mean: [(xs) => xs.mean(), (xs) => _.mean(xs), (xs) => xs.reduce((a, b) => a + b, 0) / xs.length, { of: 'doubles' }],
  meanBy: [(xs) => xs.meanBy(delay), (xs) => _.meanBy(xs, delay), (xs) => xs.reduce(addDelay, 0) / xs.length],
  product: [(xs) => String(xs.product()), (xs) => String(_.reduce(xs, _.multiply, 1)), (xs) => String(xs.reduce((a, b) => a * b, 1)), { of: 'doubles' }],
  min: [(xs) => xs.min(), (xs) => _.min(xs), (xs) => xs.reduce((a, b) => (b < a ? b : a)), NUMBERS],
  max: [(xs) => xs.max(), (xs) => _.max(xs), (xs) => xs.reduce((a, b) => (b > a ? b : a)), { of: 'codes' }],
  minBy: [(xs) => xs.minBy(delay), (xs) => _.minBy(xs, delay), (xs) => xs.reduce((a, b) => (b.delay < a.delay ? b : a))],
  maxBy: [(xs) => xs.maxBy(distance), (xs) => _.maxBy(xs, distance), (xs) => xs.reduce(longer)],
  aggregate: [(xs) => xs.aggregate(summary), lodashSummary, (xs) => ({ flights: xs.length, delay: xs.reduce(addDelay, 0) / xs.length, worst: xs.reduce((a, b) => (b.delay > a.delay ? b : a)) })],
  aggregateBy: [(xs) => xs.aggregateBy(origin, summary), (xs) => _.mapValues(_.groupBy(xs, origin), lodashSummary), report, { keyed: true }],

  take: [(xs, ys) => xs.take(half(ys)), (xs) => _.take(xs, half(xs)), (xs) => xs.slice(0, half(xs)), VIEW],
  drop: [(xs, ys) => xs.drop(half(ys)), (xs) => _.drop(xs, half(xs)), (xs) => xs.slice(half(xs)), VIEW],
  takeRight: [(xs, ys) => xs.takeRight(half(ys)), (xs) => _.takeRight(xs, half(xs)), (xs) => xs.slice(-half(xs)), VIEW],
  dropRight: [(xs) => xs.dropRight(10), (xs) => _.dropRight(xs, 10), (xs) => xs.slice(0, -10), VIEW],
  slice: [(xs, ys) => xs.slice(10, half(ys)), (xs) => _.slice(xs, 10, half(xs)), (xs) => xs.slice(10, half(xs)), VIEW],
  concat: [(xs, ys) => xs.concat(ys), (xs, ys) => _.concat(xs, ys), (xs, ys) => xs.concat(ys)],
  takeWhile: [(xs) => xs.takeWhile(always), (xs) => _.takeWhile(xs, always), (xs) => { const i = xs.findIndex((f) => !always(f)); return xs.slice(0, i < 0 ? xs.length : i); }],
  dropWhile: [(xs, ys) => xs.dropWhile((f) => f.id < half(ys)), (xs) => _.dropWhile(xs, (f) => f.id < half(xs)), (xs) => xs.slice(xs.findIndex((f) => f.id >= half(xs)))],
  span: [(xs) => xs.span((f) => f.id < 900), (xs) => [_.takeWhile(xs, (f) => f.id < 900), _.dropWhile(xs, (f) => f.id < 900)], (xs) => { const i = xs.findIndex((f) => f.id >= 900); return [xs.slice(0, i), xs.slice(i)]; }, VIEW],
  reverse: [(xs) => xs.reverse(), (xs) => _.reverse(_.clone(xs)), (xs) => xs.toReversed()],
  shuffle: [(xs) => xs.shuffle(), (xs) => _.shuffle(xs), (xs) => shuffled(xs, xs.length), RANDOM],
  sample: [(xs) => xs.sample(100, fixed), (xs) => _.sampleSize(xs, 100), (xs) => shuffled(xs, 100), RANDOM],

  grouped: [(xs) => xs.grouped(10), (xs) => _.chunk(xs, 10), (xs) => pieces(xs, 10, 10)],
  sliding: [(xs) => xs.sliding(3), (xs) => _.times(xs.length - 2, (i) => _.slice(xs, i, i + 3)), (xs) => pieces(xs, 3, 1)],
  chopBy: [(xs) => xs.chopBy(day), undefined, (xs) => { const runs = []; let last; for (const f of xs) { if (day(f) === last) runs[runs.length - 1].push(f); else runs.push([f]); last = day(f); } return runs; }],
  groupMap: [(xs) => xs.groupMap(origin, delay), (xs) => _.mapValues(_.groupBy(xs, origin), (group) => _.map(group, delay)), (xs) => groups(xs, origin, delay), { keyed: true }],
  groupMapReduce: [(xs) => xs.groupMapReduce(origin, delay, (a, b) => a + b), (xs) => _.mapValues(_.groupBy(xs, origin), (group) => _.sumBy(group, delay)), (xs) => { const sums = new Map(); for (const f of xs) sums.set(f.origin, (sums.get(f.origin) ?? 0) + f.delay); return sums; }, { keyed: true }],
  keyMap: [(xs) => xs.keyMap((f) => f.id, delay), (xs) => _.mapValues(_.keyBy(xs, (f) => f.id), delay), (xs) => new Map(xs.map((f) => [f.id, f.delay])), { keyed: true }],

  zip: [(xs, ys) => xs.zip(ys), (xs, ys) => _.zip(xs, ys), (xs, ys) => xs.map((x, i) => [x, ys[i]])],
  zipAll: [(xs, ys) => xs.zipAll(ys, 0, 0), (xs, ys) => _.zip(xs, ys), (xs, ys) => Array.from({ length: Math.max(xs.length, ys.length) }, (_x, i) => [xs[i] ?? 0, ys[i] ?? 0])],
  zipWith: [(xs, ys) => xs.zipWith(ys, gap), (xs, ys) => _.zipWith(xs, ys, gap), (xs, ys) => xs.map((x, i) => gap(x, ys[i]))],
  zipWithIndex: [(xs) => xs.zipWithIndex(), (xs) => _.map(xs, (x, i) => [x, i]), (xs) => xs.map((x, i) => [x, i])],
  innerJoin: [(xs, ys) => xs.innerJoin(ys, (f) => f.id, (f) => f.id), (xs, ys) => { const others = _.groupBy(ys, 'id'); return _.flatMap(xs, (x) => _.map(others[x.id], (y) => [x, y])); }, (xs, ys) => joined(xs, ys, [])],
  leftJoin: [(xs, ys) => xs.leftJoin(ys, (f) => f.id, (f) => f.id), (xs, ys) => { const others = _.groupBy(ys, 'id'); return _.flatMap(xs, (x) => _.map(others[x.id] ?? [undefined], (y) => [x, y])); }, (xs, ys) => joined(xs, ys, [undefined])],
  diff: [(xs, ys) => xs.diff(ys), (xs, ys) => _.difference(xs, ys), (xs, ys) => matching(xs, ys, _.identity, false), NUMBERS],
  diffBy: [(xs, ys) => xs.diffBy(ys, (f) => f.id), (xs, ys) => _.differenceBy(xs, ys, (f) => f.id), (xs, ys) => matching(xs, ys, (f) => f.id, false)],
  intersect: [(xs, ys) => xs.intersect(ys), (xs, ys) => _.intersection(xs, ys), (xs, ys) => matching(xs, ys, _.identity, true), NUMBERS],
  intersectBy: [(xs, ys) => xs.intersectBy(ys, (f) => f.id), (xs, ys) => _.intersectionBy(xs, ys, (f) => f.id), (xs, ys) => matching(xs, ys, (f) => f.id, true)],

  sorted: [(xs) => xs.sorted(), (xs) => _.sortBy(xs), (xs) => xs.toSorted((a, b) => a - b), NUMBERS],
  'sorted by a comparator': [(xs) => xs.sorted(gap), undefined, (xs) => xs.toSorted(gap)],
  'sortBy, descending': [(xs) => xs.sortBy(delay, Ordering.reverse()), (xs) => _.orderBy(xs, delay, 'desc'), (xs) => xs.toSorted((a, b) => b.delay - a.delay)],
  'sortBy, the first ten': [(xs) => View.from(xs).sortBy(distance).take(10), (xs) => _.take(_.sortBy(xs, distance), 10), (xs) => xs.toSorted((a, b) => a.distance - b.distance).slice(0, 10)],
  sortByAll: [(xs) => xs.sortByAll(origin, [delay, 'desc']), (xs) => _.orderBy(xs, [origin, delay], ['asc', 'desc']), (xs) => xs.toSorted((a, b) => text(a.origin, b.origin) || b.delay - a.delay)],
  sortWith: [(xs) => xs.sortWith((a, b) => a.distance < b.distance), undefined, (xs) => xs.toSorted((a, b) => a.distance - b.distance)],

  toArray: [(xs) => xs.toArray(), (xs) => _.toArray(xs), (xs) => xs.slice()],
  toVector: [(xs) => xs.toVector(), (xs) => _.toArray(xs), (xs) => xs.slice(), VIEW],
  toList: [(xs) => xs.toList(), (xs) => _.toArray(xs), (xs) => xs.slice(), VIEW],
  toMap: [(xs) => xs.toMap(), (xs) => _.fromPairs(xs), (xs) => new Map(xs), { of: 'pairs', keyed: true }],
  toObject: [(xs) => xs.toObject(), (xs) => _.fromPairs(xs), (xs) => Object.fromEntries(xs), { of: 'pairs', keyed: true }],
  mkString: [(xs) => xs.mkString(','), (xs) => _.join(xs, ','), (xs) => xs.join(','), { of: 'codes' }],
};

// The same for sets and maps. Ours get two of the kind named by `as`, lodash arrays or objects, and native code its own.
const SETS = { of: 'numbers', as: 'HashSet', unordered: true };
const MAPS = { of: 'pairs', as: 'HashMap', keyed: true };
const double = (x) => x * 2;
const isEven = (x) => x % 2 === 0;

// prettier-ignore
Object.assign(rows, {
  'union of sets': [(a, b) => a.union(b), (a, b) => _.union(a, b), (a, b) => new Set([...a, ...b]), SETS],
  'intersect of sets': [(a, b) => a.intersect(b), (a, b) => _.intersection(a, b), (a, b) => new Set([...a].filter((x) => b.has(x))), SETS],
  'diff of sets': [(a, b) => a.diff(b), (a, b) => _.difference(a, b), (a, b) => new Set([...a].filter((x) => !b.has(x))), SETS],
  symmetricDiff: [(a, b) => a.symmetricDiff(b), (a, b) => _.xor(a, b), (a, b) => new Set([...a, ...b].filter((x) => a.has(x) !== b.has(x))), SETS],
  disjointFrom: [(a, b) => a.disjointFrom(b), (a, b) => _.intersection(a, b).length === 0, (a, b) => [...a].every((x) => !b.has(x)), SETS],
  'filter of a set': [(a) => a.filter(isEven), (a) => _.filter(a, isEven), (a) => new Set([...a].filter(isEven)), SETS],
  subsetOf: [(a, _b, same) => a.subsetOf(same), (a, _b, same) => _.difference(a, same).length === 0, (a, _b, same) => [...a].every((x) => same.has(x)), SETS],
  'equals of maps': [(a, _b, same) => a.equals(same), (a, _b, same) => _.isEqual(a, same), (a, _b, same) => a.size === same.size && [...a].every(([k, v]) => same.get(k) === v), { ...MAPS, keyed: false }],
  mapValues: [(a) => a.mapValues(double), (a) => _.mapValues(a, double), (a) => new Map([...a].map(([k, v]) => [k, double(v)])), MAPS],
  transform: [(a) => a.transform((k, v) => k.length + v), (a) => _.mapValues(a, (v, k) => k.length + v), (a) => new Map([...a].map(([k, v]) => [k, k.length + v])), MAPS],
  filterKeys: [(a) => a.filterKeys((k) => k.length > 8), (a) => _.pickBy(a, (_v, k) => k.length > 8), (a) => new Map([...a].filter(([k]) => k.length > 8)), MAPS],
  merged: [(a, b) => a.merged(b), (a, b) => _.assign({}, a, b), (a, b) => new Map([...a, ...b]), MAPS],
  keys: [(a) => a.keys().toArray(), (a) => _.keys(a), (a) => [...a.keys()], { ...MAPS, keyed: false, unordered: true }],
  values: [(a) => a.values().sum(), (a) => _.sum(_.values(a)), (a) => { let sum = 0; for (const v of a.values()) sum += v; return sum; }, { ...MAPS, keyed: false }],
  entries: [(a) => a.entries().toArray(), (a) => _.toPairs(a), (a) => [...a], { ...MAPS, keyed: false, unordered: true }],
});
