import * as Peer from 'immutable';
import { describe, expect, test } from 'vitest';
import { Arguments, KINDS } from './arguments.js';
import { CALLS } from './calls.js';
import { firstDifference } from './replay.js';
import { methodsOf } from './surface.js';

const SEEDS = 300;

describe.each(Object.keys(KINDS))('random calls on %s', (kind) => {
  const covered = new Set();

  test('give the same results, callbacks and errors as in Immutable.js', () => {
    for (let seed = 0; seed < SEEDS; seed++)
      expect(firstDifference(kind, seed, covered), `seed ${seed}`).toBeUndefined();
  });

  test('leave out no method', () => {
    // Batches and transducers have their own tests.
    const methods = methodsOf(KINDS[kind](new Arguments(Peer, 0))).filter((name) => !/^(asMutable|@@)/.test(name));
    expect(methods.filter((name) => !(name in CALLS))).toEqual([]);
    const uncalled = methods.filter((name) => !covered.has(name));
    expect(uncalled.filter((name) => !/^(fromEntrySeq|contains)$/.test(name))).toEqual([]);
  });
});
