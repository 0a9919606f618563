/** `npm run playground`: bundles the page, and serves its files to this machine only. PORT picks the port. */
import { createServer } from 'node:http';
import { playgroundFiles } from './build.js';

const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript' };
const HOST = '127.0.0.1';
const port = process.env.PORT || '8123';

function fail(message) {
  console.error(`playground: ${message}`);
  process.exit(1);
}

if (!/^\d+$/.test(port) || Number(port) > 65535) fail(`expected PORT to be from 0 to 65535, got "${port}"`);

const files = await playgroundFiles();

const server = createServer((request, response) => {
  const name = request.url.split('?')[0].slice(1) || 'index.html';
  const file = files.get(name);
  const [type, body] = file ? [TYPES[name.split('.').at(-1)], file] : ['text/plain', 'Not found'];
  response.writeHead(file ? 200 : 404, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-cache' });
  response.end(body);
});

server.on('error', ({ code, message }) =>
  fail(code === 'EADDRINUSE' ? `port ${port} is in use. Set PORT to another, or to 0 for any free one.` : message),
);
server.listen(Number(port), HOST, () => console.log(`The playground is at http://${HOST}:${server.address().port}/`));
