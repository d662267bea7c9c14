import { minus, present, type Grid, type Span } from '@kinora/common';
import { soundIn, type MediaTable } from '../media/media-info.js';
import type { SoundNode, SoundSource } from './nodes.js';

/** A sound graph with its times as samples, counted from the start of a run. It says nothing of where that run lies. */
export type SampleNode =
  /** `offset` is the sample of the source, at the bus's rate, with which the run would start. */
  | SoundSource<number>
  | { readonly kind: 'gain'; readonly decibels: number; readonly input: SampleNode }
  | { readonly kind: 'pan'; readonly pan: number; readonly input: SampleNode }
  | { readonly kind: 'fade'; readonly direction: 'in' | 'out'; readonly span: Span<number>; readonly input: SampleNode }
  | { readonly kind: 'sum'; readonly inputs: readonly SampleNode[] };

/** Every position is rounded once, from the timeline's exact time, so none can drift. `origin` is the run's first sample. */
export function sampleGraph(node: SoundNode, grid: Grid, origin: number, media: MediaTable): SampleNode {
  const inner = (input: SoundNode): SampleNode => sampleGraph(input, grid, origin, media);
  switch (node.kind) {
    case 'source':
      return {
        ...node,
        offset: origin + grid.round(minus(node.offset, soundIn(present(media.get(node.media)), node.stream).start)),
      };
    case 'fade':
      return {
        ...node,
        span: { start: grid.round(node.span.start) - origin, end: grid.round(node.span.end) - origin },
        input: inner(node.input),
      };
    case 'sum':
      return { ...node, inputs: node.inputs.map(inner) };
    default:
      return { ...node, input: inner(node.input) };
  }
}
