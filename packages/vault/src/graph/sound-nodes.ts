// A sound graph counts samples from the start of its run, and says nothing of where that run lies. Every node is a pure
// function of the position, so any stretch of it can be pulled.
import type { Animated, Span } from '@kinora/common';
import type { EffectRef } from './nodes.js';

/** Some channels of a stream, counted from 0, to be played as if they were all of it. Null is a silent one. */
export type ChannelPicks = readonly (number | null)[];

export interface SoundSource {
  readonly kind: 'source';
  readonly media: string;
  /** The stream's place among the file's `sounds`. */
  readonly stream: number;
  readonly channels?: ChannelPicks | undefined;
  /** The sample of the source, at the bus's rate, with which the run would start. */
  readonly offset: number;
}

/** The values that a number takes, with the range that an overshooting curve is kept in. */
export interface Control {
  readonly curve: Animated;
  readonly min: number;
  readonly max: number;
}

export interface SoundEffect extends EffectRef {
  readonly kind: 'effect';
  /** The parameters that are not numbers, as JSON. */
  readonly values: string;
  readonly controls: Readonly<Record<string, Control>>;
  /** The position at which the effect's clock is zero. An effect without a clock has none. */
  readonly origin?: number | undefined;
  /** The positions at which the effect applies. By default it applies everywhere. */
  readonly span?: Span<number> | undefined;
  readonly preRoll: number;
  readonly lookAhead: number;
  readonly input: SoundNode;
  /** What the effect listens to, in place of its input. */
  readonly side?: SoundNode | undefined;
}

/** Plays its input at another speed and the same pitch. Position `start` has the input's position `entry`. */
export interface RetimeNode {
  readonly kind: 'retime';
  readonly start: number;
  readonly entry: number;
  /** The speed's keyframes count from `start`. */
  readonly speed: Animated;
  /** The position of the timeline's first sample, from which the grains are counted. */
  readonly origin: number;
  readonly input: SoundNode;
}

/** How many seconds beyond what it plays a retime node may read, at most. */
export const RETIME_REACH = 4.2;

/** The place at which one file ends and another starts. */
export interface Seam {
  readonly at: number;
  readonly before: SoundSource;
  readonly after: SoundSource;
}

/** A quarter sine over `span`, so that a fade out and a fade in add up to constant power. */
export interface FadeNode {
  readonly kind: 'fade';
  readonly direction: 'in' | 'out';
  readonly span: Span<number>;
  /** The fade is left out if the waveform runs on across this seam, as it does between the chapters of one take. */
  readonly unlessSmooth?: Seam;
  readonly input: SoundNode;
}

export type SoundNode =
  | SoundSource
  | SoundEffect
  | RetimeNode
  | FadeNode
  /** Each part is heard within its span only. */
  | { readonly kind: 'sum'; readonly parts: readonly (Span<number> & { readonly input: SoundNode })[] };

export function* soundNodesIn(node: SoundNode): Generator<SoundNode> {
  yield node;
  if (node.kind === 'sum') for (const { input } of node.parts) yield* soundNodesIn(input);
  else if (node.kind !== 'source') yield* soundNodesIn(node.input);
  if (node.kind === 'effect' && node.side) yield* soundNodesIn(node.side);
  if (node.kind === 'fade' && node.unlessSmooth) yield* [node.unlessSmooth.before, node.unlessSmooth.after];
}
