import { createHash } from 'node:crypto';
import { Grid, plus, present, type Span, type Time } from '@kinora/common';
import { frameSchedule } from '../stream/frame-schedule.js';
import type { MediaTable, PictureInfo } from '../stream/media-info.js';
import type { CompositeNode, ConvertNode, EffectNode, PictureNode, SolidNode, SourceNode, WarpNode } from './nodes.js';
import { sameType, turned, UPRIGHT, type PictureType, type Size } from '../stream/stream-type.js';

type FrameRecipe =
  | SolidNode
  | {
      readonly kind: 'source';
      readonly type: PictureType;
      readonly media: string;
      readonly frame: number;
      readonly fonts?: string | undefined;
    }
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
  source: 2,
  convert: 2,
  effect: 2,
  warp: 2,
  composite: 2,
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

export function dissolveWeight(span: Span | number, timelineTime: Time): number {
  return typeof span === 'number' ? span : (timelineTime - span.start) / (span.end - span.start);
}

/** Which frame a source shows at each time of the timeline. */
export function sourceFrames(
  { offset, rate, timelineRate }: SourceNode,
  info: PictureInfo,
): (timelineTime: Time) => number {
  if (!rate) {
    const { frameAt } = frameSchedule(info, timelineRate);
    return (timelineTime) => frameAt(plus(timelineTime, offset));
  }
  const grid = new Grid(rate);
  // Both times may have been rounded by a tick.
  return (timelineTime) =>
    Math.max(0, Math.min(info.times.length - 1, grid.floor((timelineTime + offset + 2) as Time)));
}

/** No drawing is made larger than this on a side. Beyond it, it is scaled up. */
const MAX_DRAWN_SIDE = 8192;

/** Gives the type in which to read a still that is drawn or developed, when it is to be shown at a size. */
function typeToRead({ type, drawn, developed }: PictureInfo, shown: Size): PictureType | undefined {
  const within = ({ width, height }: Size): Size => ({
    width: Math.min(width, shown.width),
    height: Math.min(height, shown.height),
  });
  if (drawn) return { ...type, ...within({ width: MAX_DRAWN_SIDE, height: MAX_DRAWN_SIDE }) };
  // Scaling before alpha is multiplied in would bleed the colour of invisible pixels into edges.
  return developed?.alpha === 'none' ? { ...developed, ...within(developed) } : developed;
}

/** How a preview differs from an export. */
export interface PreviewOptions {
  /** Whether playback runs backwards. This is a hint to the readers, and changes no pixel. */
  readonly backwards: boolean;
  /** The proxies, by the identities of the files that they stand in for. */
  readonly proxies: MediaTable;
}

/** Fixes a graph at one time: each source gets its frame number, each dissolve its weight, and each node its key. */
export function frameGraph(
  graph: PictureNode,
  timelineTime: Time,
  media: MediaTable,
  previewing?: PreviewOptions,
): FrameNode {
  const converted = (input: FrameNode, type: PictureType, orientation = UPRIGHT): FrameNode =>
    orientation === UPRIGHT && sameType(input.type, type)
      ? input
      : keyed({ kind: 'convert', type, orientation, input });
  const sourceOf = (node: SourceNode, shown: Size): FrameNode => {
    const info = present(media.get(node.media)?.picture);
    const frame = sourceFrames(node, info)(timelineTime);
    const proxy = previewing?.proxies.get(node.media);
    const source = proxy
      ? keyed({
          kind: 'source',
          type: present(proxy.picture).type,
          media: proxy.file.identity,
          frame: Math.floor(frame),
        })
      : keyed({
          kind: 'source',
          type: typeToRead(info, shown) ?? node.type,
          media: node.media,
          frame,
          fonts: node.fonts,
        });
    return (node.backward ?? false) === (previewing?.backwards ?? false) ? source : { ...source, backward: true };
  };
  const frameOf = (node: PictureNode): FrameNode => {
    const { type } = node;
    switch (node.kind) {
      case 'solid':
        return keyed(node);
      case 'source':
        return converted(sourceOf(node, type), type);
      case 'convert': {
        const { input, orientation } = node;
        if (input.kind !== 'source') return keyed({ ...node, input: frameOf(input) });
        const source = sourceOf(input, turned(type, orientation));
        if (!previewing?.proxies.has(input.media)) return keyed({ ...node, input: source });
        return converted(source, type, orientation.mirror || orientation.turn ? orientation : UPRIGHT);
      }
      case 'warp':
        return keyed({ ...node, input: frameOf(node.input) });
      case 'effect':
        return keyed({ ...node, input: frameOf(node.input), other: node.other && frameOf(node.other) });
      case 'composite':
        return keyed({ ...node, layers: node.layers.map((layer) => ({ ...layer, input: frameOf(layer.input) })) });
      case 'dissolve': {
        const weight = dissolveWeight(node.span, timelineTime);
        const from = frameOf(node.from);
        return weight <= 0 ? from : keyed({ kind: 'mix', type, from, to: frameOf(node.to), weight });
      }
    }
  };
  return frameOf(graph);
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
