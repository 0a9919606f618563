/**
 * The terminals by their public names, each as a function from its arguments to a fold. Collections and `AsyncView` drive
 * these, and `aggregate` offers them all. `aggregator.ts` has their public types and comments.
 */
import { checkCount, checkFunction, refuse } from '../../values/checks.js';
import { kinds, typed } from '../../values/kinds.js';
import type { Option } from '../../values/option.js';
import { Ordering, checkOrdering, compare } from '../../values/ordering.js';
import { isPlainObject } from '../../values/protocol.js';
import { type Gathered, POUR, built, identity } from '../hooks.js';
import { SKIP } from '../stage.js';
import { byKey, filtered, mapped, together } from './combined.js';
import { Fold, type Found, type Report, demanded, optional, orUndefined } from './fold.js';
import { asArray, asVector, building, gathering, objectOf } from './gathering.js';
import { grouping, keying, tallying } from './grouping.js';
import { extreme, last, reducing } from './reducing.js';
import { collectingFirst, finding, first, noneFound, seeking, wasFound } from './searching.js';
import { sorting } from './sorting.js';
import { adding, addingBigInts, counting, meanOf, multiplying, quantile, sumOf, variance } from './totals.js';

// Folds do not track element types: the signatures of the public methods do.
type AnyFold = Fold<never, unknown>;
type Call = (element: never) => unknown;
type Combine = (result: never, element: never) => never;
type Describe = (aggregator: never) => unknown;

/** Puts a fold behind the filters and maps that an aggregator stands for. */
type Behind = (fold: AnyFold) => AnyFold;
const BEHIND = Symbol('behind');

const vectorOf = (elements: Gathered<unknown>): unknown => built(kinds.Vector.empty(), elements);

/**
 * `call` checks each callback that gets an element, and may wrap it, as `AsyncView` does in order to await it. `part` may
 * likewise wrap each of several folds that run side by side.
 */
