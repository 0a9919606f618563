/** Random chains of operations on a sequence, against the same chain of array models. This is what tests fusion. */
import fc from 'fast-check';
import { argumentLists } from '../conformance/parameters.js';
import { vocabularyOf } from '../conformance/vocabulary.js';
import { call, classOf } from '../support/kinds.js';
import { agree } from '../support/shapes.js';

/** The methods that go from numbers to numbers. The cuts are there twice, since a view merges them. */
const METHODS =
  `tail init take drop slice tail take drop takeRight dropRight takeWhile dropWhile map flatMap filter collect
  tapEach scanLeft concat zipWith appended prepended prependedAll updated inserted removedAt patch padTo intersperse
  reverse sorted sortBy distinctBy diff intersect span splitAt partition`.split(/\s+/);

const id = (x) => x;
const AS_ARRAYS = { same: id, part: id, reshaped: id };

export function pipelines(kind) {
  const rows = vocabularyOf(kind);
  const step = fc.tuple(fc.constantFrom(...METHODS), fc.nat(500));
  const input = fc.array(fc.nat(9), { maxLength: 40, size: 'max' });

  return fc.property(
    input,
    fc.constantFrom('array', 'Vector', 'List', 'iterator'),
    fc.array(step, { maxLength: 7 }),
    fc.boolean(),
    (start, source, steps, pulling) => {
      let expected = start;
      let real = classOf(kind).from({ array: start, iterator: start.values() }[source] ?? classOf(source).from(start));
      const chain = [];
      for (const [method, pick] of steps) {
        const { parameters, model } = rows.find(({ title }) => title === method);
        const lists = argumentLists(parameters, expected, kind);
        const args = lists[pick % lists.length];
        const half = (result) => (['span', 'splitAt', 'partition'].includes(method) ? result[pick % 2] : result);
        try {
          expected = half(model(expected, AS_ARRAYS, ...args));
        } catch {
          // A lazy sequence reports a bad index only if a later step reads that far, so such a step is left out.
          continue;
        }
        real = half(call(real, method, args));
        chain.push([method, ...args]);
      }
      agree(pulling ? [...real] : real.toArray(), expected, chain);
    },
  );
}
