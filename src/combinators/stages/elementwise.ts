/** Stages that turn each element into none, one or several. */
import { pair } from '../../core/arrays.js';
import { checkFunction, checkIndex } from '../../values/checks.js';
import type { Option } from '../../values/option.js';
import { checkWrapper } from '../../values/wrapper.js';
import { identity } from '../hooks.js';
import { type Callback, FILTER, MAP, PASS, type Run, SKIP, STEP, Stage } from '../stage.js';
import { type Combine, ifKnown, loose } from './support.js';

/** A stage whose step keeps no state. */
export const stateless = (method: string, call: Callback | undefined, step: Run['step'], size?: Stage['size']): Stage =>
  new Stage(method, STEP, call, (run) => (run.step = step), size);

export const map = (f: Callback, method = 'map'): Stage =>
  new Stage(method, MAP, checkFunction(method, f), undefined, identity);

export const filter = (test: Callback, method = 'filter'): Stage =>
  new Stage(method, FILTER, checkFunction(method, test));

export const flatMap = (f: Callback, method = 'flatMap'): Stage =>
  new Stage(method, MAP, checkFunction(method, f), undefined, undefined, true);

export const collect = (f: Callback): Stage =>
  stateless('collect', checkFunction('collect', f), (_, result) => {
    const option = checkWrapper('collect', 'option', result as Option<unknown>);
    return option.kind === 'Some' ? option.value : SKIP;
  });

export const tapEach = (f: Callback): Stage => stateless('tapEach', checkFunction('tapEach', f), identity, identity);

/** Passes on what `f` makes of the element at an index, and all others as they are. */
export function updatedAt(index: number, f: Callback): Stage {
  checkFunction('updatedAt', f);
  return new Stage(
    'updatedAt',
    STEP,
    undefined,
    (run) => {
      let count = 0;
      run.call = (element) => (count === index ? loose(f)(element) : undefined);
      run.step = (element, result) => {
        if (count++ < index) return element;
        run.op = PASS;
        return result;
      };
      run.end = () => void checkIndex('updatedAt', index, count);
    },
    identity,
  );
}

export const zipWithIndex = (): Stage =>
  new Stage(
    'zipWithIndex',
    STEP,
    undefined,
    (run) => {
      let index = 0;
      run.step = (element) => pair(element, index++);
    },
    identity,
  );

export function scanLeft(zero: unknown, f: Combine): Stage {
  checkFunction('scanLeft', f);
  return new Stage(
    'scanLeft',
    STEP,
    undefined,
    (run) => {
      let total = zero;
      run.first = [zero];
      run.call = (element) => loose(f)(total, element);
      run.step = (_, result) => (total = result);
    },
    ifKnown((size) => size + 1),
  );
}
