/** Orders each layer so that few arrows cross. The fewest is NP-hard to find, so these are the usual rules of thumb. */
import { sum } from '../support.js';
import type { Hop, Place } from './layers.js';
import { mean } from './measure.js';
import { isVersion } from './plots.js';

const SWEEPS = 3;
/** Counting crossings is quadratic. A picture with more hops than this gets the sweeps alone. */
const MOST_COUNTED = 150;
/** The crossings that it must save to draw the newest version out of turn. */
const OUT_OF_TURN = 2;
/** A node's children are in an order that means something, so its own arrows crossing is as bad as this many others. */
const OUT_OF_ORDER = 20;

/** One order for every layer. */
class Order {
  private readonly rank = new Map<Place, number>();

  constructor(readonly layers: Place[][]) {
    for (const layer of layers) this.sort(layer, () => 0);
    for (let round = 0; round < SWEEPS; round++) {
      if (round > 0) this.sweepUp();
      for (const layer of layers.slice(1)) this.sort(layer, ({ above }) => mean(above.map(this.start)));
    }
  }

  private readonly start = ({ upper, offset }: Hop): number => this.rank.get(upper)! + offset / upper.width;
  private readonly end = ({ lower }: Hop): number => this.rank.get(lower)!;

  private sort(layer: Place[], wish: (place: Place) => number): void {
    const wishes = new Map(layer.map((place) => [place, wish(place)]));
    layer.sort((a, b) => wishes.get(a)! - wishes.get(b)!).forEach((place, i) => this.rank.set(place, i));
  }

  private put(layer: Place[], turn: number, place: Place): void {
    layer[turn] = place;
    this.rank.set(place, turn);
  }

  /** Places that point at nothing keep their turn, and the others trade theirs. */
  private sweepUp(): void {
    for (const layer of this.layers.slice(1, -1).reverse()) {
      const parents = layer.filter(({ beneath }) => beneath.length > 0);
      const turns = parents.map((place) => this.rank.get(place)!);
      this.sort(parents, ({ beneath }) => mean(beneath.map(this.end)));
      parents.forEach((place, i) => this.put(layer, turns[i]!, place));
    }
  }

  private crossingsOf(some: readonly Hop[], others: readonly Hop[]): number {
    const cross = (a: Hop, b: Hop) => (this.start(a) - this.start(b)) * (this.end(a) - this.end(b)) < 0;
    const cost = (a: Hop, b: Hop) => (a.source === b.source && !isVersion(a.source) ? OUT_OF_ORDER : 1);
    return sum(some.flatMap((a) => others.filter((b) => cross(a, b)).map((b) => cost(a, b))));
  }

  /** Swaps neighbours for as long as that helps, and gives the crossings that are left. */
  polish(): number {
    for (let helped = true; helped;) {
      helped = false;
      for (const layer of this.layers.slice(1)) {
        for (let i = 1; i < layer.length; i++) {
          const [a, b] = [layer[i - 1]!, layer[i]!];
          const crossingsWith = (left: Place, right: Place): number => {
            this.put(layer, i - 1, left);
            this.put(layer, i, right);
            return this.crossingsOf(a.above, b.above) + this.crossingsOf(a.beneath, b.beneath);
          };
          if (crossingsWith(b, a) >= crossingsWith(a, b)) continue;
          crossingsWith(b, a);
          helped = true;
        }
      }
    }
    return sum(this.layers.map(hopsFrom).map((hops) => this.crossingsOf(hops, hops) / 2));
  }
}

const hopsFrom = (layer: readonly Place[]): Hop[] => layer.flatMap(({ beneath }) => beneath);

/** Versions stay in order, except that the newest may go between two others, as suits a concatenation. */
export function untangled([versions = [], ...rest]: readonly Place[][]): Place[][] {
  const withNewestAt = (turn: number): Order => {
    const top = versions.slice(0, -1);
    top.splice(turn, 0, versions.at(-1)!);
    return new Order([top, ...rest.map((layer) => layer.slice())]);
  };
  let best = withNewestAt(versions.length - 1);
  if (best.layers.flatMap(hopsFrom).length > MOST_COUNTED) return best.layers;
  let toBeat = best.polish() - OUT_OF_TURN + 1;
  for (let turn = versions.length - 2; turn > 0 && toBeat > 0; turn--) {
    const order = withNewestAt(turn);
    const crossings = order.polish();
    if (crossings < toBeat) [best, toBeat] = [order, crossings];
  }
  return best.layers;
}