export function terminalsWith(call: <F>(method: string, f: F) => F, part: (fold: AnyFold) => AnyFold = identity) {
  const best =
    (method: string, sign: number, report: Report<never, unknown>) =>
    (ordering: Ordering<never> = compare) =>
      extreme(method, undefined, typed(checkOrdering(method, ordering)), sign, report);
  const bestBy =
    (method: string, sign: number, report: Report<never, unknown>) =>
    (key: Call, ordering: Ordering<never> = compare) =>
      extreme(method, call(method, key), typed(checkOrdering(method, ordering)), sign, report);
  const search = (method: string, wanted: boolean, report: Report<never, unknown>) => (test: Call) =>
    finding(method, call(method, test), wanted, report);
  const reduce = (method: string, zero: unknown, f: Combine, report: Report<never, unknown>) =>
    reducing(method, zero as Found<never>['value'], call(method, f), report);
  const top = (method: string, count: number, key: Call | undefined, ordering: Ordering<never> = compare) =>
    sorting(method, key, typed(Ordering.reverse(checkOrdering(method, ordering))), checkCount(method, count), asVector);

  const terminals = {
    count: (test?: Call) => counting('count', test === undefined ? test : call('count', test)),
    headOption: () => first('headOption', optional),
    lastOption: () => last('lastOption', optional),

    foldLeft: (zero: unknown, f: Combine) => reduce('foldLeft', zero, f, demanded),
    reduce: (f: Combine, ...initial: unknown[]) => reduce('reduce', initial.length ? initial[0] : SKIP, f, demanded),
    reduceOption: (f: Combine) => reduce('reduceOption', SKIP, f, optional),

    exists: search('exists', true, wasFound),
    forall: search('forall', false, noneFound),
    find: search('find', true, orUndefined),
    findOption: search('findOption', true, optional),
    collectFirst: (f: (element: never) => Option<unknown>) =>
      collectingFirst('collectFirst', call('collectFirst', f), optional),
    contains: (element: unknown) => seeking('contains', element, wasFound),

    sum: () => adding('sum', undefined, sumOf),
    sumBy: (f: Call) => adding('sumBy', call('sumBy', f), sumOf),
    sumBigInt: () => addingBigInts('sumBigInt', undefined),
    sumBigIntBy: (f: Call) => addingBigInts('sumBigIntBy', call('sumBigIntBy', f)),
    mean: () => adding('mean', undefined, meanOf),
    meanBy: (f: Call) => adding('meanBy', call('meanBy', f), meanOf),
    product: () => multiplying('product'),
    variance: () => variance('variance', undefined, 0),
    varianceBy: (f: Call) => variance('varianceBy', call('varianceBy', f), 0),
    sampleVariance: () => variance('sampleVariance', undefined, 1),
    sampleVarianceBy: (f: Call) => variance('sampleVarianceBy', call('sampleVarianceBy', f), 1),
    quantile: (fraction: number) => quantile('quantile', fraction, undefined),
    quantileBy: (fraction: number, f: Call) => quantile('quantileBy', fraction, call('quantileBy', f)),

    min: best('min', -1, demanded),
    minOption: best('minOption', -1, optional),
    minBy: bestBy('minBy', -1, demanded),
    minByOption: bestBy('minByOption', -1, optional),
    max: best('max', 1, demanded),
    maxOption: best('maxOption', 1, optional),
    maxBy: bestBy('maxBy', 1, demanded),
    maxByOption: bestBy('maxByOption', 1, optional),
    top: (count: number, ordering?: Ordering<never>) => top('top', count, undefined, ordering),
    topBy: (count: number, key: Call, ordering?: Ordering<never>) => top('topBy', count, call('topBy', key), ordering),

    toArray: () => gathering('toArray', asArray),
    toList: () => gathering('toList', (elements) => kinds.List.empty()[POUR](elements)),
    toVector: () => gathering('toVector', asVector),
    toSet: () => building('toSet', () => kinds.HashSet.builder()),
    toObject: () => objectOf('toObject'),

    countBy: (key: Call) => tallying('countBy', call('countBy', key)),
    keyBy: (key: Call) => keying('keyBy', call('keyBy', key)),
    keyMap: (key: Call, value: Call) => keying('keyMap', call('keyMap', key), call('keyMap', value)),
    groupBy: (key: Call) => grouping('groupBy', call('groupBy', key), undefined, vectorOf),
    groupMap: (key: Call, value: Call) =>
      grouping('groupMap', call('groupMap', key), call('groupMap', value), vectorOf),
    groupMapReduce: (key: Call, value: Call, f: Combine) => {
      const method = 'groupMapReduce';
      return keying(method, call(method, key), call(method, value), typed(call(method, f)));
    },

    aggregate: (describe: Describe): AnyFold => described('aggregate', describe),
    aggregateBy: (key: Call, describe: Describe): AnyFold =>
      byKey('aggregateBy', call('aggregateBy', key), described('aggregateBy', describe)),
  };

  /**
   * What a user calls `a`: the terminals, each behind the filters and maps so far. Every member is a getter of one
   * prototype, so that an aggregator costs little to make, and its methods work when they are taken off it.
   */
  let members: object | undefined;
  function aggregator(behind: Behind): never {
    if (!members) {
      const after = (method: string, step: (f: Call, inner: AnyFold) => AnyFold) => (outer: Behind) => (f: Call) => {
        checkFunction(method, f);
        return aggregator((fold) => outer(step(call(method, f), fold)));
      };
      const getters: Record<string, (outer: Behind) => unknown> = {
        size: (outer) => outer(counting('size')),
        head: (outer) => outer(first('head', demanded)),
        last: (outer) => outer(last('last', demanded)),
        filter: after('filter', filtered),
        map: after('map', typed(mapped)),
      };
      for (const [name, make] of Object.entries<(...args: never[]) => AnyFold>(typed(terminals)))
        getters[name] =
          (outer) =>
          (...args: never[]) =>
            outer(make(...args));
      members = {};
      for (const [name, get] of Object.entries(getters))
        Object.defineProperty(members, name, {
          get(this: { [BEHIND]: Behind }) {
            return get(this[BEHIND]);
          },
        });
    }
    return typed({ __proto__: members, [BEHIND]: behind });
  }

  const described = (method: string, describe: Describe): AnyFold =>
    combined(method, checkFunction(method, describe)(aggregator(identity)));

  /** One fold for a fold, or for an object or array of them, whose result has the same shape. */
  function combined(method: string, shape: unknown): AnyFold {
    if (shape instanceof Fold) return shape;
    if (!Array.isArray(shape) && !isPlainObject(shape))
      return refuse(TypeError, method, 'an aggregate such as a.count(), or an object or array of them', shape);
    const parts = shape as Record<string, unknown>;
    const names = Object.keys(parts);
    // A copy of the shape has every property already, also one named `__proto__`.
    const finish = (resultAt: (part: number) => unknown): unknown => {
      const result = (Array.isArray(shape) ? shape.slice() : { ...shape }) as typeof parts;
      for (let i = 0; i < names.length; i++) result[names[i]!] = resultAt(i);
      return result;
    };
    return together(
      method,
      names.map((name) => part(combined(method, parts[name]))),
      finish,
    );
  }

  return terminals;
}

export const terminals = terminalsWith(checkFunction);
