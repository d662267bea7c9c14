// The HTML-like tags of SRT and WebVTT.
import type { TextRun, TimedCue } from '../session/cue.js';
import { quoted, type CueCollector } from './reading.js';
import { linesOf, type RunStyle } from './runs.js';
import { cssColor, WHITE } from './style.js';

export const TAG_LOOKS: Readonly<Record<string, RunStyle>> = {
  b: { bold: true },
  i: { italic: true },
  u: { underline: true },
};

/** More tags than this are open only where nobody closes them, and the oldest are then forgotten. */
const MAX_OPEN_TAGS = 32;

/** Gathers the runs of a cue. Tags may be left open, or closed in the wrong order. */
export class TaggedText {
  readonly runs: TextRun[] = [];
  readonly #open: { readonly name: string; readonly look: RunStyle }[] = [];

  open(name: string, look: RunStyle): void {
    if (this.#open.push({ name, look }) > MAX_OPEN_TAGS) this.#open.shift();
  }

  close(name: string): void {
    const at = this.#open.findLastIndex((tag) => tag.name === name);
    if (at >= 0) this.#open.splice(at, 1);
  }

  isIn(name: string): boolean {
    return this.#open.some((tag) => tag.name === name);
  }

  write(text: string): void {
    if (text !== '') this.runs.push(this.#open.reduce<TextRun>((run, { look }) => ({ ...run, ...look }), { text }));
  }
}

/** Calls `onTag` for each match of a global pattern, and `onText` for what lies between. */
export function scan(
  text: string,
  tags: RegExp,
  onText: (text: string) => void,
  onTag: (tag: RegExpExecArray) => void,
): void {
  let from = 0;
  for (const tag of text.matchAll(tags)) {
    onText(text.slice(from, tag.index));
    onTag(tag);
    from = tag.index + tag[0].length;
  }
  onText(text.slice(from));
}

export function colorLook(value: string, line: number, collector: CueCollector): RunStyle {
  const color = cssColor(value);
  if (color === undefined) collector.warn(line, `not carried over: the unknown colour ${quoted(value)}`, 'colour');
  return color === undefined ? {} : { color };
}

export function fontLook(attributes: string, line: number, collector: CueCollector): RunStyle {
  if (/\b(?:face|size|style)\s*=/i.test(attributes)) collector.lose(line, 'the typeface and size of <font>');
  const value = /\bcolor\s*=[\s"'“”‘’]*([^\s"'“”‘’]*)/i.exec(attributes)?.[1];
  return value === undefined ? {} : colorLook(value, line, collector);
}

export interface Markup {
  readonly escape: (text: string) => string;
  readonly colored: (text: string, color: string) => string;
  /** This stands for an empty line, which would end the cue. */
  readonly blank: string;
}

/** Writes the lines of a cue. Tags close on the line where they open, since some players forget them at its end. */
export function taggedLines(cue: TimedCue, markup: Markup): string[] {
  const base = cue.style?.color === WHITE ? undefined : cue.style?.color;
  const tagged = ({ text, bold, italic, underline, color = base }: TextRun): string => {
    let marked = markup.escape(text);
    if (underline) marked = `<u>${marked}</u>`;
    if (italic) marked = `<i>${marked}</i>`;
    if (bold) marked = `<b>${marked}</b>`;
    return color === undefined ? marked : markup.colored(marked, color.toLowerCase());
  };
  return linesOf(cue.text).map((runs) => runs.map(tagged).join('') || markup.blank);
}
