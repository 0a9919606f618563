/** Lays out trees from the top down. Arrows bend only in the gaps between layers, so they cross no box. */
import { type Hop, type Place, layersOf } from './layers.js';
import { type Frame, type Route, at, loop, mean, middleOf } from './measure.js';
import { type Exit, type Layout, type Plot, exitsOf } from './plots.js';
import { untangled } from './untangle.js';

const BOX_GAP = 18;
const LAYER_GAP = 40;
const WIDEST_LAYER_GAP = 90;
/** Room under the last layer for an arrow from a box to itself. */
const LOOP_ROOM = 10;
const ROUNDS = 12;

/**
 * Puts each place of a layer as near to its wish as the order allows. Neighbours that would overlap join into a block,
 * which stands at the mean of their wishes.
 */
function settle(layer: readonly Place[], wish: (place: Place) => number): void {
  const blocks: { wishes: number[]; x: number }[] = [];
  const packed: number[] = [];
  let left = 0;
  for (const place of layer) {
    let wishes = [wish(place) - left];
    while (blocks.length > 0 && blocks.at(-1)!.x > mean(wishes)) wishes = blocks.pop()!.wishes.concat(wishes);
    blocks.push({ wishes, x: mean(wishes) });
    packed.push(left);
    left += place.width + BOX_GAP;
  }
  blocks.flatMap(({ wishes, x }) => wishes.map(() => x)).forEach((x, i) => (layer[i]!.x = x + packed[i]!));
}

const startOf = ({ upper, offset }: Hop): number => upper.x + offset;

/** How far to the side a hop goes. */
const slantOf = (hop: Hop): number => hop.lower.x + hop.lower.width / 2 - startOf(hop);

/** Where a place would make its arrows most nearly upright. */
function balanced({ x, above, beneath }: Place): number {
  const pulls = [...above.map((hop) => -slantOf(hop)), ...beneath.map(slantOf)];
  return pulls.length > 0 ? x + mean(pulls) : x;
}

/** Arrows into one box arrive side by side, in the order of where they come from. */
function endOf(hop: Hop): number {
  const { x, width, above } = hop.lower;
  const turn = [...above].sort((a, b) => startOf(a) - startOf(b)).indexOf(hop);
  return x + width / 2 + (turn - (above.length - 1) / 2) * Math.min(22, width / (above.length + 1));
}

export function layOutTrees(plots: readonly Plot[]): Layout {
  const { layers: unordered, hopsOf } = layersOf(plots);
  const layers = untangled(unordered);
  for (const layer of layers) settle(layer, ({ width }) => -width / 2);
  for (let round = 0; round < ROUNDS; round++) {
    for (const layer of round % 2 ? layers : [...layers].reverse()) settle(layer, balanced);
  }
  const left = Math.min(...layers.map((layer) => layer[0]!.x));

  const tops: number[] = [];
  const bottoms: number[] = [];
  for (const layer of layers) {
    // Arrows that go far to the side need more height to be told apart.
    const slant = layer.flatMap(({ above }) => above).reduce((most, hop) => Math.max(most, Math.abs(slantOf(hop))), 0);
    const top = tops.length ? bottoms.at(-1)! + Math.round(Math.min(LAYER_GAP + slant / 20, WIDEST_LAYER_GAP)) : 0;
    tops.push(top);
    bottoms.push(top + layer.reduce((most, { plot }) => Math.max(most, plot?.height ?? 0), 0));
  }
  for (const place of layers.flat()) {
    place.x = Math.round(place.x - left);
    if (place.plot) Object.assign(place.plot, { x: place.x, y: tops[place.layer] });
  }

  function route(exit: Exit, from: Frame, slot: number | undefined, to: Frame): Route {
    const hops = hopsOf.get(exit);
    if (!hops) return loop(from, slot, to);
    const [first, last] = [hops[0]!, hops.at(-1)!];
    const goesUp = to.y < from.y;
    const start = goesUp ? startOf(first) : from.x + middleOf(from, slot);
    const curves = hops.map((hop) => {
      const [x1, x2] = [hop === first ? start : startOf(hop), endOf(hop)];
      const y1 = bottoms[hop.upper.layer]! + (goesUp && hop === first ? 6 : 0);
      const y2 = tops[hop.lower.layer]! - (!goesUp && hop === last ? 6 : 0);
      const bend = (y2 - y1) * 0.6;
      return `L${at(x1, y1)}C${at(x1, y1 + bend)} ${at(x2, y2 - bend)} ${at(x2, y2)}`;
    });
    const upper = goesUp ? to : from;
    const top = { x: start, y: upper.y + upper.height };
    const path = `M${at(top.x, top.y + (goesUp ? 6 : 0))}${curves.join('')}`;
    if (goesUp) return { from: from.box, path, tip: top, heading: 'up' };
    return { from: from.box, path, tip: { x: endOf(last), y: to.y }, heading: 'down' };
  }

  return {
    width: Math.max(...layers.map((layer) => layer.at(-1)!.x + layer.at(-1)!.width)),
    height: bottoms.at(-1)! + (plots.flatMap(exitsOf).some(({ from, to }) => from === to) ? LOOP_ROOM : 0),
    place: ({ x, y }, frame) => ({ ...frame, x, y }),
    route,
  };
}
