// The units of cinema subtitles.

/** Sizes are points on a screen that is taken to be 11 inches high. */
export const SCREEN_POINTS = 11 * 72;
export const DEFAULT_POINTS = 42;

/** Positions are those of baselines. These give the edges of the text and the next line, in ems. */
export const ASCENT = 0.8;
export const DESCENT = 0.2;
export const LINE_PITCH = 1.2;

/** Interop counts ticks of 4 ms. */
export const INTEROP_RATE = 250;

/** Turns `AARRGGBB` or `RRGGBB` into a run's colour. */
export function colorOfArgb(text: string): string | undefined {
  const [, opacity = 'ff', hue] = /^#?([\da-f]{2})?([\da-f]{6})$/.exec(text.toLowerCase()) ?? [];
  return hue && `#${hue}${opacity === 'ff' ? '' : opacity}`;
}

export const argbOf = (color: string): string => ((color.slice(7) || 'ff') + color.slice(1, 7)).toUpperCase();
