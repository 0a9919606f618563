/** Every method on every kind, against its model: the result, its kind, and the calls that each callback gets. */
import { describe, expect, test } from 'vitest';
import { KINDS, call, classOf, isMap, make, upTo } from '../support/kinds.js';
import { randomIntegers } from '../support/random.js';
import { agree, outcome, resultsOf, shape, shapeOf } from '../support/shapes.js';
import { argumentLists } from './parameters.js';
import { vocabularyOf } from './vocabulary.js';

const PROGRESSIONS = [[], [4], [1, 2], [9, 7, 5, 3, 1], upTo(70)];
const INPUTS = [[], [4], [3, 1, 2], [1, 1, 2, 1, 4, 4, 0], randomIntegers(1, 70, 90)];

/** A `View` stores nothing, so each half of these runs the callback anew. */
const RUN_TWICE = ['partition', 'partitionMap', 'span'];

/** The arguments with each callback wrapped, and the log that the wrappers write to. */
function traced(parameters, args) {
  const log = args.map(() => []);
  const wrap =
    (f, i) =>
    (...given) => (log[i].push(shapeOf(given)), f(...given));
  return [
    args.map((arg, i) => (parameters[i].type === 'function' && !parameters[i].untraced ? wrap(arg, i) : arg)),
    log,
  ];
}

function receivers(kind, { elements, longest, ascending }) {
  return (kind === 'Range' ? PROGRESSIONS : INPUTS)
    .filter((numbers) => numbers.length <= longest)
    .map((numbers) => {
      const given = (ascending ? numbers.toSorted((a, b) => a - b) : numbers).map((number) => elements(number));
      const receiver = make(kind, given);
      agree(shapeOf(receiver), shape(kind, given), given);
      return [receiver, [...receiver]];
    });
}

describe.each(KINDS)('%s', (kind) => {
  const rows = vocabularyOf(kind);
  const as = resultsOf(kind);

  test.each(rows.map((row) => [row.title, row]))('%s', (_, row) => {
    const { method, parameters, model } = row;
    for (const [receiver, xs] of receivers(kind, row)) {
      for (const args of argumentLists(parameters, xs, kind)) {
        const [modelArgs, expectedCalls] = traced(parameters, args);
        const [realArgs, calls] = traced(parameters, args);
        const expected = outcome(() => model(xs, as, ...modelArgs));
        agree(
          outcome(() => shapeOf(call(receiver, method, realArgs))),
          expected,
          { xs, args },
        );
        if (kind !== 'View' || !RUN_TWICE.includes(method)) agree(calls, expectedCalls, { xs, args });
      }
      agree([...receiver], xs, 'the receiver afterwards');
    }
  });

  const withOperand = rows.filter(({ parameters }) => parameters.some(({ type }) => type === 'iterable'));

  test.each(withOperand.map((row) => [row.title, row]))('%s takes an operand of any kind', (_, row) => {
    const { method, parameters, model } = row;
    const position = parameters.findIndex(({ type }) => type === 'iterable');
    for (const [receiver, xs] of receivers(kind, row)) {
      const args = argumentLists(parameters, xs, kind)[0];
      for (const elements of parameters[position].samples(xs, kind).slice(0, 3)) {
        const pairs = elements.every(Array.isArray);
        const others = KINDS.filter((other) => other !== 'Range' && (pairs || !isMap(other)));
        for (const operand of [new Set(elements), ...others.map((other) => classOf(other).from(elements))]) {
          const expected = outcome(() => model(xs, as, ...args.with(position, [...operand])));
          agree(
            outcome(() => shapeOf(call(receiver, method, args.with(position, operand)))),
            expected,
            { xs, operand },
          );
        }
        const expected = outcome(() => model(xs, as, ...args.with(position, elements)));
        agree(
          outcome(() => shapeOf(call(receiver, method, args.with(position, elements.values())))),
          expected,
          { xs, iterator: elements },
        );
      }
    }
  });

  test('has no public member that the suite leaves out', () => {
    const testedByHand = [
      'constructor getOrElseValue sumBigInt valueOf withFilter to toString equals hashCode pipe sample shuffle toBuilder withDefault kind :: ::: force',
      'enqueue enqueueAll dequeue dequeueOption range rangeFrom rangeUntil rangeTo minAfter maxBefore at indexOf',
      'iteratorFrom reverseIteratorFrom',
    ].flatMap((line) => line.split(' '));
    const known = new Set([...testedByHand, ...[...vocabularyOf('List'), ...rows].map(({ method }) => method)]);
    const members = [];
    for (let at = Object.getPrototypeOf(make(kind, [])); at !== Object.prototype; at = Object.getPrototypeOf(at)) {
      members.push(...Object.getOwnPropertyNames(at));
    }
    expect(members.filter((name) => !known.has(name))).toEqual([]);
  });
});
