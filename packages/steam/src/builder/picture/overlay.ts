import type { PlacedClip, ResolvedSequence } from '../../resolve/resolved-sequence.js';
import { makesAlpha } from './steps.js';

function hasAlpha({ clip: { content }, source: { media, nested, generator }, treatment }: PlacedClip): boolean {
  if (treatment.timedEffects.some(makesAlpha)) return true;
  if (generator) return makesAlpha(generator);
  if ('color' in content) return content.color[3] < 255;
  return nested ? isOverlay(nested) : media?.picture?.type.alpha !== 'none';
}

/** Whether a sequence is meant to be laid over something: some of its pictures have alpha, and all others a box. */
export function isOverlay({ clips }: ResolvedSequence): boolean {
  const pictures = clips.filter(({ source, muted }) => source.hasPicture && !muted);
  return pictures.some(hasAlpha) && pictures.every((placed) => placed.clip.box ?? hasAlpha(placed));
}
