/** `npm run exercises`, as a student runs it. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'exercises-'));
afterAll(() => rmSync(folder, { recursive: true }));

function check(code, ...words) {
  writeFileSync(join(folder, 'mine.js'), code);
  const options = { env: { ...process.env, INIT_CWD: folder }, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [resolve('docs/tutorial/check.js'), 'mine.js', ...words],
    options,
  );
  return { status, lines: (stdout + stderr).trimEnd().split('\n') };
}

const blanks = readFileSync('docs/tutorial/exercises.js', 'utf8');
const withHead = (body) => blanks.replace('replaceHead(list, x) {}', `replaceHead(list, x) { ${body} }`);

test('one right answer among blanks is two lines', () => {
  expect(check(withHead('return cons(x, list.tail)'))).toEqual({
    status: 0,
    lines: ['✓ 1. replaceHead', '1 right, 0 wrong, 31 not started.'],
  });
});

test('a wrong one is a sentence and a picture', () => {
  expect(check(withHead('return List.of(x, ...list.tail)'), '1')).toEqual({
    status: 1,
    lines: [
      '✗ 1. replaceHead: replaceHead(List(1, 2, 3), 9) made 3 cells, and 1 is enough.',
      `    picture: ${join('mine-pictures', 'replaceHead.svg')}`,
      '0 right, 1 wrong, 1 not started.',
    ],
  });
  expect(readFileSync(join(folder, 'mine-pictures/replaceHead.svg'), 'utf8')).toContain('3 new');
});

test('a file that does not parse, or an unknown lesson, is one line', () => {
  expect(check('function (')).toEqual({ status: 2, lines: [expect.stringContaining('SyntaxError')] });
  expect(check('', '13')).toEqual({ status: 2, lines: [expect.stringContaining('a lesson from 1 to 12')] });
});
