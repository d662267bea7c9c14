// Styled text in its one simplest form, for readers and writers alike.
import type { StyledText, TextRun } from '../session/cue.js';

export type RunStyle = Omit<TextRun, 'text'>;

/**
 * Neither XML nor a player can show these: control characters, terminal colours, halves of pairs and byte-order marks.
 */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufeff\ufffe\uffff](?:(?<=\p{Cc})\[[\d;]{1,20}m)?/gu;

export const printable = (text: string): string => text.replace(/\r\n?|[\u2028\u2029]/g, '\n').replace(UNPRINTABLE, '');

const sameLook = (a: RunStyle, b: RunStyle): boolean =>
  !a.bold === !b.bold && !a.italic === !b.italic && !a.underline === !b.underline && a.color === b.color;

export const isPlain = (look: RunStyle): boolean => sameLook(look, {});

function append(runs: TextRun[], look: RunStyle, text: string): void {
  if (text === '') return;
  const last = runs.at(-1);
  if (last && sameLook(last, look)) {
    runs[runs.length - 1] = { ...last, text: last.text + text };
    return;
  }
  const { bold, italic, underline, color } = look;
  runs.push({
    text,
    ...(bold && { bold }),
    ...(italic && { italic }),
    ...(underline && { underline }),
    ...(color && { color }),
  });
}

function trimTo<T>(items: readonly T[], counts: (item: T) => boolean): T[] {
  return items.slice(Math.max(items.findIndex(counts), 0), items.findLastIndex(counts) + 1);
}

function trimLine(line: readonly TextRun[]): TextRun[] {
  return trimTo(line, (run) => run.text.trim() !== '').map((run, at, { length }) => {
    const text = at === 0 ? run.text.trimStart() : run.text;
    return { ...run, text: at === length - 1 ? text.trimEnd() : text };
  });
}

/** Gives the runs of each line, without space around the lines or blank lines around the whole. */
export function linesOf(text: StyledText): TextRun[][] {
  let line: TextRun[] = [];
  const lines = [line];
  for (const run of typeof text === 'string' ? [{ text }] : text) {
    for (const [at, part] of printable(run.text).split('\n').entries()) {
      if (at > 0) {
        line = [];
        lines.push(line);
      }
      append(line, run, part);
    }
  }
  return trimTo(lines.map(trimLine), (runs) => runs.length > 0);
}

/** Joins runs that look the same, and gives a string if none has a style. */
export function tidyText(text: StyledText): StyledText {
  const runs: TextRun[] = [];
  let breaks = '';
  for (const line of linesOf(text)) {
    for (const run of line) {
      // A line break has no look, so it goes with the text before it.
      append(runs, runs.at(-1) ?? {}, breaks);
      append(runs, run, run.text);
      breaks = '';
    }
    breaks += '\n';
  }
  return runs.every(isPlain) ? (runs[0]?.text ?? '') : runs;
}
