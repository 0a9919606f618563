import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, sep } from 'node:path';
import esbuild from 'rollup-plugin-esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The source file behind each entry point of the package. */
const input = Object.fromEntries(
  Object.values(manifest.exports)
    .flatMap((target) => target.import?.match(/esm\/(.*)\.js$/)[1] ?? [])
    .map((name) => [name, `src/${name}.ts`]),
);

/**
 * The file that a module goes into: the first that matches, or else that of its entry point. An engine optimises better
 * within a file than across files, so there are few. But a bundler drops a class with symbol keys only together with its
 * file, so what a program may do without stands apart. Files named `wiring` or `index` are those with side effects.
 */
const chunks = [
  ['queue', /^collections\/queue/],
  ['sorted', /^collections\/(sorted-|keyed\/(sorted-|ranks))/],
  ['priority-queue', /^collections\/priority-queue/],
  ['nested', /^collections\/nested/],
  ['lazy-list', /^lazy\/(lazy-list|cell)/],
  ['for', /^combinators\/for/],
  ['wiring', /^(wiring|specimens|combinators|collections|lazy|values\/(option|either|try|wrapper))/],
  ['core', /^(core|values)/],
  ['immutable/native', /^immutable\/runtime\/native/],
  ['immutable/wiring', /^immutable\/runtime/],
];

const output = (format) => ({
  format,
  dir: `dist/${format}`,
  manualChunks: (id) => chunks.find(([, pattern]) => pattern.test(relative('src', id).replaceAll(sep, '/')))?.[0],
  chunkFileNames: '[name].js',
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  sourcemap: true,
  esModule: true,
  exports: 'named',
});

/**
 * V8 treats a module's constant as one only if it is not exported. So a file keeps its own, and exports a copy of each.
 * Only the last line changes, which has no mapping to the source.
 */
const foldableConstants = {
  name: 'foldable-constants',
  renderChunk(code, { isEntry }) {
    const [line] = code.match(/^export \{.*$/m) ?? [];
    if (isEntry || !line) return null;
    const constant = /(?<=[{,] )[A-Z_]+(?=,| \})/g;
    const copies = Array.from(line.matchAll(constant), ([name]) => `const ${name}$copy = ${name};`);
    const exported = line.replace(constant, (name) => `${name}$copy as ${name}`);
    return { code: code.replace(line, () => [...copies, exported].join(' ')), map: null };
  },
};

/** Has the compiler write the declarations, and gives each module format its own copy. */
const declarations = {
  name: 'declarations',
  buildStart: () => rmSync('dist', { recursive: true, force: true }),
  closeBundle(error) {
    if (error) return;
    const { sideEffects } = manifest;
    writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects }));
    const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
    execFileSync(process.execPath, [tsc, '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/esm'], {
      stdio: 'inherit',
    });
    const filter = (path) => path.endsWith('.d.ts') || statSync(path).isDirectory();
    cpSync('dist/esm', 'dist/cjs', { recursive: true, filter });
  },
};

export default {
  input,
  output: [output('esm'), output('cjs')],
  // The same modules have effects as package.json tells consumers.
  treeshake: { moduleSideEffects: (id) => /[\\/](index|wiring)\.ts$/.test(id) },
  plugins: [esbuild({ target: 'es2022' }), foldableConstants, declarations],
  // An import cycle, or anything else rollup doubts, fails the build.
  onwarn(warning) {
    throw new Error(warning.message);
  },
};
