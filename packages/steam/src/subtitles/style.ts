// Cue styles within their limits, and the ways in which files name places and colours.
import { colorFrom, formatColor } from '../support/color.js';
import type { CueStyle } from '../session/cue.js';
import { roundedTo } from '../support/rounding.js';

export const WHITE = '#ffffff';
export const BLACK = '#000000';

const ALIGNS = ['left', 'center', 'right'] as const;
const VALIGNS = ['bottom', 'middle', 'top'] as const;

/** These say how far across or down a block of text its anchor lies. */
export const ANCHOR = { left: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 } as const;

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

function bounded(value: number | undefined, low: number, high: number, places: number): number | undefined {
  return value === undefined || Number.isNaN(value) ? undefined : roundedTo(clamp(value, low, high), places);
}

/**
 * Clamps the numbers of a style, and leaves out what only names the ordinary place. It gives undefined if nothing
 * remains.
 */
export function tidyStyle(style: CueStyle): CueStyle | undefined {
  const { align = 'center', valign = 'bottom' } = style;
  const x = bounded(style.x, -1, 2, 4);
  const y = bounded(style.y, -1, 2, 4);
  const entries = Object.entries<string | number | undefined>({
    ...style,
    size: bounded(style.size, 1, 2000, 2),
    outline: bounded(style.outline, 0, 200, 2),
    shadow: bounded(style.shadow, 0, 200, 2),
    align: align === 'center' ? undefined : align,
    valign: valign === 'bottom' ? undefined : valign,
    x: align === 'center' && x === 0.5 ? undefined : x,
    y: valign === 'middle' && y === 0.5 ? undefined : y,
  }).filter(([, value]) => value !== undefined && value !== '');
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Gives the place of a key from 1 to 9 on a numeric keypad. */
export function keypadPlace(key: number): Pick<CueStyle, 'align' | 'valign'> {
  const column = (key - 1) % 3;
  const row = Math.floor((key - 1) / 3);
  return { align: ALIGNS[column], valign: VALIGNS[row] };
}

/** Gives the key that lies nearest to where a cue is. */
export function keypadKey({ align = 'center', valign = 'bottom', x, y }: CueStyle): number {
  const third = (position: number): number => clamp(Math.floor(position * 3), 0, 2);
  return 1 + third(x ?? ANCHOR[align]) + 3 * (2 - third(y ?? ANCHOR[valign]));
}

/** Reads a CSS colour into the form that a run has. People often leave out the `#`. */
export function cssColor(text: string): string | undefined {
  const color = colorFrom(text) ?? colorFrom(`#${text.trim()}`);
  return color && formatColor(color);
}
