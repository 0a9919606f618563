/** Whatever a program made goes into the page as text, never as markup. */

export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

const SHAPES = new Set(['svg', 'title', 'g', 'rect', 'circle', 'path', 'text']);
const ATTRIBUTES =
  /^(class|data-\w+|[crx]?[xy]|r|d|width|height|viewBox|transform|fill|stroke(-\w+)?|font-\w+|text-anchor|xml:space|xmlns)$/;

/** A program shares its worker with the code that draws. So only inert shapes are let in, whatever the worker sends. */
export function inertSvg(text) {
  const svg = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
  const isShape = (each) => each.namespaceURI === 'http://www.w3.org/2000/svg' && SHAPES.has(each.localName);
  const all = [svg, ...svg.querySelectorAll('*')];
  if (svg.localName !== 'svg' || !all.every(isShape)) return undefined;
  for (const each of all) {
    for (const { name, value } of [...each.attributes]) {
      if (!ATTRIBUTES.test(name) || (name !== 'transform' && value.includes('('))) each.removeAttribute(name);
    }
  }
  return svg;
}
