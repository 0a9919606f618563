/** Everything that the layers above do with a CHAMP trie. Import it as a namespace: `champ.put(trie, …)`. */
export { combine, equal, transform } from './algebra.js';
export { build } from './build.js';
export { EMPTY, SIZE, type Trie } from './node.js';
export { get, put, remove } from './point.js';
export { chunks, each } from './traverse.js';
