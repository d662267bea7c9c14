import { createHash, type Hash } from 'node:crypto';
import { present, type Span } from '@kinora/common';
import { frameTrace, type FrameTrace, type PictureNode } from '@kinora/vault';
import { piecesIn } from '../../../resolve/segmentation.js';
import type { RenderSource } from '../../render-source.js';

/** Frames that share a graph. */
export interface FrameGroup extends Span<number> {
  /** The whole graph only where it is plain footage: a film in which much moves has a row for each frame. */
  readonly graph: PictureNode | { readonly kind: Exclude<PictureNode['kind'], 'source' | 'convert'> };
  /** A hash of the trace's shape, that shape's length, and how many variables it has. */
  readonly trace: Pick<FrameTrace, 'shape' | 'base'> & { readonly size: number; readonly width: number };
  /** The values of the trace's variables, frame after frame. */
  readonly values: Float64Array;
}

/** The frame of its lowest source that a frame shows. */
export function baseFrame({ start, trace, values }: FrameGroup, frame: number): number {
  return values[(frame - start) * trace.width] ?? 0;
}

/** What each frame of a film is made of, without a pixel being touched. */
export class FrameTable {
  readonly rows: readonly FrameGroup[];

  constructor(feed: RenderSource) {
    const { grid, frames, media } = feed;
    this.rows = Array.from(feed.stretches(frames), ({ graph, ...span }) => {
      const start = grid.ceil(span.start);
      const end = grid.ceil(span.end);
      const { shape, variables, base } = frameTrace(graph, media);
      const values = new Float64Array((end - start) * variables.length);
      for (let frame = start, at = 0; frame < end; frame++)
        for (const variable of variables) values[at++] = variable(grid.time(frame));
      const trace = {
        shape: createHash('sha256').update(shape).digest('base64'),
        size: shape.length,
        width: variables.length,
        base,
      };
      const { kind } = graph;
      return { start, end, graph: kind === 'source' || kind === 'convert' ? graph : { kind }, trace, values };
    });
  }

  rowsIn(frames: Span<number>): FrameGroup[] {
    return piecesIn(this.rows, frames);
  }

  rowAt(frame: number): FrameGroup {
    return present(this.rowsIn({ start: frame, end: frame + 1 })[0]);
  }

  /** Adds all that decides the pixels of some frames. Where segments begin and end does not count. */
  hashInto(hash: Hash, frames: Span<number>): void {
    let shape: string | undefined;
    for (const row of this.rowsIn(frames)) {
      const start = Math.max(row.start, frames.start);
      const end = Math.min(row.end, frames.end);
      const width = row.trace.width;
      if (row.trace.shape !== shape) hash.update(`${start - frames.start}${(shape = row.trace.shape)}`);
      hash.update(row.values.subarray((start - row.start) * width, (end - row.start) * width));
    }
    hash.update(`${frames.end - frames.start}`);
  }
}
