/**
 * Draws a random tree of sources and steps, with delays, failures, stalls and an abort, and runs it on a clock of its own.
 * The traversal must settle, close each source exactly once, leave nothing unhandled, and give what a plain model gives.
 */
import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { AsyncView, cancellable } from 'perennial-collections/async';
import { Injected, SOURCE_KINDS, World } from './world.js';

const rarely = (rare, usual, odds) => fc.oneof({ arbitrary: usual, weight: odds }, { arbitrary: rare, weight: 1 });
const delay = rarely(fc.constant(Infinity), fc.constantFrom(0, 0, 1, 2, 5), 60);
const delays = fc.array(delay, { minLength: 1, maxLength: 3 });
const small = fc.integer({ min: 0, max: 5 });

const source = fc.record({
  kind: fc.constantFrom(...SOURCE_KINDS),
  values: fc.array(small, { maxLength: 5 }),
  delays,
  fails: rarely(fc.constant(true), fc.constant(false), 7),
  early: fc.boolean(),
  closing: delay,
});

/** A callback answers at once, or after a delay that depends on the element. It may fail on one. */
const callback = fc.record({ delays: fc.option(delays), failsOn: rarely(small, fc.constant(-1), 5) });

/**
 * What a view should give: some values, and then its end or an error. `known` says how much of that is certain: the
 * `order`, only the `bag` of values, or `nothing`.
 */
const expected = (values, fails = false, known = 'order') => ({
  values,
  fails,
  known: fails && known === 'bag' ? 'nothing' : known,
});
const weakest = (...all) => ['nothing', 'bag', 'order'].find((known) => all.some((one) => one.known === known));
const inOrder = (x) => (x.known === 'order' ? 'order' : 'nothing');
const concat = (a, b) => (a.fails ? a : expected([...a.values, ...b.values], b.fails, weakest(a, b)));
const merge = (all) =>
  expected(
    all.flatMap((x) => x.values),
    all.some((x) => x.fails),
    weakest(...all, { known: 'bag' }),
  );
const flat = (all) => all.reduce((a, b) => (a.known === 'nothing' ? a : concat(a, b)), expected([]));
const ending = ({ fails, known }) => expected([], fails, known);
const called = (x, { failsOn }) =>
  x.values.includes(failsOn) ? expected(x.values.slice(0, x.values.indexOf(failsOn)), true, x.known) : x;
const taken = (x, n) => expected(x.values.slice(0, n), x.fails && x.values.length < n, inOrder(x));
const spread = (x, inner, join) => join([{ ...x, values: [], fails: false }, ...x.values.map(inner), ending(x)]);
const same = (x) => x;

/** A Node stream, or a branch of a web stream, drops what it has buffered when it fails. */
const modelOf = ({ kind, values, fails }) =>
  expected(values, fails, fails && (kind === 'node' || kind === 'tee') ? 'nothing' : 'order');
const innerOf =
  ({ inners }) =>
  (x) =>
    modelOf(inners[x % inners.length]);

