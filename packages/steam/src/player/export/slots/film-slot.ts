import { KinoraError, present } from '@kinora/common';
import { returnLargeBlocks } from '@kinora/vault';
import type { ChunkCache, ChunkJob, ContainerFile, Farm, MuxJob } from '@kinora/vault';
import type { SoundCoding } from '../delivery/sound-codecs.js';
import type { Coding } from '../delivery/video-codecs.js';
import type { OutputRequirements, RenderSource } from '../../render-source.js';
import { ChunkStore } from '../film/chunk-store.js';
import { decideDolbyVision } from '../film/dolby-vision.js';
import { planFilm, type Chunk, type FilmPlan } from '../film/film-plan.js';
import { planSound, type SoundChunk } from '../film/sound-chunks.js';
import { runBothOrCancel } from '../../../support/run-both.js';
import type { OutputSlot, OutputPart, SlotContext } from './output-slot.js';
import { containerFile } from './sound-slot.js';

/** This many encoders in a row barely fragment a worker's heap, and guarding against that costs 1.5% of the speed. */
const FEW_CHUNKS = 4;

export interface Reuse {
  readonly copy: boolean;
  readonly cache: ChunkCache | undefined;
  /** Encodes the picture's chunks, in place of this machine. */
  readonly farm?: Farm | undefined;
}

function partsOf(plan: FilmPlan, store: ChunkStore): OutputPart[] {
  const spans: { start: number; end: number; from: OutputPart['from'] }[] = [];
  for (const piece of plan.pieces) {
    const from =
      'run' in piece ? ('copied' as const) : store.isCached(piece.key) ? ('cached' as const) : ('encoded' as const);
    const last = spans.at(-1);
    if (last?.from === from) last.end = piece.end;
    else spans.push({ start: piece.start, end: piece.end, from });
  }
  return spans.map(({ start, end, from }) => ({
    start,
    frames: end - start,
    from,
    reasons: from === 'copied' ? [] : plan.reasonsFor({ start, end }),
  }));
}

/** Gives the chunks that the store lacks, each once, however often the film has it. */
function missingChunks<C extends { key: string }>(chunks: readonly C[], store: ChunkStore): C[] {
  return [...new Map(chunks.filter(({ key }) => !store.has(key)).map((chunk) => [chunk.key, chunk])).values()];
}

/** Copies what it can, reuses what an earlier render encoded, encodes the rest side by side, and muxes it all once. */
export class FilmSlot implements OutputSlot {
  readonly streams = ['sound', 'subtitles'] as const;
  /** These warnings say where the film is not what its preset promises. */
  readonly remarks: string[] = [];
  /** This slot takes over if nothing turns out to be copied. */
  unlessCopying: FilmSlot | undefined;

  constructor(
    readonly requirements: OutputRequirements,
    readonly coding: Coding,
    private readonly sound: SoundCoding,
    private readonly reuse: Reuse,
  ) {}

  async plan(renderSource: RenderSource, context: Pick<SlotContext, 'scheduler' | 'signal'>): Promise<OutputPart[]> {
    const plan = await planFilm(renderSource, this.coding, {
      ...context,
      copy: this.reuse.copy,
      damagedMedia: new Set(),
    });
    return partsOf(plan, new ChunkStore(this.reuse.cache, ''));
  }

  async write(renderSource: RenderSource, context: SlotContext): Promise<OutputPart[]> {
    const store = new ChunkStore(this.reuse.cache, context.scratch);
    const warn = (text: string): void => context.notifications.message({ severity: 'warning', text });
    let parts: OutputPart[];
    try {
      parts = await this.#writeWith(store, renderSource, context, warn);
    } finally {
      store.close();
    }
    if (store.failure) warn(store.failure.message);
    return parts;
  }

