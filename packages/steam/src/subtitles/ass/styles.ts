// The named styles of a script. Lengths are in the script's own pixels.
import type { CueCollector } from '../reading.js';
import type { RunStyle } from '../runs.js';
import { assColor, isKey, keyOfLegacy, lossOf } from './overrides.js';

/** The values of a Style or Dialogue line, by the lower-case names of its Format line. */
export type Fields = ReadonlyMap<string, string>;

/** What codes can change along a line. */
export interface Pen extends RunStyle {
  readonly font?: string;
  readonly size?: number;
  readonly outline?: number;
  readonly outlineColor?: string;
  readonly shadow?: number;
  readonly shadowColor?: string;
}

export interface Margins {
  readonly left?: number;
  readonly right?: number;
  readonly vertical?: number;
}

export interface AssStyle {
  readonly pen: Pen;
  readonly margins: Margins;
  /** The alignment, as on a numeric keypad. */
  readonly key?: number;
  /** Whether a box is drawn instead of the outline. */
  readonly boxed?: boolean;
}

export function numberIn(text: string | undefined): number | undefined {
  const value = parseFloat(text ?? '');
  return Number.isFinite(value) ? value : undefined;
}

/** Whether a value means bold. It may be a switch or a weight. */
export const isBold = (value: number): boolean => Math.abs(value) === 1 || value >= 600;

/** Gives the key by which a style is looked up. Some editors put a star before its name. */
export const styleKey = (name: string): string => name.replace(/^\*/, '').toLowerCase();

export function marginsOf(fields: Fields): Margins {
  const [left, right, vertical] = ['marginl', 'marginr', 'marginv'].map((name) => numberIn(fields.get(name)));
  return { left, right, vertical };
}

/** Fields that a cue cannot hold, with the value at which they do nothing and the code that does the same. */
const UNSUPPORTED = [
  ['scalex', 100, 'fscx'],
  ['scaley', 100, 'fscy'],
  ['spacing', 0, 'fsp'],
  ['angle', 0, 'frz'],
  ['strikeout', 0, 's'],
] as const;

export function styleOf(fields: Fields, legacy: boolean, line: number, collector: CueCollector): AssStyle {
  const number = (name: string): number | undefined => numberIn(fields.get(name));
  const color = (name: string): string | undefined => assColor(fields.get(`${name}colour`) ?? '', 10);
  for (const [name, neutral, code] of UNSUPPORTED) {
    if ((number(name) ?? neutral) !== neutral) collector.lose(line, lossOf(code));
  }
  const key = legacy ? keyOfLegacy(number('alignment') ?? 0) : (number('alignment') ?? 0);
  return {
    pen: {
      font: fields.get('fontname'),
      size: number('fontsize'),
      color: color('primary'),
      bold: isBold(number('bold') ?? 0),
      italic: Boolean(number('italic')),
      underline: Boolean(number('underline')),
      outline: number('outline'),
      outlineColor: color(legacy ? 'back' : 'outline'),
      shadow: number('shadow'),
      shadowColor: color('back'),
    },
    margins: marginsOf(fields),
    key: isKey(key) ? key : undefined,
    boxed: number('borderstyle') === 3,
  };
}
