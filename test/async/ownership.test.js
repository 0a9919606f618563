/**
 * The rule of ownership as a table: every kind of source, in every position, under every ending. Vitest fails the run on
 * any unhandled rejection or uncaught error.
 */
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { List, Vector } from 'perennial-collections';
import { AsyncView } from 'perennial-collections/async';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { loopback, post } from './loopback.js';
import { never, probe, sourceKinds, turn } from './support.js';

const route = loopback();
const folder = mkdtempSync(join(tmpdir(), 'perennial-'));
afterAll(() => rmSync(folder, { recursive: true }));
const files = { ends: join(folder, 'short'), 'goes on': join(folder, 'long'), fails: join(folder, 'missing') };
writeFileSync(files.ends, 'a\nb\n');
writeFileSync(files['goes on'], 'a\n'.repeat(50_000));

const boom = new Error('boom');
const fail = () => {
  throw boom;
};
const same = (x) => x;
const soon = (condition) => vi.waitFor(condition, { interval: 1, timeout: 60_000 });

/** The elements of a source that `ends`, `goes on` for longer than any test reads, or `fails`. */
const elementAt = { ends: (i) => (i < 2 ? i : undefined), 'goes on': same, fails: fail };

function probed(kind, fate, wrap = same) {
  const input = probe(kind, elementAt[fate]);
  // Only a Node stream is also closed when it ends by itself.
  const closings = fate === 'goes on' || kind === 'a Node stream' ? 1 : 0;
  return { source: wrap(input.source), isClosed: () => expect(input.closed).toBe(closings) };
}

function* counted(fate) {
  for (let i = 0, element; (element = elementAt[fate](i)) !== undefined; i++) yield element;
}

const generating = (source) => ({ source, isClosed: async () => expect((await source.next()).done).toBe(true) });

/** A URL whose response has a fate, and a check that the server has seen the last of it. */
function served(fate) {
  let closed = false;
  const url = route((_, response) => {
    response.on('close', () => (closed = true));
    if (fate === 'ends') response.end('ab');
    else response.write('a', () => fate === 'fails' && response.destroy());
  });
  return [url, () => soon(() => expect(closed).toBe(true))];
}

const kinds = {
  ...Object.fromEntries(sourceKinds.map((kind) => [kind, (fate) => probed(kind, fate)])),
  'a view of a stream': (fate) => probed('a Node stream', fate, (source) => AsyncView.from(source).map(same)),
  'a generator': (fate) => generating(counted(fate)),
  'an async generator': (fate) =>
    generating(
      (async function* () {
        yield* counted(fate);
      })(),
    ),
  'a branch of tee'(fate) {
    const { source, isClosed } = probed('a web stream', fate);
    const [branch, other] = source.tee();
    // The other branch lets go only after the traversal has settled.
    return { source: branch, isClosed: () => other.cancel().catch(same).then(isClosed) };
  },
  'the iterator of a branch of tee'(fate) {
    const { source, isClosed } = kinds['a branch of tee'](fate);
    return { source: source.values(), isClosed };
  },
  'a file'(fate) {
    const source = createReadStream(files[fate], { highWaterMark: 2 });
    return {
      source,
      isClosed: () => (expect(source.destroyed).toBe(true), soon(() => expect(source.closed).toBe(true))),
    };
  },
  'the lines of a file'(fate) {
    const input = createReadStream(files[fate], { highWaterMark: 64 });
    const source = createInterface({ input });
    return { source, isClosed: () => (expect(source.listenerCount('line')).toBe(0), source.close(), input.destroy()) };
  },
  async 'an HTTP response'(fate) {
    const [url, isClosed] = served(fate);
    const [source] = await once(get(url, { agent: false }), 'response');
    return { source, isClosed };
  },
  async 'the body of a fetch'(fate) {
    const [url, isClosed] = served(fate);
    const response = await fetch(url);
    return { source: response.body, isClosed, response };
  },
  async 'a server’s request'(fate) {
    let upload;
    const [source, response] = await new Promise((resolve) => (upload = post(route((...both) => resolve(both)))));
    if (fate === 'ends') upload.client.end('ab');
    else upload.client.write('a', () => fate === 'fails' && upload.client.destroy());
    async function isClosed() {
      expect(source.destroyed).toBe(true);
      response.writeHead(400).end();
      expect(await upload.status).toBe(fate === 'fails' ? 'ECONNRESET' : 400);
      upload.client.destroy();
    }
    return { source, isClosed };
  },
};

