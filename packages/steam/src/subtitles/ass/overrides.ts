// The codes in braces, which SRT files borrow too.
import type { Size } from '@kinora/vault';
import { formatColor } from '../../support/color.js';
import type { CueStyle } from '../../session/cue.js';
import { keypadPlace } from '../style.js';

/** Positions refer to this size in a script that names none. */
export const DEFAULT_CANVAS: Size = { width: 384, height: 288 };

/** Nothing parts a code from its value, as in `\fnArial`, so longer names come first. */
const NAME =
  /^(?:[1-4][ac]|alpha|an|[xy]?bord|[xy]?shad|blur|be|i?clip|fade?|fa[xy]|fr[xyz]?|fsc[xy]|fsp|fs|fn|fe|k[fot]?|K|move|org|pbo|pos|[abcipqrstu](?![a-z])|r)/;

const LOSSES: readonly (readonly [RegExp, string])[] = [
  [/^(?:k[fot]?|K|2[ac])$/, 'karaoke'],
  [/^move$/, 'movement (\\move)'],
  [/^t$/, 'animation (\\t)'],
  [/^fade?$/, 'fades'],
  [/^(?:p|pbo)$/, 'drawings'],
  [/^i?clip$/, 'clipping'],
  [/^(?:fr[xyz]?|fa[xy]|org)$/, 'rotation and shear'],
  [/^(?:fsc[xy]|fsp)$/, 'stretched or spaced letters'],
  [/^(?:blur|be)$/, 'blur'],
  [/^s$/, 'struck-out text'],
  [/^$/, 'unknown codes in braces'],
];

export const lossOf = (name: string): string => LOSSES.find(([names]) => names.test(name))?.[1] ?? `the code \\${name}`;

/** Gives the codes between a pair of braces. The name of an unknown code is empty. */
export function overridesIn(block: string): [name: string, value: string][] {
  // Brackets may hold further codes, which belong to the animation around them.
  return Array.from(block.matchAll(/\\([^\\(]*(?:\([^)]*\)?)?)/g), ([, code = '']) => {
    const name = NAME.exec(code.trim())?.[0] ?? '';
    return [name, code.trim().slice(name.length).trim()];
  });
}

/** Reads `&HAABBGGRR&`, where AA is transparency, or the same as a decimal number. */
export function assColor(text: string, radix: 10 | 16 = 16): string | undefined {
  const [, prefix, digits] = /^(&?H|&|0x)?(-?[\da-f]{1,12})&?$/i.exec(text) ?? [];
  const value = parseInt(digits ?? '', prefix ? 16 : radix);
  if (Number.isNaN(value)) return undefined;
  return formatColor([value & 255, (value >>> 8) & 255, (value >>> 16) & 255, 255 - (value >>> 24)]);
}

/** SSA counts 1 to 3 along the bottom, 5 to 7 along the top and 9 to 11 in the middle. */
export const keyOfLegacy = (code: number): number => (code > 8 ? code - 5 : code > 4 ? code + 2 : code);

export const isKey = (key: number): boolean => Number.isInteger(key) && key >= 1 && key <= 9;

/**
 * Gives a cue's place after a code, or undefined if the code is not about the place. The first alignment and the first
 * position of a cue hold.
 */
export function placeAfter(place: CueStyle, name: string, value: string, canvas: Size): CueStyle | undefined {
  if (name === 'an' || name === 'a') {
    const key = name === 'a' ? keyOfLegacy(Number(value)) : Number(value);
    return isKey(key) ? { ...keypadPlace(key), ...place } : place;
  }
  if (name !== 'pos') return undefined;
  const [x = NaN, y = NaN] = value.slice(1).split(',').map(parseFloat);
  return Number.isNaN(x) || Number.isNaN(y) ? undefined : { x: x / canvas.width, y: y / canvas.height, ...place };
}
