/** Sees how an answer works, and not only what it gives: which nodes it reads or changes, and which methods it calls. */
import * as library from 'perennial-collections';

const { List } = library;

/** The name under which `for…of` and spreading are recorded. */
export const ITERATOR = 'the iterator';

const isPlain = (value) => Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;

/** The plain objects, arrays and list cells that can be reached from some values. */
function nodesOf(values) {
  const nodes = new Set();
  for (const waiting = [...values]; waiting.length > 0;) {
    const value = waiting.pop();
    if (typeof value !== 'object' || value === null || nodes.has(value)) continue;
    if (value instanceof List && value.nonEmpty) waiting.push(value.tail);
    else if (isPlain(value)) waiting.push(...Object.values(value));
    else continue;
    nodes.add(value);
  }
  return nodes;
}

/**
 * Calls `action` while every field of those nodes is an accessor, and then puts the nodes back as they were. It fills
 * in `seen.read`, a map from each node that was read to the keys of those fields, and `seen.changed`, which says whether
 * any was assigned to.
 */
export function watchNodes(values, seen, action) {
  const originals = new Map(Array.from(nodesOf(values), (node) => [node, Object.getOwnPropertyDescriptors(node)]));
  Object.assign(seen, { read: new Map(), changed: false });
  for (const [node, fields] of originals) {
    for (const key of Reflect.ownKeys(fields).filter((each) => fields[each].configurable && 'value' in fields[each])) {
      let { value } = fields[key];
      Object.defineProperty(node, key, {
        get: () => (seen.read.set(node, (seen.read.get(node) ?? new Set()).add(key)), value),
        set(next) {
          seen.changed = true;
          value = next;
        },
      });
    }
  }
  try {
    return action();
  } finally {
    for (const [node, fields] of originals) {
      if (Reflect.ownKeys(node).length !== Reflect.ownKeys(fields).length) seen.changed = true;
      // Through `Reflect`, as an answer may have frozen the node.
      for (const key of Reflect.ownKeys(fields)) Reflect.defineProperty(node, key, fields[key]);
    }
  }
}

/** Each kind of collection, which holds its factories, and all the prototypes that hold its methods. */
function holdersOfMethods() {
  const holders = new Set();
  for (const kind of Object.values(library).filter((each) => each.prototype?.[Symbol.iterator])) {
    holders.add(kind);
    for (let at = kind.prototype; at !== Object.prototype; at = Object.getPrototypeOf(at)) holders.add(at);
  }
  return holders;
}

/**
 * Calls `action`, and adds `{name, receiver, running}` to `calls` for each method or factory of a collection that it
 * calls, also from a callback. What the library calls for itself is left out.
 */
export function watchCalls(calls, action) {
  let inLibrary = false;
  function within(isLibrary, f, receiver, args) {
    const before = inLibrary;
    inLibrary = isLibrary;
    try {
      return Reflect.apply(f, receiver, args);
    } finally {
      inLibrary = before;
    }
  }
  const asCallback = (value) =>
    typeof value === 'function' ? new Proxy(value, { apply: (...call) => within(false, ...call) }) : value;

  const spyOn = (name, method) =>
    function (...args) {
      if (inLibrary) return Reflect.apply(method, this, args);
      const call = { name, receiver: this, running: true };
      calls.push(call);
      try {
        return within(true, method, this, args.map(asCallback));
      } finally {
        call.running = false;
      }
    };

  const methods = [...holdersOfMethods()].flatMap((holder) =>
    [...Object.getOwnPropertyNames(holder), Symbol.iterator].flatMap((name) => {
      const { value, writable } = Object.getOwnPropertyDescriptor(holder, name) ?? {};
      return writable && typeof value === 'function' && name !== 'constructor' ? [[holder, name, value]] : [];
    }),
  );
  for (const [holder, name, method] of methods)
    holder[name] = spyOn(name === Symbol.iterator ? ITERATOR : name, method);
  try {
    return action();
  } finally {
    for (const [holder, name, method] of methods) holder[name] = method;
  }
}
