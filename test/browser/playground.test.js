import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { readExamples } from '../../docs/tutorial/examples.js';
import { launchChromium } from './chromium.js';
import { startPlayground } from './playground-server.js';

const WIDE = { width: 1366, height: 768 };
const NARROW = { width: 320, height: 640 };

let server, browser, context, page, requests, faults;

beforeAll(async () => {
  server = await startPlayground();
  browser = await launchChromium();
});

afterAll(async () => {
  server?.stop();
  await browser?.close();
});

beforeEach(async () => {
  [requests, faults] = [[], []];
  context = await browser.newContext({ viewport: WIDE, permissions: ['clipboard-read', 'clipboard-write'] });
  context.on('request', (request) => requests.push(request.url()));
  context.on('weberror', (fault) => faults.push(fault.error().message));
  page = await context.newPage();
  await page.goto(server.url);
  await reaches('done');
});

afterEach(async () => {
  await context.close();
  expect(faults).toEqual([]);
  expect(
    requests.filter((url) => !url.replace('blob:', '').startsWith(server.url) && !url.startsWith('data:')),
  ).toEqual([]);
});

const reaches = (state, on = page) => on.waitForSelector(`body[data-state=${state}]`);
const textOf = (selector) => page.locator(selector).textContent();
const codeIn = async (on = page) => (await on.locator('.cm-line').allTextContents()).join('\n');
const picture = async () => decodeURIComponent((await page.locator('#save').getAttribute('href')).split(',')[1]);
const imageBox = () => page.locator('#diagram svg').boundingBox();
const rows = () =>
  page.$$eval('#versions tr', (all) => all.map((row) => Array.from(row.cells, (cell) => cell.textContent).slice(0, 4)));

async function type(code) {
  await page.getByRole('textbox', { name: 'Code' }).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

async function run(code, state = 'done') {
  await type(code);
  await page.keyboard.press('ControlOrMeta+Enter');
  await reaches(state);
}

const LISTS = 'const a = List.of(1, 2);\nconst b = a.prepended(0);\nconst c = a.appended(3);';

const versionsIn = (svg) => svg.match(/<title>(.*)<\/title>/)[1].match(/[\d,]+ new, [\d,]+ shared/g);

test("every preset draws the tutorial's versions, and fits a wide and a narrow screen", async () => {
  for (const { id, code, caption } of readExamples()) {
    await page.selectOption('#presets', id);
    await reaches('done');
    expect([await codeIn(), await textOf('#caption')]).toEqual([code, caption]);
    expect(versionsIn(await picture()), id).toEqual(
      versionsIn(readFileSync(`docs/tutorial/pictures/${id}.svg`, 'utf8')),
    );
    for (const viewport of [NARROW, WIDE]) {
      await page.setViewportSize(viewport);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), id).toBe(viewport.width);
      const { x, width, height } = await imageBox();
      expect(x >= 0 && x + width <= viewport.width && width > 150 && height > 100, id).toBe(true);
    }
  }
}, 300_000);

test('shows each version, its value and its counts, and steps through them', async () => {
  await run(LISTS);
  expect(await rows()).toEqual([
    ['1a', 'List(1, 2)', '2', '0'],
    ['2b', 'List(0, 1, 2)', '1', '2'],
    ['3c', 'List(1, 2, 3)', '3', '0'],
  ]);
  expect(await textOf('#total')).toBe('Nodes in memory: 6. With no sharing: 8.');

  await page.getByLabel('Previous step').click();
  expect([await textOf('#counter'), await textOf('.step-line')]).toEqual(['Step 2 of 3', 'const b = a.prepended(0);']);
  expect(await rows()).toHaveLength(2);
  expect(await picture()).not.toContain('>c<');
  await page.getByLabel('Next step').click();
  expect(await picture()).toContain('>c<');
});

test('picking a version fades what it does not hold', async () => {
  await run(LISTS);
  const button = page.locator('#versions button').nth(1);
  await button.click();
  expect(await picture()).toMatch(/data-versions="3"[^>]*opacity/);
  expect(await picture()).not.toMatch(/data-versions="(1 )?2"[^>]*opacity/);
  await button.click();
  expect(await picture()).not.toContain('opacity');
});

test('the diagram pans and zooms by pointer, and can be saved', async () => {
  const fitted = await imageBox();
  await page.mouse.move(900, 400);
  await page.mouse.down();
  await page.mouse.move(950, 430);
  await page.mouse.up();
  await expect.poll(async () => Math.round((await imageBox()).x - fitted.x)).toBe(50);
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await imageBox()).width).toBeGreaterThan(fitted.width);
  await page.getByText('Fit', { exact: true }).click();
  await expect.poll(imageBox).toEqual(fitted);

  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save SVG').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(await picture());
});

test('everything works by keyboard, and the editor does not trap Tab', async () => {
  const tabTo = async (selector) => {
    const hasFocus = async () => (await page.locator(`${selector}:focus`).count()) > 0;
    for (let i = 0; i < 20 && !(await hasFocus()); i++) await page.keyboard.press('Tab');
    expect(await hasFocus(), selector).toBe(true);
  };
  await tabTo('#presets');
  await page.keyboard.press('ArrowDown');
  await reaches('done');
  expect(await codeIn()).toBe(readExamples()[1].code);
  await tabTo('.cm-content');
  await run(LISTS);
  await tabTo('#back');
  await page.keyboard.press('Enter');
  expect(await textOf('#counter')).toBe('Step 2 of 3');
  await tabTo('#step');
  await page.keyboard.press('Home');
  expect(await textOf('#counter')).toBe('Step 1 of 3');
  await tabTo('#diagram');
  const fitted = await imageBox();
  await page.keyboard.press('ArrowLeft');
  await expect.poll(async () => (await imageBox()).x).toBeGreaterThan(fitted.x);
  await page.keyboard.press('+');
  await expect.poll(async () => (await imageBox()).width).toBeGreaterThan(fitted.width);
  await page.keyboard.press('0');
  await expect.poll(imageBox).toEqual(fitted);
  await tabTo('#versions button');
  await page.keyboard.press('Space');
  expect(await page.locator('#versions button').first().getAttribute('aria-pressed')).toBe('true');
});

