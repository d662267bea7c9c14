import { extname } from 'node:path';
import { cancellation, invalid, KinoraError, type Notifications, type Progress, type TimeText } from '@kinora/common';
import type { Scheduler } from '@kinora/vault';
import type { Fixture } from '../builder/fixture.js';
import { filesOf, type Input } from '../input.js';
import type { Problem } from '../session/problem.js';
import { Feed } from './feed.js';
import { frameAt, frameRange } from './frame-range.js';
import { writeWhole } from './pending-file.js';
import { chooseSlot } from './slots/choose-slot.js';
import type { EncodingOptions } from './slots/encoding.js';
import type { OutputSlot } from './slots/output-slot.js';
import { pngSlot } from './slots/raw-slots.js';

const MAX_LISTED = 20;

export interface OutputOptions {
  readonly output: string;
  readonly overwrite?: boolean;
  readonly signal?: AbortSignal;
}

export interface RenderOptions extends OutputOptions, EncodingOptions {
  readonly range?: string;
}

export interface RenderSummary {
  readonly frames: number;
  readonly copied: number;
  readonly cached: number;
  readonly encoded: number;
}

/** One line for each distinct message: a missing file is listed once, however many clips use it. */
function listed({ locate }: Input, problems: readonly Problem[]): string[] {
  const seen = new Set<string>();
  const distinct = problems.filter(({ message }) => !seen.has(message) && seen.add(message));
  const lines = distinct.slice(0, MAX_LISTED).map((problem) => `${locate(problem)}: ${problem.message}`);
  return distinct.length > MAX_LISTED
    ? [...lines, `and ${distinct.length - MAX_LISTED} more; kinora inspect lists all`]
    : lines;
}

/** Turns a request for output into a render process, which feeds an output slot. */
export class Player {
  constructor(
    private readonly scheduler: Scheduler,
    private readonly notifications: Notifications,
  ) {}

  async render(input: Input, fixture: Fixture, options: RenderOptions): Promise<RenderSummary> {
    const slot = chooseSlot(options.output, options);
    this.#check(input, fixture);
    const feed = new Feed(fixture, frameRange(fixture, options.range));
    const total = feed.length;
    let done = 0;
    const report = (state: Progress['state']): void => {
      this.notifications.progress({ task: options.output, state, done: Math.min(total, Math.round(done)), total });
    };
    try {
      await this.#process(input, feed, slot, options, (frames) => {
        done += frames;
        report(done < total ? 'running' : 'finishing');
      });
    } catch (thrown) {
      const error = KinoraError.from(thrown);
      throw error.code === 'cancelled' ? cancellation(`${error.message}; ${options.output} was not written`) : error;
    } finally {
      report('ended');
    }
    return { frames: total, copied: 0, cached: 0, encoded: total };
  }

  /** Writes one frame as a PNG file, and gives its number. */
  async frame(input: Input, fixture: Fixture, at: TimeText, options: OutputOptions): Promise<number> {
    if (extname(options.output).toLowerCase() !== '.png') {
      throw invalid('bad-option', `cannot write ${options.output}: the name must end in .png`);
    }
    this.#check(input, fixture);
    const start = frameAt(fixture, at);
    await this.#process(input, new Feed(fixture, { start, end: start + 1 }), pngSlot, options, () => undefined);
    return start;
  }

  #process(
    input: Input,
    feed: Feed,
    slot: OutputSlot,
    options: OutputOptions,
    onAdvance: (frames: number) => void,
  ): Promise<void> {
    const { output, overwrite = false, signal } = options;
    return writeWhole({ path: output, overwrite, inputs: filesOf(input) }, async (path) => {
      onAdvance(0);
      await slot(feed, { scheduler: this.scheduler, signal, path, onAdvance });
      signal?.throwIfAborted();
    });
  }

  #check(input: Input, { problems, frames }: Fixture): void {
    const errors = problems.filter((problem) => problem.severity === 'error');
    if (errors[0])
      throw new KinoraError(errors[0].class ?? 'invalid', errors[0].code, listed(input, errors).join('\n'));
    for (const text of listed(input, problems)) this.notifications.message({ severity: 'warning', text });
    if (frames === 0) throw invalid('empty-timeline', `${input.name}: the timeline is empty`);
  }
}
