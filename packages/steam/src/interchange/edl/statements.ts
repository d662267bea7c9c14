// The lines of an EDL, gathered into events. Timecodes stay text, as the frame rate is not known yet.
import { quoted } from '../../subtitles/reading.js';
import type { Notes } from '../notes.js';

/** One line of an event. */
export interface Edit {
  readonly line: number;
  readonly reel: string;
  /** The picture track, counted from 1. */
  readonly video: number | undefined;
  readonly audio: number[];
  /** `C`, `D`, `W` with its number, or `K`, `KB` or `KO`. */
  readonly type: string;
  readonly frames: number;
  readonly source: readonly [string, string];
  readonly record: readonly [string, string];
  /** Whether the last FCM line said that frames are dropped. */
  readonly drop: boolean;
}

export interface Remark {
  readonly line: number;
  readonly text: string;
  /** Without an asterisk, the line may be a statement that Kinora does not know. */
  readonly bare?: true;
}

export interface Motion {
  readonly line: number;
  readonly reel: string;
  /** The speed, in frames a second. */
  readonly speed: number;
  readonly sourceIn: string | undefined;
}

export interface EdlEvent {
  readonly number: string;
  readonly edits: Edit[];
  readonly motions: Motion[];
  readonly remarks: Remark[];
}

export interface Statements {
  title?: string;
  /** Whether the first FCM line said that frames are dropped. */
  drop?: boolean;
  readonly events: EdlEvent[];
  /** The remarks before the first event. */
  readonly remarks: Remark[];
  /** Avid's table of the full names of shortened reels. */
  readonly reels: Map<string, string>;
}

const TIMECODE = /^\d{1,2}[:;.]\d\d[:;.]\d\d[:;.,]\d{2,3}$/;
/** An event has at most this many lines, because some programs give all events the same number. */
const MAX_LINES = 16;
const TYPE = /^(?:C|D|W\d{0,4}|K[BO]?)$/i;
/** Text from a mail or a web page has these in place of spaces. */
const ODD_SPACES = /[\xa0\u2000-\u200a\u202f\u205f\u3000]/g;
/** Resolve writes this under each event of a list of markers, after the marker's note. */
export const RESOLVE_MARKER = /\|C:(?:ResolveColor)?(\w*)\s*\|M:(.*?)(?:\|D:(\d{1,9})\s*)?$/;
const FORM = 'an event is a number, a reel, its tracks, C, D, W or K, and four timecodes';

export const isTransition = ({ type }: Edit): boolean => type === 'D' || type.startsWith('W');

function tracksOf(field: string): Pick<Edit, 'video' | 'audio'> | undefined {
  const text = field.toUpperCase();
  if (text === 'NONE') return { video: undefined, audio: [] };
  if (!/^(?:\/?(?:A\d{0,2}|V\d?|B)){1,20}$/.test(text)) return undefined;
  let video: number | undefined;
  const audio = new Set<number>();
  for (const part of text.match(/AA|A\d*|V\d?|B/g) ?? []) {
    if (part === 'B' || part.startsWith('V')) video = Number(part.slice(1)) || 1;
    if (!part.startsWith('V')) audio.add(Number(part.slice(1)) || 1);
    if (part === 'AA') audio.add(2);
  }
  return { video, audio: [...audio] };
}

/**
 * Reads one line of an event. Fields are found from the right, as a reel may have spaces and nothing keeps to the
 * columns.
 */
function editOf(words: readonly string[], line: number, drop: boolean, notes: Notes): Edit {
  // Some systems put a note after the record times.
  const end = words.findLastIndex((word) => TIMECODE.test(word)) + 1;
  const times = words.slice(Math.max(1, end - 4), end);
  const odd = words.slice(-4).find((word) => /\d[:;]\d/.test(word) && !TIMECODE.test(word));
  if (odd !== undefined) throw notes.error(line, `${quoted(odd)} is no timecode; write HH:MM:SS:FF`);
  const [sourceIn = '', sourceOut = '', recordIn = '', recordOut = ''] = times;
  const count = times.filter((word) => TIMECODE.test(word)).length;
  if (count < 4) throw notes.error(line, `this event has ${count} of its four timecodes; ${FORM}`);

  const head = words.slice(1, end - 4).filter((word) => word.toUpperCase() !== '(F)');
  const frames = /^\d{1,6}$/.test(head.at(-1) ?? '') ? Number(head.pop()) : undefined;
  let type = (head.pop() ?? '').toUpperCase();
  if (/^(?:K[BO]|W\d+)$/.test(`${head.at(-1)?.toUpperCase() ?? ''}${type}`))
    type = `${head.pop() ?? ''}${type}`.toUpperCase();
  if (!TYPE.test(type)) throw notes.error(line, `${quoted(type)} is no kind of edit; ${FORM}`);
  const field = head.pop() ?? '';
  const tracks = tracksOf(field);
  if (!tracks) throw notes.error(line, `${quoted(field)} names no tracks; write V, A, A2, AA, B or AA/V`);
  if (head.length === 0) throw notes.error(line, `this event has no reel; ${FORM}`);
  const edit = {
    line,
    reel: head.join(' '),
    video: tracks.video,
    audio: tracks.audio,
    type,
    frames: frames ?? 0,
    source: [sourceIn, sourceOut],
    record: [recordIn, recordOut],
    drop,
  } as const;
  if (frames === undefined && isTransition(edit)) throw notes.error(line, 'this transition has no length in frames');
  return edit;
}

