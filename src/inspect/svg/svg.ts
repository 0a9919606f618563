/** Writes the SVG. It has no style sheet, script or id, so any number of pictures can go into any page. */
import { CHANGE_FILLS, FAINT, PAPER, TEXT, badgesOf, coloursOf, isDashed } from '../formats/palette.js';
import { POINTER } from '../parts/part.js';
import { type Picture, arrowsOf, makerOf } from '../picture/box.js';
import { escapeXml } from '../text.js';
import { layOutLists } from './lists.js';
import {
  BADGE_STEP,
  FONT,
  type Frame,
  HEIGHT,
  PADDING,
  type Route,
  at,
  frameOf,
  isQuoting,
  middleOf,
  round,
} from './measure.js';
import { type Layout, type Plot, keyOf, plotsOf } from './plots.js';
import { layOutTrees } from './trees.js';

const MARGIN = 18;
const SANS = 'Helvetica, Arial, sans-serif';
const MONO = 'Menlo, Consolas, DejaVu Sans Mono, monospace';

type Attributes = Record<string, string | number | false>;

function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== false)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? round(value) : escapeXml(String(value))}"`);
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

const text = (content: string, x: number, y: number, size: number, more: Attributes = {}): string =>
  content &&
  tag(
    'text',
    { x, y, 'font-size': size, 'xml:space': content.includes('  ') && 'preserve', ...more },
    escapeXml(content),
  );

/** The maker's number is a solid disc before the title. The numbers of the versions that share it are rings after. */
function heading({ box, width }: Frame): string[] {
  const { ink } = coloursOf(makerOf(box));
  const isVersion = box.role === 'version';
  const y = HEIGHT.heading / 2;
  const badges = badgesOf(box).flatMap(({ text: number, version }, i, { length }) => {
    const colour = version === undefined ? FAINT : coloursOf(version).ink;
    const solid = i === 0 && !isVersion;
    const x = i === 0 ? PADDING + 5 : width - PADDING - 5 - (length - 1 - i) * BADGE_STEP;
    return [
      version === undefined ? '' : tag('circle', { cx: x, cy: y, r: 7, fill: solid ? colour : PAPER, stroke: colour }),
      text(number, x, y + 3.5, FONT.badge, { fill: solid ? PAPER : colour, 'text-anchor': 'middle' }),
    ];
  });
  const x = PADDING + BADGE_STEP;
  const title = isVersion
    ? text(box.title, x, y + 4.5, FONT.name, { fill: PAPER, 'font-family': MONO })
    : text(box.title, x, y + 4, FONT.title, { fill: ink, 'font-family': !!box.ownTitle && MONO });
  return [
    isVersion
      ? tag('path', { d: `M0 ${HEIGHT.heading}V5Q0 0 5 0H${width - 5}q5 0 5 5V${HEIGHT.heading}z`, fill: ink })
      : '',
    tag('g', { 'font-weight': 'bold' }, badges.join('') + title),
  ];
}

function lines({ box, slotsTop }: Frame): string[] {
  let y = slotsTop - 7 - box.notes.length * HEIGHT.note - box.bitmaps.length * HEIGHT.bitmap;
  return [
    ...box.notes.map((note) =>
      text(note, PADDING, (y += HEIGHT.note), FONT.note, { 'font-family': isQuoting(box, note) && MONO }),
    ),
    ...box.bitmaps.map((bits) => text(bits, PADDING, (y += HEIGHT.bitmap), FONT.bitmap, { 'font-family': MONO })),
  ];
}

function slots(frame: Frame): string {
  const { box, cuts, slotsTop, height } = frame;
  const { ink } = coloursOf(makerOf(box));
  const drawn = box.slots.flatMap(({ label, text: value, change, gap = false, target }, i) => {
    const x = middleOf(frame, i);
    const outline = { x: cuts[i]!, y: slotsTop, width: cuts[i + 1]! - cuts[i]!, height: height - slotsTop };
    return [
      tag('rect', {
        class: gap ? 'slot gap' : 'slot',
        ...outline,
        fill: change ? CHANGE_FILLS[change] : PAPER,
        stroke: ink,
        'stroke-width': 0.7,
      }),
      text(label, x, slotsTop + 11, FONT.label, { fill: FAINT }),
      target && value === POINTER
        ? tag('circle', { cx: x, cy: height - HEIGHT.slot / 2, r: 3, fill: ink })
        : text(value, x, height - 7.5, FONT.slot, {
            'font-style': change === 'gone' && 'italic',
            'font-weight': change === 'new' && 'bold',
          }),
    ];
  });
  return drawn.length > 0 ? tag('g', { 'font-family': MONO, 'text-anchor': 'middle' }, drawn.join('')) : '';
}

