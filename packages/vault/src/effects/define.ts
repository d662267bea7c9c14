import type { PictureType } from '../stream/stream-type.js';
import type { RowKernels } from '../kernels/row-kernels.js';
import type { Fonts } from '../support/fonts.js';
import type { EffectDefinition, Parameters } from './definition.js';

/** The engine's own libraries, as a plug-in would import its own. They are no part of the plug-in interface. */
export interface Tools {
  readonly simd: RowKernels;
  readonly fonts: Fonts;
  readonly type: PictureType;
}

/** What a built-in effect asks of the builder. A plug-in has none of these, as its functions do all its work. */
export interface BuilderTraits {
  /**
   * What the builder makes of an effect that has no function: a `map` or a `window` of the one resampling, `ramps` of
   * opacity and level, the `members` of a stack, a `mix` of two pictures, or a `measuredGain`.
   */
  readonly wiredAs?: 'map' | 'window' | 'ramps' | 'members' | 'mix' | 'measuredGain';
  /** The effect depends on where its clip starts and ends, so a split must let it reach across the cut. */
  readonly dependsOnClipEdges?: true;
  /** The builder, which knows the frame rate, adds the timecode to its text. */
  readonly showsTimecode?: true;
}

export type AnyDefinition = EffectDefinition<Parameters, Tools> & BuilderTraits;

/** Lets the compiler work out the values that a definition gets from its parameters. */
export function define<const P extends Parameters>(
  definition: EffectDefinition<P, Tools> & BuilderTraits,
): AnyDefinition {
  return definition;
}
