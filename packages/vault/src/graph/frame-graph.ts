import { createHash } from 'node:crypto';
import { Grid, plus, present, type Span, type Time } from '@kinora/common';
import { frameOnScreen, type MediaTable, type PictureInfo } from '../media/media-info.js';
import type { CompositeNode, ConvertNode, EffectNode, PictureNode, SolidNode, SourceNode, WarpNode } from './nodes.js';
import type { PictureType } from './stream-type.js';

type FrameRecipe =
  | SolidNode
  | { readonly kind: 'source'; readonly type: PictureType; readonly media: string; readonly frame: number }
  | ConvertNode<FrameNode>
  | EffectNode<FrameNode>
  | WarpNode<FrameNode>
  | CompositeNode<FrameNode>
  | {
      readonly kind: 'mix';
      readonly type: PictureType;
      readonly from: FrameNode;
      readonly to: FrameNode;
      readonly weight: number;
    };

/**
 * A render graph at one instant, with no time left in it.
 * Its key hashes all that decides the pixels, and nothing else: equal keys mean equal pictures.
 */
export type FrameNode = FrameRecipe & { readonly key: string; readonly backward?: true };

/** Raise a number whenever that kind of node comes to give other pixels. */
export const NODE_VERSIONS: Record<FrameRecipe['kind'], number> = {
  solid: 1,
  source: 1,
  convert: 1,
  effect: 1,
  warp: 1,
  composite: 1,
  mix: 1,
};

function isKeyed(value: unknown): value is FrameNode {
  return typeof value === 'object' && value !== null && 'key' in value;
}

function keyed(recipe: FrameRecipe): FrameNode {
  const text = JSON.stringify([NODE_VERSIONS[recipe.kind], recipe], (_, value: unknown) =>
    isKeyed(value) ? value.key : value,
  );
  return { ...recipe, key: createHash('sha256').update(text).digest('hex').slice(0, 32) };
}

export function dissolveWeight(span: Span | number, time: Time): number {
  return typeof span === 'number' ? span : (time - span.start) / (span.end - span.start);
}

/** Which frame a source shows at each time of the timeline. */
export function sourceFrames({ offset, rate }: SourceNode, info: PictureInfo): (time: Time) => number {
  if (!rate) return (time) => frameOnScreen(info, plus(time, offset));
  const grid = new Grid(rate);
  // Both times may have been rounded by a tick.
  return (time) => Math.max(0, Math.min(info.times.length - 1, grid.floor((time + offset + 2) as Time)));
}

export function frameGraph(node: PictureNode, time: Time, media: MediaTable): FrameNode {
  const { type } = node;
  switch (node.kind) {
    case 'solid':
      return keyed(node);
    case 'source': {
      const frame = sourceFrames(node, present(media.get(node.media)?.picture))(time);
      const source = keyed({ kind: 'source', type, media: node.media, frame });
      return node.backward ? { ...source, backward: true } : source;
    }
    case 'convert':
    case 'warp':
      return keyed({ ...node, input: frameGraph(node.input, time, media) });
    case 'effect': {
      const other = node.other && frameGraph(node.other, time, media);
      return keyed({ ...node, input: frameGraph(node.input, time, media), other });
    }
    case 'composite': {
      const layers = node.layers.map((layer) => ({ ...layer, input: frameGraph(layer.input, time, media) }));
      return keyed({ ...node, layers });
    }
    case 'dissolve': {
      const weight = dissolveWeight(node.span, time);
      const from = frameGraph(node.from, time, media);
      return weight <= 0 ? from : keyed({ kind: 'mix', type, from, to: frameGraph(node.to, time, media), weight });
    }
  }
}

export function inputsOf(node: FrameNode): readonly FrameNode[] {
  switch (node.kind) {
    case 'convert':
    case 'warp':
      return [node.input];
    case 'effect':
      return node.other ? [node.input, node.other] : [node.input];
    case 'composite':
      return node.layers.map((layer) => layer.input);
    case 'mix':
      return [node.from, node.to];
    default:
      return [];
  }
}
