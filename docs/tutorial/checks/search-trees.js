/** The checks of lesson 9. They judge a tree by its rules, so any right shape passes. */
import { equals } from 'perennial-collections';
import { show } from '../../../src/values/show.js';

const node = (left, key, right) => ({ left, key, right });

/** A balanced tree of ascending keys. */
function treeOf(keys) {
  const middle = keys.length >> 1;
  return keys.length ? node(treeOf(keys.slice(0, middle)), keys[middle], treeOf(keys.slice(middle + 1))) : null;
}

const tens = (size) => Array.from({ length: size }, (_, i) => 10 * i + 10);

/** The nodes that a search for a key meets. */
const pathTo = (tree, key) =>
  tree ? [tree, ...(key === tree.key ? [] : pathTo(key < tree.key ? tree.left : tree.right, key))] : [];

/** The keys from left to right. It ends the attempt if a node is malformed. */
function keysOf(run, tree) {
  if (tree === null) return [];
  if (typeof tree?.key !== 'number') run.fail(`has ${show(tree)} where a node or null belongs`);
  return [...keysOf(run, tree.left), tree.key, ...keysOf(run, tree.right)];
}

function holds(run, expected) {
  const keys = keysOf(run, run.result);
  if (!equals(keys, expected))
    run.fail(`has the keys ${show(keys)} from left to right, and should have ${show(expected)}`);
  return run;
}

const withKey = (keys, key) => [...new Set([...keys, key])].sort((a, b) => a - b);

/** Calls `check(tree, key, keys)` for keys in and between those of several trees, the first of them small. */
function eachCase(first, check) {
  check(treeOf(tens(7)), first, tens(7));
  for (const keys of [[], tens(1), tens(2), tens(6), tens(31), [-20, -10, 0]]) {
    for (const key of [-25, 0, ...keys, ...keys.map((each) => each + 5)]) check(treeOf(keys), key, keys);
  }
}

export function treeHas(attempt) {
  eachCase(50, (tree, key, keys) =>
    attempt({ tree, key }).gives(keys.includes(key)).readsAtMost(pathTo(tree, key).length),
  );
}

export function treeInsert(attempt) {
  eachCase(55, (tree, key, keys) => {
    const { length } = pathTo(tree, key);
    const run = holds(attempt({ tree, key }), withKey(keys, key));
    if (keys.includes(key)) run.givesBack('tree');
    run.makesAtMost(length + 1).readsAtMost(length);
  });
}

export function treeRemove(attempt) {
  eachCase(40, (tree, key, keys) => {
    const others = keys.filter((each) => each !== key);
    const run = holds(attempt({ tree, key }), others);
    if (!keys.includes(key)) run.givesBack('tree');
    // Either neighbour may take the place of the key.
    const longest = Math.max(pathTo(tree, key - 1).length, pathTo(tree, key + 1).length);
    run.makesAtMost(longest).readsAtMost(longest + 2);
  });
}

const red = (left, key, right) => ({ red: true, left, key, right });
const black = (left, key, right) => ({ red: false, left, key, right });

export function balance(attempt) {
  for (const [a, b, c, d] of [[10, 30, 50, 70].map((key) => black(null, key, null)), [null, null, null, null]]) {
    const [x, y, z] = [20, 40, 60];
    const broken = [
      black(red(red(a, x, b), y, c), z, d),
      black(red(a, x, red(b, y, c)), z, d),
      black(a, x, red(red(b, y, c), z, d)),
      black(a, x, red(b, y, red(c, z, d))),
    ];
    for (const tree of broken) {
      const { result } = holds(attempt({ tree }), keysOf(undefined, tree)).makesAtMost(3);
      const expected = red(black(a, x, b), y, black(c, z, d));
      if (!equals(result, expected)) attempt.latest.fail('should give a red 40 over a black 20 and 60', { expected });
    }
    const sound = [black(red(a, x, b), y, red(c, z, d)), black(a, x, b), black(black(red(a, x, b), y, c), z, d)];
    for (const tree of [...sound, ...broken.map((each) => ({ ...each, red: true }))])
      attempt({ tree }).givesBack('tree');
  }
}

/** The black nodes on each path down. It ends the attempt if a rule is broken. */
function blackHeight(run, tree) {
  if (tree === null) return 0;
  if (tree.red && (tree.left?.red || tree.right?.red)) run.fail(`left the red node ${tree.key} with a red child`);
  const [left, right] = [blackHeight(run, tree.left), blackHeight(run, tree.right)];
  if (left !== right)
    run.fail(`gave paths below ${tree.key} with ${left} black nodes on the left, and ${right} on the right`);
  return left + (tree.red ? 0 : 1);
}

export function redBlackInsert(attempt) {
  function insert(tree, key) {
    const { length } = pathTo(tree, key);
    const run = attempt({ tree, key });
    holds(run, withKey(keysOf(run, tree), key));
    blackHeight(run, run.result);
    if (run.result.red) run.fail('left the root red');
    // A repair looks at the colours beside the path.
    return run.makesAtMost(length + 1).readsAtMost(4 * length).result;
  }
  insert(black(black(null, 1, null), 2, black(null, 3, red(null, 4, null))), 5);
  const ascending = Array.from({ length: 60 }, (_, i) => i);
  for (const keys of [ascending, ascending.toReversed(), ascending.map((i) => (i * 37) % 47)])
    keys.reduce(insert, null);
}
