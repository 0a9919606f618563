/**
 * Runs a learner's program, and reports what happens as plain data:
 *
 * - `{type: 'line', line}` before each top-level statement;
 * - `{type: 'pause'}` before it draws, which is not the program's time;
 * - `{type: 'step', lines, svg, versions, total}` after each one that changes the picture;
 * - `{type: 'output', line, source, text}` for a logged value, a result, or a variable that is not drawn;
 * - and last, `{type: 'done'}` or `{type: 'error', line, message}`.
 */
import { LazyList } from 'perennial-collections';
import { findStructure } from '../../src/inspect/structure.js';
import { isPlainObject } from '../../src/values/protocol.js';
import { show } from '../../src/values/show.js';
import { isLookUp } from './follow.js';
import { PROBE, instrument } from './instrument.js';
import { GLOBALS, load } from './modules.js';
import { Recording } from './recording.js';
import { stripTypes } from './typescript.js';

const MOST_OUTPUTS = 200;
const LONGEST_TEXT = 2000;
/** A longer array is input, and no structure to look at. */
const LONGEST_ARRAY = 1000;

const AsyncFunction = (async () => {}).constructor;

export const messageOf = (error) =>
  (error instanceof Error ? `${error.name}: ${error.message}` : `Threw ${show(error)}`).slice(0, LONGEST_TEXT);

/** Whether a value is data of the program's own making, and not a table of functions or an object of the library's. */
function isOwnStructure(value, code) {
  if (typeof value !== 'object' || value === null || value instanceof Error) return false;
  if (Array.isArray(value)) return value.length <= LONGEST_ARRAY;
  if (value instanceof Map || value instanceof Set) return value.size <= LONGEST_ARRAY;
  if (!isPlainObject(value)) {
    const declared = Array.from(code.matchAll(/\b(?:class|function|const|let)\s+([\w$]+)/g), ([, name]) => name);
    return declared.includes(value.constructor?.name) || typeof value.fieldNames === 'function';
  }
  const fields = Object.values(Object.getOwnPropertyDescriptors(value));
  const isCounts = Object.keys(value).join() === 'total,versions';
  return !isCounts && fields.some((field) => typeof field.value !== 'function');
}

/** The value of an expression that a learner has typed. A bare word stands for itself. */
export function valueOf(source) {
  try {
    return new Function(...Object.keys(GLOBALS), `return (${source});`)(...Object.values(GLOBALS));
  } catch {
    return source;
  }
}

/**
 * Gives a promise of `{recording, lookUps}`. A program with no `await` has reported everything by the time that this
 * returns. A look-up is `{source, version, key}`: a call in the program that can be followed.
 */
export function evaluate(code, report, { followElements = false } = {}) {
  const recording = new Recording(followElements);
  const latest = new Map();
  const lookUps = [];
  let lines = [undefined, undefined];
  let outputs = 0;
  let call;
  /** Whether a statement can change the picture without naming anything, by forcing a cell or assigning a field. */
  let isLive = false;

  function output(source, text) {
    if (++outputs > MOST_OUTPUTS + 1) return;
    if (outputs > MOST_OUTPUTS) [source, text] = ['', `Only the first ${MOST_OUTPUTS} lines of output are shown.`];
    report({ type: 'output', line: lines[0], source, text: text.slice(0, LONGEST_TEXT) });
  }

  function name(variable, value) {
    const isCollection = findStructure(value) !== undefined;
    if (!isCollection && !isOwnStructure(value, code)) {
      if (typeof value !== 'function') output(variable, show(value));
    } else if (recording.isFull) output(variable, `${show(value)} (the picture is full)`);
    else {
      recording.add(variable, value);
      isLive ||= !isCollection || followElements || value instanceof LazyList;
    }
  }

  /** An update is followed in the version that it made, where its path is the nodes that it copied. */
  function noteLookUp({ receiver, method, source, key }, known) {
    const versions = [...recording.versions.values()];
    const isUpdate = versions.length > known && /^(updated|inserted|removed|incl|excl)/.test(method);
    const version = isUpdate ? versions.length - 1 : versions.lastIndexOf(receiver);
    if (version >= 0) lookUps.push({ source, version, key: method === 'at' && key < 0 ? key + receiver.size : key });
  }

  const probe = {
    load,
    before(first, last) {
      lines = [first, last];
      report({ type: 'line', line: first });
    },
    key(receiver, method, source, key) {
      if (isLookUp(receiver, method)) call = { receiver, method, source, key };
      return key;
    },
    result(source, value) {
      if (!source.startsWith('console.')) output(source, show(value));
    },
    after(variables) {
      const known = recording.versions.size;
      for (const [variable, value] of variables) {
        if (Object.is(latest.get(variable), value)) continue;
        latest.set(variable, value);
        name(variable, value);
      }
      if (call) noteLookUp(call, known);
      call = undefined;
      if (recording.versions.size === known && !isLive) return;
      report({ type: 'pause' });
      const step = recording.step();
      if (step) report({ type: 'step', lines, ...step });
    },
  };

  const log = (...values) =>
    output('', values.map((value) => (typeof value === 'string' ? value : show(value))).join(' '));
  const scope = { ...GLOBALS, console: { ...console, log, info: log, warn: log, error: log }, [PROBE]: probe };

  const end = (event) => (report(event), { recording, lookUps });
  const done = () => end({ type: 'done' });
  const failed = (error) => end({ type: 'error', line: lines[0] ?? error.loc?.line, message: messageOf(error) });
  try {
    const Program = /\bawait\b/.test(code) ? AsyncFunction : Function;
    const running = new Program(...Object.keys(scope), instrument(stripTypes(code)))(...Object.values(scope));
    if (running) return running.then(done, failed);
  } catch (error) {
    return Promise.resolve(failed(error));
  }
  return Promise.resolve(done());
}
