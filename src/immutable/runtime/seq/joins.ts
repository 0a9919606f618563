/** Sources that read several collections. None of them recurses, so no depth of nesting overflows the stack. */
import type { Collection } from '../collection/collection.js';
import { type Pull, fill, pullFrom } from '../collection/protocol.js';
import { kinds } from '../kinds.js';
import { isCollection, isOrdered, propertiesOf } from '../values/brands.js';
import { asNumber } from '../values/indexes.js';
import { cacheOf } from './reading.js';
import { SOURCE, Source } from './source.js';

abstract class Join extends Source {
  override get reversible(): boolean {
    return false;
  }
}

export class Concatenated extends Join {
  private readonly inOrder: boolean;

  constructor(private readonly parts: readonly Collection[]) {
    super();
    this.inOrder = isOrdered(parts[0]);
    const size = parts.reduce((sum, part) => sum + part.size!, 0);
    this.size = Number.isNaN(size) ? undefined : size;
  }

  override get ordered(): boolean {
    return this.inOrder;
  }

  pull(): Pull {
    const waiting = [...this.parts].reverse();
    let next: Pull = () => false;
    return (slot) => {
      while (!next(slot)) {
        let part = waiting.pop();
        if (!part) return false;
        // A part that is itself a concatenation is opened here, and not asked to run.
        for (let source; (source = part[SOURCE]) instanceof Concatenated && !cacheOf(source); part = source.parts[0]!) {
          for (let i = source.parts.length - 1; i > 0; i--) waiting.push(source.parts[i]!);
        }
        next = pullFrom(part);
      }
      return true;
    };
  }
}

export class Flattened extends Join {
  constructor(
    private readonly inner: Collection,
    private readonly depth: number,
  ) {
    super();
  }

  pull(): Pull {
    const open = [pullFrom(this.inner)];
    return (slot) => {
      while (open.length > 0) {
        if (!open[open.length - 1]!(slot)) open.pop();
        else if (open.length - 1 < this.depth && isCollection(slot.value)) open.push(pullFrom(slot.value));
        else return true;
      }
      return false;
    };
  }
}

export type Zipper = (...values: unknown[]) => unknown;

export class Zipped extends Join {
  private readonly parts: readonly Collection[];

  constructor(
    parts: readonly unknown[],
    private readonly zipper: Zipper,
    /** Whether to go on to the end of the longest part, and not stop with the shortest. */
    private readonly longest: boolean,
  ) {
    super();
    this.parts = parts.map((part) => kinds.collection(part));
    // As in Immutable.js, an array does not tell its size here.
    const size = (longest ? Math.max : Math.min)(...parts.map((part) => asNumber(propertiesOf(part).size)));
    this.size = Number.isNaN(size) ? undefined : size;
  }

  pull(): Pull {
    const { parts, zipper, longest } = this;
    const iterators = parts.map((part) => part[Symbol.iterator]());
    return (slot) => {
      const steps = iterators.map((iterator) => iterator.next());
      if (longest ? steps.every((step) => step.done) : steps.some((step) => step.done)) return false;
      return fill(slot, undefined, zipper(...steps.map((step) => step.value)));
    };
  }
}
