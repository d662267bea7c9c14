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
/** One graph serves for this long. */
const WINDOW_SECONDS = 10;
const FADE_SECONDS = 0.004;

interface Block {
  /** The samples of the latest version that has come. An older version is better than silence. */
  samples?: Samples;
  version?: number;
  /** The samples of the version that played before, from which the new ones fade in. */
  former?: Samples | undefined;
  tickets: Ticket<Samples>[];
  /** The version that has been requested, or -1 if the block must be requested again. */
  requestedVersion: number;
}

/**
 * Fades the start of some samples in from `other`, or from silence. With `backwards`, it fades their end out to
 * silence.
 */
function fadeFrom(samples: Samples, length: number, other?: Samples, backwards = false): void {
  samples.forEach((channel, index) => {
    for (let step = 0; step < Math.min(length, channel.length); step++) {
      const at = backwards ? channel.length - 1 - step : step;
      const from = other?.[index]?.[at] ?? 0;
      channel[at] = from + ((channel[at] ?? 0) - from) * (step / length);
    }
  });
}

/**
 * Gives the sound of a playback in blocks without a gap. Each change makes a new version, which replaces a block only
 * when it has arrived.
 */
export class SoundStream implements Disposable {
  /** The sample of the output with which the next block starts. */
  handed = 0;
  readonly #lease: WorkerLease;
  readonly #blocks = new Map<number, Block>();
  #speedSpans: readonly SpeedSpan[] = [];
  #version = 0;
  /** The version of the last block that was given out. */
  #playingVersion: number | undefined;
  #window: { key: string; run: SoundRun } | undefined;

  constructor(
    private readonly scheduler: Scheduler,
    private renderSource: RenderSource,
    /** This is called when a block has come, or with the cause when a job has failed. */
    private readonly onNews: (failure?: unknown) => void,
  ) {
    this.#lease = scheduler.leaseWorker('sound');
  }

  get type(): SoundType {
    return this.renderSource.format.sound;
  }

  get blockLength(): number {
    return Math.round(BLOCK_SECONDS * this.type.sampleRate);
  }

