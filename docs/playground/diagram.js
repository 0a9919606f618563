/** The picture, with pan and zoom by pointer, wheel, buttons and keys. It is an image, so nothing in it can run. */
import Panzoom from '@panzoom/panzoom';

const PAN_STEP = 60;
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
/** A small picture is enlarged to fill the frame, but no more than this. */
const MOST_ENLARGED = 1.7;

/** Fades all that a version does not hold. */
function spotlight(svg, number) {
  for (const group of svg.querySelectorAll('[data-versions]')) {
    if (!group.dataset.versions.split(' ').includes(String(number))) group.setAttribute('opacity', '0.15');
  }
}

export function createDiagram(frame) {
  const stage = frame.querySelector('.stage');
  const image = frame.querySelector('img');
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

  return {
    ...controls,

    /** The picture as it is shown, to save. */
    get url() {
      return image.src;
    },

    /** `version` counts from 1. With no `text`, the frame is emptied. */
    show(text, version) {
      image.hidden = !text;
      if (!text) return;
      const svg = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
      if (version) spotlight(svg, version);
      const [width, height] = ['width', 'height'].map((name) => Number(svg.getAttribute(name)));
      image.style.maxWidth = `${width * MOST_ENLARGED}px`;
      image.alt = svg.querySelector('title').textContent;
      image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
      // On a narrow screen the frame takes its height from the picture.
      frame.style.setProperty('--shape', `${width} / ${height}`);
    },
  };
}
