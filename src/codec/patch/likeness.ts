/**
 * Whether two values are the same to a patch: of the same kinds, with the same contents, in the same order where the
 * kind has one. That is stricter than `equals`, which ignores kinds, and also wider, since a patch may have been through
 * `encode` and so holds copies of errors, typed arrays and instances.
 */
import { ABSENT } from '../../core/rules.js';
import { hash, mix } from '../../values/hash.js';
import { familyOf, isValueObject } from '../../values/protocol.js';
import type { Catalog } from '../catalog.js';
import { fault } from '../faults.js';
import { ownKeys } from '../kinds/fields.js';
import { type Kind, LIGHT_STEP, ofKind } from '../kinds/kind.js';
import { type Meter, bulkOf } from '../limits.js';

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Comparing recurses, so this limit is the stack's, and the same as that of `equals`. */
export const MOST_DEPTH = 1000;

export function tooDeep(): never {
  throw new RangeError(`the data is nested deeper than ${MOST_DEPTH} levels`);
}

export const cyclic = (): never => fault('the data is cyclic');

/** What is known of pairs of objects, so that shared parts are compared once. */
export class Pairs<Verdict> {
  private readonly firsts = new WeakMap<object, WeakMap<object, Verdict>>();

  get(a: object, b: object): Verdict | undefined {
    return this.firsts.get(a)?.get(b);
  }

  set(a: object, b: object, verdict: Verdict): Verdict {
    let seconds = this.firsts.get(a);
    if (!seconds) this.firsts.set(a, (seconds = new WeakMap()));
    seconds.set(b, verdict);
    return verdict;
  }
}

type Pair = readonly [key: unknown, value: unknown];

/** A sketch looks into an object or array of up to `MANY` entries, and into a collection or a deep value of `FEW`. */
const MANY = 32;
const FEW = 4;

/** A longer value has only its length in its digest. */
const MOST_DIGESTED = 1024;

/** The steps for a candidate that is not the key. */
const MISS = 256;

export class Likeness {
  private readonly known = new Pairs<boolean | 'open'>();
  /** Counting an object's properties takes as long as they are many. */
  private readonly large = new Set<object>();
  private readonly digests = new WeakMap<object, number>();

  /**
   * With a meter it checks a patch against its target. It then takes two instances of an unknown class for the same if
   * nothing tells them apart. Without one it finds changes, where that could miss one.
   */
  constructor(
    private readonly catalog: Catalog,
    private readonly meter?: Meter,
  ) {}

  /** The kind of both, if they have the same. */
  kindOf(a: unknown, b: unknown): Kind | undefined {
    const kind = isObject(a) && isObject(b) ? this.catalog.kindOf(a) : undefined;
    return kind && kind === this.catalog.kindOf(b as object) && kind.extra?.(ofKind(a)) === kind.extra?.(ofKind(b))
      ? kind
      : undefined;
  }

  same(a: unknown, b: unknown, depth = 1): boolean {
    if (!isObject(a) || !isObject(b)) return (this.meter?.spend(bulkOf(a) * LIGHT_STEP), Object.is(a, b));
    if (a === b) return true;
    const known = this.known.get(a, b);
    if (known !== undefined) return known === 'open' ? cyclic() : known;
    if (depth > MOST_DEPTH) tooDeep();
    this.known.set(a, b, 'open');
    const kind = this.kindOf(a, b);
    return (
      this.known.set(a, b, kind ? this.sameEntries(kind, a, b, depth + 1) : this.lookAlike(a, b, depth + 1)) === true
    );
  }

  private sameEntries(kind: Kind, a: object, b: object, depth: number): boolean {
    const count = kind.count(ofKind(a));
    // A collection that shares with itself has far more entries than it takes memory, so it is never free.
    if (kind.structure) this.meter?.spend(count * LIGHT_STEP);
    else this.meter?.copy(a, 1 + count * LIGHT_STEP);
    if (count !== kind.count(ofKind(b))) return false;
    const others = kind.entries(ofKind(b));
    const unfound: Pair[] = [];
    const inOrder = kind.find ? undefined : others[Symbol.iterator]();
    for (const entry of kind.entries(ofKind(a))) {
      const [key, value] = kind.width === 2 ? (entry as Pair) : [entry];
      if (inOrder) {
        const other: unknown = inOrder.next().value;
        if (!this.same(key, kind.width === 2 ? (other as Pair)[0] : other, depth)) return false;
        if (kind.width === 2 && !this.same(value, (other as Pair)[1], depth)) return false;
        continue;
      }
      if (kind.rule) this.meter?.spend(this.meter.weigherFor(ofKind(kind.rule))(key));
      const found = kind.find!(ofKind(b), key);
      if (found === ABSENT ? !isObject(key) : kind.width === 2 && !this.same(value, found, depth)) return false;
      if (found === ABSENT) unfound.push([key, value]);
    }
    if (unfound.length === 0) return true;
    // Keys that are compared by identity are found only by their looks.
    const pairs = Array.from(others, (entry) => (kind.width === 2 ? entry : [entry, undefined]) as Pair);
    const groups = this.grouped(pairs.filter(([key]) => kind.find!(ofKind(a), key) === ABSENT));
    return unfound.every((pair) => {
      const group = groups.get(this.digest(pair)) ?? [];
      const index = group.findLastIndex((other) => this.matches(pair, other, depth));
      return index >= 0 && group.splice(index, 1);
    });
  }

