/** Judges answers off the main thread, in a browser or in Node. It adds what the answer logged to each verdict. */
import { show } from '../../../src/values/show.js';
import { verdictOn } from './verdict.js';

const MOST_LOGS = 10;

/** Node's command supplies its `parentPort` under this name. */
const port = globalThis.parentPort ?? self;

port.addEventListener('message', ({ data: sources }) => {
  const logs = [];
  function log(...values) {
    if (logs.length < MOST_LOGS)
      logs.push(values.map((each) => (typeof each === 'string' ? each : show(each))).join(' '));
  }
  port.postMessage({ ...verdictOn(sources, { ...console, log, info: log, warn: log, error: log }), logs });
});
port.postMessage('ready');
