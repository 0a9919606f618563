/** Writes a value as a table of nodes, each after all that it holds. The stack is explicit, so no depth overflows it. */
import type { Catalog } from '../catalog.js';
import { Aside, fault, located, pathText } from '../faults.js';
import { type Kind, ofKind } from '../kinds/kind.js';
import { Meter, bulkOf, limitOf } from '../limits.js';
import { keyFor } from '../matching.js';
import type { CodecOptions, Encoded } from '../types.js';
import { FORMAT, HOLE, type Plan, Run, SELF, type Type, VERSION, digitsOf } from './format.js';
import { Entry, Ledger } from './ledger.js';
import { Sharing } from './sharing.js';

/** A value whose parts are being written. */
class Frame {
  /** The node so far. Its first item, the type, is filled in last. */
  readonly node: unknown[] = [0];
  readonly entry = new Entry();
  readonly parts: unknown[];
  derived: boolean;

  constructor(
    readonly value: object,
    readonly kind: Kind,
    readonly plan: Plan,
  ) {
    this.parts = plan.edit ? plan.parts.concat(plan.edit.remove) : plan.parts;
    this.derived = plan.edit !== undefined;
  }

  /** The step from the value to the part that is next. */
  step(): unknown {
    const { kind, plan, parts } = this;
    const next = this.node.length - 1;
    if (plan.keys) return plan.keys[next];
    let position = 0;
    for (const part of parts.slice(0, next)) position += part instanceof Run ? (part.to - part.from) * kind.width : 1;
    if (kind.width === 2) return position % 2 ? parts[next - 1] : new Aside('a key');
    if (kind.name.endsWith('Set')) return new Aside('a member');
    return kind.structure || kind.takes === 'holes' ? position : new Aside('contents');
  }
}

/** The types of one kind, by their keys: a trie with one level for each key. */
interface Types {
  index?: number;
  next?: Map<unknown, Types>;
}

/** Stands between `keys` and `hidden` in that trie. */
const THEN_HIDDEN = 0;

export class Encoder {
  private readonly types: Type[] = [];
  private readonly nodes: unknown[] = [];
  private readonly typesByKind: Types = {};
  private readonly strings = new Map<unknown, Entry>();
  private readonly sharing = new Sharing();
  private readonly frames: Frame[] = [];
  private readonly open = new Set<object>();
  private readonly ledger: Ledger;
  private readonly meter: Meter;

  constructor(
    private readonly catalog: Catalog,
    options: CodecOptions,
  ) {
    this.ledger = new Ledger('encode', options);
    this.meter = new Meter(limitOf('encode', options, 'maxWork'), (key, by) => this.ledger.weigh(key, by));
  }

  document(value: unknown): Encoded {
    const { frames, types, nodes } = this;
    try {
      let root = this.slot(value, new Entry());
      while (frames.length > 0) {
        const { node, parts, entry } = frames[frames.length - 1]!;
        let slot: unknown = null;
        while (node.length <= parts.length && (slot = this.slot(parts[node.length - 1], entry)) !== undefined)
          node.push(slot);
        if (slot === undefined) continue;
        const done = this.finish();
        const parent = frames[frames.length - 1];
        if (!done) continue;
        if (!parent) root = [done.index];
        parent?.node.push([done.index]);
        parent?.entry.add(done);
      }
      return { format: FORMAT, version: VERSION, types, nodes, root };
    } catch (error) {
      throw located('encode', pathText(frames.map((frame) => frame.step())), error);
    }
  }

  /** What stands for a value in a node. For an object that is new, it starts a frame and gives nothing. */
  private slot(value: unknown, total: Entry): unknown {
    if (typeof value === 'object' && value !== null) {
      if (value instanceof Run) {
        this.frames[this.frames.length - 1]!.derived = true;
        return [value.node === SELF ? 'self' : value.node, value.from, value.to];
      }
      const entry = this.ledger.find(value);
      if (!entry) return this.start(value);
      total.add(entry);
      return [entry.index];
    }
    const bulk = bulkOf(value);
    total.addFlat(1 + bulk);
    if (typeof value === 'string') return bulk ? [this.longString(value).index] : value;
    if (typeof value === 'number')
      return Object.is(value, -0) ? ['-0'] : Number.isFinite(value) ? value : [String(value)];
    if (typeof value === 'boolean' || value === null) return value;
    if (typeof value === 'bigint') return ['bigint', digitsOf(value)];
    if (value === undefined) return ['undefined'];
    return value === HOLE ? ['hole'] : fault(`a ${typeof value} cannot be encoded`);
  }

  private longString(text: string): Entry {
    const key = keyFor(text);
    let entry = this.strings.get(key);
    if (entry?.value !== text) {
      this.strings.set(key, (entry = this.ledger.addString(text)));
      this.nodes.push(text);
      this.meter.earnBulk(bulkOf(text));
    }
    return entry;
  }

  private start(value: object): undefined {
    if (this.open.has(value)) fault('the data is cyclic: this value holds itself');
    const kind = this.catalog.kindOf(value) ?? fault(this.catalog.whyNot(value));
    this.ledger.checkDepth(this.frames.length + 1);
    const frame = new Frame(value, kind, kind.write(ofKind(value), this.sharing));
    if (kind.extra?.(ofKind(value)) !== undefined)
      fault('a map with a default holds a function: encode it without, and call withDefault after decoding');
    frame.node[0] = this.typeIndex(kind, frame.plan);
    if (kind.takes === 'raw') {
      for (const part of frame.parts) frame.entry.addFlat(1 + bulkOf(part));
      frame.node.push(...frame.parts);
    }
    this.open.add(value);
    this.frames.push(frame);
  }

  /** Adds the top frame to the document, unless it has to start again. */
  private finish(): Entry | undefined {
    const { value, kind, plan, node, entry, derived } = this.frames.pop()!;
    this.open.delete(value);
    if (plan.source?.overtaken) return this.start(value);
    if (plan.edit) {
      const remove = node.splice(1 + plan.parts.length);
      node.splice(1, 0, { ...plan.edit, remove });
    }
    for (const key of plan.keys ?? []) entry.addFlat(1 + bulkOf(key));
    const done = this.ledger.add(entry, kind, value, derived);
    if (plan.source) plan.source.index = done.index;
    this.nodes.push(node);
    this.meter.earn(node.length);
    // Reading hashes each key at least once.
    if (kind.takes === 'edit' && !plan.keys) {
      const weight = this.meter.weigherFor(ofKind(kind.rule));
      for (let i = 0; i < plan.parts.length; i += kind.width) this.meter.spend(weight(plan.parts[i]));
    }
    return done;
  }

  private typeIndex(kind: Kind, { keys, hidden }: Plan): number {
    let types = below(this.typesByKind, kind);
    if (keys) for (const key of keys) types = below(types, key);
    if (hidden) types = hidden.reduce(below, below(types, THEN_HIDDEN));
    return (types.index ??=
      this.types.push({ ...this.catalog.typeOf(kind), ...(keys && { keys: [...keys] }), ...(hidden && { hidden }) }) -
      1);
  }
}

function below(types: Types, key: unknown): Types {
  let next = (types.next ??= new Map()).get(key);
  if (!next) types.next.set(key, (next = {}));
  return next;
}
