import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { afterAll, beforeAll } from 'vitest';

/** An HTTP server on loopback for the tests of one file. `route` gives a new URL, whose request goes to a handler. */
export function loopback() {
  const handlers = [];
  const server = createServer((incoming, response) => handlers[incoming.url.slice(1)](incoming, response));
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => (server.closeAllConnections(), once(server.close(), 'close')));
  return (handler) => `http://127.0.0.1:${server.address().port}/${handlers.push(handler) - 1}`;
}

/** Begins a POST. Its `status` is that of the response, or the code of the error that came first. */
export function post(url) {
  const client = request(url, { method: 'POST', agent: false, headers: { connection: 'keep-alive' } });
  const status = new Promise((resolve) =>
    client.on('response', (response) => resolve(response.resume().statusCode)).on('error', ({ code }) => resolve(code)),
  );
  client.flushHeaders();
  return { client, status };
}
