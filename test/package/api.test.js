// After a deliberate change to the public API, update the snapshots: npm run test:package -- api --update
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { surfaces } from './surface.js';
import { entries, installedIn, manifest, node } from './tools.js';

const { project } = inject('folders');
const described = surfaces(join(installedIn(project), 'dist'), entries);

const section = (title, lines, gap = '\n') => `// ${title}\n\n${lines.join(gap)}\n`;

describe.each(entries.map((entry, index) => [manifest.name + entry, entry, described[index]]))(
  '%s',
  (name, entry, { exports, declarations }) => {
    const namesBy = (load) =>
      JSON.parse(
        node(project, '-e', `(async () => console.log(JSON.stringify(Object.keys(${load}('${name}')).sort())))()`),
      );
    const values = namesBy('await import');

    test('has the same run-time exports by import and by require, all of them declared', () => {
      expect(namesBy('require')).toEqual(values);
      expect(exports).toEqual(expect.arrayContaining(values));
    });

    test('has the API of its snapshot', async () => {
      const snapshot = [
        `// The public API of ${name}. To update it: npm run test:package -- api --update\n`,
        section('Run-time exports', values),
        section(
          'Exports that are only types',
          exports.filter((each) => !values.includes(each)),
        ),
        section('The declarations of the exports, and those that they refer to', declarations, '\n\n'),
      ];
      await expect(snapshot.join('\n')).toMatchFileSnapshot(`api/${entry.slice(1) || 'main'}.txt`);
    });
  },
);
