// Follows each recipe of docs/from-immutable.md as the page has it, in an app that imports `immutable` and has a
// dependency that requires it.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import webpack from 'webpack';
import { manifest, node, root, run } from './tools.js';

const { scratch, tarball } = inject('folders');
const page = readFileSync(join(root, 'docs/from-immutable.md'), 'utf8');
const block = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(page)[1];
const settingOf = (tool) => new RegExp(`^\\| ${tool} +\\| \`(.*?)\``, 'm').exec(page)[1];

const DEPENDENCY = 'redux-persist-transform-immutable';
const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund'];

/** Only this package has `toNative`. The record comes back as one only if the dependency has the app's classes. */
const BODY = `
  const Point = I.Record({ x: 0 }, 'Point');
  const transform = persist({ records: [Point] });
  const restored = transform.out(transform.in(I.List([Point({ x: 1 }), I.Range(0, 4, 2)])));
  const switched = typeof I.toNative;
  const verdict = switched + ' ' + restored;`;
const SWITCHED = 'function List [ Point { x: 1 }, Range [ 0...4 by 2 ] ]';
const imported = (from) => `import * as I from '${from}'; import persist from '${DEPENDENCY}'; ${BODY}`;
const required = `const I = require('immutable'); const persist = require('${DEPENDENCY}'); ${BODY}`;
const checking = (name) =>
  `test('switched', () => expect(${name}).toBe('${name === 'verdict' ? SWITCHED : 'function'}'));`;
const VITEST = `import { expect, test } from 'vitest';`;

const TYPED = `import { List, toNative } from 'immutable';
  const first: number = toNative(List([7])).head;
  console.log(first);`;

const FILES = {
  'app.mjs': `${imported('immutable')} console.log(verdict);`,
  'app.cjs': `${required} console.log(verdict);`,
  'mixed.mjs': `${imported(`${manifest.name}/immutable`)} console.log(verdict);`,
  'jest.test.js': `${required} ${checking('verdict')}`,
  'whole.spec.mjs': `${VITEST} ${imported('immutable')} ${checking('verdict')}`,
  'own.spec.mjs': `${VITEST} ${imported('immutable')} ${checking('switched')}`,
  'typed.ts': TYPED,
  'typed.mts': TYPED,
};

const app = join(scratch, 'app');
const write = (folder, file, text) => writeFileSync(join(folder, file), text);
const tool = (path) => join(root, 'node_modules', path);
const jests = { 'Jest 27': join(scratch, 'old-jest/node_modules/jest/bin/jest.js'), Jest: tool('jest/bin/jest.js') };

beforeAll(() => {
  for (const folder of ['app', 'old-jest']) {
    mkdirSync(join(scratch, folder));
    write(join(scratch, folder), 'package.json', '{ "private": true }');
  }
  run(app, 'npm', 'install', ...QUIETLY, 'immutable@5.2', `${DEPENDENCY}@5`);
  run(join(scratch, 'old-jest'), 'npm', 'install', ...QUIETLY, '--ignore-scripts', 'jest@27');
  for (const [file, text] of Object.entries(FILES)) write(app, file, text);
}, 300_000);

/** Each bundles `app.mjs` into `out/app.js`, with a setting that may be empty. */
const bundlers = {
  esbuild: (folder, setting) =>
    run(folder, tool('.bin/esbuild'), 'app.mjs', '--bundle', '--outfile=out/app.js', ...(setting ? [setting] : [])),
  Vite(folder, setting) {
    const output = `{ entryFileNames: 'app.js', format: 'iife' }`;
    const build = `{ outDir: 'out', minify: false, rollupOptions: { input: 'app.mjs', output: ${output} } }`;
    write(folder, 'vite.config.mjs', `export default { build: ${build}, ${setting} };`);
    node(folder, tool('vite/bin/vite.js'), 'build');
  },
  async webpack(folder, setting) {
    const output = { path: join(folder, 'out'), filename: 'app.js' };
    const config = { context: folder, entry: './app.mjs', mode: 'none', output };
    const stats = await new Promise((resolve, reject) =>
      webpack({ ...config, ...new Function(`return { ${setting} }`)() }, (error, stats) =>
        error ? reject(error) : resolve(stats),
      ),
    );
    expect(stats.toJson().errors).toEqual([]);
  },
};

