/**
 * Lets one build work under any path. VitePress wants to know the site's base when it builds, so it is given a marker.
 * Afterwards the marker becomes a relative path in HTML and CSS, and in scripts the path that the page finds itself at.
 */
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, relative } from 'node:path';
import { parse } from 'acorn';

export const MARKER = '/__site_base__/';

/** The string and template literals of a script that have the marker in their own text. */
function markedLiterals(node, found = []) {
  const texts = node.type === 'Literal' ? [node.raw] : (node.quasis?.map(({ value }) => value.raw) ?? []);
  if (texts.some((text) => text.includes(MARKER))) found.push(node);
  else for (const child of Object.values(node).flat()) if (child?.type) markedLiterals(child, found);
  return found;
}

function inScript(script) {
  if (!script.includes(MARKER)) return script;
  const literals = markedLiterals(parse(script, { ecmaVersion: 'latest', sourceType: 'module' }));
  return literals
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end }) => `${text.slice(0, start)} rebase(${text.slice(start, end)})${text.slice(end)}`,
      script,
    );
}

function inPage(html, up) {
  // The router decodes a page's path before it takes the base off.
  const base = `decodeURI(new URL('${up}', location.href).pathname)`;
  const rebase = `<script>{const base = ${base}; window.rebase = (text) => text.split('${MARKER}').join(base)}</script>`;
  // The menus outlive the page, as the router moves on without loading another. Their links must not move with it.
  const pin = `<script>for (const a of document.querySelectorAll('a[href^="."]')) a.setAttribute('href', a.pathname + a.hash)</script>`;
  return html
    .replace(/(<script[^>]*>)([^]*?)(?=<\/script>)|\/__site_base__\//g, (_, tag, script) =>
      tag ? tag.replace(MARKER, up) + inScript(script) : up,
    )
    .replace(/<meta charset[^>]*>/, (meta) => meta + rebase)
    .replace('</body>', `${pin}</body>`);
}

export function relocate(folder) {
  for (const name of readdirSync(folder, { recursive: true })) {
    const file = join(folder, name);
    const up = `${relative(dirname(file), folder).replaceAll('\\', '/') || '.'}/`;
    const rewrite = {
      '.html': (text) => inPage(text, up),
      '.css': (text) => text.replaceAll(MARKER, up),
      '.js': inScript,
    }[extname(name)];
    if (rewrite) writeFileSync(file, rewrite(readFileSync(file, 'utf8')));
  }
}
