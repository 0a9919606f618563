/** What another page takes from the playground: a live picture of a program, and the editor. */
import { Viewer } from './viewer/viewer.js';

export { createEditor } from './editor.js';

/** Runs `code`, and shows its steps in the element. `run` does the same for other code, and gives the outcome. */
export function mountPicture(element, { code, caption, width, followElements }) {
  const viewer = new Viewer(element.appendChild(document.createElement('div')), { inText: true });
  viewer.settings = { width, followElements };
  const ready = viewer.run(code, caption);
  return { ready, run: (other) => viewer.run(other, other === code ? caption : ''), destroy: () => viewer.destroy() };
}
