/** One listener on a signal serves any number of traversals, where Node would warn of a leak at the eleventh. */

type Watcher = (reason: unknown) => void;

const watchers = new WeakMap<AbortSignal, Set<Watcher>>();

function notify(this: AbortSignal): void {
  for (const watcher of watchers.get(this)!) watcher(this.reason);
}

/** @internal Reports an abort, at once if it is past, until the function that it returns is called. */
export function watch(signal: AbortSignal, onAbort: Watcher): () => void {
  const all = watchers.get(signal) ?? new Set();
  const watcher: Watcher = (reason) => onAbort(reason);
  watchers.set(signal, all.add(watcher));
  if (all.size === 1) signal.addEventListener('abort', notify);
  if (signal.aborted) watcher(signal.reason);
  return () => {
    all.delete(watcher);
    if (all.size === 0) signal.removeEventListener('abort', notify);
  };
}
