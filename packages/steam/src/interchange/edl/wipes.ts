import type { ExchangeTransition } from '../edit-list.js';

/** The SMPTE wipes with one straight edge, by where that moves. Adding 100 to a code reverses the wipe. */
const DIRECTIONS = new Map([
  [1, 'right'],
  [2, 'down'],
  [101, 'left'],
  [102, 'up'],
]);

export const isPlainWipe = (code: number): boolean => DIRECTIONS.has(code);

export const wipeOf = (code: number): Omit<ExchangeTransition, 'duration'> => ({
  type: 'wipe',
  parameters: { direction: DIRECTIONS.get(code) ?? 'right' },
});

/**
 * Gives the SMPTE code of a wipe. `original` is the code that it was imported with, which stays unless the wipe has
 * changed.
 */
export function wipeCode({ parameters }: ExchangeTransition, original: number | undefined): number {
  const direction = parameters?.direction ?? 'right';
  if (original !== undefined && wipeOf(original).parameters?.direction === direction) return original;
  return [...DIRECTIONS].find(([, moves]) => moves === direction)?.[0] ?? 1;
}
