/** Sources and keys that count what is done to them. */
import { hash } from 'perennial-collections';

/** An iterable of 0, 1, 2… that counts how often it is opened, pulled and closed. It refuses to be read for ever. */
export function probe(size = Infinity) {
  const source = {
    opened: 0,
    pulled: 0,
    closed: 0,
    [Symbol.iterator]() {
      let next = 0;
      source.opened++;
      return {
        next() {
          if (next > 10_000) throw new Error('The probe was read without end');
          if (next >= size) return { done: true, value: undefined };
          source.pulled++;
          return { done: false, value: next++ };
        },
        return() {
          source.closed++;
          return { done: true, value: undefined };
        },
      };
    },
  };
  return source;
}

/** A function that counts its calls in `calls`. */
export function counted(f) {
  const wrapper = (...args) => (wrapper.calls++, f(...args));
  wrapper.calls = 0;
  return wrapper;
}

export class Planned extends Error {}

/** A function that throws on its nth call, and on no other. */
export function failingOnce(f, nth) {
  let calls = 0;
  return (...args) => {
    if (++calls === nth) throw new Planned();
    return f(...args);
  };
}

/** A value object whose `hashCode` and `equals` first call a hook. */
export class Key {
  constructor(id, hook = () => {}) {
    this.id = id;
    this.hook = hook;
  }

  equals(other) {
    this.hook();
    return other instanceof Key && other.id === this.id;
  }

  hashCode() {
    this.hook();
    return hash(this.id);
  }
}

/** What a function throws, or `undefined`. */
export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}
