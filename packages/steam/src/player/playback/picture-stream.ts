import type { JobOutcome } from '@kinora/vault';
import { deadlinesAfter, type SpeedSpan, type FrameDeadline } from './play-schedule.js';
import type { FrameSource, FrameRequest } from './frame-source.js';
import { QualityController } from './quality.js';

/** How far ahead frames are ordered, at least and at most. Between the two, the slowest job of late decides. */
const NEAR_MS = 1000;
const FAR_MS = 4000;
/** The most frames to wait for before the clock starts. */
const PRIMED = 15;

export interface FrameCounts {
  /** Shown within half a frame of their time. */
  delivered: number;
  /** Worked out, but not in time for that, or refused by the slot. They are left out. */
  late: number;
  /** Never worked out, as that would have come too late, or failed. */
  dropped: number;
}

/** The clock of a playback, at one instant. */
export interface ClockReading {
  readonly sample: number;
  readonly milliseconds: number;
  readonly samplesPerMillisecond: number;
}

/** The pictures of a playback that moves: it orders them a short way ahead, and gives each out when its time has come. */
export class PictureStream {
  readonly counts: FrameCounts = { delivered: 0, late: 0, dropped: 0 };
  readonly quality = new QualityController();
  #legs: readonly SpeedSpan[] = [];
  #ticks: Iterator<FrameDeadline, undefined> = deadlinesAfter([], 0);
  #next: FrameDeadline | undefined;
  #queue: { tick: FrameDeadline; order: FrameRequest }[] = [];
  /** The sample of the last tick that has been dealt with, and the frame last ordered. */
  #passed = -Infinity;
  #ordered: FrameDeadline | undefined;
  /** Missed, and still in the hands of the scheduler. */
  readonly #overdue = new WeakSet<FrameRequest>();
  #slowest = 0;

  constructor(
    private readonly source: FrameSource,
    /** How many bytes of frames may be on order. */
    private readonly room: number,
  ) {}

  /** Whether it has given out all that there is. */
  get isOver(): boolean {
    return !this.#next && this.#queue.length === 0;
  }

  /** Supersedes all that is on order. Without legs, it stops. */
  follow(legs: readonly SpeedSpan[] = [], afresh = false): void {
    for (const { order } of this.#queue.splice(0)) order[Symbol.dispose]();
    if (afresh) this.#passed = -Infinity;
    this.#legs = legs;
    this.#ordered = undefined;
    this.#ticks = deadlinesAfter(legs, this.#passed);
    this.#next = this.#ticks.next().value;
  }

  /** Before the clock starts. Gives whether the frames in hand, and the rate at which they come, are enough to start on. */
  prime(frameMilliseconds: number, impatient: boolean): boolean {
    while (this.#next && this.#queue.length < Math.min(PRIMED, this.#most())) this.#order(this.#next, undefined);
    const waiting = this.#queue.findIndex(({ order }) => order.state === 'waiting');
    const quick = (this.source.costAt(this.quality.scale) ?? Infinity) < 0.7 * frameMilliseconds;
    return waiting < 0 || waiting >= (impatient ? 1 : quick ? 3 : Infinity);
  }

  /** Gives out what is due, orders more, and says at which sample it next has something to do. */
  advance(now: ClockReading, show: (order: FrameRequest) => boolean): number {
    const timeOf = (sample: number): number => now.milliseconds + (sample - now.sample) / now.samplesPerMillisecond;
    const lastChance = ({ sample, leg }: FrameDeadline): number => sample + leg.samplesPerFrame / 2;
    const plan = (): void => {
      const horizon = now.milliseconds + Math.min(FAR_MS, NEAR_MS + 2 * this.#slowest);
      while (this.#next && timeOf(this.#next.sample) < horizon && this.#queue.length < this.#most())
        this.#order(this.#next, timeOf(lastChance(this.#next)));
    };
    plan();
    for (let head; (head = this.#queue[0]) && head.tick.sample <= now.sample;) {
      const { tick, order } = head;
      const over = now.sample > lastChance(head.tick);
      if (order.state === 'waiting' && !over) break;
      this.#queue.shift();
      this.#passed = tick.sample;
      const shown = order.state === 'done' && !over && show(order);
      // Which of the two it is shows when its job ends.
      if (order.state === 'waiting') this.#overdue.add(order);
      this.counts[shown ? 'delivered' : order.state === 'done' ? 'late' : 'dropped']++;
      order[Symbol.dispose]();
      const effort =
        ((this.source.costAt(this.quality.scale) ?? 0) * now.samplesPerMillisecond) / tick.leg.samplesPerFrame;
      if (this.quality.note(!shown, effort, now.milliseconds)) this.follow(this.#legs);
    }
    plan();
    const tick = this.#queue[0]?.tick ?? this.#next;
    return !tick ? Infinity : tick.sample > now.sample ? tick.sample : lastChance(tick) + 1;
  }

  /** To be told of each job's end. */
  ended(order: FrameRequest, fate: JobOutcome): void {
    if (fate.state !== 'done') return;
    this.#slowest = Math.max(0.995 * this.#slowest, fate.milliseconds);
    if (!this.#overdue.has(order)) return;
    this.counts.dropped--;
    this.counts.late++;
  }

  #most(): number {
    return Math.max(3, this.room / this.source.frameBytes);
  }

  #order(tick: FrameDeadline, deadline: number | undefined): void {
    const { speed } = tick.leg;
    const jump = !this.#ordered || Math.abs(tick.frame - this.#ordered.frame - speed) > 1;
    const look = { scale: this.quality.scale, proxies: true, backwards: speed < 0 };
    this.#queue.push({ tick, order: this.source.order(tick.frame, look, jump, { deadline }) });
    this.#ordered = tick;
    this.#next = this.#ticks.next().value;
  }
}
