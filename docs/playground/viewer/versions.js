/** The table of versions. */
import { coloursOf } from '../../../src/inspect/formats/palette.js';
import { numeral } from '../../../src/inspect/text.js';
import { element } from './elements.js';

function versionRow({ name, value, nodes, own, shared }, index, { onPick, onToggle }) {
  const badge = element('span', { className: 'badge' }, String(index + 1));
  const pick = element('button', { title: `Fade all but ${name}`, onclick: () => onPick(index) }, badge, name);
  const toggle = element('input', {
    type: 'checkbox',
    ariaLabel: `Show ${name}`,
    title: `Show ${name}`,
    onchange: () => onToggle(index),
  });
  const copied = element('span', {});
  // One copy in a million still shows.
  copied.style.width = own ? `max(3px, ${(100 * own) / nodes}%)` : '0';
  const row = element(
    'tr',
    {},
    element('th', { scope: 'row' }, toggle, pick),
    element('td', { className: 'value', title: value }, value),
    element('td', { className: 'count own' }, numeral(own)),
    element('td', { className: 'count shared' }, numeral(shared)),
    element('td', { className: 'share', ariaHidden: 'true' }, element('div', {}, copied)),
  );
  row.style.setProperty('--ink', coloursOf(index).ink);
  row.style.setProperty('--tint', coloursOf(index).tint);
  return row;
}

export function createVersions(section, handlers) {
  const rows = section.querySelector('#versions');
  let listed;

  return {
    /** The rows stay while the step does, so that none loses the focus. */
    show(step, { picked, hidden, canHide }) {
      section.hidden = !step;
      if (!step) return rows.replaceChildren();
      const { versions, total } = step;
      if (listed !== step) rows.replaceChildren(...versions.map((version, i) => versionRow(version, i, handlers)));
      listed = step;
      [...rows.children].forEach((row, i) => {
        row.querySelector('button').ariaPressed = String(picked === i);
        Object.assign(row.querySelector('input'), { checked: !hidden.includes(i), disabled: !canHide });
      });
      const apart = versions.reduce((sum, { nodes }) => sum + nodes, 0);
      section.querySelector('#total').textContent =
        `Nodes in memory: ${numeral(total)}. With no sharing: ${numeral(apart)}.`;
    },
  };
}
