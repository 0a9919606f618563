import { HashMap, List, SortedSet, Vector } from 'perennial-collections';
import { toDot, toMermaid, toSvg } from 'perennial-collections/inspect';
import { describe, expect, test } from 'vitest';
import { AWKWARD, boxesWith, decode } from './support.js';

/** Puts a text everywhere that a user's text can go. A `toString` gets it there with no quoting. */
const everywhere = (text) => ({
  [`${text} `]: List.of(
    text,
    new (class {
      toString = () => text;
    })(),
    Symbol(text),
    { [text]: 1 },
  ),
  map: HashMap.of([text, text]),
  sorted: SortedSet.from(Vector.tabulate(100, (i) => `${text}${String(i).padStart(2)}`)),
});

/** Each format's markup, without its text and its measures. */
const SKELETONS = [
  [
    toSvg,
    (svg) =>
      svg
        .replace(/>[^<>]*</g, '><')
        .replace(/ xml:space="preserve"|="[^"]*"/g, '')
        .split(/(?=<g )/)
        .sort(),
  ],
  [toDot, (dot) => dot.replace(/(<font[^<>]*>)[^<>]*/g, '$1')],
  [toMermaid, (chart) => chart.replace(/"(?:[\p{L}\p{N} ,·…→–│]|#\d+;|<\/?(?:b|u|br|code)>)*"/gu, '""')],
];

describe.each(AWKWARD)('the text %j', (text) => {
  test('changes no markup, and leaves nothing unprintable', () => {
    // The map is left out here, as its bitmaps depend on the text.
    const shaped = (text) => ({ ...everywhere(text), map: HashMap.of([1, text]) });
    for (const [draw, skeleton] of SKELETONS) {
      expect(skeleton(draw(shaped(text)))).toEqual(skeleton(draw(shaped('plain'))));
      expect(draw(everywhere(text)).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\uffff\u202e]/u);
    }
    expect(toSvg(everywhere(text)) + toDot(everywhere(text))).not.toMatch(/&(?!#\d+;)/);
  });
});

test.each(['"a" <b>&', 'a\nb\\N', '`*_{|}[]#;', '漢字😀'])('%j reads back as it is written in code', (text) => {
  const written = JSON.stringify(text);
  const list = List.of(text);
  expect(boxesWith(toSvg(list), written)).toHaveLength(1);
  expect(decode(toDot(list)).replaceAll('\\\\', '\\')).toContain(written);
  expect(decode(toMermaid(list)).replaceAll('\u2060', '')).toContain(written);
});

test("Graphviz's escapes are doubled, and Mermaid's triggers are broken up", () => {
  expect(toDot({ '\\N': List.of(1) })).toContain('[1] \\\\N<');
  expect(decode(toMermaid(List.of('$$x$$', 'a\nb', 'fa:fa-car', 'ﬂ°lt¶ß')))).not.toMatch(/\$\$|\\n|fa:fa-|ﬂ°|¶ß/);
});

test('a long text is cut between characters', () => {
  expect(boxesWith(toSvg(List.of('😀'.repeat(50))), `"${'😀'.repeat(18)}…`)).toHaveLength(1);
});

test('an element that cannot be printed, or that holds itself, is still drawn', () => {
  const ring = [];
  ring.push(ring);
  const broken = {
    get field() {
      throw new Error('no');
    },
  };
  const svg = toSvg(List.of(broken, ring));
  expect(boxesWith(svg, '(unprintable)')).toHaveLength(1);
  expect(svg).toContain('[[[[');
});
