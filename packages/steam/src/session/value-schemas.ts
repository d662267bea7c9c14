// These are the kinds of value that the fields of a cut file and of a command have.
import { EASE_NAMES, MAX_OVERSHOOT } from '@kinora/common';
import * as z from 'zod/mini';
import { expecting, fields } from '../support/validation.js';

export const numberBetween = (low: number, high: number): z.ZodMiniNumber<number> =>
  z.number().check(z.gte(low), z.lte(high));
export const integerBetween = (low: number, high: number): z.ZodMiniNumberFormat =>
  z.int().check(z.gte(low), z.lte(high));

export const text = z.string().check(z.minLength(1), z.maxLength(4096));
/** YAML reads `id: 7` as a number. */
export const name = z.pipe(z.union([text, z.int()], expecting('a name')), z.transform(String));
export const time = z.union([z.string(), z.number()], expecting('a time, such as 90f or 1.5s'));
export const src = z.union([text, z.array(text).check(z.minLength(1))], expecting('a path, or a list of paths'));
export const names = z.union([name, z.array(name)], expecting('a name, or a list of names'));

export const colorText = z.string(expecting('a colour in quotes, such as "#ff8800"'));

const share = numberBetween(0, 1);
const height = numberBetween(-MAX_OVERSHOOT, MAX_OVERSHOOT);
export const ease = z.union(
  [z.enum(EASE_NAMES), z.tuple([share, height, share, height])],
  expecting(`${EASE_NAMES.join(', ')} or a Bézier curve's [x1, y1, x2, y2]`),
);

const MAX_KEYFRAMES = 100_000;

export interface WrittenKeyframe {
  at: string | number;
  value: number;
  ease?: z.output<typeof ease> | undefined;
}

/** Makes the schema of a number that may also be given as keyframes. */
export function animated(
  value: z.ZodMiniNumber<number>,
): z.ZodMiniType<number | WrittenKeyframe[], number | WrittenKeyframe[]> {
  const keyframes = z.array(fields({ at: time, value, ease: z.optional(ease) }));
  return z.union(
    [value, keyframes.check(z.minLength(1), z.maxLength(MAX_KEYFRAMES))],
    expecting('a number, or a list of keyframes'),
  );
}

export const listOf = <T>(value: T | readonly T[]): readonly T[] =>
  Array.isArray(value) ? (value as T[]) : [value as T];
