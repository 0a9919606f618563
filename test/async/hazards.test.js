/** The ways in which a server could crash, leak, hang or report the wrong error, beyond the table in `ownership.test.js`. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { HashSet, List, OrderedMap, Queue, Some, Vector, View } from 'perennial-collections';
import { AsyncView } from 'perennial-collections/async';
import * as immutable from 'perennial-collections/immutable';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loopback, post } from './loopback.js';
import { generated, never, probe, turn, upTo } from './support.js';

const { from, of, defer } = AsyncView;
const route = loopback();
const boom = new Error('boom');
const fail = () => {
  throw boom;
};
const same = (x) => x;
const slowly = (x) => new Promise((resolve) => setTimeout(resolve, 5, x));
const here = new URL(import.meta.url);
const missing = new URL('missing', here);

test('an element that throws when it is asked for an unknown property is data like any other', async () => {
  const strict = new Proxy({}, { get: (_, key) => (key === 'then' ? undefined : fail()) });
  const give = async () => strict;
  for (const view of [of(strict, strict), of(1, 2).map(give), of(1, 2).mapConcurrent(2, give)]) {
    expect(await view.size).toBe(2);
    expect((await view.head) === strict).toBe(true);
  }
});

describe('a failure before its turn', () => {
  test.each(['List', 'Stack', 'OrderedSet', 'Set'])("is kept for a promise in the drop-in's %s", async (kind) => {
    await expect(from(immutable[kind]([slowly(1), Promise.reject(boom)])).size).rejects.toBe(boom);
  });

  test.each([
    ['mapConcurrent', (paths) => paths.mapConcurrent(2, createReadStream).flatten()],
    ['mapUnordered', (paths) => paths.mapUnordered(2, async (path) => createReadStream(path)).flatten()],
    ['a slow step', (paths) => paths.map(createReadStream).tapEach(slowly).flatten()],
    ['a batch', (paths) => paths.map(createReadStream).grouped(2).flatten().flatten()],
    [
      'a generator',
      (paths) =>
        paths
          .flatMap((path) => generated([createReadStream(path)]))
          .tapEach(slowly)
          .flatten(),
    ],
  ])('of a file that is opened ahead, by %s', async (_, open) => {
    await expect(open(of(here, missing)).tapEach(slowly).size).rejects.toHaveProperty('code', 'ENOENT');
  });

  const lists = {
    Vector: Vector.from,
    List: List.from,
    Queue: Queue.from,
    HashSet: HashSet.from,
    Set: (elements) => new Set(elements),
    'a Set of another realm': runInNewContext('(elements) => new Set(elements)'),
    'an array of another realm': runInNewContext(
      '(elements) => Array.from(elements, async (element) => await element)',
    ),
  };
  const places = {
    receiver: (list) => from(list),
    operand: (list) => defer(() => slowly([])).concat(list),
    element: (list) => of(slowly([]), list).flatten(),
    'result of flatMap': (list, make) => (from(list), of(1).flatMap(make)),
    'result of mapConcurrent': (list, make) => (
      from(list),
      of(0, 1)
        .mapConcurrent(2, (i) => (i ? make() : slowly([])))
        .flatten()
    ),
  };

  describe.each(Object.keys(lists))('of a promise in %s', (list) => {
    test.each(Object.keys(places))('as the %s', async (place) => {
      const make = () => lists[list]([slowly(1), Promise.reject(boom)]);
      const view = places[place](make(), make);
      await turn();
      await expect(view.toArray()).rejects.toBe(boom);
    });
  });

  test('of a promise or a stream among the values() of a map', async () => {
    const values = (...all) => OrderedMap.from(all.entries()).values();
    await expect(from(values(0, slowly(1), Promise.reject(boom))).size).rejects.toBe(boom);
    const files = from(values(createReadStream(here), createReadStream(missing)));
    await expect(files.flatten().tapEach(slowly).size).rejects.toHaveProperty('code', 'ENOENT');
  });

  test('is not looked for behind a native iterator, which stays live', async () => {
    const jobs = new Set([Promise.resolve(1)]);
    const view = from(jobs.values()).tapEach((x) => x < 3 && jobs.add(Promise.resolve(x + 1)));
    expect(await view.toArray()).toEqual([1, 2, 3]);
  });

  test('does not happen to the output of a process that has exited', async () => {
    const child = spawn(process.execPath, ['--print', '7']);
    const view = of(
      once(child, 'exit').then(() => slowly([])),
      child.stdout,
    ).flatten();
    expect(await view.mkString()).toBe('7\n');
  });

  test('nor to output that waits for a flatMap', async () => {
    const child = spawn(process.execPath, ['--print', '7']);
    const first = once(child, 'exit').then(() => slowly([]));
    expect(
      await of(0, 1)
        .mapConcurrent(2, (i) => (i ? child.stdout : first))
        .flatMap(same)
        .mkString(),
    ).toBe('7\n');
  });

  test('a view that is never read leaves that output to a listener', async () => {
    const { stdout } = spawn(process.execPath, ['--print', '7']);
    from(stdout);
    expect(String(await once(stdout, 'data'))).toBe('7\n');
  });

  test('nor is that output held up, once a test has turned it away', async () => {
    const { stdout } = spawn(process.execPath, ['--print', '7']);
    await of(stdout)
      .filter(() => false)
      .flatten().size;
    expect(String(await once(stdout, 'data'))).toBe('7\n');
  });

  test('of a promise that is given alone', async () => {
    const rejected = () => Promise.reject(boom);
    const steps = [
      (view) => view.appended(rejected()),
      (view) => view.concat(Some(rejected())),
      (view) => view.padTo(3, rejected()),
      (view) => view.updated(1, rejected()),
      (view) => view.intersperse(rejected()),
    ];
    for (const step of steps) await expect(step(of(1, 2).tapEach(slowly)).toArray()).rejects.toBe(boom);
  });

  test('of a stream that only emits it', async () => {
    const stream = new PassThrough();
    const view = from(stream);
    stream.emit('error', boom);
    await expect(view.size).rejects.toBe(boom);
    expect(stream.destroyed).toBe(true);
  });

  test('of a web stream is dropped if that turn never comes', async () => {
    const failed = () => new ReadableStream({ start: (controller) => controller.error(boom) });
    expect(await of(1).concat(failed()).head).toBe(1);
    expect(await from(failed()).take(0).size).toBe(0);
    let controller;
    const stream = new ReadableStream({ start: (given) => (controller = given).enqueue(1) });
    expect(await from(stream).tapEach(() => controller.error(boom)).head).toBe(1);
  });

  test('of a stream that another has locked is dropped too', async () => {
    const stream = new ReadableStream();
    stream.getReader();
    expect(await of(1).concat(stream).head).toBe(1);
  });

  test('is not looked for in a thenable, whose work starts when it is awaited', async () => {
    const query = { then: vi.fn() };
    expect(await of([1], query).flatten().head).toBe(1);
    expect(query.then).not.toHaveBeenCalled();
  });

  test('does not happen to lines, which are kept for the view', async () => {
    const lines = createInterface({ input: createReadStream(here) });
    const view = from(lines);
    await once(lines, 'close');
    expect(await view.toArray()).toEqual(readFileSync(here, 'utf8').trimEnd().split('\n'));
  });
});

describe('streams as elements', () => {
  const three = () => upTo(3).map(() => Readable.from([1]));
  const closedAfter = async (traverse) => {
    const streams = three();
    await traverse(from(streams), streams);
    return streams.map((stream) => stream.destroyed);
  };

  test.each([
    ['take(0)', (view) => view.flatten().take(0).size],
    ['cuts', (view) => view.drop(1).take(1).flatten().size],
    ['a sort', (view) => view.sortBy(() => 0).flatten().head],
    ['an error in a step between', (view) => view.tapEach(fail).flatten().size.catch(same)],
    ['an operand that is never reached', (view) => of(1).concat(view.flatten()).head],
    [
      'a signal that is aborted already',
      (view) => from(view.flatten(), { signal: AbortSignal.abort() }).size.catch(same),
    ],
    ['flatMap to a view of each', (view) => view.flatMap((stream) => from(stream).map(String)).head],
    ['merge', (view) => AsyncView.merge(view).flatten().head],
    [
      'the halves of one pass',
      (view) =>
        Promise.all(
          view
            .flatten()
            .splitAt(1)
            .map((half) => half.head),
        ),
    ],
  ])('are all closed by flatten, under %s', async (_, traverse) => {
    expect(await closedAfter(traverse)).toEqual([true, true, true]);
  });

  test.each([
    ['head', (view) => view.head],
    ['find', (view) => view.find(() => true)],
    ['a call that gives them back', (view) => view.mapConcurrent(3, async (stream) => stream).head],
    ['a flatMap that does not read them', (view) => view.flatMap(() => [1]).head],
    ['a flatten of something else', (view) => view.map(() => [1]).flatten().head],
    ['a flatten of batches', (view) => view.grouped(2).flatten().head],
  ])('are data, and stay open, under %s', async (_, traverse) => {
    expect(await closedAfter(traverse)).toEqual([false, false, false]);
  });

  test('stay the caller’s if a test turns them away, until another view takes them', async () => {
    const streams = three();
    expect(
      await from(streams)
        .filter(async (stream) => stream === streams[1])
        .flatten().size,
    ).toBe(1);
    expect(streams.map((stream) => stream.destroyed)).toEqual([false, true, false]);
    await from(streams).flatten().head;
    expect(streams[2].destroyed).toBe(true);
  });

  test('stay open if a call only looked them up', async () => {
    const [files, sockets, shared] = [three(), upTo(3).map(() => new PassThrough()), Readable.from([1])];
    await from(files.map((file) => ({ file }))).mapConcurrent(3, async ({ file }) => file).head;
    await of(0, 1, 2).mapConcurrent(3, async (i) => sockets[i]).head;
    await of(0, 1, 2).mapConcurrent(3, async () => shared).head;
    expect([...files, ...sockets, shared].filter((stream) => stream.destroyed)).toEqual([]);
  });

  test('can be read by each part of a list', async () => {
    const [first, rest] = from(three()).splitAt(1);
    expect([await first.flatten().size, await rest.flatten().size]).toEqual([1, 2]);
  });

  test.each(['mapConcurrent', 'mapUnordered'])('are closed if %s opened them and nobody got them', async (method) => {
    const streams = three();
    expect(await of(0, 1, 2)[method](3, (i) => (i < 2 ? streams[i] : slowly(streams[i]))).head).toBe(streams[0]);
    await slowly();
    expect(streams.map((stream) => stream.destroyed)).toEqual([false, true, true]);
  });
});

describe('settling', () => {
  test('does not wait for the clone of a response', async () => {
    const response = await fetch(route((_, answer) => answer.write('a')));
    const clone = response.clone();
    const controller = new AbortController();
    const reading = from(response.body, { signal: controller.signal }).forEach(
      () => void turn().then(() => controller.abort(boom)),
    );
    await expect(reading).rejects.toBe(boom);
    expect(String.fromCharCode(...(await from(clone.body).head))).toBe('a');
  });

  async function* stallsOnClosing() {
    try {
      yield* [1, 2];
    } finally {
      await never();
    }
  }

  test.each([
    ['head', (view) => view.head],
    ['take', (view) => view.take(1).toArray()],
    ['a callback that never returns', (view) => view.forEach(never)],
    ['mapConcurrent', (view) => view.mapConcurrent(1, same).head],
    ['zip', (view) => of(1).zip(view).size],
    ['merge', (view) => AsyncView.merge(view).head],
    ['recoverWith', (view) => view.map(fail).recoverWith(() => []).size],
    ['return', (view) => ((iterator) => iterator.next().then(() => iterator.return()))(view[Symbol.asyncIterator]())],
  ])(
    'waits for a stalled finally under %s only until an abort, which closes the other sources',
    async (_, traverse) => {
      const [outer, controller] = [probe(), new AbortController()];
      const result = traverse(from(outer.source, { signal: controller.signal }).flatMap(stallsOnClosing));
      expect(await Promise.race([result, turn().then(() => 'waiting')])).toBe('waiting');
      controller.abort(boom);
      await expect(result).rejects.toBe(boom);
      expect(outer.closed).toBe(1);
    },
  );

  test('an abort reaches a shared pass that waits for a stalled finally, though the signal is not its own', async () => {
    const [outer, controller] = [probe(), new AbortController()];
    const halves = from(outer.source)
      .flatMap(stallsOnClosing)
      .partition((x) => x === 1);
    const result = from(AsyncView.merge(...halves), { signal: controller.signal }).tapEach(turn).head;
    await turn().then(turn);
    controller.abort(boom);
    await expect(result).rejects.toBe(boom);
    expect(outer.closed).toBe(1);
  });

  test('needs no timer', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    expect(await from(generated([1, never()])).mapConcurrent(2, same).head).toBe(1);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([
    ['an array', () => [7, 8]],
    ['a string', () => 'a😀'],
    ['a Set', () => new Set([7, 8])],
    [
      'a Map',
      () =>
        new Map([
          [7, 0],
          [8, 0],
        ]),
    ],
    ['a typed array', () => new Uint8Array(2)],
    ['a Vector', () => Vector.of(7, 8)],
    ['a range', () => View.range(0, 2)],
    ['a mapped view', () => of(7, 8).map(async (x) => x)],
    ['a concurrent view', () => of(7, 8).mapConcurrent(1, async (x) => x)],
    ['joined arrays', () => of(7).concat([8])],
    ['a stream that is cut', () => from(probe().source).take(2)],
  ])('does not wait for one more element once zip has used up %s', async (_, other) => {
    const input = probe(undefined, (i) => (i < 2 ? i : never()));
    expect(await from(input.source).zip(other()).size).toBe(2);
    expect(input).toMatchObject({ pulled: 2, closed: 1 });
  });

  test('does not wait for a first element if zip has nothing to pair it with', async () => {
    const stream = new PassThrough();
    expect([await from(stream).zip([]).size, stream.destroyed]).toEqual([0, true]);
  });

  test('flatMap still sees an array grow', async () => {
    const queue = [0];
    expect(
      await from(queue)
        .flatMap((x) => of(x).tapEach(() => x < 3 && queue.push(x + 1)))
        .toArray(),
    ).toEqual(upTo(4));
  });

  test('zip still sees an array grow', async () => {
    const queue = [0];
    expect(
      await from(upTo(5))
        .tapEach((x) => x < 2 && queue.push(x))
        .zip(queue).size,
    ).toBe(3);
  });
});

test.each(['mapConcurrent', 'mapUnordered', 'flatMapConcurrent'])(
  'a client that is still uploading gets the answer to an error in %s',
  async (method) => {
    const validate = () => turn().then(fail);
    const url = route((request, response) => {
      const view = from(request)[method](4, validate);
      view.size.catch(() => response.writeHead(request.socket ? 400 : 500).end());
    });
    const { client, status } = post(url);
    client.write(Buffer.alloc(4_000_000));
    expect(await status).toBe(400);
    client.destroy();
  },
);

describe('under yield*', () => {
  async function* delegating(source) {
    yield* from(source);
  }

  test('an error that is thrown in closes the source, and comes out as it is', async () => {
    const input = probe();
    const generator = delegating(input.source);
    await generator.next();
    await expect(generator.throw(boom)).rejects.toBe(boom);
    expect(input.closed).toBe(1);
  });

  test('return keeps its value', async () => {
    const generator = delegating([1, 2]);
    await generator.next();
    expect(await generator.return(7)).toEqual({ done: true, value: 7 });
  });
});

test('the iterator can be disposed of, as a native one', async () => {
  const input = probe();
  const iterator = from(input.source)[Symbol.asyncIterator]();
  await iterator.next();
  await iterator[Symbol.asyncDispose]();
  expect([input.closed, (await iterator.next()).done]).toEqual([1, true]);
});

test('a long collection is looked through once, however many views are made of it', () => {
  let looks = 0;
  const rows = Vector.tabulate(100, () => ({
    get then() {
      return void looks++;
    },
  }));
  from(rows);
  const first = looks;
  of().concat(rows).zip(rows);
  expect([first, looks]).toEqual([100, 100]);
});

test.each([5, 'text', undefined])('an iterator that gives a bare %s is refused', async (bare) => {
  const message = /^next: expected an iterator result/;
  const sync = { [Symbol.iterator]: () => ({ next: () => bare }) };
  expect(() => View.from(sync).head).toThrow(message);
  await expect(from(sync).head).rejects.toThrow(message);
  await expect(from({ [Symbol.asyncIterator]: () => ({ next: async () => bare }) }).head).rejects.toThrow(message);
});
