// What editors say about an event in its comments.
import type { Cdl } from '../grade.js';
import { pathOf, sequencePattern } from '../locations.js';
import type { Notes } from '../notes.js';
import { numberFrom } from '../numbers.js';
import { RESOLVE_MARKER, type Remark } from './statements.js';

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

/** Premiere and Final Cut state a level at each of its keyframes. */
export interface Level {
  readonly line: number;
  readonly timecode: string;
  readonly field: 'gain' | 'opacity';
  readonly value: number;
}

export interface Remarks {
  /** `from` is about the event's only clip, or the one that it goes from. `to` is about the one that it goes to. */
  readonly from: ClipRemarks;
  readonly to: ClipRemarks;
  readonly locators: Locator[];
  readonly levels: Level[];
  readonly others: string[];
  /** The event is no clip, but this marker of Resolve's. */
  readonly marker: { name: string; color: string | undefined; frames: number; comment: string | undefined } | undefined;
  cdl?: Cdl;
  effect?: string;
  frozen?: boolean;
  gap?: boolean;
}

export const COLORS = /^(?:red|green|blue|cyan|magenta|yellow|black|white|pink|orange|purple)$/i;
export const RATE = /^FRAME RATE\s*:\s*(\d[\d./]*)/i;
const EFFECT =
  /^(?:AVX2? EFFECT|EFFECTS? NAME|TIMEWARP|MOTION EFFECT|REPAIR|KEY CLIP|BLEND|(?:AUDIO |VIDEO )?(?:FILTER|EFFECT)\b|\w+ LEVEL|AUDIO PAN|PAN AT|(?:NUCODA_|FROM )?(?:LUT|LAYER)\b|PATCH\b)/i;
const LEVEL = /^(AUDIO|VIDEO|OPACITY) LEVEL AT (\d[\d:;.,]+) IS\s+([-+]?[\d.,]+|-INF)\s*(?:DB|%)/i;
/** The nearest colour for each that only Resolve has. */
const RESOLVE_COLORS = new Map(
  Object.entries({
    FUCHSIA: 'MAGENTA',
    ROSE: 'PINK',
    LAVENDER: 'PURPLE',
    SKY: 'CYAN',
    MINT: 'GREEN',
    LEMON: 'YELLOW',
    SAND: 'ORANGE',
    COCOA: 'ORANGE',
    CREAM: 'WHITE',
  }),
);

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

/** Reads the remarks of an event that stands for one of Resolve's markers. The lines before the last are its note. */
function markerIn(lines: readonly Remark[]): Remarks['marker'] {
  const text = lines.map((remark) => remark.text).join('\n');
  const match = text.includes('|M:') ? RESOLVE_MARKER.exec(text.slice(0, 20_000).replaceAll('\n', ' ')) : null;
  if (!match) return undefined;
  const [, stated = '', name = '', frames = '1'] = match;
  const color = COLORS.test(stated) ? stated.toUpperCase() : RESOLVE_COLORS.get(stated.toUpperCase());
  return { name: name.trim(), color, frames: Number(frames), comment: text.slice(0, match.index).trim() || undefined };
}

/** `lastEdit` is the line of the event's last edit. */
export function remarksOf(lines: readonly Remark[], lastEdit: number, notes: Notes): Remarks {
  const remarks: Remarks = { from: {}, to: {}, locators: [], levels: [], others: [], marker: markerIn(lines) };
  // Shotcut calls both clips of a dissolve "from", and names each under its own line.
  const interleaved = lines.some(({ line }) => line < lastEdit);
  let files = 0;
  for (const { line, text, bare } of remarks.marker ? [] : lines) {
    const [, stated = '', rest = ''] = /^(ASC_S(?:OP|AT)|[A-Z][A-Z_ ]{1,40}(?=:))\s*:?(.*)$/is.exec(text) ?? [];
    const key = stated.trim().replace(/ +/g, ' ').toUpperCase();
    const value = rest.trim();
    const incoming = /^TO | TO$/.test(key) || (interleaved && line > lastEdit);
    const clip = incoming ? remarks.to : remarks.from;
    const locator = key === 'LOC' ? /^(\d[\d:;.,]+)\s*(\S*)\s*(.*)$/.exec(value) : null;
    const level = LEVEL.exec(text);
    if (/^(?:FROM |TO )?CLIP NAME$/.test(key)) {
      if (value) (clip.name === undefined ? clip : remarks.to).name ??= value;
    } else if (/^(?:FROM|TO) (?:CLIP|FILE)$|^OTIO REFERENCE(?: FROM| TO)?$/.test(key) && value)
      Object.assign(clip, fileOf(value));
    else if (key === 'SOURCE FILE') {
      // There is one for each clip, in their order, but none for black.
      const owner = files++ > 0 || (remarks.to.name && !remarks.from.name) ? remarks.to : clip;
      if (/[\\/]/.test(value)) Object.assign(owner, fileOf(value));
      else if (value !== '(NULL)') {
        owner.file = value;
        remarks.others.push(text);
      }
    } else if (level) {
      const [, kind = '', timecode = '', amount = ''] = level;
      const number = /INF/i.test(amount) ? -200 : numberFrom(amount) || 0;
      const sound = kind.toUpperCase() === 'AUDIO';
      remarks.levels.push({ line, timecode, field: sound ? 'gain' : 'opacity', value: sound ? number : number / 100 });
      remarks.others.push(text);
    } else if (/^(?:(?:FROM|TO) REEL|OTIO TRUNCATED REEL NAME FROM)$/.test(key) && value) clip.reel = value;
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
    else if (/^(?:BLEND,?|EFFECTS? NAME IS)\s+(?:(?:CROSS )?DISSOLVE|CROSS ?FADE.*|CONSTANT POWER)$/i.test(text))
      remarks.effect = text;
    else if (text !== '' && !RATE.test(text)) {
      if (EFFECT.test(text)) notes.lose(notes.place(line), `an effect that is only a comment: ${text.slice(0, 60)}`);
      else if (bare)
        notes.lose(notes.place(line), `a line that Kinora does not know: ${text.slice(0, 60)}`, 'kept as a comment');
      remarks.others.push(text);
    }
  }
  return remarks;
}
