// The public names. The functions among them are only declared, so this module exports nothing at run time.
export type { KeyPath, Primitive } from './arguments.js';
export * from './by-key.js';
export * from './by-path.js';
export * from './collection.js';
export * from './list.js';
export * from './map.js';
export type {
  CheckedPath as TypedKeyPath,
  Reached as RetrievePath,
  ValueAt as RetrievePathOrUnknown,
  ValueAtOr as RetrievePathOrUnknownWithNotSetValue,
} from './paths.js';
export * from './plain-data.js';
export * from './predicates.js';
export * from './protocols.js';
export * from './record.js';
export * from './seq.js';
export * from './set.js';
export * from './sorting.js';
export * from './stack.js';

/** The release of Immutable.js whose API this is. */
export declare const version: string;
