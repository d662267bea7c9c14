import type { Span, Time } from '@kinora/common';
import type { Layer, PictureType, SoundNode } from '@kinora/vault';
import type * as z from 'zod/mini';

/** Where and when a graph is being made. Times are those of the timeline. */
export interface Moment {
  /** The start of the segment. */
  readonly time: Time;
  /** When the effect's owner starts and ends. */
  readonly span: Span;
  readonly bus: PictureType;
  /** Whether nothing but black lies below. */
  readonly onBlack: boolean;
}

/** An effect with its parameters applied. It leaves alone the kind of stream for which it has no function. */
export interface Processor {
  /** The times within its owner's span at which it needs another graph. */
  readonly edges?: (span: Span) => Time[];
  readonly picture?: (layer: Layer, moment: Moment) => Layer[];
  readonly sound?: (input: SoundNode, moment: Moment) => SoundNode;
}

export interface EffectDefinition {
  readonly parameters: Readonly<Record<string, z.ZodMiniType>>;
  /** The parameters that are times. */
  readonly times?: readonly string[];
  /** The parameters that belong to one end of a clip, and stay with that end when it is split. */
  readonly ends?: { readonly start: string; readonly end: string };
  /** Gets parameters that passed their schemas, with times in ticks. */
  readonly make: (parameters: Readonly<Record<string, number | undefined>>) => Processor;
}
