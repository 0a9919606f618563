/** The picture. Its folds open on a click, and on a page of its own it pans and zooms by pointer, wheel and keys. */
import Panzoom from '@panzoom/panzoom';
import { inertSvg } from './elements.js';

const PAN_STEP = 60;
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
/** A press that moves further than this, in pixels, is a drag and no click. */
const LONGEST_CLICK = 5;

function panAndZoom(frame, stage) {
  const panzoom = Panzoom(stage, { canvas: true, minScale: 0.5, maxScale: 20 });
  const controls = {
    zoomIn: () => panzoom.zoomIn({ animate: false }),
    zoomOut: () => panzoom.zoomOut({ animate: false }),
    fit: () => panzoom.reset({ animate: false }),
  };
  const keys = { '+': controls.zoomIn, '=': controls.zoomIn, '-': controls.zoomOut, 0: controls.fit };

  frame.addEventListener('wheel', panzoom.zoomWithWheel, { passive: false });
  frame.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) {
      const [x, y] = ARROWS[event.key].map((sign) => (sign * PAN_STEP) / panzoom.getScale());
      panzoom.pan(x, y, { relative: true });
    } else if (event.key in keys) keys[event.key]();
    else return;
    event.preventDefault();
  });
  return controls;
}

/** Fades all that a version does not hold. */
function spotlight(svg, number) {
  for (const group of svg.querySelectorAll('[data-versions]')) {
    if (!group.dataset.versions.split(' ').includes(String(number))) group.setAttribute('opacity', '0.15');
  }
}

/** Rings the boxes that a look-up has come through, and the slot that it took in each. */
function trace(svg, levels) {
  for (const box of svg.querySelectorAll('[data-box]')) {
    const level = levels.find((each) => each.box === box.dataset.box);
    if (!level) {
      box.setAttribute('opacity', '0.45');
      continue;
    }
    const ring = (box.querySelectorAll('.slot')[level.slot] ?? box.lastElementChild).cloneNode();
    const isLatest = level === levels.at(-1);
    const look = {
      class: isLatest ? 'taken latest' : 'taken',
      fill: 'none',
      stroke: '#d4006a',
      'stroke-width': isLatest ? 4 : 2.5,
    };
    for (const [name, value] of Object.entries(look)) ring.setAttribute(name, value);
    box.append(ring);
  }
}

function makeButtons(svg) {
  for (const button of svg.querySelectorAll('.fold, .gap')) {
    const words = Array.from(button.querySelectorAll('text'), (text) => text.textContent).filter((word) =>
      /\D/.test(word),
    );
    button.setAttribute('role', 'button');
    button.setAttribute('tabindex', '0');
    button.setAttribute('aria-label', button.matches('.fold') ? `Open ${words.join(', ')}` : 'Show all slots');
  }
}

/** `onOpen` gets `{open: id}` for a fold, and `{widen: id}` for the slots that a box leaves out. */
export function createDiagram(frame, { inText, onOpen }) {
  const stage = frame.querySelector('.stage');
  let pressed;

  function open({ target }) {
    const button = target.closest('[role=button]');
    if (button) onOpen({ [button.matches('.fold') ? 'open' : 'widen']: button.closest('[data-box]').dataset.box });
    return button;
  }
  frame.addEventListener('pointerdown', (event) => (pressed = event), { capture: true });
  frame.addEventListener('click', (event) => {
    const moved = pressed && event.detail ? Math.hypot(event.x - pressed.x, event.y - pressed.y) : 0;
    if (moved <= LONGEST_CLICK) open(event);
  });
  frame.addEventListener('keydown', (event) => {
    if (!['Enter', ' '].includes(event.key) || !open(event)) return;
    event.preventDefault();
    // The fold is about to go, and would take the focus with it.
    frame.focus();
  });

  return {
    // In a text, the wheel and a finger must go on scrolling the page.
    ...(!inText && panAndZoom(frame, stage)),

    /** Gives the picture as a URL to save. `version` counts from 1. With no `text`, the frame is emptied. */
    show(text, { version, levels = [], canOpen }) {
      const svg = text && inertSvg(text);
      stage.replaceChildren(...(svg ? [svg] : []));
      if (!svg) return '';
      if (levels.length > 0) trace(svg, levels);
      else if (version) spotlight(svg, version);
      const url = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
      if (canOpen) makeButtons(svg);
      const { width, height } = svg.viewBox.baseVal;
      frame.style.setProperty('--width', `${width}px`);
      frame.style.setProperty('--shape', `${width} / ${height}`);
      // A picture that is wider than a text scrolls sideways, to wherever a look-up has got.
      const latest = inText && svg.querySelector('.latest')?.getBoundingClientRect();
      if (latest)
        frame.scrollLeft += latest.x + latest.width / 2 - frame.getBoundingClientRect().x - frame.clientWidth / 2;
      return url;
    },
  };
}
