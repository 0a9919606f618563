/**
 * Reads a document, which it does not trust. A node can refer only to those before it, so one pass builds them all, with
 * no recursion and no cycle. Every tree is made by the core's own operations, from entries that have been checked.
 */
import type { Catalog } from '../catalog.js';
import { checkWhole, expected, fault, located, show } from '../faults.js';
import { type Kind, type Reading, ofKind } from '../kinds/kind.js';
import { Meter, bulkOf, limitOf } from '../limits.js';
import type { CodecOptions } from '../types.js';
import { type Body, type Edit, FORMAT, HOLE, NAMED, Run, SELF, type Type, VERSION, bigintOf } from './format.js';
import { Entry, Ledger, sizeOfKeys } from './ledger.js';

interface Reader {
  readonly kind: Kind;
  readonly keys: readonly string[] | undefined;
  /** What the keys add to the size of each node. */
  readonly keysSize: number;
  readonly read: (body: Body) => unknown;
}

// A class, and not a literal, for the reason given at `Branch`: a tenured outline would keep all that is decoded alive.
class Outline {
  readonly kind: Kind;

  constructor(
    readonly reader: Reader,
    /** The entries that the node itself brings, if it has no runs. */
    readonly size: number,
    readonly edit?: Edit,
  ) {
    this.kind = reader.kind;
  }
}

type Properties = Record<string, unknown>;

const isRecord = (value: unknown): value is Properties =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A property that this version does not know may change the meaning, so it is never passed over. */
function checkRecord(what: string, value: unknown, known: string[]): Properties {
  if (!isRecord(value)) return expected(what, value);
  for (const name of Object.keys(value)) if (!known.includes(name)) fault(`${what} has no property ${show(name)}`);
  return value;
}

/** An array that is longer than this, or that holds a long string, may occur only once. */
const SHORT = 8;

export class Decoder implements Reading {
  readonly meter: Meter;
  readonly outlines: (Outline | undefined)[] = [];
  private readonly ledger: Ledger;
  private readonly arrays = new Set<unknown>();
  private readonly reusable = new Set<unknown>();
  // Where it is reading, for an error.
  private table = '';
  private row = -1;
  private column = -1;

  constructor(
    private readonly catalog: Catalog,
    options: CodecOptions,
  ) {
    this.ledger = new Ledger('decode', options);
    this.meter = new Meter(limitOf('decode', options, 'maxWork'), (key, by) => this.ledger.weigh(key, by));
  }

  value(data: unknown): unknown {
    try {
      if (!isRecord(data) || data.format !== FORMAT)
        expected(typeof data === 'string' ? 'a document, not its text (use JSON.parse)' : 'what encode gives', data);
      const { version, types, nodes, root } = data as Properties;
      this.table = 'version';
      if (checkWhole('a version', version, 1, Number.MAX_SAFE_INTEGER) > VERSION)
        throw new RangeError(
          `the document has version ${version}, newer than ${VERSION}: upgrade this package to read it`,
        );
      this.table = '';
      checkRecord('a document', data, ['format', 'version', 'types', 'nodes', 'root']);
      const readers: Reader[] = [];
      this.eachRow('types', types, (type) => readers.push(this.readerOf(type)));
      this.eachRow('nodes', nodes, (node) => this.outlines.push(this.outlineOf(node, readers)));
      for (const outline of this.outlines) this.build((nodes as unknown[])[++this.row], outline);
      [this.table, this.row] = ['root', -1];
      return this.slot(root, new Entry());
    } catch (error) {
      throw located('decode', this.place(), error);
    }
  }

  earlier<V>(index: number, wanted: (kind: Kind) => boolean): { kind: Kind; value: V } {
    const { kind, value } = this.entryAt(index);
    if (kind && wanted(kind)) return { kind, value: value as V };
    return fault(`it cannot share with node ${index}, which is of another kind or rule`);
  }

  private place(): string {
    const { table, row, column } = this;
    const kind = table === 'nodes' ? this.outlines[row]?.kind.name : undefined;
    const indexes = [row, column].filter((index) => index >= 0).map((index) => `[${index}]`);
    return `${table || 'the top'}${indexes.join('')}${kind ? ` (${kind})` : ''}`;
  }

  private eachRow(table: string, rows: unknown, visit: (row: unknown) => unknown): void {
    this.table = table;
    const checked = this.checkArray('an array', rows);
    for (this.row = 0; this.row < checked.length; this.row++) visit(checked[this.row]);
    this.row = -1;
  }

  /** `structuredClone` keeps an array that occurs twice as one, so a short message could hold a long one many times. */
  private checkOnce(array: unknown[]): void {
    if (this.arrays.has(array)) fault('this array is in the document twice');
    this.arrays.add(array);
  }

  private checkArray(what: string, value: unknown): unknown[] {
    if (!Array.isArray(value)) return expected(what, value);
    if (value.length > SHORT || value.some(bulkOf)) {
      this.checkOnce(value);
      // Its length pays for work, so it must not be a sparse array's.
      for (let i = 0; i < value.length; i++) if (value[i] === undefined) fault(`item ${i} is missing`);
    }
    this.meter.earn(value.length);
    return value;
  }

  private checkNames(names: unknown): string[] | undefined {
    if (names === undefined) return undefined;
    const distinct = new Set<string>();
    for (const name of this.checkArray('an array of keys', names)) {
      if (typeof name !== 'string' || distinct.has(name)) return expected('a string that is not yet a key', name);
      distinct.add(name);
      this.meter.earnBulk(bulkOf(name));
    }
    return [...distinct];
  }

