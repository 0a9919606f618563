import { SKIP } from '../../combinators/stage.js';
import * as stages from '../../combinators/stages/all.js';
import { typed } from '../../values/kinds.js';
import { UNKNOWN } from '../../values/protocol.js';
import { type Context, Deferred, Opener } from './frames.js';
import { Reader } from './readers.js';
import { Recipe } from './recipe.js';
import type { Failure } from './sources.js';
import { Traversal } from './traversal.js';

/**
 * @internal The recipe of `recoverWith`. The input runs in a traversal of its own, so only its errors are caught, and
 * its sources are closed by then. An abort is not, since it stops the outer traversal too.
 */
export function recovered(input: Recipe, handler: (error: unknown) => unknown): Recipe {
  const open = (context: Context): Recipe => {
    const attempt = new Attempt(new Traversal(input, context));
    const rest = new Deferred('recoverWith', () => (attempt.failure ? handler(attempt.failure[0]) : []));
    return new Recipe(attempt).through(
      { ...stages.concat('recoverWith', []), operand: typed(new Recipe(rest)) },
      'keeps',
    );
  };
  return new Recipe(new Opener(open), UNKNOWN, input.inputs, input.listed);
}

/** Reads a traversal, and takes its error for its end. */
class Attempt extends Reader {
  failure: Failure = undefined;

  constructor(private readonly input: Traversal) {
    super();
  }

  override read(): Promise<{ value: unknown }> {
    const result = { value: SKIP as unknown };
    return this.input
      .run((element) => ((result.value = element), true))
      .then(
        () => result,
        (error) => ((this.failure = [error]), result),
      );
  }

  override isSpent(): boolean {
    return this.input.isSpent();
  }

  close(): Promise<unknown> {
    return this.input.close();
  }
}
