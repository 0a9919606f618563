// Each of these passes more than 45 MB through a view. `memory.test.js` runs them in a far smaller heap.
import { View } from 'perennial-collections';
import { AsyncView, cancellable } from 'perennial-collections/async';

const { signal } = new AbortController();
async function* rows() {
  for (const id of View.range(0, 20_000)) yield { id, padding: Array(300).fill(id) };
}
const view = AsyncView.defer(rows, { signal });

/** Pages by recursion. Each has a signal and a one-shot source, and they must all be let go. */
const pages = (n, contents) =>
  AsyncView.defer(
    cancellable(async () => AsyncView.from(contents(Array(300).fill(n))).concat(n > 1 ? pages(n - 1, contents) : [])),
    { signal },
  );
const flatMapped = (n) =>
  AsyncView.defer(
    () =>
      AsyncView.of(Array(300).fill(n)).flatMap((row) =>
        AsyncView.from([row].values()).concat(n > 1 ? flatMapped(n - 1) : []),
      ),
    { signal },
  );
const flattened = (n) =>
  AsyncView.defer(() => AsyncView.of([Array(300).fill(n)], n > 1 ? flattened(n - 1) : []).flatten());
const retried = (n) =>
  AsyncView.of(Array(300).fill(n))
    .concat(AsyncView.defer(() => Promise.reject(n), { signal }))
    .recoverWith(() => (n > 1 ? retried(n - 1) : []));

console.log(
  JSON.stringify([
    await view.mapConcurrent(8, async (row) => row).size,
    await view.flatMap((row) => AsyncView.from([row], { signal })).sliding(2).size,
    (await view.sortBy((row) => -row.id).take(3).head).id,
    await view.zip(view).size,
    await view.mapUnordered(8, async (row) => row).size,
    await view.flatMapConcurrent(8, (row) => [row].values()).size,
    await AsyncView.merge(view).groupedWithin(10, 1000).flatten().size,
    await view
      .map((row) => [row].values())
      .filter(async () => true)
      .flatten().size,
    await view.aggregate((a) => a.filter(async () => true).count()),
    await pages(20_000, (row) => [row].values()).size,
    await pages(20_000, (row) => [[row]]).flatten().size,
    await flatMapped(20_000).size,
    await flattened(20_000).size,
    await retried(20_000).size,
    await Promise.all(
      AsyncView.from(rows())
        .partition((row) => row.id % 2)
        .map((half) => half.size),
    ),
  ]),
);
