/** Nothing that is done later changes a collection. */
import { HashMap, Vector } from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { argumentLists } from '../conformance/parameters.js';
import { vocabularyOf } from '../conformance/vocabulary.js';
import {
  KEYED,
  KINDS,
  OPEN_SEQS,
  STRICT_SEQS,
  call,
  classOf,
  elementFor,
  isMap,
  isSorted,
  make,
  ofNumbers,
  upTo,
} from '../support/kinds.js';
import { Key, Planned, failingOnce, thrownBy } from '../support/probes.js';
import { agree, outcome, resultsOf, shape, shapeOf } from '../support/shapes.js';
import { checkStructure } from '../support/structure.js';

const GROWABLE = [...OPEN_SEQS, ...KEYED];

/** Checks a collection by every route that reads it. */
function assertHolds(xs, kind, elements) {
  agree(shapeOf(xs), shape(kind, elements), 'iterator');
  const listed = [...xs];
  const routes = [
    xs.toArray(),
    xs.view().toArray(),
    [...xs.map((x) => x).toList()],
    xs.foldRight([], (x, seen) => (seen.push(x), seen)).reverse(),
  ];
  if (OPEN_SEQS.includes(kind)) routes.push(listed.map((_, i) => xs.get(i)));
  else routes.push(listed.filter((x) => xs.contains(x)));
  for (const route of routes) agree(route, listed, 'another route');
  agree([xs.size, xs.lastOption().orUndefined()], [listed.length, listed.at(-1)], 'size and last');
  if (kind !== 'View')
    agree([xs.equals(make(kind, elements)), xs.hashCode()], [true, make(kind, elements).hashCode()], 'equality');
}

describe.each(GROWABLE)('%s', (kind) => {
  const elements = (numbers) => numbers.map((number) => elementFor(kind, number));

  test.each([0, 1, 8, 31, 32, 33, 65])('branches from one version of %i stay apart', (size) => {
    const edits = [
      (xs, model, x) => [xs.concat([x]), [...model, x]],
      ...(OPEN_SEQS.includes(kind)
        ? [
            (xs, model, x) => [xs.appended(x), [...model, x]],
            (xs, model, x) => [xs.prepended(x), [x, ...model]],
            (xs, model, x) => [xs.dropRight(1).appended(x), [...model.slice(0, -1), x]],
            (xs, model, x) => [xs.drop(1).prepended(x), [x, ...model.slice(1)]],
          ]
        : [
            (xs, model, x) => [xs['+'](x), [...model, x]],
            (xs, model) => [xs['-'](0), model.filter((x) => x !== 0 && x[0] !== 0)],
          ]),
    ];
    let fresh = 1000;
    const branches = (version) => edits.map((edit) => edit(...version, elementFor(kind, fresh++)));
    const root = [ofNumbers(kind, upTo(size)), elements(upTo(size))];
    const children = branches(root);
    const all = [root, ...children, ...children.flatMap(branches), ...branches(root)];
    for (const [xs, model] of all) assertHolds(xs, kind, model);
  });

  test('a builder that goes on never alters a result', () => {
    const builder = classOf(kind).builder();
    const added = [];
    const snapshots = upTo(12).map((round) => {
      const more = upTo(round * 3).map((i) => (isMap(kind) ? [i * round, round] : i * round));
      added.push(...more);
      return [builder.addAll(more).result(), [...added]];
    });
    for (const [xs, model] of snapshots) assertHolds(xs, kind, model);
  });

  test('builders that start from one result stay apart', () => {
    const original = classOf(kind)
      .builder()
      .addAll(elements(upTo(70)));
    const xs = original.result();
    const extras = upTo(3).map((n) => upTo(80).map((i) => (isMap(kind) ? [i, -n - 1] : 100 * n + i)));
    const builders = [original, xs.toBuilder(), xs.toBuilder()];
    for (const i of upTo(80)) builders.forEach((builder, n) => builder.add(extras[n][i]));
    builders.forEach((builder, n) => assertHolds(builder.result(), kind, [...elements(upTo(70)), ...extras[n]]));
    assertHolds(xs, kind, elements(upTo(70)));
  });

  test.each([1, 32, 100])('an array of %i that went in or came out can be changed', (size) => {
    const given = elements(upTo(size));
    const Kind = classOf(kind);
    // A view is a recipe over its source, and is meant to see it change.
    const made =
      kind === 'View'
        ? [Kind.of(...given)]
        : [Kind.from(given), Kind.empty().concat(given), Kind.builder().addAll(given).result()];
    for (const array of [given, ...made.flatMap((xs) => [xs.toArray(), xs.toJSON(), xs.to(Array)])]) {
      if (isMap(kind)) array.forEach((entry) => entry.fill(-1));
      array.fill(-1).push(-2);
    }
    for (const xs of made) assertHolds(xs, kind, elements(upTo(size)));
  });
});

