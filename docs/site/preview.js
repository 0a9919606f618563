/** `npm run site:preview`: serves what `npm run site` built. PORT picks the port. */
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { serve } from './server.js';

const folder = fileURLToPath(new URL('dist', import.meta.url));

try {
  if (!existsSync(folder)) throw new Error('there is nothing to show yet. Run npm run site first.');
  const { url } = await serve(folder, { port: Number(process.env.PORT || 8124) });
  console.log(`The site is at ${url}`);
} catch ({ code, message }) {
  console.error(`site: ${code === 'EADDRINUSE' ? 'the port is in use. Set PORT to another, or to 0.' : message}`);
  process.exitCode = 1;
}
