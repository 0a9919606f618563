/** The branches, leaves and buffers of an RRB tree. */
import { BITS, type Branch, type Rrb, asBranch, asLeaf } from '../../core/rrb/node.js';
import { elements, numeral } from '../text.js';
import { type Content, type Face, type Handle, type Noun, POINTER, type Part, type Read } from './part.js';

const BRANCH: Noun = ['branch', 'branches'];
const LEAF: Noun = ['leaf', 'leaves'];
const BACK: Noun = ['back buffer', 'back buffers'];
const FRONT: Noun = ['front buffer, reversed', 'front buffers'];

/** A leaf, or a buffer. A later version may have written past the slots of a buffer that are `held`. */
class ArrayPart<A> implements Part {
  constructor(
    readonly node: readonly A[],
    readonly noun: Noun,
    private readonly read: Read<A>,
    readonly held?: number,
  ) {}

  get size(): number {
    return this.held ?? this.node.length;
  }

  get reversed(): boolean {
    return this.noun === FRONT;
  }

  contents(): Content[] {
    return this.node.slice(0, this.size).map((stored, slot) => ({ label: String(slot), values: this.read(stored) }));
  }

  children(): Part[] {
    return [];
  }

  face(): Face {
    return { title: this.noun[0] };
  }
}

class BranchPart<A> implements Part {
  readonly noun = BRANCH;

  constructor(
    readonly node: Branch<A>,
    private readonly read: Read<A>,
  ) {}

  get size(): number {
    return this.node.size;
  }

  contents(): Content[] {
    return [];
  }

  children(): Part[] {
    const { children, shift } = this.node;
    return children.map((child) =>
      shift === BITS ? new ArrayPart(asLeaf(child), LEAF, this.read) : new BranchPart(asBranch(child), this.read),
    );
  }

  face(): Face {
    const { children, sizes, size } = this.node;
    return {
      title: sizes ? 'relaxed branch' : 'branch',
      notes: [sizes ? 'size table' : elements(size)],
      links: children.map((_, slot) => ({ label: String(slot), text: sizes ? numeral(sizes[slot]!) : POINTER })),
    };
  }
}

/** The buffers and the root, each with the number of elements that this version has there. Empty ones are left out. */
export function rrbRoots<A>({ front, frontSize, root, back, backSize }: Rrb<A>, read: Read<A>): Handle['roots'] {
  const way = (label: string, size: number, part: Part) =>
    size ? [{ part, link: { label, text: numeral(size) } }] : [];
  return [
    ...way('front', frontSize, new ArrayPart(front, FRONT, read, frontSize)),
    ...way('root', root.size, new BranchPart(root, read)),
    ...way('back', backSize, new ArrayPart(back, BACK, read, backSize)),
  ];
}
