// Advanced SubStation Alpha, and the SubStation Alpha before it.
import type { Time } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { parseClock } from '../clock.js';
import type { Screen } from '../../session/cue.js';
import { quoted, type CueCollector } from '../reading.js';
import { dialogueOf, type Script } from './dialogue.js';
import { DEFAULT_CANVAS } from './overrides.js';
import { numberIn, styleKey, styleOf, type AssStyle, type Fields } from './styles.js';

const namesIn = (format: string): string[] =>
  format.split(',').map((name) => name.trim().toLowerCase().replace('color', 'colour'));

// These formats are for scripts without Format lines.
const EVENT_FORMAT = namesIn('Layer,Start,End,Style,Name,MarginL,MarginR,MarginV,Effect,Text');
const styleFormat = (legacy: boolean): string[] =>
  namesIn(
    'Name,Fontname,Fontsize,PrimaryColour,SecondaryColour,OutlineColour,BackColour,Bold,Italic,' +
      (legacy ? '' : 'Underline,StrikeOut,ScaleX,ScaleY,Spacing,Angle,') +
      'BorderStyle,Outline,Shadow,Alignment,MarginL,MarginR,MarginV',
  );

const MAX_FIELDS = 64;
const NO_STYLE: AssStyle = { pen: {}, margins: {} };

/** Splits the values of a line. The text comes last, and keeps its commas. */
function fieldsOf(values: string, format: readonly string[]): Fields {
  const parts = values.split(',');
  const valueOf = (name: string, at: number): string =>
    name === 'text' ? parts.slice(at).join(',') : (parts[at] ?? '');
  return new Map(format.slice(0, parts.length).map((name, at) => [name, valueOf(name, at).trim()]));
}

/** Where a script gives only one side, players take it to be 4:3, or 1280 by 1024. */
function canvasOf(info: Fields): Size {
  const [width, height] = ['playresx', 'playresy'].map((name) => Math.max(numberIn(info.get(name)) ?? 0, 0));
  if (width) return { width, height: height ? height : width === 1280 ? 1024 : (width * 3) / 4 };
  return height ? { width: height === 1024 ? 1280 : (height * 4) / 3, height } : DEFAULT_CANVAS;
}

function readEvent(fields: Fields, script: Script, line: number, collector: CueCollector): void {
  if (!fields.has('text'))
    throw collector.error(line, 'this Dialogue line ends before its text; see the Format line for its fields');
  const time = (name: string): Time => {
    const text = fields.get(name) ?? '';
    const value = parseClock(text);
    if (value === undefined) throw collector.error(line, `the ${name} ${quoted(text)} is not a time; write 0:01:02.50`);
    return value;
  };
  const name = fields.get('style') ?? 'Default';
  const named = script.styles.get(styleKey(name));
  if (!named && !['', 'default'].includes(styleKey(name))) {
    collector.warn(line, `there is no style ${quoted(name)}, so the default is used`, 'style');
  }
  if (/^(?:banner|scroll)/i.test(fields.get('effect') ?? '')) collector.lose(line, 'scrolling');
  const { runs, style } = dialogueOf(
    fields,
    named ?? script.styles.get('default') ?? NO_STYLE,
    script,
    line,
    collector,
  );
  collector.add(line, { start: time('start'), end: time('end') }, runs, style);
}

export function readAss(text: string, collector: CueCollector, screen: Screen): void {
  const info = new Map<string, string>();
  const styles = new Map<string, AssStyle>();
  const events: [line: number, fields: Fields][] = [];
  let section = '';
  let format: string[] | undefined;
  for (const [at, raw] of text.split('\n').entries()) {
    const line = at + 1;
    const content = raw.trim();
    const heading = /^\[([\w +]+)\]$/.exec(content)?.[1]?.toLowerCase();
    const colon = content.indexOf(':');
    const key = content.slice(0, Math.max(colon, 0)).trim().toLowerCase();
    const value = content.slice(colon + 1).trim();
    if (heading !== undefined) {
      section = heading;
      format = undefined;
      if (section === 'fonts' || section === 'graphics') collector.lose(line, `embedded ${section}`);
    } else if (key === 'format') format = namesIn(value).slice(0, MAX_FIELDS);
    else if (key === 'dialogue') events.push([line, fieldsOf(value, format?.includes('text') ? format : EVENT_FORMAT)]);
    else if (key === 'style') {
      const legacy = section === 'v4 styles';
      const fields = fieldsOf(value, format ?? styleFormat(legacy));
      styles.set(styleKey(fields.get('name') ?? ''), styleOf(fields, legacy, line, collector));
    } else if (section === 'script info') {
      info.set(key, value);
      if (key === 'timer' && ![0, 100].includes(numberIn(value) ?? 0))
        collector.lose(line, 'the speed that Timer sets');
    } else if (section === 'events' && key !== 'comment' && /^[^;!]/.test(content)) {
      collector.warn(line, `not carried over: ${quoted(content)}, which is no Dialogue line`, 'event');
    }
  }
  if (section === '' && events.length === 0)
    throw collector.error(1, 'this is not ASS or SSA: it has no [Events] section');
  collector.language = info.get('language');
  const canvas = canvasOf(info);
  const scale = screen.height / canvas.height;
  const borderScale = /^(?:yes|1)$/i.test(info.get('scaledborderandshadow') ?? '') ? scale : 1;
  const script = { styles, canvas, scale, borderScale, softBreaks: info.get('wrapstyle') === '2' };
  for (const [line, fields] of events) readEvent(fields, script, line, collector);
}
