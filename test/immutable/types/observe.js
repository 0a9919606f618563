import { createSpeller } from './spell.js';

/** Whether the type at this node is one that the author of a program sees: a result, a variable or a type alias. */
function isObserved(ts, checker, node) {
  if (ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isConditionalExpression(node)) return true;
  if (ts.isPropertyAccessExpression(node))
    return !ts.isCallExpression(node.parent) && !ts.isPropertyAccessExpression(node.parent);
  if (!ts.isIdentifier(node)) return false;
  const declaration = checker.getSymbolAtLocation(node)?.declarations?.[0];
  if (declaration?.getSourceFile() !== node.getSourceFile()) return false;
  return [ts.isVariableDeclaration, ts.isParameter, ts.isBindingElement, ts.isTypeAliasDeclaration].some((is) =>
    is(declaration),
  );
}

/** For each line of a file that has code: its text, then either "error" or the types inferred on it. */
export function observe(ts, program, path) {
  const file = program.getSourceFile(path);
  const checker = program.getTypeChecker();
  const { spell } = createSpeller(ts, checker);
  const lineOf = (position) => file.getLineAndCharacterOfPosition(position).line;
  const errors = new Set(program.getSemanticDiagnostics(file).map(({ start }) => lineOf(start)));
  const types = new Map([...errors].map((line) => [line, ['error']]));
  (function visit(node) {
    const line = lineOf(node.getStart());
    if (!errors.has(line) && isObserved(ts, checker, node)) {
      types.set(line, [...(types.get(line) ?? []), spell(checker.getTypeAtLocation(node))]);
    }
    ts.forEachChild(node, visit);
  })(file);
  const lines = file.text.split('\n');
  return [...types].sort(([a], [b]) => a - b).map(([line, found]) => `${lines[line].trim()} :: ${found.join(' ; ')}`);
}
