import { define } from '../define.js';
import { number } from '../parameters.js';
import { inertia } from './dynamics.js';
import { SETTLING } from './equalizer.js';
import { factorsOf, scale } from './levels.js';

const LOOK_AHEAD = 0.005;
/** Half the length of the filter that finds the peaks between samples, and so how late it finds them. */
const REACH = 8;
/** Gains are whole numbers of these, so that their running sum never drifts. */
const STEPS = 2 ** 26;

/** Windowed sincs for a quarter, a half and three quarters of the way to the next sample. */
const PHASES = [0.25, 0.5, 0.75].map((phase) =>
  Float64Array.from({ length: 2 * REACH }, (_, tap) => {
    const angle = Math.PI * (tap - REACH + 1 - phase);
    return (Math.sin(angle) / angle) * Math.cos(angle / (2 * REACH + 2)) ** 2;
  }),
);

/** Gives the highest level around each sample, `REACH` samples late. What lies far under `floors` is not looked into. */
function truePeakDetector(count: number): (channels: readonly Float32Array[], floors: Float64Array) => Float64Array {
  const tails = Array.from({ length: count }, () => new Float32Array(2 * REACH - 1));
  return (channels, floors) => {
    const peaks = new Float64Array(floors.length);
    tails.forEach((tail, channel) => {
      const samples = new Float32Array(tail.length + peaks.length);
      samples.set(tail);
      samples.set(channels[channel] ?? [], tail.length);
      tail.set(samples.subarray(peaks.length));
      for (let index = 0; index < peaks.length; index++) {
        let peak = Math.abs(samples[index + REACH - 1] ?? 0);
        if (2 * Math.max(peak, Math.abs(samples[index + REACH] ?? 0)) > (floors[index] ?? 0)) {
          for (const taps of PHASES) {
            let sum = 0;
            for (let tap = 0; tap < taps.length; tap++) sum += (taps[tap] ?? 0) * (samples[index + tap] ?? 0);
            peak = Math.max(peak, Math.abs(sum));
          }
        }
        peaks[index] = Math.max(peaks[index] ?? 0, peak);
      }
    });
    return peaks;
  };
}

const ceiling = number('The highest true peak.', [-40, 0], -1, 'dBTP');

export const limiter = define({
  id: 'limiter',
  version: 1,
  description: 'Keeps peaks under a ceiling. It looks 5 ms ahead, and delays nothing.',
  accepts: ['sound'],
  parameters: {
    ceiling,
    gain: number('Added before.', [-60, 60], 0, 'dB'),
    release: number('Its time constant when a peak is over.', [1, 2000], 60, 'ms'),
  },
  lookAhead: LOOK_AHEAD,
  preRoll: (extremes) => 4 * LOOK_AHEAD + (SETTLING * extremes('release')[1]) / 1000,
  // The gain is the lowest that any of the last samples wanted, averaged over as many: so it is down when the peak comes.
  sound: ({ sampleRate, channels: count }) => {
    const length = Math.round(LOOK_AHEAD * sampleRate) - REACH + 1;
    const peaksIn = truePeakDetector(count);
    const wantedGains = new Float64Array(length).fill(1);
    const gains = new Float64Array(length).fill(STEPS);
    let slot = 0;
    let lowest = 1;
    let level = 1;
    let sum = length * STEPS;
    return ({ channels, ahead, curve }) => {
      const drives = factorsOf(curve('gain'));
      const releases = inertia(curve('release'), sampleRate);
      const limits = factorsOf(curve('ceiling')).map((limit, index) => limit / (drives[index] ?? 1));
      const factors = peaksIn(ahead, limits).map((peak, index) => {
        const wantedGain = Math.min(1, (limits[index] ?? 1) / peak);
        const expired = wantedGains[slot] === lowest;
        wantedGains[slot] = wantedGain;
        if (wantedGain <= lowest) lowest = wantedGain;
        else if (expired) lowest = Math.min(...wantedGains);
        level = Math.min(lowest, 1 + (level - 1) * (releases[index] ?? 0));
        const steps = Math.round(level * STEPS);
        sum += steps - (gains[slot] ?? 0);
        gains[slot] = steps;
        slot = (slot + 1) % length;
        return ((drives[index] ?? 1) * sum) / (length * STEPS);
      });
      scale(channels, factors);
    };
  },
});

/** The builder wires this effect as a limiter, with the gain that a first pass has measured. */
export const loudness = define({
  id: 'loudness',
  version: 1,
  description: 'Brings the sound of its whole span to a loudness by EBU R128, with one gain and a limiter.',
  accepts: ['sound'],
  wiredAs: 'measuredGain',
  dependsOnClipEdges: true,
  parameters: { target: number('The integrated loudness.', [-60, -5], -23, 'LUFS'), ceiling },
});
