/** The built site, served under a sub-path that the build does not know. SITE may name a folder that is built already. */
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { serve } from '../../docs/site/server.js';
import * as answers from '../../docs/tutorial/answers.js';
import { readLessons } from '../../docs/tutorial/course.js';
import { launchChromium } from './chromium.js';

const folder = process.env.SITE ?? mkdtempSync(join(tmpdir(), 'site-'));
const lessons = readLessons().map((lesson) => ({ ...lesson, path: `tutorial/${lesson.file.replace(/md$/, 'html')}` }));
const SCREENS = { desktop: { width: 1280, height: 800 }, phone: { width: 375, height: 667 } };

let browser, site, page, faults;

beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: 'production' };
  if (!process.env.SITE) await promisify(execFile)(process.execPath, ['docs/site/build.js', folder], { env });
  [browser, site] = await Promise.all([launchChromium(), serve(folder, { base: '/~ada/cs 201/' })]);
}, 600_000);

afterAll(async () => {
  await browser?.close();
  site?.stop();
  if (!process.env.SITE) rmSync(folder, { recursive: true });
});

/** Each test has a new profile, and fails on any error, missing file or request that leaves the site. */
function onScreen(viewport) {
  beforeEach(async () => {
    const context = await browser.newContext({ viewport });
    faults = [];
    await context.route(
      (url) => url.protocol.startsWith('http') && !url.href.startsWith(site.url),
      (route) => (faults.push(`asked for ${route.request().url()}`), route.abort()),
    );
    context.on('response', (response) => response.ok() || faults.push(`${response.status()} ${response.url()}`));
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page = await context.newPage();
  });
  afterEach(async () => {
    await page.context().close();
    expect(faults).toEqual([]);
  });
}

async function open(path) {
  await page.goto(site.url + path);
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
}

const textOf = (locator) => expect.poll(() => locator.first().textContent());
const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

async function exercise(name) {
  const section = page.locator(`[data-exercise="${name}"]`);
  await section.scrollIntoViewIfNeeded();
  await section.locator('.cm-content').waitFor();
  return section;
}

/** Types an answer and checks it. Gives the sentence. */
async function answer(name, code) {
  const section = await exercise(name);
  await section.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
  await section.getByRole('button', { name: 'Check' }).click();
  return section.locator('.verdict:not([data-state="checking"]) p').textContent();
}

