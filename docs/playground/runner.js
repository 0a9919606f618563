/** Runs programs one at a time, each in a new worker, under a time limit. */

const TIME_LIMIT_SECONDS = 5;

/** A worker that starts from a blob is under the page's security policy, which keeps programs off the network. */
const workerUrl = URL.createObjectURL(
  new Blob([`importScripts(${JSON.stringify(new URL('worker.js', location.href))})`], { type: 'text/javascript' }),
);

let cancelLast = () => {};

/** Ends the run that is under way, if any. Its `finish` is never called. */
export const cancel = () => cancelLast();

/** Calls `finish` with `{steps, outputs, error}`. After an error, it has all that came before. */
export function run(code, finish) {
  cancel();
  const worker = new Worker(workerUrl);
  const steps = [];
  const outputs = [];
  let line;
  let timer;

  cancelLast = () => {
    clearTimeout(timer);
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  };
  const end = (error) => {
    cancel();
    finish({ steps, outputs, error });
  };
  const timeUp = () => end({ line, message: `Stopped after ${TIME_LIMIT_SECONDS} seconds. Is there an endless loop?` });

  worker.onerror = (event) => end({ line, message: event.message || 'The worker could not start.' });
  worker.onmessage = ({ data: event }) => {
    switch (event?.type) {
      case 'ready':
        // Loading the library does not count against the program.
        timer ??= setTimeout(timeUp, TIME_LIMIT_SECONDS * 1000);
        return worker.postMessage(code);
      case 'line':
        return void ({ line } = event);
      case 'step':
        return void steps.push(event);
      case 'output':
        return void outputs.push(event);
      case 'error':
        return end(event);
      case 'done':
        return end();
    }
  };
}
