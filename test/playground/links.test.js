import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fragmentOf, programIn } from '../../docs/playground/link.js';
import { run } from './support.js';

/** Links that the playground of release 0.1.0 made, with the versions that it showed for each. */
const RELEASED = JSON.parse(readFileSync(new URL('released-links.json', import.meta.url), 'utf8'));

test.each(RELEASED)(
  'a stored link opens its program, and shows the same counts (%#)',
  async ({ link, code, versions }) => {
    const program = programIn(new URL(link).hash);
    expect(program).toEqual({ code, width: 32, followElements: false });
    const outcome = await run(program.code);
    expect(outcome.end).toEqual({ type: 'done' });
    expect(outcome.versions.map(({ name, own, shared }) => `${name}: ${own} new, ${shared} shared`)).toEqual(versions);
  },
);

test('a link keeps the settings, and another fragment is no program', () => {
  const program = { code: 'a &width=32# é', width: 4, followElements: true };
  expect(programIn(fragmentOf(program))).toEqual(program);
  expect([programIn(''), programIn('#top')]).toEqual([undefined, undefined]);
});
