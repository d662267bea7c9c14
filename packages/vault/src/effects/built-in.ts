import type { AnyDefinition } from './define.js';
import { blur, sharpen } from './picture/focus.js';
import { bars, gradient, solidColor } from './picture/generators.js';
import { contrast, exposure, liftGammaGain, lut, saturation, whiteBalance } from './picture/grading.js';
import { timecode, title } from './picture/lettering.js';
import { chromaKey, imageMask, mask, vignette } from './picture/mattes.js';
import { dip, push, slide, wipe } from './picture/transitions.js';
import { compressor, duck } from './sound/dynamics.js';
import { equalizer } from './sound/equalizer.js';
import { gain, pan } from './sound/levels.js';
import { limiter, loudness } from './sound/limiter.js';
import { tone } from './sound/tone.js';
import { crop, dissolve, fade, stack, transform } from './wired.js';

/** The built-in definitions, in the order in which users see them listed. */
export const BUILT_IN: readonly AnyDefinition[] = [
  [transform, crop, fade, stack],
  [exposure, contrast, saturation, whiteBalance, liftGammaGain, lut, blur, sharpen],
  [vignette, chromaKey, mask, imageMask],
  [gain, pan, equalizer, compressor, limiter, duck, loudness],
  [dissolve, dip, wipe, slide, push],
  [solidColor, gradient, bars, tone, title, timecode],
].flat();
