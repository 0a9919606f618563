/** What `keys()` gives is a `View` like any other, as the receiver of every method and as its operand. */
import { OrderedMap, View } from 'perennial-collections';
import { describe, test } from 'vitest';
import { KINDS, call, isMap, make } from '../support/kinds.js';
import { agree, outcome, shapeOf } from '../support/shapes.js';
import { argumentLists } from './parameters.js';
import { vocabularyOf } from './vocabulary.js';

const valuesOf = (elements) => OrderedMap.from(elements.entries()).values();
const result = (receiver, method, args) => outcome(() => shapeOf(call(receiver, method, args)));

test.each(vocabularyOf('View').map((row) => [row.title, row]))(
  'as the receiver of %s',
  (_, { method, parameters, elements }) => {
    const xs = [3, 1, 2].map((number) => elements(number));
    for (const args of argumentLists(parameters, xs, 'View'))
      agree(result(valuesOf(xs), method, args), result(View.from(xs), method, args), { args });
  },
);

describe.each(KINDS)('as an operand for a %s', (kind) => {
  test('of every method', () => {
    for (const { method, parameters, elements } of vocabularyOf(kind)) {
      const position = parameters.findIndex(({ type }) => type === 'iterable');
      if (position < 0) continue;
      const receiver = make(
        kind,
        [1, 2].map((number) => elements(number)),
      );
      const [args] = argumentLists(parameters, [...receiver], kind);
      agree(
        result(receiver, method, args.with(position, valuesOf(args[position]))),
        result(receiver, method, args),
        method,
      );
    }
  });

  test('of its builder', () => {
    const receiver = make(kind, []);
    const added = isMap(kind) ? [[1, 2]] : [1];
    agree([...receiver.toBuilder().addAll(valuesOf(added)).result()], added, kind);
  });
});
