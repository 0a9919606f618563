/** The static build, served under a sub-path: both widths, folds, hiding, following, completion, and a picture in a text. */
import { createServer } from 'node:http';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { playgroundFiles } from '../../docs/playground/build.js';
import { fragmentOf } from '../../docs/playground/link.js';
import { launchChromium } from './chromium.js';

const FOLDER = '/courses/2/playground/';
const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript' };
const UPDATE = 'const a: Vector<number> = Vector.range(0, 1000);\nconst b = a.updated(500, -1);';

let server, browser, url, context, page, faults;

beforeAll(async () => {
  const files = await playgroundFiles({ home: '../' });
  files.set(
    'lesson.html',
    '<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><main></main>',
  );
  server = createServer((request, response) => {
    const name = request.url.startsWith(FOLDER) && (request.url.slice(FOLDER.length) || 'index.html');
    if (!files.has(name)) return void response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': `${TYPES[name.split('.')[1]]}; charset=utf-8` }).end(files.get(name));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

const reaches = (state) => page.waitForSelector(`body[data-state=${state}]`);
const count = (selector) => page.locator(selector).count();
const textOf = (selector) => page.locator(selector).textContent();
const counts = () => page.locator('#versions .count').allTextContents();

async function run(program) {
  await page.goto(url + fragmentOf(program));
  await reaches('waiting');
  await page.locator('#run').click();
  await reaches('done');
}

describe.each([
  ['desktop', { viewport: { width: 1366, height: 768 } }, 'click'],
  ['phone', { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true }, 'tap'],
])('on a %s', (_, device, press) => {
  beforeEach(async () => {
    faults = [];
    context = await browser.newContext(device);
    context.on(
      'request',
      (request) => request.url().startsWith(url) || /^(blob|data):/.test(request.url()) || faults.push(request.url()),
    );
    context.on('weberror', (fault) => faults.push(fault.error().message));
    page = await context.newPage();
  });

  afterEach(async () => {
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    await context.close();
    expect([faults, width]).toEqual([[], device.viewport.width]);
  });

  test('the width switches, and goes into the link and the draft', async () => {
    await run({ code: 'const a = Vector.range(0, 9);\nconst b = a.updated(2, -1);' });
    expect(await counts()).toEqual(['1', '0', '1', '0']);
    expect(await textOf('#hint')).toContain('nodes of 4');
    await page.selectOption('#width', '4');
    await expect.poll(counts).toEqual(['4', '0', '2', '2']);
    await page.reload();
    await reaches('waiting');
    expect(await page.inputValue('#width')).toBe('4');
    await page.locator('#link')[press]();
    expect(page.url()).toMatch(/&width=4$/);
  });

  test('folds and gaps open, versions hide, and boxes stay put from step to step', async () => {
    await run({ code: UPDATE });
    const places = () =>
      page.$$eval('[data-box]', (boxes) => boxes.map((box) => `${box.dataset.box} ${box.getAttribute('transform')}`));
    const last = await places();
    await page.locator('#back')[press]();
    expect(await places()).toHaveLength(last.length - 3);
    expect(last).toEqual(expect.arrayContaining(await places()));
    await page.locator('#forward')[press]();

    await page.locator('.fold').first()[press]();
    await expect.poll(() => count('[data-box]')).toBe(last.length + 4);
    const slots = await count('.slot');
    await page.locator('.gap').first().press('Enter');
    await expect.poll(() => count('.slot')).toBeGreaterThan(slots);
    await page.locator('#refold')[press]();
    await expect.poll(places).toEqual(last);

    await page.getByLabel('Show a', { exact: true }).uncheck();
    await expect.poll(() => count('.version')).toBe(1);
    await page.getByLabel('Show a', { exact: true }).check();
    await expect.poll(places).toEqual(last);
  });

  test('an update and a key are followed level by level', async () => {
    await run({ code: `${UPDATE}\nconst set = HashSet.of(65, 69, 101);` });
    await page.locator('#look-ups button')[press]();
    await page.locator('#down')[press]();
    expect([await textOf('#digits'), await textOf('#digits mark'), await count('.taken')]).toEqual([
      'index 500 =0111110100',
      '01111',
      2,
    ]);

    await page.fill('#key', '101');
    await page.keyboard.press('Enter');
    await expect.poll(() => textOf('#digits mark')).toBe('00101');
    await page.locator('#down')[press]();
    expect(await textOf('#why')).toContain('00011, which is 3. That position holds the entry for 101');

    await page.selectOption('#tree', { label: 'a' });
    await page.fill('#key', '1000');
    await page.keyboard.press('Enter');
    await expect.poll(() => textOf('#problem')).toContain('expected an index in [0, 1000), got 1000');
    await page.locator('#unfollow')[press]();
    await expect.poll(() => count('.taken')).toBe(0);
  });

  test('a picture in a text runs, opens, and tells of an error', async () => {
    await page.goto(`${url}lesson.html`);
    const mount = `import('./embed.js').then(({ mountPicture }) => (window.live = mountPicture(document.querySelector('main'), ${JSON.stringify({ code: UPDATE, width: 4 })})).ready)`;
    await page.evaluate(mount);
    // A buffer and 249 leaves, under 63, 16, 4 and 1 branches.
    expect(await counts()).toEqual(['334', '0', '5', '329']);
    const boxes = await count('[data-box]');
    await page.locator('.fold').first()[press]();
    await expect.poll(() => count('[data-box]')).toBeGreaterThan(boxes);
    await page.evaluate("live.run('Nil.head')");
    expect(await textOf('#problem')).toContain('Line 1: NoSuchElementError');
    await page.evaluate('live.destroy()');
    await expect.poll(() => page.workers().length).toBe(0);
  });

  test.skipIf(device.isMobile)("the editor completes the library's names", async () => {
    await page.goto(url + fragmentOf({ code: '' }));
    for (const [before, typed, wanted] of [
      ['', 'SortedM', 'SortedMap'],
      ['', 'Vector.tabu', 'tabulate'],
      ['const xs = List.of(1);\n', 'xs.chop', 'chopBy'],
      ['', 'Some(1).getOrE', 'getOrElse'],
      ['', 'let b: Build', 'Builder'],
      ['import { encode } from ', "'perennial-collections/co", 'perennial-collections/codec'],
      ['', 'import { caseC', 'caseClass'],
    ]) {
      await page.locator('.cm-content').fill(before);
      await page.keyboard.press('ControlOrMeta+End');
      await page.keyboard.type(typed);
      await expect
        .poll(() => page.locator('.cm-completionLabel').allTextContents(), { message: typed })
        .toContain(wanted);
    }
  });
});
