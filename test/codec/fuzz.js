/** Mutates documents, and holds `decode` to a sound value or a clear error. A patch that decodes is then applied. */
import assert from 'node:assert/strict';
import { decode, diff, encode, patched } from 'perennial-collections/codec';
import { OPTIONS, picture } from './support.js';
import { generator } from './values.js';

const MUTANTS = 40;

/** So that a picture, which shares nothing, stays small. */
const LIMITED = { ...OPTIONS, maxSize: 200_000 };

const JUNK = [
  ...[
    null,
    true,
    -1,
    0,
    1,
    0.5,
    33,
    2 ** 31,
    2 ** 53,
    1e300,
    '',
    'a',
    'self',
    'hole',
    '__proto__',
    'constructor',
    'valueOf',
  ],
  ...['[]', '{}', '[0]', '[[0]]', '["hole"]', '["-0"]', '["NaN"]', '["undefined"]', '["bigint","-0"]', '[0,0,1]'].map(
    JSON.parse,
  ),
  ...['["self",0,1]', '{"base":0,"remove":[]}', '{"base":0,"remove":[0],"at":[0]}', '{"__proto__":{"polluted":1}}'].map(
    JSON.parse,
  ),
];

const KINDS = [
  ...'Array Object Vector Queue List Range Date Map Set Some Error Instance Custom PriorityQueue Uint8Array'.split(' '),
  ...['Hash', 'Ordered', 'Sorted', 'immutable.', 'immutable.Ordered'].flatMap((prefix) => [
    `${prefix}Map`,
    `${prefix}Set`,
  ]),
  ...['immutable.List', 'immutable.Stack'],
];

/** Every array and object in a document. */
const containersOf = (data) =>
  typeof data === 'object' && data !== null ? [data, ...Object.values(data).flatMap(containersOf)] : [];

function mutate(document, { below, pick }) {
  const all = containersOf(document);
  // Runs and edits are a small part of a document, and the most delicate.
  const delicate = all.filter((each) => each.length === 3 || 'base' in each).flatMap(containersOf);
  const target = pick(delicate.length > 0 && below(2) ? delicate : all);
  const [key, other] = [pick(Object.keys(target)) ?? 0, pick(Object.keys(target)) ?? 0];
  const found = target[key];
  const copy = (value) => (value === undefined ? null : JSON.parse(JSON.stringify(value)));
  const elsewhere = () => copy(pick(Object.values(pick(all))));
  const nudge = () => (target[key] = typeof found === 'number' ? found + pick([-1, 1, -2, 2, 32, -32]) : elsewhere());
  pick([
    nudge,
    nudge,
    nudge,
    () => (target[key] = copy(pick(JUNK))),
    () => (target[key] = elsewhere()),
    () => ([target[key], target[other]] = [copy(target[other]), copy(found)]),
    () => (Array.isArray(target) ? target.splice(key, 1 + below(2)) : delete target[key]),
    () => Array.isArray(target) && target.splice(key, 0, below(2) ? copy(found) : elsewhere()),
    () => Array.isArray(target) && target.push(copy(pick(JUNK))),
    () =>
      Object.assign(
        Object(pick(Array.from(document.types ?? [])) ?? {}),
        below(2) ? { kind: pick(KINDS) } : { rule: pick(['caseless', 'descending', 'colliding', '@identity']) },
      ),
  ])();
}

/** What an engine says when code has met a case that it did not expect. */
const ACCIDENT =
  /Cannot (read|set|convert|destructure|use|define|mix)|is not (a function|iterable|a constructor)|call stack|Invalid array|Invalid typed/;

/** Gives the result in an array, or nothing if there is a clear error. */
function attempt(run, prefix) {
  try {
    return [run()];
  } catch (error) {
    const isClear = (error instanceof TypeError || error instanceof RangeError) && error.message.startsWith(prefix);
    if (isClear && !ACCIDENT.test(error.message)) return undefined;
    throw error;
  }
}

const PROTOTYPES = [Object, Array, Error, Function, Map, OPTIONS.classes.Person].map((Class) => Class.prototype);
const prototypeKeys = () => PROTOTYPES.map((prototype) => Reflect.ownKeys(prototype).length);

/** Tries the mutants of one seed's document. */
export function fuzzCase(seed, tally) {
  const random = generator(seed);
  const versions = random.history(1 + random.below(5), 1 + random.below(3));
  const isPatch = seed % 4 === 0;
  const text = JSON.stringify(
    encode(isPatch ? diff(versions[0], versions.at(-1)) : random.shuffled(versions), OPTIONS),
  );
  const [keys, target] = [prototypeKeys(), isPatch && picture(versions[0])];
  for (let i = 0; i < (text.length > 20_000 ? MUTANTS / 8 : MUTANTS); i++) {
    const document = JSON.parse(text);
    for (let count = random.pick([1, 1, 1, 2, 5]); count > 0; count--) mutate(document, random);
    try {
      const result = attempt(() => decode(document, LIMITED), 'decode: at ');
      tally[result ? 'decoded' : 'refused']++;
      if (!result) continue;
      // Drawing checks the invariants, and whatever was accepted must itself survive a round trip.
      assert.equal(picture(decode(encode(result[0], OPTIONS), OPTIONS)), picture(result[0]));
      if (isPatch) picture(attempt(() => patched(versions[0], result[0]), 'patched: at '));
    } catch (error) {
      throw new Error(`Seed ${seed} fails on ${JSON.stringify(document).slice(0, 2000)}`, { cause: error });
    }
  }
  assert.deepEqual([prototypeKeys(), isPatch && picture(versions[0])], [keys, target]);
}

export function fuzzDecode(minutes, first) {
  first ||= 1 + Math.floor(Math.random() * 2 ** 30);
  console.log(`Fuzzing decode from seed ${first}.`);
  const tally = { decoded: 0, refused: 0 };
  let seed = first;
  try {
    for (const deadline = Date.now() + minutes * 60_000; Date.now() < deadline; seed++) fuzzCase(seed, tally);
  } catch (error) {
    console.error(error, `\nReplay it with:\n  npm run fuzz -- decode 0.01 ${seed}`);
    return false;
  }
  console.log(
    `No fault in the mutants of ${seed - first} documents: ${tally.decoded} decoded, ${tally.refused} refused.`,
  );
  return true;
}
