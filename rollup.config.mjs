import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import esbuild from 'rollup-plugin-esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The source file behind each entry point of the package. */
const input = Object.values(manifest.exports)
  .filter((target) => target.import)
  .map((target) => target.import.replace('./dist/esm/', 'src/').replace(/\.js$/, '.ts'));

/** One output file per source file, so that a consumer's bundler can leave out whole modules. */
const output = (format) => ({
  format,
  dir: `dist/${format}`,
  preserveModules: true,
  preserveModulesRoot: 'src',
  sourcemap: true,
  esModule: true,
  exports: 'named',
});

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
  plugins: [esbuild({ target: 'es2022' }), declarations],
  // An import cycle, or anything else rollup doubts, fails the build.
  onwarn(warning) {
    throw new Error(warning.message);
  },
};
