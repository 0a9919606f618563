/** The public API as text, from the built declarations. */
import { join } from 'node:path';
import { ts } from '../docs/program.js';

const byName = (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

/** The statement at the top of a file that holds a node. */
const statementOf = (node) => ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent));

const nameOf = (statement) => (statement.name ?? statement.declarationList?.declarations[0].name)?.text ?? 'default';

const print = (statement) =>
  statement
    .getText()
    .replace(/^ *\/\*\*[^]*?\*\/\n/gm, '')
    .replace(/(protected constructor)\(.*/, '$1(…);')
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\((['"]).*?\1\)\./g, '')
    .replace(/^ *#private;\n/gm, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));

/**
 * Gives, for each entry point in `dist`, its exports, and every declaration that they lead to, without comments and in
 * the order of their names. A declaration is listed under the first entry point that leads to it.
 */
export function surfaces(dist, entries) {
  const files = entries.map((entry) => join(dist, 'esm', entry, 'index.d.ts'));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const listed = new Set();

  function follow(symbol, found) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const statement of (target.declarations ?? []).map(statementOf)) {
      if (!statement || listed.has(statement) || program.isSourceFileDefaultLibrary(statement.getSourceFile()))
        continue;
      listed.add(statement);
      found.push(statement);
    }
  }

  return files.map((file) => {
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).sort(byName);
    const found = [];
    const visit = (node) => {
      // What only a subclass in the library can call is no part of the API.
      if (ts.isConstructorDeclaration(node) && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Protected) return;
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) follow(symbol, found);
      ts.forEachChild(node, visit);
    };
    for (const symbol of exports) follow(symbol, found);
    // The list grows while it is read.
    for (const statement of found) visit(statement);
    const declarations = found.map((statement) => ({ name: nameOf(statement), text: print(statement) })).sort(byName);
    return { exports: exports.map(({ name }) => name), declarations: declarations.map(({ text }) => text) };
  });
}
