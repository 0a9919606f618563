/** Every model property by name, with the number of runs that takes a moment. The tests and the fuzzer both read it. */
import { KEYED, isSorted } from '../support/kinds.js';
import { EQUIVALENCES, ORDERINGS, keyedEdits } from './keyed.js';
import { pipelines } from './pipelines.js';
import { raggedJoins, sequenceEdits, shiftedEquality } from './sequences.js';

const sequences = [
  ['Vector', 32, 40, 150],
  ['Vector', 1024, 40, 80],
  ['Vector', 32_768, 25, 10],
  ['Queue', 32, 40, 30],
  ['Queue', 1024, 40, 10],
  ['List', 32, 30, 30],
  ['List', 1024, 15, 4],
  ['LazyList', 32, 12, 20],
  ['View', 8, 5, 20],
].map(([kind, around, steps, runs]) => ({
  name: `${kind} around ${around}`,
  property: sequenceEdits(kind, around, steps),
  runs,
}));

const keyed = KEYED.flatMap((kind) =>
  Object.entries(isSorted(kind) ? ORDERINGS : EQUIVALENCES).flatMap(([ruleName, rule]) => {
    const sizes = isSorted(kind)
      ? [
          [40, 25],
          [400, 15],
          [5000, 3],
        ]
      : rule
        ? [
            [40, 8],
            [300, 3],
          ]
        : [
            [40, 25],
            [2500, 4],
          ];
    return sizes.map(([keyCount, runs]) => ({
      name: `${kind} of ${keyCount} keys under ${ruleName}`,
      property: keyedEdits(kind, rule, keyCount, 25),
      runs,
    }));
  }),
);

const chains = ['View', 'LazyList'].map((kind) => ({
  name: `${kind} pipelines`,
  property: pipelines(kind),
  runs: 2000,
}));

export const PROPERTIES = [
  ...sequences,
  { name: 'Vector from ragged pieces', property: raggedJoins(), runs: 20 },
  ...keyed,
  ...chains,
  { name: 'Vector equality across shifts', property: shiftedEquality(), runs: 500 },
];
