// Tests the candidates of the coarse search on the waveforms, and decides whether exactly one of them holds.
import { minus, toSeconds, type Span } from '@kinora/common';
import type { JobContext } from '../job-context.js';
import type { MediaInfo } from '../../stream/media-info.js';
import { findCandidates, type Candidate } from './coarse-search.js';
import { fitLine, placeOn, SAME_MATCH, type Fit, type Line } from './line-fit.js';
import { MonoSound, RATE } from './mono-sound.js';
import type { SoundOutline } from './outline.js';
import { PhaseMatcher, type MatchCurve } from './phase-match.js';
import { chooseWindows, overlapOf } from './windows.js';

/** A second match with this share of the best one's merit leaves the answer open. */
const RIVAL = 0.6;
/** Once something matches, a candidate with less than this share of its score is not worth testing. */
const HOPELESS = 0.4;
/** A steeper slope than this smears a window's peak, so the windows are stretched and compared again. */
const STEEP = 60e-6;
/** The slope between 30 and 29.97 frames a second is so steep that, in noise, it shows only if it is looked for. */
const ASSUMED_SLOPES = [0, 0.001, -0.001];

export interface OutlinedSound {
  readonly media: MediaInfo;
  readonly outline: SoundOutline;
}

export interface MatchJob {
  readonly reference: OutlinedSound;
  readonly other: OutlinedSound;
}

/** Where two sounds match. All times are in seconds. */
export interface SoundMatch {
  readonly kind: 'found';
  /** The reference's source time less the other's, where their overlap begins. */
  readonly offset: number;
  readonly overlap: number;
  readonly confidence: number;
  /** By how many millionths the other's clock runs faster. */
  readonly drift: number | undefined;
}

export type MatchOutcome = SoundMatch | { readonly kind: 'unrelated' | 'ambiguous' };

interface Trial {
  readonly fit: Fit;
  /** The lag for each sample of the other sound. */
  readonly lags: Line;
  readonly overlap: Span<number>;
  readonly windows: number;
  readonly score: number;
  /** The merit grows with the length of the overlap, and with how alike the waveforms are in it. */
  readonly merit: number;
}

/** A shared word or beep or two prove nothing. A microphone that moves keeps to no line, but stays near one. */
function isConvincing({ fit: { exact, near }, windows }: Trial): boolean {
  return exact >= (windows > 6 ? 4 : 3) || near >= Math.max(8, 0.75 * windows);
}

async function testCandidate(
  candidate: Candidate,
  assumedSlope: number,
  { reference, other }: MatchJob,
  matcher: PhaseMatcher,
  { checkpoint }: JobContext,
): Promise<Trial | undefined> {
  const { lag, reach, score } = candidate;
  const windows = chooseWindows(reference.outline, other.outline, lag);
  const fitAt = async (slope: number): Promise<Fit | undefined> => {
    const curves: MatchCurve[] = [];
    for (const window of windows) {
      await checkpoint();
      curves.push(matcher.curve(window, candidate, slope));
    }
    return fitLine(curves, reach);
  };
  let fit = await fitAt(assumedSlope);
  if (fit && Math.abs(fit.slope - assumedSlope) > STEEP) fit = await fitAt(fit.slope);
  if (!fit || !windows[0]) return undefined;
  return {
    fit,
    lags: { place: lag - reach + fit.place, slope: fit.slope },
    overlap: overlapOf(reference.outline, other.outline, lag),
    windows: windows.length,
    score,
    merit: score * Math.sqrt(fit.power / (windows[0].end - windows[0].start)),
  };
}

function areApart(best: Trial, { lags, overlap }: Trial): boolean {
  const middle = (overlap.start + overlap.end) / 2;
  return Math.abs(placeOn(lags, middle) - placeOn(best.lags, middle)) > SAME_MATCH;
}

export async function matchOf(job: MatchJob, context: JobContext): Promise<MatchOutcome> {
  using reference = new MonoSound(job.reference.media, context);
  using other = new MonoSound(job.other.media, context);
  const matcher = new PhaseMatcher(reference, other);
  const trials: Trial[] = [];
  const candidates = await findCandidates(job.reference.outline, job.other.outline, context.checkpoint);
  for (const slope of ASSUMED_SLOPES) {
    for (const candidate of candidates) {
      // A steep slope is tried on the first alone, and on its rivals only if that holds.
      const found = trials.find(isConvincing);
      if (found ? candidate.score < HOPELESS * found.score : slope !== 0 && candidate !== candidates[0]) break;
      const trial = await testCandidate(candidate, slope, job, matcher, context);
      if (trial) trials.push(trial);
    }
    if (trials.some(isConvincing)) break;
  }
  const best = trials.sort((a, b) => b.merit - a.merit).find(isConvincing);
  if (!best) return { kind: 'unrelated' };
  const { fit, lags, overlap, windows, merit } = best;
  // A trial too slight to be the answer can still cast doubt on it.
  const rival = Math.max(fit.repeat, (trials.find((trial) => areApart(best, trial))?.merit ?? 0) / merit);
  if (rival >= RIVAL) return { kind: 'ambiguous' };
  return {
    kind: 'found',
    offset: toSeconds(minus(reference.info.start, other.info.start)) + placeOn(lags, overlap.start) / RATE,
    overlap: (overlap.end - overlap.start) / RATE,
    confidence: (fit.exact / windows) * Math.max(0, 1 - Math.max(rival, fit.echo)),
    drift: fit.measuredSlope === undefined ? undefined : 1e6 * (1 / (1 + fit.measuredSlope) - 1),
  };
}
