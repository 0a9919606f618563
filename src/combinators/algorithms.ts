/** The few operations that need a real algorithm, on plain arrays and iterables. */
import { refuse } from '../values/checks.js';
import { equals } from '../values/equals.js';
import { each } from './hooks.js';
import { Groups } from './key-index.js';

/**
 * O(m), and then O(1) amortised for each element. Gives a function that takes a source's elements in turn, and tells
 * whether the pattern ends at this one. This is the algorithm of Knuth, Morris and Pratt: it never steps back, so the
 * source may be a stream.
 */
export function matcher<A>(pattern: readonly A[]): (element: A) => boolean {
  // `fallback[i]`: how much of the pattern is still matched when a match of length `i` cannot go on.
  const fallback = [-1];
  const advance = (matched: number, element: A): number => {
    while (matched >= 0 && (matched === pattern.length || !equals(pattern[matched], element)))
      matched = fallback[matched]!;
    return matched + 1;
  };
  pattern.forEach((element, i) => fallback.push(advance(fallback[i]!, element)));
  let matched = 0;
  return (element) => (matched = advance(matched, element)) === pattern.length;
}

/** O(n + m). Reports where a pattern starts, each time it is found, until `found` returns true. */
export function eachMatch<A>(source: Iterable<A>, pattern: readonly A[], found: (start: number) => boolean): void {
  const endsHere = matcher(pattern);
  let count = 0;
  if (pattern.length === 0 && found(0)) return;
  each(source, (element) => (count++, endsHere(element) && found(count - pattern.length)));
}

/** The elements with equal ones side by side, and for each its number among the distinct ones. */
function ranked<A>(elements: readonly A[]): [A[], number[]] {
  const equal = new Groups<A, A>();
  for (const element of elements) equal.add(element, element);
  return [equal.groups.flat(), equal.groups.flatMap((group, rank) => group.map(() => rank))];
}

/** Each distinct choice of `size` elements once, in Scala's order. */
export function* combinations<A>(source: readonly A[], size: number): Iterable<A[]> {
  if (size < 0 || size > source.length) return;
  const [elements, ranks] = ranked(source);
  const chosen = Array.from({ length: size }, (_, i) => i);
  for (;;) {
    yield chosen.map((position) => elements[position]!);
    // Move on the last choice that can take a later value and still leave enough elements for those after it.
    let i = size - 1;
    while (i >= 0 && ranks[chosen[i]!] === ranks[elements.length - size + i]) i--;
    if (i < 0) return;
    let position = chosen[i]!;
    while (ranks[position] === ranks[chosen[i]!]) position++;
    while (i < size) chosen[i++] = position++;
  }
}

/** Each distinct arrangement once, in Scala's order. */
export function* permutations<A>(source: readonly A[]): Iterable<A[]> {
  const [elements, ranks] = ranked(source);
  const order = elements.map((_, i) => i);
  const rankAt = (i: number): number => ranks[order[i]!]!;
  for (;;) {
    yield order.map((position) => elements[position]!);
    // Raise the last place that has a greater value after it by as little as possible, and put the rest in order.
    let i = order.length - 2;
    while (i >= 0 && rankAt(i) >= rankAt(i + 1)) i--;
    if (i < 0) return;
    let j = order.length - 1;
    while (rankAt(j) <= rankAt(i)) j--;
    swap(order, i, j);
    for (i++, j = order.length - 1; i < j;) swap(order, i++, j--);
  }
}

function swap(items: unknown[], i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}

/** O(count). Draws without replacement, by the first steps of a Fisher–Yates shuffle. It uses up the array. */
export function drawn<A>(method: string, elements: A[], count: number, random: () => number): A[] {
  count = Math.min(count, elements.length);
  for (let i = 0; i < count; i++) {
    const fraction = random();
    if (!(fraction >= 0 && fraction < 1)) refuse(RangeError, method, 'a random number in [0, 1)', fraction);
    swap(elements, i, i + Math.floor(fraction * (elements.length - i)));
  }
  elements.length = count;
  return elements;
}