function motionOf(words: readonly string[], line: number, notes: Notes): Motion {
  const rest = words.slice(1);
  const sourceIn = TIMECODE.test(rest.at(-1)?.replace(/^[-+]/, '') ?? '')
    ? rest.pop()?.replace(/^[-+]/, '')
    : undefined;
  const speed = rest.pop() ?? '';
  if (!/^[-+]?\d{1,6}(?:[.,]\d*)?$/.test(speed))
    throw notes.error(line, `${quoted(speed)} is no speed; an M2 line is a reel, frames a second and a timecode`);
  return { line, reel: rest.join(' '), speed: Number(speed.replace(',', '.')), sourceIn };
}

/** Whether a line goes on with the event before it. Not every system repeats the number, or counts it up. */
function continues({ number, edits, remarks }: EdlEvent, stated: string, edit: Edit): boolean {
  const last = edits.at(-1);
  if (edits.length >= MAX_LINES + Number(edit.type !== 'C')) return false;
  if (edit.type === 'C') return number === stated && remarks.length === 0;
  const empty = last?.type === 'C' && last.record[0] === last.record[1] && last.record[0] === edit.record[0];
  return number === stated || empty;
}

export function statementsIn(text: string, notes: Notes): Statements {
  const list: Statements = { events: [], remarks: [], reels: new Map() };
  let drop = false;
  // DOS ends a file with a control character.
  const lines = text.replace(/[^\n -~\xa0-\u200a\u200c-\ufefe\uff00-\uffff]/g, ' ').split('\n');
  lines.forEach((raw, index) => {
    const line = index + 1;
    // A file's name may really have such spaces, so they stay where the words before it have none.
    const pasted = (raw.split(/:(?=.*\S)/, 1)[0] ?? '').search(ODD_SPACES) >= 0;
    const content = (pasted ? raw.replace(ODD_SPACES, ' ') : raw).trim();
    if (content === '') return;
    const event = list.events.at(-1);
    const words = content.startsWith('*') || content.includes('|M:') ? [] : (content.match(/\S+/g) ?? []);
    const [first = ''] = words;
    let match: RegExpExecArray | null;
    if (first === '') (event ?? list).remarks.push({ line, text: content.replace(/^[*\s]+/, '') });
    else if (/^\d+[A-Z]?$/i.test(first)) {
      const edit = editOf(words, line, drop, notes);
      if (event && continues(event, first, edit)) event.edits.push(edit);
      else list.events.push({ number: first, edits: [edit], motions: [], remarks: [] });
    } else if ((match = /^TITLE\s*:(.*)/i.exec(content))) list.title ??= match[1]?.trim();
    else if ((match = /^FCM\s*:?\s*(NON)?[-_ ]*(DROP)?/i.exec(content))) {
      drop = !match[1] && match[2] !== undefined;
      list.drop ??= drop;
    } else if (/^M2$/i.test(first)) {
      if (!event) throw notes.error(line, 'this M2 line comes before any event');
      event.motions.push(motionOf(words, line, notes));
    } else if (event && /^AUD(?:\s+\d{1,2})+$/i.test(content)) {
      for (const edit of event.edits)
        edit.audio.push(
          ...words
            .slice(1, 17)
            .map(Number)
            .filter((track) => track > 0 && !edit.audio.includes(track)),
        );
    } else if (words.length > 6 && words.slice(-4).every((word) => TIMECODE.test(word))) {
      throw notes.error(line, `an event must start with its number, found ${quoted(first)}`);
    } else if (first === '>>>' && words[1] === 'SOURCE') list.reels.set(words[2] ?? '', words[3] ?? '');
    // Both halves of a split edit are also stated as events.
    else if (!/^SPLIT\s*:/i.test(content)) (event ?? list).remarks.push({ line, text: content, bare: true });
    else notes.lose(notes.place(line), 'a SPLIT line; picture and sound start as their events state');
  });
  if (list.events.length === 0 && list.title === undefined)
    throw notes.error(list.remarks[0]?.line ?? 1, `this is no EDL: it has no title and no event; ${FORM}`);
  return list;
}
