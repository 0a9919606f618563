// List, as a stack and under traversal, against the linked list of Immutable.js.
import { SIZE, upTo } from '../cases/data.js';
import { traversalCases } from '../cases/sequences.js';
import { load } from '../harness/built.js';

const methods = { map: (xs, f) => xs.map(f), filter: (xs, test) => xs.filter(test) };

/** A stack's top is its first element, unless its `api` has a `topFirst` to say otherwise. */
function stackCases(api) {
  const { from, toArray, push, top, pop, topFirst = toArray } = api;
  const numbers = upTo(SIZE);
  const full = numbers.reduce((xs, x) => push(xs, x), from([]));
  return {
    prepend: {
      run() {
        let xs = from([]);
        for (let i = 0; i < SIZE; i++) xs = push(xs, i);
        return xs;
      },
      plain: topFirst,
    },
    'head and tail'() {
      let sum = 0;
      for (let i = 0, xs = api.own?.(full) ?? full; i < SIZE; i++, xs = pop(xs)) sum = (sum * 3 + top(xs)) & 0xffffff;
      return sum;
    },
    ...traversalCases({ ...api, ...methods }),
  };
}

export default {
  floor: 'Array',
  libraries: {
    async perennial() {
      const { List } = await load();
      return stackCases({
        from: (array) => List.from(array),
        toArray: (xs) => xs.toArray(),
        push: (xs, x) => xs.prepended(x),
        top: (xs) => xs.head,
        pop: (xs) => xs.tail,
        fold: (xs, zero, f) => xs.foldLeft(zero, f),
      });
    },

    async immutable() {
      const { Stack } = await import('immutable');
      return stackCases({
        from: (array) => Stack(array),
        toArray: (xs) => xs.toArray(),
        push: (xs, x) => xs.push(x),
        top: (xs) => xs.peek(),
        pop: (xs) => xs.pop(),
        fold: (xs, zero, f) => xs.reduce(f, zero),
      });
    },

    // Changed in place, at its far end.
    Array: () =>
      stackCases({
        from: (array) => array.slice(),
        own: (xs) => xs.slice(),
        toArray: (xs) => xs,
        topFirst: (xs) => xs.toReversed(),
        push: (xs, x) => (xs.push(x), xs),
        top: (xs) => xs[xs.length - 1],
        pop: (xs) => (xs.pop(), xs),
        fold: (xs, zero, f) => xs.reduce(f, zero),
      }),
  },
};
