/** A server of static files, for this machine only. */
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const HOST = '127.0.0.1';
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves a folder under the path `base`. Gives `{url, stop}`. */
export async function serve(folder, { port = 0, base = '/' } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, `http://${HOST}`).pathname).replace(/\/$/, '/index.html');
      if (!path.startsWith(base)) throw new Error('Outside the site');
      const body = await readFile(join(folder, normalize(`/${path.slice(base.length)}`)));
      response.writeHead(200, { 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream' }).end(body);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  await once(server.listen(port, HOST), 'listening');
  return { url: `http://${HOST}:${server.address().port}${encodeURI(base)}`, stop: () => server.close() };
}
