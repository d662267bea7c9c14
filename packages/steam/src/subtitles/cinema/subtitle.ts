// The Text lines of one Subtitle element, joined into cues.
import type { CueStyle, Screen, TextRun } from '../../session/cue.js';
import { quoted, type CueCollector } from '../reading.js';
import { ANCHOR, BLACK, WHITE } from '../style.js';
import { ASCENT, colorOfArgb, DEFAULT_POINTS, DESCENT, LINE_PITCH, SCREEN_POINTS } from './measures.js';
import type { XmlElement } from './xml.js';

/** The attributes of the Font elements around some text, the inner over the outer. */
export type Font = XmlElement['attributes'];

interface TextLine {
  readonly runs: TextRun[];
  /** The font of the line's first letters. */
  readonly font: Font;
  readonly align: NonNullable<CueStyle['align']>;
  readonly valign: NonNullable<CueStyle['valign']>;
  readonly x: number;
  readonly baseline: number;
}

const FONT_ATTRIBUTES = ['size', 'effect', 'effectcolor', 'color', 'italic', 'weight', 'underline', 'underlined'];
/** Every file must give positions. Centred text whose last baseline is in this band is at the ordinary place. */
const ORDINARY = { from: 0.845, to: 0.955 };
/** Lines further apart than this many lines are separate things, such as a sign and speech. */
const MAX_GAP = 3.5;
/** The width of an outline or a shadow, in ems. */
const EFFECT_SIZE = 0.05;

const numberOr = (text: string | undefined, otherwise: number): number =>
  Number.isFinite(parseFloat(text ?? '')) ? parseFloat(text ?? '') : otherwise;

const emOf = (font: Font): number => numberOr(font.size, DEFAULT_POINTS) / SCREEN_POINTS;

export function fontWithin(outer: Font, { attributes, line }: XmlElement, collector: CueCollector): Font {
  const { script = 'normal', aspectadjust, spacing, color, effectcolor } = attributes;
  if (script !== 'normal') collector.lose(line, 'superscript and subscript');
  if (numberOr(aspectadjust, 1) !== 1 || numberOr(spacing, 0) !== 0)
    collector.lose(line, 'stretched or spaced letters');
  for (const value of [color, effectcolor]) {
    if (value && !colorOfArgb(value))
      collector.warn(line, `not carried over: the unknown colour ${quoted(value)}`, 'colour');
  }
  return Object.fromEntries(FONT_ATTRIBUTES.map((name) => [name, attributes[name]?.toLowerCase() ?? outer[name]]));
}

function runOf(text: string, font: Font): TextRun {
  const color = colorOfArgb(font.color ?? '');
  return {
    text,
    bold: font.weight === 'bold',
    italic: ['yes', 'left', 'right'].includes(font.italic ?? ''),
    underline: (font.underline ?? font.underlined) === 'yes',
    color: color === WHITE ? undefined : color,
  };
}

function lineOf(element: XmlElement, outer: Font, collector: CueCollector): TextLine | undefined {
  const runs: TextRun[] = [];
  let first: Font | undefined;
  const gather = (parent: XmlElement, font: Font): void => {
    for (const child of parent.children) {
      if (typeof child === 'string') {
        // A line break here is only the layout of the file.
        runs.push(
          runOf(
            child.replace(/[ \t\n]+/g, (space) => (space.includes('\n') ? ' ' : space)),
            font,
          ),
        );
        if (child.trim() === '') continue;
        first ??= font;
        if (emOf(first) !== emOf(font)) collector.lose(parent.line, 'changes of size within a cue');
      } else if (child.name === 'Rt') collector.lose(child.line, 'ruby annotations');
      else if (child.name === 'Space') runs.push(runOf(' ', font));
      else {
        if (child.name === 'Rotate') collector.lose(child.line, 'rotated letters');
        gather(child, child.name === 'Font' ? fontWithin(font, child, collector) : font);
      }
    }
  };
  gather(element, outer);
  const { halign, hposition, valign: edge, vposition, direction = '', zposition, variablez } = element.attributes;
  if (/^(?:vertical|ttb|btt)$/i.test(direction)) collector.lose(element.line, 'vertical text');
  if (numberOr(zposition, 0) !== 0 || variablez) collector.lose(element.line, 'stereoscopic depth');
  const align = (['left', 'right'] as const).find((side) => side === halign?.toLowerCase()) ?? 'center';
  const valign = (['top', 'bottom'] as const).find((side) => side === edge?.toLowerCase()) ?? 'middle';
  const x = ANCHOR[align] + numberOr(hposition, 0) / (align === 'right' ? -100 : 100);
  const baseline = ANCHOR[valign] + numberOr(vposition, 0) / (valign === 'bottom' ? -100 : 100);
  return first && { runs, font: first, align, valign, x, baseline };
}

