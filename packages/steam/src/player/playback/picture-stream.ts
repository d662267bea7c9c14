import type { JobOutcome } from '@kinora/vault';
import { deadlinesAfter, type SpeedSpan, type FrameDeadline } from './play-schedule.js';
import type { FrameSource, FrameRequest } from './frame-source.js';
import { QualityController } from './quality.js';

/** Frames are requested at least and at most this far ahead. Between the two, the slowest recent job decides. */
const NEAR_MS = 1000;
const FAR_MS = 4000;
/** The most frames to wait for before the clock starts. */
const PRIMED = 15;

export interface FrameCounts {
  /** These frames were shown within half a frame of their time. */
  delivered: number;
  /** These were worked out too late, or refused by the viewer, and were left out. */
  late: number;
  /** These were never worked out, as they would have come too late, or their jobs failed. */
  dropped: number;
}

/** The clock of a playback, at one instant. */
export interface ClockReading {
  readonly sample: number;
  readonly milliseconds: number;
  readonly samplesPerMillisecond: number;
}

/** Requests the pictures of a running playback a short way ahead, and gives each out when its time has come. */
export class PictureStream {
  readonly counts: FrameCounts = { delivered: 0, late: 0, dropped: 0 };
  readonly quality = new QualityController();
  #speedSpans: readonly SpeedSpan[] = [];
  #deadlines: Iterator<FrameDeadline, undefined> = deadlinesAfter([], 0);
  #next: FrameDeadline | undefined;
  #queue: { due: FrameDeadline; request: FrameRequest }[] = [];
  /** The output sample of the last deadline that has been dealt with. */
  #passedSample = -Infinity;
  #lastRequested: FrameDeadline | undefined;
  /** The requests that missed their deadlines, and whose jobs have not ended. */
  readonly #overdue = new WeakSet<FrameRequest>();
  #slowestMs = 0;

  constructor(
    private readonly source: FrameSource,
    /** How many bytes of frames may be requested at once. */
    private readonly maxBytes: number,
  ) {}

  /** Whether all pictures have been given out. */
  get isOver(): boolean {
    return !this.#next && this.#queue.length === 0;
  }

  /** Supersedes all requests, and goes on by a new schedule. Without speed spans, the stream stops. */
  follow(speedSpans: readonly SpeedSpan[] = [], afresh = false): void {
    for (const { request } of this.#queue.splice(0)) request[Symbol.dispose]();
    if (afresh) this.#passedSample = -Infinity;
    this.#speedSpans = speedSpans;
    this.#lastRequested = undefined;
    this.#deadlines = deadlinesAfter(speedSpans, this.#passedSample);
    this.#next = this.#deadlines.next().value;
  }

  /**
   * Requests the first frames before the clock starts, and says whether enough have come, and fast enough, to start it.
   */
  prime(frameMilliseconds: number, impatient: boolean): boolean {
    while (this.#next && this.#queue.length < Math.min(PRIMED, this.#maxQueued())) this.#request(this.#next, undefined);
    const waiting = this.#queue.findIndex(({ request }) => request.state === 'waiting');
    const quick = (this.source.costAt(this.quality.scale) ?? Infinity) < 0.7 * frameMilliseconds;
    return waiting < 0 || waiting >= (impatient ? 1 : quick ? 3 : Infinity);
  }

  /** Gives out the frames that are due, requests more, and says at which sample there is next something to do. */
  advance(now: ClockReading, show: (request: FrameRequest) => boolean): number {
    const timeOf = (sample: number): number => now.milliseconds + (sample - now.sample) / now.samplesPerMillisecond;
    const lastChance = ({ sample, speedSpan }: FrameDeadline): number => sample + speedSpan.samplesPerFrame / 2;
    const requestAhead = (): void => {
      const horizon = now.milliseconds + Math.min(FAR_MS, NEAR_MS + 2 * this.#slowestMs);
      while (this.#next && timeOf(this.#next.sample) < horizon && this.#queue.length < this.#maxQueued())
        this.#request(this.#next, timeOf(lastChance(this.#next)));
    };
    requestAhead();
    for (let head; (head = this.#queue[0]) && head.due.sample <= now.sample;) {
      const { due, request } = head;
      const missed = now.sample > lastChance(head.due);
      if (request.state === 'waiting' && !missed) break;
      this.#queue.shift();
      this.#passedSample = due.sample;
      const shown = request.state === 'done' && !missed && show(request);
      // A frame that is still waiting counts as dropped, until `noteEnd` finds that it was only late.
      if (request.state === 'waiting') this.#overdue.add(request);
      const count = shown ? 'delivered' : request.state === 'done' ? 'late' : 'dropped';
      this.counts[count]++;
      request[Symbol.dispose]();
      const effort =
        ((this.source.costAt(this.quality.scale) ?? 0) * now.samplesPerMillisecond) / due.speedSpan.samplesPerFrame;
      if (this.quality.note(!shown, effort, now.milliseconds)) this.follow(this.#speedSpans);
    }
    requestAhead();
    const due = this.#queue[0]?.due ?? this.#next;
    return !due ? Infinity : due.sample > now.sample ? due.sample : lastChance(due) + 1;
  }

  /** Takes note of how a job went. It must be called whenever one has ended. */
  noteEnd(request: FrameRequest, outcome: JobOutcome): void {
    if (outcome.state !== 'done') return;
    this.#slowestMs = Math.max(0.995 * this.#slowestMs, outcome.milliseconds);
    if (!this.#overdue.has(request)) return;
    this.counts.dropped--;
    this.counts.late++;
  }

  #maxQueued(): number {
    return Math.max(3, this.maxBytes / this.source.frameBytes);
  }

  #request(due: FrameDeadline, deadline: number | undefined): void {
    const { speed } = due.speedSpan;
    const jump = !this.#lastRequested || Math.abs(due.frame - this.#lastRequested.frame - speed) > 1;
    const quality = { scale: this.quality.scale, proxies: true, backwards: speed < 0 };
    this.#queue.push({ due, request: this.source.request(due.frame, quality, jump, { deadline }) });
    this.#lastRequested = due;
    this.#next = this.#deadlines.next().value;
  }
}
