// Loads the package by `import` and by `require` in one process, and uses each copy's values in the other.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const copiesOf = async (entry) => [
  await import(`perennial-collections${entry}`),
  require(`perennial-collections${entry}`),
];

const [imported, required] = await copiesOf('');
assert.notEqual(imported.Vector, required.Vector);

const numbers = Array.from({ length: 100 }, (_, i) => i);
const samples = (copy) => [
  ...['List', 'Vector', 'Queue', 'LazyList', 'HashSet', 'OrderedSet', 'SortedSet'].map((kind) =>
    copy[kind].from(numbers),
  ),
  ...['HashMap', 'OrderedMap', 'SortedMap'].map((kind) => copy[kind].from(numbers.entries())),
  ...[copy.Range.exclusive(0, 9), copy.None, copy.Some(1), copy.Left(1), copy.Success(1)],
];
const [ours, theirs] = [samples(imported), samples(required)];
ours.forEach((a, index) => {
  const b = theirs[index];
  assert.ok(imported.equals(a, b) && required.equals(b, a), `${a}`);
  assert.ok(imported.HashSet.of(a).has(b) && required.HashSet.of(b).has(a), `${a}`);
});

const [{ AsyncView }] = await copiesOf('/async');
assert.equal(await AsyncView.from(required.Vector.of(1, 2)).sum(), 3);

const [first, second] = await copiesOf('/immutable');
assert.ok(first.is(first.fromJS({ xs: [1] }), second.fromJS({ xs: [1] })));
assert.equal(first.Map([[first.List([1]), 'found']]).get(second.List([1])), 'found');

console.log(`${ours.length} values agree`);
