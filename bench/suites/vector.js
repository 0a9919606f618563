// Vector, one operation at a time, against the fastest persistent sequence.
import { immutableList, sequenceCases } from '../cases/sequences.js';
import { load } from '../harness/built.js';

export default {
  targets: [{ mean: 1.3, least: 0.6 }],
  floor: 'Array',
  libraries: {
    async perennial() {
      const { Vector } = await load();
      return sequenceCases({
        from: (array) => Vector.from(array),
        toArray: (xs) => xs.toArray(),
        append: (xs, x) => xs.appended(x),
        prepend: (xs, x) => xs.prepended(x),
        get: (xs, index) => xs.get(index),
        update: (xs, index, x) => xs.updated(index, x),
        fold: (xs, zero, f) => xs.foldLeft(zero, f),
        map: (xs, f) => xs.map(f),
        filter: (xs, test) => xs.filter(test),
        concat: (xs, ys) => xs.concat(ys),
        slice: (xs, from, to) => xs.slice(from, to),
        insert: (xs, index, x) => xs.inserted(index, x),
      });
    },

    immutable: async () => sequenceCases(immutableList(await import('immutable'))),

    async list() {
      const { from, toArray, append, prepend, nth, update, foldl, map, filter, concat, slice, insert } = (
        await import('list')
      ).default;
      return sequenceCases({
        from: (array) => from(array),
        toArray: (xs) => toArray(xs),
        append: (xs, x) => append(x, xs),
        prepend: (xs, x) => prepend(x, xs),
        get: (xs, index) => nth(index, xs),
        update: (xs, index, x) => update(index, x, xs),
        fold: (xs, zero, f) => foldl(f, zero, xs),
        map: (xs, f) => map(f, xs),
        filter: (xs, test) => filter(test, xs),
        concat: (xs, ys) => concat(xs, ys),
        slice: (xs, from, to) => slice(from, to, xs),
        insert: (xs, index, x) => insert(index, x, xs),
      });
    },

    // Changed in place. It has no prepend case, which would take quadratic time.
    Array: () =>
      sequenceCases({
        from: (array) => array.slice(),
        own: (xs) => xs.slice(),
        toArray: (xs) => xs,
        append: (xs, x) => (xs.push(x), xs),
        get: (xs, index) => xs[index],
        update: (xs, index, x) => ((xs[index] = x), xs),
        fold: (xs, zero, f) => xs.reduce(f, zero),
        map: (xs, f) => xs.map(f),
        filter: (xs, test) => xs.filter(test),
        concat: (xs, ys) => xs.concat(ys),
        slice: (xs, from, to) => xs.slice(from, to),
        insert: (xs, index, x) => (xs.splice(index, 0, x), xs),
      }),
  },
};
