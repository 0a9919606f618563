/** A student's work, kept in the browser: `{code, solved}` for each exercise. */

const keyOf = (name) => `perennial-exercise-${name}`;

/** Storage may be switched off or full. Then the work lasts until the page is closed. */
const unsaved = new Map();

export function savedWork(name) {
  try {
    return unsaved.get(name) ?? JSON.parse(localStorage.getItem(keyOf(name))) ?? {};
  } catch {
    return {};
  }
}

/** Says whether the work will outlive the page. */
export function saveWork(name, changes) {
  const work = { ...savedWork(name), ...changes };
  try {
    localStorage.setItem(keyOf(name), JSON.stringify(work));
    unsaved.delete(name);
    return true;
  } catch {
    unsaved.set(name, work);
    return false;
  }
}
