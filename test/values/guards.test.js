import { runInNewContext } from 'node:vm';
import * as P from 'perennial-collections';
import { AsyncView } from 'perennial-collections/async';
import { expect, test } from 'vitest';
import { KINDS, MAPS, SEQS, SETS, isMap, ofNumbers } from '../support/kinds.js';

const GUARDS = ['isCollection', 'isSeq', 'isSet', 'isMap', 'isOption', 'isEither', 'isTry'];
const passed = (value) => GUARDS.filter((name) => P[name](value));

test('each guard knows its family, and nothing else', () => {
  for (const [guard, kinds] of Object.entries({ isSeq: SEQS, isSet: SETS, isMap: MAPS }))
    for (const kind of kinds) expect(passed(ofNumbers(kind, [0])), kind).toEqual(['isCollection', guard]);
  expect([P.None, P.Left(1), P.Failure(1)].map(passed)).toEqual([['isOption'], ['isEither'], ['isTry']]);
  expect([null, undefined, 'a', [], new Set(), new Map(), {}, AsyncView.of(1)].flatMap(passed)).toEqual([]);
});

test('getOrElseValue never calls its argument', () => {
  const handler = () => expect.unreachable();
  for (const empty of [P.None, P.Left(1), P.Failure(1)]) expect(empty.getOrElseValue(handler)).toBe(handler);
  for (const wrap of [P.Some, P.Right, P.Success]) expect(wrap(1).getOrElseValue(handler)).toBe(1);
});

test.each(KINDS)('a %s converts to a native Set or Map', (kind) => {
  const xs = ofNumbers(kind, [0, 1]);
  expect(xs.to(Set)).toStrictEqual(new Set(xs));
  if (isMap(kind)) expect(xs.to(Map)).toStrictEqual(new Map(xs));
  else expect(() => xs.to(Map)).toThrow('to: expected a [key, value] pair, got 0');
});

test('to takes subclasses and other realms’ classes, and refuses an endless source', async () => {
  for (const Class of [class extends Set {}, runInNewContext('Set')])
    expect(P.List.of(1).to(Class)).toBeInstanceOf(Class);
  for (const Class of [Set, Map, runInNewContext('Array')])
    expect(() => P.View.continually(() => [1, 2]).to(Class)).toThrow('to: the source is endless');
  expect(await AsyncView.of([1, 2]).to(Map)).toStrictEqual(new Map([[1, 2]]));
});