function linesIn(parent: XmlElement, font: Font, collector: CueCollector): TextLine[] {
  return parent.children.flatMap((child) => {
    if (typeof child === 'string') {
      if (child.trim() !== '') collector.lose(parent.line, 'words outside a Text element');
      return [];
    }
    if (child.name === 'Text') return lineOf(child, font, collector) ?? [];
    if (child.name === 'Font') return linesIn(child, fontWithin(font, child, collector), collector);
    collector.lose(child.line, child.name === 'Image' ? 'image subtitles' : 'elements other than Text, Font and Image');
    return [];
  });
}

/** The default size and a black border are what subtitles look like anyway. */
function lookOf(font: Font, screen: Screen): CueStyle {
  const em = emOf(font) * screen.height;
  const size = emOf(font) === emOf({}) ? undefined : em;
  const color = colorOfArgb(font.effectcolor ?? '') ?? BLACK;
  if (font.effect === 'none') return { size, outline: 0, shadow: 0 };
  if (font.effect === 'shadow') return { size, outline: 0, shadow: em * EFFECT_SIZE, shadowColor: color };
  return font.effect === 'border' && color !== BLACK
    ? { size, outline: em * EFFECT_SIZE, outlineColor: color }
    : { size };
}

function placeOf(first: TextLine, last: TextLine): CueStyle {
  const { align, valign, x, baseline } = last;
  if (align === 'center' && x === 0.5 && baseline >= ORDINARY.from && baseline <= ORDINARY.to) return {};
  const top = first.baseline - ASCENT * emOf(first.font);
  const bottom = baseline + DESCENT * emOf(last.font);
  return { align, valign, x, y: top + (bottom - top) * ANCHOR[valign] };
}

/** Gives the cues of a subtitle. That is one cue, unless its lines are in different parts of the screen. */
export function cuesOf(
  subtitle: XmlElement,
  font: Font,
  screen: Screen,
  collector: CueCollector,
): { runs: TextRun[]; style: CueStyle }[] {
  const groups: { first: TextLine; last: TextLine; runs: TextRun[] }[] = [];
  for (const line of linesIn(subtitle, font, collector).sort((a, b) => a.baseline - b.baseline)) {
    const group = groups.at(-1);
    const gap = (line.baseline - (group?.last.baseline ?? 0)) / (emOf(line.font) * LINE_PITCH);
    if (group?.last.align !== line.align || !(gap <= MAX_GAP)) {
      groups.push({ first: line, last: line, runs: line.runs });
      continue;
    }
    if (emOf(line.font) !== emOf(group.first.font)) collector.lose(subtitle.line, 'changes of size within a cue');
    // Generous leading is no blank line.
    group.runs.push({ text: '\n'.repeat(Math.max(Math.floor(gap + 0.1), 1)) });
    for (const run of line.runs) group.runs.push(run);
    group.last = line;
  }
  if (groups.length === 0) return [{ runs: [], style: {} }];
  return groups.map(({ first, last, runs }) => ({
    runs,
    style: { ...lookOf(first.font, screen), ...placeOf(first, last) },
  }));
}
