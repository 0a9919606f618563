import { createRequire } from 'node:module';
import { join } from 'node:path';
import { entries, root } from './sources.js';

// Required rather than imported, which spares Node a scan of the whole compiler for its exports.
export const ts = createRequire(import.meta.url)('typescript');

const parsed = new Map();

/** Compiles the entry points together with some files that are only in memory, given by their absolute paths. */
export function compile(extra = new Map()) {
  const paths = Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, [join(root, file)]]));
  const json = { target: 'es2023', module: 'nodenext', types: ['node'], strict: true, skipLibCheck: true, paths };
  const { options } = ts.convertCompilerOptionsFromJson(json, root);
  const host = ts.createCompilerHost(options);
  const { readFile, getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => parsed.get(file) ?? parsed.set(file, getSourceFile(file, ...rest)).get(file);
  host.readFile = (file) => extra.get(join(file)) ?? readFile(file);
  return ts.createProgram([...Object.values(paths).flat(), ...extra.keys()], options, host);
}
