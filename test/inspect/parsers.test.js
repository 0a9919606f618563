/** Graphviz and Mermaid themselves read the pictures. */
import { spawnSync } from 'node:child_process';
import { Graphviz } from '@hpcc-js/wasm-graphviz';
import { JSDOM } from 'jsdom';
import { HashMap, List } from 'perennial-collections';
import { toDot, toMermaid, toSvg } from 'perennial-collections/inspect';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { AWKWARD, readSvg } from './support.js';

const PUNCTUATION = [
  ...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~ ',
  '',
  ']]',
  ']]]',
  'a]',
  'a]]',
  '] ',
  ' ]',
  '[]',
  '<!--',
  '-->',
  '<?',
  '\\]',
];
const KEYWORDS = [
  ...['TB', 'BT', 'RL', 'LR', 'TD'].map((way) => `direction ${way}`),
  ...['end', 'subgraph a', 'graph TD', 'flowchart LR', 'click n0 x', 'call f()', 'href "x"', 'default', 'interpolate'],
  ...['style a:#f;', 'classDef a:#f;', 'class n0 a', 'linkStyle 0', 'accTitle: a', 'accDescr { a', '%%{init: {}}%%'],
  ...['---', 'a@{ shape: x }', ':::a', 'o--o', '_self', '1. a', '# a', 'node', 'digraph'],
];

/** A text as a name, an element, a key, a field, a tag and the label of an arrow. A `toString` gets it there unquoted. */
function everywhere(text) {
  const bare = new (class {
    toString = () => text;
  })();
  return [
    [text, List.of(bare, text)],
    ['map', HashMap.of([text, bare])],
    ['field', { [text]: { kind: text, [text]: 1 }, n: text }],
  ];
}

let graphviz, mermaid;

beforeAll(async () => {
  const { window } = new JSDOM();
  vi.stubGlobal('window', window);
  vi.stubGlobal('document', window.document);
  graphviz = await Graphviz.load();
  mermaid = (await import('mermaid')).default;
  mermaid.initialize({ startOnLoad: false });
});

afterAll(() => vi.unstubAllGlobals());

function sizesOf(versions) {
  const { boxes, arrows } = readSvg(toSvg(versions));
  return [boxes.length, arrows.length];
}

const TEXTS = [...PUNCTUATION, ...KEYWORDS, ...AWKWARD];

function expectDrawn(text, layOut) {
  const versions = everywhere(text);
  const drawn = new window.DOMParser().parseFromString(layOut(toDot(versions)), 'image/svg+xml');
  const all = (selector) => [...drawn.querySelectorAll(selector)];
  expect([all('.node').length, all('.edge').length], text).toEqual(sizesOf(versions));
  const words = all('text').map((word) => word.textContent);
  if (text.trim() && !AWKWARD.includes(text)) expect(words).toContain(text);
}

test.each(TEXTS)('Graphviz draws %j', (text) => expectDrawn(text, (source) => graphviz.layout(source, 'svg')));

// The WebAssembly build takes a cell of just `]`. Graphviz 2.43, as Debian has it, does not.
test('no text for Graphviz is brackets alone', () => {
  for (const text of [']', ']]']) expect(toDot(everywhere(text))).not.toMatch(/>]+</);
});

test.skipIf(spawnSync('dot', ['-V']).error)('the installed Graphviz draws each mark', () => {
  const dot = (input) => spawnSync('dot', ['-Tsvg'], { input, encoding: 'utf8' }).stdout;
  for (const text of [...PUNCTUATION, ...AWKWARD]) expectDrawn(text, dot);
});

test.each(TEXTS)('Mermaid reads %j', async (text) => {
  const versions = everywhere(text);
  const chart = toMermaid(versions);
  // This is what `parse` calls, and it throws alike.
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(chart);
  const nodes = [...db.getVertices().values()];
  expect([nodes.length, db.getEdges().length]).toEqual(sizesOf(versions));
  // Mermaid keeps an entity code as a stand-in until it draws.
  const labels = nodes.map((node) => node.text.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(code)));
  expect(labels.filter((label) => !label.startsWith('<b>['))).toEqual([]);
  if (!AWKWARD.includes(text)) expect(labels[0].replaceAll('\u2060', '')).toContain(`[1] ${text}`.trim());
});
