/** Rewrites a learner's program so that it reports on itself around each top-level statement. */
import { parse } from 'acorn';

/** The name by which the rewritten program reaches its observer. */
export const PROBE = '$probe$';

/** The names that a declaration's pattern binds. */
function namesIn(pattern) {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => namesIn(property.value ?? property));
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** An import becomes a look-up, so that code pasted from the manual runs as it is. */
function imported({ specifiers, source }) {
  const lookUps = specifiers.map(({ type, local, imported }) => {
    const name = type === 'ImportNamespaceSpecifier' ? undefined : (imported?.name ?? imported?.value ?? 'default');
    return `const ${local.name} = ${PROBE}.load(${source.raw}, ${JSON.stringify(name)});`;
  });
  return lookUps.join('');
}

/** The call `name.method(first, …)` that a statement comes down to, if any. It may be a look-up. */
function callIn(node) {
  const inner =
    node?.expression ?? node?.declarations?.at(-1).init ?? (node?.type === 'AssignmentExpression' && node.right);
  if (inner && typeof inner === 'object') return callIn(inner);
  const { object, property, computed } = node?.callee ?? {};
  if (node?.type !== 'CallExpression' || object?.type !== 'Identifier' || computed) return undefined;
  const [first] = node.arguments;
  if (object.name === 'console') return callIn(first);
  return first && first.type !== 'SpreadElement' ? { node, object, property, first } : undefined;
}

/** Gives a function body. A program that does not parse throws a `SyntaxError` with a `loc`. */
export function instrument(code) {
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  const textOf = ({ start, end }) => code.slice(start, end);
  const names = [];

  const statements = body.map((whole) => {
    const node = whole.type.startsWith('Export') ? (whole.declaration ?? whole) : whole;
    const call = callIn(node);
    const probed = (part) => {
      if (!call) return textOf(part);
      const { object, property, first } = call;
      const key = `${PROBE}.key(${object.name}, "${property.name}", ${JSON.stringify(textOf(call.node))}, (${textOf(first)}))`;
      return code.slice(part.start, first.start) + key + code.slice(first.end, part.end);
    };
    let text = node.type === 'ExportNamedDeclaration' ? '' : probed(node);
    if (node.type === 'ImportDeclaration') text = imported(node);
    if (node.type === 'VariableDeclaration') names.push(...node.declarations.flatMap(({ id }) => namesIn(id)));
    if (node.type === 'ExpressionStatement' && node.expression.type !== 'AssignmentExpression') {
      text = `${PROBE}.result(${JSON.stringify(textOf(node.expression))}, (${probed(node.expression)}))`;
    }
    const variables = names.map((name) => `["${name}", ${name}]`);
    return `${PROBE}.before(${whole.loc.start.line}, ${whole.loc.end.line});\n${text};\n${PROBE}.after([${variables}]);`;
  });
  // The block lets the program declare a name that the library has too.
  return `'use strict'; {\n${statements.join('\n')}\n}`;
}
