import { describeTime, invalid, later, MAX_HOURS, MAX_TIME, ZERO, type KinoraError, type Span } from '@kinora/common';
import type { CueList, CueStyle, TextRun, TimedCue } from '../session/cue.js';
import { tidyText } from './runs.js';
import { tidyStyle } from './style.js';

/** Quotes some of a file's text, short enough for a message. */
export const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** Gathers the cues of one file, and what there is to say about them. */
export class CueCollector {
  language: string | undefined;
  readonly #cues: TimedCue[] = [];
  readonly #warnings = new Map<string, { readonly line: number; readonly message: string; more: number }>();

  constructor(readonly name: string) {}

  error(line: number, message: string, code = 'bad-subtitles'): KinoraError {
    return invalid(code, `${this.name}:${line}: ${message}`);
  }

  /** Only the first warning of a kind is kept, and the others are counted. */
  warn(line: number, message: string, kind = message): void {
    const first = this.#warnings.get(kind);
    if (first) first.more++;
    else this.#warnings.set(kind, { line, message, more: 0 });
  }

  /** Warns of something that a file has and a cue cannot hold. */
  lose(line: number, what: string): void {
    this.warn(line, `not carried over: ${what}`);
  }

  add(line: number, span: Span, runs: readonly TextRun[], look: CueStyle): void {
    if (span.end > MAX_TIME) throw this.error(line, `this cue ends after the limit of ${MAX_HOURS} hours`, 'limit');
    if (span.start < 0) this.warn(line, 'this cue starts before zero, and that part is left out');
    const start = later(span.start, ZERO);
    const end = span.end;
    const text = tidyText(runs);
    const style = tidyStyle(look);
    if (end <= start) {
      const times = `it starts at ${describeTime(span.start)} and ends at ${describeTime(end)}`;
      this.warn(line, `this cue has no length and is left out: ${times}`, 'no length');
    } else if (text === '') this.warn(line, 'this cue has no text and is left out');
    else this.#cues.push({ start, end, text, ...(style && { style }) });
  }

  result(): CueList & { warnings: string[] } {
    if (this.#cues.length === 0) this.warn(1, 'the file has no cues to show');
    const warnings = [...this.#warnings.values()]
      .sort((a, b) => a.line - b.line)
      .map(({ line, message, more }) => `${this.name}:${line}: ${message}${more > 0 ? ` (and ${more} more)` : ''}`);
    const cues = this.#cues.toSorted((a, b) => a.start - b.start);
    return { cues, ...(this.language && { language: this.language }), warnings };
  }
}
