import { configureStore, createSlice } from '@reduxjs/toolkit';
import { freeze, isDraft, produce } from 'immer';
import { Left, None, Some, Success } from 'perennial-collections';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { computed, isProxy, reactive, readonly, ref } from 'vue';
import { KINDS, elementFor, isMap } from '../support/kinds.js';
import { exercise, sample } from './samples.js';

let complaints;
beforeEach(() => {
  complaints = [];
  for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation((text) => complaints.push(text));
});
afterEach(() => {
  vi.restoreAllMocks();
  expect(complaints).toEqual([]);
});

describe.each(KINDS)('a %s', (kind) => {
  const grown = (xs, number = 100) => xs.concat([elementFor(kind, number)]);
  const expectWorking = (xs, size) => expect(exercise(kind, xs)).toEqual(exercise(kind, sample(kind, size)));

  test('is left alone by Vue, which still sees it replaced', () => {
    const xs = sample(kind, 100);
    const state = reactive({ xs });
    const size = computed(() => state.xs.size);
    for (const held of [state.xs, ref(xs).value, readonly({ xs }).xs]) expect(held).toBe(xs);
    expect(size.value).toBe(100);
    state.xs = grown(state.xs);
    expect(size.value).toBe(101);
    expectWorking(state.xs, 101);
  });

  test('is a plain value in Immer state', () => {
    const before = freeze({ nested: { xs: sample(kind, 100) } }, true);
    const after = produce(before, (draft) => {
      expect(isDraft(draft.nested.xs)).toBe(false);
      draft.nested.xs = grown(draft.nested.xs);
    });
    expectWorking(after.nested.xs, 101);
    expectWorking(before.nested.xs, 100);
  });

  test('is state in Redux Toolkit, under its check for mutation', () => {
    const { reducer, actions } = createSlice({
      name: 'rows',
      initialState: { xs: sample(kind, 100) },
      reducers: { add: (state, { payload }) => void (state.xs = grown(state.xs, payload)) },
    });
    const checks = { serializableCheck: false, immutableCheck: { warnAfter: Infinity } };
    const store = configureStore({ reducer, middleware: (defaults) => defaults(checks) });
    const history = [100, 101, 102].map((number) => {
      const { xs } = store.getState();
      // Between two actions, branch from the state and force what is lazy in it.
      expectWorking(xs, number);
      store.dispatch(actions.add(number));
      return xs;
    });
    [...history, store.getState().xs].forEach((xs, index) => expectWorking(xs, 100 + index));
  });

  test('is rendered by React as children', () => {
    const xs = sample(kind, 3);
    const item = (x) => createElement('li', { key: String(x) }, String(x));
    const items = isMap(kind) ? xs.entries().map(item) : kind === 'SortedSet' ? xs.view().map(item) : xs.map(item);
    const markup = renderToStaticMarkup(createElement('ul', null, items));
    expect(markup.match(/(?<=<li>).*?(?=<)/g).sort()).toEqual(Array.from(xs, String).sort());
    expect(renderToStaticMarkup(createElement('p', null, xs))).toBe(`<p>${[...xs].flat().join('')}</p>`);
  });
});

test.each(['keys', 'values', 'entries'])('React renders the %s of a map, again and again', (part) => {
  const map = sample('SortedMap', 3);
  const paragraph = createElement('p', null, map[part]());
  const expected = `<p>${[...map[part]()].flat().join('')}</p>`;
  expect([renderToStaticMarkup(paragraph), renderToStaticMarkup(paragraph)]).toEqual([expected, expected]);
});

test('React renders an Option', () => {
  expect(renderToStaticMarkup(createElement('p', null, Some('a'), None))).toBe('<p>a</p>');
});

test.each([Some([1]), None, Left([1]), Success([1])])('%s is left alone by Vue and Immer', (value) => {
  expect(isProxy(reactive({ value }).value)).toBe(false);
  expect(produce({ value }, (draft) => void (draft.copy = draft.value)).copy).toBe(value);
});