/** Each step, on a view and on the model. `f` makes a callback, `open` gives an inner source, and `that` an operand. */
const steps = {
  map: [(v, { f }) => v.map(f(same)), (x, p) => called(x, p.callback)],
  filter: [(v, { f }) => v.filter(f(() => true)), (x, p) => called(x, p.callback)],
  mapConcurrent: [
    (v, { f, limit, n }) => v.mapConcurrent(limit, f(same, limit), { readAhead: limit + n }),
    (x, p) => called(x, p.callback),
  ],
  mapUnordered: [(v, { f, limit }) => v.mapUnordered(limit, f(same, limit)), (x, p) => merge([called(x, p.callback)])],
  take: [(v, { n }) => v.take(n), (x, { n }) => taken(x, n)],
  drop: [(v, { n }) => v.drop(n), (x, { n }) => expected(x.values.slice(n), x.fails, inOrder(x))],
  sortBy: [
    (v, { f }) => v.sortBy(f(same)),
    (x, p) =>
      called(x, p.callback).fails ? expected([], true, x.known) : expected(x.values.toSorted(), false, x.known),
  ],
  groupedWithin: [(v, { limit, n }) => v.groupedWithin(limit, n % 2 ? 1 : Infinity).flatten(), same],
  flatMap: [(v, { f, open }) => v.flatMap(f(open)), (x, p) => spread(called(x, p.callback), innerOf(p), flat)],
  openAhead: [
    (v, { f, open, limit }) => v.mapConcurrent(limit, f(open, limit)).flatten(),
    (x, p) => spread(called(x, p.callback), innerOf(p), flat),
  ],
  openAll: [
    (v, { open }) => v.map(open).reverse().reverse().flatten(),
    (x, p) => (x.fails ? ending(x) : spread(x, innerOf(p), flat)),
  ],
  flatMapConcurrent: [
    (v, { f, open, limit }) => v.flatMapConcurrent(limit, f(open, limit)),
    (x, p) => spread(called(x, p.callback), innerOf(p), merge),
  ],
  concat: [(v, { that }) => v.concat(that()), (x, p, y) => flat([x, y])],
  prependedAll: [(v, { that }) => v.prependedAll(that()), (x, p, y) => flat([y, x])],
  listed: [(v, { that, options }) => AsyncView.from([v, that()], options).flatten(), (x, p, y) => flat([x, y])],
  promised: [
    (v, { that, options }) =>
      AsyncView.from(AsyncView.of(v, Promise.resolve(AsyncView.from(that()))).flatten(), options),
    (x, p, y) => flat([x, y]),
  ],
  deferredList: [
    (v, { that, f }) =>
      v.concat(
        AsyncView.defer(() => [that(), that()])
          .tapEach(() => f(same)(-2))
          .take(1)
          .flatten(),
      ),
    (x, p, y) => flat([x, y]),
  ],
  deferred: [(v, { that, f }) => v.concat(AsyncView.defer(() => f(that)(-2))), (x, p, y) => flat([x, y])],
  merge: [(v, { that }) => AsyncView.merge(v, that()), (x, p, y) => merge([x, y])],
  recoverWith: [(v, { that }) => v.recoverWith(that), (x, p, y) => (x.fails ? flat([{ ...x, fails: false }, y]) : x)],
  zip: [
    (v, { that }) => v.zipWith(that(), same),
    (x, p, y) =>
      expected(
        x.values.slice(0, y.values.length),
        false,
        x.fails || y.fails || y.known === 'nothing' ? 'nothing' : inOrder(x),
      ),
  ],
  diff: [
    (v, { that }) => v.diff(AsyncView.from(that()).map(() => -1)),
    (x, p, y) => (y.fails || y.known === 'nothing' ? ending(y) : x),
  ],
  // The iterator makes the halves share one pass.
  partition: [(v) => AsyncView.merge(...v.concat([].values()).partition((x) => x % 2)), (x) => merge([x])],
};

const { step } = fc.letrec((tie) => ({
  tree: fc.record({
    source,
    steps: fc.oneof({ maxDepth: 3, depthSize: 'small' }, fc.constant([]), fc.array(tie('step'), { maxLength: 3 })),
  }),
  step: fc.record({
    name: fc.constantFrom(...Object.keys(steps)),
    n: small,
    limit: fc.integer({ min: 1, max: 4 }),
    callback,
    inners: fc.array(source, { minLength: 1, maxLength: 2 }),
    operand: tie('tree'),
  }),
}));

const model = (plan) =>
  plan.steps.reduce((x, step) => steps[step.name][1](x, step, model(step.operand)), modelOf(plan.source));

/** The user's function for a step. It keeps watch on the limit, on calls after the end, and on its signal. */
function callbackOf(world, { delays, failsOn }, compute, limit = Infinity) {
  let running = 0;
  const answer = (x) => {
    if (x === failsOn) throw new Injected('callback');
    return compute(x);
  };
  return cancellable((signal, x) => {
    if (world.settled) world.checks.push(() => assert.fail('a call started after the end'));
    if (!delays) return answer(x);
    if (++running > limit) world.checks.push(() => assert.fail(`more than ${limit} calls ran at once`));
    world.calls.add(signal);
    return world.sleep(delays.at(x % delays.length)).then(() => (running--, world.calls.delete(signal), answer(x)));
  });
}

