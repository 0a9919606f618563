// A worker that keeps a copy of a large state up to date by patches. This one file runs on both sides.
//
//   node docs/examples/worker-copy.js
import { once } from 'node:events';
import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';
import { HashMap, Range, Vector, updatedIn } from 'perennial-collections';
import { decode, diff, encode, patched } from 'perennial-collections/codec';

const summary = ({ stock, orders }) =>
  `${orders.size} orders, ${stock
    .values()
    .map((item) => item.count)
    .sum()} in stock`;

if (isMainThread) {
  let state = {
    stock: HashMap.from(Range.exclusive(0, 100_000).map((id) => [id, { count: 10 }])),
    orders: Vector.empty(),
  };
  // The whole state crosses once, and after that only what changes.
  const worker = new Worker(new URL(import.meta.url), { workerData: encode(state) });

  for (const id of [7, 4242, 99_999]) {
    const next = updatedIn(
      { ...state, orders: state.orders.appended({ id, placed: new Date() }) },
      ['stock', id, 'count'],
      state.stock.get(id).count - 1,
    );
    const message = encode(diff(state, next));
    state = next;
    worker.postMessage(message);
    const [theirs] = await once(worker, 'message');
    console.log(`Sent ${JSON.stringify(message).length} bytes. Here: ${summary(state)}. There: ${theirs}.`);
  }
  await worker.terminate();
} else {
  let copy = decode(workerData);
  parentPort.on('message', (message) => {
    copy = patched(copy, decode(message));
    parentPort.postMessage(summary(copy));
  });
}
