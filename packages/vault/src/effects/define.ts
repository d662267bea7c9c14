import type { PictureType } from '../stream/stream-type.js';
import type { RowKernels } from '../kernels/row-kernels.js';
import type { Fonts } from './text/fonts.js';
import type { EffectDefinition, Parameters } from './definition.js';

/** The engine's own libraries, as a plug-in would import its own. They are no part of the plug-in interface. */
export interface Tools {
  readonly simd: RowKernels;
  readonly fonts: Fonts;
  readonly type: PictureType;
}

export type AnyDefinition = EffectDefinition<Parameters, Tools>;

/** Lets the compiler work out the values that a definition gets from its parameters. */
export function define<const P extends Parameters>(definition: EffectDefinition<P, Tools>): AnyDefinition {
  return definition;
}
