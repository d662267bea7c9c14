import { define } from '../define.js';
import { number } from '../parameters.js';

/** Works as `map` does, but faster for a costly function of values that mostly stay the same. */
export function mapChanges(values: Float64Array, convert: (value: number) => number): Float64Array {
  const result = new Float64Array(values.length);
  for (let index = 0, last = NaN, converted = NaN; index < values.length; index++) {
    const value = values[index] ?? 0;
    if (value !== last) converted = convert((last = value));
    result[index] = converted;
  }
  return result;
}

export const factorsOf = (decibels: Float64Array): Float64Array => mapChanges(decibels, (level) => 10 ** (level / 20));

export function scale(channels: readonly Float32Array[], factors: Float64Array): void {
  for (const channel of channels)
    for (let index = 0; index < channel.length; index++) channel[index] = (channel[index] ?? 0) * (factors[index] ?? 0);
}

export const gain = define({
  id: 'gain',
  version: 1,
  description: 'Louder or softer.',
  accepts: ['sound'],
  parameters: { gain: { ...number('The change.', [-200, 60], 0, 'dB'), required: true } },
  sound:
    () =>
    ({ channels, curve }) =>
      scale(channels, factorsOf(curve('gain'))),
});

export const pan = define({
  id: 'pan',
  version: 1,
  description: 'Lowers the channel on the other side, by a quarter cosine.',
  accepts: ['sound'],
  parameters: { pan: number('From −1 at the left to 1 at the right.', [-1, 1], 0) },
  sound:
    () =>
    ({ channels, curve }) => {
      if (channels.length < 2) return;
      [1, -1].forEach((away, side) => {
        const factors = mapChanges(curve('pan'), (place) => Math.cos((Math.max(0, away * place) * Math.PI) / 2));
        scale(channels.slice(side, side + 1), factors);
      });
    },
});
