import * as Peer from 'immutable';
import { describe, expect, test } from 'vitest';
import * as Ours from '../../../src/immutable/runtime/exports.js';
import { Arguments, KINDS, observe } from './arguments.js';

const PREDICATES = Object.keys(Peer).filter((name) => /^is./.test(name) && name !== 'isPlainObject');

/** Plain objects are equal only to themselves, so these collections hold none. */
function make(I, kind, seed) {
  const g = new Arguments(I, seed);
  g.value = g.key;
  return KINDS[kind](g);
}

describe.each([
  ['ours, given one of the peer', Ours, Peer],
  ['the peer, given one of ours', Peer, Ours],
])('%s', (_, Host, Guest) => {
  test.each(Object.keys(KINDS))('treats a %s as its own', (kind) => {
    for (let seed = 0; seed < 25; seed++) {
      const [own, foreign] = [Host, Guest].map((I) => make(I, kind, seed));
      const same = (use) =>
        expect(observe(Host, use(foreign)), `${use}, seed ${seed}`).toEqual(observe(Host, use(own)));
      expect(Host.is(own, foreign)).toBe(true);
      for (const name of PREDICATES) same(Host[name]);
      for (const name of ['List', 'Stack', 'Set', 'OrderedSet', 'Seq'])
        same((value) =>
          Host[name](value)
            .toList()
            .map((item) => JSON.stringify(item))
            .update((texts) => (name === 'Set' ? texts.sort() : texts))
            .toJS(),
        );
      same((value) => Host.is(make(Host, kind, seed + 1), value));
      same((value) => Host.List([0]).concat(value));
      same((value) => Host.Map({ value }).toJS());
      same((value) => Host.getIn({ value }, ['value', 0]));
      if (Host.isKeyed(own) || Host.isRecord(own)) {
        same((value) => Host.OrderedMap(value));
        same((value) => Host.Map({ a: 0 }).mergeDeep(value));
      }
      const crowd = Host.Range(0, 20).toSet();
      own.count?.();
      foreign.count?.();
      expect(crowd.add(own).has(foreign)).toBe(true);
    }
  });
});

test('our constructors give our classes', () => {
  for (const name of ['List', 'Stack', 'Map', 'OrderedMap', 'Set', 'OrderedSet', 'Seq']) {
    expect(Ours[name](Peer[name]([[1, 2]]))).toBeInstanceOf(Ours[name]);
  }
});