function drawBox(frame: Frame): string {
  const { box, x, y, width, height } = frame;
  const { ink, tint } = coloursOf(makerOf(box));
  const outline = { width, height, rx: box.slots.length > 0 ? 3 : 5 };
  const border = { stroke: ink, 'stroke-dasharray': isDashed(box) && '4 3' };
  const content = [
    // A fold looks like a pile.
    box.role === 'fold' ? tag('rect', { x: 4, y: 4, ...outline, fill: PAPER, ...border }) : '',
    tag('rect', { ...outline, fill: box.role === 'unforced' || box.role === 'collection' ? PAPER : tint }),
    ...heading(frame),
    ...lines(frame),
    slots(frame),
    tag('rect', { ...outline, fill: 'none', ...border, 'stroke-width': 1.4 }),
  ];
  const versions = box.holders.map((version) => version + 1).join(' ');
  return tag(
    'g',
    { class: box.role, 'data-versions': versions, 'data-box': box.id, transform: `translate(${at(x, y)})` },
    content.join(''),
  );
}

const HEADS = { down: 'l-4 -8h8z', right: 'l-8 -4v8z', up: 'l-4 8h8z' };

function drawArrow({ from, path, tip, heading: direction }: Route): string {
  const { ink } = coloursOf(makerOf(from));
  const line = tag('path', { d: path, fill: 'none', stroke: ink, 'stroke-width': 1.5 });
  const head = tag('path', { d: `M${at(tip.x, tip.y)}${HEADS[direction]}`, fill: ink });
  return tag(
    'g',
    { class: 'arrow', 'data-versions': from.holders.map((version) => version + 1).join(' ') },
    line + head,
  );
}

/** The lists, or the trees, of a picture. */
interface Band {
  readonly linear: boolean;
  readonly plots: ReadonlyMap<string, Plot>;
  readonly layout: Layout;
}

function drawBand(picture: Picture, { linear, plots, layout }: Band): string[] {
  const boxes = picture.filter((box) => box.linear === linear);
  const frames = new Map(
    boxes.map((box) => {
      const plot = plots.get(box.id)!;
      return [box, layout.place(plot, frameOf(box, plot.width))];
    }),
  );
  const routes = boxes.flatMap(arrowsOf).map((arrow) => {
    const exit = plots.get(arrow.from.id)!.exits.get(keyOf(arrow))!;
    return layout.route(exit, frames.get(arrow.from)!, arrow.slot, frames.get(arrow.to)!);
  });
  return [...routes.map(drawArrow), ...Array.from(frames.values(), drawBox)];
}

function svg(picture: Picture, bands: readonly Band[]): string {
  let height = MARGIN;
  const drawn = bands.map((band) => {
    const transform = `translate(${at(MARGIN, height)})`;
    height += band.layout.height + MARGIN;
    return tag('g', { transform }, ['', ...drawBand(picture, band), ''].join('\n'));
  });
  const width = Math.max(0, ...bands.map(({ layout }) => layout.width)) + 2 * MARGIN;
  const summary = picture
    .filter((box) => box.role === 'version')
    .map(({ title, notes }) => `${title}: ${notes.join(', ')}`)
    .join('. ');
  const content = [
    tag('title', {}, escapeXml(`Nodes of ${summary}.`)),
    // Its own paper keeps it readable on a dark page.
    tag('rect', { width, height, rx: 8, fill: PAPER }),
    ...drawn,
  ];
  const size = { width, height, viewBox: `0 0 ${at(width, height)}` };
  const root = { xmlns: 'http://www.w3.org/2000/svg', role: 'img', ...size, 'font-family': SANS, fill: TEXT };
  return `${tag('svg', root, ['', ...content, ''].join('\n'))}\n`;
}

/** The steps of a program, all of one size, and with each box in one place. */
export function svgs(pictures: readonly Picture[]): string[] {
  const bands = [true, false].flatMap((linear) => {
    const plots = plotsOf(pictures.flat().filter((box) => box.linear === linear));
    return plots.size > 0 ? [{ linear, plots, layout: (linear ? layOutLists : layOutTrees)([...plots.values()]) }] : [];
  });
  return pictures.map((picture) => svg(picture, bands));
}
