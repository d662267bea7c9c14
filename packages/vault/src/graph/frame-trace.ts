import { present, type Time } from '@kinora/common';
import type { MediaTable, PictureInfo } from '../stream/media-info.js';
import { dissolveWeight, sourceFrames } from './frame-graph.js';
import type { PictureNode } from './nodes.js';

/**
 * A graph taken apart into what stays and what changes from frame to frame. Together the two say all that a frame's key
 * does, and just as little of its place on the timeline, at a hundredth of the cost of hashing each frame.
 */
export interface FrameTrace {
  readonly shape: string;
  /** Each source's frame number, and each dissolve's weight. */
  readonly variables: readonly ((time: Time) => number)[];
  /** The lowest source, whose frame number is the first variable. */
  readonly base: { readonly media: string; readonly info: PictureInfo } | undefined;
}

export function frameTrace(graph: PictureNode, media: MediaTable): FrameTrace {
  const frames: FrameTrace['variables'][number][] = [];
  const weights: typeof frames = [];
  let base: FrameTrace['base'];
  const shape = JSON.stringify(graph, (name, value: unknown) => {
    const node = value as PictureNode | null | undefined;
    if (node?.kind === 'dissolve') weights.push((time) => dissolveWeight(node.span, time));
    if (node?.kind === 'source') {
      const info = present(media.get(node.media)?.picture);
      base ??= { media: node.media, info };
      frames.push(sourceFrames(node, info));
    }
    return ['offset', 'timelineRate', 'span', 'backward'].includes(name) ? undefined : value;
  });
  return { shape, variables: [...frames, ...weights], base };
}
