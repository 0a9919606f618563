// Rebuilds each collection that it is sent, and sends back one with an element fewer.
import { parentPort } from 'node:worker_threads';
import { make } from '../support/kinds.js';

parentPort.on('message', ({ kind, elements }) => parentPort.postMessage(make(kind, elements).drop(1).toArray()));
