/** Checks the tutorial's answers, or those in the file that ANSWERS names. */
import { resolve } from 'node:path';
import { HashSet, LazyList, List, Nil, Queue, Vector } from 'perennial-collections';
import { sharing } from 'perennial-collections/inspect';
import { describe, expect, test } from 'vitest';

const answers = await import(resolve(process.env.ANSWERS ?? 'docs/tutorial/answers.js'));

const made = (before, after) => sharing(before, after).versions[1].own;

describe('1. Lists', () => {
  test('replaceHead', () => {
    const list = List.of(1, 2, 3);
    const result = answers.replaceHead(list, 9);
    expect(result).toEqual(List.of(9, 2, 3));
    expect(made(list, result)).toBe(1);
  });

  test('insertSorted', () => {
    const list = List.of(10, 20, 30);
    for (const [x, cells] of [
      [5, 1],
      [20, 2],
      [25, 3],
      [40, 4],
    ]) {
      const result = answers.insertSorted(list, x);
      expect(result).toEqual(list.appended(x).sorted());
      expect(made(list, result)).toBe(cells);
    }
    expect(answers.insertSorted(Nil, 1)).toEqual(List.of(1));
  });
});

describe('2. Folds', () => {
  test('fromDigits', () => {
    expect([List.of(4, 0, 7), List.of(1, 0), Nil].map((digits) => answers.fromDigits(digits))).toEqual([407, 10, 0]);
  });

  test('mapByFold', () => {
    expect(answers.mapByFold(List.of(1, 2, 3), (x) => x * 2)).toEqual(List.of(2, 4, 6));
    expect(answers.mapByFold(List.range(0, 50_000), String).last).toBe('49999');
  });
});

describe('3. Path copying', () => {
  test('swap', () => {
    const vector = Vector.range(0, 10_000);
    const result = answers.swap(vector, 1, 9000);
    expect(result.toArray()).toEqual(vector.toArray().with(1, 9000).with(9000, 1));
    expect(made(vector, result)).toBe(5);
  });

  test('nodesCopied', () => {
    for (const size of [1, 32, 33, 1000, 1056, 1057, 32_800, 32_801]) {
      const vector = Vector.range(0, size);
      expect(answers.nodesCopied(size), `size ${size}`).toBe(made(vector, vector.updated(0, 'x')));
    }
  });
});

describe('4. Concatenation', () => {
  test('rotate', () => {
    expect(answers.rotate(Vector.of(1, 2, 3), 1)).toEqual(Vector.of(2, 3, 1));
    const vector = Vector.range(0, 50_000);
    const result = answers.rotate(vector, 12_345);
    expect([result.size, result.head, result.last]).toEqual([50_000, 12_345, 12_344]);
    expect(made(vector, result)).toBeLessThan(100);
  });

  test('locate', () => {
    const lengths = [32, 4, 1, 32, 20];
    const places = lengths.flatMap((length, child) => Array.from({ length }, (_, slot) => [child, slot]));
    expect(places.map((_, index) => answers.locate([32, 36, 37, 69, 89], index))).toEqual(places);
  });
});

describe('5. Hash tries', () => {
  test('slotOf', () => {
    expect([0, 1, 2, 5, 6].map((position) => answers.slotOf(0b100110, position))).toEqual([0, 0, 1, 2, 3]);
    expect(answers.slotOf(-1, 31)).toBe(31);
  });

  test('levelsToPart', () => {
    for (const [a, b] of [
      [1, 2],
      [69, 101],
      [0, 1024],
      [7, 7 + 2 ** 29],
      [0, -(2 ** 31)],
    ]) {
      expect(answers.levelsToPart(a, b), `${a} and ${b}`).toBe(sharing(HashSet.of(a, b)).total);
    }
  });
});

describe('6. Strict, view and memoised', () => {
  /** 1, 2, 3, …, which throws where an answer that is not lazy would hang. */
  function* naturals() {
    for (let n = 1; n < 1000; n++) yield n;
    throw new Error('This source stands for an endless one, and was read too far');
  }

  test('firstMatches', () => {
    let calls = 0;
    expect(answers.firstMatches(naturals(), (n) => ++calls && n % 3 === 0, 2)).toEqual([3, 6]);
    expect(calls).toBe(6);
    expect(answers.firstMatches([1, 2], () => true, 5)).toEqual([1, 2]);
  });

  test('runningTotals', () => {
    let forced = 0;
    const totals = answers.runningTotals(LazyList.from(naturals()).tapEach(() => forced++));
    expect(totals).toBeInstanceOf(LazyList);
    expect(forced).toBe(0);
    expect(totals.take(4).toArray()).toEqual([1, 3, 6, 10]);
    expect(forced).toBe(4);
  });
});

describe('7. A queue', () => {
  test('keepLatest', () => {
    expect(answers.keepLatest(Queue.of(1), 2, 2)).toEqual(Queue.of(1, 2));
    expect(answers.keepLatest(Queue.of(1, 2), 3, 2)).toEqual(Queue.of(2, 3));
    const full = Queue.range(0, 5000);
    expect(made(full, answers.keepLatest(full, 0, 5000))).toBeLessThan(10);
  });

  test('breadthFirst', () => {
    const node = (value, ...children) => ({ value, children });
    const tree = node(1, node(2, node(4, node(7)), node(5)), node(3, node(6)));
    expect(answers.breadthFirst(tree)).toEqual([1, 2, 3, 4, 5, 6, 7]);
  });
});

describe('8. Undo history', () => {
  const history = { past: List.of('b', 'a'), present: 'c', future: List.of('d', 'e') };

  test('edit', () => {
    const edited = answers.edit(history, (text) => `${text}!`);
    expect(edited).toEqual({ past: List.of('c', 'b', 'a'), present: 'c!', future: Nil });
    expect(edited.past.tail).toBe(history.past);
    expect(answers.edit(history, (text) => text)).toBe(history);
  });

  test('undo and redo', () => {
    const undone = answers.undo(history);
    expect(undone).toEqual({ past: List.of('a'), present: 'b', future: List.of('c', 'd', 'e') });
    expect(undone.future.tail).toBe(history.future);
    expect(answers.redo(undone)).toEqual(history);
    const alone = { past: Nil, present: 'a', future: Nil };
    expect(answers.undo(alone)).toBe(alone);
    expect(answers.redo(alone)).toBe(alone);
  });
});
