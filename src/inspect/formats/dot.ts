/** Graphviz source. Each box is a table, and an arrow leaves from the cell of its slot. */
import { type Box, type Picture, type Slot, arrowsOf, makerOf } from '../picture/box.js';
import { escapeXml } from '../text.js';
import { CHANGE_FILLS, FAINT, PAPER, TEXT, coloursOf, headingOf, isDashed } from './palette.js';

/**
 * Graphviz reads backslash escapes, such as `\N` for the node's name, even in a table. And its XML parser may hold back
 * a text of nothing but `]`, in case `]]>` follows, which some builds take for a syntax error.
 */
const escape = (text: string): string =>
  escapeXml(text)
    .replaceAll('\\', '\\\\')
    .replace(/^]+$/, (brackets) => '&#93;'.repeat(brackets.length));

const font = (attributes: string, text: string): string => `<font ${attributes}>${escape(text)}</font>`;

function cell({ label, text, change }: Slot, index: number): string {
  const above = label && `${font(`point-size="8" color="${FAINT}"`, label)}<br/>`;
  const value = font('face="Courier"', text || ' ');
  const stressed = change === 'new' ? `<b>${value}</b>` : change === 'gone' ? `<i>${value}</i>` : value;
  return `<td port="s${index}" border="1" bgcolor="${change ? CHANGE_FILLS[change] : PAPER}">${above}${stressed}</td>`;
}

function node(box: Box): string {
  const { ink, tint } = coloursOf(makerOf(box));
  const line = (content: string, attributes = '') =>
    `<tr><td colspan="${Math.max(1, box.slots.length)}"${attributes}>${content}</td></tr>`;
  const isVersion = box.role === 'version';
  const rows = [
    line(`<b>${font(`color="${isVersion ? PAPER : ink}"`, headingOf(box))}</b>`, isVersion ? ` bgcolor="${ink}"` : ''),
    ...box.notes.map((note) => line(font('point-size="10"', note))),
    ...box.bitmaps.map((bitmap) => line(font('face="Courier" point-size="10"', bitmap))),
    box.slots.length > 0 ? `<tr>${box.slots.map(cell).join('')}</tr>` : '',
  ];
  const style = `color="${ink}" bgcolor="${tint}"${isDashed(box) ? ' style="dashed"' : ''}`;
  return `  ${box.id} [label=<<table border="1" cellborder="0" cellspacing="0" cellpadding="3" ${style}>${rows.join('')}</table>>];`;
}

export function dot(picture: Picture): string {
  const sideways = picture.every((box) => box.linear);
  const edges = picture.flatMap(arrowsOf).map(({ from, slot, to }) => {
    const port = slot === undefined ? '' : `:s${slot}:${sideways ? 'e' : 's'}`;
    return `  ${from.id}${port} -> ${to.id} [color="${coloursOf(makerOf(from)).ink}"];`;
  });
  return [
    'digraph versions {',
    `  rankdir=${sideways ? 'LR' : 'TB'};`,
    `  node [shape=plain, fontname="Helvetica", fontsize=12, fontcolor="${TEXT}"];`,
    '  edge [arrowsize=0.7];',
    ...picture.map(node),
    ...edges,
    '}\n',
  ].join('\n');
}
