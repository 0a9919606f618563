import '../wiring.js';

export { AsyncView } from './async-view.js';
export type { AsyncSource } from './driver/recipe.js';
