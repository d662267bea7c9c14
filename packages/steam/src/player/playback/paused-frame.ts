import type { FrameSource, FrameRequest } from './frame-source.js';

/** Fetching ahead waits this long, so that a user who is still scrubbing does not find the worker busy with a guess. */
const REST_MS = 60;
const PREFETCHED = 10;

export interface PausedTarget {
  readonly frame: number;
  /** The step to the frames that are likely to be wanted next, or 0 to fetch none. */
  readonly step: number;
  readonly frames: number;
}

/** Shows one frame of a paused playback: at once from a proxy if there is one, and then as it is exported. */
export class PausedFrame {
  /** The frame to show, and then its exact form. */
  #requests: FrameRequest[] = [];
  #ahead: FrameRequest[] = [];
  #waiters: (() => void)[] = [];
  /** This begins the frame that a scrub asked for while another was being worked out. */
  #queued: (() => void) | undefined;

  constructor(
    private readonly source: FrameSource,
    private readonly now: () => number,
    private readonly show: (request: FrameRequest) => void,
  ) {}

  /**
   * Asks for a frame, and settles when a picture has been shown or another is wanted. In a `scrub`, the frame under way
   * is finished and shown first, or a fast drag would show none at all.
   */
  aim(target: PausedTarget, scrub = false): Promise<void> {
    const begin = (): void => {
      this.#dropRequests();
      this.#requestFrames(target);
      this.update();
    };
    if (!scrub) this.clear();
    const shown = new Promise<void>((resolve) => this.#waiters.push(resolve));
    if (scrub && this.#waiters.length > 1) this.#queued = begin;
    else begin();
    return shown;
  }

  /** Shows what has arrived. It must be called whenever a job has ended. */
  update(): void {
    const [first] = this.#requests;
    if (!first || first.state === 'waiting') return;
    this.#requests.shift();
    if (first.state === 'done') this.show(first);
    first[Symbol.dispose]();
    const queued = this.#queued;
    this.#queued = undefined;
    for (const resolve of this.#waiters.splice(0, this.#waiters.length - (queued ? 1 : 0))) resolve();
    if (queued) queued();
    else this.update();
  }

  clear(): void {
    this.#dropRequests();
    this.#queued = undefined;
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  #dropRequests(): void {
    for (const request of [...this.#requests.splice(0), ...this.#ahead.splice(0)]) request[Symbol.dispose]();
  }

  #requestFrames({ frame, step, frames }: PausedTarget): void {
    const quality = { scale: 1, proxies: true, backwards: false };
    const first = this.source.request(frame, quality, true);
    const start = this.now() + REST_MS;
    for (let count = 1; step !== 0 && count <= PREFETCHED; count++) {
      const next = Math.floor(frame + count * step);
      if (next >= 0 && next < frames)
        this.#ahead.push(this.source.request(next, { ...quality, backwards: step < 0 }, false, { start }));
    }
    // The footage itself may take long, and nothing interrupts a frame, so its job waits until the drag has surely
    // stopped.
    const exact = first.exact
      ? []
      : [this.source.request(frame, { ...quality, proxies: false }, true, { start: start + 2 * REST_MS })];
    this.#requests = [first, ...exact];
  }
}
