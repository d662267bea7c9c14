import type { Hash } from 'node:crypto';
import { present, type Span } from '@kinora/common';
import { frameTrace, type FrameTrace, type PictureNode } from '@kinora/vault';
import { piecesIn } from '../../builder/segmentation.js';
import type { Feed } from '../feed.js';

/** The frames of one segment. */
export interface FrameRow extends Span<number> {
  readonly graph: PictureNode;
  readonly trace: FrameTrace;
  /** The values of the trace's variables, frame after frame. */
  readonly values: Float64Array;
}

/** The frame of its lowest source that a frame shows. */
export function baseFrame({ start, trace, values }: FrameRow, frame: number): number {
  return values[(frame - start) * trace.variables.length] ?? 0;
}

/** What each frame of a film is made of, without a pixel being touched. */
export class FrameTable {
  readonly rows: readonly FrameRow[];

  constructor(feed: Feed) {
    const { stretches, media } = feed.pictureRun(feed.frames);
    const { grid, frames } = feed;
    this.rows = stretches.flatMap(({ graph, ...span }) => {
      const [start, end] = [Math.max(frames.start, grid.ceil(span.start)), Math.min(frames.end, grid.ceil(span.end))];
      if (start >= end) return [];
      const trace = frameTrace(graph, media);
      const values = new Float64Array((end - start) * trace.variables.length);
      for (let frame = start, at = 0; frame < end; frame++)
        for (const variable of trace.variables) values[at++] = variable(grid.time(frame));
      return [{ start, end, graph, trace, values }];
    });
  }

  rowsIn(frames: Span<number>): FrameRow[] {
    return piecesIn(this.rows, frames);
  }

  rowAt(frame: number): FrameRow {
    return present(this.rowsIn({ start: frame, end: frame + 1 })[0]);
  }

  /** Adds all that decides the pixels of some frames. Where segments begin and end does not count. */
  hashInto(hash: Hash, frames: Span<number>): void {
    let shape: string | undefined;
    for (const row of this.rowsIn(frames)) {
      const [start, end, width] = [
        Math.max(row.start, frames.start),
        Math.min(row.end, frames.end),
        row.trace.variables.length,
      ];
      if (row.trace.shape !== shape) hash.update(`${start - frames.start}${(shape = row.trace.shape)}`);
      hash.update(row.values.subarray((start - row.start) * width, (end - row.start) * width));
    }
    hash.update(`${frames.end - frames.start}`);
  }
}
