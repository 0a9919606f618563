/** The rows of the two tables. Whatever a program made goes in as text, never as markup. */
import { coloursOf } from '../../src/inspect/formats/palette.js';

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

export const numeral = (n) => n.toLocaleString('en');

export function versionRow({ name, value, nodes, own, shared }, index, onPick) {
  const badge = element('span', { className: 'badge' }, String(index + 1));
  const pick = element('button', { title: `Show only what ${name} holds`, onclick: onPick }, badge, name);
  const copied = element('span', {});
  // One copy in a million still shows.
  copied.style.width = own ? `max(3px, ${(100 * own) / nodes}%)` : '0';
  const row = element(
    'tr',
    {},
    element('th', { scope: 'row' }, pick),
    element('td', { className: 'value', title: value }, value),
    element('td', { className: 'count own' }, numeral(own)),
    element('td', { className: 'count shared' }, numeral(shared)),
    element('td', { className: 'share', ariaHidden: 'true' }, element('div', {}, copied)),
  );
  row.style.setProperty('--ink', coloursOf(index).ink);
  row.style.setProperty('--tint', coloursOf(index).tint);
  return row;
}

export const outputRow = ({ line, source, text }) =>
  element(
    'li',
    {},
    element('span', { className: 'line', title: `Line ${line}` }, String(line)),
    element('span', { className: 'source' }, source),
    element('samp', {}, text),
  );

/** One group for each lesson. */
export function presetGroups(presets) {
  const lessons = [...new Set(presets.map(({ lesson }) => lesson))];
  return lessons.map((label) => {
    const own = presets.filter(({ lesson }) => lesson === label);
    return element('optgroup', { label }, ...own.map(({ id, title }) => element('option', { value: id }, title)));
  });
}
