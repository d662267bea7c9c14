import { createHash } from 'node:crypto';
import { describeTime, Grid, invalid, rate } from '@kinora/common';
import { escapeUTF8 } from 'entities/escape';
import { formatClock, stepsOf } from '../clock.js';
import type { CueList, CueStyle, Screen, TextRun, TimedCue } from '../../session/cue.js';
import { isPlain, linesOf, printable } from '../runs.js';
import { ANCHOR, BLACK, clamp, WHITE } from '../style.js';
import { argbOf, ASCENT, DEFAULT_POINTS, DESCENT, INTEROP_RATE, LINE_PITCH, SCREEN_POINTS } from './measures.js';
import { roundedTo } from '../../support/rounding.js';

export type Film = Screen & { readonly title: string };
type Standard = 'smpte' | 'interop';
type Attributes = Readonly<Record<string, string | number | false | undefined>>;

const SPELLINGS = {
  smpte: { halign: 'Halign', x: 'Hposition', valign: 'Valign', y: 'Vposition', underline: 'Underline' },
  interop: { halign: 'HAlign', x: 'HPosition', valign: 'VAlign', y: 'VPosition', underline: 'Underlined' },
} as const;

/** The edition that cinema servers take most widely. */
const NAMESPACE = 'http://www.smpte-ra.org/schemas/428-7/2010/DCST';
/** The date is fixed, so that the same cues give the same file. */
const ISSUE_DATE = '2000-01-01T00:00:00+00:00';
const MAX_REEL_HOURS = 24;
/** The distance from the text to the edge of the screen, where a cue names only a side. */
const MARGIN = 0.07;

function element(name: string, attributes: Attributes, content: string): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
  return `<${name}${pairs.map(([key, value]) => ` ${key}="${String(value)}"`).join('')}>${content}</${name}>`;
}

const block = (lines: readonly string[]): string => `\n${lines.join('\n').replace(/^(?=.)/gm, '  ')}\n`;

const field = (name: string, text: string): string =>
  element(name, {}, escapeUTF8(printable(text).replaceAll('\n', ' ')));

function runXml(run: TextRun, standard: Standard): string {
  const attributes = {
    Color: run.color && argbOf(run.color),
    Italic: run.italic && 'yes',
    Weight: run.bold && 'bold',
    [SPELLINGS[standard].underline]: run.underline && 'yes',
  };
  return isPlain(run) ? escapeUTF8(run.text) : element('Font', attributes, escapeUTF8(run.text));
}

function effectOf({ outline, outlineColor = BLACK, shadow, shadowColor = BLACK }: CueStyle): Attributes {
  if (outline !== 0) return { Effect: 'border', EffectColor: argbOf(outlineColor) };
  return shadow ? { Effect: 'shadow', EffectColor: argbOf(shadowColor) } : { Effect: 'none' };
}

/** Writes the lines of a cue, in a Font that gives its look. */
function textXml({ text, style = {} }: TimedCue, standard: Standard, film: Film): string {
  const { align = 'center', valign = 'bottom', size, color = WHITE } = style;
  const points = size === undefined ? DEFAULT_POINTS : Math.max(Math.round((size / film.height) * SCREEN_POINTS), 1);
  const lines = linesOf(text);
  const em = points / SCREEN_POINTS;
  const names = SPELLINGS[standard];
  const inset = (anchor: number): number => MARGIN + anchor * (1 - 2 * MARGIN);
  const offset = (position: number, anchor: number): number =>
    roundedTo(clamp((position - anchor) * (anchor === 1 ? -100 : 100), -100, 100), 2);
  const height = em * (ASCENT + DESCENT + LINE_PITCH * (lines.length - 1));
  const top = (style.y ?? inset(ANCHOR[valign])) - height * ANCHOR[valign];
  const texts = lines.flatMap((runs, at) => {
    const place = {
      [names.halign]: align,
      [names.x]: offset(style.x ?? inset(ANCHOR[align]), ANCHOR[align]),
      [names.valign]: valign === 'middle' ? 'center' : valign,
      [names.y]: offset(top + em * (ASCENT + LINE_PITCH * at), ANCHOR[valign]),
    };
    return runs.length === 0 ? [] : element('Text', place, runs.map((run) => runXml(run, standard)).join(''));
  });
  return element('Font', { Size: points, Color: argbOf(color), ...effectOf(style) }, block(texts));
}

/** Makes a UUID of version 5's form from what the file says. */
function uuidOf(contents: readonly string[]): string {
  const hex = createHash('sha1').update(contents.join('\n')).digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-5$3-8$4-$5');
}

export function cinemaText(standard: Standard, list: CueList, film: Film): string {
  const grid = new Grid(standard === 'smpte' ? film.fps : rate(INTEROP_RATE));
  const base = Math.max(Math.round(grid.rate.num / grid.rate.den), 1);
  const clock = (steps: number): string => formatClock(steps, base, ':');
  const subtitles = list.cues.map((cue, at) => {
    const { start, end } = stepsOf(cue, grid);
    if (end >= MAX_REEL_HOURS * 3600 * base) {
      throw invalid(
        'limit',
        `a cue ends at ${describeTime(cue.end)}, but cinema XML counts only ${MAX_REEL_HOURS} hours`,
      );
    }
    // Fades that are left out would not be zero.
    const times = { TimeIn: clock(start), TimeOut: clock(end), FadeUpTime: clock(0), FadeDownTime: clock(0) };
    return element('Subtitle', { SpotNumber: at + 1, ...times }, block([textXml(cue, standard, film)]));
  });
  const { language = 'und' } = list;
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  if (standard === 'interop') {
    const body = [field('MovieTitle', film.title), field('ReelNumber', '1'), field('Language', language), ...subtitles];
    return `${declaration}\n${element('DCSubtitle', { Version: '1.0' }, block([field('SubtitleID', uuidOf(body)), ...body]))}\n`;
  }
  const body = [
    field('ContentTitleText', film.title),
    field('IssueDate', ISSUE_DATE),
    field('ReelNumber', '1'),
    field('Language', /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(language) ? language : 'und'),
    field('EditRate', `${film.fps.num} ${film.fps.den}`),
    field('TimeCodeRate', String(base)),
    field('StartTime', clock(0)),
    element('SubtitleList', {}, block(subtitles)),
  ];
  return `${declaration}\n${element('SubtitleReel', { xmlns: NAMESPACE }, block([field('Id', `urn:uuid:${uuidOf(body)}`), ...body]))}\n`;
}
