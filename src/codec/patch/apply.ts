/**
 * Applies a patch, which it does not trust. The values on the path of a change are opened as drafts, which are copies,
 * and stay open while the next changes are under them. So a value is copied once for all its changes, and the target is
 * never touched.
 */
import { ABSENT } from '../../core/rules.js';
import type { Catalog } from '../catalog.js';
import { checkWhole, fault, located, pathText, show } from '../faults.js';
import { ownKeys } from '../kinds/fields.js';
import { type Draft, type Kind, LIGHT_STEP, ofKind } from '../kinds/kind.js';
import { Meter, bulkOf, limitOf } from '../limits.js';
import { MOST_HASHED } from '../matching.js';
import type { Change, CodecOptions } from '../types.js';
import { Likeness, MOST_DEPTH, isObject, tooDeep } from './likeness.js';

/** An open value. `step` is the patch's, and `key` the one that the value above has for it. */
interface Open {
  readonly step: unknown;
  readonly key: unknown;
  readonly kind: Kind | undefined;
  readonly draft: Draft;
  /** The keys that are objects, by their digests. */
  looks?: Map<number, unknown[]>;
}

/** The steps for an element that a patch adds more than once, which takes memory as well as time. */
const KEPT = 4;

export class Patcher {
  private readonly meter: Meter;
  private readonly likeness: Likeness;
  private readonly weights = [new Map<object, number>(), new Map<object, number>()] as const;
  private readonly strings = new Set<string>();
  /** The first is a box that holds the target, so that the root is replaced like any other value. */
  private readonly open: Open[] = [];

  constructor(
    private readonly catalog: Catalog,
    options: CodecOptions,
  ) {
    this.meter = new Meter(limitOf('patched', options, 'maxWork'), (key, ordering) => this.weigh(key, ordering, 1));
    this.likeness = new Likeness(catalog, this.meter);
  }

  patched(root: unknown, changes: Change[]): unknown {
    const box: Draft = { get: () => root, set: (_, value) => void (root = value), close: () => root };
    this.open.push({ step: undefined, key: undefined, kind: undefined, draft: box });
    this.meter.earn(changes.length);
    let index = 0;
    try {
      for (; index < changes.length; index++) this.apply(changes[index]!);
      index--;
      this.closeTo(1);
      return root;
    } catch (error) {
      throw located('patched', `${pathText(changes[index]!.path)} (patch[${index}])`, error);
    }
  }

  private apply(change: Change): void {
    this.meter.copy(change.path, change.path.length * LIGHT_STEP);
    const steps = [undefined, ...change.path];
    const last = change.op === 'splice' ? undefined : steps.pop();
    const above = this.reach(steps);
    const { draft } = above;
    this.earnFor(last);
    if (change.op === 'splice') return this.splice(draft, change);
    if (change.op === 'replace') {
      const key = this.keyFor(above, last);
      this.check(change.before, draft.get(key));
      return draft.set ? draft.set(key, change.after) : fault(`what a ${above.kind!.name} holds cannot be replaced`);
    }
    const keyed = draft.keyed ?? fault(`a sequence takes the op "splice", not "${change.op}"`);
    const size = keyed.order?.size();
    if (above.kind!.width === 1) this.check(change.value, last);
    if (change.op === 'add') {
      if (draft.get(last) !== ABSENT) fault('it is there already');
      above.looks = undefined;
      return keyed.add(
        last,
        change.value,
        size === undefined ? 0 : checkWhole('an index', change.index ?? size, 0, size),
      );
    }
    const index = size === undefined ? undefined : change.index;
    if (index !== undefined && index >= size!) fault(`there is no entry at position ${index}`);
    const key = index === undefined ? this.keyFor(above, last) : keyed.order!.keyAt(index);
    if (index !== undefined && !this.likeness.same(last, key)) fault(`position ${index} has the key ${show(key)}`);
    this.check(change.value, above.kind!.width === 1 && keyed.held ? keyed.held(key) : draft.get(key));
    keyed.remove(key, index);
  }

  /** A long string that is a key for the first time is part of the input, and pays its way. */
  private earnFor(step: unknown): void {
    if (typeof step !== 'string' || !bulkOf(step) || step.length > MOST_HASHED || this.strings.has(step)) return;
    this.strings.add(step);
    this.meter.earn(bulkOf(step));
  }

