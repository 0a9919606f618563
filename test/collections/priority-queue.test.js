import fc from 'fast-check';
import {
  List,
  NoSuchElementError,
  None,
  Ordering,
  PriorityQueue,
  Range,
  Some,
  Vector,
  hash,
} from 'perennial-collections';
import { expect, test } from 'vitest';
import { ROOT } from '../../src/collections/keyed/keyed.js';
import { checkSorted } from '../../src/core/sorted/check.js';

const byDue = (a, b) => a.due - b.due;
const inOrder = (jobs) => jobs.toSorted((a, b) => (a.due === b.due ? 0 : byDue(a, b)));

test('any history of versions agrees with a stable sort of an array', () => {
  const due = fc.oneof({ arbitrary: fc.nat(6), weight: 9 }, fc.constantFrom(Infinity, -Infinity));
  const step = fc.record({
    from: fc.nat(),
    action: fc.constantFrom('enqueue', 'enqueueAll', 'builder', 'from', 'dequeue', 'drop', 'filter'),
    dues: fc.array(due, { maxLength: 400, size: 'max' }),
  });
  const property = fc.property(fc.array(step, { minLength: 12, maxLength: 20 }), (steps) => {
    let id = 0;
    const versions = [[PriorityQueue.empty(byDue), []]];
    for (const { from, action, dues } of steps) {
      let [queue, model] = versions.at(-1 - (from % Math.min(3, versions.length)));
      const jobs = dues.map((due) => ({ due, id: id++ }));
      if (action === 'dequeue') {
        for (const job of model.slice(0, jobs.length)) {
          const [head, rest] = queue.dequeue();
          if (head !== job) expect(head).toBe(job);
          queue = rest;
        }
        model = model.slice(jobs.length);
      } else if (action === 'drop') [queue, model] = [queue.drop(jobs.length), model.slice(jobs.length)];
      else if (action === 'filter') {
        const keep = (job) => job.id % 3 > 0;
        [queue, model] = [queue.filter(keep), model.filter(keep)];
      } else {
        if (action === 'enqueue') queue = jobs.reduce((result, job) => result.enqueue(job), queue);
        else if (action === 'enqueueAll') queue = queue.enqueueAll(jobs);
        else if (action === 'builder') queue = queue.toBuilder().addAll(jobs).result();
        else queue = PriorityQueue.from([...model, ...jobs], byDue);
        model = inOrder([...model, ...jobs]);
      }
      versions.push([queue, model]);
    }
    for (const [queue, model] of versions) {
      checkSorted(queue[ROOT], byDue, true);
      expect([...queue].map((job) => job.id).join()).toBe(model.map((job) => job.id).join());
      expect([queue.size, queue.at(-1), queue.get(40)]).toEqual([model.length, model.at(-1), model[40]]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});

test('a tall queue drains in order', () => {
  let queue = PriorityQueue.from(Range.exclusive(0, 5000), Ordering.reverse());
  const drained = [];
  for (; queue.nonEmpty; queue = queue.tail) {
    if (drained.push(queue.head) % 499 === 0) checkSorted(queue[ROOT], Ordering.reverse(), true);
  }
  expect(drained).toEqual(Range.exclusive(0, 5000).reverse().toArray());
});

test('an empty queue has nothing to give', () => {
  const empty = PriorityQueue.empty();
  for (const ask of [() => empty.head, () => empty.tail, () => empty.dequeue()])
    expect(ask).toThrow(NoSuchElementError);
  expect([empty.dequeueOption(), empty.headOption()]).toEqual([None, None]);
  expect(PriorityQueue.of(1).dequeueOption()).toEqual(Some([1, empty]));
});

test('it is a sequence in the order that it would be dequeued', () => {
  const queue = PriorityQueue.of(3, 1, 2, 1);
  expect([String(queue), JSON.stringify(queue)]).toEqual(['PriorityQueue(1, 1, 2, 3)', '[1,1,2,3]']);
  for (const other of [List.of(1, 1, 2, 3), Vector.of(1, 1, 2, 3), PriorityQueue.of(1, 2).enqueueAll([3], [1])])
    expect([queue.equals(other), other.equals(queue), hash(other)]).toEqual([true, true, hash(queue)]);
  expect(queue).not.toEqual(PriorityQueue.of(1, 2, 2, 3));
  const results = [queue.map((x) => -x), queue.padTo(0, 0), queue.drop(2), queue.reverse(), queue.distinct()];
  expect(results.join(' ')).toBe(
    'Vector(-1, -1, -2, -3) Vector(1, 1, 2, 3) PriorityQueue(2, 3) Vector(3, 2, 1, 1) Vector(1, 2, 3)',
  );
  expect(String(queue.filterNot((x) => x === 2))).toBe('PriorityQueue(1, 1, 3)');
  expect(queue.filter(() => true)).toBe(queue);
  expect(PriorityQueue.from(queue)).toBe(queue);
});

test('what cannot be ordered is refused, by the name of the method', () => {
  const queue = PriorityQueue.from([{ due: 1 }, { due: 2 }], byDue);
  expect(() => queue.enqueue({ due: NaN })).toThrow(/^enqueue: .*NaN/);
  expect(() => queue.enqueue({ due: 3 }, { due: 4 })).toThrow(/use enqueueAll/);
  expect(() => PriorityQueue.empty().enqueue({})).toThrow(/^enqueue: .*no natural order/);
  expect(() => PriorityQueue.from([2, 1], (a, b) => a > b)).toThrow(/^PriorityQueue.from: /);
  expect(() => PriorityQueue.from([2, 1], (job) => job)).toThrow(TypeError);
  expect(() => PriorityQueue.from(7)).toThrow('PriorityQueue.from: expected an iterable, got 7');
  expect(() => PriorityQueue.from([3, NaN, 1], (a, b) => (a < b ? -1 : a > b ? 1 : 0))).toThrow(/NaN/);
  expect(() => new PriorityQueue()).toThrow('use a factory');
});
