/** The streaming operations, each written once for every kind. `../stage.ts` explains how they are run. */
export * from './combining.js';
export * from './elementwise.js';
export * from './keyed.js';
export * from './slicing.js';
