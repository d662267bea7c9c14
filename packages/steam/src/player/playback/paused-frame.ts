import type { FrameSource, FrameRequest } from './frame-source.js';

/** A hand that is still moving should not find the worker busy with a guess. */
const REST_MS = 60;
const PREFETCHED = 10;

export interface PausedTarget {
  readonly frame: number;
  /** The step to the frames that are likely to be wanted next. 0 is for none. */
  readonly step: number;
  readonly frames: number;
}

/** Shows one frame of a playback that stands: at once from a proxy if there is one, and then as it is exported. */
export class PausedFrame {
  /** The frame to show, and then its exact form. */
  #orders: FrameRequest[] = [];
  #ahead: FrameRequest[] = [];
  #waiters: (() => void)[] = [];
  /** Asked for during a scrub, while another is being worked out. */
  #queued: (() => void) | undefined;

  constructor(
    private readonly source: FrameSource,
    private readonly now: () => number,
    private readonly show: (order: FrameRequest) => void,
  ) {}

  /**
   * Settles when a picture has been shown, or another is wanted. In a `scrub`, the frame in hand is finished and shown
   * first, or a fast hand would see none at all.
   */
  aim(aim: PausedTarget, scrub = false): Promise<void> {
    const begin = (): void => {
      this.#drop();
      this.#order(aim);
      this.update();
    };
    if (!scrub) this.clear();
    const shown = new Promise<void>((resolve) => this.#waiters.push(resolve));
    if (scrub && this.#waiters.length > 1) this.#queued = begin;
    else begin();
    return shown;
  }

  /** To be called when a job has ended. */
  update(): void {
    const [first] = this.#orders;
    if (!first || first.state === 'waiting') return;
    this.#orders.shift();
    if (first.state === 'done') this.show(first);
    first[Symbol.dispose]();
    const queued = this.#queued;
    this.#queued = undefined;
    for (const resolve of this.#waiters.splice(0, this.#waiters.length - (queued ? 1 : 0))) resolve();
    if (queued) queued();
    else this.update();
  }

  clear(): void {
    this.#drop();
    this.#queued = undefined;
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  #drop(): void {
    for (const order of [...this.#orders.splice(0), ...this.#ahead.splice(0)]) order[Symbol.dispose]();
  }

  #order({ frame, step, frames }: PausedTarget): void {
    const look = { scale: 1, proxies: true, backwards: false };
    const first = this.source.order(frame, look, true);
    const start = this.now() + REST_MS;
    for (let count = 1; step !== 0 && count <= PREFETCHED; count++) {
      const next = Math.floor(frame + count * step);
      if (next >= 0 && next < frames)
        this.#ahead.push(this.source.order(next, { ...look, backwards: step < 0 }, false, { start }));
    }
    // The footage itself may take long, and nothing interrupts a frame, so it waits until the hand has surely stopped.
    const exact = first.exact
      ? []
      : [this.source.order(frame, { ...look, proxies: false }, true, { start: start + 2 * REST_MS })];
    this.#orders = [first, ...exact];
  }
}
