// The kinds of value that the fields of a cut file and of a command have.
import * as z from 'zod/mini';
import { expecting } from './validation.js';

export const between = (low: number, high: number): z.ZodMiniNumber<number> =>
  z.number().check(z.gte(low), z.lte(high));
export const whole = (low: number, high: number): z.ZodMiniNumberFormat => z.int().check(z.gte(low), z.lte(high));

export const text = z.string().check(z.minLength(1), z.maxLength(4096));
/** YAML reads `id: 7` as a number. */
export const name = z.pipe(z.union([text, z.int()], expecting('a name')), z.transform(String));
export const time = z.union([z.string(), z.number()], expecting('a time, such as 90f or 1.5s'));
export const decibels = between(-200, 60);
export const src = z.union([text, z.array(text).check(z.minLength(1))], expecting('a path, or a list of paths'));
export const names = z.union([name, z.array(name)], expecting('a name, or a list of names'));

export const listOf = <T>(value: T | readonly T[]): readonly T[] =>
  Array.isArray(value) ? (value as T[]) : [value as T];
