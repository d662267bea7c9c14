// What editors say about an event in its comments.
import type { Cdl } from '../grade.js';
import { pathOf, sequencePattern } from '../locations.js';
import type { Notes } from '../notes.js';
import { numberFrom } from '../numbers.js';
import type { Remark } from './statements.js';

export interface ClipRemarks {
  name?: string;
  path?: string;
  firstImage?: number;
  /** Avid's name for the file, which has no folder. */
  file?: string;
  reel?: string;
}

export interface Locator {
  readonly line: number;
  readonly timecode: string;
  readonly color: string | undefined;
  readonly name: string;
}

export interface Remarks {
  /** `from` is about the event's only clip, or the one that it goes from. `to` is about the one that it goes to. */
  readonly from: ClipRemarks;
  readonly to: ClipRemarks;
  readonly locators: Locator[];
  readonly others: string[];
  cdl?: Cdl;
  effect?: string;
  frozen?: boolean;
  gap?: boolean;
}

export const COLORS = /^(?:red|green|blue|cyan|magenta|yellow|black|white|pink|orange|purple)$/i;
export const RATE = /^FRAME RATE\s*:\s*(\d[\d./]*)/i;
const EFFECT = /^(?:AVX2? EFFECT|EFFECTS? NAME|TIMEWARP|MOTION EFFECT|REPAIR|(?:OPACITY|VIDEO|AUDIO) LEVEL|KEY CLIP)/i;

function numbersIn(text: string, count: number, line: number, notes: Notes): number[] {
  const words = text
    .slice(0, 500)
    .split(/,?[\s()]+|,(?=\S*\.)/)
    .filter(Boolean);
  const numbers = words.map(numberFrom);
  if (numbers.length === count && numbers.every(Number.isFinite)) return numbers;
  throw notes.error(
    line,
    count === 1 ? 'ASC_SAT takes one number' : 'ASC_SOP takes nine numbers: (slope) (offset) (power)',
  );
}

function fileOf(text: string): ClipRemarks {
  const path = pathOf(text);
  const range = /\[(\d{1,9})-\d{1,9}\](?=[^\\/]{0,20}$)/.exec(path);
  return range?.[1]
    ? { path: path.replace(range[0], sequencePattern(range[1].length)), firstImage: Number(range[1]) }
    : { path };
}

export function remarksOf(lines: readonly Remark[], notes: Notes): Remarks {
  const remarks: Remarks = { from: {}, to: {}, locators: [], others: [] };
  for (const { line, text } of lines) {
    const [, stated = '', rest = ''] = /^(ASC_S(?:OP|AT)|[A-Z][A-Z_ ]{1,40}(?=:))\s*:?(.*)$/is.exec(text) ?? [];
    const key = stated.trim().replace(/ +/g, ' ').toUpperCase();
    const value = rest.trim();
    const clip = key.startsWith('TO ') ? remarks.to : remarks.from;
    const locator = key === 'LOC' ? /^(\d[\d:;.,]+)\s*(\S*)\s*(.*)$/.exec(value) : null;
    if (/^(?:FROM |TO )?CLIP NAME$/.test(key)) {
      if (value) clip.name ??= value;
    } else if (/^(?:FROM|TO) (?:CLIP|FILE)$|^OTIO REFERENCE(?: FROM)?$/.test(key) && value)
      Object.assign(clip, fileOf(value));
    else if (key === 'SOURCE FILE' && /[\\/]/.test(value))
      Object.assign(clip.path === undefined ? clip : remarks.to, fileOf(value));
    else if (/^(?:(?:FROM|TO) REEL|OTIO TRUNCATED REEL NAME FROM)$/.test(key) && value) clip.reel = value;
    else if (locator) {
      const [, timecode = '', word = '', words = ''] = locator;
      const color = COLORS.test(word) ? word.toUpperCase() : undefined;
      remarks.locators.push({ line, timecode, color, name: color ? words : `${word} ${words}`.trim() });
    } else if (key === 'ASC_SOP') {
      const numbers = numbersIn(value, 9, line, notes);
      const sop = { slope: numbers.slice(0, 3), offset: numbers.slice(3, 6), power: numbers.slice(6) };
      remarks.cdl = { ...remarks.cdl, asc_sop: sop };
    } else if (key === 'ASC_SAT') remarks.cdl = { ...remarks.cdl, asc_sat: numbersIn(value, 1, line, notes)[0] };
    else if (/^FREEZE FRAME$/i.test(text)) remarks.frozen = true;
    else if (text === 'GAP') remarks.gap = true;
    else if (/DISSOLVE|CROSS ?FADE|CONSTANT POWER/i.test(text) && /^(?:BLEND|EFFECTS? NAME)/i.test(text))
      remarks.effect = text;
    else if (text !== '' && !RATE.test(text)) {
      if (key === 'SOURCE FILE' && value !== '(NULL)') (clip.file === undefined ? clip : remarks.to).file = value;
      if (EFFECT.test(text)) notes.lose(notes.place(line), `an effect that is only a comment: ${text.slice(0, 60)}`);
      remarks.others.push(text);
    }
  }
  return remarks;
}
