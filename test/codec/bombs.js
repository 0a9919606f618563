/** Short inputs that would take far more time or memory than their length. Each gives the error that stops it. */
import { HashMap, Vector } from 'perennial-collections';
import { decode, encode, patched } from 'perennial-collections/codec';
import { upTo } from '../support/kinds.js';
import { OPTIONS, documentOf } from './support.js';

/** Node `from + n` holds node `from + n - 1` twice. */
const doubling = (count, from = 0, type = 0) => [[type, 1], ...upTo(count).map((i) => [type, [from + i], [from + i]])];
const selfDoubling = (count) => [0, ...upTo(64), ...upTo(count).map((i) => ['self', 0, 64 * 2 ** i])];
const doubled = (count) => upTo(count).reduce((part) => [part, part], 1);
const huge = () => upTo(24).reduce((xs) => xs.concat(xs), Vector.range(0, 64));
const read = (types, nodes) => () => decode(documentOf(types, nodes), OPTIONS);
const repeated = (count, change) => upTo(count).flatMap(() => change);

export const BOMBS = {
  'deep nesting': read(['Array'], [[0], ...upTo(200_000).map((i) => [0, [i]])]),
  'doubled arrays': read(['Array'], doubling(200)),
  'doubled vectors': read(['Vector'], doubling(200)),
  'a vector of runs past the longest': read(
    ['Vector'],
    [[0, 1], ...upTo(99).map((i) => [0, [i, 0, 2 ** Math.min(i, 30)], [i, 0, 2 ** Math.min(i, 30)]])],
  ),
  'many huge vectors': read(['Vector'], [selfDoubling(24), [0, [0], ...upTo(20).map((i) => ['self', 0, 2 ** i])]]),
  'a huge key': read(['Array', 'HashSet'], [...doubling(33), [1, [33]]]),
  'a huge key of the drop-in': read(['immutable.List', 'immutable.Set'], [selfDoubling(24), [1, [0]]]),
  'a long range as a key': read(
    ['Range', 'OrderedSet'],
    [
      [0, 1, 2e9, 2e9],
      [1, [0]],
    ],
  ),
  'two huge sorted keys': read(['Array', 'SortedSet'], [...doubling(33), ...doubling(33, 34), [1, [33], [67]]]),
  'one large key in many sets': read(['Array', 'HashSet'], [[0, ...upTo(50_000)], ...upTo(50_000).map(() => [1, [0]])]),
  'one long string in many sets': read(['HashSet'], ['x'.repeat(2e6), ...upTo(50_000).map(() => [0, [0]])]),
  'keys that nothing tells apart': () =>
    decode(documentOf([{ kind: 'HashSet', rule: 'blind' }], [[0, ...upTo(50_000)]]), {
      equivalences: { blind: { equals: Object.is, hash: () => 0 } },
    }),
  'a huge bigint': read(['HashSet'], [[0, ['bigint', 'f'.repeat(1e7)]]]),
  'saving deep nesting': () => encode(upTo(200_000).reduce((part) => [part], 1)),
  'saving doubled arrays': () => encode(doubled(200)),
  'saving a sparse array': () => encode(Array(2 ** 32 - 1)),
  'a patch with a huge key': () => patched(HashMap.empty(), [{ op: 'add', path: [doubled(33)], value: 1 }]),
  'a patch that adds one array again and again': () =>
    patched([], repeated(50_000, [{ op: 'splice', path: [], index: 0, removed: [], added: upTo(50_000) }])),
  'a patch with a sparse array': () =>
    patched([], [{ op: 'splice', path: [], index: 0, removed: [], added: Array(2 ** 31) }]),
  'a patch that has an array copied again and again': () =>
    patched(
      [upTo(100_000), [0]],
      repeated(
        50_000,
        upTo(2).map((i) => ({ op: 'replace', path: [i, 0], before: 0, after: 0 })),
      ),
    ),
  'a patch that compares huge vectors': () =>
    patched(0, [
      { op: 'replace', path: [], before: 0, after: huge() },
      { op: 'replace', path: [], before: huge(), after: 0 },
    ]),
};

export function explode() {
  return Object.entries(BOMBS).map(([name, run]) => {
    try {
      run();
      return [name, 'no error'];
    } catch (error) {
      return [
        name,
        `${error.name}: ${/max[A-Z]\w+|a size of at most|digits|holes/.exec(error.message) ?? error.message}`,
      ];
    }
  });
}

/** Many versions of each kind, each far from its base or at the worst place in it. Gives the sum of their sizes. */
export function withinLimits(count) {
  const size = 10_000;
  const versions = {
    Vector: (i) => [
      [i, size / 2, size],
      [i, 0, size / 2],
    ],
    List: () => [[0, size - 1, size]],
    SortedSet: () => [
      [0, 0, 9],
      [0, size / 2, size],
    ],
    HashSet: (i) => [{ base: 0, remove: [] }, -1 - i],
    OrderedSet: (i) => [{ base: i % 2 ? i : 0, remove: [], at: [size / 2] }, -1 - i],
  };
  return Object.entries(versions).map(([kind, version]) => {
    const nodes = [[0, ...upTo(size)], ...upTo(count).map((i) => [0, ...version(i)])];
    return decode(documentOf([kind], nodes)).size;
  });
}
