import * as Peer from 'immutable';
import { expect, test } from 'vitest';
import * as Ours from '../../../src/immutable/runtime/exports.js';
import { Arguments, KINDS } from './arguments.js';
import { methodsOf } from './surface.js';

/** The path of every static, own or inherited, such as `Seq.Indexed.of`. */
function staticsOf(owner, path, depth = 3) {
  const paths = [];
  for (const name in owner) {
    paths.push([...path, name]);
    if (depth > 1 && Object(owner[name]) === owner[name])
      paths.push(...staticsOf(owner[name], [...path, name], depth - 1));
  }
  return paths;
}

const exportsOf = (I) =>
  Object.keys(I)
    .filter((name) => name !== 'default' && name !== 'module.exports')
    .sort();
const at = (I, path) => path.reduce((owner, name) => owner?.[name], I);

test('the exports are those of Immutable.js', () => {
  expect(exportsOf(Ours)).toEqual(exportsOf(Peer));
  expect(Ours.version).toMatch(/^5\.2\./);
});

test('no static is missing', () => {
  const paths = exportsOf(Peer).flatMap((name) => (name === 'version' ? [] : staticsOf(Peer[name], [name])));
  expect(paths.length).toBeGreaterThan(50);
  expect(paths.filter((path) => typeof at(Ours, path) !== typeof at(Peer, path))).toEqual([]);
});

test.each(Object.keys(KINDS))('%s has the same methods', (kind) => {
  const [peer, ours] = [Peer, Ours].map((I) => methodsOf(KINDS[kind](new Arguments(I, 1))));
  expect(ours).toEqual(peer);
});
