import * as Peer from 'immutable';
import { describe, expect, test } from 'vitest';
import * as Ours from '../../../src/immutable/runtime/exports.js';
import { Arguments, observe } from './arguments.js';
import { INPUTS, MISTAKES } from './inputs.js';
import { PROGRAMS } from './programs.js';

function outcome(I, program) {
  try {
    return observe(I, program(I));
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const expectSame = (program, label) => expect(outcome(Ours, program), label).toEqual(outcome(Peer, program));

test.each(Object.keys(PROGRAMS))('%s', (name) => {
  expect(observe(Ours, PROGRAMS[name](Ours))).toEqual(observe(Peer, PROGRAMS[name](Peer)));
});

test.each(Object.keys(MISTAKES))('the error for %s', (name) => {
  expect(() => MISTAKES[name](Ours)).toThrow();
  expectSame(MISTAKES[name]);
});

const OF_ONE_ARGUMENT = [
  ...'List Stack Map OrderedMap Set OrderedSet Seq Collection fromJS'.split(' '),
  ...['Seq', 'Collection'].flatMap((name) => [`${name}.Keyed`, `${name}.Indexed`, `${name}.Set`]),
  ...Object.keys(Peer).filter((name) => /^is./.test(name)),
];

test.each(OF_ONE_ARGUMENT)('%s of every sort of input', (name) => {
  for (const input of INPUTS)
    expectSame((I) => name.split('.').reduce((owner, key) => owner[key], I)(input(I)), `${input}`);
});

describe('the functional API on random data', () => {
  const key = (g) => g.pick(['a', 'b', 'key', 0, 1]);
  const data = (g) =>
    g.oneOf(
      g.object,
      g.value,
      () => g.few(g.value),
      () => g.I.Map(g.object()),
      () => g.Point(g.object()),
    );
  const ARGUMENTS = {
    'get has remove set': (g) => [data(g), key(g), g.value()],
    update: (g) => [data(g), key(g), g.scalar(), g.mapper()],
    'getIn hasIn removeIn setIn': (g) => [data(g), g.path(), g.value()],
    updateIn: (g) => [data(g), g.path(), g.mapper()],
    'merge mergeDeep': (g) => [data(g), ...g.few(g.object)],
    'mergeWith mergeDeepWith': (g) => [g.mapper(), data(g), ...g.few(g.object)],
  };

  for (const [names, make] of Object.entries(ARGUMENTS)) {
    test.each(names.split(' '))('%s', (name) => {
      for (let seed = 0; seed < 300; seed++) {
        expectSame((I) => {
          const g = new Arguments(I, seed);
          const args = make(g);
          const result = I[name](...args);
          return [result, args.indexOf(result), args.filter((arg) => typeof arg !== 'function'), g.trace];
        }, `seed ${seed}`);
      }
    });
  }
});
