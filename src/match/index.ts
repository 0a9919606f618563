import '../wiring.js';

export { caseClass } from './case-class.js';
export { type PartialFunction, cases } from './cases.js';
export { is } from './extractors.js';
export { type Match, MatchError, destructure, match } from './match.js';
export { $, _, oneOf, rest, when } from './patterns.js';

// Types that a caller may need to name, if only in declarations that the compiler writes.
export type { CaseClass, CaseValue } from './case-class.js';
export type { Alternatives, Binding, Extraction, Rest, TypeTest, Wildcard } from './types/shapes.js';
export type { Bound } from './types/narrowing.js';
export type { Unmatched } from './types/remaining.js';
