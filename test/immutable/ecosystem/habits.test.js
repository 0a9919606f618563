import * as Peer from 'immutable';
import * as Ours from 'perennial-collections/immutable';
import { expect, test } from 'vitest';
import { habits } from './habits.js';
import { tools } from './tools.js';

/** Collections become their text, which gives their kind, order and contents. */
const visible = (value) =>
  Peer.isImmutable(value) ? String(value) : Array.isArray(value) ? value.map(visible) : value;

test.each(Object.entries({ ...habits, ...tools }))('%s', (_, observe) => {
  expect(visible(observe(Ours))).toEqual(visible(observe(Peer)));
});
