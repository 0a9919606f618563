/** The rows of the output, and the list of presets. */
import { element } from './viewer/elements.js';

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
