// Breaks styled text into lines.
import type { Run } from './style.js';

export interface Piece extends Run {
  readonly width: number;
}

export interface Line {
  /** The pieces are in reading order. */
  readonly pieces: readonly Piece[];
  readonly width: number;
  readonly rightToLeft: boolean;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** The offsets at which a paragraph may go on in a new line, and its end. */
function breaksIn(text: string): number[] {
  const unspaced = UNSPACED.test(text) ? [...new Intl.Segmenter('en', { granularity: 'word' }).segment(text)] : [];
  const breaks = [
    ...Array.from(
      text.matchAll(/[ \u200b\u3000]+|(?<=\p{L})[-–—](?=\p{L})/gu),
      ({ index, 0: gap }) => index + gap.length,
    ),
    ...unspaced.flatMap(({ index, segment }) =>
      UNSPACED.test(segment) && !/[「『（(]/.test(text[index - 1] ?? '(') ? index : [],
    ),
  ];
  return [...new Set([...breaks, text.length])].sort((a, b) => a - b);
}

/** `measure` gives the width of some text in its run's style. A word that is wider than `room` is broken too. */
export function breakLines(
  runs: readonly Run[],
  room: number,
  direction: 'auto' | 'ltr' | 'rtl',
  measure: (run: Run) => number,
): Line[] {
  const whole = runs.map(({ text }) => text).join('');
  const lines: Line[] = [];
  let offset = 0;
  for (const paragraph of whole.split('\n')) {
    const first = /[\p{L}\u200e\u200f]/u.exec(paragraph)?.[0] ?? '';
    const rightToLeft = direction === 'auto' ? RIGHT_TO_LEFT.test(first) : direction === 'rtl';
    const lineOf = (from: number, to: number): Line => {
      const start = offset + from;
      const end = offset + from + paragraph.slice(from, to).trimEnd().length;
      let runStart = 0;
      const pieces = runs.flatMap((run) => {
        const text = run.text.slice(Math.max(0, start - runStart), Math.max(0, end - runStart));
        runStart += run.text.length;
        return text === '' ? [] : [{ ...run, text, width: measure({ ...run, text }) }];
      });
      return { pieces, width: pieces.reduce((sum, { width }) => sum + width, 0), rightToLeft };
    };
    /** The last of `ends` up to which a line fits. */
    const fitting = (from: number, ends: readonly number[]): number | undefined => {
      const over = ends.findIndex((end) => lineOf(from, end).width > room);
      return over < 0 ? ends.at(-1) : ends[over - 1];
    };
    const breaks = room === Infinity ? [paragraph.length] : breaksIn(paragraph);
    let from = 0;
    do {
      const ends = breaks.filter((end) => end > from);
      let to = ends.length === 0 ? from : fitting(from, ends);
      if (to === undefined) {
        const letters = new Intl.Segmenter('en').segment(paragraph.slice(from, ends[0]).slice(0, 2000));
        const within = Array.from(letters, ({ index, segment }) => from + index + segment.length);
        to = fitting(from, within) ?? within[0] ?? paragraph.length;
      }
      lines.push(lineOf(from, to));
      from = to;
    } while (from < paragraph.length);
    offset += paragraph.length + 1;
  }
  return lines;
}
