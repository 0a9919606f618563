/**
 * Judges one exercise, alike for the page and for the command. A verdict is `{state, sentence, svg}`, where the state is
 * `blank`, `failed` or `passed`. It `isBroken` if the code could not even be loaded.
 */
import * as library from 'perennial-collections';
import * as inspect from 'perennial-collections/inspect';
import { transform } from 'sucrase';
import { Attempt, Mistake, describeError } from './attempt.js';
import * as heaps from './heaps.js';
import * as lazy from './lazy.js';
import * as lists from './lists.js';
import * as searchTrees from './search-trees.js';
import * as tries from './tries.js';
import * as vectors from './vectors.js';

export const CHECKS = { ...lists, ...vectors, ...tries, ...lazy, ...searchTrees, ...heaps };

const MODULES = { 'perennial-collections': library, 'perennial-collections/inspect': inspect };

function require(path) {
  if (!Object.hasOwn(MODULES, path)) throw new Error(`An answer can import only ${Object.keys(MODULES).join(' and ')}`);
  return MODULES[path];
}

/** Runs a module in JavaScript or TypeScript, with `scope` around it, and gives its function of that name. */
function load({ name, code }, scope) {
  const { code: script } = transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true });
  const body = `'use strict'; { ${script}\n;return exports.${name} ?? (typeof ${name} === 'function' ? ${name} : undefined); }`;
  const names = { ...scope, require, exports: {} };
  return new Function(...Object.keys(names), body)(...Object.values(names));
}

const isBlank = (answer) => /^[^{]*\{\s*\}$/.test(String(answer).replace(/\/\/.*|\/\*[^]*?\*\//g, ''));

/** Each source is `{name, code}`. The last is judged, and has the functions of those before it in scope. */
export function verdictOn(sources, console = globalThis.console) {
  const scope = { ...library, ...inspect, console };
  const { name } = sources.at(-1);
  try {
    for (const source of sources) scope[source.name] = load(source, scope);
  } catch (error) {
    return { state: 'failed', isBroken: true, sentence: `The code does not run: ${describeError(error)}` };
  }
  const answer = scope[name];
  if (typeof answer !== 'function') return { state: 'blank', sentence: `There is no function named ${name} yet.` };
  if (isBlank(answer)) return { state: 'blank', sentence: `The body of ${name} is still empty.` };

  let first;
  function attempt(given, options) {
    attempt.latest = new Attempt(name, given);
    first ??= attempt.latest;
    return attempt.latest.run(answer, options);
  }
  try {
    CHECKS[name](attempt);
  } catch (error) {
    const { latest } = attempt;
    const sentence = error instanceof Mistake ? error.message : `${latest.text} threw ${describeError(error)}`;
    return { state: 'failed', sentence, svg: latest.picture() };
  }
  return { state: 'passed', sentence: `Right. This is ${first.text}.`, svg: first.picture() };
}
