/** A program that outlives the page: a draft, which survives a reload. */
import { fragmentOf, programIn } from './link.js';

const DRAFT = 'perennial-playground-program';

/** After an edit the link is out of date, and a reload should bring the draft. */
export function dropLink() {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

export function saveDraft(program) {
  try {
    sessionStorage.setItem(DRAFT, fragmentOf(program));
  } catch {
    // Storage may be switched off or full. The editor still has the text.
  }
}

function stored(storage, key) {
  try {
    return window[storage].getItem(key) ?? '';
  } catch {
    return '';
  }
}

export const savedDraft = () => programIn(stored('sessionStorage', DRAFT));

/** `light` or `dark`, if the reader has chosen one on the site. */
export const savedScheme = () => stored('localStorage', 'vitepress-theme-appearance').match(/^(light|dark)$/)?.[0];
