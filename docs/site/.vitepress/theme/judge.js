import { withBase } from 'vitepress';
import { TIME_LIMIT_SECONDS, TOO_SLOW } from '../../../tutorial/checks/limit.js';

/** Gives the verdict on some sources, from a new worker. Loading the checks does not count against the time limit. */
export function judge(sources) {
  const worker = new Worker(withBase('/checks.js'));
  let timer;
  return new Promise((resolve) => {
    worker.onerror = ({ message }) =>
      resolve({ state: 'blank', sentence: message || 'The checks could not be loaded.' });
    worker.onmessage = ({ data }) => {
      if (data !== 'ready') return resolve(data);
      timer = setTimeout(resolve, TIME_LIMIT_SECONDS * 1000, TOO_SLOW);
      worker.postMessage(sources);
    };
  }).finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}
