import { define } from '../define.js';
import { number } from '../parameters.js';
import { SETTLING } from './equalizer.js';
import { factorsOf, mapChanges, scale } from './levels.js';

/** How much of the distance to its goal a level keeps at each sample, by its time constant in milliseconds. */
export const inertia = (milliseconds: Float64Array, sampleRate: number): Float64Array =>
  mapChanges(milliseconds, (time) => Math.exp(-1000 / (time * sampleRate)));

/** All channels get one gain, so that the stereo image stays. */
function peaksOf(channels: readonly Float32Array[]): Float64Array {
  const peaks = new Float64Array(channels[0]?.length ?? 0);
  for (const channel of channels)
    for (let index = 0; index < peaks.length; index++)
      peaks[index] = Math.max(peaks[index] ?? 0, Math.abs(channel[index] ?? 0));
  return peaks;
}

export const compressor = define({
  id: 'compressor',
  version: 1,
  description: 'Evens out loud and soft passages.',
  accepts: ['sound'],
  parameters: {
    threshold: number('The peak level above which it acts.', [-80, 0], -18, 'dBFS'),
    ratio: number('So many decibels above that come out as one.', [1, 100], 4),
    knee: number('How wide the bend at the threshold is.', [0, 24], 6, 'dB'),
    attack: number('Its time constant when the sound grows.', [0.1, 500], 10, 'ms'),
    release: number('Its time constant when the sound falls.', [5, 3000], 150, 'ms'),
    gain: number('Added afterwards.', [-24, 40], 0, 'dB'),
  },
  preRoll: (extremes) => (SETTLING * (extremes('attack')[1] + extremes('release')[1])) / 1000,
  sound: ({ sampleRate }) => {
    let held = 0;
    let reduction = 0;
    return ({ channels, curve }) => {
      const thresholds = curve('threshold');
      const ratios = curve('ratio');
      const knees = curve('knee');
      const gains = curve('gain');
      const attacks = inertia(curve('attack'), sampleRate);
      const releases = inertia(curve('release'), sampleRate);
      const levels = peaksOf(channels).map((peak, index) => {
        const knee = knees[index] ?? 0;
        const over = 20 * Math.log10(peak) - (thresholds[index] ?? 0);
        const excess = 2 * over <= -knee ? 0 : 2 * over >= knee ? over : (over + knee / 2) ** 2 / (2 * knee);
        const wanted = excess * (1 - 1 / (ratios[index] ?? 1));
        held = Math.max(wanted, wanted + (held - wanted) * (releases[index] ?? 0));
        reduction = held + (reduction - held) * (attacks[index] ?? 0);
        return (gains[index] ?? 0) - reduction;
      });
      scale(channels, factorsOf(levels));
    };
  },
});

export const duck = define({
  id: 'duck',
  version: 1,
  description: 'Lowers the sound while a bus is heard, as music under speech.',
  accepts: ['sound'],
  parameters: {
    under: { type: 'bus', required: true, description: 'The bus to listen to.' },
    amount: number('How far it is lowered.', [0, 60], 12, 'dB'),
    threshold: number('The peak level from which the bus counts as heard.', [-80, 0], -36, 'dBFS'),
    attack: number('How long it takes to go down. It begins 100 ms ahead.', [1, 2000], 100, 'ms'),
    hold: number('How long it stays down through a pause.', [20, 5000], 400, 'ms'),
    release: number('How long it takes to come back.', [1, 10000], 500, 'ms'),
  },
  lookAhead: 0.1,
  preRoll: (extremes) => (4 * (extremes('attack')[1] + extremes('hold')[1] + extremes('release')[1])) / 1000,
  sound: ({ sampleRate }) => {
    let quietMs = Infinity;
    let depth = 0;
    const step = 1000 / sampleRate;
    return ({ channels, ahead, curve }) => {
      const thresholds = factorsOf(curve('threshold'));
      const amounts = curve('amount');
      const attacks = curve('attack');
      const holds = curve('hold');
      const releases = curve('release');
      const levels = peaksOf(ahead).map((peak, index) => {
        quietMs = peak > (thresholds[index] ?? 0) ? 0 : quietMs + step;
        const down = quietMs < (holds[index] ?? 0);
        depth = down
          ? Math.min(1, depth + step / (attacks[index] ?? 1))
          : Math.max(0, depth - step / (releases[index] ?? 1));
        return -depth * (amounts[index] ?? 0);
      });
      scale(channels, factorsOf(levels));
    };
  },
});