function build(world, plan, options) {
  const start = world.source(plan.source);
  if (plan.steps.length === 0 && !options) return start;
  return plan.steps.reduce(
    (view, step) =>
      steps[step.name][0](view, {
        ...step,
        options,
        f: (compute, limit) => callbackOf(world, step.callback, compute, limit),
        open: (x) => world.source(step.inners[x % step.inners.length]),
        that: () => build(world, step.operand),
      }),
    AsyncView.from(start, options),
  );
}

/** Each reads up to `count` elements into `seen`. */
const consumers = {
  forEach: (view, count, note) => view.take(count).forEach(note),
  exists: (view, count, note, seen) => view.exists(async (x) => (await note(x), seen.length >= count)),
  aggregate: (view, count, note) => view.take(count).aggregate((a) => [a.count(), a.count(note)]),
  async 'for await'(view, count, note, seen) {
    for await (const x of view) if ((await note(x), seen.length >= count)) break;
  },
};

const scenario = fc.record({
  plan: fc.record({ source, steps: fc.array(step, { maxLength: 5 }) }),
  consumer: fc.constantFrom(...Object.keys(consumers)),
  count: fc.oneof(fc.constant(Infinity), fc.integer({ min: 1, max: 6 })),
  pace: fc.constantFrom(0, 0, 1, 3),
  startAt: fc.constantFrom(0, 0, 2),
  abortAt: rarely(fc.nat(15), fc.constant(undefined), 3),
});

async function check({ plan, consumer, count, pace, startAt, abortAt }) {
  const world = Object.assign(new World(), { settled: false, calls: new Set() });
  const controller = new AbortController();
  const abort = () => controller.abort(new Injected('abort'));
  const seen = [];
  let outcome;
  const view = build(world, plan, { signal: controller.signal });
  if (abortAt !== undefined) void world.sleep(abortAt).then(() => world.settled || abort());
  const note = (x) => (seen.push(x), world.sleep(pace));
  void world
    .sleep(startAt)
    .then(() => consumers[consumer](view, count, note, seen))
    .then(
      () => (outcome = { fails: false }),
      (error) => (outcome = { fails: true, error }),
    )
    .then(() => {
      world.settled = true;
      if ([...world.calls].some((signal) => !signal.aborted))
        world.checks.push(() => assert.fail('a running call was not cancelled'));
    });

  await world.run();
  if (!outcome) {
    assert(world.stalls > 0 && !controller.signal.aborted, 'the traversal does not settle');
    abort();
    await world.run();
    assert(outcome, 'an abort does not settle the traversal');
  }
  do await world.run();
  while (world.afterwards.splice(0).map((act) => act()).length > 0);
  for (const assertion of world.checks) assertion();
  assert.deepEqual(getEventListeners(controller.signal, 'abort'), []);
  if (outcome.fails && !(outcome.error instanceof Injected)) throw outcome.error;

  const whole = model(plan);
  const { values, fails, known } = count < Infinity ? taken(whole, count) : whole;
  if (known === 'nothing') return;
  if (outcome.error?.message === 'abort') {
    if (known === 'order') assert.deepEqual(seen, values.slice(0, seen.length));
    return;
  }
  assert.equal(outcome.fails, fails);
  assert.deepEqual(known === 'bag' ? seen.toSorted() : seen, known === 'bag' ? values.toSorted() : values);
}

/** Turns what would end the process into a failure of the case. */
async function watched(one) {
  const escaped = [];
  const note = (error) => escaped.push(error);
  process.on('unhandledRejection', note).on('uncaughtException', note);
  try {
    await check(one);
  } finally {
    process.off('unhandledRejection', note).off('uncaughtException', note);
  }
  assert.deepEqual(escaped, [], 'something was left unhandled');
}

export const ASYNC_PROPERTY = { name: 'AsyncView', property: fc.asyncProperty(scenario, watched), runs: 500 };
