/** Turns each code block of a page into a program that runs by itself, by putting before it what it uses from above. */
import { createRequire } from 'node:module';

// Required rather than imported, which spares Node a scan of the whole compiler for its exports.
const ts = createRequire(import.meta.url)('typescript');

const FENCE = /^([ \t]*)(`{3,})(\w*).*\n([^]*?)^\1\2[ \t]*$/gm;
const IMPORT = /^import (type )?([^;]*?) from '([^']+)';?\n*/gm;

/** Every fenced block, as `{code, isScript, indent, start, end}`. */
export const fencesIn = (markdown) =>
  Array.from(markdown.matchAll(FENCE), ({ 0: whole, 1: indent, 3: language, 4: code, index }) => ({
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    isScript: /^(js|ts|javascript|typescript)$/.test(language),
    indent,
    start: index,
    end: index + whole.length,
  }));

export const withoutImports = (code) => code.replace(IMPORT, '');

/** Each name that a block imports, with `{module, clause, isNamed}`. */
function importsOf(code) {
  return [...code.matchAll(IMPORT)].flatMap(([, type = '', clause, module]) => {
    const [before, named = ''] = clause.split(/[{}]/);
    const parts = (text, isNamed) =>
      text
        .split(',')
        .flatMap((part) => part.trim() || [])
        .map((part) => [part.split(' ').at(-1), { module, clause: type + part, isNamed }]);
    return [...parts(before, false), ...parts(named, true)];
  });
}

function importLines(imports) {
  return [...new Set(imports.map(({ module }) => module))].flatMap((module) => {
    const clauses = (named) => imports.flatMap((it) => (it.module === module && it.isNamed === named ? it.clause : []));
    const braced = clauses(true).length > 0 ? [`{ ${clauses(true).sort().join(', ')} }`] : [];
    return [...clauses(false), ...braced].map((clause) => `import ${clause} from '${module}';`);
  });
}

/** The top-level statements of each block, with the statements and the imported names that each refers to. */
function statementsOf(codes) {
  // As when the examples are tested, each block is in a scope inside that of the one before.
  const text = codes.map((code) => `{\n${withoutImports(code).replace(/^export (default )?/gm, '')}\n`).join('');
  const file = ts.createSourceFile('page.ts', `export {};${text}${'}'.repeat(codes.length)}`, 'latest', true);
  const host = { ...ts.createCompilerHost({}), getSourceFile: () => file };
  const checker = ts.createProgram(['page.ts'], { noLib: true, noResolve: true, types: [] }, host).getTypeChecker();

  const statements = new Map();
  for (let block = 0, scope = file.statements[1]; block < codes.length; block++, scope = scope.statements.at(-1)) {
    for (const node of scope.statements.slice(0, block < codes.length - 1 ? -1 : undefined)) {
      const showsResult = ts.getTrailingCommentRanges(file.text, node.end) !== undefined;
      const acts = !showsResult && (ts.isExpressionStatement(node) || ts.isIterationStatement(node, false));
      statements.set(node, { block, text: node.getText(), acts, uses: new Set(), free: new Set(), names: [] });
    }
    const declared = [...(scope.locals ?? [])];
    for (const [name, symbol] of declared) statements.get(ownerOf(symbol.declarations[0]))?.names.push(name);
  }
  function ownerOf(node) {
    return ts.findAncestor(node, (each) => statements.has(each));
  }

  for (const [root, { uses, free }] of statements) {
    (function visit(node) {
      const isMember = node.parent.name === node && !ts.isShorthandPropertyAssignment(node.parent);
      if (ts.isIdentifier(node) && !isMember) {
        const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Type;
        const declarations = checker.resolveName(node.text, node, meaning, true)?.declarations ?? [];
        for (const declaration of declarations) uses.add(statements.get(ownerOf(declaration)));
        if (declarations.length === 0) free.add(node.text);
      }
      ts.forEachChild(node, visit);
    })(root);
  }
  return [...statements.values()];
}

/** For the code of each block of a page, in order, gives `{code, modules}`: the program, and all that it imports. */
export function programsOf(codes) {
  const statements = codes.length > 0 ? statementsOf(codes) : [];
  const imported = new Map();
  return codes.map((code, block) => {
    for (const [name, source] of importsOf(code)) imported.set(name, source);
    const needed = new Set(statements.filter((statement) => statement.block === block));
    // A set's loop also visits what is added on the way.
    for (const statement of needed) {
      for (const used of statement.uses) needed.add(used);
      // An earlier loop or call may have filled in a variable that is needed.
      if (statement.text.match(/^let |^const \w+[^=]* = (\[\];|new |.*[bB]uilder)/)) {
        for (const other of statements)
          if (other.block < block && other.acts && other.uses.has(statement)) needed.add(other);
      }
    }

    const free = new Set([...needed].flatMap((statement) => [...statement.free]));
    const imports = [...imported].filter(([name]) => free.has(name)).map(([, source]) => source);

    // A name that is declared again needs a scope of its own.
    const parts = [importLines(imports).join('\n')];
    let [declared, depth] = [new Set(), 0];
    for (let each = 0; each <= block; each++) {
      const own = statements.filter((statement) => statement.block === each && needed.has(statement));
      const names = own.flatMap((statement) => statement.names);
      const opening = names.some((name) => declared.has(name)) ? '{\n' : '';
      if (opening) [declared, depth] = [new Set(), depth + 1];
      for (const name of names) declared.add(name);
      parts.push(opening + (each < block ? own.map(({ text }) => text).join('\n') : withoutImports(code).trim()));
    }
    return {
      code: `${parts.filter(Boolean).join('\n\n')}\n${'}\n'.repeat(depth)}`,
      modules: imports.map(({ module }) => module),
    };
  });
}

/** The JavaScript and TypeScript blocks of a page, each with its `program`. */
export function examplesIn(markdown) {
  const blocks = fencesIn(markdown).filter(({ isScript }) => isScript);
  const programs = programsOf(blocks.map(({ code }) => code));
  return blocks.map((block, i) => ({ ...block, program: programs[i] }));
}
