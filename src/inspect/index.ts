/** Looks inside collections and other structures: what versions share, as numbers and as pictures. Nothing here forces a lazy cell. */
import '../wiring.js';

import { handleOf } from './entering.js';
import { dot } from './formats/dot.js';
import { mermaid } from './formats/mermaid.js';
import { graphOf } from './graph.js';
import { sharingArguments } from './picture/arguments.js';
import { pictureOf } from './picture/picture.js';
import { structureOf } from './structure.js';
import { svgs } from './svg/svg.js';
import type { Inspectable, PictureOptions, Sharing, SharingOptions, Unnamed, Version, Versions } from './types.js';

export type {
  Inspectable,
  PictureOptions,
  Sharing,
  SharingOptions,
  Version,
  VersionSharing,
  Versions,
} from './types.js';

/**
 * O(nodes of each version, added up). Counts, for each version in turn, the nodes that are its own and those that it
 * shares with an earlier one; a last argument with the field `followElements` is the options.
 *
 * @example
 * const xs = List.of(1, 2, 3);
 * sharing(xs, xs.prepended(0)).versions[1] // {nodes: 4, own: 1, shared: 3}
 * sharing(xs, xs.appended(4)).total // 7
 * const leaf = { key: 1, left: null, right: null };
 * sharing(leaf, { key: 2, left: leaf, right: null }).total // 2
 * sharing(List.of(xs), List.of(xs.tail), { followElements: true }).versions[1] // {nodes: 3, own: 1, shared: 2}
 */
export function sharing(...versions: Version[] | [...versions: Version[], options: SharingOptions]): Sharing {
  const given = sharingArguments(versions);
  const handles = given.versions.map((version) => handleOf('sharing', version));
  return graphOf('sharing', handles, given.followElements).sharing;
}

/**
 * O(as `sharing`). Draws up to 32 versions as one SVG document, with each shared node once, in the colour and under the
 * number of the version that made it.
 *
 * @example
 * const before = Vector.range(0, 1000);
 * toSvg({ before, after: before.updated(500, 'x') }).includes('2 new, 31 shared') // true
 */
export function toSvg<S = never>(versions: Versions | Unnamed<S>, options?: PictureOptions): string {
  return svgs([pictureOf('toSvg', versions, options)])[0]!;
}

/**
 * O(as `sharing`). The picture of {@link toSvg}, as source for Graphviz.
 *
 * @example
 * toDot({ xs: List.of(1) }).startsWith('digraph') // true
 */
export function toDot<S = never>(versions: Versions | Unnamed<S>, options?: PictureOptions): string {
  return dot(pictureOf('toDot', versions, options));
}

/**
 * O(as `sharing`). The picture of {@link toSvg}, as a Mermaid flowchart.
 *
 * @example
 * toMermaid({ xs: List.of(1) }).startsWith('flowchart LR') // true
 */
export function toMermaid<S = never>(versions: Versions | Unnamed<S>, options?: PictureOptions): string {
  return mermaid(pictureOf('toMermaid', versions, options));
}

/**
 * O(n), or O(n log n) for an `OrderedMap` or `OrderedSet`. Gives the collection back if its nodes keep every invariant,
 * and otherwise throws an error that names the broken one.
 *
 * @example
 * validate(Vector.of(1, 2)) // Vector(1, 2)
 * const key = [1];
 * const set = SortedSet.of(key, [2]);
 * key[0] = 3;
 * validate(set) // throws Error
 */
export function validate<C extends Inspectable>(collection: C): C {
  structureOf('validate', collection).check();
  return collection;
}
