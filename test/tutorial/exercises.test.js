/** The checks pass right answers of any style, and say what is wrong with those that miss the point. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verdictOn } from '../../docs/tutorial/checks/verdict.js';
import { readLessons } from '../../docs/tutorial/course.js';
import { OTHER_RIGHT_ANSWERS, WRONG_ANSWERS } from './attempts.js';

const exercises = readLessons().flatMap((lesson) => lesson.exercises);
const ours = readFileSync('docs/tutorial/answers.js', 'utf8');
/** ANSWERS may name another file to hold to the checks. */
const answers = process.env.ANSWERS ? readFileSync(process.env.ANSWERS, 'utf8') : ours;

/** Judges an expression. Our own answers are in its scope, that to the same exercise as `right`. */
function judged(name, expression) {
  const code = `${ours.replaceAll('export ', '')}\nconst right = ${name};\nexports.${name} = ${expression};`;
  return verdictOn([{ name, code }]);
}

test.each(exercises)('$name passes when it is answered, and is blank until then', ({ name, blank }) => {
  expect(verdictOn([{ name, code: answers }])).toMatchObject({
    state: 'passed',
    sentence: expect.stringMatching(/^Right/),
  });
  expect(verdictOn([{ name, code: blank }]).state).toBe('blank');
});

test.each(exercises)('$name fails, with a sentence, on any result that is nonsense', ({ name }) => {
  for (const nonsense of ['undefined', '"x"', '({})', '[[]]']) {
    const { state, sentence } = judged(name, `() => ${nonsense}`);
    expect(state).toBe('failed');
    expect(sentence).toMatch(new RegExp(`^${name}\\(.*\\.$`));
    expect(sentence).not.toMatch(/threw/);
  }
});

test.each(OTHER_RIGHT_ANSWERS)('%s passes as %s', (name, expression) => {
  expect(judged(name, expression).sentence).toMatch(/^Right/);
});

test.each(WRONG_ANSWERS)('%s fails as %s', (name, expression, complaint) => {
  expect(judged(name, expression)).toMatchObject({
    state: 'failed',
    sentence: expect.stringContaining(complaint),
    svg: expect.stringMatching(/^<svg/),
  });
});

test('an answer may be TypeScript, and may build on earlier ones', () => {
  const deleteMin =
    'import { Nil } from "perennial-collections";\nconst deleteMin = (h: any) => merge(h.left, h.right)';
  const sources = [
    { name: 'merge', code: ours },
    { name: 'deleteMin', code: deleteMin },
  ];
  expect(verdictOn(sources).state).toBe('passed');
  expect(verdictOn(sources.slice(1)).sentence).toBe('deleteMin(heap) threw ReferenceError: merge is not defined');
});

test.each([
  ['function swap( {', 'SyntaxError'],
  ['import fs from "node:fs"; fs.x', 'can import only'],
])('%j does not run', (code, message) => {
  expect(verdictOn([{ name: 'swap', code }])).toMatchObject({
    isBroken: true,
    sentence: expect.stringContaining(message),
  });
});
