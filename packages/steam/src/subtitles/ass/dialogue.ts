// The text of one Dialogue line, with its codes applied.
import type { Size } from '@kinora/vault';
import type { CueStyle, TextRun } from '../../session/cue.js';
import type { CueCollector } from '../reading.js';
import { BLACK, keypadPlace, WHITE } from '../style.js';
import { scan } from '../tags.js';
import { assColor, lossOf, overridesIn, placeAfter } from './overrides.js';
import { isBold, marginsOf, numberIn, styleKey, type AssStyle, type Fields, type Pen } from './styles.js';

export interface Script {
  readonly styles: ReadonlyMap<string, AssStyle>;
  readonly canvas: Size;
  /** The timeline's pixels for one of the script's: `scale` for letters, and `borderScale` for outlines and shadows. */
  readonly scale: number;
  readonly borderScale: number;
  /** Whether `\n` breaks a line, as `\N` always does. */
  readonly softBreaks: boolean;
}

/** Fontsize is the height of a line, and this much of it is the em square of a usual typeface. */
const EM_PER_LINE = 0.86;

const CUE_WIDE = ['font', 'size', 'outline', 'outlineColor', 'shadow', 'shadowColor'] as const;
const COLOR_FIELDS = { '1': 'color', '3': 'outlineColor', '4': 'shadowColor' } as const;
const NEUTRAL: Readonly<Record<string, number>> = { fscx: 100, fscy: 100, fsp: 0, fr: 0, frz: 0, s: 0, be: 0, blur: 0 };

/** `\c` leaves the opacity as it is, and `\alpha` the hue. */
function recolorPen(pen: Pen, base: Pen, layer: keyof typeof COLOR_FIELDS, part: 'c' | 'a', value: string): Pen {
  const field = COLOR_FIELDS[layer];
  const unset = layer === '1' ? WHITE : BLACK;
  const now = pen[field] ?? unset;
  const original = base[field] ?? unset;
  const given = assColor(value);
  if (part === 'c') {
    const color = (given ?? original).slice(0, 7) + now.slice(7);
    return { ...pen, [field]: given === undefined && color === original ? base[field] : color };
  }
  const opacity = given ? (255 - parseInt(given.slice(1, 3), 16)).toString(16).padStart(2, '0') : original.slice(7);
  return { ...pen, [field]: now.slice(0, 7) + (opacity === 'ff' ? '' : opacity) };
}

/**
 * Gives the pen after a code, or undefined if the code is not about the pen. A code without a value goes back to
 * `base`.
 */
function penAfter(pen: Pen, base: Pen, name: string, value: string): Pen | undefined {
  const number = numberIn(value);
  switch (name) {
    case 'b':
      return { ...pen, bold: number === undefined ? base.bold : isBold(number) };
    case 'i':
      return { ...pen, italic: number === undefined ? base.italic : number !== 0 };
    case 'u':
      return { ...pen, underline: number === undefined ? base.underline : number !== 0 };
    case 'fn':
      return { ...pen, font: value || base.font };
    case 'fs':
      // A value with a sign counts tenths of the present size.
      if (number && /^[-+]/.test(value)) return { ...pen, size: pen.size && pen.size * (1 + number / 10) };
      return { ...pen, size: number === 0 ? base.size : (number ?? base.size) };
    case 'bord':
      return { ...pen, outline: number ?? base.outline };
    case 'shad':
      return { ...pen, shadow: number ?? base.shadow };
    case 'alpha':
      return (['1', '3', '4'] as const).reduce((next, layer) => recolorPen(next, base, layer, 'a', value), pen);
    default: {
      const code = name === 'c' ? '1c' : name;
      const layer = code[0];
      const part = code[1];
      const isColor = (layer === '1' || layer === '3' || layer === '4') && (part === 'c' || part === 'a');
      return isColor ? recolorPen(pen, base, layer, part, value) : undefined;
    }
  }
}

