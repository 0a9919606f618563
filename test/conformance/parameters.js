/** The parameters of the vocabulary. Each has a type, and sample arguments for a receiver's elements and kind. */
import { Left, None, Right, Some } from 'perennial-collections';
import { elementFor, isMap, numberOf, upTo } from '../support/kinds.js';

const parameter = (type, samples) => ({ type, samples });
export const values = (...samples) => parameter('value', () => samples);
export const integers = (...samples) => parameter('integer', () => samples);
export const functions = (...samples) => parameter('function', () => samples);
export const iterables = (...samples) => parameter('iterable', () => samples);
/** Its calls are not compared with the model's, as they depend on the algorithm. */
export const untraced = (given) => ({ ...given, untraced: true });
export const optional = (given) => ({ ...given, samples: (...args) => [...given.samples(...args), undefined] });

export const COUNT = parameter('integer', ({ length }) => [
  ...new Set([2, -Infinity, -length - 1, -2, -1, 0, 1, length >> 1, length - 1, length, length + 1, Infinity]),
]);
export const INDEX = parameter('integer', ({ length }) => [
  ...new Set([1, -1, 0, length >> 1, length - 1, length, length + 1]),
]);
export const SIZE = integers(2, 1, 3, 33, Infinity, 0, -1);

export const ELEMENT = parameter('value', (xs, kind) => [elementFor(kind, 99), ...xs.slice(0, 1), ...xs.slice(-2)]);
export const OTHERS = parameter('iterable', (xs, kind) => [
  [1, 99, 1, 4].map((number) => elementFor(kind, number)),
  [],
  xs,
  xs.slice(0, 2),
  xs.slice(1, 3),
  xs.slice(-2),
  upTo(40).map((number) => (isMap(kind) ? [number, -1] : 39 - number)),
]);

/** Some give truthy and falsy values that are not booleans. */
export const TEST = functions(
  (x) => numberOf(x) % 2,
  (x) => numberOf(x) < 4,
  (x) => (numberOf(x) > 1 ? 'yes' : null),
  () => true,
  () => false,
);
export const NUMBER = functions(
  (x) => numberOf(x) % 3,
  numberOf,
  () => 7,
);
export const KEY = functions(...NUMBER.samples(), (x) => [numberOf(x) % 2]);
/** `true` must not be taken for a request to stop. */
export const ACTION = functions(
  () => true,
  () => false,
);
export const ORDERING = untraced(optional(functions((a, b) => (numberOf(b) % 3) - (numberOf(a) % 3))));

const halved = (x) => (Array.isArray(x) ? [x[0] >> 1, x[1]] : x >> 1);
export const TRANSFORM = functions(halved, (x) => x);
export const EXPAND = functions(
  (x) => [x, halved(x)].slice(numberOf(x) % 3),
  (x) => Some(x),
  (x) => new Set([x, halved(x)]).values(),
);
export const PARTIAL = functions(
  (x) => (numberOf(x) % 2 ? Some(halved(x)) : None),
  () => None,
);
export const SIDE = functions((x) => (numberOf(x) % 2 ? Left(numberOf(x) % 3) : Right(numberOf(x))));
/** Neither commutative nor associative. */
export const COMBINE = functions((a, b) => (3 * numberOf(a) + numberOf(b) + 1) % 101);

/** Every combination of samples. */
export const argumentLists = (parameters, xs, kind) =>
  parameters.reduce((lists, { samples }) => lists.flatMap((list) => samples(xs, kind).map((x) => [...list, x])), [[]]);
