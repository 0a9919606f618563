import { Recipe as Plain } from '../combinators/traversal/recipe.js';
import { openOnce } from './once.js';

/** @internal The recipe of an iterator view. */
export class Recipe extends Plain {
  constructor(open: () => Iterable<unknown>, _room: number, knownSize: number, oneShot: boolean) {
    super(() => openOnce(open()), knownSize, oneShot);
  }
}
