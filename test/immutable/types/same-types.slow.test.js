import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import oldTs from 'typescript-5';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { allKinds, generated, interfaces } from './generated.js';
import { observe } from './observe.js';
import { compile, createProjects, root } from './project.js';
import { createSpeller } from './spell.js';

const folder = join(import.meta.dirname, 'programs');
const written = Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
const sources = { ...written, ...generated, 'interfaces.ts': interfaces };

let projects;
const programs = {};

beforeAll(() => {
  projects = createProjects(sources);
  for (const side of ['peer', 'ours']) programs[side] = compile(ts, projects[side], Object.keys(sources));
});
afterAll(() => rmSync(projects.folder, { recursive: true }));

const fileOf = (side, name) => programs[side].getSourceFile(join(projects[side], name));
const observed = (side, name) => observe(ts, programs[side], join(projects[side], name));
const isOurs = (file) => /perennial-collections\/dist\/\w+\/immutable\//.test(file.fileName);
const messages = (diagnostics) =>
  diagnostics.map(
    ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  );

describe('against the types of Immutable.js', () => {
  test('every interface has the same members, with the same overloads', () => {
    const membersIn = (side) => {
      const checker = programs[side].getTypeChecker();
      const { members } = createSpeller(ts, checker);
      return fileOf(side, 'interfaces.ts')
        .statements.filter(ts.isVariableStatement)
        .flatMap(({ declarationList: { declarations } }) =>
          members(checker.getTypeAtLocation(declarations[0])).map(
            (line) => `${declarations[0].type.getText()} ${line}`,
          ),
        );
    };
    const expected = membersIn('peer');
    expect(expected.length).toBeGreaterThan(1000);
    // The one addition is the mark by which `toNative` knows an OrderedMap.
    expect(membersIn('ours').map((line) => line.replace('this: OrderedCollection<unknown>', ''))).toEqual(expected);
  });

  test('every documented name is exported, as the same sort of thing', () => {
    const { Value, Type, Alias } = ts.SymbolFlags;
    const namesIn = (side) => {
      const checker = programs[side].getTypeChecker();
      const list = (symbol, prefix) =>
        checker.getExportsOfModule(symbol).flatMap((exported) => {
          const target = exported.flags & Alias ? checker.getAliasedSymbol(exported) : exported;
          const ignored = target.getJsDocTags().some((tag) => tag.name === 'ignore');
          if (exported.name === 'default' || (ignored && !(target.flags & Value))) return [];
          const name = prefix + exported.name;
          const nested = target.flags & ts.SymbolFlags.Namespace ? list(target, `${name}.`) : [];
          return [target.flags & Value && `value ${name}`, target.flags & Type && `type ${name}`, ...nested].filter(
            Boolean,
          );
        });
      const { moduleSpecifier } = fileOf(side, 'interfaces.ts').statements[0];
      return list(checker.getSymbolAtLocation(moduleSpecifier), '');
    };
    const ours = namesIn('ours');
    // Immutable.js declares a function `Record.Factory` that it does not have.
    expect(namesIn('peer').filter((name) => !ours.includes(name))).toEqual(['value Record.Factory']);
  });

  test.each([...Object.keys(written), ...Object.keys(generated)])('%s infers the same types and errors', (name) => {
    const expected = observed('peer', name);
    const sound = expected.filter((line) => !line.endsWith(':: error'));
    expect(sound.length).toBeGreaterThan(name in written ? expected.length - 1 : expected.length / 4);
    expect(observed('ours', name)).toEqual(expected);
  });
});

describe('the declarations', () => {
  test('mention neither `any` nor the runtime', () => {
    const found = [];
    const files = programs.ours.getSourceFiles().filter(isOurs);
    for (const file of files) {
      if (file.fileName.includes('/runtime/')) found.push(file.fileName);
      (function visit(node) {
        if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(`${file.fileName}: ${node.parent.getText()}`);
        ts.forEachChild(node, visit);
      })(file);
    }
    expect(files.length).toBeGreaterThan(20);
    expect(found).toEqual([]);
  });

  test('let a consumer emit declarations of its own', () => {
    const diagnostics = Object.keys(written).flatMap((name) =>
      programs.ours.getDeclarationDiagnostics(fileOf('ours', name)),
    );
    expect(messages(diagnostics)).toEqual([]);
  });

  test('compile in TypeScript 5.4', () => {
    const program = compile(oldTs, projects.ours, ['application.ts', 'default-import.ts']);
    const diagnostics = program
      .getSourceFiles()
      .filter((file) => isOurs(file) || !file.fileName.includes('/node_modules/'))
      .flatMap((file) => [...program.getSemanticDiagnostics(file), ...program.getDeclarationDiagnostics(file)]);
    expect(
      messages([...program.getOptionsDiagnostics(), ...program.getSyntacticDiagnostics(), ...diagnostics]),
    ).toEqual([]);
  });

  test('compile in TypeScript 7', () => {
    const tsc = join(root, 'node_modules/typescript-7/bin/tsc');
    const refusedIn = (side) => {
      const options = { cwd: projects[side], encoding: 'utf8', maxBuffer: 2 ** 28 };
      const { stdout } = spawnSync(process.execPath, [tsc, '--pretty', 'false', '--checkers', '1'], options);
      return new Set([...stdout.matchAll(/^(\S+)\((\d+),\d+\): error/gm)].map(([, name, line]) => `${name}:${line}`));
    };
    const refused = refusedIn('ours');
    expect(refused.size).toBeGreaterThan(1000);
    expect([...refused].filter((place) => !(place.split(':')[0] in generated))).toEqual([]);
    if (allKinds) expect(refused).toEqual(refusedIn('peer'));
  });
});
