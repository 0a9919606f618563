import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { compile, ts } from './program.js';
import { entries, root } from './sources.js';

const program = compile();
const checker = program.getTypeChecker();

const fileOf = (node) => relative(root, node.getSourceFile().fileName).replaceAll('\\', '/');
const isOurs = (node) => fileOf(node).startsWith('src/');
const isHidden = (node) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
  ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');

/** The caller supplies the members of these, and so decides their cost. */
const CALLERS_OWN = ['ValueObject', 'Equivalence', 'WebStream'];

/** Members under a symbol serve a protocol of the language, and nobody calls them by name. */
const isPublic = ({ name, declarations = [] }) =>
  !/^(__@|#)/.test(name) && declarations.some(isOurs) && !declarations.some(isHidden);

const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

/** The same member in the classes and interfaces that its own extends or implements. */
const inherited = (symbol) =>
  symbol.declarations
    .flatMap(({ parent }) => parent.heritageClauses?.flatMap((clause) => clause.types) ?? [])
    .flatMap((base) => checker.getTypeAtLocation(base).getProperty(symbol.name) ?? []);

const hasCost = (documented) => /\bO\(/.test(commentOf(documented));

/** What comes from the platform, such as an error's `name`, needs none. */
function statesCost(symbol) {
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  return (
    !symbol.declarations.some(isOurs) ||
    hasCost(symbol) ||
    signatures.some(hasCost) ||
    inherited(symbol).some(statesCost)
  );
}

/** Every function, method and getter that can be reached from the exports, through members and results. */
function operationsOf(file) {
  const seen = new Set();
  const isNew = (key) => !seen.has(key) && seen.add(key);
  const operations = [];

  function visitType(type) {
    if (type.isUnionOrIntersection()) return type.types.forEach(visitType);
    if (!type.symbol?.declarations?.some(isOurs) || CALLERS_OWN.includes(type.symbol.name)) return;
    // A class has two types with one symbol: that of its instances, and that of its static members.
    const isStatic = type.symbol.flags & ts.SymbolFlags.Class && type.objectFlags & ts.ObjectFlags.Anonymous;
    if (!isNew(isStatic ? type : type.symbol)) return;
    for (const member of type.getProperties()) if (isPublic(member)) visitValue(member);
    for (const signature of type.getCallSignatures()) visitType(signature.getReturnType());
  }

  function visitValue(symbol) {
    if (!isNew(symbol.valueDeclaration ?? symbol.declarations[0])) return;
    const type = checker.getTypeOfSymbol(symbol);
    if (type.getCallSignatures().length || symbol.flags & ts.SymbolFlags.GetAccessor) operations.push(symbol);
    visitType(type);
  }

  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.Value) visitValue(symbol);
    if (symbol.flags & ts.SymbolFlags.Type) visitType(checker.getDeclaredTypeOfSymbol(symbol));
  }
  return operations;
}

test.each(Object.keys(entries).filter((name) => !name.endsWith('/immutable')))(
  'every public operation of %s states its cost',
  (name) => {
    const operations = operationsOf(join(root, entries[name]));
    const silent = operations.filter((symbol) => !statesCost(symbol));
    expect(operations).not.toHaveLength(0);
    expect(silent.map((symbol) => `${fileOf(symbol.declarations[0])}: ${symbol.name}`)).toEqual([]);
  },
);
