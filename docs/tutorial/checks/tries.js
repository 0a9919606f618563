/** The checks of lessons 5 and 12. */
import { HashSet, equals } from 'perennial-collections';
import { sharing } from 'perennial-collections/inspect';
import { show } from '../../../src/values/show.js';

export function slotOf(attempt) {
  for (const positions of [[1, 2, 5], [], [0, 30, 31], [3, 9, 17, 18, 26], Array.from({ length: 32 }, (_, i) => i)]) {
    const bitmap = positions.reduce((bits, position) => bits | (1 << position), 0);
    for (const position of [5, 0, 1, 2, 6, 18, 30, 31]) {
      attempt({ bitmap, position })
        .draws({ node: HashSet.from(positions) })
        .gives(positions.filter((each) => each < position).length);
    }
  }
}

export function levelsToPart(attempt) {
  const pairs = [
    [69, 101],
    [1, 2],
    [0, -(2 ** 31)],
    [-1, 31],
    ...[4, 5, 9, 10, 24, 29, 30].map((bit) => [7, 7 + 2 ** bit]),
  ];
  for (const [a, b] of pairs) {
    // A small integer is its own hash, and a trie of two keys has one node at each level.
    const trie = HashSet.of(a, b);
    attempt({ a, b }, { traced: true })
      .draws({ trie })
      .callsOnly([], 'the exercise is to work it out without a trie')
      .gives(sharing(trie).total);
  }
}

const positionOf = (hash, shift) => (hash >>> shift) & 3;

/** The one trie that some `{hash, key, value}` entries have, but for the order within a chain. */
function trieOf(entries, shift = 0) {
  if (entries.every(({ hash }) => hash === entries[0].hash)) {
    return entries.reduceRight((next, entry) => ({ ...entry, next }), null);
  }
  const at = (position) => entries.filter(({ hash }) => positionOf(hash, shift) === position);
  return [0, 1, 2, 3].map((position) => trieOf(at(position), shift + 2));
}

/** The branches on the path of a hash, and the whole chain at its end. */
function pathLength(trie, hash, shift = 0) {
  if (trie === null) return 0;
  return 1 + pathLength(Array.isArray(trie) ? trie[positionOf(hash, shift)] : trie.next, hash, shift + 2);
}

/** The entries of a trie. It ends the attempt if a rule is broken. `path` has the positions that led here. */
function entriesOf(run, trie, path = []) {
  if (trie === null) return [];
  if (Array.isArray(trie)) {
    if (trie.length !== 4) run.fail(`made a branch of ${trie.length} positions, and each should have 4`);
    const entries = Array.from(trie, (child, position) => entriesOf(run, child, [...path, position])).flat();
    if (entries.length === 0) run.fail('left a branch with nothing in it');
    if (entries.every(({ hash }) => hash === entries[0].hash)) {
      run.fail(`left a branch over only the leaf of ${show(entries[0].key)}, which should take its place`);
    }
    return entries;
  }
  if (typeof trie?.key !== 'string') run.fail(`has ${show(trie)} where a leaf, a branch or null belongs`);
  const { hash, key, value, next } = trie;
  const level = path.findIndex((position, i) => position !== positionOf(hash, 2 * i));
  if (level >= 0) {
    run.fail(
      `put ${show(key)} under position ${path[level]} at shift ${2 * level}, but its hash leads to ${positionOf(hash, 2 * level)}`,
    );
  }
  if (next && next.hash !== hash)
    run.fail(`chained something with another hash to ${show(key)}, and should split the leaf`);
  return [{ hash, key, value }, ...entriesOf(run, next, path)];
}

function holds(run, expected, hash) {
  const texts = (entries) => entries.map(({ key, value }) => `${key}: ${value}`).sort();
  const [held, wanted] = [entriesOf(run, run.result), expected].map(texts);
  const right = trieOf(expected);
  if (!equals(held, wanted)) {
    const [missing, extra] = [wanted.find((each) => !held.includes(each)), held.find((each, i) => each !== wanted[i])];
    run.fail(missing ? `lacks the entry {${missing}}` : `has the entry {${extra}} too many`, { expected: right });
  }
  const longest = Math.max(pathLength(right, hash), pathLength(run.given.trie, hash));
  // A removal looks at what is left beside the path.
  run.makesAtMost(longest).readsAtMost(longest + 3);
}

const entry = (key, hash) => ({ hash, key, value: key.length });
const [ant, cat, hen] = [entry('ant', 0b00_00), entry('cat', 0b01_10), entry('hen', 0b11_10)];
const COLLIDING = [entry('bee', 0), entry('wasp', 0)];
const DEEP = [entry('mole', 0b01_10_01_10), entry('eagle', 2 ** 31), entry('swift', 2 ** 32 - 1)];
const MANY = Array.from({ length: 40 }, (_, i) => entry(`k${i}`, 7 * i + 1));
const EVERY = [hen, ant, cat, ...COLLIDING, ...DEEP, MANY[17]];

/** Calls `check(trie, entry, others, isThere)` for each entry, on several tries. */
function eachCase(first, check) {
  for (const entries of [
    first,
    [],
    [ant],
    [cat, hen],
    [ant, ...COLLIDING],
    [...COLLIDING, cat],
    [cat, DEEP[0]],
    [...EVERY.slice(0, -1), ...MANY],
  ]) {
    for (const one of EVERY) {
      const others = entries.filter(({ key }) => key !== one.key);
      check(trieOf(entries), one, others, others.length < entries.length);
    }
  }
}

export function trieGet(attempt) {
  eachCase([ant, cat, hen], (trie, { hash, key, value }, _, isThere) =>
    attempt({ trie, hash, key })
      .gives(isThere ? value : undefined)
      .readsAtMost(pathLength(trie, hash)),
  );
}

export function trieSet(attempt) {
  eachCase([ant, cat], (trie, { hash, key }, others) =>
    holds(attempt({ trie, hash, key, value: 0 }), [...others, { hash, key, value: 0 }], hash),
  );
}

export function trieRemove(attempt) {
  eachCase([ant, cat, hen], (trie, { hash, key }, others, isThere) => {
    const run = attempt({ trie, hash, key });
    holds(run, others, hash);
    if (!isThere) run.givesBack('trie');
  });
}