test.each(STRICT_SEQS)('%s never writes into an array that it was given', (kind) => {
  const given = [1, 2, 3];
  classOf(kind).from(given).appended(4).concat(given).appended(5).reverse().sorted().shuffle();
  expect(given).toEqual([1, 2, 3]);
});

describe.each(KINDS)('a callback that throws half-way leaves a %s intact', (kind) => {
  const rows = vocabularyOf(kind).filter(({ parameters }) => parameters.some(({ type }) => type === 'function'));

  test.each(rows.map((row) => [row.title, row]))('%s', (_, { method, parameters, model, elements }) => {
    const receiver = make(
      kind,
      upTo(40).map((x) => elements(x)),
    );
    const xs = [...receiver];
    const args = argumentLists(parameters, xs, kind)[0];
    const expected = outcome(() => model(xs, resultsOf(kind), ...args));
    for (const [position, { type }] of parameters.entries()) {
      for (const nth of type === 'function' ? [1, 2, 35] : []) {
        let result;
        const attempt = () =>
          shapeOf((result ??= call(receiver, method, args.with(position, failingOnce(args[position], nth)))));
        const error = thrownBy(attempt);
        if (error || nth === 1) expect(error).toBeInstanceOf(Planned);
        // A lazy result outlives the error, and must give the right answer when it is read again.
        if (error && result) agree(attempt(), expected, { nth });
        agree([...receiver], xs, { nth });
        checkStructure(receiver);
      }
    }
  });
});

describe.each(KEYED)('%s', (kind) => {
  const element = (key) => (isMap(kind) ? [key, key.id] : key);
  const idsOf = (xs) => [...xs].map((x) => (isMap(kind) ? x[0] : x).id).sort((a, b) => a - b);

  /** Keys that run a hook whenever they are hashed or compared. Their hashes share many bits. */
  function hooked() {
    const world = { hook() {} };
    const key = (id) => element(new Key(id << 5, () => world.hook()));
    const rule = isSorted(kind) ? (a, b) => (world.hook(), a.id - b.id) : undefined;
    return { world, key, create: (ids) => classOf(kind).from(ids.map(key), rule) };
  }
  const shifted = (ids) => ids.map((id) => id << 5);

  test('a key that throws at any point harms no version', () => {
    const { world, key, create } = hooked();
    const [a, b] = [create(upTo(50)), create(upTo(70).slice(30))];
    const uses = [
      () => a['+'](key(64)),
      () => a.concat(b),
      () => a.concat(upTo(70).map(key)),
      () => a.changesTo(b),
      () => a.take(40),
      () => a.hashCode(),
    ];
    for (const use of uses) {
      for (let nth = 1; nth < 60; nth += 3) {
        world.hook = failingOnce(() => {}, nth);
        expect(thrownBy(use) ?? new Planned()).toBeInstanceOf(Planned);
      }
    }
    world.hook = () => {};
    [a, b].forEach(checkStructure);
    expect([idsOf(a), idsOf(b), a.hashCode()]).toEqual([
      shifted(upTo(50)),
      shifted(upTo(70).slice(30)),
      create(upTo(50)).hashCode(),
    ]);
  });

  test('a builder survives a key that throws', () => {
    const { world, key, create } = hooked();
    const builder = create([]).toBuilder();
    const added = upTo(300).filter((id) => {
      world.hook = failingOnce(() => {}, 1 + (id % 9));
      return !thrownBy(() => builder.add(key(id)));
    });
    world.hook = () => {};
    checkStructure(builder.result());
    expect(idsOf(builder.result())).toEqual(shifted(added));
    expect(added.length).toBeLessThan(300);
  });

  test('a key may build collections while it is hashed or compared', () => {
    const { world, create } = hooked();
    world.hook = () => {
      HashMap.of([0.5, 1], [[1], 2])
        .updated(Vector.of(1.5), 3)
        .hashCode();
      ofNumbers(kind, [3, 2, 35])
        .concat(ofNumbers(kind, [67]))
        .groupBy((x) => [x]);
    };
    const xs = create(upTo(60)).concat(create(upTo(90).slice(40)));
    checkStructure(xs);
    expect(idsOf(xs)).toEqual(shifted(upTo(90)));
  });
});