function lookOf(pen: Pen, { boxed }: AssStyle, { scale, borderScale }: Script): CueStyle {
  const [outline, shadow] = [pen.outline, pen.shadow].map((width) => width && width * borderScale);
  return {
    font: pen.font,
    size: pen.size && pen.size * scale * EM_PER_LINE,
    outline: boxed ? 0 : outline,
    outlineColor: boxed || outline === 0 ? undefined : pen.outlineColor,
    background: boxed ? pen.outlineColor : undefined,
    shadow,
    shadowColor: shadow ? pen.shadowColor : undefined,
  };
}

function placeOf(coded: CueStyle, fields: Fields, style: AssStyle, { width, height }: Size): CueStyle {
  const { align = 'center', valign = 'bottom' } = { ...(style.key && keypadPlace(style.key)), ...coded };
  const lineMargins = marginsOf(fields);
  // A margin of zero on the line means that of the style.
  const [left, right, vertical] = (['left', 'right', 'vertical'] as const).map((side) =>
    lineMargins[side] ? lineMargins[side] : style.margins[side],
  );
  const from = (left ?? 0) / width;
  const to = 1 - (right ?? 0) / width;
  const x = { left: from, center: (from + to) / 2, right: to }[align];
  const y =
    vertical === undefined ? undefined : { top: vertical / height, middle: 0.5, bottom: 1 - vertical / height }[valign];
  return { align, valign, x: (left ?? right) === undefined ? undefined : x, y, ...coded };
}

export function dialogueOf(
  fields: Fields,
  style: AssStyle,
  script: Script,
  line: number,
  collector: CueCollector,
): { runs: TextRun[]; style: CueStyle } {
  const runs: TextRun[] = [];
  let base = style.pen;
  let pen = style.pen;
  let drawing = false;
  let softBreaks = script.softBreaks;
  let place: CueStyle = {};
  let first: Pen | undefined;

  const write = (raw: string): void => {
    if (drawing || raw === '') return;
    const escapes: Record<string, string> = { N: '\n', n: softBreaks ? '\n' : ' ', h: '\u00a0' };
    const text = raw.replace(/\\([Nnh{}])/g, (_, sign: string) => escapes[sign] ?? sign);
    if (text.trim() !== '') {
      const opening = (first ??= pen);
      const changed = CUE_WIDE.some((field) => opening[field] !== pen[field]);
      if (changed) collector.lose(line, 'changes of typeface, size, outline or shadow within a cue');
    }
    const { bold, italic, underline, color } = pen;
    runs.push({ text, bold, italic, underline, color: color === style.pen.color ? undefined : color });
  };

  const apply = (name: string, value: string): void => {
    const nextPen = penAfter(pen, base, name, value);
    const nextPlace = placeAfter(place, name, value, script.canvas);
    if (nextPen) pen = nextPen;
    else if (nextPlace) place = nextPlace;
    else if (name === 'r') pen = base = (script.styles.get(styleKey(value)) ?? style).pen;
    else if (name === 'q') softBreaks = value === '2';
    else if (name !== 'fe' && Number(value) !== NEUTRAL[name]) {
      if (name === 'p') drawing = Number(value) > 0;
      // What moves stays where it starts.
      if (name === 'move') place = placeAfter(place, 'pos', value, script.canvas) ?? place;
      if (name !== 'p' || drawing) collector.lose(line, lossOf(name));
    }
  };

  scan(fields.get('text') ?? '', /(?<!\\)\{([^{}]*)\}/g, write, ([, block = '']) => {
    if (/^\s*[^\s\\]/.test(block)) collector.lose(line, 'notes in braces, which players hide');
    for (const [name, value] of overridesIn(block)) apply(name, value);
  });
  const look = lookOf(first ?? pen, style, script);
  return { runs, style: { ...look, color: style.pen.color, ...placeOf(place, fields, style, script.canvas) } };
}
