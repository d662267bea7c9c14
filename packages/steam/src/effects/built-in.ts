import { earlier, minus, plus, type Span, type Time } from '@kinora/common';
import type { SoundNode } from '@kinora/vault';
import * as z from 'zod/mini';
import { dissolve } from '../builder/layers.js';
import { between, decibels, time } from '../cut-file/values.js';
import type { EffectDefinition, Moment } from './definition.js';

function filterEffect(filter: 'blur' | 'saturation', name: string, most: number, neutral: number): EffectDefinition {
  return {
    parameters: { [name]: between(0, most) },
    make: ({ [name]: amount = neutral }) => ({
      picture: (layer) => [
        amount === neutral
          ? layer
          : { ...layer, input: { kind: 'filter', type: layer.input.type, filter, amount, input: layer.input } },
      ],
    }),
  };
}

const fade: EffectDefinition = {
  parameters: { in: z.optional(time), out: z.optional(time) },
  times: ['in', 'out'],
  ends: { start: 'in', end: 'out' },
  make: ({ in: rise = 0, out: fall = 0 }) => {
    const ramps = ({ start, end }: Span): (readonly ['in' | 'out', Span])[] => [
      ['in', { start, end: plus(start, earlier(rise as Time, minus(end, start))) }],
      ['out', { start: minus(end, earlier(fall as Time, minus(end, start))), end }],
    ];
    const active = ({ span, time }: Moment): ReturnType<typeof ramps> =>
      ramps(span).filter(([, ramp]) => time >= ramp.start && time < ramp.end);
    return {
      edges: (span) => ramps(span).flatMap(([, { start, end }]) => [start, end]),
      picture: (layer, moment) =>
        active(moment).reduce(
          (layers, [direction, ramp]) => {
            const [from, to] = direction === 'in' ? [[], layers] : [layers, []];
            return dissolve(from, to, ramp, moment.bus, moment.onBlack);
          },
          [layer],
        ),
      sound: (node, moment) =>
        active(moment).reduce<SoundNode>(
          (input, [direction, span]) => ({ kind: 'fade', direction, span, input }),
          node,
        ),
    };
  },
};

const gain: EffectDefinition = {
  parameters: { gain: decibels },
  make: ({ gain: level = 0 }) => ({ sound: (input) => ({ kind: 'gain', decibels: level, input }) }),
};

export const EFFECTS: ReadonlyMap<string, EffectDefinition> = new Map([
  ['fade', fade],
  ['blur', filterEffect('blur', 'radius', 500, 0)],
  ['saturation', filterEffect('saturation', 'amount', 10, 1)],
  ['gain', gain],
]);
