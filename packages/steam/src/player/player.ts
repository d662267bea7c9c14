import { writeFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { cancellation, KinoraError, type Notifications, type Progress, type TimeText } from '@kinora/common';
import type { ChunkCache, Scheduler } from '@kinora/vault';
import type { View } from '../builder/fixture.js';
import type { Playable } from '../builder/playable.js';
import { filesOf, type Input } from '../resolve/input.js';
import { runWithBlame } from './blame.js';
import { checkFixture } from './checking.js';
import { RenderSource, type DeliverySettings } from './render-source.js';
import { measureLoudness, hasLoudnessEffect } from './export/loudness.js';
import { frameAt } from './frame-range.js';
import { writeWhole } from '../support/pending-file.js';
import { fixtureFor, setUpRender, sourceOffer, filmFactsOf, type SourceOffer } from './export/render-setup.js';
import { chooseFrameSlot } from './export/slots/choose-slot.js';
import type { DeliveryOptions, PictureOptions } from './export/slots/slot-request.js';
import { FilmSlot } from './export/slots/film-slot.js';
import { framesFrom, type OutputSlot, type OutputPart, type SlotContext } from './export/slots/output-slot.js';

export interface OutputOptions extends Pick<View, 'timeline' | 'bus'>, PictureOptions {
  readonly output: string;
  readonly overwrite?: boolean;
  readonly subtitles?: DeliverySettings['subtitles'];
  readonly signal?: AbortSignal;
}

export interface RenderOptions extends OutputOptions, DeliveryOptions {
  readonly range?: string;
  /** The loudness, in LUFS, to which the whole sound is brought. */
  readonly loudness?: string | number;
  /** If this is false, even the frames that could be copied are encoded. */
  readonly copy?: boolean;
  readonly cache?: ChunkCache;
  /** A dry run plans the output, and writes nothing. */
  readonly dryRun?: boolean;
}

/** The options of an output, with the files that go beside it. */
type Delivery = OutputOptions &
  Pick<DeliveryOptions, 'pipe'> & { readonly beside?: readonly { path: string; text: string }[] };

export interface RenderSummary {
  readonly frames: number;
  readonly copied: number;
  readonly cached: number;
  readonly encoded: number;
  /**
   * How many frames the preset `source` would copy. It is given if that is more, and this render copies under half of
   * the film.
   */
  readonly sourceWouldCopy?: number;
  readonly parts: readonly OutputPart[];
}

/** Carries out requests for output, by handing a render source to an output slot. */
export class Player {
  constructor(
    private readonly scheduler: Scheduler,
    private readonly notifications: Notifications,
  ) {}

  async render(session: Playable, options: RenderOptions): Promise<RenderSummary> {
    const { input } = session;
    const { output, signal, loudness } = options;
    const planner = { scheduler: this.scheduler, signal };
    this.scheduler.forgetDamage();
    const setup = await setUpRender(session, options, planner);
    const { slot, renderSource } = setup;
    checkFixture(input, setup.fixture, this.notifications);
    const isFilm = slot instanceof FilmSlot;
    for (const text of isFilm ? slot.remarks : []) this.notifications.message({ severity: 'warning', text });
    const { sidecar } = options;
    const beside =
      sidecar === undefined
        ? []
        : (await import('./export/delivery/subtitles.js')).sidecars(renderSource, output, sidecar, parse(output).name);
    if (
      renderSource.streamed.length > 0 &&
      sidecar === undefined &&
      slot.requirements.sound === undefined &&
      !slot.streams.includes('subtitles')
    ) {
      const text = `${output} cannot hold subtitles, so it has none; give --subtitles burn${options.pipe ? '' : ', or --sidecar'}`;
      this.notifications.message({ severity: 'warning', text });
    }
    if (
      (loudness !== undefined || hasLoudnessEffect(input.resolver.session)) &&
      slot.streams.includes('sound') &&
      !options.dryRun
    )
      await runWithBlame(input, () => measureLoudness(renderSource, this.scheduler, this.notifications, { signal }));
    const parts = await (options.dryRun
      ? slot.plan(renderSource, planner)
      : this.#renderWithProgress(input, renderSource, slot, { ...options, beside }));
    const copied = framesFrom(parts, 'copied');
    const summary = {
      frames: renderSource.length,
      copied,
      cached: framesFrom(parts, 'cached'),
      encoded: framesFrom(parts, 'encoded'),
    };
    const copiesLittle = isFilm && options.copy !== false && copied < renderSource.length / 2;
    const offer = copiesLittle ? await sourceOffer(session, options, planner, setup) : undefined;
    return { ...summary, ...(offer && offer.copied > copied && { sourceWouldCopy: offer.copied }), parts };
  }

  /** Says what the preset `source` would make of a film, if it has footage. */
  sourceOffer(session: Playable, options: Omit<RenderOptions, 'output'>): Promise<SourceOffer | undefined> {
    return sourceOffer(session, options, { scheduler: this.scheduler, signal: options.signal });
  }

  /** Writes one frame as a PNG or JPEG file, and gives its number. */
  async frame(session: Playable, at: TimeText, options: OutputOptions): Promise<number> {
    this.scheduler.forgetDamage();
    const slot = chooseFrameSlot(options.output, options, filmFactsOf(session, options));
    const fixture = checkFixture(session.input, fixtureFor(session, slot, options), this.notifications);
    const start = frameAt(fixture, at);
    const quiet = { onPlan: () => undefined, onAdvance: () => undefined };
    await this.#write(
      session.input,
      new RenderSource(fixture, { start, end: start + 1 }, slot.requirements, { subtitles: options.subtitles }),
      slot,
      options,
      quiet,
    );
    return start;
  }

  async #renderWithProgress(
    input: Input,
    renderSource: RenderSource,
    slot: OutputSlot,
    options: Delivery,
  ): Promise<OutputPart[]> {
    let done = 0;
    let total = renderSource.length;
    const report = (state: Progress['state'] = done < total ? 'running' : 'finishing'): void => {
      this.notifications.progress({ task: options.output, state, done: Math.min(total, Math.round(done)), total });
    };
    try {
      return await this.#write(input, renderSource, slot, options, {
        onPlan: (frames) => {
          // With nothing to encode, the whole film is as good as done.
          done = frames > 0 ? 0 : total;
          if (frames > 0) total = frames;
          report();
        },
        onAdvance: (frames) => {
          done += frames;
          report();
        },
      });
    } catch (thrown) {
      const error = KinoraError.from(thrown);
      const unwritten = error.code === 'cancelled' && !options.pipe;
      throw unwritten ? cancellation(`${error.message}; ${options.output} was not written`) : error;
    } finally {
      report('ended');
    }
  }

  #write(
    input: Input,
    renderSource: RenderSource,
    slot: OutputSlot,
    options: Delivery,
    progress: Pick<SlotContext, 'onPlan' | 'onAdvance'>,
  ): Promise<OutputPart[]> {
    const { output, overwrite = false, signal, beside = [] } = options;
    const { scheduler, notifications } = this;
    const write = async (path: string, scratch: string): Promise<OutputPart[]> => {
      progress.onAdvance(0);
      const parts = await runWithBlame(input, () =>
        slot.write(renderSource, { scheduler, notifications, signal, path, scratch, ...progress }),
      );
      renderSource.checkMediaUnchanged();
      return parts;
    };
    // A pipe's slot touches no disk.
    if (options.pipe) return write('', '');
    const series = [...(slot.series?.(renderSource, output) ?? [output]), ...beside.map(({ path }) => path)];
    return writeWhole({ path: output, overwrite, inputs: filesOf(input), series }, async (path, scratch) => {
      const parts = await write(path, scratch);
      for (const file of beside) writeFileSync(join(dirname(path), basename(file.path)), file.text);
      signal?.throwIfAborted();
      return parts;
    });
  }
}
