import { expect, test } from 'vitest';
import { inChildProcess } from '../support/child.js';

const inSmallHeap = inChildProcess(new URL('bombs.js', import.meta.url), ['--max-old-space-size=256']);

test('input past a limit is refused within 256 MB', () => {
  const special = {
    'deep nesting': 'maxDepth',
    'saving deep nesting': 'maxDepth',
    'doubled arrays': 'maxSize',
    'doubled vectors': 'maxSize',
    'many huge vectors': 'maxSize',
    'saving doubled arrays': 'maxSize',
    'a vector of runs past the longest': 'a size of at most',
    'a huge bigint': 'digits',
    'saving a sparse array': 'holes',
  };
  const results = inSmallHeap('explode');
  expect(results).toEqual(results.map(([name]) => [name, `RangeError: ${special[name] ?? 'maxWork'}`]));
  expect(results).toHaveLength(21);
});

test('each version in a document takes little, whatever its base', () => {
  expect(inSmallHeap('withinLimits', 4000)).toEqual([10_000, 1, 5009, 10_001, 10_002]);
});
