import { define } from '../define.js';
import { choice, number } from '../parameters.js';

/** How many time constants of pre-roll leave a memory of less than a 16-millionth. */
export const SETTLING = 17;

const band = choice('The kind of filter.', 'peak', 'low-shelf', 'high-shelf', 'high-pass', 'low-pass');

/** The tuning and damping of a state-variable filter, and the shares of its input, band and low outputs. */
function designFilter(
  kind: (typeof band.choices)[number],
  tuning: number,
  q: number,
  decibels: number,
): readonly [g: number, k: number, input: number, band: number, low: number] {
  const root = 10 ** (decibels / 40);
  const k = 1 / q;
  switch (kind) {
    case 'peak':
      return [tuning, k / root, 1, (k / root) * (root * root - 1), 0];
    case 'low-shelf':
      return [tuning / Math.sqrt(root), k, 1, k * (root - 1), root * root - 1];
    case 'high-shelf':
      return [tuning * Math.sqrt(root), k, root * root, k * (1 - root) * root, 1 - root * root];
    case 'high-pass':
      return [tuning, k, 1, -k, -1];
    case 'low-pass':
      return [tuning, k, 0, 0, 1];
  }
}

export const equalizer = define({
  id: 'equalizer',
  version: 1,
  description: 'One band of a parametric equaliser. Add one for each band.',
  accepts: ['sound'],
  parameters: {
    band,
    frequency: number('Its centre or corner.', [20, 20000], 1000, 'Hz'),
    gain: number('Of a peak or a shelf.', [-30, 30], 0, 'dB'),
    q: number('Higher is narrower, or steeper.', [0.1, 20], 0.707),
  },
  preRoll: (extremes) => {
    const [broadest, narrowest] = extremes('q');
    const boost = Math.max(...extremes('gain').map(Math.abs));
    const slowness = Math.max(narrowest, 1 / (2 * broadest)) * 10 ** (boost / 40);
    return 0.01 + (SETTLING * slowness) / (Math.PI * extremes('frequency')[0]);
  },
  // This filter has a biquad's response, and unlike a biquad stays calm while its parameters move.
  sound: ({ values, sampleRate, channels: count }) => {
    const states = new Float64Array(2 * count);
    return ({ channels, curve }) => {
      const frequencies = curve('frequency');
      const qs = curve('q');
      const gains = curve('gain');
      channels.forEach((channel, channelIndex) => {
        let [first = 0, second = 0] = states.subarray(2 * channelIndex);
        let filter = designFilter('low-pass', 1, 1, 0);
        for (let index = 0; index < channel.length; index++) {
          if (
            index === 0 ||
            frequencies[index] !== frequencies[index - 1] ||
            qs[index] !== qs[index - 1] ||
            gains[index] !== gains[index - 1]
          ) {
            const tuning = Math.tan(Math.PI * Math.min(0.48, (frequencies[index] ?? 0) / sampleRate));
            filter = designFilter(values.band, tuning, qs[index] ?? 1, gains[index] ?? 0);
          }
          const g = filter[0];
          const input = channel[index] ?? 0;
          const middle = (first + g * (input - second)) / (1 + g * (g + filter[1]));
          const low = second + g * middle;
          first = 2 * middle - first;
          second = 2 * low - second;
          channel[index] = filter[2] * input + filter[3] * middle + filter[4] * low;
        }
        states.set([first, second], 2 * channelIndex);
      });
    };
  },
});
