import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { describe, expect, inject, test } from 'vitest';
import { gzippedSize, programs as weighed, sizeLimits } from '../../bench/cases/bundles.js';
import { outputOf, programs } from './programs.js';
import { entries, installedIn, manifest } from './tools.js';

const { project } = inject('folders');
const installed = installedIn(project);

const esbuild = (options) =>
  build({ absWorkingDir: project, bundle: true, format: 'esm', logLevel: 'silent', ...options });

/** Finds the package by its `exports`, and trusts its `sideEffects`, as Rollup's resolver plugin does. */
const resolver = {
  name: 'resolver',
  resolveId(specifier) {
    if (!specifier.startsWith(manifest.name)) return null;
    return join(installed, manifest.exports[specifier.replace(manifest.name, '.')].import);
  },
  transform(_, id) {
    const listed = manifest.sideEffects.some((pattern) => id.endsWith(pattern.replace(/^(\*\*|\.)/, '')));
    return { moduleSideEffects: listed || !id.startsWith(installed) };
  },
};

/** Each gives its warnings. */
const bundlers = {
  esbuild: async (input, outfile) => (await esbuild({ entryPoints: [input], outfile, minify: true })).warnings,
  async rollup(input, file) {
    const warnings = [];
    const bundle = await rollup({ input, plugins: [resolver], onwarn: (warning) => warnings.push(warning) });
    await bundle.write({ file });
    await bundle.close();
    return warnings;
  },
};

describe.each(Object.keys(bundlers))('after tree-shaking by %s', (name) => {
  test.each(programs)('$title', async ({ file, expected }) => {
    const output = join(project, `${file}.${name}.mjs`);
    const warnings = await bundlers[name](join(project, `${file}.mjs`), output);
    expect(outputOf(project, output)).toBe(expected);
    expect(warnings.map((warning) => warning.text ?? warning.message)).toEqual([]);
  });
});

test.each(Object.entries(sizeLimits))('%s takes at most %i bytes, minified and gzipped', (name, limit) => {
  expect(gzippedSize(weighed(join(installed, 'dist'))[name])).toBeLessThanOrEqual(limit);
});

test('the main entry point loads nothing of the others', async () => {
  const stdin = { contents: `export * from '${manifest.name}';`, resolveDir: project };
  const { metafile } = await esbuild({ stdin, write: false, metafile: true, ignoreAnnotations: true });
  // A built file holds several source files, which its source map names.
  const sources = Object.keys(metafile.inputs)
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => JSON.parse(readFileSync(join(project, `${file}.map`), 'utf8')).sources);
  expect(sources).toContainEqual(expect.stringContaining('/src/collections/'));
  expect(sources.filter((file) => entries.some((entry) => entry && file.includes(`/src${entry}/`)))).toEqual([]);
});
