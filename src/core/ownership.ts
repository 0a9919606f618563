/**
 * The one ownership scheme, shared by every tree and every builder.
 *
 * A node records the owner that made it. An operation may be given an owner, and then changes that owner's nodes in
 * place; it copies every other node. With no owner it copies them all. So each algorithm is written once, and is
 * persistent or in-place by its last argument.
 *
 * Whoever hands a tree out must first drop its owner. Nothing then matches the mark on those nodes, and they never
 * change again.
 */

/** A token, compared by identity. */
export type Owner = object;

export const newOwner = (): Owner => ({});

/** A mark that no operation runs for. It looks like any owner, so a comparer cannot tell how a node came about. */
export const NOBODY: Owner = {};

/** Whether an operation that runs for `owner` may change a node that bears `mark`. */
export const owns = (owner: Owner | undefined, mark: unknown): boolean => owner !== undefined && owner === mark;
