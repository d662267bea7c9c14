// Where a playback is at each sample of its output. That count only ever goes up, and is the clock for all else.
import type { Span } from '@kinora/common';

/** A stretch of the output at one speed. Positions count frames of the timeline, and may lie between two. */
export interface SpeedSpan {
  /** The sample of the output with which the span starts. */
  readonly from: number;
  /** Where in the timeline the span starts. */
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
  readonly speedSpan: SpeedSpan;
}

/** This is added to a position that should be whole, to keep it from falling just short. */
const EPSILON = 1e-6;

function wrapped({ range, loop }: SpeedSpan, position: number): number {
  const length = range.end - range.start;
  return loop ? position - length * Math.floor((position + EPSILON - range.start) / length) : position;
}

export const positionAt = (speedSpan: SpeedSpan, sample: number): number =>
  wrapped(speedSpan, speedSpan.position + ((sample - speedSpan.from) * speedSpan.speed) / speedSpan.samplesPerFrame);

/** Gives the deadline of a span's `count`th picture, or undefined once the span has left its range. */
function deadlineOf(speedSpan: SpeedSpan, count: number): FrameDeadline | undefined {
  const frame = Math.floor(wrapped(speedSpan, speedSpan.position + count * speedSpan.speed) + EPSILON);
  return frame >= speedSpan.range.start && frame < speedSpan.range.end
    ? { sample: speedSpan.from + count * speedSpan.samplesPerFrame, frame, speedSpan }
    : undefined;
}

/** Gives the sample after the last picture of a span. */
export function endOf(speedSpan: SpeedSpan): number {
  const { from, position, speed, range, loop, samplesPerFrame } = speedSpan;
  const steps = ((speed > 0 ? range.end : range.start) - position - EPSILON) / speed;
  return loop ? Infinity : from + samplesPerFrame * Math.max(0, speed > 0 ? Math.ceil(steps) : Math.floor(steps) + 1);
}

/** Gives the deadlines after a sample, through the speed spans in order. */
export function* deadlinesAfter(speedSpans: readonly SpeedSpan[], sample: number): Generator<FrameDeadline, undefined> {
  for (const [index, speedSpan] of speedSpans.entries()) {
    const until = speedSpans[index + 1]?.from ?? Infinity;
    const first = Math.max(0, Math.floor((sample - speedSpan.from) / speedSpan.samplesPerFrame + EPSILON) + 1);
    for (let count = first, deadline; (deadline = deadlineOf(speedSpan, count)) && deadline.sample < until; count++)
      yield deadline;
  }
  return undefined;
}

/** Gives the unbroken passage that holds a sample: a whole speed span, or one round of a loop. */
export function passageAt(speedSpan: SpeedSpan, sample: number): Span<number> & { position: number } {
  const { from, position, speed, range, loop, samplesPerFrame } = speedSpan;
  if (!loop) return { start: from, end: Math.round(endOf(speedSpan)), position };
  const [loopStart, loopEnd] = speed > 0 ? [range.start, range.end] : [range.end, range.start];
  const startOf = (round: number): number =>
    round === 0
      ? from
      : Math.round(from + ((loopEnd - position + (round - 1) * (loopEnd - loopStart)) * samplesPerFrame) / speed);
  let round = Math.max(
    0,
    Math.floor(((sample - from) * Math.abs(speed)) / samplesPerFrame / (range.end - range.start)) - 1,
  );
  while (startOf(round + 1) <= sample) round++;
  return { start: startOf(round), end: startOf(round + 1), position: round === 0 ? position : loopStart };
}
