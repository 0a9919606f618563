/** Completes the library's names: its entry points, what they export, and what can follow a dot. */
/* global NAMES -- read off the library, and filled in by the bundler: see names.js */
import { syntaxTree } from '@codemirror/language';

const { modules, statics, instances } = NAMES;
const WORD = /^[\w$]*$/;
/** The functions that make a kind, other than the kind's own. */
const MAKERS = {
  cons: 'List',
  Nil: 'List',
  Some: 'Option',
  None: 'Option',
  Left: 'Either',
  Right: 'Either',
  Success: 'Try',
  Failure: 'Try',
};

const memberOption = (member, more) => ({
  label: member.replace('(', ''),
  type: member.endsWith('(') ? 'method' : 'property',
  ...more,
});

function exportsOf(path) {
  const { values, types } = modules[path];
  const detail = path.replace(/^[^/]+/, '');
  return [
    ...values.map((label) => ({ label, type: /^[A-Z]/.test(label) ? 'class' : 'function', detail })),
    ...types.map((label) => ({ label, type: 'type', detail, boost: -1 })),
  ];
}

const GLOBALS = Object.keys(modules).flatMap((path) => (path.endsWith('/immutable') ? [] : exportsOf(path)));
const ALL_MEMBERS = [...new Set(Object.values(instances).flat())];

/** A guess at the kind of a name, from the first word of its type or of what it was declared as. */
function kindOf(name, code, seen = []) {
  if (Object.hasOwn(instances, name)) return name;
  if (Object.hasOwn(MAKERS, name)) return MAKERS[name];
  const [, source] = code.match(new RegExp(`\\b${name}\\s*[:=]\\s*(\\w+)`)) ?? [];
  return source && !seen.includes(source) ? kindOf(source, code, [...seen, source]) : undefined;
}

/** `before` ends at the dot. A call may change the kind, so the guess puts its members first and hides no others. */
function membersAfter(before, code) {
  const [, name = ''] = before.match(/(?<![.\w$])(\w+)\??\.$/) ?? [];
  if (Object.hasOwn(statics, name)) return statics[name].map((member) => memberOption(member));
  if (/^(console|Math|JSON|Object|Array|Number|Promise)$/.test(name)) {
    return Object.getOwnPropertyNames(globalThis[name]).map((label) => ({ label, type: 'property' }));
  }
  const kind = kindOf(name || (before.match(/(\w+)[^\s=]*\(.*$/)?.[1] ?? ''), code);
  const own = instances[kind] ?? [];
  return ALL_MEMBERS.map((member) => memberOption(member, own.includes(member) && { detail: kind, boost: 50 }));
}

export function completeLibrary(context) {
  const code = context.state.doc.toString();
  const path = context.matchBefore(/(?<=\b(?:from|import)\s*['"])[\w/-]*/);
  if (path) return { from: path.from, options: Object.keys(modules).map((label) => ({ label, type: 'namespace' })) };
  if (
    /String|Comment|Definition|Number/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name) &&
    !/\bimport\s*\{[^}]*$/.test(code.slice(0, context.pos))
  )
    return null;

  const { from, text } = context.matchBefore(/[\w$]*/);
  const before = code.slice(0, from);
  const result = (options) => ({ from, options, validFor: WORD });
  if (/(?<!\.)\.$/.test(before)) return result(membersAfter(before.slice(-300), code));
  if (!text && !context.explicit) return null;
  const [, imported] =
    (/\bimport\s*(type\s*)?\{[^}]*$/.test(before) && code.slice(from).match(/^[^}]*\}\s*from\s*['"](.*?)['"]/)) || [];
  return result(Object.hasOwn(modules, imported) ? exportsOf(imported) : GLOBALS);
}
