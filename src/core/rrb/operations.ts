/** Everything that the layers above do with an RRB tree. Import it as a namespace: `rrb.append(tree, x)`. */
export { get, getBelow, update } from './access.js';
export {
  RrbIterator,
  chunkAt,
  chunks,
  chunksBack,
  each,
  equal,
  filter,
  fold,
  fromArray,
  map,
  some,
  toArray,
} from './bulk.js';
export { computed } from './computed.js';
export { concat } from './concat.js';
export { append, extended, prepend } from './ends.js';
export { EMPTY, Rrb } from './node.js';
export { slice } from './slice.js';
export { splice } from './splice.js';
