/** Finds the changes between two values. Each kind tells where its two values differ, and this goes on inside. */
import type { Catalog } from '../catalog.js';
import { located, pathText } from '../faults.js';
import { type Report, ofKind } from '../kinds/kind.js';
import { eachGap, matching } from '../matching.js';
import type { Change } from '../types.js';
import { Likeness, MOST_DEPTH, Pairs, cyclic, isObject, tooDeep } from './likeness.js';

/** Two values that are still to be compared, and the step to them. */
class Pending {
  constructor(
    readonly step: unknown,
    readonly before: unknown,
    readonly after: unknown,
  ) {}
}

/** Where a pair was compared, and which changes are its own. `to` is missing while it is still being compared. */
interface Visit {
  readonly depth: number;
  readonly from: number;
  to?: number;
}

const FREE_REPEATS = 256;

export class Differ implements Report {
  private readonly likeness: Likeness;
  private readonly known = new Pairs<Visit>();
  private repeated = 0;
  private readonly changes: Change[] = [];
  private readonly path: unknown[] = [];
  /** What a kind has reported. It is gone through afterwards, so that the recursion takes one frame for each level. */
  private found: (Change | Pending)[] = [];

  constructor(catalog: Catalog) {
    this.likeness = new Likeness(catalog);
  }

  patch(before: unknown, after: unknown): Change[] {
    try {
      if (!Object.is(before, after)) this.compare(before, after);
      return this.changes;
    } catch (error) {
      throw located('diff', pathText(this.path), error);
    }
  }

  private compare(before: unknown, after: unknown): void {
    const { changes, path, known } = this;
    const kind = this.likeness.kindOf(before, after);
    if (!kind?.compare) {
      if (!kind || !this.same(before, after)) this.replace(before, after);
      return;
    }
    const earlier = known.get(before as object, after as object);
    if (earlier) return this.repeat(earlier, before, after);
    if (path.length >= MOST_DEPTH) tooDeep();
    const visit = known.set(before as object, after as object, { depth: path.length, from: changes.length });
    const found = (this.found = [] as (Change | Pending)[]);
    kind.compare(ofKind(before), ofKind(after), this);
    for (const each of found) {
      if (each instanceof Pending) {
        path.push(each.step);
        this.compare(each.before, each.after);
        path.pop();
      } else changes.push(each);
    }
    visit.to = changes.length;
  }

  private replace(before: unknown, after: unknown): void {
    this.changes.push({ op: 'replace', path: [...this.path], before, after });
  }

  /**
   * A pair that occurs again has the same changes under another path. In data that shares at every level those would
   * double and double, so once they are most of the patch such a pair is replaced whole.
   */
  private repeat({ depth, from, to }: Visit, before: unknown, after: unknown): void {
    const { changes, path } = this;
    if (to === undefined) return cyclic();
    const isAffordable = this.repeated + to - from <= FREE_REPEATS + 4 * (changes.length - this.repeated);
    const again = isAffordable ? changes.slice(from, to) : [];
    if (to > from && (!isAffordable || again.some((change) => change.path.length - depth + path.length > MOST_DEPTH)))
      return this.replace(before, after);
    this.repeated += again.length;
    for (const change of again) changes.push({ ...change, path: [...path, ...change.path.slice(depth)] });
  }

  same(before: unknown, after: unknown): boolean {
    return this.likeness.same(before, after);
  }

  pair(step: unknown, before: unknown, after: unknown): void {
    if (!Object.is(before, after)) this.found.push(new Pending(step, before, after));
  }

  entry(op: 'add' | 'remove', step: unknown, value: unknown, index?: number): void {
    const path = [...this.path, step];
    this.found.push(index === undefined ? { op, path, value } : { op, path, value, index });
  }

  /** Pairs the elements that look alike, and then those between them by position. What has no partner is spliced. */
  stretch(index: number, before: unknown[], after: unknown[], size: number, stay = true): void {
    const { likeness } = this;
    let [removed, added]: [unknown[], unknown[]] = [[], []];
    const flush = (): void => {
      if (stay && removed.length === 1 && added.length === 1) this.pair(index, removed[0], added[0]);
      else if (removed.length + added.length === 0) return;
      else this.found.push({ op: 'splice', path: [...this.path], index, removed, added, size });
      index += added.length;
      size += added.length - removed.length;
      [removed, added] = [[], []];
    };
    let [i, j] = [0, 0];
    const pairUp = (count: number): void => {
      for (; count > 0; count--) {
        const [x, y] = [before[i++], after[j++]];
        if (stay ? Object.is(x, y) || likeness.kindOf(x, y) : likeness.same(x, y)) {
          flush();
          if (stay) this.pair(index, x, y);
          index++;
        } else {
          removed.push(x);
          added.push(y);
        }
      }
    };
    const worthSketching = before.length + after.length > 2 && before.some(isObject) && after.some(isObject);
    const sketches = (elements: unknown[]): number[] => Array.from(elements, (element) => likeness.sketch(element));
    const alike = worthSketching ? matching(sketches(before), sketches(after)) : [];
    eachGap(alike, before.length, after.length, (fromA, toA, fromB, toB) => {
      pairUp(fromA - i + Math.min(toA - fromA, toB - fromB));
      while (i < toA) removed.push(before[i++]);
      while (j < toB) added.push(after[j++]);
    });
    pairUp(before.length - i);
    flush();
  }
}
