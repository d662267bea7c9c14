// Editors call their transitions by much the same names. This finds the nearest that Kinora has.
import type { ExchangeTransition } from './edit-list.js';

export interface NamedTransition {
  readonly kind: Omit<ExchangeTransition, 'duration'>;
  /** What of it Kinora does not show or play, in words for a warning. */
  readonly loss?: string;
}

const DISSOLVE = { type: 'dissolve' };

export function transitionNamed(name: string): NamedTransition {
  const words = name.toLowerCase().replace(/[\s_]+/g, ' ');
  if (/constant gain|exponential fade|cross ?fade \(? ?(?:0|-3) ?db/.test(words))
    return { kind: DISSOLVE, loss: `the curve of transition ${name}; the sound keeps its power` };
  if (/^(?:|transition|(?:cross|smpte) ?dissolve|dissolve|constant power|(?:audio )?cross ?fade.*)$/.test(words))
    return { kind: DISSOLVE };
  if (/^dip to (?:black|white)$/.test(words))
    return { kind: { type: 'dip', parameters: words.includes('white') ? { color: 'white' } : undefined } };
  const type = /^(?:dip|fade) to colou?r/.test(words) ? 'dip' : (/wipe|push|slide/.exec(words)?.[0] ?? 'dissolve');
  return { kind: { type }, loss: `the look of transition ${name}; a plain ${type} is shown` };
}
