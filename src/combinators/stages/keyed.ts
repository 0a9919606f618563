/** Stages that look elements up by a key. */
import { pair } from '../../core/arrays.js';
import { checkFunction } from '../../values/checks.js';
import { each, holdable } from '../hooks.js';
import { Groups, KeyIndex, Tally } from '../key-index.js';
import { type Callback, SKIP, STEP, Stage } from '../stage.js';
import { loose } from './support.js';

export const distinctBy = (method: string, key?: Callback): Stage =>
  new Stage(method, STEP, key, (run) => {
    const seen = new KeyIndex();
    run.step = (element, result) => (seen.isNew(key ? result : element) ? element : SKIP);
  });

/** Keeps the elements that use up an occurrence in the operand, or else those that find none. */
export const matching = (method: string, that: Iterable<unknown>, key: Callback, keepMatches: boolean): Stage =>
  new Stage(
    method,
    STEP,
    checkFunction(method, key),
    (run, operand) => {
      const tally = new Tally();
      each(operand, (element) => tally.add(loose(key)(element)));
      run.step = (element, key) => (tally.take(key) === keepMatches ? element : SKIP);
    },
    undefined,
    false,
    holdable(method, that),
  );

/** Pairs each element with each of the operand's that has an equal key. `unmatched` gives what to pair with if none has. */
export function join(
  method: string,
  that: Iterable<unknown>,
  key: Callback,
  otherKey: Callback,
  unmatched: unknown[],
): Stage {
  checkFunction(method, otherKey);
  return new Stage(
    method,
    STEP,
    checkFunction(method, key),
    (run, operand) => {
      const others = new Groups();
      each(operand, (other) => others.add(loose(otherKey)(other), other));
      run.step = (element, key) => {
        const number = others.index.find(key);
        return (number < 0 ? unmatched : others.groups[number]!).map((other) => pair(element, other));
      };
    },
    undefined,
    true,
    holdable(method, that),
  );
}
