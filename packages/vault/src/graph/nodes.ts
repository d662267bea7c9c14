// Render graphs are plain data, so that they cross threads and can be hashed. Their times are timeline times.
import { BLEND_MODES, type BlendMode } from '@kinora/common';
import type { Rate, Span, Time } from '@kinora/common';
import type { Affine } from '../stream/affine.js';
import { isUpright, reoriented } from '../stream/orientation.js';
import { isLayerType, sameLight, sameType, UPRIGHT } from '../stream/stream-type.js';
import type { Orientation, PictureType, Rect } from '../stream/stream-type.js';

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
  /** The frame rate of an image sequence, which has none of its own. */
  readonly rate?: Rate;
  /** The rate at which frames are asked for, where the source plays at its own speed. */
  readonly timelineRate?: Rate;
  /** A hint that the frames before this one come next. It changes no pixel. */
  readonly backward?: true;
  /** For a drawing with text, this identifies the fonts that decide how it looks. */
  readonly fonts?: string;
}

export interface ConvertNode<Input> {
  readonly kind: 'convert';
  readonly type: PictureType;
  readonly orientation: Orientation;
  readonly input: Input;
}

export interface EffectRef {
  /** The effect's ID with its version, as in `blur@1`. */
  readonly effect: string;
  /** The identity of the plug-in's code. A built-in effect has none. */
  readonly plugin?: string | undefined;
}

/** One effect at one instant. */
export interface EffectStep extends EffectRef {
  /** The parameters are JSON text, so that no parameter's name can be taken for a field of the graph. */
  readonly values: string;
  readonly time?: number | undefined;
  readonly progress?: number | undefined;
  /** The identities of the files among the values. */
  readonly files?: readonly string[] | undefined;
  /** For text, this identifies the Skia version and the fonts that decide how it looks. */
  readonly fonts?: string | undefined;
}

/** Several steps share a node only if all accept RGB, so that the picture goes there and back once. */
export interface EffectNode<Input> {
  readonly kind: 'effect';
  readonly type: PictureType;
  readonly steps: readonly EffectStep[];
  readonly input: Input;
  /** A second input of the same size: a transition's new picture, or a mask. */
  readonly other?: Input;
}

/** Shows `window` of its input. `map` takes this node's pixels to those of the input, and shrinks by two at most. */
export interface WarpNode<Input> {
  readonly kind: 'warp';
  readonly type: PictureType;
  readonly map: Affine;
  readonly window: Rect;
  readonly input: Input;
}

export { BLEND_MODES, type BlendMode };

export interface Layer<Input = PictureNode> {
  readonly input: Input;
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
  /** This is left out when it is `normal`. */
  readonly blend?: BlendMode;
}

/** Draws layers, lowest first, on black, or on nothing when the type has alpha. */
export interface CompositeNode<Input> {
  readonly kind: 'composite';
  readonly type: PictureType;
  readonly layers: readonly Layer<Input>[];
}

/** Goes from one input to the other over `span`, or has got so far if that is a number. Both have this node's type. */
export interface DissolveNode {
  readonly kind: 'dissolve';
  readonly type: PictureType;
  readonly from: PictureNode;
  readonly to: PictureNode;
  readonly span: Span | number;
}

export type PictureNode =
  | SolidNode
  | SourceNode
  | ConvertNode<PictureNode>
  | EffectNode<PictureNode>
  | WarpNode<PictureNode>
  | CompositeNode<PictureNode>
  | DissolveNode;

/** A stretch of a timeline over which one graph holds. */
export interface GraphSpan<Node> extends Span {
  readonly graph: Node;
}

/** Gives `input` in another type, with a conversion only where one is needed. */
export function convertTo(input: PictureNode, type: PictureType, orientation = UPRIGHT): PictureNode {
  if (isUpright(orientation) && sameType(input.type, type)) return input;
  const keepsLight = sameLight(input.type, type);
  if (input.kind === 'solid' && keepsLight && isLayerType(type)) return { ...input, type };
  // One conversion from the original is faster, and loses less. A way into HDR and out again is no detour, though: it
  // tone-maps, and must do so whether or not anything is drawn on the way.
  if (input.kind === 'convert' && (keepsLight || sameLight(input.type, input.input.type)))
    return convertTo(input.input, type, reoriented(input.orientation, orientation));
  return { kind: 'convert', type, orientation, input };
}

export function nodesIn(node: PictureNode): PictureNode[] {
  switch (node.kind) {
    case 'solid':
    case 'source':
      return [node];
    case 'composite':
      return [node, ...node.layers.flatMap((layer) => nodesIn(layer.input))];
    case 'dissolve':
      return [node, ...nodesIn(node.from), ...nodesIn(node.to)];
    default:
      return [node, ...nodesIn(node.input), ...(node.kind === 'effect' && node.other ? nodesIn(node.other) : [])];
  }
}

/** The identities of the files that a graph reads. */
export function mediaOf(graph: PictureNode): string[] {
  return nodesIn(graph).flatMap((node) =>
    node.kind === 'source' ? node.media : node.kind === 'effect' ? node.steps.flatMap(({ files = [] }) => files) : [],
  );
}
