/** Runs one random sequence of calls on both packages, and compares all that can be seen after each call. */
import * as Peer from 'immutable';
import * as Ours from '../../../src/immutable/runtime/exports.js';
import { Arguments, KINDS, observe } from './arguments.js';
import { CALLS } from './calls.js';

const STEPS = 6;

/**
 * The peer's lazy results of these methods are right only when pushed from the front, once: its concatenations number
 * each part from 0 when pulled, its flattenings miss keys, its zips pair the wrong values in reverse, and `mapEntries` counts on across traversals.
 * Such a result is compared that once, and then replaced by a copy. `faults.test.js` checks ours in the other ways.
 */
const RIGHT_ONCE = /^(concat|splice|zip.*|interleave|mapEntries|entrySeq|flat.*|chain)$/;

function copyOf(I, seq, entries) {
  if (I.isKeyed(seq)) return I.Seq.Keyed(entries);
  return (I.isIndexed(seq) ? I.Seq.Indexed : I.Seq.Set)(entries.map((entry) => entry[1]));
}

const brief = (I, value) =>
  typeof value === 'function'
    ? 'f'
    : I.isSeq(value)
      ? 'Seq'
      : I.isImmutable(value)
        ? String(value)
        : JSON.stringify(value);

/** Such hashes depend on what else each package has hashed, and so does the order of a large map with such keys. */
function hashedByIdentity(I, value) {
  if (!I.isImmutable(value)) return Object(value) === value;
  return value.toSeq().some((item, key) => hashedByIdentity(I, item) || hashedByIdentity(I, key));
}

function call(g, receiver, name) {
  const { I, trace } = g;
  // The peer never ends skipping an infinite count of a sequence of unknown size.
  const args = CALLS[name](g, receiver).map((arg) => (arg === Infinity && receiver.size === undefined ? 1000 : arg));
  const seen = {};
  let result;
  trace.length = 0;
  try {
    // The peer's hash is right only once the size is known.
    if (name === 'hashCode') receiver.count?.();
    result = receiver[name](...args);
    // It counts the gaps in an ordered map among the visits.
    if (name === 'forEach' && I === Peer && (I.isOrderedMap(receiver) || I.isOrderedSet(receiver)))
      result = trace.length;
    if (name === 'hashCode' && hashedByIdentity(I, receiver)) result = 0;
    if (
      (I.isMap(result) || I.isSet(result)) &&
      !I.isOrdered(result) &&
      result.size > 8 &&
      result.keySeq().some((key) => hashedByIdentity(I, key))
    ) {
      result = result.sortBy((value, key) => JSON.stringify(observe(I, [key, value])));
      trace.sort();
    }
    if (RIGHT_ONCE.test(name) && I.isSeq(result)) {
      const entries = [];
      result.forEach((value, key) => entries.push([key, value]));
      result = copyOf(I, result, entries);
    }
    seen.callbacks = trace.splice(0);
    seen.result = observe(I, result);
    seen.lazyCallbacks = trace.splice(0);
    if (I.isImmutable(result)) seen.pulled = observe(I, [...result.entries()]);
    // The peer makes a new stack in some cases where nothing changes.
    seen.same = result === receiver && !(I.isStack(result) && (result.size === 0 || name === 'slice'));
  } catch (error) {
    seen.error = `${error.name}: ${error.message}`;
    result = undefined;
  }
  return { result, seen, text: `${name}(${args.map((arg) => brief(I, arg))})` };
}

/** Leaves out the calls in which the peer contradicts its own documentation. */
function canCompare(receiver, name, history) {
  if (!(name in receiver)) return false;
  // It miscounts the size when some values are no pairs.
  if (name === 'fromEntrySeq') return history.at(-1) === 'entrySeq';
  // A stack is built in reverse, which is where its zips go wrong.
  if (Peer.isStack(receiver)) return !/^(zip|interleave)/.test(name);
  if (!Peer.isSeq(receiver)) return true;
  // Its concatenation of lazy sets is no set, flipping undoes a reversal, and `contains` misses the short cuts.
  if (name === 'concat') return Peer.isAssociative(receiver);
  return name === 'flip' || name === 'mapKeys' ? !history.includes('reverse') : name !== 'contains';
}

export function firstDifference(kind, seed, covered = new Set()) {
  const sides = [Peer, Ours].map((I) => new Arguments(I, seed));
  const chooser = new Arguments(Peer, ~seed);
  let receivers = sides.map(KINDS[kind]);
  const calls = [brief(Peer, receivers[0].toSeq().toArray())];
  const history = [];
  for (let step = 0; step < STEPS; step++) {
    const method = chooser.pick(Object.keys(CALLS).filter((name) => canCompare(receivers[0], name, history)));
    const [peer, ours] = sides.map((g, side) => call(g, receivers[side], method));
    covered.add(method);
    history.push(method);
    calls.push(peer.text);
    for (const aspect of ['error', 'result', 'pulled', 'same', 'callbacks', 'lazyCallbacks']) {
      const [expected, actual] = [peer, ours].map(({ seen }) => JSON.stringify(seen[aspect]));
      if (expected !== actual) return { calls, method, aspect, expected, actual };
    }
    if (Peer.isImmutable(peer.result)) receivers = [peer.result, ours.result];
    else calls.push(`/*${calls.pop()}*/`);
  }
}
