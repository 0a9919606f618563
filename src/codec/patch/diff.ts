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

export class Differ implements Report {
  private readonly likeness: Likeness;
  private readonly known = new Pairs<'open' | 'same' | 'changed'>();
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
    const verdict = kind?.compare && known.get(before as object, after as object);
    if (verdict === 'open') cyclic();
    // A pair that occurs again is replaced whole, which shares its values, where a list of changes would double.
    if (!kind?.compare || verdict) {
      if (verdict === 'changed' || !(verdict || (kind && this.same(before, after))))
        changes.push({ op: 'replace', path: [...path], before, after });
      return;
    }
    if (path.length >= MOST_DEPTH) tooDeep();
    known.set(before as object, after as object, 'open');
    const { length } = changes;
    const found = (this.found = [] as (Change | Pending)[]);
    kind.compare(ofKind(before), ofKind(after), this);
    for (const each of found) {
      if (each instanceof Pending) {
        path.push(each.step);
        this.compare(each.before, each.after);
        path.pop();
      } else changes.push(each);
    }
    known.set(before as object, after as object, changes.length > length ? 'changed' : 'same');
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