describe.each(Object.entries(SCREENS))('on a %s', (_, viewport) => {
  onScreen(viewport);

  test.each(lessons)('lesson $number fits, and its pictures come alive', async ({ path, text }) => {
    await open(path);
    const pictures = await page.locator('.live-picture').all();
    expect(pictures).toHaveLength(text.match(/^!\[/gm).length);
    for (const picture of pictures) {
      await picture.scrollIntoViewIfNeeded();
      await picture.locator('.vp-raw [data-versions]').first().waitFor();
    }
    expect(await overflow()).toBe(0);
  });

  test('a wrong answer gets a sentence and a picture, and the work outlives a reload', async () => {
    await open(lessons[0].path);
    const wrong = 'function replaceHead(list: List<number>, x: number) { return List.of(x, ...list.tail) }';
    expect(await answer('replaceHead', wrong)).toBe('replaceHead(List(1, 2, 3), 9) made 3 cells, and 1 is enough.');
    await expect
      .poll(() => page.locator('.exercise .drawing img').evaluate((img) => img.naturalWidth))
      .toBeGreaterThan(100);
    expect(await overflow()).toBe(0);

    const hint = page.getByText('Everything after the first cell');
    expect(await hint.isVisible()).toBe(false);
    await page.locator('summary').first().click();
    expect(await hint.isVisible()).toBe(true);

    const right = 'const replaceHead = (list, x) => cons(x, list.tail);';
    expect(await answer('replaceHead', right)).toMatch(/^Right/);
    await page.reload();
    const section = await exercise('replaceHead');
    await textOf(section.locator('.cm-content')).toBe(right);
    await textOf(section.locator('.solved')).toContain('Solved');
    await open('tutorial/');
    await textOf(page.locator('.course-progress p')).toContain('solved 1 of');
  });

  test.each([
    ['Vector.chopBy', 'api/Vector.html#chopBy'],
    ['List.foldRight', 'api/List.html#foldRight'],
    ['HashMap.updatedWith', 'api/HashMap.html#updatedWith'],
    ['Vector.map', 'api/Vector.html#map'],
    ['leftist', 'tutorial/10-leftist-heap.html#10-build-a-leftist-heap'],
  ])('a search for %s leads to it', async (words, path) => {
    await open(lessons[2].path);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill(words);
    await page.locator('.VPLocalSearchBox .result').first().click();
    await expect.poll(() => page.url()).toBe(site.url + path);
    await textOf(page.locator(`[id="${path.split('#')[1]}"]`)).toContain(words);
    expect(await overflow()).toBe(0);
  });

  test('an example opens in the playground, with what it uses from above, and runs', async () => {
    await open(lessons[2].path);
    await page.locator('.try a').nth(1).click();
    await textOf(page.locator('.cm-content')).toMatch(/const before[^]*sharing\(before, after\)/);
    await page.locator('#run').click();
    await textOf(page.locator('#output')).toContain('own: 4');
  });
});

describe('on any screen', () => {
  onScreen(SCREENS.desktop);

  test('a student can solve every exercise, going on by the links', { timeout: 300_000 }, async () => {
    const source = readFileSync('docs/tutorial/answers.js', 'utf8');
    const helpers = source.match(/^const [^]*?;$/gm).join('\n');
    await open('tutorial/');
    for (const { exercises } of lessons) {
      await page.locator('.pager-link.next').click();
      for (const { name } of exercises) {
        const [own] = source.match(new RegExp(`^export (function ${name}\\([^]*?^}|const ${name} =[^]*?;$)`, 'm'));
        expect(await answer(name, `${own}\n${helpers}`)).toMatch(/^Right/);
      }
    }
    await page.getByRole('link', { name: 'Start here' }).click();
    const { length } = Object.keys(answers);
    await textOf(page.locator('.course-progress p')).toBe(`You have solved ${length} of ${length} exercises.`);
  });

  test('an endless loop is stopped, a blank is not judged, and an exercise waits for those it builds on', async () => {
    await open(lessons[9].path);
    expect(await answer('merge', 'function merge() { return 1 }')).toBe('This builds on heapNode. Solve that first.');
    expect(await answer('heapNode', 'function heapNode() {}')).toContain('still empty');
    expect(await answer('heapNode', 'function heapNode() { for (;;); }')).toContain('endless loop');
  });

  test("List's page has its methods, under their tasks", async () => {
    await open('api/List.html');
    const headings = await page.locator('main :is(h2, h3)').evaluateAll((all) => all.map(({ id }) => id));
    const taskOf = (id) =>
      headings.slice(0, headings.indexOf(id)).findLast((each) => /^(making-one|grouping|slicing)$/.test(each));
    expect(['of', 'chopBy', 'take'].map(taskOf)).toEqual(['making-one', 'grouping', 'slicing']);
    await textOf(page.locator('#chopBy + .signature')).toContain('List<List<A>>');
  });

  test('the menus lead to the right place after the router has moved to another depth', async () => {
    await open('');
    await page.locator('.VPNavBarMenu').getByText('Reference').click();
    await page.locator('.VPSidebar').getByText('AsyncView').click();
    await textOf(page.locator('h1')).toContain('AsyncView');
    await page.locator('.VPNavBarMenu').getByText('Course').click();
    await textOf(page.locator('h1')).toContain('A course');
    await page.locator('.VPNavBarMenu').getByText('Playground').click();
    await page.locator('#presets').waitFor();
  });

  test('dark mode is dark, and is remembered', async () => {
    const lightness = () =>
      page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]));
    await open('');
    expect(await lightness()).toBeGreaterThan(200);
    await page.locator('.VPNavBarAppearance button').click();
    await open(lessons[0].path);
    expect(await lightness()).toBeLessThan(60);
  });

  test('every link and file that a page names is there', () => {
    const files = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
    const pages = new Map(
      files.filter((name) => name.endsWith('.html')).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
    );
    const broken = [...pages].flatMap(([name, html]) =>
      Array.from(html.matchAll(/<(\w+)[^>]* (?:href|src)="([^"]+)"/g)).flatMap(([, tag, link]) => {
        if (link.startsWith('data:') || (tag === 'a' && /^https?:/.test(link))) return [];
        const url = new URL(link, `file:///site/${name}`);
        const target = url.pathname.replace(/\/$/, '/index.html').replace(/^\/site\//, '');
        const anchor = target.startsWith('playground') ? '' : decodeURIComponent(url.hash.slice(1));
        return files.includes(target) && (!anchor || pages.get(target).includes(` id="${anchor}"`))
          ? []
          : `${name}: ${link}`;
      }),
    );
    expect(pages.size).toBeGreaterThan(50);
    expect(broken).toEqual([]);
  });
});
