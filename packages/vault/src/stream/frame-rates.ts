// Names the frame rate that a camera meant, from the rate that its clock gave.
import { rate, type Rate } from '@kinora/common';

export const USUAL_RATES: readonly Rate[] = [
  ...[24, 25, 30, 48, 50, 60, 100, 120, 240].map((fps) => rate(fps)),
  ...[24, 30, 48, 60, 120, 240].map((fps) => rate(fps * 1000, 1001)),
];
const NTSC_FILM = rate(24000, 1001);

/** How far, as a share, a camera's clock may be from the rate that it was set to. */
export const CLOCK_ERROR = 0.015;
/** How far a rate that was measured from uneven frames may be from the one that was meant. */
export const MEASURING_ERROR = 0.03;
/** Rates such as 12.5, 15 and 18 lie close together, so a rate must be nearer to one of them to be taken for it. */
const ROUND_RATE_ERROR = 0.005;

export const perSecond = ({ num, den }: Rate): number => num / den;

/** Finds the nearest usual rate, if one is near enough. `within` is a share of `fps`. */
export function usualRateNear(fps: number, within: number): Rate | undefined {
  const distance = (usual: Rate): number => Math.abs(perSecond(usual) / fps - 1);
  return USUAL_RATES.filter((usual) => distance(usual) < within).sort((a, b) => distance(a) - distance(b))[0];
}

/** Finds a nearby whole rate or, below the usual ones, a half as well. */
function roundRateNear(fps: number): Rate | undefined {
  const rounded = fps < 24 ? Math.round(2 * fps) / 2 : Math.round(fps);
  return Math.abs(rounded / fps - 1) < ROUND_RATE_ERROR ? rate(2 * rounded, 2) : undefined;
}

/** The rate of frames that come exactly at `exact`. A rate that somebody could have chosen stays as it is. */
export function rateOfExactFrames(exact: Rate): Rate {
  const fps = perSecond(exact);
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;
  // Such rates are whole, halves, or a thousandth under a whole rate as in NTSC.
  const chosen = isWhole(2 * fps) || isWhole(fps * 1.001);
  return chosen ? exact : (usualRateNear(fps, CLOCK_ERROR) ?? roundRateNear(fps) ?? exact);
}

/**
 * Soft telecine is film in a stream that declares NTSC's rate of frames or of fields. Its pictures last two and three
 * fields alternately, which in a short clip hides the difference between 23.976 and 24.
 */
function isSoftTelecine(fps: number, declared: readonly Rate[]): boolean {
  const isNtsc = ({ num, den }: Rate): boolean => den === 1001 && (num === 30000 || num === 60000);
  return declared.some(isNtsc) && Math.abs(fps / perSecond(NTSC_FILM) - 1) < CLOCK_ERROR;
}

/** The rate of frames that jitter around a clock of `fps`, in a stream that has the `declared` rates. */
export function rateOfJitteryFrames(fps: number, declared: readonly Rate[]): Rate {
  if (isSoftTelecine(fps, declared)) return NTSC_FILM;
  return (
    usualRateNear(fps, CLOCK_ERROR) ??
    roundRateNear(fps) ??
    usualRateNear(fps, MEASURING_ERROR) ??
    rateOfUnevenFrames(fps)
  );
}

/** The rate of frames that follow no clock, and mostly come at `fps`. They give no ground to choose 29.97 over 30. */
export function rateOfUnevenFrames(fps: number): Rate {
  const near = usualRateNear(fps, MEASURING_ERROR);
  return rate(Math.min(240, Math.max(1, Math.round(near ? perSecond(near) : fps))));
}
