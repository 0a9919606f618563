/** `npm run playground`: bundles the page, and serves its four files to this machine only. PORT picks the port. */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { readExamples } from '../tutorial/examples.js';
import { bundle } from './bundle.js';

const HOST = '127.0.0.1';
const port = process.env.PORT || '8123';

function fail(message) {
  console.error(`playground: ${message}`);
  process.exit(1);
}

if (!/^\d+$/.test(port) || Number(port) > 65535) fail(`expected PORT to be from 0 to 65535, got "${port}"`);

const files = new Map([
  ['/', ['text/html', readFileSync(new URL('index.html', import.meta.url))]],
  ['/style.css', ['text/css', await bundle('style.css')]],
  ['/page.js', ['text/javascript', await bundle('page.js', 'iife', { PRESETS: JSON.stringify(readExamples()) })]],
  ['/worker.js', ['text/javascript', await bundle('worker.js')]],
]);

const server = createServer((request, response) => {
  const file = files.get(request.url.split('?')[0]);
  const [type, body] = file ?? ['text/plain', 'Not found'];
  response.writeHead(file ? 200 : 404, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-cache' });
  response.end(body);
});

server.on('error', ({ code, message }) =>
  fail(code === 'EADDRINUSE' ? `port ${port} is in use. Set PORT to another, or to 0 for any free one.` : message),
);
server.listen(Number(port), HOST, () => console.log(`The playground is at http://${HOST}:${server.address().port}/`));