describe('no text is lost', () => {
  test.each([
    ['an endless loop', 'while (true) {}', 'Line 2: Stopped after 5 seconds'],
    ['an error', 'a.tail.head;', 'Line 2: NoSuchElementError: head'],
  ])('%s gives a message, and keeps the steps before it', async (_, statement, message) => {
    const code = `const a = List.of(1);\n${statement}`;
    await run(code, 'error');
    expect(await textOf('#status')).toContain(message);
    expect([await codeIn(), await textOf('.error-line')]).toEqual([code, statement]);
    expect(await rows()).toHaveLength(1);
    await run(LISTS);
    expect(await rows()).toHaveLength(3);
  });

  test('a syntax error gives a message, and clears the picture', async () => {
    await run('\nconst = 1;', 'error');
    expect(await textOf('#status')).toContain('Line 2: SyntaxError');
    expect([await page.isVisible('#empty'), await page.isVisible('#diagram svg')]).toEqual([true, false]);
  });

  test('the page stays usable during a loop, and a new run replaces it', async () => {
    await run('while (true) {}', 'running');
    await run(LISTS);
    // The one that is left draws the new program.
    await expect.poll(() => page.workers().length).toBe(1);
  });

  test('code survives a look at a preset, and a reload', async () => {
    await type(LISTS);
    await page.selectOption('#presets', 'cons');
    await reaches('done');
    await page.selectOption('#presets', { label: 'Your code' });
    expect(await codeIn()).toBe(LISTS);
    await page.reload();
    await reaches('waiting');
    expect(await codeIn()).toBe(LISTS);
  });
});

test('a link restores the code, and runs it only when asked', async () => {
  const code = 'const a = List.of("é & + % # 😀");\n// the end';
  await type(code);
  await page.getByText('Copy link').click();
  await reaches('linked');
  const link = await page.evaluate(() => navigator.clipboard.readText());

  // First in a new tab, and then in one that has the playground open.
  const other = await context.newPage();
  await run(LISTS);
  for (const tab of [other, page]) {
    let workers = 0;
    tab.on('worker', () => workers++);
    await tab.goto(link);
    await reaches('waiting', tab);
    expect([await codeIn(tab), await tab.locator('#versions tr').count(), workers]).toEqual([code, 0, 0]);
    await tab.locator('#run').click();
    await reaches('done', tab);
    expect(await tab.locator('#versions .value').textContent()).toBe('List("é & + % # 😀")');
  }
});

test('markup in a value, an output or an error stays text', async () => {
  await run('const a = List.of("<i>x</i>");\nconsole.log("<i>y</i>");\nthrow new Error("<i>z</i>");', 'error');
  expect(await page.locator('i').count()).toBe(0);
  expect(await textOf('.program')).toMatch(/<i>z<\/i>.*<i>y<\/i>/s);
  expect(await textOf('#versions .value')).toBe('List("<i>x</i>")');
});

test('markup that a program sends as a picture is not let in', async () => {
  const send = (inner) =>
    `postMessage({ type: 'step', lines: [1, 1], versions: [], total: 0, svg: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${inner}</svg>' });\npostMessage({ type: 'done' });\npostMessage({ type: 'drawing' });\nwhile (true);`;
  await run(send('<rect onclick="f()" width="9"/>'));
  expect(await page.locator('#diagram rect').evaluate((rect) => rect.getAttributeNames())).toEqual(['width']);
  await run(send('<foreignObject/>'));
  expect(await page.locator('#diagram svg').count()).toBe(0);
});

test('a link of the first release opens, at the same address', async () => {
  const [{ link, code, versions }] = JSON.parse(readFileSync('test/playground/released-links.json', 'utf8'));
  const { pathname, hash } = new URL(link);
  await page.goto(new URL(pathname + hash, server.url).href);
  await reaches('waiting');
  expect(await codeIn()).toBe(code);
  await page.locator('#run').click();
  await reaches('done');
  expect((await rows()).map(([name, , own, shared]) => `${name.slice(1)}: ${own} new, ${shared} shared`)).toEqual(
    versions,
  );
});

test("a program cannot make requests, even to the playground's own server", async () => {
  await run(
    `const request = new XMLHttpRequest();\nrequest.open('GET', '${server.url}', false);\nrequest.send();`,
    'error',
  );
  expect(await textOf('#status')).toContain('Line 3: NetworkError');
});

test('the server is on loopback, has only its own files, and explains a bad port', async () => {
  const { hostname, port } = new URL(server.url);
  expect(hostname).toBe('127.0.0.1');
  expect((await fetch(`${server.url}serve.js`)).status).toBe(404);
  await expect(startPlayground(port)).rejects.toThrow(`port ${port} is in use`);
  await expect(startPlayground('many')).rejects.toThrow('got "many"');
});
