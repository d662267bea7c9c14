// What readers have in common when they give an item its look: effects without the values that do nothing, and sizes.
import { clamp, type Animated } from '@kinora/common';
import { isFontFile, type Size } from '@kinora/vault';
import { mapCurve } from './curves.js';
import type { ExchangeClip } from './edit-list.js';
import { roundedTo } from '../support/rounding.js';

/** The neutral value and the range of each parameter of `transform` and `crop`. */
const PARAMETERS: Readonly<Record<string, readonly [neutral: number, low: number, high: number]>> = {
  x: [0, -65536, 65536],
  y: [0, -65536, 65536],
  scale: [1, 0, 100],
  scaleX: [1, -100, 100],
  scaleY: [1, -100, 100],
  rotation: [0, -36000, 36000],
  anchorX: [0.5, -10, 10],
  anchorY: [0.5, -10, 10],
  left: [0, 0, 1],
  right: [0, 0, 1],
  top: [0, 0, 1],
  bottom: [0, 0, 1],
};

export const SIDES = ['left', 'right', 'top', 'bottom'] as const;
export const FULL_HD: Size = { width: 1920, height: 1080 };

export const rounded = (value: number): number => roundedTo(value, 6);

/** Changes each value of a curve that may be missing, and rounds the results. */
export const converted = (curve: Animated | undefined, change: (value: number) => number): Animated | undefined =>
  curve === undefined ? undefined : mapCurve(curve, (value) => rounded(change(value)));

/** Gives the factor by which a picture is scaled to fit the frame. */
export const fitOf = (picture: Size, frame: Size): number =>
  Math.min(frame.width / picture.width, frame.height / picture.height);

/** Gives the size at which Kinora shows a picture that has no box. */
export function shownSize(picture: Size, frame: Size): Size {
  const fit = fitOf(picture, frame);
  return { width: picture.width * fit, height: picture.height * fit };
}

/** Adds a transform or a crop to an item, unless it would do nothing. */
export function addEffect(
  item: ExchangeClip,
  type: 'transform' | 'crop',
  given: Readonly<Record<string, Animated | undefined>>,
): void {
  const values: Record<string, Animated> = {};
  for (const [name, curve] of Object.entries(given)) {
    const [neutral, low, high] = PARAMETERS[name] ?? [0, -Infinity, Infinity];
    const limited = converted(curve, (value) => clamp(value, low, high));
    if (limited !== undefined && limited !== neutral) values[name] = limited;
  }
  if (Object.keys(values).length > 0) item.effects = [...(item.effects ?? []), { type, values }];
}

/** Gives a transform's factors for a width and a height, which are one `scale` if they are the same. */
export function scalesOf(wide: Animated = 1, high: Animated = 1): Record<string, Animated> {
  const even = JSON.stringify(wide) === JSON.stringify(high);
  const mirrors = typeof wide === 'number' ? wide < 0 : wide.some(({ value }) => value < 0);
  return even && !mirrors ? { scale: wide } : { scaleX: wide, scaleY: high };
}

/** Gives the name of a font family for a style. A name that Kinora would take for a file is none. */
export const familyFrom = (name: string | undefined): string | undefined =>
  name?.trim() && !isFontFile(name) && name.length < 200 ? name.trim() : undefined;