  private splice({ indexed, get }: Draft, { index, removed, added, size }: Change & { op: 'splice' }): void {
    if (!indexed) return fault('only a sequence takes the op "splice"');
    const actual = indexed.size();
    if (size !== undefined && size !== actual) fault(`expected a sequence of ${size} elements, found ${actual}`);
    if (index + removed.length > actual) fault(`it reaches ${index + removed.length}, past the end at ${actual}`);
    for (const elements of [removed, added]) {
      this.meter.copy(elements, KEPT * elements.length);
      // A sparse array is longer than the patch that holds it.
      for (let i = 0; i < elements.length; i++) if (!(i in elements)) this.meter.spend(KEPT);
    }
    for (let i = 0; i < removed.length; i++) this.check(removed[i], get(index + i));
    indexed.splice(index, removed.length, Array.from(added));
  }

  private check(wanted: unknown, found: unknown): void {
    if (!this.likeness.same(wanted, found)) fault(`expected ${show(wanted)}, found ${show(found)}`);
  }

  /** Opens the value at the end of the steps, and closes those that are not on the way. */
  private reach(steps: unknown[]): Open {
    const { open, meter } = this;
    let depth = 0;
    while (depth < steps.length && depth + 1 < open.length && Object.is(open[depth + 1]!.step, steps[depth])) depth++;
    this.closeTo(depth + 1);
    for (; depth < steps.length; depth++) {
      this.earnFor(steps[depth]);
      const key = this.keyFor(open[depth]!, steps[depth]);
      const { draft, kind: above } = open[depth]!;
      const value = draft.get(key);
      const kind = isObject(value) && draft.set ? this.catalog.kindOf(value) : undefined;
      if (!kind?.open) fault(`a patch cannot go into ${show(value)}${draft.set ? '' : ` in a ${above!.name}`}`);
      if (!kind.structure) meter.copy(value as object, kind.count(ofKind(value)) * (kind.width === 1 ? LIGHT_STEP : 1));
      open.push({ step: steps[depth], key, kind, draft: kind.open(ofKind(value), meter) });
    }
    return open[depth]!;
  }

  private closeTo(length: number): void {
    while (this.open.length > length) {
      const { key, draft } = this.open.pop()!;
      const value = draft.close();
      // Opening it again is the patch's doing, and is paid for.
      this.meter.copy(value as object, 0);
      this.open[this.open.length - 1]!.draft.set!(key, value);
    }
  }

  /** The key for a step. Where keys are compared by identity, a decoded patch has a copy, which must be like just one. */
  private keyFor(above: Open, step: unknown): unknown {
    const { draft } = above;
    if (draft.get(step) !== ABSENT) return step;
    if (isObject(step) && draft.keyed) {
      if (!above.looks) {
        const keys = [...draft.keyed.keys()];
        this.meter.spend(keys.length);
        above.looks = this.likeness.grouped(keys);
      }
      const group = above.looks.get(this.likeness.digest(step)) ?? [];
      this.meter.spend(group.length);
      const keys = group.filter((key) => this.likeness.matches(step, key) && draft.get(key) !== ABSENT);
      if (keys.length === 1) return keys[0];
      if (keys.length > 1) fault(`${keys.length} keys look like ${show(step)}, and only identity tells them apart`);
    }
    return fault(`there is nothing at ${show(step)}`);
  }

  /** What reading a whole key takes. An object that is met for the first time is part of the input, and pays its way. */
  private weigh(value: unknown, ordering: boolean, depth: number): number {
    if (!isObject(value)) return 1 + bulkOf(value);
    const known = this.weights[ordering ? 1 : 0];
    let weight = known.get(value);
    if (weight !== undefined) return weight;
    if (depth > MOST_DEPTH) tooDeep();
    const kind = this.catalog.kindOf(value);
    if (kind?.structure && ordering) return 1;
    if (kind?.takes === 'raw') return kind.name === 'Range' ? (value as { size: number }).size : 1;
    // An instance that has its own equality may read any of its properties. Others are hashed by identity.
    const fields = kind || !('hashCode' in value) ? [] : ownKeys(value).map((key) => Reflect.get(value, key));
    const count = kind?.count(ofKind(value)) ?? fields.length;
    // A collection that shares with itself, or a sparse array, is far longer than its part of the input.
    if (kind?.structure || count > 2 ** 20) this.meter.spend(count);
    else this.meter.earn(1 + count);
    weight = 1;
    for (const entry of kind?.entries(ofKind(value)) ?? fields) {
      for (const part of kind?.width === 2 ? (entry as unknown[]) : [entry])
        weight += this.weigh(part, ordering, depth + 1);
    }
    known.set(value, weight);
    return weight;
  }
}
