import { expect, test } from 'vitest';
import { ORDERS, casesOf, roundTrip } from './histories.js';

test.each(casesOf(100_000).map((each, i) => [...each.slice(0, 2), ORDERS[i % 4], ...each.slice(2)]))(
  'a thousand versions of %s of 100,000 by %s, %s',
  (_kind, _name, order, first, edit) => {
    const { text, nodes, right } = roundTrip(first, edit, 1000, order);
    expect(right).toBe(true);
    expect(text).toBeLessThan(3);
    expect(nodes).toBeLessThan(order === 'shuffled' ? 5 : 2.5);
  },
);
