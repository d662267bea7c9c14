/** A source of time, in milliseconds. Tests pass a clock that they move themselves. */
export interface Clock {
  now(): number;
  /** Sets a timer, and gives a function that cancels it. A `weak` timer does not keep the process alive. */
  at(time: number, callback: () => void, weak?: boolean): () => void;
}

export const SYSTEM_CLOCK: Clock = {
  now: () => performance.now(),
  at: (time, callback, weak) => {
    const timer = setTimeout(callback, Math.ceil(time - performance.now()));
    if (weak) timer.unref();
    return () => clearTimeout(timer);
  },
};

/** One timer, of which only the earliest setting counts. */
export class Alarm {
  #time = Infinity;
  #cancel: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly ring: () => void,
    private readonly weak = false,
  ) {}

  setFor(time: number): void {
    if (time >= this.#time) return;
    this.stop();
    this.#time = time;
    const callback = (): void => {
      this.stop();
      this.ring();
    };
    this.#cancel = this.clock.at(time, callback, this.weak);
  }

  stop(): void {
    this.#cancel?.();
    this.#time = Infinity;
    this.#cancel = undefined;
  }
}