  get isReady(): boolean {
    return [0, 1, 2].every((count) => this.#blocks.get(this.handed + count * this.blockLength)?.samples);
  }

  /** Goes on by a new schedule or a new mix. Each speed span must start on a block. */
  follow(speedSpans: readonly SpeedSpan[], renderSource = this.renderSource): void {
    // A new speed span leaves the blocks before it as they are.
    const from = renderSource === this.renderSource ? (speedSpans.at(-1)?.from ?? 0) : -Infinity;
    this.#speedSpans = speedSpans;
    this.renderSource = renderSource;
    this.#version++;
    for (const [start, block] of this.#blocks) {
      if (start < from && block.version === block.requestedVersion) continue;
      for (const ticket of block.tickets.splice(0)) ticket.supersede();
      block.requestedVersion = -1;
    }
    this.#requestAhead();
  }

  /** Takes the next block, or gives undefined while that has not come. */
  take(): Samples | undefined {
    const block = this.#blocks.get(this.handed);
    if (!block?.samples) return undefined;
    const { samples, version, former, tickets } = block;
    const fresh = this.#playingVersion === undefined;
    if (fresh ? (this.#speedSpans[0]?.position ?? 0) > 0 : version !== this.#playingVersion && former)
      fadeFrom(samples, this.#fadeLength(), former);
    for (const ticket of tickets) ticket.supersede();
    this.#blocks.delete(this.handed);
    this.handed = this.handed + this.blockLength;
    this.#playingVersion = version;
    this.#requestAhead();
    return samples;
  }

  /** Stops the stream, and gives a last block that dies away if any was playing. */
  stop(): Samples | undefined {
    this.#speedSpans = [];
    const last = this.#playingVersion === undefined ? undefined : this.take();
    for (const { tickets } of this.#blocks.values()) for (const ticket of tickets) ticket.supersede();
    this.#blocks.clear();
    this.#playingVersion = undefined;
    const quiet = last?.map((channel) => new Float32Array(channel.length));
    if (quiet) fadeFrom(quiet, this.#fadeLength(), last);
    return quiet;
  }

  #fadeLength(): number {
    return Math.round(FADE_SECONDS * this.type.sampleRate);
  }

  #requestAhead(): void {
    for (let count = 0; this.#speedSpans.length > 0 && count < BLOCKS_AHEAD; count++) {
      const start = this.handed + count * this.blockLength;
      const block = this.#blocks.get(start) ?? { tickets: [], requestedVersion: -1 };
      this.#blocks.set(start, block);
      if (block.requestedVersion < 0) this.#request(start, block);
    }
  }

  /** Requests one block. It takes several jobs where the block crosses the end of a loop or of a graph's window. */
  #request(start: number, block: Block): void {
    const speedSpan = this.#speedSpans.findLast(({ from }) => from <= start);
    const version = (block.requestedVersion = this.#version);
    const end = start + this.blockLength;
    // After a seek, the old sound runs on until the new speed span begins.
    if (!speedSpan && block.samples) return;
    const samples = Array.from({ length: this.type.channels }, () => new Float32Array(this.blockLength));
    const windowLength = WINDOW_SECONDS * this.type.sampleRate;
    const pieces: Promise<boolean>[] = [];
    for (let at = start; speedSpan && at < end;) {
      const passage = passageAt(speedSpan, at);
      const offset = at - start;
      if (at >= passage.end) break;
      const first = at - ((at - passage.start) % windowLength);
      const length = Math.min(end, passage.end, first + windowLength) - at;
      const opens = at === passage.start && at > speedSpan.from;
      const closes = speedSpan.loop && at + length === passage.end;
      const { key, run } = this.#windowAt(speedSpan, passage.position, first - passage.start, windowLength);
      const ticket = this.scheduler.submit(
        'previewSound',
        { leaseId: this.#lease.id, key, run: { ...run, start: at - first, length } },
        { lease: this.#lease },
      );
      block.tickets.push(ticket);
      pieces.push(
        ticket.outcome.then((outcome) => {
          // Sound that fails is silent, so that the pictures go on.
          if (outcome.state === 'failed') this.onNews(outcome.error);
          if (outcome.state !== 'done') return outcome.state === 'failed';
          if (opens) fadeFrom(outcome.result, this.#fadeLength());
          if (closes) fadeFrom(outcome.result, this.#fadeLength(), undefined, true);
          samples.forEach((channel, index) => channel.set(present(outcome.result[index]), offset));
          return true;
        }),
      );
      at += length;
    }
    void Promise.all(pieces).then((came) => {
      if (!came.every(Boolean) || block.requestedVersion !== version) return;
      Object.assign(block, {
        samples,
        version,
        tickets: [],
        former: block.version === this.#playingVersion ? block.samples : (block.former ?? block.samples),
      });
      this.onNews();
    });
  }

  /** Gives the graph of `length` samples of the output, which start `offset` after the timeline was at `position`. */
  #windowAt(
    { speed, samplesPerFrame }: SpeedSpan,
    position: number,
    offset: number,
    length: number,
  ): { key: string; run: SoundRun } {
    const key = `${this.#version} ${speed} ${position} ${offset}`;
    if (this.#window?.key === key) return this.#window;
    const { renderSource } = this;
    const timelineSample = Math.round(position * samplesPerFrame) + offset * speed;
    if (speed === 1)
      return (this.#window = {
        key,
        run: renderSource.soundRun({ start: timelineSample, end: timelineSample + length }),
      });
    const reach = RETIME_REACH * this.type.sampleRate * (1 + Math.abs(speed));
    const start = Math.floor(Math.min(timelineSample, timelineSample + length * speed) - reach);
    const end = Math.ceil(Math.max(timelineSample, timelineSample + length * speed) + reach);
    const input = renderSource.mixer.graphFor({ start, end });
    return (this.#window = {
      key,
      run: renderSource.runOf(
        { kind: 'retime', start: 0, entry: timelineSample - start, speed, origin: 0 - offset, input },
        length,
      ),
    });
  }

  [Symbol.dispose](): void {
    this.stop();
    this.#lease[Symbol.dispose]();
  }
}
