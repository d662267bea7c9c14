// An ASC CDL is (level × slope + offset) ^ power and then a saturation, which two built-in effects do.
import { clamp, sameData } from '@kinora/common';
import * as z from 'zod/mini';
import type { ExchangeEffect } from './edit-list.js';

const triple = z.array(z.number()).check(z.length(3));
const schema = z.partial(
  z.object({ asc_sop: z.object({ slope: triple, offset: triple, power: triple }), asc_sat: z.number() }),
);

/** A CDL as OpenTimelineIO's adapters keep it, under `cdl` in a clip's metadata. */
export type Cdl = z.output<typeof schema>;

export const cdlIn = (value: unknown): Cdl | undefined =>
  value === undefined ? undefined : schema.safeParse(value).data;

const CHANNELS = ['Red', 'Green', 'Blue'];
const rounded = (value: number): number => Number(value.toFixed(8));

/** Gives the effects that do what a CDL does. `clipped` says that a value lay outside the range of its parameter. */
export function effectsOfCdl({ asc_sop: sop, asc_sat: saturation = 1 }: Cdl): {
  effects: ExchangeEffect[];
  clipped: boolean;
} {
  const state = { clipped: false };
  const within = (value: number, low: number, high: number): number => {
    state.clipped ||= value < low || value > high;
    return rounded(clamp(value, low, high));
  };
  const entries = CHANNELS.flatMap((channel, at) => {
    const slope = sop?.slope[at] ?? 1;
    const offset = sop?.offset[at] ?? 0;
    const power = sop?.power[at] ?? 1;
    if (slope === 1 && offset === 0 && power === 1) return [];
    return [
      [`lift${channel}`, within(offset, -1, 1)],
      [`gain${channel}`, within(slope + offset, 0, 10)],
      [`gamma${channel}`, within(1 / power, 0.1, 10)],
    ] as const;
  });
  const effects = [
    ...(entries.length > 0 ? [{ type: 'lift-gamma-gain', values: Object.fromEntries(entries) }] : []),
    ...(saturation === 1 ? [] : [{ type: 'saturation', values: { amount: within(saturation, 0, 10) } }]),
  ];
  return { effects, ...state };
}

/**
 * Gives the CDL that does what some of the effects do, and the other effects. An imported CDL that is unchanged stays
 * to the digit.
 */
export function cdlOfEffects(
  effects: readonly ExchangeEffect[],
  original: Cdl | undefined,
): { cdl: Cdl | undefined; rest: ExchangeEffect[] } {
  const steady = (type: string): ExchangeEffect | undefined =>
    effects.find(
      (effect) => effect.type === type && Object.values(effect.values).every((value) => typeof value === 'number'),
    );
  const grade = steady('lift-gamma-gain');
  const saturation = steady('saturation');
  const used = [grade, saturation].filter((effect) => effect !== undefined);
  const rest = effects.filter((effect) => !used.includes(effect));
  if (original && sameData(effectsOfCdl(original).effects, used)) return { cdl: original, rest };
  if (used.length === 0) return { cdl: undefined, rest };
  const value = (name: string, neutral: number): number => Number(grade?.values[name] ?? neutral);
  const offset = CHANNELS.map((channel) => rounded(value('lift', 0) + value(`lift${channel}`, 0)));
  const slope = CHANNELS.map((channel, at) =>
    rounded(value('gain', 1) * value(`gain${channel}`, 1) - (offset[at] ?? 0)),
  );
  const power = CHANNELS.map((channel) => rounded(1 / (value('gamma', 1) * value(`gamma${channel}`, 1))));
  return { cdl: { asc_sop: { slope, offset, power }, asc_sat: Number(saturation?.values.amount ?? 1) }, rest };
}
