/** How the formats tell versions apart: by colour, and for those who cannot rely on it, by number. */
import { type Box, makerOf } from '../picture/box.js';

export interface Colours {
  /** Dark enough to carry white text. */
  readonly ink: string;
  readonly tint: string;
}

/** Blue and orange come first, as the pair that the commonest kinds of colour blindness leave distinct. */
const PALETTE: readonly Colours[] = [
  { ink: '#1d5fa8', tint: '#e1edfa' },
  { ink: '#b84a00', tint: '#ffe9d6' },
  { ink: '#0b7354', tint: '#dcf3e8' },
  { ink: '#8a3a9c', tint: '#f4e4f8' },
  { ink: '#756100', tint: '#faf2c8' },
  { ink: '#b3244d', tint: '#fde3ea' },
  { ink: '#0a6c7d', tint: '#d9f2f6' },
  { ink: '#4b5563', tint: '#e8eaee' },
];

export const TEXT = '#1b2430';
export const FAINT = '#4f5b6b';
export const PAPER = '#ffffff';
export const CHANGE_FILLS = { new: '#ffe45e', gone: '#ffd3dc' } as const;

/** More holders than this are counted, and not listed. */
const MOST_BADGES = 4;

export const coloursOf = (version: number): Colours => PALETTE[version % PALETTE.length]!;

export const isDashed = ({ role }: Box): boolean => role === 'fold' || role === 'unforced';

/** The numbers of the versions that have a box, its maker first. */
export function badgesOf({ holders }: Box): { text: string; version?: number }[] {
  const badges = holders.map((version) => ({ text: String(version + 1), version }));
  if (badges.length <= MOST_BADGES) return badges;
  return [...badges.slice(0, MOST_BADGES - 1), { text: `+${badges.length - MOST_BADGES + 1}` }];
}

/** The first line of a box, for a format that cannot draw badges: `[1] leaf (also in 2, 3)`. */
export function headingOf(box: Box): string {
  const others = badgesOf(box)
    .map(({ text }) => text)
    .slice(1);
  return [`[${makerOf(box) + 1}]`, box.title, others.length ? `(also in ${others.join(', ')})` : '']
    .filter(Boolean)
    .join(' ');
}