  private readerOf(given: unknown): Reader {
    const properties = checkRecord('a type', given, ['kind', 'class', 'rule', 'keys', 'hidden']);
    for (const name of ['kind', 'class', 'rule'])
      if (typeof properties[name] !== 'string' && (name === 'kind' || properties[name] !== undefined))
        expected(`a string as the ${name}`, properties[name]);
    const keys = this.checkNames(properties.keys);
    const type = { ...properties, keys, hidden: this.checkNames(properties.hidden) } as Type;
    const kind = this.catalog.kindFor(type);
    if (keys && kind.width === 1) fault(`a ${kind.name} has no keys`);
    return { kind, keys, keysSize: sizeOfKeys(keys), read: kind.reader(type, this) };
  }

  private outlineOf(given: unknown, readers: Reader[]): Outline | undefined {
    if (typeof given === 'string') return void this.meter.earnBulk(bulkOf(given));
    const node = this.checkArray('a node', given);
    const reader = readers[checkWhole('the index of a type', node[0], 0, readers.length - 1)]!;
    const { kind, keys } = reader;
    if (keys) {
      if (node.length - 1 !== keys.length) expected(`${keys.length} values, one for each key`, node.length - 1);
      return new Outline(reader, keys.length);
    }
    const edit = kind.takes === 'edit' && isRecord(node[1]) ? this.editOf(node[1]) : undefined;
    const size = (node.length - (edit ? 2 : 1)) / kind.width;
    if (size % 1 && kind.takes !== 'runs') fault('the last key has no value');
    return new Outline(reader, size, edit);
  }

  private editOf(given: unknown): Edit {
    const { base, remove, at } = checkRecord('an edit', given, ['base', 'remove', 'at']);
    return {
      base: checkWhole('an earlier node as the base', base, 0, this.row - 1),
      remove: this.checkArray('an array of what to remove', remove),
      at: at === undefined ? at : this.checkArray('an array of positions', at),
    };
  }

  private build(given: unknown, outline: Outline | undefined): void {
    if (!outline) return void this.ledger.addString(given as string);
    const node = given as unknown[];
    const { kind, keys, keysSize, read } = outline.reader;
    const takes = keys ? undefined : kind.takes;
    const entry = new Entry();
    entry.addFlat(keysSize);
    let { edit } = outline;
    let derived = edit !== undefined;
    this.column = 1;
    if (edit) edit = { ...edit, remove: Array.from(edit.remove, (slot) => this.slot(slot, entry)) };
    const first = edit ? 2 : 1;
    const parts = node.slice(first);
    for (let i = 0; i < parts.length; i++) {
      const slot = parts[i];
      this.column = first + i;
      if (takes === undefined || !Array.isArray(slot)) parts[i] = this.slot(slot, entry);
      else if (takes === 'raw') expected('a number or a string', slot);
      else if (takes === 'holes' && slot.length === 1 && slot[0] === 'hole') parts[i] = (entry.addFlat(1), HOLE);
      else if (takes === 'runs' && slot.length === 3) [parts[i], derived] = [this.runOf(slot), true];
      else parts[i] = this.slot(slot, entry);
    }
    this.column = -1;
    const value = read({ index: this.row, parts, edit });
    this.ledger.add(entry, kind, this.distinct(kind, value), derived);
  }

  /** Empty collections and the tails of a stack are reused, but two nodes must stay two keys where identity decides. */
  private distinct(kind: Kind, value: unknown): unknown {
    if (!kind.twin || (kind.count(ofKind(value)) > 0 && kind.name !== 'immutable.Stack')) return value;
    if (this.reusable.has(value)) return kind.twin(ofKind(value));
    this.reusable.add(value);
    return value;
  }

  private runOf([node, from, to]: unknown[]): Run {
    const start = checkWhole('the start of a run', from, 0, 2 ** 31 - 2);
    const source = node === 'self' ? SELF : this.entryAt(node).index;
    return new Run(source, start, checkWhole('the end of a run', to, start + 1, 2 ** 31 - 1));
  }

  private entryAt(index: unknown): Entry {
    const { entries } = this.ledger;
    return entries[checkWhole('an earlier node', index, 0, entries.length - 1)]!;
  }

  private slot(slot: unknown, total: Entry): unknown {
    if (!Array.isArray(slot)) {
      if (typeof slot === 'string') return this.primitive(slot, total);
      total.addFlat(1);
      return Number.isFinite(slot) || typeof slot === 'boolean' || slot === null ? slot : expected('a value', slot);
    }
    if (slot.length === 1 && typeof slot[0] === 'number') {
      const entry = this.entryAt(slot[0]);
      total.add(entry);
      return entry.value;
    }
    if (slot.length === 1 && NAMED.has(slot[0])) return this.primitive(NAMED.get(slot[0]), total);
    if (slot.length !== 2 || slot[0] !== 'bigint') return expected('a value', slot);
    if (slot[1]?.length > SHORT) this.checkOnce(slot);
    return this.primitive(bigintOf(slot[1]), total);
  }

  private primitive(value: unknown, total: Entry): unknown {
    const bulk = bulkOf(value);
    total.addFlat(1 + bulk);
    if (bulk) this.meter.earnBulk(bulk);
    return value;
  }
}
