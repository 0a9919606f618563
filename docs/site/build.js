/**
 * `npm run site [folder]`: builds the manual, the course, the playground and the reference as static files. With
 * `-- --quick` it leaves out the reference, which takes most of the time.
 */
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'vitepress';
import { buildPlayground } from '../playground/build.js';
import { bundle } from '../playground/bundle.js';
import { courseSidebar, manualSidebar } from './navigation.js';
import { sitePages } from './pages.js';
import { reference } from './reference/pages.js';
import { relocate } from './relocate.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const { values, positionals } = parseArgs({ options: { quick: { type: 'boolean' } }, allowPositionals: true });
const outDir = positionals[0] ? resolve(process.env.INIT_CWD ?? '.', positionals[0]) : here('dist');

// The build empties its folder, which must not be someone's other files.
const isSite = (names) => names.length === 0 || names.includes('hashmap.json');
if (positionals[0] && existsSync(outDir) && !isSite(readdirSync(outDir))) {
  console.error(`site: ${outDir} has other files in it. Name an empty folder, a new one, or an earlier build.`);
  process.exit(1);
}

const api = values.quick
  ? { pages: [['api/index.md', '# Reference\n\nLeft out of a quick build.']], sidebar: [] }
  : reference();
const sidebar = { '/tutorial/': courseSidebar(), '/api/': api.sidebar, '/': manualSidebar() };

/** The configuration reads the pages and the sidebar from here. */
const staged = here('.vitepress/cache/pages');
rmSync(staged, { recursive: true, force: true });
try {
  for (const [path, content] of [...sitePages(), ...api.pages, ['sidebar.json', JSON.stringify(sidebar)]]) {
    mkdirSync(dirname(join(staged, path)), { recursive: true });
    writeFileSync(join(staged, path), content);
  }
  await build(here('.'), { outDir });
} finally {
  rmSync(staged, { recursive: true, force: true });
}

// A host shows this page at any depth, so it could not find its styles.
rmSync(join(outDir, '404.html'));
relocate(outDir);
await buildPlayground(join(outDir, 'playground'), { home: '../' });
writeFileSync(join(outDir, 'checks.js'), await bundle(here('../tutorial/checks/worker.js')));
console.log(`The site is in ${outDir}. Copy it to any path of a web server, or look at it with npm run site:preview.`);
