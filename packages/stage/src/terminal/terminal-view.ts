import type { Message, Progress } from '@kinora/common';
import { MESSAGE_LOG, PROGRESS_DISPLAY, type Mark, type Terminal, type UiBus } from '../ui-bus.js';
import { progressFigures, progressLine } from './progress-line.js';

export interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MS = 100;
/** Where the output is not a terminal, progress is a plain line at this interval. */
const LOG_LINE_MS = 5000;

/** Escapes control characters, so that file names and IDs cannot move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** This view shows messages and progress as text. */
export class TerminalView implements Terminal {
  #bar = '';
  #startedAt: number | undefined;
  #drawnAt = 0;

  constructor(
    bus: UiBus<unknown>,
    private readonly screen: Screen,
    private readonly now: () => number = () => performance.now(),
  ) {
    bus.attach(MESSAGE_LOG, this);
    bus.attach(PROGRESS_DISPLAY, this);
  }

  mark(mark: Mark): void {
    if (mark.kind === 'message') this.#showMessage(mark);
    else if (mark.kind === 'progress') this.#showProgress(mark);
  }

  #showMessage({ severity, text }: Message): void {
    const line = severity === 'info' ? text : `kinora: ${severity}: ${text.replaceAll('\n', '\n  ')}`;
    this.screen.write(`${this.#bar && CLEAR_LINE}${printable(line)}\n${this.#bar}`);
  }

  #showProgress(progress: Progress): void {
    if (progress.state === 'ended') {
      if (this.#bar) this.screen.write(CLEAR_LINE);
      this.#bar = '';
      this.#startedAt = undefined;
      return;
    }
    const now = this.now();
    if (this.#startedAt === undefined) this.#startedAt = this.#drawnAt = now;
    const { isTTY, columns } = this.screen;
    const due = now - this.#drawnAt >= (isTTY ? REDRAW_MS : LOG_LINE_MS);
    if (!due && !(isTTY && (this.#bar === '' || progress.state === 'finishing'))) return;
    this.#drawnAt = now;
    const elapsed = (now - this.#startedAt) / 1000;
    if (isTTY) this.screen.write(CLEAR_LINE + (this.#bar = progressLine(progress, elapsed, columns || 80)));
    else this.screen.write(`${printable(progress.task)}: ${progressFigures(progress, elapsed)}\n`);
  }
}
