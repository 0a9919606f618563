/**
 * Small programs that use the installed package. Each imports as little as it can, and then calls what leads to other
 * kinds, which is what tree-shaking could lose.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest, node } from './tools.js';

/** The entry point, the names imported, an expression, and the text of its value. */
const table = [
  ['', 'Vector', 'Vector.of(1, 2, 3).view().groupBy((x) => x % 2)', 'OrderedMap(1 -> Vector(1, 3), 0 -> Vector(2))'],
  [
    '',
    'List',
    '[List.of(7).indices(), List.of(7).toSet(), List.of([7, 8]).toMap()]',
    'Range(0),HashSet(7),HashMap(7 -> 8)',
  ],
  ['', 'HashMap', 'HashMap.of([[1, 2], 3]).keys().toList()', 'List([1, 2])'],
  ['', 'SortedSet', 'SortedSet.of(3, 1, 2).grouped(2)', 'Vector(SortedSet(1, 2), SortedSet(3))'],
  ['', 'LazyList', 'LazyList.iterate(1, (x) => x * 2).take(3).toVector()', 'Vector(1, 2, 4)'],
  ['', 'Option', 'Option(null).toRight(1)', 'Left(1)'],
  ['', 'Try', 'Try(() => 1).toEither()', 'Right(1)'],
  ['', 'For, Some', `For('x', Some(1)).yield(({ x }) => x * 2).toVector()`, 'Vector(2)'],
  ['', 'updatedIn', `updatedIn({ xs: [1] }, ['xs', 0], 2).xs`, '2'],
  [
    '/async',
    'AsyncView',
    'await AsyncView.of(1, 2, 3).groupBy((x) => x % 2)',
    'OrderedMap(1 -> Vector(1, 3), 0 -> Vector(2))',
  ],
  [
    '/match',
    '$, match, rest',
    `match([1, 2, 3]).case([$('x'), rest($('xs'))], ({ x, xs }) => xs.map((y) => x + y)).orThrow()`,
    '3,4',
  ],
  ['/match', 'caseClass', `new (class extends caseClass('Point', 'x', 'y') {})(1, 2).copy({ y: 3 })`, 'Point(1, 3)'],
  ['/codec', 'decode, encode', `decode(JSON.parse(JSON.stringify(encode([1n, NaN]))))`, '1,NaN'],
  ['/codec', 'diff, patched', `patched({ a: [1] }, diff({ a: [1] }, { a: [1, 2] })).a`, '1,2'],
  ['/inspect', 'sharing', 'sharing().total', '0'],
  ['/immutable', 'fromJS', `fromJS({ xs: [1, 2] }).setIn(['xs', 0], 3).toSeq().toList()`, 'List [ List [ 3, 2 ] ]'],
  ['/immutable', 'List', 'List([1, 2]).groupBy((x) => x > 0).toOrderedSet()', 'OrderedSet { List [ 1, 2 ] }'],
  ['/immutable', 'List, toNative', 'toNative(List([1, 2])).countBy((x) => x > 0)', 'OrderedMap(true -> 2)'],
];

export const programs = table.map(([entry, names, expression, expected], index) => ({
  entry,
  names,
  expression,
  expected,
  title: `${names} from ${manifest.name}${entry}`,
  file: `program-${index}`,
}));

/** Writes each program as an ES module and as a CommonJS one. Both log the text. */
export function writePrograms(folder) {
  for (const { entry, names, expression, file } of programs) {
    const specifier = `'${manifest.name}${entry}'`;
    const body = `(async () => console.log(String(${expression})))();\n`;
    writeFileSync(join(folder, `${file}.mjs`), `import { ${names} } from ${specifier};\n${body}`);
    writeFileSync(join(folder, `${file}.cjs`), `const { ${names} } = require(${specifier});\n${body}`);
  }
}

/** What a program logs, in a Node that allows neither `eval` nor `new Function`. */
export const outputOf = (folder, file) => node(folder, '--disallow-code-generation-from-strings', file).trimEnd();
