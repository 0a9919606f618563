/** Graphviz and Mermaid themselves read the pictures. */
import { Graphviz } from '@hpcc-js/wasm-graphviz';
import { JSDOM } from 'jsdom';
import { HashMap, List } from 'perennial-collections';
import { toDot, toMermaid, toSvg } from 'perennial-collections/inspect';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { AWKWARD, readSvg } from './support.js';

const PUNCTUATION = [...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~ ', '', ']]', '] ', ' ]', '[]', '<!--', '-->', '<?', '\\]'];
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

test.each(TEXTS)('Graphviz draws %j', (text) => {
  const versions = everywhere(text);
  const drawn = new window.DOMParser().parseFromString(graphviz.layout(toDot(versions), 'svg'), 'image/svg+xml');
  const all = (selector) => [...drawn.querySelectorAll(selector)];
  expect([all('.node').length, all('.edge').length]).toEqual(sizesOf(versions));
  const words = all('text').map((word) => word.textContent);
  if (text.trim() && !AWKWARD.includes(text)) expect(words).toContain(text);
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
