import { readFileSync } from 'node:fs';
import wordList from 'word-list';

export const SIZE = 100_000;

export const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** Draws integers below a bound, the same ones in every process. */
export function seeded(state) {
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound) | 0;
  };
}

export function shuffled(elements, seed = 1) {
  const below = seeded(seed);
  const result = [...elements];
  for (let i = result.length - 1; i > 0; i--) {
    const j = below(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

/** Distinct integers from all over 0 … 2^30, in no order. */
export function scattered(count) {
  const below = seeded(2);
  const drawn = new Set();
  while (drawn.size < count) drawn.add(below(2 ** 30));
  return [...drawn];
}

/** Distinct English words in no order. Parsing makes each a string of its own, rather than a slice of the file. */
export const words = (count) =>
  JSON.parse(JSON.stringify(shuffled(readFileSync(wordList, 'utf8').split('\n')).slice(0, count)));

export const dataset = (name) =>
  JSON.parse(readFileSync(new URL(`../data/${name}.json`, import.meta.resolve('vega-datasets')), 'utf8'));

/** Several callbacks of each shape, so that no library's loop sees only one. */
export const mappers = [(x) => x + 1, (x) => x * 2, (x) => x & 255];
export const tests = [(x) => x % 2 === 0, (x) => x % 10 !== 0, (x) => x % 7 === 0];
export const folders = [(sum, x) => (sum + x) | 0, (most, x) => (x > most ? x : most), (bits, x) => bits ^ x];
