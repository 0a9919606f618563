// Ten small whole programs. Each is written once, over a kit of structures (see `suites/programs.js`), makes its input,
// and gives the function that is timed.
import { seeded, upTo, words } from './data.js';

/** For each of 5,000 nodes, four `[neighbour, distance]` edges. */
function graph() {
  const below = seeded(5);
  return upTo(5000).map(() => upTo(4).map(() => [below(5000), 1 + below(100)]));
}

/** Draws from `items`, the early ones far more often than the late. */
function skewed(items, count) {
  const below = seeded(7);
  return upTo(count).map(() => items[below(1 + below(1 + below(items.length)))]);
}

const checksum = (sum, number) => (Math.imul(sum, 31) + number) | 0;

function graphSearch({ vector, set }) {
  const edges = graph();
  return () => {
    let sum = 0;
    let seen = set.add(set.empty, 0);
    for (let queue = vector.from([0]); vector.size(queue) > 0;) {
      const node = vector.head(queue);
      queue = vector.tail(queue);
      sum = checksum(sum, node);
      for (const [next] of edges[node]) {
        if (set.has(seen, next)) continue;
        seen = set.add(seen, next);
        queue = vector.append(queue, next);
      }
    }
    return sum;
  };
}

function shortestPaths({ map, sorted }) {
  const edges = graph();
  const rank = (distance, node) => distance * edges.length + node;
  return () => {
    let sum = 0;
    let best = map.set(map.empty, 0, 0);
    for (let open = sorted.set(sorted.empty, 0, 0), first; (first = sorted.first(open));) {
      const [key, node] = first;
      const distance = map.get(best, node);
      open = sorted.remove(open, key);
      sum = checksum(sum, distance);
      for (const [next, length] of edges[node]) {
        const known = map.get(best, next);
        if (known <= distance + length) continue;
        if (known !== undefined) open = sorted.remove(open, rank(known, next));
        best = map.set(best, next, distance + length);
        open = sorted.set(open, rank(distance + length, next), next);
      }
    }
    return sum;
  };
}

/** Keeps the 500 keys that were used last. */
function cache({ ordered }) {
  const requests = skewed(words(5000), 10_000);
  return () => {
    let hits = 0;
    let entries = ordered.empty;
    for (const key of requests) {
      if (ordered.get(entries, key) !== undefined) {
        hits++;
        entries = ordered.remove(entries, key);
      } else if (ordered.size(entries) === 500) entries = ordered.remove(entries, ordered.firstKey(entries));
      entries = ordered.add(entries, key, key.length);
    }
    return hits;
  };
}

/** A list of things to do, with every state kept for undo, and a count that is derived after each action. */
function reducer({ vector, list }) {
  const below = seeded(9);
  const actions = upTo(5000).map((id) => ({ id, type: below(20), at: below(1000) }));
  const isOpen = (todo) => !todo.done;
  const countOpen = (count, todo) => (todo.done ? count : count + 1);
  function reduce(todos, { id, type, at }) {
    const size = vector.size(todos);
    if (type < 7 || size === 0) return vector.append(todos, { id, done: false });
    if (type === 7) return vector.filter(todos, isOpen);
    if (type === 8) return vector.map(todos, (todo) => (todo.id % 3 ? todo : { id: todo.id, done: true }));
    const todo = vector.get(todos, at % size);
    return vector.update(todos, at % size, { id: todo.id, done: !todo.done });
  }
  return () => {
    let sum = 0;
    let states = list.prepend(list.empty, vector.from([]));
    for (const action of actions) {
      const undo = action.type === 19 && action.id > 100;
      states = undo ? list.tail(states) : list.prepend(states, reduce(list.head(states), action));
      sum = checksum(sum, vector.fold(list.head(states), 0, countOpen));
    }
    return sum;
  };
}

function queens({ list }) {
  const size = 8;
  const columns = list.from(upTo(size));
  function isSafe(column, placed) {
    let distance = 0;
    return list.forall(placed, (other) => Math.abs(other - column) !== ++distance && other !== column);
  }
  const extend = (placed) =>
    list.map(
      list.filter(columns, (column) => isSafe(column, placed)),
      (column) => list.prepend(placed, column),
    );
  const solutions = (rows) => (rows === 0 ? list.from([list.empty]) : list.flatMap(solutions(rows - 1), extend));
  return () => [...solutions(size)].map((placed) => [...placed].join(''));
}

