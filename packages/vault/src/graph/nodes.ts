// Render graphs are plain data, so that they cross threads and can be hashed. Their times are timeline times.
import type { Rate, Span, Time } from '@kinora/common';
import { sameType, UPRIGHT, type Orientation, type PictureType } from './stream-type.js';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Rgba = readonly [number, number, number, number];

export interface SolidNode {
  readonly kind: 'solid';
  readonly type: PictureType;
  readonly color: Rgba;
}

/** Shows the frame of `media` that is on screen at timeline time + `offset`. */
export interface SourceNode {
  readonly kind: 'source';
  readonly type: PictureType;
  readonly media: string;
  readonly offset: Time;
  /** For an image sequence, which has none of its own. */
  readonly rate?: Rate;
}

export interface ConvertNode<Input> {
  readonly kind: 'convert';
  readonly type: PictureType;
  readonly orientation: Orientation;
  readonly input: Input;
}

/** A picture filter, by a name that only the renderer turns into libavfilter's terms. */
export interface FilterNode<Input> {
  readonly kind: 'filter';
  readonly type: PictureType;
  readonly filter: 'blur' | 'saturation';
  readonly amount: number;
  readonly input: Input;
}

export const BLEND_MODES = [
  'normal',
  'add',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'difference',
] as const;
export type BlendMode = (typeof BLEND_MODES)[number];

export interface Layer<Input = PictureNode> {
  readonly input: Input;
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
  /** Left out when it is `normal`. */
  readonly blend?: BlendMode;
}

/** Layers, lowest first, on black; or on nothing, when the type has alpha. */
export interface CompositeNode<Input> {
  readonly kind: 'composite';
  readonly type: PictureType;
  readonly layers: readonly Layer<Input>[];
}

/** Goes from one input to the other over `span`. Both have this node's type. */
export interface DissolveNode {
  readonly kind: 'dissolve';
  readonly type: PictureType;
  readonly from: PictureNode;
  readonly to: PictureNode;
  readonly span: Span;
}

export type PictureNode =
  | SolidNode
  | SourceNode
  | ConvertNode<PictureNode>
  | FilterNode<PictureNode>
  | CompositeNode<PictureNode>
  | DissolveNode;

/** Some channels of a stream, counted from 0, to be played as if they were all of it. Null is a silent one. */
export type ChannelPicks = readonly (number | null)[];

export interface SoundSource<Offset> {
  readonly kind: 'source';
  readonly media: string;
  /** Its place among the file's `sounds`. */
  readonly stream: number;
  readonly channels?: ChannelPicks;
  readonly offset: Offset;
}

export type SoundNode =
  | SoundSource<Time>
  | { readonly kind: 'gain'; readonly decibels: number; readonly input: SoundNode }
  /** Lowers the right channel towards -1, and the left one towards 1. */
  | { readonly kind: 'pan'; readonly pan: number; readonly input: SoundNode }
  /** A quarter sine over `span`, so that a fade out and a fade in add up to constant power. */
  | { readonly kind: 'fade'; readonly direction: 'in' | 'out'; readonly span: Span; readonly input: SoundNode }
  | { readonly kind: 'sum'; readonly inputs: readonly SoundNode[] };

/** A stretch of a timeline over which one graph holds. */
export interface Stretch<Node> extends Span {
  readonly graph: Node;
}

/** `input` in another type, with a conversion only where one is needed. */
export function convertTo(input: PictureNode, type: PictureType, orientation = UPRIGHT): PictureNode {
  const upright = orientation.turn === 0 && !orientation.mirror;
  if (upright && sameType(input.type, type)) return input;
  if (input.kind === 'solid') return { ...input, type };
  // Convert once, from the original: it is faster, and loses less.
  if (input.kind === 'convert' && upright) return convertTo(input.input, type, input.orientation);
  return { kind: 'convert', type, orientation, input };
}

/** The identities of the media that a graph reads. */
export function mediaOf(node: PictureNode | SoundNode): string[] {
  switch (node.kind) {
    case 'solid':
      return [];
    case 'source':
      return [node.media];
    case 'composite':
      return node.layers.flatMap((layer) => mediaOf(layer.input));
    case 'dissolve':
      return [...mediaOf(node.from), ...mediaOf(node.to)];
    case 'sum':
      return node.inputs.flatMap(mediaOf);
    default:
      return mediaOf(node.input);
  }
}
