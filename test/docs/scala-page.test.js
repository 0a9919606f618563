// The tables of the methods that Scala has and this library lacks.
import * as P from 'perennial-collections';
import { describe, expect, test } from 'vitest';
import { runExamples } from './runner.js';
import { read } from './sources.js';

const PAGE = 'docs/from-scala.md';
const scope = { ...P, xs: P.Vector.of(1, 2, 3), map: P.SortedMap.of(['a', 1], ['b', 2]), option: P.Some(1) };

/** The values that lack the methods of each table. */
const receivers = {
  'any collection': [scope.xs, scope.map],
  sequences: [scope.xs, P.List.of(1), P.LazyList.of(1), P.Queue.of(1), P.Range.exclusive(0, 1)],
  'sets and maps': [scope.map, P.SortedSet.of(1)],
  '`Option`, `Either` and `Try`': [scope.option, P.Option, P.Right(1), P.Success(1)],
};

const codeIn = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), ([, code]) => code);
const tables = read(PAGE)
  .split(/^### On /m)
  .slice(1)
  .map((section) => section.split(/^## /m)[0].split('\n'))
  .map(([title, ...lines]) => [title, lines.filter((line) => line.startsWith('| `'))]);

test('each table has its receivers', () => expect(tables.map(([title]) => title)).toEqual(Object.keys(receivers)));

describe.each(tables)('on %s', (title, lines) => {
  test.each(lines.map((line) => line.split('|').slice(1, 4).map(codeIn)))('%s', async (names, [code], [result]) => {
    expect(names.filter((name) => receivers[title].some((receiver) => name in receiver))).toEqual([]);
    expect(await runExamples(PAGE, [{ code: `${code}; // ${result}`, line: 0 }], scope)).toEqual([]);
  });
});
