import { Grid, minus, plus, present, rate, TICKS_PER_SECOND, type Rate, type Time } from '@kinora/common';

const USUAL_RATES: readonly Rate[] = [
  ...[24, 25, 30, 48, 50, 60, 100, 120, 240].map((fps) => rate(fps)),
  ...[24, 30, 48, 60, 120, 240].map((fps) => rate(fps * 1000, 1001)),
];

export interface FrameTiming {
  readonly fps: Rate;
  readonly constantRate: boolean;
  readonly times: readonly Time[];
  readonly end: Time;
  readonly slack: Time;
}

const value = ({ num, den }: Rate): number => num / den;

function usualRateNear(fps: number, within: number): Rate | undefined {
  const distance = (usual: Rate): number => Math.abs(value(usual) / fps - 1);
  return USUAL_RATES.filter((usual) => distance(usual) < within).sort((a, b) => distance(a) - distance(b))[0];
}

/** The times moved onto the grid of `fps`, if rounding to `unit` explains all that they are off. Frames may be missing. */
function snapped(times: readonly Time[], fps: Rate, unit: Time): Time[] | undefined {
  const grid = new Grid(fps);
  const first = present(times[0]);
  const exact = times.map((time) => plus(first, grid.snap(minus(time, first))));
  const limit = Math.min(unit, grid.time(1) / 4);
  return exact.every((time, frame) => Math.abs(time - present(times[frame])) <= limit) ? exact : undefined;
}

/**
 * Recovers the true frame times from a container's rounded ones.
 * `stated` is in rising order, and `unit` is the container's precision.
 */
export function frameTiming(
  stated: readonly Time[],
  unit: Time,
  lastDuration: Time,
  declared: readonly Rate[],
): FrameTiming {
  const last = present(stated.at(-1));
  const steps = Float64Array.from(stated.slice(1), (time, frame) => time - present(stated[frame]));
  const usualStep = steps.filter((step) => step > 0).sort()[Math.floor((steps.length - 1) / 2)] ?? lastDuration;
  const measured = TICKS_PER_SECOND / (usualStep || TICKS_PER_SECOND / 25);

  // Matroska turns 60000/1001 into 19001/317.
  const candidates = [...declared.map((fps) => usualRateNear(value(fps), 1e-4) ?? fps), ...USUAL_RATES];
  for (const fps of candidates) {
    const period = new Grid(fps).time(1);
    if (Math.abs(period - TICKS_PER_SECOND / measured) > Math.min(unit, period / 4)) continue;
    const times = snapped(stated, fps, unit);
    if (!times) continue;
    const [first, held] = [present(times[0]), Math.max(1, Math.round(lastDuration / period))];
    const grid = new Grid(fps);
    const span = grid.round(minus(present(times.at(-1)), first));
    // Only the first timestamp is still in doubt, and not even that one when it is zero.
    const slack = first !== 0 && unit < period / 4 ? unit / 2 : 0;
    const end = plus(first, grid.time(span + held));
    return { fps, constantRate: span === times.length - 1, times, end, slack: (slack + 2) as Time };
  }

  // An uneven stream gives no ground to choose 29.97 over 30.
  const near = usualRateNear(measured, 0.03);
  const fps = rate(Math.min(240, Math.max(1, Math.round(near ? value(near) : measured))));
  const slack = (unit < usualStep / 4 ? unit / 2 : 0) + 2;
  const end = plus(last, lastDuration || new Grid(fps).time(1));
  return { fps, constantRate: false, times: stated, end, slack: slack as Time };
}
