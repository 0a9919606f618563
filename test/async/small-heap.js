// Each of these passes more than 45 MB through a view. `memory.test.js` runs them in a far smaller heap.
import { View } from 'perennial-collections';
import { AsyncView } from 'perennial-collections/async';

const { signal } = new AbortController();
async function* rows() {
  for (const id of View.range(0, 20_000)) yield { id, padding: Array(300).fill(id) };
}
const view = AsyncView.defer(rows, { signal });

console.log(
  JSON.stringify([
    await view.mapConcurrent(8, async (row) => row).size,
    await view.flatMap((row) => AsyncView.from([row], { signal })).sliding(2).size,
    (await view.sortBy((row) => -row.id).take(3).head).id,
    await view.zip(view).size,
    await Promise.all(
      AsyncView.from(rows())
        .partition((row) => row.id % 2)
        .map((half) => half.size),
    ),
  ]),
);
