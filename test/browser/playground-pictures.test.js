/** What only a real renderer can tell about `toSvg`: that it is well-formed, and that its text fits. */
import { readFileSync, readdirSync } from 'node:fs';
import { HashMap, List, Vector } from 'perennial-collections';
import { toSvg } from 'perennial-collections/inspect';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { AWKWARD } from '../inspect/support.js';
import { launchChromium } from './chromium.js';

const PICTURES = 'docs/tutorial/pictures';

let browser, page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});

afterAll(() => browser?.close());

/** Runs in the page. */
function faultsIn(source) {
  const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
  if (parsed.querySelector('parsererror')) return [parsed.documentElement.textContent];
  document.body.replaceChildren(parsed.documentElement);
  const strangers = [...document.querySelectorAll('svg :not(title, g, rect, circle, path, text)')];
  const spilt = [...document.querySelectorAll('text')].filter((text) => {
    const box = text.closest('[data-versions]');
    const [inner, outer] = [text.getBBox(), box.lastElementChild.getBBox()];
    const collides = [...box.querySelectorAll('text')].some((other) => {
      const { x, width } = other.getBBox();
      const level = Math.abs(other.getAttribute('y') - text.getAttribute('y')) < 3;
      return other !== text && level && x < inner.x + inner.width && inner.x < x + width;
    });
    return collides || inner.x < 0 || inner.x + inner.width > outer.width;
  });
  return [...strangers, ...spilt].map((element) => element.outerHTML);
}

test.each(readdirSync(PICTURES))('%s', async (name) => {
  expect(await page.evaluate(faultsIn, readFileSync(`${PICTURES}/${name}`, 'utf8'))).toEqual([]);
});

test.each(AWKWARD)('the text %j', async (text) => {
  const svg = toSvg({
    [text]: List.of(text, Symbol(text)),
    v: Vector.of(text, text),
    m: HashMap.of([text, text]),
    o: { kind: `WWW${text}`, [text]: { WWWWWWWW: 1 } },
  });
  expect(await page.evaluate(faultsIn, svg)).toEqual([]);
});
