/** Sequences by position: arrays, and the collections on an RRB tree. */
import { ABSENT } from '../../core/rules.js';
import { type Body, HOLE, type Plan, Run, SELF } from '../document/format.js';
import { SMALL, type Sharing, survey, withRuns } from '../document/sharing.js';
import { fault } from '../faults.js';
import { eachGap, matching } from '../matching.js';
import { type Ranked, type Rope, eachDifference } from '../structures/layout.js';
import { SEQUENCE, SEQUENCE_ROPE, type Sequence, elementAt, sequenceOf, splice, toArray } from '../structures/rrb.js';
import { checkNoProperties } from './atoms.js';
import {
  type Access,
  CollectionKind,
  type Draft,
  type Kind,
  type Reading,
  type Report,
  type Sized,
  isIndex,
  ofKind,
} from './kind.js';

/** The plan for a ranked tree. It can take runs from any other of its `family`. */
export function planRuns<Tree>(layout: Ranked<Tree>, tree: Tree, sharing: Sharing, family: unknown): Plan {
  const size = layout.count(tree);
  if (size <= SMALL) return { parts: layout.between(tree, 0, size) };
  const found = survey(sharing.of(family), layout, tree);
  return { parts: withRuns(layout, found), source: found.source };
}

/** Two runs of one node are one slice with an edit in it, if no more than this is left out between them. */
const NEAR = 8;

/** The tree for parts that are entries and runs. O(log n) for each run. */
export function stitched<Tree>(
  layout: Ranked<Tree>,
  rope: Rope<Tree>,
  parts: unknown[],
  treeAt: (node: number) => Tree,
) {
  let next = 0;
  function entries(): unknown[] {
    const start = next;
    while (next < parts.length && !(parts[next] instanceof Run)) next++;
    return (next - start) % layout.width ? fault('a key has no value') : parts.slice(start, next);
  }
  let tree = rope.of(entries());
  while (next < parts.length) {
    const first = parts[next++] as Run;
    const edits: [index: number, count: number, parts: unknown[]][] = [];
    let { to } = first;
    let after = entries();
    for (; next < parts.length; after = entries()) {
      const run = parts[next] as Run;
      if (run.node !== first.node || run.node === SELF || run.from < to || run.from > to + NEAR) break;
      edits.push([to - first.from, run.from - to, after]);
      to = run.to;
      next++;
    }
    const source = first.node === SELF ? tree : treeAt(first.node);
    if (to > layout.count(source)) fault(`a run ends at ${to}, past the ${layout.count(source)} entries of its node`);
    const piece = edits.reduceRight((edited, edit) => rope.splice(edited, ...edit), rope.slice(source, first.from, to));
    tree = rope.concat(rope.concat(tree, piece), rope.of(after));
  }
  return tree;
}

/** Reports each stretch in which two sequences on ranked trees differ. */
export function compareRanked<Tree>(layout: Ranked<Tree>, before: Tree, after: Tree, report: Report, stay: boolean) {
  const size = layout.count(before);
  eachDifference(layout, before, after, (fromA, gone, fromB, come) =>
    report.stretch(fromB, gone, come, size + fromB - fromA, stay),
  );
}

export function compareArrays(before: readonly unknown[], after: readonly unknown[], report: Report, rest = 0): void {
  eachGap(matching(before, after), before.length, after.length, (fromA, toA, fromB, toB) =>
    report.stretch(fromB, before.slice(fromA, toA), after.slice(fromB, toB), before.length + rest + fromB - fromA),
  );
}

/** Any sequence is edited as a tree, so that many splices do not each move all the elements. */
export function sequenceDraft(tree: Sequence, close: (tree: Sequence) => unknown): Required<Omit<Draft, 'keyed'>> {
  return {
    get: (index) => (isIndex(index, tree.size) ? elementAt(tree, index) : ABSENT),
    set: (index, element) => void (tree = splice(tree, index as number, 1, [element])),
    indexed: { size: () => tree.size, splice: (...edit) => void (tree = splice(tree, ...edit)) },
    close: () => close(tree),
  };
}

export class SequenceKind extends CollectionKind<Sequence> implements Kind<Sized> {
  readonly takes = 'runs';

  constructor(access: Access<Sequence>) {
    super(access, SEQUENCE);
  }

  write(sequence: Sized, sharing: Sharing): Plan {
    return planRuns(SEQUENCE, this.access.tree(sequence), sharing, SEQUENCE);
  }

  reader(_: unknown, reading: Reading): (body: Body) => unknown {
    function treeAt(node: number): Sequence {
      const { kind, value } = reading.earlier(node, (other) => other instanceof SequenceKind);
      return kind.structure!.tree(ofKind(value)) as Sequence;
    }
    return ({ parts }) => this.access.wrap(stitched(SEQUENCE, SEQUENCE_ROPE, parts, treeAt));
  }

  compare(before: Sized, after: Sized, report: Report): void {
    compareRanked(SEQUENCE, this.access.tree(before), this.access.tree(after), report, true);
  }

  open(sequence: Sized): Draft {
    return sequenceDraft(this.access.tree(sequence), this.access.wrap);
  }
}

/** A sparse array can be far longer than the memory that it takes, and each hole is written. */
const MOST_HOLES = 2 ** 20;

export const ARRAY: Kind<unknown[]> = {
  name: 'Array',
  width: 1,
  takes: 'holes',
  count: (array) => array.length,
  entries: (array) => array,

  write(array) {
    const parts: unknown[] = [];
    let holes = 0;
    for (let i = 0; i < array.length; i++) {
      const isHole = array[i] === undefined && !(i in array);
      if (isHole && ++holes > MOST_HOLES) throw new RangeError(`an array has more than ${MOST_HOLES} holes`);
      parts.push(isHole ? HOLE : array[i]);
    }
    checkNoProperties(array, array.length - holes);
    return { parts };
  },

  reader:
    () =>
    ({ parts }) => {
      for (let i = parts.indexOf(HOLE); i >= 0; i = parts.indexOf(HOLE, i + 1)) delete parts[i];
      return parts;
    },

  compare: (before, after, report) => compareArrays(before, after, report),
  open: (array) => sequenceDraft(sequenceOf(array), toArray),
};
