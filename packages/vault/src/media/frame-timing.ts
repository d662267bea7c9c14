// Tells steady footage from footage of variable rate, and recovers the true times of its frames.
import { Grid, minus, plus, present, TICKS_PER_SECOND, type Rate, type Time } from '@kinora/common';
import {
  MEASURING_ERROR,
  perSecond,
  rateOfExactFrames,
  rateOfJitteryFrames,
  rateOfUnevenFrames,
  USUAL_RATES,
  usualRateNear,
} from '../stream/frame-rates.js';
import { meanStepNear, quantile, stepsOf, withoutJitter } from './jitter.js';

/** In steady footage, at most this share of the frames is out of step. */
const RARE = 1 / 8;
/** A frame is out of step if, without its jitter, its length is this share off the usual one. */
const LENGTH_ERROR = 0.05;
/** A frame is also out of step if its jitter is more than this share of a frame. */
const JITTER_LIMIT = 0.4;
/** In fewer frames than this, jitter cannot be told from a variable rate. */
const FEWEST_FRAMES = 5;
/** Two times that are compared may each have been rounded by a tick. */
const TICK_ROUNDING = 2;

/** `PictureInfo` describes these fields. */
export interface FrameTiming {
  readonly fps: Rate;
  readonly constantRate: boolean;
  readonly exactRate: boolean;
  readonly times: readonly Time[];
  readonly end: Time;
  readonly slack: Time;
}

/** What a container says of a stream's frames. */
interface StatedTiming {
  readonly times: readonly Time[];
  readonly unit: Time;
  readonly lastDuration: Time;
  /** The median time from one frame to the next. */
  readonly usualStep: number;
  readonly rates: readonly Rate[];
}

/** The times moved onto the grid of `fps`, if rounding to `unit` explains all that they are off. Frames may be missing. */
function snapped(times: readonly Time[], fps: Rate, unit: Time): Time[] | undefined {
  const grid = new Grid(fps);
  const first = present(times[0]);
  const limit = Math.min(unit, grid.time(1) / 4);
  const exact = (time: Time): Time => plus(first, grid.snap(minus(time, first)));
  return times.every((time) => Math.abs(exact(time) - time) <= limit) ? times.map(exact) : undefined;
}

/** The first frame is not counted, as cameras often hold it while they start. */
function isSteady(stated: readonly Time[], times: readonly number[], period: number): boolean {
  const steps = stepsOf(times);
  const outOfStep = steps.filter((step, frame) => {
    const jitter = present(stated[frame]) - present(times[frame]);
    return frame > 0 && (Math.abs(step / period - 1) > LENGTH_ERROR || Math.abs(jitter) > JITTER_LIMIT * period);
  });
  return outOfStep.length <= RARE * Math.max(0, steps.length - 1);
}

const framesIn = (duration: Time, period: number): number => Math.max(1, Math.round(duration / period));

/** The timing of frames that keep to a declared or a usual rate, as closely as their container can state. */
function exactTiming(stated: StatedTiming): FrameTiming | undefined {
  const { unit, lastDuration, usualStep } = stated;
  for (const exact of [...stated.rates, ...USUAL_RATES]) {
    const grid = new Grid(exact);
    const period = grid.time(1);
    if (Math.abs(period - usualStep) > Math.min(unit, period / 4)) continue;
    const times = snapped(stated.times, exact, unit);
    if (!times) continue;
    const first = present(times[0]);
    const span = grid.round(minus(present(times.at(-1)), first));
    // Only the first timestamp is still in doubt, and not even that one when it is zero.
    const doubt = first !== 0 && unit < period / 4 ? unit / 2 : 0;
    const fps = rateOfExactFrames(exact);
    return {
      fps,
      constantRate: isSteady(stated.times, times, period),
      exactRate: perSecond(fps) === perSecond(exact),
      times,
      end: plus(first, grid.time(span + framesIn(lastDuration, period))),
      slack: (doubt + TICK_ROUNDING) as Time,
    };
  }
  return undefined;
}

/** The timing of frames that keep to a clock but for their jitter and a rare pause. */
function jitteryTiming({ times: stated, unit, lastDuration, rates }: StatedTiming): FrameTiming | undefined {
  if (stated.length < FEWEST_FRAMES) return undefined;
  const times = withoutJitter(stated, unit) as Time[];
  const steps = stepsOf(times).subarray(1);
  const period = meanStepNear(steps, quantile(steps, 0.5), LENGTH_ERROR / 2);
  if (period === 0 || !isSteady(stated, times, period)) return undefined;
  const measured = TICKS_PER_SECOND / period;
  const fps = rateOfJitteryFrames(measured, rates);
  if (Math.abs(perSecond(fps) / measured - 1) > MEASURING_ERROR) return undefined;
  const end = plus(present(times.at(-1)), new Grid(fps).time(framesIn(lastDuration, period)));
  return { fps, constantRate: true, exactRate: false, times, end, slack: TICK_ROUNDING as Time };
}

function unevenTiming({ times, unit, lastDuration, usualStep }: StatedTiming): FrameTiming {
  const fps = rateOfUnevenFrames(TICKS_PER_SECOND / usualStep);
  const slack = ((unit < usualStep / 4 ? unit / 2 : 0) + TICK_ROUNDING) as Time;
  const end = plus(present(times.at(-1)), lastDuration || new Grid(fps).time(1));
  return { fps, constantRate: false, exactRate: false, times, end, slack };
}

/**
 * Recovers the true frame times from a container's rounded and jittery ones.
 * `times` is in rising order, and `unit` is the container's precision.
 */
export function frameTiming(
  times: readonly Time[],
  unit: Time,
  lastDuration: Time,
  declared: readonly Rate[],
): FrameTiming {
  const steps = stepsOf(times).filter((step) => step > 0);
  const usualStep = quantile(steps, 0.5) || lastDuration || TICKS_PER_SECOND / 25;
  // Matroska turns 60000/1001 into 19001/317.
  const rates = declared.map((fps) => usualRateNear(perSecond(fps), 1e-4) ?? fps);
  const stated = { times, unit, lastDuration, usualStep, rates };
  return exactTiming(stated) ?? jitteryTiming(stated) ?? unevenTiming(stated);
}
