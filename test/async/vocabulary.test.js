/** `View` is the model: each operation must give what it gives, also with async callbacks and async operands. */
import fc from 'fast-check';
import { Left, None, Ordering, Right, Some, SortedSet, View, equals } from 'perennial-collections';
import { AsyncView } from 'perennial-collections/async';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { generated, slowed, upTo } from './support.js';

const odd = (x) => x % 2;
const small = (x) => x < 3;
const third = (x) => x % 3;
const minus = (a, b) => a - b;
const some = (x) => (odd(x) ? Some(-x) : None);
const backwards = Ordering.reverse();

/** Aggregates of every shape: side by side, nested, behind steps, stopping early, and one that is used twice. */
const report = (f) => (a) => {
  const folded = a.foldLeft(1, f(minus));
  return {
    count: a.count(f(odd)),
    found: [a.find(f(small)), a.maxByOption(f(third)), folded, a.topBy(2, f(third))],
    steps: a
      .filter(f(small))
      .map(f(third))
      .aggregate((b) => [b.sumBy(f(odd)), b.toVector(), b.countBy(f(odd))]),
    nested: a.aggregateBy(f(third), (b) => ({ folded, reduced: b.groupMapReduce(f(odd), f(third), f(minus)) })),
  };
};

/** The arguments of each member. `f` wraps a callback, `that` is a second source, `n` and `m` are small integers. */
const calls = {
  ...Object.fromEntries(
    `size isEmpty nonEmpty head last tail init headOption lastOption toArray toList toVector toSet sum mean product
    distinct reverse zipWithIndex filterNotNullish indices`
      .split(/\s+/)
      .map((name) => [name, () => []]),
  ),
  ...group('map mapConserve tapEach forEach distinctBy chopBy groupBy countBy keyBy sumBy meanBy', ({ f }) => [
    f(third),
  ]),
  ...group('filter filterNot partition count exists forall find findOption findLast', ({ f }) => [f(odd)]),
  ...group('takeWhile dropWhile span', ({ f }) => [f(small)]),
  ...group('indexWhere lastIndexWhere segmentLength', ({ f, n }) => [f(small), n]),
  ...group('take drop takeRight dropRight splitAt grouped get getOption at removedAt contains', ({ n }) => [n]),
  ...group('appended prepended intersperse', ({ n }) => [n]),
  ...group('slice sliding updated inserted padTo indexOf lastIndexOf', ({ n, m }) => [n, m]),
  ...group('concat appendedAll prependedAll zip diff intersect sameElements endsWith containsSlice', ({ that }) => [
    that,
  ]),
  ...group('diffBy intersectBy', ({ f, that }) => [that, f(third)]),
  ...group('zipWith corresponds', ({ f, that }) => [that, f(minus)]),
  ...group('innerJoin leftJoin', ({ f, that }) => [that, f((x) => [odd(x)]), f((x) => [third(x)])]),
  ...group('foldLeft foldRight scanLeft scanRight', ({ f, n }) => [n, f(minus)]),
  ...group('reduce reduceRight', ({ f, n }) => (n > 2 ? [f(minus), n] : [f(minus)])),
  ...group('min max minOption maxOption sorted', ({ n }) => (n > 2 ? [backwards] : [])),
  ...group('minBy maxBy minByOption maxByOption sortBy', ({ f, n }) => (n > 2 ? [f(third), backwards] : [f(third)])),
  ...group('collect collectFirst', ({ f }) => [f(some)]),
  ...group('flatten unzip unzip3 toMap toObject sumBigInt', () => []),
  ...group('indexOfSlice lastIndexOfSlice', ({ that, n }) => [that, n]),
  search: ({ n, m }) => (m > 2 ? [n, backwards] : [n]),
  updatedAt: ({ f, n }) => [n, f(third)],
  sumBigIntBy: ({ f }) => [f(BigInt)],
  keyMap: ({ f }) => [f(odd), f(third)],
  aggregate: ({ f }) => [report(f)],
  aggregateBy: ({ f }) => [f(odd), report(f)],
  reduceOption: ({ f }) => [f(minus)],
  flatMap: ({ f }) => [f(upTo)],
  partitionMap: ({ f }) => [f((x) => (odd(x) ? Left(x) : Right(-x)))],
  groupMap: ({ f }) => [f((x) => [odd(x)]), f(third)],
  groupMapReduce: ({ f }) => [f(odd), f(third), f(minus)],
  sortByAll: ({ f }) => [[f(odd), 'desc'], f(third)],
  sortWith: () => [(a, b) => third(a) > third(b)],
  shuffle: () => [() => 0.6],
  sample: ({ n }) => [n, () => 0.6],
  zipAll: ({ that }) => [that, 'left', 'right'],
  startsWith: ({ that, n }) => [that, n],
  patch: ({ that, n, m }) => [n, that, m],
  mkString: ({ n }) => (n > 2 ? ['<', ';', '>'] : ['-']),
  to: ({ n }) => [n > 2 ? SortedSet : Array],
  pipe: () => [(xs) => xs.drop(1)],
};

