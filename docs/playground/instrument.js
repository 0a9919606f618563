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

/** Gives a function body. A program that does not parse throws a `SyntaxError` with a `loc`. */
export function instrument(code) {
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  const textOf = ({ start, end }) => code.slice(start, end);
  const names = [];

  const statements = body.map((whole) => {
    const node = whole.type === 'ExportNamedDeclaration' ? (whole.declaration ?? whole) : whole;
    let text = textOf(node);
    if (node.type === 'ImportDeclaration') text = imported(node);
    if (node.type === 'VariableDeclaration') names.push(...node.declarations.flatMap(({ id }) => namesIn(id)));
    if (node.type === 'ExpressionStatement' && node.expression.type !== 'AssignmentExpression') {
      const expression = textOf(node.expression);
      text = `${PROBE}.result(${JSON.stringify(expression)}, (${expression}))`;
    }
    const variables = names.map((name) => `["${name}", ${name}]`);
    return `${PROBE}.before(${whole.loc.start.line}, ${whole.loc.end.line});\n${text};\n${PROBE}.after([${variables}]);`;
  });
  // The block lets the program declare a name that the library has too.
  return `'use strict'; {\n${statements.join('\n')}\n}`;
}
