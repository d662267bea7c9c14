import type { Span } from '@kinora/common';

/** Splits frames into `count` runs of nearly equal length. */
export function evenRuns({ start, end }: Span<number>, count: number): Span<number>[] {
  const edge = (index: number): number => start + Math.round(((end - start) * index) / count);
  return Array.from({ length: count }, (_, index) => ({ start: edge(index), end: edge(index + 1) }));
}

/** x264's own longest distance between key frames, so chunks of this length cost no extra bytes. */
const LONG_CHUNK = 250;
const SHORT_CHUNK = 10;

/**
 * The runs that are encoded apart. They do not depend on the number of threads, so neither do the film's bytes.
 * They shrink towards the end, so that workers finish close together.
 */
export function planChunks(frames: Span<number>): Span<number>[] {
  const chunks: Span<number>[] = [];
  for (let end = frames.end; end > frames.start;) {
    const length = Math.min(LONG_CHUNK, Math.max(SHORT_CHUNK, Math.round((frames.end - end) * 0.6)));
    const start = end - frames.start < length + SHORT_CHUNK ? frames.start : end - length;
    chunks.push({ start, end });
    end = start;
  }
  return chunks.reverse();
}
