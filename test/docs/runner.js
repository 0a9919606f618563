/** Runs examples, and compares each `expression // result` line with what the expression gives. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { DESCRIBE, isPlainObject } from '../../src/values/protocol.js';
import { show } from '../../src/values/show.js';
import { ts } from './program.js';
import { root } from './sources.js';

/** As the library shows a value, but with nothing left out, and with the contents of a native `Map` or `Set`. */
function render(value) {
  const all = (items, each = render) => Array.from(items, (item) => each(item)).join(', ');
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return show(value);
  if (DESCRIBE in value) return value[DESCRIBE](render);
  if (Array.isArray(value)) return `[${all(value)}]`;
  if (value instanceof Set) return `Set(${all(value)})`;
  if (value instanceof Map) return `Map(${all(value, ([key, item]) => `${render(key)} -> ${render(item)}`)})`;
  if (isPlainObject(value)) return `{${all(Object.keys(value), (key) => `${key}: ${render(value[key])}`)}}`;
  return value instanceof Date || value.toString === Object.prototype.toString ? show(value) : String(value);
}

/** An error may be shown by its name alone, or with its whole message. */
const agrees = (shown, actual) => shown === actual || (/^throws \w+$/.test(shown) && actual.startsWith(`${shown}: `));

/** An import as a declaration that can stand inside a function. */
function importAsCode({ importClause: clause, moduleSpecifier }) {
  if (clause?.isTypeOnly) return '';
  const { name, namedBindings: bindings } = clause ?? {};
  const named = (bindings?.elements ?? []).filter((element) => !element.isTypeOnly);
  const pairs = named.map((element) => [(element.propertyName ?? element.name).text, element.name.text]);
  if (name) pairs.push(['default', name.text]);
  const module = `await $import(${moduleSpecifier.getText()}, ${JSON.stringify(pairs.map(([from]) => from))})`;
  const whole = bindings?.name ? `, ${bindings.name.text} = ${module}` : '';
  return `const { ${pairs.map((pair) => pair.join(': ')).join(', ')} } = ${module}${whole};`;
}

/** Rewrites a block so that it reports to `$gave` and `$threw`, and adds the results that it shows to `claims`. */
function instrument({ code, line }, claims, faults) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const lineOf = (position) => line + file.getLineAndCharacterOfPosition(position).line;
  for (const { start, messageText } of file.parseDiagnostics) faults.push(`${lineOf(start)}: ${messageText}`);

  const commentAfter = (node) =>
    ts.getTrailingCommentRanges(code, node.end)?.find(({ kind }) => kind === ts.SyntaxKind.SingleLineCommentTrivia);
  const claimed = new Set();

  function rewrite(node) {
    if (ts.isImportDeclaration(node)) return importAsCode(node);
    if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) return '$meta';
    if (node.kind === ts.SyntaxKind.ImportKeyword) return '$import';
    if (node.kind === ts.SyntaxKind.ExportKeyword) return '';
    const comment = commentAfter(node);
    if (comment && ts.isExpressionStatement(node) && !claimed.has(comment.pos)) {
      claimed.add(comment.pos);
      const id = claims.push({ line: lineOf(comment.pos), shown: code.slice(comment.pos + 2, comment.end).trim() }) - 1;
      return `try { $gave(${id}, (${rewrite(node.expression)})); } catch (error) { $threw(${id}, error); }`;
    }
    const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
    if (comment && !children.length && node.getWidth() && !claimed.has(comment.pos))
      faults.push(`${lineOf(comment.pos)}: only an expression can show a result; put a remark on a line of its own`);
    let [text, position] = ['', node.getStart()];
    for (const child of children.filter((each) => each.getWidth() > 0)) {
      text += code.slice(position, child.getStart()) + rewrite(child);
      position = child.end;
    }
    return text + code.slice(position, node.end);
  }
  return rewrite(file);
}

const AsyncFunction = (async () => {}).constructor;

/**
 * Runs the blocks of a file in order, each in a scope inside that of the one before, with `scope`'s names outermost.
 * Gives what went wrong, as lines of text.
 */
export async function runExamples(file, blocks, scope = {}) {
  const [claims, faults] = [[], []];
  const body = blocks.map((block) => `{ $reached(${block.line});\n${instrument(block, claims, faults)}\n`);
  const located = () => faults.map((fault) => `${file}:${fault}`);
  if (faults.length) return located();

  const url = pathToFileURL(join(root, file));
  let reached = blocks[0]?.line;
  function settle(id, actual) {
    const claim = Object.assign(claims[id], { ran: true });
    if (!agrees(claim.shown, actual)) faults.push(`${claim.line}: shows ${claim.shown}, but gives ${actual}`);
  }
  const names = {
    ...scope,
    $gave: (id, value) => settle(id, render(value)),
    $threw: (id, error) => settle(id, `throws ${error?.name}: ${error?.message}`),
    $reached: (line) => (reached = line),
    $meta: { url: url.href, resolve: (name) => pathToFileURL(createRequire(url).resolve(name)).href },
    async $import(name, wanted = []) {
      const module = await import(/* @vite-ignore */ name.startsWith('.') ? fileURLToPath(new URL(name, url)) : name);
      for (const each of wanted) if (!(each in module)) throw new Error(`${name} does not export ${each}`);
      return module;
    },
    console: { ...console, log() {}, table() {} },
  };
  const source = `async function run() { 'use strict'; ${body.join('')}${'}'.repeat(blocks.length)} }`;
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: 'es2022' } });
  try {
    await new AsyncFunction(...Object.keys(names), `${outputText}\nawait run();`)(...Object.values(names));
    for (const { line, ran } of claims) if (!ran) faults.push(`${line}: this line never ran`);
  } catch (error) {
    faults.push(`${reached}: the example threw ${error}`);
  }
  return located();
}
