/** What the editor completes, read off the library itself when the playground is built. */
import { readFileSync } from 'node:fs';
import { bundle } from './bundle.js';

const BUILT_IN = new Set(['constructor', 'prototype', 'length', 'name']);

/** The names that can follow a dot. Those of methods end in `(`. */
function membersOf(object) {
  const members = new Map();
  for (let at = object; at && at !== Object.prototype && at !== Function.prototype; at = Object.getPrototypeOf(at)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (/^[a-z]\w*$/i.test(name) && !BUILT_IN.has(name)) members.set(name, typeof value === 'function');
    }
  }
  return Array.from(members, ([name, isMethod]) => (isMethod ? `${name}(` : name));
}

function typesOf(path) {
  const index = new URL(`${path.replace('perennial-collections', '../../src')}/index.ts`, import.meta.url);
  const lists = readFileSync(index, 'utf8').matchAll(/export type \{([^}]*)\}|[{,]\s*type (\w+)/g);
  return [...lists].flatMap(([, list, one]) => (list ?? one).match(/\w+/g));
}

/** Gives `{modules: {path: {values, types}}, statics: {name: members}, instances: {name: members}}`. */
export async function readNames() {
  const { MODULES, GLOBALS } = await import(
    `data:text/javascript,${encodeURIComponent(await bundle('modules.js', 'esm'))}`
  );
  const { List, Some, Right, Success } = GLOBALS;
  const classes = Object.entries(GLOBALS).filter(([name]) => /^[A-Z](?!\w*Error$)/.test(name));
  const samples = [
    ...classes.filter(([, value]) => value.prototype).map(([name, value]) => [name, value.prototype]),
    ...Object.entries({ List: List.of(0), Option: Some(0), Either: Right(0), Try: Success(0) }),
  ];
  const table = (pairs, read) => Object.fromEntries(pairs.map(([name, value]) => [name, read(value, name)]));
  return {
    modules: table([...MODULES], (module, path) => ({
      values: Object.keys(module).filter((name) => name !== 'default'),
      types: typesOf(path),
    })),
    statics: table(classes, membersOf),
    instances: table(samples, membersOf),
  };
}
