import { CAP, MEAN } from './rows.js';

const WIDTH = 920;
const ROW = 18;
const LABELS = 230;
const AXIS = 500;
const REACH = 205;
const TOP = 78;
const [WIN, LOSS] = ['#1f6fb5', '#d1480f'];

/** A logarithmic scale, so that half the speed is as long a bar as twice the speed. */
const position = (ratio) => AXIS + REACH * Math.max(-1, Math.min(1, Math.log(ratio) / Math.log(CAP)));

const escape = (words) => words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const text = (x, y, words, attributes = '') =>
  `<text x="${x.toFixed(1)}" y="${y}" ${attributes}>${escape(words)}</text>`;

function bar({ name, peer, speedUp }, y) {
  const ratio = parseFloat(speedUp.replaceAll(',', ''));
  const [x, wins] = [position(ratio), ratio >= 1];
  const weight = name === MEAN ? 'font-weight="bold"' : '';
  const [left, width] = [Math.min(x, AXIS), Math.abs(x - AXIS)].map((length) => length.toFixed(1));
  return [
    text(LABELS, y, name, `text-anchor="end" ${weight}`),
    `<rect x="${left}" y="${y - 10}" width="${width}" height="12" fill="${wins ? WIN : LOSS}"/>`,
    text(wins ? x + 5 : x - 5, y, speedUp, `text-anchor="${wins ? 'start' : 'end'}" ${weight}`),
    text(WIDTH - 10, y, peer.split(' ').slice(2).join(' '), 'text-anchor="end" fill="#666"'),
  ];
}

/** Draws one bar for each speed-up, to the right of 1x for a win and to the left for a loss. */
export function chart(bars) {
  const body = [];
  let y = TOP;
  bars.forEach((each, index) => {
    if (each.group !== bars[index - 1]?.group) {
      body.push(text(10, y + 10, each.group, 'font-size="14" font-weight="bold"'));
      y += ROW + 10;
    }
    body.push(...bar(each, y));
    y += ROW;
  });
  const grid = [0.1, 0.2, 0.5, 1, 2, 5, 10].flatMap((ratio) => [
    `<path d="M${position(ratio).toFixed(1)} ${TOP - 8}V${y - 6}" stroke="${ratio === 1 ? '#222' : '#ddd'}"/>`,
    ...[TOP - 14, y + 8].map((at) => text(position(ratio), at, `${ratio}x`, 'text-anchor="middle" fill="#666"')),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 20}" width="${WIDTH}" font-family="sans-serif" font-size="12" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(10, 22, 'Speed-up over the fastest peer for each case', 'font-size="16" font-weight="bold"'),
    text(AXIS - 10, 44, 'Perennial is slower', `text-anchor="end" font-weight="bold" fill="${LOSS}"`),
    text(AXIS + 10, 44, 'Perennial is faster', `font-weight="bold" fill="${WIN}"`),
    text(WIDTH - 10, TOP - 14, 'fastest peer', 'text-anchor="end" fill="#666"'),
    ...grid,
    ...body,
    '</svg>\n',
  ].join('\n');
}
