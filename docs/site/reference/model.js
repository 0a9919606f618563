/**
 * Reads the public API from the TypeScript checker. Most methods are declared once for all kinds, with a result that is
 * looked up by kind, and `List` is a union and a constant of one name. Only the checker sees them as a caller does:
 * `Vector.map` gives a `Vector`, and a `List` has methods.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));

const ts = createRequire(import.meta.url)('typescript');
const { SymbolFlags, TypeFormatFlags } = ts;

const FORMAT =
  TypeFormatFlags.NoTruncation |
  TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  TypeFormatFlags.UseSingleQuotesForStringLiteralType;

const manifest = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
const subpaths = Object.keys(manifest.exports).filter((path) => !path.endsWith('.json'));
const fileOf = (subpath) => `${root}src${subpath.slice(1)}/index.ts`.replaceAll('\\', '/');

/** For each entry point, `{id, module, exports}`. An export is described below. */
export function readApi() {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const program = ts.createProgram(subpaths.map(fileOf), ts.parseJsonConfigFileContent(config, ts.sys, root).options);
  const checker = program.getTypeChecker();

  const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
  const isHidden = (node) =>
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');
  const isPublic = ({ name, declarations = [] }) =>
    !/^(__@|#|prototype$)/.test(name) && declarations.some(isOurs) && !declarations.some(isHidden);

  /** The same member in the classes and interfaces that its own extends. */
  const overridden = ({ name, declarations }) =>
    declarations
      .flatMap(({ parent }) => parent.heritageClauses?.flatMap((clause) => clause.types) ?? [])
      .flatMap((base) => checker.getTypeAtLocation(base).getProperty(name) ?? []);

  /** `{comment, examples}`, from the first of the symbol, its signatures and what it overrides that has them. */
  function docsOf(symbol, signatures = []) {
    const own = [symbol, ...signatures].map((each) => ({
      comment: ts.displayPartsToString(each.getDocumentationComment(checker)),
      examples: each
        .getJsDocTags(checker)
        .flatMap(({ name, text }) => (name === 'example' ? ts.displayPartsToString(text) : [])),
    }));
    const all = [...own, ...overridden(symbol).map((base) => docsOf(base))];
    return {
      // A member of a union has its comment once for each case.
      comment: (all.find(({ comment }) => comment)?.comment ?? '').replace(/^([^]+)\n\1$/, '$1'),
      examples: [...new Set(all.find(({ examples }) => examples.length)?.examples)],
    };
  }

  const callsOf = (name, type) => [
    ...type.getCallSignatures().map((each) => name + checker.signatureToString(each, undefined, FORMAT)),
    ...type
      .getConstructSignatures()
      .filter(({ declaration }) => declaration && !isHidden(declaration))
      .map((each) => `new ${name}${checker.signatureToString(each, undefined, FORMAT)}`),
  ];

  /** `{name, isStatic, signatures, comment, examples}` for each member that a caller can use. */
  function membersOf(type, isStatic) {
    const symbols = checker.getPropertiesOfType(type).filter(isPublic);
    return symbols.map((symbol) => {
      const whole = checker.getTypeOfSymbol(symbol);
      // A method of a union is there once for each of its cases.
      const own =
        whole.isUnion() && whole.types.every((each) => each.getCallSignatures().length) ? whole.types[0] : whole;
      const label = /^[\w$]+$/.test(symbol.name) ? symbol.name : `'${symbol.name}'`;
      const calls = callsOf(label, own);
      const signatures = calls.length ? calls : [`${label}: ${checker.typeToString(own, undefined, FORMAT)}`];
      return { name: symbol.name, isStatic, signatures, ...docsOf(symbol, own.getCallSignatures()) };
    });
  }

  const resolved = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  /** `{name, isValue, signatures, members, cases, comment, examples}`, and the same for the types of a namespace. */
  function describe(name, symbol) {
    const value = symbol.flags & SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : undefined;
    const type = symbol.flags & SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : undefined;
    const hasMembers = type && !(type.flags & ts.TypeFlags.Instantiable);
    // `Nil` is a value of its own type, so its members are not static ones.
    const hasStatics =
      value && (value.symbol !== symbol || symbol.flags & (SymbolFlags.Class | SymbolFlags.ValueModule));
    const aliases = symbol.declarations
      .filter(ts.isTypeAliasDeclaration)
      .map((node) => node.getText().replace(/^export /, ''));
    const inner = symbol.flags & SymbolFlags.Namespace ? checker.getExportsOfModule(symbol) : [];
    return [
      {
        name,
        isValue: value !== undefined,
        signatures: [...aliases, ...(value ? callsOf(name, value) : [])],
        members: [...(hasStatics ? membersOf(value, true) : []), ...(hasMembers ? membersOf(type, false) : [])],
        cases: type?.isUnion() ? type.types.flatMap((each) => each.symbol?.name ?? []) : [],
        ...docsOf(symbol, value?.getCallSignatures()),
      },
      ...inner
        .filter((each) => resolved(each).flags & SymbolFlags.Type)
        .flatMap((each) => describe(`${name}.${each.name}`, resolved(each))),
    ];
  }

  return subpaths.map((subpath) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(subpath)));
    const symbols = checker.getExportsOfModule(module).filter(({ name }) => name !== 'default');
    const exports = symbols.flatMap((symbol) => describe(symbol.name, resolved(symbol)));
    return {
      id: subpath.slice(2) || 'main',
      module: manifest.name + subpath.slice(1),
      exports: exports.sort((a, b) => a.name.localeCompare(b.name, 'en')),
    };
  });
}
