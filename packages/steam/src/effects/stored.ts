// Parameters are stored as a cut file has them, but with times in seconds, and each file as `{ asset }`. Those of a
// plug-in that is missing stay as they came.
import { formatTime, Grid, parseTime, type Animated, type Keyframe, type Time, type TimeText } from '@kinora/common';
import { TEXT_STYLE, type EffectDescriptor } from '@kinora/vault';
import type { Parameters } from '../session/model.js';
import { DEFAULT_FPS } from '../session/timeline-format.js';
import { COMMON_FIELDS } from './schemas.js';

export type DescribedValue = Pick<EffectDescriptor, 'kind' | 'parameters'>;

/** This describes the `style` of a title, of subtitles or of a cue. */
export const STYLE: DescribedValue = { kind: 'generator', parameters: TEXT_STYLE };

const ANY_GRID = new Grid(DEFAULT_FPS);

/** Stored times are in seconds, so any grid reads them. */
export const storedTime = (value: unknown): Time => parseTime(value as TimeText, ANY_GRID);

export interface StoredKeyframe {
  readonly at: TimeText;
  readonly value: number;
}

export const isKeyframes = (value: unknown): value is readonly StoredKeyframe[] =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.every((key) => typeof key === 'object' && key !== null && 'at' in key);

export const isTime = ({ kind = 'effect', parameters }: DescribedValue, name: string): boolean =>
  parameters[name]?.type === 'time' || (kind === 'effect' && Object.hasOwn(COMMON_FIELDS, name));

export function mapValues(
  parameters: Parameters,
  change: (value: unknown, name: string) => unknown,
): Record<string, unknown> {
  return Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, change(value, name)]));
}

/** Gives the parameters with all keyframes earlier by `by`. `timeOf` reads a time that may still count frames. */
export function keyframesEarlier(parameters: Parameters, by: Time, timeOf: (text: TimeText) => Time): Parameters {
  return mapValues(parameters, (value) =>
    isKeyframes(value) ? value.map((key) => ({ ...key, at: formatTime((timeOf(key.at) - by) as Time) })) : value,
  );
}

/** Gives the parameters with each list of keyframes changed. `change` gets and gives them in ticks. */
export function changeKeyframes(parameters: Parameters, change: (curve: Animated) => Animated): Parameters {
  return mapValues(parameters, (value) => {
    if (!isKeyframes(value)) return value;
    const changed = change(value.map((key): Keyframe => ({ ...key, at: storedTime(key.at) })));
    return typeof changed === 'number' ? changed : changed.map((key) => ({ ...key, at: formatTime(key.at as Time) }));
  });
}