/** Runs postfix code, with a vector for its stack. */
function stackMachine({ vector }) {
  const below = seeded(11);
  let depth = 0;
  const code = upTo(20_000).map(() => (depth < 2 || below(100) < 51 ? (depth++, below(100)) : (depth--, -1)));
  return () => {
    let stack = vector.from([]);
    for (const instruction of code) {
      if (instruction >= 0) stack = vector.append(stack, instruction);
      else {
        const rest = vector.init(stack);
        stack = vector.append(vector.init(rest), (vector.last(rest) * 3 + vector.last(stack)) & 0xffff);
      }
    }
    return vector.fold(stack, 0, checksum);
  };
}

function wordCount({ map }) {
  const text = skewed(words(5000), 20_000);
  return () => {
    let counts = map.empty;
    for (const word of text) counts = map.set(counts, word, (map.get(counts, word) ?? 0) + 1);
    return map.fold(counts, 0, (sum, count, word) => sum + count * count * word.length);
  };
}

/** Evaluates nested `let`s, each of which extends a small environment. */
function interpreter({ map }) {
  const below = seeded(13);
  const names = words(24);
  function expression(depth, bound) {
    if (depth === 0) return { name: bound[below(bound.length)] };
    const name = names[below(names.length)];
    return { name, value: expression(depth - 1, bound), body: expression(depth - 1, [...bound, name]) };
  }
  const evaluate = ({ name, value, body }, scope) =>
    value ? evaluate(body, map.set(scope, name, (evaluate(value, scope) * 7 + 1) & 0xffff)) + 1 : map.get(scope, name);
  const program = expression(13, ['input']);
  return () => evaluate(program, map.set(map.empty, 'input', 1));
}

/** Ten generations of Conway's game, on a set of the cells that are alive. */
function life({ map, set }) {
  const below = seeded(15);
  const start = upTo(500).map(() => (100 + below(40)) * 1000 + 100 + below(40));
  const around = [-1001, -1000, -999, -1, 1, 999, 1000, 1001];
  function tally(counts, cell) {
    for (const offset of around) counts = map.set(counts, cell + offset, (map.get(counts, cell + offset) ?? 0) + 1);
    return counts;
  }
  const step = (alive) =>
    map.fold(set.fold(alive, map.empty, tally), set.empty, (next, count, cell) =>
      count === 3 || (count === 2 && set.has(alive, cell)) ? set.add(next, cell) : next,
    );
  return () => {
    const first = start.reduce((cells, cell) => set.add(cells, cell), set.empty);
    return set.fold(upTo(10).reduce(step, first), 0, (sum, cell) => sum + cell);
  };
}

/** Cuts, pastes and retypes lines in a document of 2,000, and reads a screenful after each edit. */
function editor({ vector }) {
  const below = seeded(17);
  const original = vector.from(words(2000));
  const edits = upTo(300).map(() => [below(3), below(1900), below(1900), 1 + below(50)]);
  const { slice, concat, size } = vector;
  const addLength = (sum, line) => checksum(sum, line.length);
  return () => {
    let sum = 0;
    let lines = original;
    for (const [type, from, to, count] of edits) {
      if (type > 0) lines = vector.update(lines, from, `${vector.get(lines, from)}!`);
      else {
        const rest = concat(slice(lines, 0, from), slice(lines, from + count, size(lines)));
        lines = concat(concat(slice(rest, 0, to), slice(lines, from, from + count)), slice(rest, to, size(rest)));
      }
      sum = vector.fold(slice(lines, from, from + 40), sum, addLength);
    }
    return sum;
  };
}

/** Each program, with the structures that it needs. */
const programs = {
  'graph search': [graphSearch, 'vector', 'set'],
  'shortest paths': [shortestPaths, 'map', 'sorted'],
  cache: [cache, 'ordered'],
  reducer: [reducer, 'vector', 'list'],
  'N queens': [queens, 'list'],
  'stack machine': [stackMachine, 'vector'],
  'word count': [wordCount, 'map'],
  interpreter: [interpreter, 'map'],
  'game of life': [life, 'map', 'set'],
  editor: [editor, 'vector'],
};

/** The programs for which a kit has the structures. */
export const programCases = (kit) =>
  Object.fromEntries(
    Object.entries(programs)
      .filter(([, [, ...needs]]) => needs.every((structure) => structure in kit))
      .map(([name, [program]]) => [name, program(kit)]),
  );
