/** A Mermaid flowchart. Its nodes have no ports, so a slot that points somewhere is the label of its arrow. */
import { POINTER } from '../parts/part.js';
import { type Box, type Picture, type Slot, arrowsOf, makerOf } from '../picture/box.js';
import { TEXT, PAPER, coloursOf, headingOf, isDashed } from './palette.js';

/** What Mermaid acts on even after decoding: `$$`, backslash escapes, icon names, and its own stand-ins for `&` and `;`. */
const TRIGGER = /\$(?=\$)|\\|:(?=fa-)|ﬂ(?=°)|¶(?=ß)/g;
/** Punctuation, and the first letter of the keywords that Mermaid looks for in a whole line, inside quotes or not. */
const UNSAFE = /[^\p{L}\p{N} ,·…→–]|d(?=irection)|s(?=tyle)|c(?=lassDef)/gu;
const WORD_JOINER = '\u2060';

/** A label is read as Mermaid, as Markdown and as HTML. Entity codes get past those, and an unseen mark past the rest. */
const escape = (text: string): string =>
  text.replace(TRIGGER, `$&${WORD_JOINER}`).replace(UNSAFE, (mark) => `#${mark.codePointAt(0)};`);

const bitmapText = (bitmap: string): string => `<code>${escape(bitmap.replaceAll(' ', '\u00a0'))}</code>`;

function slotText({ label, named, text, change }: Slot): string {
  const written = escape(named ? `${label}: ${text}` : text);
  return change === 'new' ? `<b><u>${written}</u></b>` : change === 'gone' ? `<i>${written}</i>` : written;
}

function node(box: Box): string {
  const data = box.slots.filter((slot) => !slot.target).map(slotText);
  const lines = [
    `<b>${escape(headingOf(box))}</b>`,
    ...box.notes.map(escape),
    ...box.bitmaps.map(bitmapText),
    data.join(' │ '),
  ];
  const label = `"${lines.filter(Boolean).join('<br>')}"`;
  const { ink, tint } = coloursOf(makerOf(box));
  const isVersion = box.role === 'version';
  const style = `fill:${isVersion ? ink : tint},stroke:${ink},color:${isVersion ? PAPER : TEXT}`;
  return `  ${box.id}${isVersion ? `(${label})` : `[${label}]`}\n  style ${box.id} ${style}${isDashed(box) ? ',stroke-dasharray:5 3' : ''}`;
}

export function mermaid(picture: Picture): string {
  const edges = picture.flatMap(arrowsOf).map(({ from, slot, to }, index) => {
    const { label = '', text = '' } = from.slots[slot ?? -1] ?? {};
    const caption = [label, text].filter((part) => part && part !== POINTER).join(': ');
    const arrow = `  ${from.id} -->${caption && `|"${escape(caption)}"|`} ${to.id}`;
    return `${arrow}\n  linkStyle ${index} stroke:${coloursOf(makerOf(from)).ink}`;
  });
  const direction = picture.every((box) => box.linear) ? 'LR' : 'TB';
  return `${[`flowchart ${direction}`, ...picture.map(node), ...edges].join('\n')}\n`;
}
