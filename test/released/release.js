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

/**
 * Each change to a released test, with its reason. Only two reasons are good: the test expected a wrong result, or it
 * lists what exists and so fails on an addition.
 *
 * @type {{ file: string, was: string, now: string, reason: string }[]}
 */
export const CORRECTIONS = [];