  /**
   * Writes the film. Damage in the cache or in copied footage shows only in muxing, so the loop then tries again and
   * encodes that part.
   */
  async #writeWith(
    store: ChunkStore,
    renderSource: RenderSource,
    context: SlotContext,
    warn: (text: string) => void,
  ): Promise<OutputPart[]> {
    const { scheduler, signal } = context;
    const sound = planSound(renderSource, this.sound);
    const file = containerFile(renderSource, context);
    const subtitles =
      renderSource.streamed.length > 0
        ? (await import('../delivery/subtitles.js')).textTracks(renderSource, file.container)
        : [];
    const damagedMedia = new Set<string>();
    for (let secured = false; ;) {
      const plan = await planFilm(renderSource, this.coding, {
        scheduler,
        signal,
        copy: this.reuse.copy,
        damagedMedia,
      });
      await this.#encode(
        renderSource,
        plan.pieces.filter((piece) => 'key' in piece),
        sound,
        store,
        context,
      );
      const { config, warning } = decideDolbyVision(plan, renderSource.format.picture, file.container);
      try {
        const streams = this.#streams(renderSource, plan, sound, store, config);
        await scheduler.run('mux', { ...file, subtitles, ...streams }, { signal });
        if (warning) warn(warning);
        return partsOf(plan, store);
      } catch (thrown) {
        const { code, message, details } = KinoraError.from(thrown);
        if (code === 'not-copyable') {
          damagedMedia.add((details as { media: string }).media);
          warn(`${message}, so it is encoded and not copied`);
        } else if (code === 'chunk-lost' && !secured) {
          secured = true;
          warn(
            `chunks of the cache were damaged or gone, and are encoded again: ${await store.secure(scheduler, signal)}`,
          );
        } else throw thrown;
      }
    }
  }

  async #encode(
    renderSource: RenderSource,
    allChunks: readonly Chunk[],
    allSound: readonly SoundChunk[],
    store: ChunkStore,
    context: SlotContext,
  ): Promise<void> {
    const { scheduler, onAdvance } = context;
    // The longest chunks go first, so that the workers finish close together.
    const chunks = missingChunks(allChunks, store).sort((a, b) => b.end - b.start - (a.end - a.start));
    const sound = missingChunks(allSound, store);

    const { farm } = this.reuse;
    if (!farm && chunks.length > FEW_CHUNKS * scheduler.threads) await returnLargeBlocks();
    store.markUsed();
    context.onPlan(chunks.reduce((sum, { start, end }) => sum + end - start, 0));
    const onDoneFor = (list: readonly { key: string }[]) => (index: number, clean: boolean) =>
      store.addMade(present(list[index]).key, clean);
    const jobOf = (index: number): ChunkJob => {
      const { start, end, key } = present(chunks[index]);
      return { run: renderSource.pictureRun({ start, end }), settings: this.coding.settings, chunk: store.refTo(key) };
    };
    await runBothOrCancel(
      context.signal,
      (signal): Promise<unknown> => {
        const options = { signal, onAdvance, onDone: onDoneFor(chunks) };
        return farm
          ? farm.encode(chunks.length, jobOf, options)
          : scheduler.stream('encodePicture', chunks.length, jobOf, options);
      },
      (signal) =>
        scheduler.stream(
          'encodeSound',
          sound.length,
          (index) => {
            const { key, job } = present(sound[index]);
            return { ...job(), settings: this.sound.settings, chunk: store.refTo(key) };
          },
          { signal, onDone: onDoneFor(sound) },
        ),
    );
  }

  #streams(
    renderSource: RenderSource,
    plan: FilmPlan,
    sound: readonly SoundChunk[],
    store: ChunkStore,
    dolbyVision: string | undefined,
  ): Omit<MuxJob, keyof ContainerFile> {
    const { format } = renderSource;
    const { codec, tag, profile, settings, tags } = this.coding;
    const copied = new Set(plan.pieces.flatMap((piece) => ('run' in piece ? piece.run.media : [])));
    const { start, end } = renderSource.samples();
    return {
      format,
      coding: { ...tags, dolbyVision, codec, tag, profile, encoder: settings.encoder },
      pieces: plan.pieces.map((piece) => ('run' in piece ? { copy: piece.run } : { chunk: store.refTo(piece.key) })),
      media: new Map([...copied].map((media) => [media, renderSource.mediaNamed(media)])),
      sound: sound.map(({ key }) => store.refTo(key)),
      samples: end - start,
    };
  }
}
