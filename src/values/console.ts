/**
 * Printing in Node. The contents go to Node's own `inspect` as an array, so its options, its layout and the elements'
 * own hooks all apply, and then the brackets are exchanged.
 */
import { INSPECT, SHOWN, familyOf, knownSizeOf } from './protocol.js';

/** @internal Those of Node's options that matter here. */
export interface InspectOptions {
  readonly depth: number | null;
  readonly compact?: unknown;
  readonly breakLength: number;
  readonly maxArrayLength: number | null;
  stylize(text: string, style: string): string;
}

/** @internal */
export type Inspect = (value: unknown, options: object) => string;

/** What is being printed. Node forgets that at each call of `inspect`, and so would not notice a cycle. */
const open = new Set<unknown>();

const verbatim = (text: string) => ({ [INSPECT]: () => text });

/** @internal */
export function inspected(value: { [SHOWN](): Iterable<unknown> }, options: InspectOptions, inspect: Inspect): string {
  const title: string = Reflect.get(value, Symbol.toStringTag);
  const depth = options.depth ?? Infinity;
  if (open.has(value)) return options.stylize('[Circular]', 'special');
  const inner = { ...options, depth: depth - 1, breakLength: options.breakLength - 2 };
  const show = (part: unknown) => inspect(part, inner);
  const contents = value[SHOWN]();
  // The fields of a wrapper or a case class are all shown, as those of an object are.
  const most = Array.isArray(contents) ? Infinity : Math.max(0, options.maxArrayLength ?? Infinity);
  const items: unknown[] = [];
  open.add(value);
  try {
    for (const item of contents) {
      if (depth < 0) return options.stylize(`[${title}]`, 'special');
      if (items.length >= most) {
        items.push(0);
        break;
      }
      if (familyOf(value) === 'map') items.push(verbatim((item as unknown[]).map(show).join(' -> ')));
      else items.push(Object(item) === item ? verbatim(show(item)) : item);
    }
  } finally {
    open.delete(value);
  }
  let text = inspect(items, { ...options, depth: 1, showHidden: false, maxArrayLength: most });
  const more = knownSizeOf(contents) - most;
  if (items.length > most && more !== 1) {
    text = text.replace(/1 more item(?=\s*\]$)/, more > 0 ? `${more} more items` : 'more items');
  }
  const [start, end] = [text[1] === ' ' ? 2 : 1, text.at(-2) === ' ' ? -2 : -1];
  return `${title}(${text.slice(start, end)})`;
}
