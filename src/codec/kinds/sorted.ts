/** The collections on a sorted tree. Their entries have positions, so versions are written with runs. */
import { ABSENT } from '../../core/rules.js';
import type { Ordering } from '../../values/ordering.js';
import { type Body, type Plan, Run, type Type } from '../document/format.js';
import type { Sharing } from '../document/sharing.js';
import type { Meter } from '../limits.js';
import { eachDifference } from '../structures/layout.js';
import * as sorted from '../structures/sorted.js';
import { type Indexer, compareEntries, keyedDraft, planWhole } from './keyed.js';
import {
  type Access,
  CollectionKind,
  type Draft,
  type Kind,
  type Reading,
  type Report,
  type Sized,
  isIndex,
} from './kind.js';
import { compareRanked, planRuns, stitched } from './sequences.js';

type Rule = Ordering<unknown>;

export class SortedKind extends CollectionKind<sorted.Sorted, Rule> implements Kind<Sized> {
  readonly takes = 'runs';
  /** Whether neighbours may be level. */
  protected readonly ties: boolean = false;

  constructor(access: Access<sorted.Sorted, Rule>) {
    super(access, sorted.SORTED[access.width]);
  }

  write(collection: Sized, sharing: Sharing): Plan {
    const plan = planRuns(sorted.SORTED[this.width], this.access.tree(collection), sharing, this);
    return plan.source ? plan : planWhole(plan.parts, this.width);
  }

  /** Reading compares each key with its neighbour. */
  foresee({ parts }: Plan, meter: Meter): void {
    const { width } = this;
    for (let i = 0; i < parts.length; i += parts[i] instanceof Run ? 1 : width)
      if (!(parts[i] instanceof Run) && i + width < parts.length) meter.spendOnComparing(parts[i], parts[i + width]);
  }

  reader({ keys }: Type, reading: Reading): (body: Body) => unknown {
    const { width, access } = this;
    const rope = sorted.sortedRope(width, reading.meter.ordering(this.rule), this.ties);
    const treeAt = (node: number) => access.tree(reading.earlier<Sized>(node, (kind) => kind === this).value);
    if (!keys) return ({ parts }) => access.wrap(stitched(sorted.SORTED[width], rope, parts, treeAt));
    // The keys' order is checked once, and all the maps of the type share them.
    rope.of(keys.flatMap((key) => [key, undefined]));
    return ({ parts }) => access.wrap(sorted.fromSorted(keys as string[], parts));
  }

  compare(before: Sized, after: Sized, report: Report): void {
    const { width, access, rule } = this;
    const indexer: Indexer = (keys) => {
      const index = sorted.sortedRope(2, rule, false).of(keys.flatMap((key, i) => [key, i]));
      return (key) => sorted.get(index, key, rule, ABSENT);
    };
    const stretches: { gone: unknown[]; come: unknown[] }[] = [];
    eachDifference(sorted.SORTED[width], access.tree(before), access.tree(after), (_a, gone, _b, come) =>
      stretches.push({ gone, come }),
    );
    compareEntries(stretches, width, indexer, report);
  }

  open(collection: Sized, meter: Meter): Draft {
    const rule = meter.ordering(this.rule);
    let tree = this.access.tree(collection);
    return keyedDraft(this.access, {
      get: (key) => sorted.get(tree, key, rule, ABSENT),
      held: (key) => sorted.keyAt(tree, sorted.rank(tree, key, rule)),
      keys: () => [],
      add: (key, value) => void (tree = sorted.putChecked(tree, key, value, rule)),
      remove: (key) => void (tree = sorted.remove(tree, key, rule)),
      close: () => this.access.wrap(tree, collection),
    });
  }
}

/** A sorted sequence. A patch splices it, and never changes an element in place, which could break the order. */
export class PriorityQueueKind extends SortedKind {
  protected override readonly ties = true;

  override compare(before: Sized, after: Sized, report: Report): void {
    compareRanked(sorted.SORTED[1], this.access.tree(before), this.access.tree(after), report, false);
  }

  override open(queue: Sized, meter: Meter): Draft {
    const rope = sorted.sortedRope(1, meter.ordering(this.rule), true);
    let tree = this.access.tree(queue);
    return {
      get: (index) => (isIndex(index, tree.size) ? sorted.keyAt(tree, index) : ABSENT),
      indexed: { size: () => tree.size, splice: (...edit) => void (tree = rope.splice(tree, ...edit)) },
      close: () => this.access.wrap(tree, queue),
    };
  }
}
