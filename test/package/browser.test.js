import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join, posix } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { launchChromium } from '../browser/chromium.js';
import { programs } from './programs.js';
import { entries, manifest } from './tools.js';

const { project } = inject('folders');

const address = (entry) => posix.join('/node_modules', manifest.name, manifest.exports[`.${entry}`].import);
const imports = Object.fromEntries(entries.map((entry) => [manifest.name + entry, address(entry)]));

/** `/name` is a page that runs the program of that name, with no bundler, under a policy that forbids `eval`. */
async function respond(request, response) {
  const { pathname } = new URL(request.url, 'http://localhost');
  if (/\.m?js$/.test(pathname)) {
    const script = await readFile(join(project, pathname)).catch(() => undefined);
    return response.writeHead(script ? 200 : 404, { 'content-type': 'text/javascript' }).end(script);
  }
  response.writeHead(200, {
    'content-type': 'text/html',
    'content-security-policy': `default-src 'self' 'unsafe-inline'`,
  });
  response.end(`<script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module" src="${pathname}.mjs"></script>`);
}

const server = createServer(respond);
let browser;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test.each(programs)('in Chromium: $title', async ({ file, expected }) => {
  const page = await browser.newPage();
  const output = new Promise((resolve, reject) => {
    page.on('console', (message) => resolve(message.text())).on('pageerror', reject);
  });
  const [text] = await Promise.all([output, page.goto(`http://127.0.0.1:${server.address().port}/${file}`)]);
  await page.close();
  expect(text).toBe(expected);
});