function group(names, call) {
  return Object.fromEntries(names.split(' ').map((name) => [name, call]));
}

const asPair = (x) => [odd(x), x];
const shapes = {
  flatten: upTo,
  unzip: asPair,
  toMap: asPair,
  toObject: asPair,
  sumBigInt: BigInt,
  unzip3: (x) => [x, -x, 'z'],
  filterNotNullish: (x) => odd(x) || null,
};

const isView = (value) => value instanceof View || value instanceof AsyncView;

async function forced(value) {
  if (isView(value)) return { elements: await value.toArray() };
  if (!Array.isArray(value) || !value.some(isView)) return value;
  // The last first, since the parts of one pass must be readable in any order.
  const parts = [];
  for (const part of value.toReversed()) parts.push(await forced(part));
  return parts;
}

async function outcome(view, name, args) {
  try {
    const member = view[name];
    const value = await forced(await (typeof member === 'function' ? member.apply(view, args) : member));
    return { value, text: String(value) };
  } catch (error) {
    return { error: error.name, method: error.message.split(':')[0] };
  }
}

const elements = fc.array(fc.nat(5), { maxLength: 7 });
const integer = fc.integer({ min: -3, max: 8 });
const same = (value) => value;

test.each(Object.keys(calls))('%s agrees with View', (name) =>
  fc.assert(
    fc.asyncProperty(
      elements,
      elements,
      integer,
      integer,
      fc.boolean(),
      fc.boolean(),
      async (xs, ys, n, m, slow, stream) => {
        const input = xs.map(shapes[name] ?? same);
        const source = stream ? generated : same;
        const expected = await outcome(View.from(input), name, calls[name]({ f: same, that: ys, n, m }));
        const args = calls[name]({ f: slow ? slowed : same, that: source(ys), n, m });
        expect(await outcome(AsyncView.from(source(input)), name, args)).toSatisfy((actual) =>
          equals(actual, expected),
        );
      },
    ),
    { seed: 5, numRuns: 80, examples: [[[1, 2], [1, 2], 0, 0, true, true]] },
  ),
);

test.each(['endsWith', 'containsSlice', 'indexOfSlice', 'lastIndexOfSlice'])(
  '%s agrees with View where slices match often',
  (name) => {
    const bits = (maxLength) => fc.array(fc.nat(1), { maxLength });
    return fc.assert(
      fc.asyncProperty(bits(9), bits(3), fc.option(integer, { nil: undefined }), async (xs, ys, n) => {
        expect(await AsyncView.from(generated(xs))[name](generated(ys), n)).toBe(View.from(xs)[name](ys, n));
      }),
      { seed: 5, numRuns: 300 },
    );
  },
);

test('each callback of an aggregate is called once for each element, async or not', async () => {
  const counts = [0, 0];
  const counting = (side, wrap) => (f) => wrap((...args) => (counts[side]++, f(...args)));
  const once = (f) => (a) => ({ ...report(f)(a), found: a.count(f(small)) });
  const expected = View.from(upTo(30)).aggregate(once(counting(0, same)));
  expect(await AsyncView.from(upTo(30)).aggregate(once(counting(1, slowed)))).toEqual(expected);
  expect(counts[1]).toBe(counts[0]);
});

