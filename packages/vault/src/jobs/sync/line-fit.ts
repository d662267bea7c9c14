// Two steady clocks put the peaks of all windows on one straight line. This finds it, and says how well they keep to it.
import { MAX_DRIFT } from './coarse-search.js';
import { RATE } from './mono-sound.js';
import type { MatchCurve } from './phase-match.js';
import { peakOf } from './spectrum.js';

const MILLISECOND = RATE / 1000;
/** Sound goes 17 m in this time. A peak so near is an echo, or a microphone that moved, and no other match. */
export const SAME_MATCH = 50 * MILLISECOND;
/** The powers from which a peak is unlikely to be an accident: on a given line, and anywhere near it. */
const CLEAR = 15;
const STRONG = 40;
/** Notes that meet by chance give a broad hump. A true peak is this many times the mean around it. */
const SHARP = 7;
/** A slope has more ways to fit by chance, and so must fit this much better than none. */
const SLOPE_COST = 1.15;
/** However neatly a few peaks line up, each is taken to be unsure by this many samples. */
const MIN_SCATTER = 0.1;

/** A place in the curves for each time: `place + slope * time`. */
export interface Line {
  readonly place: number;
  readonly slope: number;
}

export interface Fit extends Line {
  /** The slope as measured, even if it is too slight to trust. It is undefined if the windows cannot tell. */
  readonly measuredSlope: number | undefined;
  /** How many windows have a strong peak near the line, and how many a clear one within a millisecond of it. */
  readonly near: number;
  readonly exact: number;
  /** The mean power on the line. */
  readonly power: number;
  /** The highest power beside the line as a share of that: within `SAME_MATCH`, and beyond it. */
  readonly echo: number;
  readonly repeat: number;
}

interface Peak {
  readonly time: number;
  readonly place: number;
  readonly power: number;
}

export const placeOn = ({ place, slope }: Line, time: number): number => place + slope * time;

const sumOf = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

/** The highest point within `reach` of a place, to a fraction of a sample. */
function peakNear({ time, power }: MatchCurve, place: number, reach: number): Peak {
  const index = peakOf(power, Math.round(place - reach), Math.round(place + reach) + 1);
  const before = power[index - 1] ?? 0;
  const top = power[index] ?? 0;
  const after = power[index + 1] ?? 0;
  const bend = 2 * top - before - after;
  const between = top >= Math.max(before, after) && bend > 0 ? (after - before) / (2 * bend) : 0;
  return { time, place: index + between, power: top };
}

function highestIn(values: Float32Array, start?: number, end?: number): number {
  const index = peakOf(values, start, end);
  return values[index] ?? 0;
}

function isClear({ power }: MatchCurve, peak: Peak): boolean {
  const index = Math.round(peak.place);
  const around = power.subarray(Math.max(0, index - 10 * MILLISECOND), index + 10 * MILLISECOND);
  const mean = around.reduce((sum, value) => sum + value, 0) / around.length;
  return peak.power >= Math.max(CLEAR, SHARP * mean, highestIn(power) / 2);
}

/** Tries the lines through the peaks of one or two windows, and gives the one that all windows support most. */
function bestLine(curves: readonly MatchCurve[]): Line {
  const peaks = curves.map((curve) => peakNear(curve, 0, curve.power.length));
  let best = { place: 0, slope: 0, support: -1 };
  for (const [index, first] of peaks.entries()) {
    for (const second of peaks.slice(index)) {
      const slope = first === second ? 0 : (second.place - first.place) / (second.time - first.time);
      if (Math.abs(slope) > MAX_DRIFT) continue;
      const line = { place: first.place - slope * first.time, slope };
      const sum = sumOf(curves, (curve) => Math.sqrt(peakNear(curve, placeOn(line, curve.time), 1).power));
      const support = slope === 0 ? sum : sum / SLOPE_COST;
      if (support > best.support) best = { ...line, support };
    }
  }
  return best;
}

/** Fits a line by least squares. The line stays level unless its slope is well beyond what scatter explains. */
function fitPeaks(peaks: readonly Peak[]): Line & Pick<Fit, 'measuredSlope'> {
  const time = sumOf(peaks, (peak) => peak.time) / peaks.length;
  const place = sumOf(peaks, (peak) => peak.place) / peaks.length;
  if (peaks.length < 3) return { place, slope: 0, measuredSlope: undefined };
  const spread = sumOf(peaks, (peak) => (peak.time - time) ** 2);
  const slope = sumOf(peaks, (peak) => (peak.time - time) * (peak.place - place)) / spread;
  const misfit = sumOf(peaks, (peak) => (peak.place - place - slope * (peak.time - time)) ** 2);
  const error = Math.max(MIN_SCATTER, Math.sqrt(misfit / (peaks.length - 2))) / Math.sqrt(spread);
  if (Math.abs(slope) > 4 * error) return { place: place - slope * time, slope, measuredSlope: slope };
  return { place, slope: 0, measuredSlope: error < 2e-6 ? slope : undefined };
}

/** The mean of the curves, each moved so that the line lies in the middle. */
function alongLine(curves: readonly MatchCurve[], line: Line, reach: number): Float32Array {
  const mean = new Float32Array(2 * reach + 1);
  for (const { time, power } of curves) {
    const start = Math.round(placeOn(line, time)) - reach;
    for (let index = Math.max(0, -start); index < Math.min(mean.length, power.length - start); index++)
      mean[index] = (mean[index] ?? 0) + (power[start + index] ?? 0) / curves.length;
  }
  return mean;
}

/** Fits a line to the peaks of the windows. Gives undefined if no window has a clear peak on any line. */
export function fitLine(curves: readonly MatchCurve[], reach: number): Fit | undefined {
  const clearPeaks = (line: Line, within: number): Peak[] =>
    curves.flatMap((curve) => {
      const peak = peakNear(curve, placeOn(line, curve.time), within);
      return isClear(curve, peak) ? [peak] : [];
    });
  const peaks = clearPeaks(bestLine(curves), MILLISECOND / 2);
  if (peaks.length === 0) return undefined;
  const line = fitPeaks(peaks);
  const mean = alongLine(curves, line, reach);
  const highest = (from: number, to: number): number =>
    Math.max(highestIn(mean, reach + from, reach + to), highestIn(mean, reach - to, reach - from));
  const power = highest(0, MILLISECOND);
  const near = clearPeaks(line, SAME_MATCH).filter(({ power }) => power >= STRONG);
  return {
    ...line,
    near: near.length,
    exact: clearPeaks(line, MILLISECOND).length,
    power,
    echo: highest(MILLISECOND, SAME_MATCH) / power,
    repeat: highest(SAME_MATCH, reach) / power,
  };
}
