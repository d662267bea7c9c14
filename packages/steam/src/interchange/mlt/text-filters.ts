// Shotcut makes every title as a filter that writes on a clip, which is often a clear one.
import { clamp, valueAt, type Animated } from '@kinora/common';
import { isFontFile, surveyFonts, type FontSurvey } from '@kinora/vault';
import { plainText } from '../../session/cue.js';
import { unlessNeutral } from '../curves.js';
import type { Layer } from './clip-picture.js';
import { colorIn } from './colors.js';
import type { FilterReader } from './filter-reader.js';
import { derived } from './keyframes.js';
import { alignmentOf, type PictureFilter } from './placing-filters.js';
import { readRichText } from './rich-text.js';

export type TitleStyle = Record<string, string | boolean | Animated | undefined>;

/** Qt sets lines by the font's own measures. This is that of DejaVu Sans, and near that of most fonts. */
export const LINE_HEIGHT = 1.17;
/** Qt leaves this much room around rich text, in pixels. */
const DOCUMENT_MARGIN = 4;
const KEYWORD = /(?<!\\)#[a-z][^#\n]*#/i;

let fonts: FontSurvey | undefined;

/** Gives a family's name for a style. The usual name for any sans-serif font is left out. */
export const fontNamed = (family: string | undefined): string | undefined =>
  !family || /^sans(?:[ -]serif)?$/i.test(family) || isFontFile(family) ? undefined : family.slice(0, 200);

/** Qt 5 counts weights up to 99, and Qt 6 as CSS does. */
export const isBold = (weight: number): boolean => weight >= 600 || (weight >= 63 && weight < 100);

const alignName = (share: number): string => ['left', 'center', 'right'][2 * share] ?? 'left';
const valignName = (share: number): string => ['top', 'middle', 'bottom'][2 * share] ?? 'top';

/** Reads the properties that all of MLT's text filters share. `text` is what must fit into the rectangle, if known. */
export function textStyleOf(filter: FilterReader, text: string | undefined): { style: TitleStyle; opacity: Animated } {
  const { width, height } = filter.frame;
  const sides = filter.rect('geometry')?.sides ?? [0, 0, width, height];
  const size = clamp(filter.number('size') ?? 48, 1, 8000);
  const font = fontNamed(filter.get('family'));
  const bold = isBold(filter.number('weight') ?? 400) || /bold/i.test(filter.get('style') ?? '');
  const italic = /italic|oblique/i.test(filter.get('style') ?? '');
  const outline = Math.max(0, filter.number('outline') ?? 0) / 2;
  const padding = Math.max(0, filter.number('pad') ?? 0) + outline;
  const [across = 0, down = 0] = ['halign', 'valign'].map((name) => alignmentOf(filter.get(name)));
  const lines = text?.split('\n') ?? [];
  const widest = lines.reduce((most, line) => Math.max(most, (fonts ??= surveyFonts()).widthOf(line, font, bold)), 0);
  // Text that is larger than its rectangle is shrunk to fit. Shotcut relies on that, and gives it the frame's height.
  const shrinking = ([, , room = 1, tall = 1]: readonly number[]): number =>
    Math.min(1, room / (widest * size + 2 * padding), tall / (lines.length * LINE_HEIGHT * size + 2 * padding + 2));
  const curveFor = (valueOf: (values: readonly number[]) => number, min: number, max: number): Animated =>
    filter.timedInZone(derived(sides, (values) => Number(clamp(valueOf(values) || 0, min, max).toFixed(4))));
  const length = (pixels: number, min: number, max: number): Animated =>
    curveFor((values) => pixels * shrinking(values), min, max);
  const position = (index: 0 | 1, share: number, whole: number): Animated =>
    curveFor(
      (values) =>
        ((values[index] ?? 0) + share * (values[index + 2] ?? 0) + (1 - 2 * share) * padding * shrinking(values)) /
        whole,
      -1,
      2,
    );
  const background = colorIn(filter, 'bgcolour') ?? '#00000020';
  const outlineColor = colorIn(filter, 'olcolour') ?? '#00000000';
  const style = {
    font,
    size: length(size, 1, 2000),
    bold: bold || undefined,
    italic: italic || undefined,
    color: colorIn(filter, 'fgcolour') ?? '#000000',
    outline: length(outline, 0, 200),
    outlineColor,
    background,
    padding: length(padding, 0, 2000),
    align: alignName(across),
    valign: valignName(down),
    x: position(0, across, width),
    y: position(1, down, height),
    lineHeight: LINE_HEIGHT,
  };
  filter.expect(0, 'strikethrough', 'typewriter');
  filter.ignore('pixel_ratio');
  return { style, opacity: filter.curve('opacity') ?? 1 };
}

function plainLayer(filter: FilterReader, written: string): Layer {
  const hasKeywords = filter.service === 'dynamictext';
  if (hasKeywords && KEYWORD.test(written)) filter.lose('the keywords between # signs of a text; they show as typed');
  const text = (hasKeywords ? written.replaceAll('\\#', '#') : written).slice(0, 20_000);
  const { style, opacity } = textStyleOf(filter, text);
  return {
    content: { text },
    runs: filter.isOn('underline') ? [{ text, underline: true }] : undefined,
    style: { ...style, wrap: false },
    opacity: unlessNeutral(1, filter.timedInZone(opacity)),
  };
}

function richLayer(filter: FilterReader, html: string): Layer {
  const { width, height } = filter.frame;
  const sides = filter.rect('geometry')?.sides ?? [0, 0, width, height];
  const { runs, font, size, align, lineHeight, lost } = readRichText(html);
  for (const what of lost) filter.lose(`${what} of a rich text`);
  const background = colorIn(filter, 'bgcolour') ?? '#00000020';
  if (!/^#.{6}00$/.test(background)) filter.lose('the background of a rich text');
  // Rich text has its own style.
  filter.ignore('argument', 'family', 'size', 'weight', 'style', 'fgcolour', 'olcolour', 'pad', 'halign', 'valign');
  filter.ignore('outline', 'underline', 'strikethrough', 'overflow-y');
  const box = sides.map((side, index) =>
    filter.timedInZone(derived([side], ([value = 0]) => value + (index < 2 ? 1 : -2) * DOCUMENT_MARGIN)),
  );
  const ratio = valueAt(filter.curve('pixel_ratio') ?? 1, 0) || 1;
  return {
    content: { text: plainText(runs) },
    runs,
    box,
    style: {
      font: fontNamed(font),
      size: clamp(size / ratio, 1, 2000),
      color: '#000000',
      align,
      valign: 'top',
      margin: 0,
      lineHeight: clamp(lineHeight * LINE_HEIGHT, 0.5, 5),
    },
    opacity: unlessNeutral(1, filter.timedInZone(filter.curve('opacity') ?? 1)),
  };
}

const text: PictureFilter = (filter, picture) => {
  const html = filter.service === 'qtext' ? filter.get('html') : undefined;
  const written = filter.get('argument');
  const layer = html ? richLayer(filter, html) : plainLayer(filter, written ?? '');
  if (html ?? written) picture.addLayers([{ ...layer, ...filter.zone }]);
};

export const TEXT_FILTERS: Readonly<Record<string, PictureFilter>> = { dynamictext: text, qtext: text, text };
