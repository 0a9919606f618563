/** How long a traversal waits for a source to close. No wait here depends on a timer. */
import { isThenable } from './sources.js';

/** Enough microtasks for a few nested generators to finish a read and run their `finally`, if they wait for nothing else. */
const TURNS = 100;

/** @internal Gives a closing that may never end the time to do what needs no outside event. Its error is dropped. */
export async function briefly(closing: unknown): Promise<void> {
  let settled = false;
  const settle = (): boolean => (settled = true);
  Promise.resolve(closing).then(settle, settle);
  for (let turn = 0; turn < TURNS && !settled; turn++) await undefined;
}

/** @internal Each traversal has one. An abort ends it, together with that of each traversal that runs inside. */
export class Patience {
  /** How many traversals this one runs inside. */
  readonly depth: number;
  private ended = false;
  private waiters: Set<() => void> | undefined = undefined;

  constructor(private readonly outer?: Patience) {
    this.depth = outer ? outer.depth + 1 : 0;
  }

  end(): void {
    this.ended = true;
    this.waiters?.forEach((giveUp) => giveUp());
  }

  /** Waits for a closing, unless or until there is an abort. */
  wait(closing: unknown): Promise<unknown> | undefined {
    if (!isThenable(closing)) return undefined;
    const chain: Patience[] = [this];
    for (let { outer } = this; outer; outer = outer.outer) chain.push(outer);
    if (chain.some(({ ended }) => ended)) return briefly(closing);
    let giveUp: () => void;
    return new Promise<unknown>((resolve, reject) => {
      giveUp = () => resolve(undefined);
      for (const patience of chain) (patience.waiters ??= new Set()).add(giveUp);
      closing.then(resolve, reject);
    }).finally(() => chain.forEach(({ waiters }) => waiters!.delete(giveUp)));
  }
}
