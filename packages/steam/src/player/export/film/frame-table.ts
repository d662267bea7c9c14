import { createHash, type Hash } from 'node:crypto';
import { present, type Span } from '@kinora/common';
import { frameTrace, type FrameTrace, type PictureNode } from '@kinora/vault';
import { piecesIn } from '../../../resolve/segmentation.js';
import type { RenderSource } from '../../render-source.js';

/** Frames that share a graph. */
export interface FrameGroup extends Span<number> {
  /**
   * The graph is whole only for plain footage. That saves memory, as a film in which much moves has a group for each
   * frame.
   */
  readonly graph: PictureNode | { readonly kind: Exclude<PictureNode['kind'], 'source' | 'convert'> };
  /**
   * `shape` is a hash of the trace's shape, `size` the length of that shape, and `width` the number of its variables.
   */
  readonly trace: Pick<FrameTrace, 'shape' | 'base'> & { readonly size: number; readonly width: number };
  /** The values of the trace's variables, frame after frame. */
  readonly values: Float64Array;
}

/** Gives the frame of the lowest source that a frame of the film shows. */
export function baseFrame({ start, trace, values }: FrameGroup, frame: number): number {
  const index = (frame - start) * trace.width;
  return values[index] ?? 0;
}

/** Lists what each frame of a film is made of, without touching a pixel. */
export class FrameTable {
  readonly groups: readonly FrameGroup[];

  constructor(renderSource: RenderSource) {
    const { grid, frames, media } = renderSource;
    this.groups = Array.from(renderSource.stretches(frames), ({ graph, ...span }) => {
      const start = grid.ceil(span.start);
      const end = grid.ceil(span.end);
      const { shape, variables, base } = frameTrace(graph, media);
      const values = new Float64Array((end - start) * variables.length);
      let index = 0;
      for (let frame = start; frame < end; frame++) {
        for (const variable of variables) {
          values[index] = variable(grid.time(frame));
          index++;
        }
      }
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

  groupsIn(frames: Span<number>): FrameGroup[] {
    return piecesIn(this.groups, frames);
  }

  groupAt(frame: number): FrameGroup {
    return present(this.groupsIn({ start: frame, end: frame + 1 })[0]);
  }

  /** Adds to a hash all that decides the pixels of some frames. Where segments begin and end does not count. */
  hashInto(hash: Hash, frames: Span<number>): void {
    let shape: string | undefined;
    for (const group of this.groupsIn(frames)) {
      const start = Math.max(group.start, frames.start);
      const end = Math.min(group.end, frames.end);
      const width = group.trace.width;
      if (group.trace.shape !== shape) {
        shape = group.trace.shape;
        hash.update(`${start - frames.start}${shape}`);
      }
      hash.update(group.values.subarray((start - group.start) * width, (end - group.start) * width));
    }
    hash.update(`${frames.end - frames.start}`);
  }
}
