/**
 * Random arguments for one package. Two instances with one seed make the same choices, so the same call can be made on
 * both packages, each with its own collections. Every callback writes what it was given to a trace.
 */
// No two keys here have one hash: the order of those that do is a known difference.
const WORDS = ['a', 'b', 'c', 'd', 'e', 'key', 'other', 'x1', 'x2', 'x3', 'long enough to be another case', '0', '1'];
const CONTEXT = { isContext: true };

export const KINDS = {
  List: (g) => g.I.List(g.values()),
  'List, grown at the front': (g) => g.I.List(g.values()).unshift(...g.values()),
  Stack: (g) => g.I.Stack(g.values()),
  Map: (g) => g.I.Map(g.entries()),
  OrderedMap: (g) => g.I.OrderedMap(g.entries()),
  Set: (g) => g.I.Set(g.keys()),
  OrderedSet: (g) => g.I.OrderedSet(g.keys()),
  'Seq.Indexed': (g) => g.I.Seq(g.values()),
  'Seq.Keyed': (g) => g.I.Seq(g.object()),
  'Seq.Set': (g) => g.I.Seq.Set([...new Set(g.many(() => g.int(40)))]),
  'Seq of an iterable': (g) => {
    const values = g.values();
    return g.I.Seq({ [Symbol.iterator]: () => values[Symbol.iterator]() });
  },
  Range: (g) => g.I.Range(g.int(10) - 3, g.int(20) - 5, g.pick([undefined, 1, 2, -3])),
  Repeat: (g) => g.I.Repeat(g.scalar(), g.int(6)),
  Record: (g) => g.Point(g.object()),
};

export class Arguments {
  trace = [];

  constructor(I, seed) {
    this.I = I;
    this.state = seed;
    this.Point = I.Record({ a: 1, b: 'b', c: null, key: I.List([1]) }, 'Point');
  }

  int(below) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % below;
  }

  pick = (choices) => choices[this.int(choices.length)];
  oneOf = (...makers) => this.pick(makers)();
  many = (make, most = this.pick([1, 3, 5, 5, 9, 14, 80])) => Array.from({ length: this.int(most + 1) }, make);
  few = (make) => this.many(make, 2);

  word = () => this.pick(WORDS);
  scalar = () =>
    this.oneOf(
      this.word,
      () => this.int(6),
      () => this.int(60) - 20,
      () => this.pick([null, undefined, true, false, 2.25]),
    );
  key = () => (this.int(12) ? this.scalar() : this.I.List([this.int(3)]));
  index = () => (this.int(10) ? this.int(16) - 6 : this.pick(['1', '-1', 'a', 40, -40, 100]));
  bound = () => (this.int(8) ? this.int(16) - 6 : this.pick([undefined, Infinity, -Infinity, 40, -40, -0]));
  count = () => this.pick([0, 1, 2, 3, 5, 40, -1, Infinity]);
  keys = () => this.many(this.key);
  values = () => this.many(this.value);
  entries = () => this.many(() => [this.key(), this.value()]);
  object = () => Object.fromEntries(this.many(() => [this.word(), this.value()], 12));
  path = () =>
    this.many(
      () =>
        this.oneOf(
          () => this.pick(['a', 'b', 'key']),
          () => this.int(3),
        ),
      3,
    );

  value = () => {
    if (this.int(6)) return this.scalar();
    const { List, Map, Set } = this.I;
    const items = () => this.few(this.value);
    const fields = () => ({ [this.pick(['a', 'b'])]: this.value() });
    return this.oneOf(
      () => List(items()),
      () => Map(fields()),
      () => Set(this.few(this.scalar)),
      items,
      fields,
    );
  };

  listLike = () => {
    const { List, Seq, Stack, OrderedSet } = this.I;
    return this.pick([(keys) => keys, List, Seq, Stack, OrderedSet])(this.keys());
  };

  setLike = () => (this.int(2) ? this.listLike() : this.I.Set(this.keys()));

  mapLike = () => {
    const { Map, OrderedMap, Seq } = this.I;
    return this.oneOf(this.object, this.entries, () => this.pick([Map, Map, OrderedMap, Seq.Keyed])(this.entries()));
  };

  /** A pure function of its first two arguments, which `answer` turns into a result. */
  callback(answer) {
    const salt = this.int(1000);
    const { I, trace } = this;
    return function (...args) {
      const shown = args.slice(0, 2).map((arg) => (I.isSeq(arg) ? 'Seq' : JSON.stringify(observe(I, arg))));
      const whole = I.isImmutable(args.at(-1)) && args.length > 2 ? kindOf(I, args.at(-1)).replace(/ordered /, '') : '';
      trace.push(`${salt}(${shown}) ${args.length} ${whole} ${this === CONTEXT}`);
      let digest = salt;
      for (const character of shown.join()) digest = (digest * 33 + character.charCodeAt(0)) % 10007;
      return answer(digest, ...args);
    };
  }

  withContext = (callback) => (this.int(3) ? [callback] : [callback, CONTEXT]);
  predicate = () => {
    const share = this.pick([0, 2, 5, 8, 10]);
    return this.withContext(this.callback((digest) => digest % 10 < share));
  };
  mapper = () => this.callback(this.int(5) ? (digest) => digest % 30 : (_, value) => value);
  comparator = () => {
    const sign = this.pick([1, -1]);
    const rank = (value) => JSON.stringify(observe(this.I, value)).length;
    return (a, b) => sign * (rank(a) - rank(b));
  };
}

export function kindOf(I, value) {
  if (I.isRecord(value)) return I.Record.getDescriptiveName(value);
  const kind = ['List', 'Stack', 'Map', 'Set', 'Seq'].find((name) => I[`is${name}`](value));
  const flavour = I.isKeyed(value) ? 'keyed' : I.isIndexed(value) ? 'indexed' : 'set';
  return `${I.isOrdered(value) ? 'ordered ' : ''}${flavour} ${kind}`;
}

/** Any value as plain data that names no package. */
export function observe(I, value) {
  if (I.isImmutable(value)) {
    const { size } = value;
    const entries = [];
    value.toSeq().forEach((item, key) => entries.push(observe(I, [key, item])));
    return { kind: kindOf(I, value), size, entries };
  }
  if (Array.isArray(value)) return Array.from(value, (item) => observe(I, item));
  if (typeof value?.next === 'function') return { iterator: observe(I, [...value]) };
  if (typeof value === 'object' && value !== null) return { object: observe(I, Object.entries(value)) };
  return typeof value === 'string' ? value : `<${String(value)}>`;
}
