import { present, type Animated, type Time } from '@kinora/common';
import type { Catalog } from '../../effects/catalog.js';
import type { ConfiguredEffect } from '../../effects/configured-effect.js';
import { withEffect, type SequenceClock, type WiredSound } from './chain.js';

/** Configures a built-in effect that the builder puts in itself, with its other numbers at their defaults. */
export function builtInEffect(
  catalog: Catalog,
  id: string,
  numbers: Readonly<Record<string, Animated>>,
): ConfiguredEffect {
  const entry = present(catalog.find(id, 'effect'));
  const controls = Object.entries(entry.descriptor.parameters).flatMap(([name, parameter]) =>
    parameter.type === 'number'
      ? [[name, { curve: numbers[name] ?? parameter.default ?? 0, min: parameter.min, max: parameter.max }] as const]
      : [],
  );
  return { ...entry, values: {}, controls: Object.fromEntries(controls), times: {}, files: [] };
}

type Level = readonly [curve: Animated, keyframeOrigin: Time];

/** Applies the gain and the pan of a clip or a bus. */
export function withLevels(
  input: WiredSound,
  levels: readonly [gain: Level, pan: Level],
  clock: SequenceClock,
  catalog: Catalog,
): WiredSound {
  return levels.reduce((sound, [curve, keyframeOrigin], at) => {
    const id = at === 0 ? 'gain' : 'pan';
    return curve === 0
      ? sound
      : withEffect(sound, builtInEffect(catalog, id, { [id]: curve }), clock, { keyframeOrigin });
  }, input);
}
