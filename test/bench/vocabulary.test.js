/** Every public method has a row in the benchmark of the vocabulary, or a reason for having none. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KINDS, make } from '../support/kinds.js';

const REASONS = {
  'reads a few elements, or none': `constructor kind size isEmpty nonEmpty head headOption last lastOption tail init indices view pipe
    toString valueOf toBuilder keySet withDefault search splitAt`,
  'is a point operation, which the suites of the structures time': `get at getOption getOrElse getOrElseValue has updated updatedAt updatedWith
    inserted removed removedAt patch appended prepended incl excl enqueue dequeue dequeueOption range rangeFrom rangeUntil rangeTo
    minAfter maxBefore iteratorFrom reverseIteratorFrom`,
  'runs the same code as a method with a row': `findOption reduceOption minOption maxOption minByOption maxByOption sumBigIntBy
    appendedAll prependedAll enqueueAll removedAll tapEach to toJSON startsWith endsWith`,
  'has a counterpart only in Immutable.js, and both remember their answer': 'hashCode',
  'has no counterpart in lodash, Immutable.js or the language': `collectFirst padTo containsSlice indexOfSlice lastIndexOfSlice
    tails inits combinations permutations subsets changesTo force`,
};

const source = (file) => readFileSync(new URL(`../../bench/cases/vocabulary/${file}.js`, import.meta.url), 'utf8');
const timed = new Set(
  Array.from((source('rows') + source('by-key')).matchAll(/^ +'?(\w+)[^:\n]*: \[/gm), (row) => row[1]),
);
const excused = Object.values(REASONS).flatMap((names) => names.split(/\s+/));

const members = new Set();
for (const kind of KINDS) {
  for (let at = Object.getPrototypeOf(make(kind, [])); at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    // An operator is another name for a method.
    for (const name of Object.getOwnPropertyNames(at)) if (/^\w/.test(name)) members.add(name);
  }
}

test('no method has neither a row nor a reason', () => {
  expect([...members].filter((name) => !timed.has(name) && !excused.includes(name))).toEqual([]);
});

test('no reason is left over', () => {
  expect(excused.filter((name) => timed.has(name) || !members.has(name))).toEqual([]);
});
