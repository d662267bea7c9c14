import { clamp } from '@kinora/common';
import { define, type Tools } from '../define.js';
import type { Rows } from '../../kernels/rows.js';
import { SDR_GAMMA, transferOf } from '../../stream/light.js';
import { LUMA_WEIGHTS } from '../../stream/stream-type.js';
import { number } from '../parameters.js';
import { parseCube } from './cube.js';

/** Gives a function that multiplies a channel's light. Under SDR's pure power, that is a gain on the signal too. */
function lightGain({ simd, type }: Tools, gain: number): (plane: Float32Array) => void {
  if (!type.transfer) return (plane) => simd.linear(plane, gain ** (1 / SDR_GAMMA));
  const transfer = transferOf(type);
  return simd.curve((signal) => transfer.toSignal(gain * transfer.toLinear(signal)));
}

const channelsOf = ({ red, green, blue }: Rows): Float32Array[] => [red, green, blue];

export const exposure = define({
  id: 'exposure',
  version: 1,
  description: 'More or less light, as with the aperture.',
  accepts: ['rgb'],
  idleAtDefaults: true,
  parameters: { stops: number('Each stop doubles the light.', [-10, 10], 0, 'stops') },
  rgb: (context) => {
    const expose = lightGain(context, 2 ** context.values.stops);
    return (rows) => channelsOf(rows).forEach(expose);
  },
});

export const contrast = define({
  id: 'contrast',
  version: 1,
  description: 'Spreads the levels apart, or draws them together.',
  accepts: ['rgb'],
  idleAtDefaults: true,
  parameters: {
    amount: number('The factor on the distance from the pivot.', [0, 10], 1),
    pivot: number('The level that stays as it is.', [0, 1], 0.5),
  },
  rgb:
    ({ values: { amount, pivot }, simd }) =>
    (rows) =>
      channelsOf(rows).forEach((plane) => simd.linear(plane, amount, pivot * (1 - amount))),
});

export const saturation = define({
  id: 'saturation',
  version: 1,
  description: 'Stronger or paler colours, at the same brightness.',
  accepts: ['yuv'],
  idleAtDefaults: true,
  parameters: { amount: number('0 is grey.', [0, 10], 1) },
  yuv: ({ values }, planes) => {
    for (const { samples, zero, height, stride } of planes.slice(1, 3)) {
      const table = Uint16Array.from({ length: 2 * zero }, (_, level) =>
        clamp(Math.round(zero + (level - zero) * values.amount), 0, 2 * zero - 1),
      );
      for (let index = 0; index < height * stride; index++) samples[index] = table[samples[index] ?? 0] ?? 0;
    }
  },
});

export const whiteBalance = define({
  id: 'white-balance',
  version: 1,
  description: 'Takes out a colour cast, or adds one. Greys keep their brightness.',
  accepts: ['rgb'],
  idleAtDefaults: true,
  parameters: {
    temperature: number('Warmer: so much more red light, and less blue.', [-2, 2], 0, 'stops'),
    tint: number('Towards magenta: so much less green light.', [-2, 2], 0, 'stops'),
  },
  rgb: (context) => {
    const { temperature, tint } = context.values;
    const [kr, kb] = LUMA_WEIGHTS[context.type.matrix];
    const light = [2 ** temperature, 2 ** -tint, 2 ** -temperature] as const;
    const brightness = kr * light[0] + (1 - kr - kb) * light[1] + kb * light[2];
    const gains = light.map((factor) => lightGain(context, factor / brightness));
    return (rows) => channelsOf(rows).forEach((plane, index) => gains[index]?.(plane));
  },
});

const lift = (description: string): ReturnType<typeof number> => number(description, [-1, 1], 0);
const gamma = (description: string): ReturnType<typeof number> => number(description, [0.1, 10], 1);
const gain = (description: string): ReturnType<typeof number> => number(description, [0, 10], 1);

export const liftGammaGain = define({
  id: 'lift-gamma-gain',
  version: 1,
  description: 'Grades shadows, midtones and highlights: (lift + level × (gain − lift)) to the power of 1 / gamma.',
  accepts: ['rgb'],
  idleAtDefaults: true,
  parameters: {
    lift: lift('The level that black gets.'),
    gamma: gamma('Above 1 brightens the midtones.'),
    gain: gain('The level that white gets.'),
    liftRed: lift('Adds to `lift`.'),
    liftGreen: lift('Adds to `lift`.'),
    liftBlue: lift('Adds to `lift`.'),
    gammaRed: gamma('Multiplies `gamma`.'),
    gammaGreen: gamma('Multiplies `gamma`.'),
    gammaBlue: gamma('Multiplies `gamma`.'),
    gainRed: gain('Multiplies `gain`.'),
    gainGreen: gain('Multiplies `gain`.'),
    gainBlue: gain('Multiplies `gain`.'),
  },
  rgb: ({ values, simd }) => {
    const grades = (['Red', 'Green', 'Blue'] as const).map((name) => {
      const black = values.lift + values[`lift${name}`];
      const white = values.gain * values[`gain${name}`];
      const power = 1 / (values.gamma * values[`gamma${name}`]);
      const bend = power === 1 ? undefined : simd.curve((level) => level ** power);
      return (plane: Float32Array): void => {
        simd.linear(plane, white - black, black);
        bend?.(plane);
      };
    });
    return (rows) => channelsOf(rows).forEach((plane, index) => grades[index]?.(plane));
  },
});

export const lut = define({
  id: 'lut',
  version: 1,
  description: 'Applies a look-up table, with tetrahedral interpolation.',
  accepts: ['rgb'],
  parameters: {
    src: { type: 'file', holds: 'lut', required: true, description: 'A `.cube` file: 1D, 3D or both.' },
    amount: number('How much of its change is taken.', [0, 1], 1),
  },
  rgb: ({ values: { src, amount }, load, simd }) => {
    const tables = load(src, parseCube).map(({ dimensions, size, entries, low, high }) => {
      const along = (channel: number): ((plane: Float32Array) => void) =>
        simd.curve((level) => {
          const cell = Math.min(size - 2, Math.floor(level * (size - 1)));
          const from = entries[4 * cell + channel] ?? 0;
          const to = entries[4 * cell + 4 + channel] ?? 0;
          return from + (to - from) * (level * (size - 1) - cell);
        });
      const cube = dimensions === 3 ? simd.cube(entries, size) : undefined;
      const curves = dimensions === 3 ? [] : [0, 1, 2].map(along);
      return (rows: Rows): void => {
        channelsOf(rows).forEach((plane, index) => {
          const from = low[index] ?? 0;
          const to = high[index] ?? 1;
          if (from !== 0 || to !== 1) simd.linear(plane, 1 / (to - from), -from / (to - from));
          curves[index]?.(plane);
        });
        cube?.(rows);
      };
    });
    return (rows) => {
      const original = amount < 1 && simd.copyOf(rows);
      for (const table of tables) table(rows);
      if (original) simd.cross(rows, original, 1 - amount);
    };
  },
});