function bundlersAndJest(folder, settingFor) {
  test.each(Object.keys(bundlers))('%s bundles one copy', async (name) => {
    rmSync(join(folder, 'out'), { recursive: true, force: true });
    await bundlers[name](folder, settingFor(name));
    expect(node(folder, 'out/app.js').trim()).toBe(SWITCHED);
    expect(readFileSync(join(folder, 'out/app.js'), 'utf8').match(/Cannot step a Range by 0/g)).toHaveLength(1);
  });

  test.each(Object.entries(jests))('%s', (_, jest) => {
    write(folder, 'jest.config.js', `module.exports = { ${settingFor('Jest')} };`);
    expect(JSON.parse(node(folder, jest, '--json', '--no-watchman', 'jest.test.js')).numPassedTests).toBe(1);
  });
}

function passesInVitest(folder, file, setting = '') {
  write(folder, 'vitest.config.mjs', `export default { ${setting} };`);
  const output = node(folder, tool('vitest/vitest.mjs'), 'run', '--reporter=json', file);
  expect(JSON.parse(output).numPassedTests).toBe(1);
}

function compilesAndRuns(folder, { compilerOptions }, module, file = 'typed.ts') {
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [], module, ...compilerOptions };
  write(folder, 'tsconfig.json', JSON.stringify({ files: [file], compilerOptions: options }));
  node(folder, tool('typescript/bin/tsc'));
  expect(node(folder, tool('tsx/dist/cli.mjs'), file).trim()).toBe('7');
}

test('with no recipe, the app has Immutable.js', () => {
  expect(node(app, 'app.mjs').trim()).toBe(SWITCHED.replace('function', 'undefined'));
});

describe('the shim', () => {
  const [first, folder] = ['shimmed', 'shimmed-clone'].map((name) => join(scratch, name));

  // The tests run in a fresh clone of the app, installed from its lock file.
  beforeAll(() => {
    cpSync(app, first, { recursive: true, verbatimSymlinks: true });
    const commands = block('sh')
      .replace(`npm install ${manifest.name}`, `npm install ${tarball}`)
      .replaceAll('npm install', `npm install ${QUIETLY.join(' ')}`);
    run(first, 'sh', '-ec', commands);
    cpSync(first, folder, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
    run(folder, 'npm', 'ci', ...QUIETLY);
  });

  test.each(['app.mjs', 'app.cjs', 'mixed.mjs'])('Node runs %s', (file) => {
    expect([first, folder].map((where) => node(where, file).trim())).toEqual([SWITCHED, SWITCHED]);
  });
  test('npm finds nothing invalid', () => expect(run(folder, 'npm', 'ls', 'immutable')).toContain('immutable-shim'));
  bundlersAndJest(folder, () => '');
  test('Vitest', () => passesInVitest(folder, 'whole.spec.mjs'));
  test.each(['nodenext', 'preserve'])('TypeScript for %s, and tsx', (module) => compilesAndRuns(folder, {}, module));
});

describe('an alias', () => {
  const folder = join(scratch, 'aliased');

  beforeAll(() => {
    cpSync(app, folder, { recursive: true, verbatimSymlinks: true });
    run(folder, 'npm', 'install', ...QUIETLY, tarball);
  });

  bundlersAndJest(folder, settingOf);
  test('Vitest', () => passesInVitest(folder, 'own.spec.mjs', settingOf('Vitest')));
  test.each([
    ['esm', 'typed.mts'],
    ['cjs', 'typed.ts'],
  ])('`paths` to %s, in TypeScript and tsx', (format, file) =>
    compilesAndRuns(folder, JSON.parse(block('json').replaceAll('esm', format)), 'nodenext', file),
  );
});
