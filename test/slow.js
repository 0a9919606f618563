/** The tests that `npm run test:slow` runs and `npm test` leaves out: by their names, or because they take seconds. */
export const SLOW = [
  'test/**/*.slow.test.js',
  'test/async/memory.test.js',
  'test/codec/{examples,limits,sharing}.test.js',
  'test/docs/{costs,typed-examples}.test.js',
  'test/immutable/{behaviour/differential,ecosystem/runners}.test.js',
  'test/inspect/{changes,parsers,pictures,sharing}.test.js',
  'test/lodash/rows.test.js',
  'test/model/model.test.js',
  'test/playground/exploring.test.js',
  'test/robustness/{keys,persistence}.test.js',
  'test/tools/jest.test.js',
  'test/tutorial/{command,exercises,lessons}.test.js',
];
