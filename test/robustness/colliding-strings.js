import { hash } from 'perennial-collections';
import { seeded } from '../support/random.js';

/**
 * Distinct strings with one hash, by Joux's multicollision: a hash that reads a string from left to right forgets which
 * of two colliding prefixes it has read, so `k` birthday searches give `2^k` strings. It treats the hash as a black box.
 */
export function collidingStrings(count) {
  const random = seeded(1);
  const unit = () => 0x100 + Math.floor(random() * 0xd000);
  let strings = [''];
  while (strings.length < count) {
    const [prefix] = strings;
    const seen = new Map();
    for (;;) {
      const block = String.fromCharCode(unit(), unit(), unit());
      const code = hash(prefix + block);
      const other = seen.get(code) ?? block;
      seen.set(code, block);
      if (other === block) continue;
      strings = strings.flatMap((start) => [start + block, start + other]);
      break;
    }
  }
  return strings.slice(0, count);
}
