import { existsSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { expect, test } from 'vitest';
import { FENCE, pages, read, root } from './sources.js';

const prose = (page) => read(page).replace(FENCE, '');

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function linksOf(page) {
  const text = prose(page).replace(/`[^`]*`/g, '');
  const targets = text.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)|\b(?:src|href)="([^"]+)"/gm);
  return [...targets].map((match) => match[1] ?? match[2] ?? match[3]).filter((link) => !/^[a-z]+:/.test(link));
}

function leadsSomewhere(page, link) {
  const [path, anchor] = decodeURI(link).split('#');
  const target = path ? join(dirname(page), path) : page;
  // The reference is there only after `npm run docs:api`.
  if (target.startsWith(normalize('docs/api'))) return true;
  return existsSync(join(root, target)) && (!anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor));
}

test.each(pages)('the relative links of %s', (page) => {
  expect(linksOf(page).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});
