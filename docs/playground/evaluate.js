/**
 * Runs a learner's program, and reports what happens as plain data:
 *
 * - `{type: 'line', line}` before each top-level statement;
 * - `{type: 'step', lines, svg, versions, total}` after each one that changes the picture;
 * - `{type: 'output', line, source, text}` for a logged value, a result, or a variable that has no nodes;
 * - and last, `{type: 'done'}` or `{type: 'error', line, message}`.
 */
import * as library from 'perennial-collections';
import * as inspect from 'perennial-collections/inspect';
import { show } from '../../src/values/show.js';
import { PROBE, instrument } from './instrument.js';

const MODULES = new Map([
  ['perennial-collections', library],
  ['perennial-collections/inspect', inspect],
]);
const DRAWN = 'List Vector Queue LazyList HashSet HashMap OrderedSet OrderedMap SortedSet SortedMap'.split(' ');
const MOST_OUTPUTS = 200;
const LONGEST_TEXT = 2000;

const hasNodes = (value) => DRAWN.some((kind) => value instanceof library[kind]);

const messageOf = (error) => (error instanceof Error ? `${error.name}: ${error.message}` : `Threw ${show(error)}`);

function load(path, name) {
  const module = MODULES.get(path);
  if (!module) throw new Error(`The playground can import only ${[...MODULES.keys()].join(' and ')}, not ${path}`);
  if (name !== undefined && !(name in module)) throw new SyntaxError(`${path} has no export named ${name}`);
  return name === undefined ? module : module[name];
}

export function evaluate(code, report) {
  const versions = new Map();
  const latest = new Map();
  let lines = [undefined, undefined];
  let outputs = 0;
  let lastSvg;

  function output(source, text) {
    if (++outputs > MOST_OUTPUTS + 1) return;
    if (outputs > MOST_OUTPUTS) [source, text] = ['', `Only the first ${MOST_OUTPUTS} lines of output are shown.`];
    report({ type: 'output', line: lines[0], source, text: text.slice(0, LONGEST_TEXT) });
  }

  /** A variable that is assigned again is a new version: `xs`, `xs (2)`, and so on. */
  function addVersion(name, value) {
    let label = name;
    for (let n = 2; versions.has(label); n++) label = `${name} (${n})`;
    versions.set(label, value);
  }

  function draw() {
    const svg = inspect.toSvg(versions);
    if (svg === lastSvg) return;
    lastSvg = svg;
    const { total, versions: counts } = inspect.sharing(...versions.values());
    const rows = Array.from(versions, ([name, value], i) => ({ name, value: show(value), ...counts[i] }));
    report({ type: 'step', lines, svg, versions: rows, total });
  }

  const probe = {
    load,
    before(first, last) {
      lines = [first, last];
      report({ type: 'line', line: first });
    },
    result(source, value) {
      if (!source.startsWith('console.')) output(source, show(value));
    },
    after(variables) {
      const known = versions.size;
      for (const [name, value] of variables) {
        if (Object.is(latest.get(name), value)) continue;
        latest.set(name, value);
        if (hasNodes(value)) addVersion(name, value);
        else if (typeof value !== 'function') output(name, show(value));
      }
      // Any statement may have forced a cell of a lazy list.
      if (versions.size > known || [...versions.values()].some((value) => value instanceof library.LazyList)) draw();
    },
  };

  const log = (...values) =>
    output('', values.map((value) => (typeof value === 'string' ? value : show(value))).join(' '));
  const scope = {
    ...library,
    ...inspect,
    console: { ...console, log, info: log, warn: log, error: log },
    [PROBE]: probe,
  };
  try {
    new Function(...Object.keys(scope), instrument(code))(...Object.values(scope));
  } catch (error) {
    return report({
      type: 'error',
      line: lines[0] ?? error.loc?.line,
      message: messageOf(error).slice(0, LONGEST_TEXT),
    });
  }
  report({ type: 'done' });
}