test.each(['concat', 'appendedAll', 'prependedAll', 'diff', 'intersect'])('%s uses every operand', async (name) => {
  const model = View.of(1, 2, 3)[name]([1, 2], [2, 3]);
  const view = AsyncView.of(1, 2, 3)[name](generated([1, 2]), [2, 3]);
  expect(await view.toArray()).toEqual(model.toArray());
});

test('to makes a native Set or Map', async () => {
  expect(await AsyncView.of(1, 1).to(Set)).toEqual(new Set([1]));
  expect(await AsyncView.of(1).zip('a').to(Map)).toEqual(new Map([[1, 'a']]));
});

test.each(['appended', 'prepended', 'zip'])('%s refuses a second operand', (name) => {
  expect(() => AsyncView.of(1)[name]([1], [2])).toThrow(`${name}: expected one argument`);
});

test('chains of operations agree with View', () => {
  const names = `map filter flatMap take drop takeWhile dropWhile takeRight dropRight slice concat prependedAll distinct
    scanLeft intersperse padTo zipWith diff patch sorted sortBy reverse collect`.split(/\s+/);
  const step = fc.record({
    name: fc.constantFrom(...names),
    that: elements,
    n: integer,
    m: integer,
    slow: fc.boolean(),
  });
  return fc.assert(
    fc.asyncProperty(elements, fc.array(step, { maxLength: 6 }), async (xs, steps) => {
      let [model, view] = [View.from(xs), AsyncView.from(generated(xs))];
      for (const { name, slow, ...given } of steps) {
        model = model[name](...calls[name]({ ...given, f: same }));
        view = view[name](...calls[name]({ ...given, that: generated(given.that), f: slow ? slowed : same }));
        if (slow) view = view.mapConcurrent(2, slowed(same));
      }
      const seen = [];
      for await (const element of view) seen.push(element);
      expect(seen).toEqual(model.toArray());
    }),
    { seed: 5, numRuns: 800 },
  );
});

function membersOf(prototype) {
  if (prototype === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype), ...membersOf(Object.getPrototypeOf(prototype))];
}

