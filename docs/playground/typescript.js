/** Takes the types out of a program, and checks none of them. Every line keeps its number. */
import { parse } from 'acorn';
import { transform } from 'sucrase';

const strip = (code, keepUnusedImports) =>
  transform(code, { transforms: ['typescript'], disableESTransforms: true, keepUnusedImports }).code;

/** TypeScript reads `a < b, c > (d)` as a call. With a space before each `<`, a program that is JavaScript stays so. */
function isJavaScript(code) {
  try {
    return !/[\w$)]</.test(code) && !!parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch {
    return false;
  }
}

/** A program that does not parse throws a `SyntaxError` with a `loc`. */
export function stripTypes(code) {
  // TypeScript drops an import that no value uses, as it may be a type. In JavaScript a wrong one is an error.
  return isJavaScript(code) || strip(code, true) === code ? code : strip(code, false);
}
