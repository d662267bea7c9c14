// Takes the jitter out of frame times, and keeps what is real: the drift of the camera's clock, and its pauses.
// The result is made of straight lines. A line crosses the middle between two frames of any timeline only once, so a drift
// drops or doubles one frame there, where the jittery times would go back and forth.
import { present, seconds } from '@kinora/common';

/** Up to this many frames in a row may be out of line without counting as a change of the clock. */
const OUTLIERS = 3;
/** Times that went through Matroska or FLV are rounded to this, whatever their container says now. */
const LEAST_JITTER = seconds(1, 1000);
/** This is the most jitter allowed, as a share of a frame. A larger allowance would hide pauses. */
const MOST_JITTER = 0.3;
/** A few uneven frames lie near some line by chance, so the allowance grows up to this many frames. */
const ENOUGH_FRAMES = 15;

/** The value that `share` of the values do not exceed. */
export function quantile(values: Float64Array, share: number): number {
  const rank = Math.floor((values.length - 1) * share);
  return values.toSorted()[rank] ?? NaN;
}

/** The time from each frame to the one `span` frames later. */
export function stepsOf(times: ArrayLike<number>, span = 1): Float64Array {
  const length = Math.max(0, times.length - span);
  return Float64Array.from({ length }, (_, frame) => present(times[frame + span]) - present(times[frame]));
}

/** The mean of the steps that are within a share of `guess`, or `guess` itself if none is. */
export function meanStepNear(steps: Float64Array, guess: number, within: number): number {
  const near = steps.filter((step) => Math.abs(step / guess - 1) < within);
  return near.length > 0 ? near.reduce((sum, step) => sum + step) / near.length : guess;
}

/** Moves each frame to the median of where its neighbours would put it. A lasting shift passes through unchanged. */
function withoutOutliers(times: readonly number[], period: number): Float64Array {
  const lateness = Float64Array.from(times, (time, frame) => time - frame * period);
  return lateness.map((frameLateness, frame) => {
    const reach = Math.min(OUTLIERS, frame, times.length - 1 - frame);
    const median = quantile(lateness.subarray(frame - reach, frame + reach + 1), 0.5);
    return frame * period + (Math.abs(median - frameLateness) < period ? median : frameLateness);
  });
}

/** The least-squares line through some times, if it passes within `tolerance` of each. */
function lineThrough(times: Float64Array, tolerance: number): Float64Array | undefined {
  const { length } = times;
  if (length < 3) return times;
  const first = present(times[0]);
  const middle = (length - 1) / 2;
  const mean = times.reduce((sum, time) => sum + (time - first), 0) / length;
  const moment = times.reduce((sum, time, frame) => sum + (frame - middle) * (time - first), 0);
  const slope = (12 * moment) / (length * (length ** 2 - 1));
  const line = times.map((_, frame) => first + mean + slope * (frame - middle));
  return line.every((time, frame) => Math.abs(time - present(times[frame])) <= tolerance) ? line : undefined;
}

/** The line through as many times from the start as one line can serve. Its length is found by doubling, then halving. */
function longestLine(times: Float64Array, tolerance: number): Float64Array {
  let longest = times.subarray(0, 2);
  let tooLong = Infinity;
  while (longest.length < Math.min(times.length, tooLong - 1)) {
    const length = Math.min(times.length, 2 * longest.length, Math.floor((longest.length + tooLong) / 2));
    const line = lineThrough(times.subarray(0, length), tolerance);
    if (line) longest = line;
    else tooLong = length;
  }
  return longest;
}

/**
 * Gives the times that frames would have without their jitter, in whole ticks and never falling. The first stays as it is.
 * `stated` is in rising order and has three times or more, and `unit` is the container's precision.
 */
export function withoutJitter(stated: readonly number[], unit: number): number[] {
  const steps = stepsOf(stated);
  // Soft telecine has alternating long and short steps, so the guess is taken over pairs of steps.
  const period = meanStepNear(steps, quantile(stepsOf(stated, 2), 0.5) / 2, 0.5);
  const deviations = steps.map((step) => Math.abs(step - period));
  const jitter = 1.5 * quantile(deviations, 0.8);
  const allowance = MOST_JITTER * period * Math.min(1, stated.length / ENOUGH_FRAMES);
  const tolerance = Math.min(allowance, Math.max(jitter, unit, LEAST_JITTER));

  const calmed = withoutOutliers(stated, period);
  const smooth = [present(stated[0])];
  // The first frame often has a length of its own, so the lines start at the second.
  while (smooth.length < stated.length) {
    for (const time of longestLine(calmed.subarray(smooth.length), tolerance))
      smooth.push(Math.max(Math.round(time), present(smooth.at(-1))));
  }
  return smooth;
}
