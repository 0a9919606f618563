// Gives the values of the runtime their public types. This is the one cast between the two.
//
// `List` has to be a function, a namespace and an interface under one name, as it is in Immutable.js: a constant cannot
// merge like that, and a wrapper would not be the constructor that instances point to. So both modules export every
// name. The compiler takes the first, which has only declarations, and a running program finds only the second.
export * from './declared.js';

/** @internal */
// @ts-expect-error -- The names clash by design.
export * from '../runtime/exports.js';
