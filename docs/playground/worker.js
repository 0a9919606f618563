/** Runs one program, off the page's thread. The page ends the worker afterwards, or when time is up. */
import { evaluate } from './evaluate.js';

const send = postMessage.bind(self);

addEventListener('message', ({ data }) => evaluate(data, send), { once: true });
send({ type: 'ready' });
