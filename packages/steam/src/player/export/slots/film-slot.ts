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

/** Each once, however often the film has it. */
function lacking<C extends { key: string }>(chunks: readonly C[], store: ChunkStore): C[] {
  return [...new Map(chunks.filter(({ key }) => !store.has(key)).map((chunk) => [chunk.key, chunk])).values()];
}

/** Copies what it can, reuses what an earlier render encoded, encodes the rest side by side, and muxes it all once. */
export class FilmSlot implements OutputSlot {
  readonly streams = ['sound', 'subtitles'] as const;
  /** Where the film is not what its preset promises, these say so. */
  readonly remarks: string[] = [];
  /** It takes this slot's place if nothing turns out to be copied. */
  unlessCopying: FilmSlot | undefined;

  constructor(
    readonly demand: OutputRequirements,
    readonly coding: Coding,
    private readonly sound: SoundCoding,
    private readonly reuse: Reuse,
  ) {}

  async plan(feed: RenderSource, context: Pick<SlotContext, 'scheduler' | 'signal'>): Promise<OutputPart[]> {
    const plan = await planFilm(feed, this.coding, { ...context, copy: this.reuse.copy, shunned: new Set() });
    return partsOf(plan, new ChunkStore(this.reuse.cache, ''));
  }

  async write(feed: RenderSource, context: SlotContext): Promise<OutputPart[]> {
    const store = new ChunkStore(this.reuse.cache, context.scratch);
    const warn = (text: string): void => context.notifications.message({ severity: 'warning', text });
    let parts: OutputPart[];
    try {
      parts = await this.#writeWith(store, feed, context, warn);
    } finally {
      store.close();
    }
    if (store.failure) warn(store.failure.message);
    return parts;
  }

  /** Damage in the cache or in copied footage shows only when it is read, and then that part is done the slow way. */
  async #writeWith(
    store: ChunkStore,
    feed: RenderSource,
    context: SlotContext,
    warn: (text: string) => void,
  ): Promise<OutputPart[]> {
    const { scheduler, signal } = context;
    const sound = planSound(feed, this.sound);
    const file = containerFile(feed, context);
    const subtitles =
      feed.streamed.length > 0 ? (await import('../delivery/subtitles.js')).textTracks(feed, file.container) : [];
    const shunned = new Set<string>();
    for (let secured = false; ;) {
      const plan = await planFilm(feed, this.coding, { scheduler, signal, copy: this.reuse.copy, shunned });
      await this.#encode(
        feed,
        plan.pieces.filter((piece) => 'key' in piece),
        sound,
        store,
        context,
      );
      const { kept, warning } = decideDolbyVision(plan, feed.format.picture, file.container);
      try {
        const streams = this.#streams(feed, plan, sound, store, kept);
        await scheduler.run('mux', { ...file, subtitles, ...streams }, { signal });
        if (warning) warn(warning);
        return partsOf(plan, store);
      } catch (thrown) {
        const { code, message, details } = KinoraError.from(thrown);
        if (code === 'not-copyable') {
          shunned.add((details as { media: string }).media);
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
    feed: RenderSource,
    allChunks: readonly Chunk[],
    allSound: readonly SoundChunk[],
    store: ChunkStore,
    context: SlotContext,
  ): Promise<void> {
    const { scheduler, onAdvance } = context;
    // The longest first, so that workers finish close together.
    const chunks = lacking(allChunks, store).sort((a, b) => b.end - b.start - (a.end - a.start));
    const sound = lacking(allSound, store);

    const { farm } = this.reuse;
    if (!farm && chunks.length > FEW_CHUNKS * scheduler.threads) await returnLargeBlocks();
    store.markUsed();
    context.onPlan(chunks.reduce((sum, { start, end }) => sum + end - start, 0));
    const noting = (list: readonly { key: string }[]) => (index: number, clean: boolean) =>
      store.made(present(list[index]).key, clean);
    const jobOf = (index: number): ChunkJob => {
      const { start, end, key } = present(chunks[index]);
      return { run: feed.pictureRun({ start, end }), settings: this.coding.settings, chunk: store.refTo(key) };
    };
    await runBothOrCancel(
      context.signal,
      (signal): Promise<unknown> => {
        const options = { signal, onAdvance, onDone: noting(chunks) };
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
          { signal, onDone: noting(sound) },
        ),
    );
  }

  #streams(
    feed: RenderSource,
    plan: FilmPlan,
    sound: readonly SoundChunk[],
    store: ChunkStore,
    dolbyVision: string | undefined,
  ): Omit<MuxJob, keyof ContainerFile> {
    const { format } = feed;
    const { codec, tag, profile, settings, tags } = this.coding;
    const copied = new Set(plan.pieces.flatMap((piece) => ('run' in piece ? piece.run.media : [])));
    const { start, end } = feed.samples();
    return {
      format,
      coding: { ...tags, dolbyVision, codec, tag, profile, encoder: settings.encoder },
      pieces: plan.pieces.map((piece) => ('run' in piece ? { copy: piece.run } : { chunk: store.refTo(piece.key) })),
      media: new Map([...copied].map((media) => [media, feed.mediaNamed(media)])),
      sound: sound.map(({ key }) => store.refTo(key)),
      samples: end - start,
    };
  }
}
