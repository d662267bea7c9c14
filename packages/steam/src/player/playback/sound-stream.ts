import { present } from '@kinora/common';
import {
  RETIME_REACH,
  type Scheduler,
  type WorkerLease,
  type SoundRun,
  type SoundType,
  type Ticket,
} from '@kinora/vault';
import type { RenderSource } from '../render-source.js';
import { passageAt, type SpeedSpan } from './play-schedule.js';

export type Samples = readonly Float32Array[];

const BLOCK_SECONDS = 0.04;
const BLOCKS_AHEAD = 16;
/** One graph serves for so long. */
const WINDOW_SECONDS = 10;
const FADE_SECONDS = 0.004;

interface Block {
  /** Of the latest version that has come. An older one is better than silence. */
  samples?: Samples;
  version?: number;
  /** What it would have been in the version that played before. */
  former?: Samples | undefined;
  tickets: Ticket<Samples>[];
  ordered: number;
}

/** Goes over from `other`, or from silence, at the start of some samples. Backwards, it goes to silence at their end. */
function ease(samples: Samples, length: number, other?: Samples, backwards = false): void {
  samples.forEach((channel, index) => {
    for (let step = 0; step < Math.min(length, channel.length); step++) {
      const at = backwards ? channel.length - 1 - step : step;
      const from = other?.[index]?.[at] ?? 0;
      channel[at] = from + ((channel[at] ?? 0) - from) * (step / length);
    }
  });
}

/** The sound of a playback, in blocks without a gap. A change replaces them only as their new forms arrive. */
export class SoundStream implements Disposable {
  /** The sample of the output with which the next block starts. */
  handed = 0;
  readonly #seat: WorkerLease;
  readonly #blocks = new Map<number, Block>();
  #legs: readonly SpeedSpan[] = [];
  #version = 0;
  /** That of the last block given out. */
  #playing: number | undefined;
  #window: { key: string; run: SoundRun } | undefined;

  constructor(
    private readonly scheduler: Scheduler,
    private feed: RenderSource,
    /** Called when a block has come, or with the cause when a job has failed. */
    private readonly onNews: (failure?: unknown) => void,
  ) {
    this.#seat = scheduler.seat('sound');
  }

  get type(): SoundType {
    return this.feed.format.sound;
  }

  get blockLength(): number {
    return Math.round(BLOCK_SECONDS * this.type.sampleRate);
  }

