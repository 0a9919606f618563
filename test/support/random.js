import { upTo } from './kinds.js';

/** A seeded source of numbers in [0, 1): the Lehmer generator. */
export function seeded(seed) {
  let state = 1 + ((Math.abs(seed) * 7919 + 104729) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function randomIntegers(seed, count, below) {
  const random = seeded(seed);
  return upTo(count).map(() => Math.floor(random() * below));
}
