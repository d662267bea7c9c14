// Decides which frame of a stream is shown at each time of a timeline.
import { firstWhere, Grid, minus, plus, present, TICKS_PER_SECOND, type Rate, type Time } from '@kinora/common';
import { CLOCK_ERROR, perSecond } from './frame-rates.js';
import type { PictureInfo } from './media-info.js';

type Timing = Pick<PictureInfo, 'fps' | 'constantRate' | 'exactRate' | 'times' | 'end' | 'slack' | 'interlaced'>;

/** When a stream's frames are shown. All times are source times. */
export interface FrameSchedule {
  /**
   * Gives the frame that is shown at a time. The first and the last hold beyond their times. A second field counts as
   * half a frame more.
   */
  readonly frameAt: (time: Time) => number;
  /** A time at which the last frame is shown. */
  readonly lastFrame: Time;
  readonly end: Time;
  /** Whether the frames start after zero, so that each may have to wait for the timeline's next frame. */
  readonly late: boolean;
}

/** A timeline that is more than this many times as fast as footage can place its frames better than their own rate can. */
const MUCH_FASTER = 2.1;

function lastFrameBy(times: Float64Array, time: number): number {
  return Math.max(0, firstWhere(times.length, (frame) => present(times[frame]) > time) - 1);
}

/** Each frame is shown from its own time on, or `earliness` before it. */
function byOwnTimes({ times, end, interlaced }: Timing, earliness: number, late: boolean): FrameSchedule {
  const frameAt = (time: Time): number => {
    const frame = lastFrameBy(times, time + earliness);
    const secondField = interlaced && 2 * (time + earliness) >= present(times[frame]) + (times[frame + 1] ?? end);
    return secondField ? frame + 0.5 : frame;
  };
  return { frameAt, lastFrame: present(times.at(-1)) as Time, end, late };
}

/** Each frame is shown from the nearest step of the stream's rate on. Of two steps that are as near, it takes the earlier. */
function byNominalRate({ fps, times, end, slack, interlaced }: Timing): FrameSchedule {
  const grid = new Grid(fps);
  const half = Math.floor(grid.time(1) / 2);
  const startOf = (frame: number): Time => grid.time(grid.ceil((present(times[frame]) - half) as Time));
  const frameAt = (time: Time): number => {
    const step = grid.time(grid.floor(plus(time, slack)));
    const frame = lastFrameBy(times, step + half);
    return interlaced && time + slack >= startOf(frame) + half ? frame + 0.5 : frame;
  };
  const lastFrame = startOf(times.length - 1);
  const lastLength = minus(end, present(times.at(-1)) as Time);
  return { frameAt, lastFrame, end: grid.snap(plus(lastFrame, lastLength)), late: startOf(0) > 0 };
}

/**
 * Steady footage plays as if its frames came exactly at its rate, and footage of variable rate by its own times.
 * `timelineRate` is that at which frames are asked for. It is left out where it is not known, as for a clip with a speed.
 */
export function frameSchedule(timing: Timing, timelineRate: Rate = timing.fps): FrameSchedule {
  const { fps, times, slack } = timing;
  const asStated = (): FrameSchedule => byOwnTimes(timing, slack, present(times[0]) > slack);
  if (!timing.constantRate) return asStated();

  const speedUp = perSecond(timelineRate) / perSecond(fps);
  const ratio = Math.max(speedUp, 1 / speedUp);
  const mismatch = Math.abs(ratio / Math.round(ratio) - 1);
  const slowFootage = speedUp > MUCH_FASTER;
  // A camera whose clock lies between 29.97 and 30 may suit the timeline's rate as well as its own. Rounding its frames to
  // its own rate first would drop one that the timeline then has to double, so each goes to the timeline's nearest.
  if (!timing.exactRate && mismatch < CLOCK_ERROR && (mismatch > 1e-9 || slowFootage)) {
    const picturesASecond = perSecond(fps) * (timing.interlaced ? 2 : 1);
    const shortest = Math.min(new Grid(timelineRate).time(1), TICKS_PER_SECOND / picturesASecond);
    return byOwnTimes(timing, shortest / 2, false);
  }
  return slowFootage ? asStated() : byNominalRate(timing);
}
