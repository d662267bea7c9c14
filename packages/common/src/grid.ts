import { floorDivide, TICKS_PER_SECOND, type Rate, type Time } from './time.js';

/** The frames or samples of one rate, counted from time zero. All quantising goes through here. */
export class Grid {
  /** The ticks in one step, when that is a whole number. Other rates take the slower way through BigInt. */
  readonly #period: number | undefined;
  readonly #steps: bigint;
  readonly #ticks: bigint;

  constructor(readonly rate: Rate) {
    this.#steps = BigInt(rate.num);
    this.#ticks = BigInt(TICKS_PER_SECOND) * BigInt(rate.den);
    this.#period = this.#ticks % this.#steps === 0n ? Number(this.#ticks / this.#steps) : undefined;
  }

  /** The first tick of step `index`. */
  time(index: number): Time {
    if (this.#period !== undefined) return (index * this.#period) as Time;
    return Number(-floorDivide(-BigInt(index) * this.#ticks, this.#steps)) as Time;
  }

  /** The step that holds `time`. */
  floor(time: Time): number {
    if (this.#period !== undefined) return Math.floor(time / this.#period);
    return Number(floorDivide(BigInt(time) * this.#steps, this.#ticks));
  }

  /** The first step that starts at or after `time`. */
  ceil(time: Time): number {
    return this.floor((time - 1) as Time) + 1;
  }

  /** The step that starts nearest to `time`. Of two that are as near, it is the later. */
  round(time: Time): number {
    const below = this.floor(time);
    return time - this.time(below) < this.time(below + 1) - time ? below : below + 1;
  }

  snap(time: Time): Time {
    return this.time(this.round(time));
  }
}
