/** Reads the three formats back, and makes histories to draw. */
import fc from 'fast-check';
import * as P from 'perennial-collections';
import { expect } from 'vitest';

export const decode = (text) => text.replace(/&?#(\d+);/g, (_, code) => String.fromCodePoint(code));

const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);

/** The size, the boxes and the arrows of an SVG picture, in the coordinates of the whole. */
export function readSvg(svg) {
  const [, , width, height] = numbers(svg.match(/viewBox="(.*?)"/)[1]);
  const boxes = [];
  const arrows = [];
  let [left, top] = [0, 0];
  for (const line of svg.split('\n')) {
    const [, role, versions] = line.match(/^<g class="(\w+)" data-versions="(.*?)"/) ?? [];
    const [x, y] = numbers(line.match(/^<g [^>]*translate\((.*?)\)/)?.[1] ?? '0 0');
    if (line.startsWith('<g transform')) [left, top] = [x, y];
    else if (role === 'arrow') {
      const [path, head] = Array.from(line.matchAll(/ d="(.*?)"/g), ([, d]) => numbers(d));
      const point = (list, i) => ({ x: list[i] + left, y: list[i + 1] + top });
      arrows.push({ points: path.flatMap((_, i) => (i % 2 ? [] : point(path, i))), tip: point(head, 0) });
    } else if (role) {
      const [width, height] = numbers(line.match(/<rect (width=".*?" height=".*?")/)[1]);
      const texts = Array.from(line.matchAll(/<text[^>]*>(.*?)<\/text>/g), ([, text]) => decode(text));
      boxes.push({ role, versions: numbers(versions), x: x + left, y: y + top, width, height, texts, source: line });
    }
  }
  return { width, height, boxes, arrows };
}

export const boxesWith = (svg, text) => readSvg(svg).boxes.filter(({ texts }) => texts.includes(text));

const inside = ({ x, y }, box, margin) =>
  x > box.x + margin && x < box.x + box.width - margin && y > box.y + margin && y < box.y + box.height - margin;

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export function expectTidy({ width, height, boxes, arrows }) {
  const page = { x: 0, y: 0, width, height };
  const corners = boxes.flatMap((box) => [box, { x: box.x + box.width, y: box.y + box.height }]);
  const points = arrows.flatMap((arrow) => arrow.points);
  expect([...corners, ...points].filter((point) => !inside(point, page, 0))).toEqual([]);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  expect(points.filter((point) => boxes.some((box) => inside(point, box, 1)))).toEqual([]);
  expect(arrows.filter(({ tip }) => !boxes.some((box) => inside(tip, box, -1)))).toEqual([]);
  const orphans = boxes.filter((box) => box.role !== 'version' && !arrows.some(({ tip }) => inside(tip, box, -1)));
  expect(orphans).toEqual([]);
}

/** The texts of the slots that are new (bold), or gone (italic). */
export const markedIn = (svg, style = 'bold') =>
  Array.from(svg.matchAll(new RegExp(`="${style}">([^<]+)`, 'g')), ([, text]) => decode(text));

/** The number of nodes that a box stands for. */
export function nodesIn({ role, texts }) {
  if (role !== 'fold') return role === 'version' || role === 'collection' ? 0 : 1;
  const count = texts.findLast((text) => /^[\d,]+ (?!elements?$)[a-z]/.test(text)) ?? '1';
  return parseInt(count.replaceAll(',', ''));
}

const range = (size) => Array.from({ length: size }, (_, i) => i);
const pairs = (size) => range(size).map((i) => [i, i]);
const POOR_HASH = { equals: (a, b) => a === b, hash: (n) => n % 37 };

const SEQ_EDITS = [
  (xs, n) => xs.appended(n),
  (xs, n) => xs.prepended(n),
  (xs, n) => (xs.isEmpty ? xs : xs.updated(n % xs.size, -n)),
  (xs, n) => xs.drop(n % (xs.size + 1)),
  (xs, n) => xs.take(n),
  (xs, n) => xs.inserted(n % (xs.size + 1), n),
  (xs, n) => xs.concat(P.Vector.range(0, n)),
];
const SET_EDITS = [(set, n) => set.incl(n), (set, n) => set.excl(n), (set, n) => set.filter((x) => x % 97 !== n % 97)];
const MAP_EDITS = [(map, n) => map.updated(n, -n), (map, n) => map.removed(n), (map, n) => map.take(n)];

/** For each kind, how to make one of a size, and how to change it. */
export const KINDS = {
  List: [(n) => P.List.range(0, n), SEQ_EDITS],
  Vector: [(n) => P.Vector.range(0, n), SEQ_EDITS],
  Queue: [(n) => P.Queue.range(0, n), SEQ_EDITS],
  LazyList: [(n) => P.LazyList.range(0, n), SEQ_EDITS],
  PriorityQueue: [(n) => P.PriorityQueue.from(range(n)), [(xs, n) => xs.enqueue(n % 7), (xs) => xs.drop(1)]],
  HashSet: [(n) => P.HashSet.from(range(n)), SET_EDITS],
  'HashSet with collisions': [(n) => P.HashSet.from(range(n >> 3), POOR_HASH), SET_EDITS],
  OrderedSet: [(n) => P.OrderedSet.from(range(n)), SET_EDITS],
  SortedSet: [(n) => P.SortedSet.from(range(n)), SET_EDITS],
  HashMap: [(n) => P.HashMap.from(pairs(n)), MAP_EDITS],
  OrderedMap: [(n) => P.OrderedMap.from(pairs(n)), MAP_EDITS],
  SortedMap: [(n) => P.SortedMap.from(pairs(n)), MAP_EDITS],
};

/** Up to six versions, each made from any earlier one. */
export function histories(kind) {
  const [make, edits] = KINDS[kind];
  const steps = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(2500)), { maxLength: 5 });
  return fc.tuple(fc.oneof(fc.nat(70), fc.nat(2500)), steps).map(([size, list]) => {
    const versions = [make(size)];
    for (const [from, edit, n] of list) versions.push(edits[edit % edits.length](versions[from % versions.length], n));
    return versions;
  });
}

export const named = (versions) => versions.map((version, i) => [`v${i}`, version]);

/** Text that means something to XML, Graphviz, Mermaid or Markdown. */
export const AWKWARD = [
  '"a" \'b\'',
  '<b>x</b>&amp;',
  '</text><script>',
  ']]> --> "]',
  'a\nb\r\tc',
  '\\N \\G \\',
  '{a|b} <p0>',
  '`**b**` _i_',
  '$$x$$ #35;',
  'fa:fa-car %%',
  '\0\x1b\ud800',
  '\uffff\u202e',
  '漢字😀',
];