test('each member is compared above, and the manual names each of View’s that is left out', () => {
  const own = membersOf(AsyncView.prototype);
  expect(new Set(own.filter((name) => !Object.hasOwn(calls, name)))).toEqual(
    new Set(
      'constructor toString valueOf mapConcurrent mapUnordered flatMapConcurrent groupedWithin recoverWith'.split(' '),
    ),
  );
  const manual = readFileSync(new URL('../../docs/async.md', import.meta.url), 'utf8');
  const missing = membersOf(View.prototype).filter((name) => !own.includes(name));
  expect(missing.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

describe('bad input', () => {
  const marker = () => {};
  const given = { f: () => marker, that: [1], n: 1, m: 1 };
  const failure = (name, args) => outcome(AsyncView.of(1, 2), name, args);

  test.each(Object.keys(calls).filter((name) => calls[name](given).includes(marker)))(
    '%s names a non-function',
    async (name) => {
      const args = calls[name](given);
      for (const [i, arg] of args.entries())
        if (arg === marker)
          expect(await failure(name, args.with(i, 'x'))).toEqual({ error: 'TypeError', method: name });
    },
  );

  test.each(Object.keys(calls).filter((name) => calls[name](given).includes(given.that)))(
    '%s names a non-source',
    async (name) => {
      expect(await failure(name, calls[name]({ ...given, that: 7 }))).toEqual({ error: 'TypeError', method: name });
    },
  );

  test('sources and options are checked', async () => {
    expect(() => AsyncView.from(null)).toThrow(
      'AsyncView.from: expected an iterable, an async iterable or a stream, got null',
    );
    expect(() => AsyncView.from([], { signal: new AbortController() })).toThrow('expected an AbortSignal');
    expect(() => AsyncView.from([], new AbortController().signal)).toThrow('expected options such as { signal }');
    await expect(AsyncView.defer(() => undefined).toArray()).rejects.toThrow('AsyncView.defer: expected an iterable');
    await expect(
      AsyncView.of(1)
        .flatMap(async () => 3)
        .toArray(),
    ).rejects.toThrow('flatMap: expected an iterable');
    await expect(AsyncView.unfold(1, () => Some(1)).toArray()).rejects.toThrow('unfold: expected an [element, state]');
  });

  test.each(['sorted', 'sortWith', 'min', 'maxOption'])('%s refuses an async comparison', async (name) => {
    expect(await failure(name, [slowed(minus)])).toEqual({ error: 'TypeError', method: name });
  });

  test.each([
    ['sorted', (a, b) => a > b],
    ['sortWith', minus],
    ['sortBy', third, odd],
    ['min', () => NaN],
  ])('%s refuses a faulty comparison, as View does', async (name, ...args) => {
    const expected = await outcome(View.of(3, 1, 2, 5), name, args);
    expect(expected.error).toBe('TypeError');
    expect(await outcome(AsyncView.of(3, 1, 2, 5), name, args)).toEqual(expected);
  });

  test.each(['toArray', 'toSet', 'toMap', 'groupBy', 'groupMap', 'sorted', 'mkString'])(
    '%s refuses a source that is too large before it reads it',
    async (name) => {
      const huge = View.range(0, 2 ** 40).map(() => expect.unreachable());
      const args = name.startsWith('group') ? [odd, odd] : [];
      for (const view of [AsyncView.from(huge), AsyncView.from(huge).mapUnordered(2, odd), AsyncView.defer(() => huge)])
        expect(await outcome(view, name, args)).toEqual({ error: 'RangeError', method: name });
    },
  );

  test.each(['toArray', 'size', 'sum', 'last', 'toSet', 'sorted', 'reverse'])(
    '%s refuses an endless source',
    async (name) => {
      const endless = AsyncView.continually(() => 1)
        .mapConcurrent(2, same)
        .filter(odd);
      expect(await outcome(endless, name, [])).toEqual({ error: 'RangeError', method: name });
    },
  );
});

describe('at scale', () => {
  const chained = (count, step) => upTo(count).reduce(step, AsyncView.of(0, 1));

  test('long chains do not overflow the stack', async () => {
    expect(await chained(100_000, (view) => view.map((x) => x + 1)).toArray()).toEqual([100_000, 100_001]);
    expect(await chained(100_000, (view) => view.concat([1])).size).toBe(100_002);
    expect(await chained(20_000, (view) => view.prepended(1)).size).toBe(20_002);
    expect(await chained(20_000, (view) => AsyncView.of(1).concat(view)).size).toBe(20_002);
    expect(
      await chained(100_000, (view) => view.drop(0))
        .drop(1)
        .toArray(),
    ).toEqual([1]);
    expect(await chained(10_000, (view) => view.concat(generated([1]))).size).toBe(10_002);
    expect(await chained(10_000, (view) => view.reverse()).toArray()).toEqual([0, 1]);
    expect(await chained(10_000, (view) => view.mapConcurrent(2, same)).toArray()).toEqual([0, 1]);
  });

  test('a view may be defined by recursion', async () => {
    const countdown = (n) => (n ? AsyncView.of(n).concat(AsyncView.defer(() => countdown(n - 1))) : []);
    expect(await countdown(20_000).size).toBe(20_000);
  });

  test('a sort that is cut short is stable across its batches', async () => {
    const key = (x) => (x * 7919) % 101;
    const expected = upTo(9000).sort((a, b) => key(a) - key(b));
    expect(await AsyncView.from(upTo(9000)).sortBy(key).slice(5, 200).toArray()).toEqual(expected.slice(5, 200));
  });

  test('synchronous steps cost no promise', async () => {
    let seen = 0;
    const done = AsyncView.from(upTo(1000))
      .filter(odd)
      .flatMap(upTo)
      .forEach(() => seen++);
    await undefined;
    expect(seen).toBe(250_000);
    await done;
  });
});

test('patch agrees with View wherever it clamps', async () => {
  const ends = [-1, 0, 1, 3, 5, Infinity];
  for (const [from, replaced] of ends.flatMap((a) => ends.map((b) => [a, b]))) {
    const patched = (Kind) => Kind.of(1, 2, 3).patch(from, [8, 9], replaced).toArray();
    expect(await patched(AsyncView), `patch(${from}, …, ${replaced})`).toEqual(patched(View));
  }
});
