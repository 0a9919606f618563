import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import * as answers from '../../docs/tutorial/answers.js';
import { CHECKS } from '../../docs/tutorial/checks/verdict.js';
import { readLessons } from '../../docs/tutorial/course.js';
import { readExamples } from '../../docs/tutorial/examples.js';
import * as exercises from '../../docs/tutorial/exercises.js';

const TUTORIAL = 'docs/tutorial';

const read = (...path) => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');
const pages = readdirSync(TUTORIAL).filter((name) => name.endsWith('.md'));
const allMatches = (pattern) =>
  pages.flatMap((page) => Array.from(read(TUTORIAL, page).matchAll(pattern), ([, found]) => found));

test('the pictures are what the code draws today', () => {
  const fresh = mkdtempSync(join(tmpdir(), 'pictures-'));
  onTestFinished(() => rmSync(fresh, { recursive: true }));
  execFileSync(process.execPath, [join(TUTORIAL, 'draw.js'), fresh]);

  expect(readdirSync(join(TUTORIAL, 'pictures')).sort()).toEqual(readdirSync(fresh).sort());
  const stale = readdirSync(fresh).filter((name) => read(fresh, name) !== read(TUTORIAL, 'pictures', name));
  expect(stale, 'stale pictures: run npm run docs:pictures').toEqual([]);
});

test('every picture comes from its own example, and every page has one', () => {
  const examples = readExamples();
  expect(examples.map(({ id }) => id).sort()).toEqual([...new Set(allMatches(/\(pictures\/(\S+)\.svg/g))].sort());
  expect(new Set(examples.map(({ lesson }) => lesson)).size).toBe(pages.length);
});

test('every exercise has a hint, a blank, an answer and a check', () => {
  const set = readLessons().flatMap((lesson) => lesson.exercises.map(({ name }) => name));
  expect(allMatches(/^### `(\w+)\([^#]*?<summary>Hint/gm).sort()).toEqual(set.sort());
  for (const parts of [exercises, answers, CHECKS]) expect(Object.keys(parts).sort()).toEqual(set);
});
