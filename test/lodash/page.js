/** Reads the tables of the migration guide. */
import { readFileSync } from 'node:fs';

const page = readFileSync(new URL('../../docs/from-lodash.md', import.meta.url), 'utf8');

const codeIn = (cell) => /^`([^`]+)`/.exec(cell)?.[1];

/** Each row with its category, its names, the code that each column opens with, and the whole of the last column. */
export const rows = page
  .split(/^### /m)
  .slice(1)
  .flatMap((section) => {
    const [category, ...lines] = section.split('\n');
    return lines
      .filter((line) => line.startsWith('|'))
      .slice(2)
      .map((line) => {
        const [, names, theirs, ours] = line.split('|').map((cell) => cell.trim());
        return { category, names: names.split(', '), theirs: codeIn(theirs), ours: codeIn(ours), text: ours };
      });
  });

/** The value of the last statement of a cell. */
export function evaluate(code, scope) {
  const statements = code.split('; ');
  const result = statements.pop();
  return new Function(...Object.keys(scope), `${statements.join(';')}; return ${result};`)(...Object.values(scope));
}