/** Gives an element, after long enough for a source that waits behind it to fail. */
const lead = () => AsyncView.defer(() => turn().then(() => [0]));
const { from, of } = AsyncView;

const positions = {
  'the receiver': (source) => from(source),
  'the receiver of mapConcurrent': (source) => from(source).mapConcurrent(4, async (x) => x),
  'the receiver of mapUnordered': (source) => from(source).mapUnordered(4, async (x) => x),
  'the receiver of flatMapConcurrent': (source) => from(source).flatMapConcurrent(4, (x) => [x]),
  'the receiver of groupedWithin': (source) => from(source).groupedWithin(2, 1),
  'the receiver of recoverWith': (source) => from(source).recoverWith((error) => Promise.reject(error)),
  'the receiver of prependedAll': (source) => from(source).prependedAll(lead()),
  'the receiver of splitAt': (source) => AsyncView.merge(...from(source).splitAt(1)),
  'an operand of concat': (source) => lead().concat(source),
  'an operand of zipAll': (source) => lead().zipAll(source, 0, 0),
  'an operand of merge': (source) => AsyncView.merge(lead(), source),
  'an element of an array': (source) => from([lead(), source]).flatten(),
  'an element of a Vector': (source) => from(Vector.of(lead(), source)).flatten(),
  'an element of a Set': (source) => from(new Set([lead(), source])).flatten(),
  'an element of a nested list': (source) => of([lead()], List.of(source)).flatten().flatten(),
  'a promised element': (source) => of(lead(), Promise.resolve(source)).flatten(),
  'an appended element': (source) => of(lead()).appended(source).flatten(),
  'an element that is held back': (source) => of(source, lead()).reverse().flatten(),
  'an element of a deferred list': (source) => AsyncView.defer(() => [lead(), source]).flatten(),
  'an element that flatMap gives back': (source) => of(lead(), source).flatMap(same),
  'an element that flatMapConcurrent gives back': (source) => of(lead(), source).flatMapConcurrent(1, same),
  'the result of flatMap': (source) => of(1).flatMap(() => source),
  'the result of flatMapConcurrent': (source) => of(0, 1).flatMapConcurrent(2, (i) => (i ? source : lead())),
  'a result that mapConcurrent has read ahead': (source) =>
    of(0, 1)
      .mapConcurrent(2, (i) => (i ? source : lead()))
      .flatten(),
};

/** For each ending, the fate of the source and what is done with the view. */
const endings = {
  completion: ['ends', async (view) => expect(await view.size).toBeGreaterThan(0)],
  'an early exit': ['goes on', async (view) => expect(await view.nonEmpty).toBe(true)],
  'an error': ['goes on', (view) => expect(view.forEach(fail)).rejects.toBe(boom)],
  'its own failure': ['fails', (view) => expect(view.size).rejects.toThrow()],
  'an abort': [
    'goes on',
    (view) => {
      const controller = new AbortController();
      const stalled = from(view, { signal: controller.signal }).forEach(() => (controller.abort(boom), never()));
      return expect(stalled).rejects.toBe(boom);
    },
  ],
};

describe.concurrent.each(Object.keys(kinds))('%s', (kind) => {
  describe.each(Object.keys(positions))('as %s', (position) => {
    test.each(Object.keys(endings))('is closed once, on %s', async (ending) => {
      const [fate, traverse] = endings[ending];
      const made = kinds[kind](fate);
      const { source, isClosed } = made instanceof Promise ? await made : made;
      await traverse(positions[position](source));
      await isClosed();
    });
  });

  test.each(['the receiver', 'an operand of concat', 'an element of an array', 'an element of a nested list'])(
    'as %s, keeps its error while the view waits',
    async (position) => {
      const made = kinds[kind]('fails');
      const { source, isClosed } = made instanceof Promise ? await made : made;
      const view = positions[position](source);
      await new Promise((resolve) => setTimeout(resolve, 10));
      await expect(view.size).rejects.toThrow();
      await isClosed();
    },
  );
});
