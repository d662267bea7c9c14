// The settings after a cue's times, to and from its place.
import type { CueStyle } from '../../session/cue.js';
import { quoted, type CueCollector } from '../reading.js';
import { ANCHOR, clamp } from '../style.js';
import { roundedTo } from '../../support/rounding.js';

/** The height of a line in a browser, as a part of the frame's. */
const LINE_HEIGHT = 0.06;

const ALIGNS = new Map<string, CueStyle['align']>([
  ['start', 'left'],
  ['left', 'left'],
  ['line-left', 'left'],
  ['center', 'center'],
  ['middle', 'center'],
  ['end', 'right'],
  ['right', 'right'],
  ['line-right', 'right'],
]);

const fraction = (text: string): number | undefined =>
  /^-?\d{1,4}(?:\.\d+)?%$/.test(text) ? parseFloat(text) / 100 : undefined;

function linePlace(value: string, edge: string): CueStyle | undefined {
  const y = fraction(value);
  if (y !== undefined)
    return { valign: edge === 'end' ? 'bottom' : ALIGNS.get(edge) === 'center' ? 'middle' : 'top', y };
  if (!/^-?\d{1,4}(?:\.\d+)?$/.test(value)) return undefined;
  // Lines count down from 0 at the top, and up from -1 at the bottom. Players keep them in the frame.
  const line = Number(value);
  if (line < 0) return line === -1 ? {} : { y: Math.max(1 + (line + 1) * LINE_HEIGHT, LINE_HEIGHT) };
  if ((line + 1) * LINE_HEIGHT > 1) return {};
  return line === 0 ? { valign: 'top' } : { valign: 'top', y: line * LINE_HEIGHT };
}

export function placeOf(settings: string, line: number, collector: CueCollector): CueStyle {
  let place: CueStyle = {};
  let position: number | undefined;
  let size: number | undefined;
  let boxAlign: CueStyle['align'];
  for (const setting of settings.match(/\S+/g) ?? []) {
    const [name, value = '', edge = ''] = setting.toLowerCase().split(/[:,]/);
    const part = fraction(value);
    const vertical = linePlace(value, edge);
    if (name === 'align' && ALIGNS.has(value)) place = { ...place, align: ALIGNS.get(value) };
    else if (name === 'line' && vertical) place = { ...place, ...vertical };
    else if (name === 'position' && part !== undefined) {
      position = part;
      boxAlign = ALIGNS.get(edge);
    } else if (name === 'size' && part !== undefined) size = part;
    else if (name === 'vertical') collector.lose(line, 'vertical text');
    else if (name === 'region') collector.lose(line, 'regions');
    else if (value !== 'auto')
      collector.warn(line, `not carried over: the unknown setting ${quoted(setting)}`, 'setting');
  }
  if (size !== undefined && size < 1) collector.lose(line, 'the width at which a cue wraps');
  if (position === undefined) return place;
  // The position is that of a box, and the text is aligned within it.
  const text = ANCHOR[place.align ?? 'center'];
  const box = boxAlign ? ANCHOR[boxAlign] : text;
  const room = Math.min(box > 0 ? position / box : 1, box < 1 ? (1 - position) / (1 - box) : 1);
  return { ...place, x: position + (text - box) * Math.min(size ?? 1, room) };
}

const percent = (part: number): string => `${roundedTo(clamp(part, 0, 1) * 100, 2)}%`;

export function settingsOf({ align = 'center', valign = 'bottom', x, y }: CueStyle): string {
  const settings: string[] = [];
  if (y !== undefined || valign === 'middle') {
    settings.push(`line:${percent(y ?? 0.5)}${{ top: '', middle: ',center', bottom: ',end' }[valign]}`);
  } else if (valign === 'top') settings.push('line:0');
  if (x !== undefined) settings.push(`position:${percent(x)}`);
  if (align !== 'center') settings.push(`align:${align}`);
  return settings.join(' ');
}
