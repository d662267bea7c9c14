// Where a playback is at each sample of its output. That count only ever goes up, and is the clock for all else.
import type { Span } from '@kinora/common';

/** A stretch of the output at one speed. Positions count frames of the timeline, and may lie between two. */
export interface SpeedSpan {
  /** The sample of the output with which it starts. */
  readonly from: number;
  readonly position: number;
  readonly speed: number;
  readonly range: Span<number>;
  readonly loop: boolean;
  readonly samplesPerFrame: number;
}

/** A time at which a picture is due. There are as many a second as the timeline has frames, at any speed. */
export interface FrameDeadline {
  readonly sample: number;
  readonly frame: number;
  readonly leg: SpeedSpan;
}

/** Keeps a position that should be whole from falling just short. */
const HAIR = 1e-6;

function wrapped({ range, loop }: SpeedSpan, position: number): number {
  const length = range.end - range.start;
  return loop ? position - length * Math.floor((position + HAIR - range.start) / length) : position;
}

export const positionAt = (leg: SpeedSpan, sample: number): number =>
  wrapped(leg, leg.position + ((sample - leg.from) * leg.speed) / leg.samplesPerFrame);

/** Undefined once it has left its range. */
function tickOf(leg: SpeedSpan, count: number): FrameDeadline | undefined {
  const frame = Math.floor(wrapped(leg, leg.position + count * leg.speed) + HAIR);
  return frame >= leg.range.start && frame < leg.range.end
    ? { sample: leg.from + count * leg.samplesPerFrame, frame, leg }
    : undefined;
}

/** The sample after its last picture. */
export function endOf(leg: SpeedSpan): number {
  const { from, position, speed, range, loop, samplesPerFrame } = leg;
  const steps = ((speed > 0 ? range.end : range.start) - position - HAIR) / speed;
  return loop ? Infinity : from + samplesPerFrame * Math.max(0, speed > 0 ? Math.ceil(steps) : Math.floor(steps) + 1);
}

/** The ticks after a sample, over legs in order. */
export function* deadlinesAfter(legs: readonly SpeedSpan[], sample: number): Generator<FrameDeadline, undefined> {
  for (const [index, leg] of legs.entries()) {
    const until = legs[index + 1]?.from ?? Infinity;
    const first = Math.max(0, Math.floor((sample - leg.from) / leg.samplesPerFrame + HAIR) + 1);
    for (let count = first, tick; (tick = tickOf(leg, count)) && tick.sample < until; count++) yield tick;
  }
  return undefined;
}

/** The unbroken passage that holds a sample: a whole leg, or one turn of a loop. */
export function passageAt(leg: SpeedSpan, sample: number): Span<number> & { position: number } {
  const { from, position, speed, range, loop, samplesPerFrame } = leg;
  if (!loop) return { start: from, end: Math.round(endOf(leg)), position };
  const [entry, exit] = speed > 0 ? [range.start, range.end] : [range.end, range.start];
  const startOf = (turn: number): number =>
    turn === 0 ? from : Math.round(from + ((exit - position + (turn - 1) * (exit - entry)) * samplesPerFrame) / speed);
  let turn = Math.max(
    0,
    Math.floor(((sample - from) * Math.abs(speed)) / samplesPerFrame / (range.end - range.start)) - 1,
  );
  while (startOf(turn + 1) <= sample) turn++;
  return { start: startOf(turn), end: startOf(turn + 1), position: turn === 0 ? position : entry };
}
