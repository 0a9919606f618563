/** The collections of `perennial-collections/immutable`. Nothing of it is imported: they bring their own bridge. */
import { BRIDGE, type Bridge } from '../../core/bridge.js';
import { ABSENT } from '../../core/rules.js';
import { typed } from '../../values/kinds.js';
import type { Body, Plan, Type } from '../document/format.js';
import type { Sharing } from '../document/sharing.js';
import type { Meter } from '../limits.js';
import type { Width } from '../structures/layout.js';
import { HashedKind } from './hashed.js';
import { entriesOf, keyedDraft, planWhole } from './keyed.js';
import type { Access, Draft, Kind, Reading, Sized } from './kind.js';
import { ListKind } from './lists.js';
import { OrderedKind } from './ordered.js';
import { SequenceKind } from './sequences.js';

export const PREFIX = 'immutable.';

/** The part of their public API that is used here. */
export interface DropIn extends Sized {
  readonly [BRIDGE]: Bridge;
  get(key: unknown, notSet: unknown): unknown;
  keys(): Iterable<unknown>;
  set(key: unknown, value: unknown): DropIn;
  add(member: unknown): DropIn;
  remove(key: unknown): DropIn;
  push(value: unknown): DropIn;
  pop(): DropIn;
  asMutable(): { asImmutable(): DropIn };
}

const asDropIn = (value: unknown): DropIn => typed(value);

export const bridgeOf = (value: unknown): Bridge | undefined => (value as Partial<DropIn> | undefined)?.[BRIDGE];

/** The name of the collection's factory. A lazy sequence has none. */
export function factoryOf(collection: object): string | undefined {
  const has = (brand: string): unknown => typed<Record<string, unknown>>(collection)[`@@__IMMUTABLE_${brand}__@@`];
  const ordered = has('ORDERED') ? 'Ordered' : '';
  return has('LIST')
    ? 'List'
    : has('STACK')
      ? 'Stack'
      : has('MAP')
        ? `${ordered}Map`
        : has('SET')
          ? `${ordered}Set`
          : undefined;
}

/** A small map or set lists its entries as they came. Going through its own methods, and no trie, keeps that order. */
class SmallOrHashed extends HashedKind {
  constructor(
    access: Access<never, Bridge['keys']>,
    private readonly empty: DropIn,
  ) {
    super(access);
  }

  private isSmall(size: number): boolean {
    return size <= this.empty[BRIDGE].mostInRow;
  }

  private put(collection: DropIn, key: unknown, value: unknown): DropIn {
    return this.width === 2 ? collection.set(key, value) : collection.add(key);
  }

  override write(collection: Sized, sharing: Sharing): Plan {
    if (!this.isSmall(collection.size)) return super.write(collection, sharing);
    return planWhole(this.width === 2 ? [...collection].flat() : [...collection], this.width);
  }

  override reader(type: Type, reading: Reading): (body: Body) => unknown {
    const read = super.reader(type, reading);
    return (body) => {
      // Making the trie checks the keys, and pays for them.
      const hashed = read(body) as Sized;
      if (body.edit || !this.isSmall(hashed.size)) return hashed;
      const { keys, values } = entriesOf(body.parts, this.width, type.keys);
      return keys.reduce((result: DropIn, key, i) => this.put(result, key, values[i]), this.empty);
    };
  }

  override open(collection: Sized, meter: Meter): Draft {
    if (!this.isSmall(collection.size)) return super.open(collection, meter);
    // A copy, since a collection that is in a batch would change in place.
    let result = [...asDropIn(collection).keys()].reduce(
      (copy: DropIn, key) => this.put(copy, key, asDropIn(collection).get(key, undefined)),
      this.empty,
    );
    // Past a row, keys that collide must be paid for, so the trie's draft takes the same edits and is asked first.
    const metered = super.open(collection, meter);
    const { add, remove, held } = metered.keyed!;
    return keyedDraft(this, {
      get: (key) => (metered.get(key) === ABSENT ? ABSENT : result.get(key, undefined)),
      held,
      keys: () => result.keys(),
      add: (key, value) => (add(key, value, 0), void (result = this.put(result, key, value))),
      remove: (key) => (remove(key, undefined), void (result = result.remove(key))),
      close: () => result,
    });
  }
}

/** The kind of the collections that a factory makes, from any one of them. */
export function dropInKind(factory: string, sample: DropIn): Kind {
  const bridge = sample[BRIDGE];
  const empty = asDropIn(bridge.emptyLike(sample));
  const width: Width = factory.endsWith('Map') ? 2 : 1;
  const access = {
    name: PREFIX + factory,
    width,
    rule: undefined,
    tree: (collection: Sized): never => typed(bridge.treeOf(collection)),
    wrap: (tree: unknown): Sized => typed(bridge.over(empty, tree)),
    mark: bridge.markOf,
    twin: (collection: Sized): DropIn => asDropIn(collection).asMutable().asImmutable(),
  };
  if (factory === 'List') return new SequenceKind(access);
  if (factory === 'Stack') {
    // A copy, since a stack that is in a batch would change in place.
    const copy = (stack: Sized): DropIn => asDropIn(access.wrap(access.tree(stack)));
    return new ListKind({ ...access, empty, cons: (head, tail) => copy(tail).push(head), tail: (s) => copy(s).pop() });
  }
  const keyed = { ...access, rule: bridge.keys };
  return factory.startsWith('Ordered') ? new OrderedKind(keyed) : new SmallOrHashed(keyed, empty);
}
