/** The versions that a program has named, and their nodes after each step. It draws them again on request. */
import { WIDTH } from '../../src/core/rrb/node.js';
import { MOST_DRAWN_VERSIONS } from '../../src/inspect/graph.js';
import { picturesOf, sceneOf } from '../../src/inspect/picture/picture.js';
import { svgs } from '../../src/inspect/svg/svg.js';
import { show } from '../../src/values/show.js';
import { canFollow, levelsOf } from './follow.js';

/** With nodes of 4, trees of up to this many nodes are drawn with no fold. */
const BLACKBOARD = 24;
/** A click opens so many of the subtrees in a fold, or of the cells. */
const [OPENED_TREES, OPENED_CELLS] = [4, 8];

export class Recording {
  versions = new Map();
  #followElements;
  #scenes = [];
  #lastSvg;
  /** The boxes of the latest drawing, by id. */
  #boxes = new Map();
  /** The nodes that clicks have opened, and those whose slots they have all brought out. */
  #opened = new Set();
  #widened = new Set();

  constructor(followElements) {
    this.#followElements = followElements;
  }

  get isFull() {
    return this.versions.size === MOST_DRAWN_VERSIONS;
  }

  /** A variable that is assigned again is a new version: `xs`, `xs (2)`, and so on. */
  add(name, value) {
    let label = name;
    for (let n = 2; this.versions.has(label); n++) label = `${name} (${n})`;
    this.versions.set(label, value);
  }

  /** Gives `{svg, versions, total}` for the present moment, unless it looks as the last step did. */
  step() {
    const taken = sceneOf('playground', this.versions, { followElements: this.#followElements });
    const scene = { ...taken, settings: { ...taken.settings, wholeUpTo: WIDTH < 32 ? BLACKBOARD : 0 } };
    const [svg] = svgs(picturesOf([scene]));
    if (svg === this.#lastSvg) return undefined;
    this.#lastSvg = svg;
    this.#scenes.push(scene);
    const { total, versions: counts } = scene.graph.sharing;
    const versions = Array.from(this.versions, ([name, value], i) => ({ name, value: textOf(value), ...counts[i] }));
    return { svg, versions, total };
  }

  /** The numbers of the versions in which a key can be followed. */
  get trees() {
    return [...this.versions.values()].flatMap((value, i) => (canFollow(value) ? i : []));
  }

  /**
   * Draws every step with each box in one place. `open` and `widen` name a box of the latest drawing, and last until
   * `refold`. `follow` is `{version, key}`, and its levels come back with the box and the slot of each.
   */
  draw({ hidden, open, widen, refold, follow }) {
    if (refold) [this.#opened, this.#widened] = [new Set(), new Set()];
    const fold = this.#boxes.get(open);
    for (const node of fold?.nodes.slice(0, fold.linear ? OPENED_CELLS : OPENED_TREES) ?? []) this.#opened.add(node);
    for (const node of this.#boxes.get(widen)?.nodes ?? []) this.#widened.add(node);

    const path = follow ? levelsOf([...this.versions.values()][follow.version], follow.key) : [];
    const pictures = picturesOf(this.#scenes, {
      hidden,
      opened: [...this.#opened, ...path.flatMap(({ node }) => (node ? [node] : []))],
      keeps: (node, label, index) =>
        (this.#widened.has(node) && index < 100) || path.some((level) => level.node === node && level.label === label),
    });
    this.#boxes = new Map(pictures.flat().map((box) => [box.id, box]));
    const levels = path.map((level) => this.#located(level, follow.version));
    return { svgs: svgs(pictures), levels, isOpened: this.#opened.size + this.#widened.size > 0 };
  }

  #located({ node, label, text, digits }, version) {
    const isIt = (box) => (node ? box.nodes[0] === node : box.role === 'version' && box.holders[0] === version);
    const { id, slots, holders } = [...this.#boxes.values()].find(isIt);
    const maker = [...this.versions.keys()][holders[0]];
    const origin = holders[0] === version ? `This node is new in ${maker}.` : `This node is shared with ${maker}.`;
    const slot = slots.findIndex((each) => each.label === label && !each.gap);
    return { box: id, slot, digits, text: node && version > 0 ? `${text} ${origin}` : text };
  }
}

/** A getter or a `toString` of the program's own may throw. */
function textOf(value) {
  try {
    return show(value);
  } catch {
    return '(unprintable)';
  }
}
