/** Code that outlives the page: in a link, and as a draft that survives a reload. */

const DRAFT = 'perennial-playground-draft';

/** The code is in the fragment, which a browser sends to no server. */
export function linkTo(code) {
  const url = new URL(location.href);
  url.hash = new URLSearchParams({ code }).toString();
  return url.href;
}

export const codeInLink = () => new URLSearchParams(location.hash.slice(1)).get('code');

/** After an edit the link is out of date, and a reload should bring the draft. */
export function dropLink() {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

export function saveDraft(code) {
  try {
    sessionStorage.setItem(DRAFT, code);
  } catch {
    // Storage may be switched off or full. The editor still has the text.
  }
}

export function savedDraft() {
  try {
    return sessionStorage.getItem(DRAFT);
  } catch {
    return null;
  }
}
