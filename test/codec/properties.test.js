import assert from 'node:assert/strict';
import { diff, inverted, patched } from 'perennial-collections/codec';
import { test } from 'vitest';
import { matching } from '../../src/codec/matching.js';
import { upTo } from '../support/kinds.js';
import { OPTIONS, picture, viaClone, viaText } from './support.js';
import { generator } from './values.js';

const SEEDS = Number(process.env.CODEC_SEEDS ?? 50);

function forSeeds(name, property) {
  test(name, () => {
    for (const seed of upTo(SEEDS)) {
      try {
        property(generator(seed), seed);
      } catch (error) {
        throw new Error(`Seed ${seed} fails: ${error.message.slice(0, 1500)}`, { cause: error });
      }
    }
  });
}

const assertAlike = (actual, wanted) => assert.equal(picture(actual), picture(wanted));

forSeeds('any value comes back from text and from a clone', ({ value }) => {
  const original = [value(), value()];
  assertAlike(viaText(original), original);
  assertAlike(viaClone(original), original);
});

forSeeds('versions come back in any order, and can be edited further', ({ history, shuffled, edited }, seed) => {
  const versions = history(10);
  const arranged = [versions, versions.toReversed(), shuffled(versions)][seed % 3];
  const copies = viaText(arranged);
  for (const copy of copies) picture(edited(edited(copy)));
  assertAlike(copies, arranged);
});

function checkPatch(before, after) {
  const [old, now] = [picture(before), picture(after)];
  const patch = diff(before, after, OPTIONS);
  assert.equal(patch.length === 0, old === now);
  assert.equal(picture(patched(before, patch, OPTIONS)), now);
  assert.equal(picture(patched(after, inverted(patch), OPTIONS)), old);
  // The other side has copies of the state and of the patch.
  const sent = viaText(patch);
  assert.equal(picture(patched(viaText(before), sent, OPTIONS)), now);
  assert.equal(picture(patched(viaText(after), inverted(sent), OPTIONS)), old);
  assert.equal(picture([before, after]), `Array(${old},${now})`);
}

forSeeds('a patch leads from one version to another, and back', ({ history, pick }) => {
  const versions = history(8);
  checkPatch(versions[0], versions.at(-1));
  checkPatch(pick(versions), pick(versions));
});

forSeeds('a patch is right between values that share nothing', ({ history, value }) => {
  const versions = history(4);
  checkPatch(versions[0], viaText(versions[3]));
  checkPatch(value(2), value(2));
});

forSeeds('patches can be joined', ({ history }) => {
  const versions = history(6);
  const joined = versions.slice(1).flatMap((version, i) => diff(versions[i], version));
  assertAlike(patched(versions[0], joined), versions[5]);
  assertAlike(patched(versions[5], inverted(joined)), versions[0]);
});

/** The length of a longest common subsequence, by the textbook's table. */
const commonLength = (a, b) =>
  a
    .reduce(
      (above, x) => b.reduce((row, y, j) => [...row, x === y ? above[j] + 1 : Math.max(above[j + 1], row[j])], [0]),
      Array(b.length + 1).fill(0),
    )
    .at(-1);

forSeeds('matching finds true matches in order, and for short arrays the most', ({ below }, seed) => {
  const most = seed % 2 ? 20 : 400;
  const [a, b] = upTo(2).map(() => upTo(below(most)).map(() => below(1 + (seed % 9))));
  let [endA, endB, total] = [0, 0, 0];
  for (const match of matching(a, b)) {
    assert.ok(match.a >= endA && match.b >= endB && match.size > 0);
    [endA, endB, total] = [match.a + match.size, match.b + match.size, total + match.size];
    assert.ok(endA <= a.length);
    assert.deepEqual(a.slice(match.a, endA), b.slice(match.b, endB));
  }
  if (most === 20) assert.equal(total, commonLength(a, b));
});
