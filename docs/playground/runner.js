/** Runs a program in a worker of its own, under a time limit. The worker stays, to draw the program's steps again. */

/** The seconds that a program has in all, and that one drawing has. */
const [PROGRAM_LIMIT, DRAWING_LIMIT] = [5, 20];
const ENDLESS = `Stopped after ${PROGRAM_LIMIT} seconds. Is there an endless loop?`;
const TOO_LARGE = `Stopped after ${DRAWING_LIMIT} seconds of drawing. Try smaller versions.`;

const urls = {};

/** A worker that starts from a blob is under the page's security policy, which keeps programs off the network. */
function workerUrl(width) {
  const script = `importScripts(${JSON.stringify(new URL(`worker-${width}.js`, import.meta.url))})`;
  return (urls[width] ??= URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
}

export class Run {
  /** A promise of `{steps, outputs, error}`. After an error it has all that came before, and after `stop` nothing. */
  outcome;
  #worker;
  #timer;
  /** Those who wait for the worker, in turn: for the end of the program, and then for each drawing. */
  #waiting = [];

  constructor({ code, width, followElements }) {
    const [steps, outputs] = [[], []];
    let line;
    let left = PROGRAM_LIMIT;
    /** When the program last went on, unless it is paused. */
    let since;
    const resume = () => {
      if (since !== undefined) return;
      since = performance.now();
      this.#limit(left, ENDLESS);
    };
    this.outcome = this.#reply().then((reply) => {
      if (reply.type === 'stopped') return undefined;
      return { steps, outputs, error: reply.type === 'done' ? undefined : { line, ...reply } };
    });

    this.#worker = new Worker(workerUrl(width));
    this.#worker.onerror = (event) =>
      this.#end({ type: 'error', message: event.message || 'The worker could not start.' });
    this.#worker.onmessage = ({ data: event }) => {
      switch (event?.type) {
        case 'ready':
          // Loading the library does not count against the program.
          resume();
          return this.#worker.postMessage({ code, followElements });
        case 'line':
          ({ line } = event);
          return resume();
        case 'pause':
          left -= (performance.now() - since) / 1000;
          since = undefined;
          return this.#limit(DRAWING_LIMIT, TOO_LARGE);
        case 'step':
          return void steps.push(event);
        case 'output':
          return void outputs.push(event);
        case 'error':
        case 'done':
        case 'drawing':
          this.#waiting.shift()?.(event);
          if (this.#waiting.length === 0) clearTimeout(this.#timer);
      }
    };
  }

  /** Gives the worker's drawing, which has `svgs` or a `refusal`. Once the worker has ended, it has neither. */
  async draw(request) {
    if (!this.#worker) return {};
    this.#limit(DRAWING_LIMIT, TOO_LARGE);
    this.#worker.postMessage({ request });
    return this.#reply();
  }

  stop() {
    this.#end({ type: 'stopped' });
  }

  #reply() {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #limit(seconds, message) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#end({ type: 'error', message }), seconds * 1000);
  }

  #end(reply) {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve(reply);
  }
}
