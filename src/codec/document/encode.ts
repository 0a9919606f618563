/** Writes a value as a table of nodes, each after all that it holds. The stack is explicit, so no depth overflows it. */
import { mix } from '../../values/hash.js';
import type { Catalog } from '../catalog.js';
import { Aside, fault, located, pathText } from '../faults.js';
import { type Kind, ofKind } from '../kinds/kind.js';
import { Meter, bulkOf, limitOf } from '../limits.js';
import { MOST_HASHED, keyFor } from '../matching.js';
import type { CodecOptions, Encoded } from '../types.js';
import { FORMAT, HOLE, type Plan, Run, SELF, VERSION, digitsOf } from './format.js';
import { Entry, Ledger } from './ledger.js';
import { Sharing } from './sharing.js';
import { Types } from './types.js';

/** A value whose parts are being written. */
class Frame {
  /** Its type, and then a slot for each part before `next`. */
  readonly node: unknown[];
  next = 0;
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
    this.node = this.parts.toSpliced(0, 0, null);
  }

  /** The step from the value to the part that is next. */
  step(): unknown {
    const { kind, plan, parts, next } = this;
    if (plan.keys) return plan.keys[next];
    let position = 0;
    for (const part of parts.slice(0, next)) position += part instanceof Run ? (part.to - part.from) * kind.width : 1;
    if (kind.width === 2) return position % 2 ? parts[next - 1] : new Aside('a key');
    if (kind.name.endsWith('Set')) return new Aside('a member');
    return kind.structure || kind.takes === 'holes' ? position : new Aside('contents');
  }
}

/** O(1). A number from a long string's length and some of its characters. */
function glanceAt(text: string): number {
  const { length } = text;
  let sum = length;
  for (let i = 0; i < 32; i++)
    for (const at of [i, i * (length >>> 5), length - 1 - i]) sum = mix(sum, text.charCodeAt(at));
  return sum;
}

export class Encoder {
  private readonly types: Types;
  private readonly nodes: unknown[] = [];
  private readonly strings = new Map<unknown, Entry>();
  /** Hashing a very long string takes as long each time, and every version of a history may hold the same one. */
  private readonly glances = new Map<number, Entry>();
  private readonly sharing = new Sharing();
  private readonly frames: Frame[] = [];
  private readonly open = new Set<object>();
  private readonly ledger: Ledger;
  private readonly meter: Meter;

  constructor(
    private readonly catalog: Catalog,
    options: CodecOptions,
  ) {
    this.types = new Types(catalog);
    this.ledger = new Ledger('encode', options);
    this.meter = new Meter(limitOf('encode', options, 'maxWork'), (key, by) => this.ledger.weigh(key, by));
  }

  document(value: unknown): Encoded {
    const { frames, nodes } = this;
    try {
      let root = this.slot(value, new Entry());
      while (frames.length > 0) {
        const frame = frames[frames.length - 1]!;
        const { node, parts, entry } = frame;
        let slot: unknown = null;
        while (frame.next < parts.length && (slot = this.slot(parts[frame.next], entry)) !== undefined)
          node[++frame.next] = slot;
        if (slot === undefined) continue;
        const done = this.finish();
        const parent = frames[frames.length - 1];
        if (!done) continue;
        if (parent) parent.node[++parent.next] = [done.index];
        else root = [done.index];
        parent?.entry.add(done);
      }
      return { format: FORMAT, version: VERSION, types: this.types.table, nodes, root };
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
    const glance = text.length > MOST_HASHED ? glanceAt(text) : undefined;
    let entry = glance === undefined ? undefined : this.glances.get(glance);
    if (entry?.value === text) return entry;
    const key = keyFor(text);
    entry = this.strings.get(key);
    if (entry?.value !== text) {
      this.strings.set(key, (entry = this.ledger.addString(text)));
      this.nodes.push(text);
      this.meter.earnBulk(bulkOf(text));
    }
    if (glance !== undefined) this.glances.set(glance, entry);
    return entry;
  }

  private start(value: object): undefined {
    if (this.open.has(value)) fault('the data is cyclic: this value holds itself');
    const kind = this.catalog.kindOf(value) ?? fault(this.catalog.whyNot(value));
    this.ledger.checkDepth(this.frames.length + 1);
    const frame = new Frame(value, kind, kind.write(ofKind(value), this.sharing));
    if (kind.extra?.(ofKind(value)) !== undefined)
      fault('a map with a default holds a function: encode it without, and call withDefault after decoding');
    const type = this.types.of(kind, frame.plan);
    frame.node[0] = type.index;
    frame.entry.addFlat(type.keysSize);
    if (kind.takes === 'raw') {
      for (const part of frame.parts) frame.entry.addFlat(1 + bulkOf(part));
      frame.next = frame.parts.length;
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
    const done = this.ledger.add(entry, kind, value, derived);
    if (plan.source) plan.source.index = done.index;
    this.nodes.push(node);
    this.meter.earn(node.length);
    if (!plan.keys) kind.foresee?.(plan, this.meter);
    return done;
  }
}
