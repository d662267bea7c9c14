// A parameter is described by plain data, from which its validation, its reference entry and its control derive.

export interface NumberParameter {
  readonly type: 'number';
  readonly min: number;
  readonly max: number;
  readonly default?: number;
  /** `pixels` are those of the timeline, and arrive scaled to the picture that the effect gets. */
  readonly unit?: string;
}

export type Parameter = { readonly description: string; readonly required?: true } & (
  | NumberParameter
  | { readonly type: 'boolean'; readonly default: boolean }
  | { readonly type: 'choice'; readonly choices: readonly string[]; readonly default: string }
  | { readonly type: 'color' | 'text'; readonly default?: string }
  /** A file parameter is always called `src`. `feather` names the number by which its picture is blurred. */
  | { readonly type: 'file'; readonly holds: 'picture' | 'lut'; readonly feather?: string }
  | { readonly type: 'time' | 'font' | 'bus' | 'stack' }
);

/** Red, green, blue and alpha, each from 0 to 1. */
export type Color = readonly [number, number, number, number];

interface ValueTypes {
  number: number;
  /** A time is in seconds. */
  time: number;
  boolean: boolean;
  color: Color;
}

type ValueOf<P extends Parameter> = P extends { readonly choices: readonly (infer Choice)[] }
  ? Choice
  : P['type'] extends keyof ValueTypes
    ? ValueTypes[P['type']]
    : string;

export type ValuesOf<P extends Readonly<Record<string, Parameter>>> = {
  readonly [Name in keyof P]: P[Name] extends { readonly default: unknown } | { readonly required: true }
    ? ValueOf<P[Name]>
    : ValueOf<P[Name]> | undefined;
};

type Described<T> = T & { readonly description: string };

export function number(
  description: string,
  [min, max]: readonly [number, number],
  defaultValue: number,
  unit?: string,
): Described<NumberParameter & { readonly default: number }> {
  return { type: 'number', description, min, max, default: defaultValue, ...(unit !== undefined && { unit }) };
}

/** Makes a number parameter without a default. Its description says what applies when it is left out. */
export function openNumber(
  description: string,
  [min, max]: readonly [number, number],
  unit?: string,
): Described<NumberParameter> {
  return { type: 'number', description, min, max, ...(unit !== undefined && { unit }) };
}

export const color = (description: string, defaultValue: string): Described<{ type: 'color'; default: string }> => ({
  type: 'color',
  description,
  default: defaultValue,
});

export const flag = (description: string, defaultValue = false): Described<{ type: 'boolean'; default: boolean }> => ({
  type: 'boolean',
  description,
  default: defaultValue,
});

/** The first choice is the default. */
export function choice<const Choice extends string>(
  description: string,
  ...choices: [Choice, ...Choice[]]
): Described<{ type: 'choice'; choices: readonly Choice[]; default: Choice }> {
  return { type: 'choice', description, choices, default: choices[0] };
}
