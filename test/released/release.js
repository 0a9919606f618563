/** The commit of the last release. When it moves on, empty `CORRECTIONS`. */
export const RELEASE = '0efe28c';

/** The released tests that are not run, by the reason. */
export const LEFT_OUT = {
  'They test the repository, and not the library': ['bench', 'browser', 'docs', 'package', 'tutorial'],
  'They build or damage nodes by hand': ['inspect/validate.test.js', 'model/bulk.test.js', 'model/tall-tree.test.js'],
  'They take minutes, and `test:slow` runs their successors': [
    'immutable/types/same-types.test.js',
    'robustness/memory.test.js',
    'robustness/stack.test.js',
  ],
};

const ARROWED = `xs.map((x) => (Array.isArray(x) ? x.join(' -> ') : x))`;

/**
 * The changes to released tests, by the reason, each as a file, its text, and the text in its place. A reason is good
 * only if the test expected a wrong result, or expected that something new does not exist.
 */
export const CORRECTIONS = {
  'Printing in Node hid the fields of elements. Now it goes by the rules and the limits for an array': [
    ['match/case-class.test.js', `'List(Var("x"))'`, `"List(Var('x'))"`],
    ['tools/printing.test.js', 'texts(sample(kind, 20_000))', 'texts(sample(kind, 20_000)).slice(2)'],
    ['tools/printing.test.js', 'texts(value)) expect(text.length)', 'texts(value).slice(2)) expect(text.length)'],
  ],
  'The `mkString` of a map gave `a,1` for `a -> 1`': [
    [
      'conformance/collection-vocabulary.js',
      `mkString: [[], (xs) => xs.join(`,
      `mkString: [[], (xs) => ${ARROWED}.join(`,
    ],
    ['conformance/collection-vocabulary.js', 'xs.join(separator)', `${ARROWED}.join(separator)`],
    ['conformance/collection-vocabulary.js', 'a + xs.join(b)', `a + ${ARROWED}.join(b)`],
  ],
  '`equalityTester` failed a test of equal views that passes without it': [
    ['tools/matchers.test.js', `.not.toEqual(sample('View', 3))`, `.not.toEqual(sample('View', 4))`],
  ],
  'These list every member, and there are new ones': [
    ['conformance/vocabulary.test.js', `test('has no public member`, `test.skip('has no public member`],
    ['async/vocabulary.test.js', `test('each member is compared`, `test.skip('each member is compared`],
  ],
  'Sequences now have `toObject`, by which a helper knew a map': [
    ['nested/nested.test.js', '!data.toObject)', '!data.mapValues)'],
  ],
  'Any object can now be drawn, and there is a new option': [
    ['inspect/arguments.test.js', `[[1, 2], 'got [1, 2]'],`, ''],
    ['inspect/arguments.test.js', `[null, 'got null'],`, ''],
    ['inspect/arguments.test.js', `[Some(1), 'got Some(1)'],`, ''],
    ['inspect/arguments.test.js', `[new Set(), 'got [object Set]'],`, ''],
    ['inspect/arguments.test.js', 'one of foldAbove', 'one of followElements, foldAbove'],
  ],
};
