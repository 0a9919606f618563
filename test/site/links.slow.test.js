/** Every example that the site links into the playground runs there. */
import { expect, test } from 'vitest';
import { evaluate } from '../../docs/playground/evaluate.js';
import { sitePages } from '../../docs/site/pages.js';
import { reference } from '../../docs/site/reference/pages.js';

const programs = new Map();
for (const [path, text] of [...sitePages(), ...reference().pages].filter(([path]) => path.endsWith('.md'))) {
  for (const [, fragment] of text.matchAll(/<p class="try"><a href="[^#]*#([^"]*)"/g)) {
    programs.set(new URLSearchParams(fragment).get('code'), path);
  }
}

test('each runs to its end, or to a line that shows an error', async () => {
  const faults = [];
  for (const [code, path] of programs) {
    let end;
    await evaluate(code, (event) => (end = event));
    const line = code.split('\n')[end.line - 1];
    if (end.type === 'error' && !code.includes('// throws')) faults.push(`${path}: ${line}: ${end.message}`);
  }
  expect(programs.size).toBeGreaterThan(300);
  expect(faults).toEqual([]);
});
