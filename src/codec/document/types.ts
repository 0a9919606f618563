/** The table of types of a document that is being written. */
import type { Catalog } from '../catalog.js';
import type { Kind } from '../kinds/kind.js';
import type { Plan, Type } from './format.js';
import { sizeOfKeys } from './ledger.js';

interface Known {
  readonly index: number;
  readonly type: Type;
  readonly keysSize: number;
}

/** A trie, with one level for the kind and one for each key. */
interface Branch {
  known?: Known;
  next?: Map<unknown, Branch>;
  /** At the level of a kind, the type that it had last. */
  last?: Known;
}

function below(branch: Branch, key: unknown): Branch {
  let next = (branch.next ??= new Map()).get(key);
  if (!next) branch.next.set(key, (next = {}));
  return next;
}

function sameNames(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  if (!a || !b || a.length !== b.length) return a === b;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Comes before each list of names in the trie. */
const [KEYS, HIDDEN] = [0, 1];

export class Types {
  readonly table: Type[] = [];
  private readonly root: Branch = {};

  constructor(private readonly catalog: Catalog) {}

  of(kind: Kind, { keys, hidden }: Plan): Known {
    const ofKind = below(this.root, kind);
    const { last } = ofKind;
    // Records of one shape mostly come in long rows.
    if (last && sameNames(last.type.keys, keys) && sameNames(last.type.hidden, hidden)) return last;
    let branch = keys ? keys.reduce(below, below(ofKind, KEYS)) : ofKind;
    if (hidden) branch = hidden.reduce(below, below(branch, HIDDEN));
    if (!branch.known) {
      const type = { ...this.catalog.typeOf(kind), ...(keys && { keys: [...keys] }), ...(hidden && { hidden }) };
      branch.known = { index: this.table.push(type) - 1, type, keysSize: sizeOfKeys(keys) };
    }
    return (ofKind.last = branch.known);
  }
}