  private lookAlike(a: object, b: object, depth: number): boolean {
    if (!this.meter || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || familyOf(a)) return false;
    if (this.catalog.kindOf(a) || Symbol.iterator in a) return false;
    if (isValueObject(a)) return (this.meter.spend(this.meter.weightOf(a)), a.equals(b));
    // The platform's objects, such as a `URL`, have their state in no property. At best their text shows it.
    if (
      !/^\[object (Object|Error)\]$/.test(Object.prototype.toString.call(a)) &&
      ownKeys(a).every((key) => typeof key === 'symbol')
    )
      return a.toString !== Object.prototype.toString && String(a) === String(b);
    const fields = (value: object) => Object.fromEntries(ownKeys(value).map((key) => [key, Reflect.get(value, key)]));
    this.meter.copy(a, ownKeys(a).length);
    return this.same(fields(a), fields(b), depth - 1);
  }

  /** O(1). A number that values which are the same have in common, and that is seldom the same by chance. */
  sketch(value: unknown, levels = 3): number {
    if (typeof value === 'string') return hash(value.length > 256 ? value.slice(0, 256) + value.length : value);
    if (!isObject(value)) return typeof value === 'number' || typeof value === 'boolean' ? hash(value) : 0;
    const kind = levels > 0 ? this.catalog.kindOf(value) : undefined;
    if (!kind) return 1;
    let sum = hash(kind.name);
    // A large collection is sketched by its kind alone, so that its versions match each other before any other.
    const count = this.large.has(value) ? Infinity : kind.count(ofKind(value));
    if (count > MANY) this.large.add(value);
    if (count > (kind.structure || levels < 2 ? FEW : MANY)) return sum;
    for (const entry of kind.entries(ofKind(value))) {
      const [key, field] = kind.width === 2 ? (entry as Pair) : [entry];
      const part = mix(this.sketch(key, levels - 1), this.sketch(field, levels - 1));
      sum = kind.find ? (sum + part) | 0 : mix(sum, part);
    }
    return sum;
  }

  /** O(n) once. Like a sketch, but of all the contents, for finding a key by its looks among many. */
  digest(value: unknown, depth = 1): number {
    if (!isObject(value)) return typeof value === 'bigint' ? hash(BigInt.asIntN(64, value)) : this.sketch(value);
    let sum = this.digests.get(value);
    if (sum !== undefined) return sum;
    if (depth > MOST_DEPTH) tooDeep();
    const kind = this.catalog.kindOf(value);
    const count = kind?.count(ofKind(value)) ?? 0;
    // Setting it now ends a cycle.
    this.digests.set(value, (sum = count));
    const entries = kind ? (count > MOST_DIGESTED ? [] : kind.entries(ofKind(value))) : Object.entries(value);
    if (kind?.structure) this.meter?.spend(Math.min(count, MOST_DIGESTED) * LIGHT_STEP);
    for (const entry of entries) {
      const [key, field] = kind?.width === 1 ? [entry] : (entry as Pair);
      const part = mix(this.digest(key, depth + 1), this.digest(field, depth + 1));
      sum = !kind || kind.find ? (sum + part) | 0 : mix(sum, part);
    }
    this.digests.set(value, sum);
    return sum;
  }

  /** Whether a candidate with the same digest is the same. A miss is remembered, and so costs memory as well as time. */
  matches(wanted: unknown, candidate: unknown, depth = 1): boolean {
    const same = this.same(wanted, candidate, depth);
    if (!same) this.meter?.spend(MISS);
    return same;
  }

  grouped<A>(values: Iterable<A>): Map<number, A[]> {
    const groups = new Map<number, A[]>();
    for (const value of values) {
      const digest = this.digest(value);
      if (!groups.get(digest)?.push(value)) groups.set(digest, [value]);
    }
    return groups;
  }
}
