import type { ExchangeTransition } from '../edit-list.js';

/** The SMPTE wipes with one straight edge, by where it moves. Adding 100 reverses one. */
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

/** `original` is the number that it came in with, which stays unless the wipe has been changed. */
export function wipeCode({ parameters }: ExchangeTransition, original: number | undefined): number {
  const direction = parameters?.direction ?? 'right';
  if (original !== undefined && wipeOf(original).parameters?.direction === direction) return original;
  return [...DIRECTIONS].find(([, own]) => own === direction)?.[0] ?? 1;
}
