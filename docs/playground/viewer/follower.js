/** The controls that choose a look-up to follow, and that tell each of its levels. */
import { element } from './elements.js';

function digitsRow({ of, groups, chosen }) {
  const digits = groups.map((group, i) => element(i === chosen ? 'mark' : 'span', {}, group));
  return [element('span', {}, `${of} =`), ...digits];
}

/** `onFollow` gets the number of one of the program's look-ups, or `{version, key}`, or nothing to stop. */
export function createFollower($, { onFollow, onLevel }) {
  $('follow').onsubmit = (event) => {
    event.preventDefault();
    onFollow({ version: Number($('tree').value), key: $('key').value });
  };
  $('unfollow').onclick = () => onFollow(undefined);
  $('up').onclick = () => onLevel(-1);
  $('down').onclick = () => onLevel(1);

  return {
    /** `trees` are the numbers of the versions that have levels. */
    offer({ trees = [], lookUps = [] }, versions) {
      $('follow').hidden = trees.length === 0;
      $('tree').replaceChildren(...trees.map((i) => element('option', { value: i, selected: true }, versions[i].name)));
      const buttons = lookUps.map(({ source }, i) =>
        element('button', { type: 'button', title: `Follow ${source}`, onclick: () => onFollow(i) }, source),
      );
      $('look-ups').replaceChildren(...buttons);
    },

    show(levels, at) {
      $('level').hidden = levels.length === 0;
      $('caption').hidden = levels.length > 0;
      if (levels.length === 0) return;
      const { text, digits } = levels[at];
      $('depth').textContent = `Level ${at + 1} of ${levels.length}`;
      $('digits').replaceChildren(...(digits ? digitsRow(digits) : []));
      $('why').textContent = text;
      $('up').ariaDisabled = String(at === 0);
      $('down').ariaDisabled = String(at === levels.length - 1);
    },
  };
}
