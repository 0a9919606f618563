import { argumentLists } from '../conformance/parameters.js';
import { vocabularyOf } from '../conformance/vocabulary.js';
import { LAZY_SEQS, call, kindOf, make, upTo } from '../support/kinds.js';
import { thrownBy } from '../support/probes.js';

/** These give so many large results that only the first few are read. */
const VAST = ['tails', 'inits', 'combinations', 'permutations', 'subsets'];

/** Calls every method on a large collection, with a large operand, and lists those that throw. */
export function failuresAt(kind, size) {
  const inputs = new Map();
  return vocabularyOf(kind).flatMap(({ title, method, parameters, elements }) => {
    const sort = JSON.stringify(upTo(4).map((x) => elements(x)));
    if (!inputs.has(sort))
      inputs.set(
        sort,
        make(
          kind,
          upTo(size).map((x) => elements(x)),
        ),
      );
    const xs = inputs.get(sort);
    const args = argumentLists(parameters, [...xs.take(4)], kind)[0].map((arg, i) =>
      parameters[i].type === 'iterable' && !method.endsWith('Join') ? xs.toArray() : arg,
    );
    const error = thrownBy(() => {
      const result = call(xs, method, args);
      for (const part of Array.isArray(result) ? result : [result]) {
        if (LAZY_SEQS.includes(kindOf(part))) (VAST.includes(method) ? part.take(2) : part).toArray();
      }
    });
    return error ? [`${title}: ${error}`] : [];
  });
}