  get isReady(): boolean {
    return [0, 1, 2].every((count) => this.#blocks.get(this.handed + count * this.blockLength)?.samples);
  }

  /** Legs start on blocks. */
  follow(legs: readonly SpeedSpan[], feed = this.feed): void {
    // A new leg leaves the blocks before it as they are.
    const from = feed === this.feed ? (legs.at(-1)?.from ?? 0) : -Infinity;
    this.#legs = legs;
    this.feed = feed;
    this.#version++;
    for (const [start, block] of this.#blocks) {
      if (start < from && block.version === block.ordered) continue;
      for (const ticket of block.tickets.splice(0)) ticket.supersede();
      block.ordered = -1;
    }
    this.#plan();
  }

  /** The next block, or undefined while it has not come. */
  take(): Samples | undefined {
    const block = this.#blocks.get(this.handed);
    if (!block?.samples) return undefined;
    const { samples, version, former, tickets } = block;
    const fresh = this.#playing === undefined;
    if (fresh ? (this.#legs[0]?.position ?? 0) > 0 : version !== this.#playing && former)
      ease(samples, this.#fade(), former);
    for (const ticket of tickets) ticket.supersede();
    this.#blocks.delete(this.handed);
    this.handed = this.handed + this.blockLength;
    this.#playing = version;
    this.#plan();
    return samples;
  }

  /** Gives a last block that dies away, if any was playing. */
  stop(): Samples | undefined {
    this.#legs = [];
    const last = this.#playing === undefined ? undefined : this.take();
    for (const { tickets } of this.#blocks.values()) for (const ticket of tickets) ticket.supersede();
    this.#blocks.clear();
    this.#playing = undefined;
    const quiet = last?.map((channel) => new Float32Array(channel.length));
    if (quiet) ease(quiet, this.#fade(), last);
    return quiet;
  }

  #fade(): number {
    return Math.round(FADE_SECONDS * this.type.sampleRate);
  }

  #plan(): void {
    for (let count = 0; this.#legs.length > 0 && count < BLOCKS_AHEAD; count++) {
      const start = this.handed + count * this.blockLength;
      const block = this.#blocks.get(start) ?? { tickets: [], ordered: -1 };
      this.#blocks.set(start, block);
      if (block.ordered < 0) this.#order(start, block);
    }
  }

  #order(start: number, block: Block): void {
    const leg = this.#legs.findLast(({ from }) => from <= start);
    const version = (block.ordered = this.#version);
    const end = start + this.blockLength;
    // After a seek, the old sound runs on until the new leg begins.
    if (!leg && block.samples) return;
    const samples = Array.from({ length: this.type.channels }, () => new Float32Array(this.blockLength));
    const windowLength = WINDOW_SECONDS * this.type.sampleRate;
    const pieces: Promise<boolean>[] = [];
    for (let at = start; leg && at < end;) {
      const passage = passageAt(leg, at);
      const offset = at - start;
      if (at >= passage.end) break;
      const first = at - ((at - passage.start) % windowLength);
      const length = Math.min(end, passage.end, first + windowLength) - at;
      const opens = at === passage.start && at > leg.from;
      const closes = leg.loop && at + length === passage.end;
      const { key, run } = this.#windowAt(leg, passage.position, first - passage.start, windowLength);
      const ticket = this.scheduler.submit(
        'previewSound',
        { seat: this.#seat.id, key, run: { ...run, start: at - first, length } },
        { seat: this.#seat },
      );
      block.tickets.push(ticket);
      pieces.push(
        ticket.fate.then((fate) => {
          // Sound that fails is silent, so that the pictures go on.
          if (fate.state === 'failed') this.onNews(fate.error);
          if (fate.state !== 'done') return fate.state === 'failed';
          if (opens) ease(fate.result, this.#fade());
          if (closes) ease(fate.result, this.#fade(), undefined, true);
          samples.forEach((channel, index) => channel.set(present(fate.result[index]), offset));
          return true;
        }),
      );
      at += length;
    }
    void Promise.all(pieces).then((came) => {
      if (!came.every(Boolean) || block.ordered !== version) return;
      Object.assign(block, {
        samples,
        version,
        tickets: [],
        former: block.version === this.#playing ? block.samples : (block.former ?? block.samples),
      });
      this.onNews();
    });
  }

  /** The graph of `length` samples of the output, which start `offset` after the timeline was at `position`. */
  #windowAt(
    { speed, samplesPerFrame }: SpeedSpan,
    position: number,
    offset: number,
    length: number,
  ): { key: string; run: SoundRun } {
    const key = `${this.#version} ${speed} ${position} ${offset}`;
    if (this.#window?.key === key) return this.#window;
    const { feed } = this;
    const entry = Math.round(position * samplesPerFrame) + offset * speed;
    if (speed === 1) return (this.#window = { key, run: feed.soundRun({ start: entry, end: entry + length }) });
    const reach = RETIME_REACH * this.type.sampleRate * (1 + Math.abs(speed));
    const start = Math.floor(Math.min(entry, entry + length * speed) - reach);
    const end = Math.ceil(Math.max(entry, entry + length * speed) + reach);
    const input = feed.mixer.graphFor({ start, end });
    return (this.#window = {
      key,
      run: feed.runOf({ kind: 'retime', start: 0, entry: entry - start, speed, origin: 0 - offset, input }, length),
    });
  }

  [Symbol.dispose](): void {
    this.stop();
    this.#seat[Symbol.dispose]();
  }
}
