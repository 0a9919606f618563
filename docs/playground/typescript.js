/** Takes the types out of a program, and checks none of them. Every line keeps its number. */
import { transform } from 'sucrase';

const strip = (code, keepUnusedImports) =>
  transform(code, { transforms: ['typescript'], disableESTransforms: true, keepUnusedImports }).code;

/** A program that does not parse throws a `SyntaxError` with a `loc`. */
export function stripTypes(code) {
  // TypeScript drops an import that no value uses, as it may be a type. In JavaScript a wrong one is an error.
  return strip(code, true) === code ? code : strip(code, false);
}
