import type { Span } from '@kinora/common';

/** Splits frames into `count` runs of nearly equal length. */
export function evenRuns({ start, end }: Span<number>, count: number): Span<number>[] {
  const edge = (index: number): number => start + Math.round(((end - start) * index) / count);
  return Array.from({ length: count }, (_, index) => ({ start: edge(index), end: edge(index + 1) }));
}

/** x264's own longest distance between key frames, so chunks of this length cost no extra bytes. */
const LONG_CHUNK = 250;
const SHORT_CHUNK = 45;
const ENOUGH_CHUNKS = 8;

/** The runs that are encoded apart. They do not depend on the number of threads, so neither do the film's bytes. */
export function planChunks(frames: Span<number>): Span<number>[] {
  const length = frames.end - frames.start;
  const forSpeed = Math.min(ENOUGH_CHUNKS, Math.floor(length / SHORT_CHUNK));
  return evenRuns(frames, Math.max(forSpeed, Math.ceil(length / LONG_CHUNK)));
}
