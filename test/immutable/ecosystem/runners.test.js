import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as Peer from 'immutable';
import * as Ours from 'perennial-collections/immutable';
import { expect, test } from 'vitest';
import { bundle, root, scratch } from './bundle.js';
import verdicts from './verdicts.cjs';

test('Vitest gives the same verdicts and messages', () => {
  const expected = verdicts(Peer, expect);
  expect(expected['toEqual: maps in two orders']).toBe('passes');
  expect(expected['toEqual: maps that differ']).not.toBe('passes');
  const found = verdicts(Ours, expect);
  // These two matchers compare private fields, and so refuse some equal collections of Immutable.js. Ours may pass.
  for (const [name, verdict] of Object.entries(found)) {
    const asToEqual = name.replace(/^(toContainEqual|toHaveProperty):/, 'toEqual:');
    if (verdict === 'passes' && expected[asToEqual] === 'passes') expected[name] = verdict;
  }
  expect(found).toEqual(expected);
});

test('Vitest writes the same snapshots', () => {
  const values = (I) => [
    I.List([I.Map({ a: I.Set([1]) })]),
    I.OrderedMap({ b: I.OrderedSet([2]) }),
    I.Stack([3]),
    I.Record({ x: 1 }, 'Point')(),
    I.Range(0, 2),
    I.Seq({ c: 4 }),
    I.Seq([5]).filter(Boolean),
  ];
  for (const I of [Peer, Ours])
    expect(values(I)).toMatchInlineSnapshot(`
    [
      Immutable.List [
        Immutable.Map {
          "a": Immutable.Set [
            1,
          ],
        },
      ],
      Immutable.OrderedMap {
        "b": Immutable.OrderedSet [
          2,
        ],
      },
      Immutable.Stack [
        3,
      ],
      Immutable.Point {
        "x": 1,
      },
      Immutable.Seq […],
      Immutable.Seq {
        "c": 4,
      },
      Immutable.Seq […],
    ]
  `);
});

test('Jest gives the same verdicts, messages and snapshots, with `immutable` mapped to this package', () => {
  const spec = `
    const I = require('immutable');
    const verdicts = require(${JSON.stringify(join(import.meta.dirname, 'verdicts.cjs'))});
    test('verdicts', () => expect(verdicts(I, expect)).toMatchSnapshot());
    test('values', () => expect(verdicts.pairs(I)).toMatchSnapshot());`;
  const snapshotWith = (name, immutable) => {
    writeFileSync(join(scratch, `${name}.test.js`), spec);
    const config = {
      rootDir: scratch,
      cacheDirectory: join(scratch, 'cache'),
      transform: {},
      moduleNameMapper: { '^immutable$': immutable },
    };
    const jest = join(root, 'node_modules/jest/bin/jest.js');
    const flags = ['--config', JSON.stringify(config), '--runInBand', '--no-watchman', '--ci=false', `${name}.test.js`];
    execFileSync(process.execPath, [jest, ...flags], { stdio: 'pipe' });
    return readFileSync(join(scratch, `__snapshots__/${name}.test.js.snap`), 'utf8');
  };
  const expected = snapshotWith('peer', join(root, 'node_modules/immutable'));
  expect(expected).toContain('Immutable.OrderedMap {');
  expect(snapshotWith('ours', bundle('immutable', "export * from 'immutable'").path)).toBe(expected);
});
