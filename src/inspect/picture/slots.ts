/** Fits a node's slots into a few: keeps its ends, its changes and its arrows, and merges neighbours with one target. */
import { type Content, type Link, POINTER } from '../parts/part.js';
import { indexes } from '../support.js';
import { printable, textOf } from '../text.js';
import type { Box, Slot } from './box.js';

/** The fields of an object differ in meaning, so more of them are shown than of the elements in a leaf. */
const MOST_FIELDS = 12;

export interface SlotRules {
  readonly named: boolean;
  readonly most: number;
  /** The box that a value leads to, or the text that stands for it, if it is more than a value. */
  behind(value: unknown): Box | string | undefined;
  changeAt(index: number): Slot['change'];
  /** The contents that should be shown, the most wanted first. */
  readonly wanted: readonly number[];
  /** Whether a content must be shown, however many that makes. */
  keeps(label: string, index: number): boolean;
}

/** Contents that are side by side, from `from` to `to` inclusive. Several are one slot if they lead to one box. */
interface Span {
  readonly from: number;
  to: number;
  readonly targets: readonly Box[];
}

const spanned = (first: string, last: string): string => (first === last ? first : `${first}–${last}`);

function spansOf(contents: readonly Content[], { behind, named, wanted }: SlotRules): Span[] {
  const apart = new Set(wanted);
  const spans: Span[] = [];
  contents.forEach(({ values }, at) => {
    const targets = values.map(behind).filter((target) => typeof target === 'object');
    const last = spans.at(-1);
    const isAlike =
      last && targets.length > 0 && last.targets.length > 0 && new Set([...targets, ...last.targets]).size === 1;
    if (isAlike && (!named || targets[0]!.role === 'fold') && !apart.has(at) && !apart.has(at - 1)) last.to = at;
    else spans.push({ from: at, to: at, targets });
  });
  return spans;
}

/** The positions of the spans to show. Each box that the node leads to keeps an arrow. */
function shownAmong(spans: readonly Span[], contents: readonly Content[], rules: SlotRules): Set<number> {
  const most = rules.named ? Math.max(rules.most, MOST_FIELDS) : rules.most;
  if (spans.length <= most) return new Set(indexes(spans.length));
  const startingAt = new Map(spans.map(({ from }, i) => [from, i]));
  const wanted = rules.wanted.flatMap((at) => startingAt.get(at) ?? []);
  const ends = rules.named ? indexes(most) : [0, spans.length - 1];
  // Of many changes, the first few and the last tell the most.
  const picked = wanted.length > most ? [...wanted.slice(0, most - 1), wanted.at(-1)!] : [...wanted, ...ends];
  const shown = new Set([...new Set(picked)].slice(0, most));
  const reached = new Set<Box>();
  spans.forEach(({ from, targets }, i) => {
    if (targets.some((target) => !reached.has(target)) || rules.keeps(contents[from]!.label, from)) shown.add(i);
    for (const target of targets) reached.add(target);
  });
  return shown;
}

/** One slot, or two for an entry whose key leads somewhere. */
function slotsOf({ from, to, targets }: Span, contents: readonly Content[], rules: SlotRules): Slot[] {
  const { label, values } = contents[from]!;
  const slot = { label: spanned(printable(label), printable(contents[to]!.label)), named: rules.named };
  if (to > from) return [{ ...slot, text: POINTER, target: targets[0] }];
  const change = rules.changeAt(from);
  const pieces = values.map((value) => {
    const behind = rules.behind(value);
    return typeof behind === 'object' ? { text: POINTER, target: behind } : { text: behind ?? textOf(value) };
  });
  const [key, value] = pieces;
  if (key!.target && value)
    return [
      { ...slot, ...key!, change },
      { ...value, label: '', text: `→ ${value.text}`, change },
    ];
  return [{ ...slot, text: pieces.map(({ text }) => text).join(' → '), target: targets[0], change }];
}

export function contentSlots(contents: readonly Content[], rules: SlotRules): Slot[] {
  const spans = spansOf(contents, rules);
  const shown = shownAmong(spans, contents, rules);
  return spans.flatMap((span, i) => {
    if (shown.has(i)) return slotsOf(span, contents, rules);
    return i === 0 || shown.has(i - 1) ? [{ label: '', text: '…', gap: true }] : [];
  });
}

export function linkSlots(links: readonly Link[], targets: readonly Box[]): Slot[] {
  let first = 0;
  return links.flatMap(({ label, text }, i) => {
    const target = targets[i];
    if (target && target === targets[i + 1]) return [];
    const slot = { label: spanned(links[first]!.label, label), text, target, isChild: label !== '' };
    first = i + 1;
    return [slot];
  });
}
