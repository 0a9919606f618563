/** Every line of `cases.jsonl`, whose format `README.md` gives, on every kind. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MAPS, OPEN_SEQS, SETS, call, isProgression, kindOf, make, plain, upTo } from '../support/kinds.js';
import { agree, order, outcome } from '../support/shapes.js';

const FUNCTIONS = {
  even: (x) => x % 2 === 0,
  under4: (x) => x < 4,
  never: () => false,
  always: () => true,
  mod3: (x) => x % 3,
  upToMod3: (x) => upTo(x % 3),
  minus: (a, b) => a - b,
  greaterMod3: (a, b) => a % 3 > b % 3,
};

const CASES = readFileSync(new URL('cases.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

function run(kind, { on, input, call: method, args }) {
  return outcome(() => {
    const result = call(
      make(kind, input),
      method,
      args.map((arg) => FUNCTIONS[arg.fn] ?? arg),
    );
    return on !== 'seq' && kindOf(result) === kind ? plain(result).sort(order) : plain(result);
  });
}

const expected = (line) =>
  line.throws ? { throws: line.call === 'updated' ? 'RangeError' : 'NoSuchElementError' } : line.result;

function replay(kind, lines) {
  test.each([...new Set(lines.map((line) => line.call))])('%s', (method) => {
    for (const line of lines) if (line.call === method) agree(run(kind, line), expected(line), line);
  });
}

const linesOn = (family) => CASES.filter((line) => line.on === family);

test('every line is of a family that is replayed', () => {
  expect(linesOn('seq').length + linesOn('set').length + linesOn('map').length).toBe(3624);
});

describe.each(OPEN_SEQS)('%s', (kind) => replay(kind, linesOn('seq')));
describe.each(SETS)('%s', (kind) => replay(kind, linesOn('set')));
describe.each(MAPS)('%s', (kind) => replay(kind, linesOn('map')));

describe('Range', () => {
  replay(
    'Range',
    linesOn('seq').filter((line) => isProgression(line.input)),
  );

  test.each([
    [0, 1],
    [2, 3],
    [90, -1],
  ])('from %i by %i agrees with Vector on every call', (start, step) => {
    for (const line of linesOn('seq')) {
      const stepped = { ...line, input: line.input.map((_, i) => start + i * step) };
      agree(run('Range', stepped), run('Vector', stepped), stepped);
    }
  });
});
