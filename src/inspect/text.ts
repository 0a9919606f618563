/** Text for pictures: short, on one line, and free of characters that a file format cannot hold. */
import { show } from '../values/show.js';
import type { Noun } from './parts/part.js';

const MOST_CHARACTERS = 20;
export const LONGEST_NAME = 32;

/** Stands for the value of a field that would have to be computed. */
export const GETTER = Symbol('getter');

/** Controls, halves of surrogate pairs, non-characters, line separators, and the marks that turn text around. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

const escaped = (character: string): string =>
  character === '\n' ? '\\n' : `\\u{${character.codePointAt(0)!.toString(16)}}`;

export function printable(text: string, most = MOST_CHARACTERS): string {
  const characters = Array.from(text.slice(0, 2 * most + 1).replace(UNPRINTABLE, escaped));
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}

export function textOf(value: unknown): string {
  if (value === GETTER) return '(getter)';
  if (typeof value === 'function') return printable(`ƒ ${value.name}`.trim());
  try {
    return printable(show(value));
  } catch {
    // One element whose `toString` throws should not cost the whole picture.
    return '(unprintable)';
  }
}

/** The same in every locale. */
export const numeral = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (n: number, [one, many]: Noun): string => `${numeral(n)} ${n === 1 ? one : many}`;

export const elements = (n: number): string => counted(n, ['element', 'elements']);

/** For XML, and for the HTML-like labels of Graphviz. */
export const escapeXml = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
