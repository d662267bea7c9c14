import { ffmpeg, words } from './ffmpeg.js';

/** A seeded source of numbers from 0 up to 1. */
export function seededRandom(seed: number): () => number {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 2246822519) >>> 0) / 2 ** 32;
  };
}

/** A sound that never repeats, as a function of seconds, so that any piece of it shows where it came from at any rate. */
export function warble(seed: number): (seconds: number) => number {
  const random = seededRandom(seed);
  const voices = Array.from({ length: 5 }, (_, voice) => ({
    hertz: 300 + 500 * (voice + random()),
    sway: 0.3 + 3 * random(),
  }));
  return (seconds) =>
    voices.reduce(
      (sum, { hertz, sway }) => sum + 0.1 * Math.sin(2 * Math.PI * hertz * seconds + 25 * Math.sin(sway * seconds)),
      0,
    );
}

export interface Sound {
  readonly seconds: number;
  readonly sampleRate?: number;
  readonly channels?: number;
  readonly sample: (seconds: number, channel: number) => number;
  readonly args?: readonly string[];
}

export function makeSound(
  path: string,
  { seconds, sampleRate = 48000, channels = 2, sample, args = [] }: Sound,
): string {
  const samples = new Float32Array(Math.round(seconds * sampleRate) * channels);
  for (let at = 0; at < samples.length; at++)
    samples[at] = sample(Math.floor(at / channels) / sampleRate, at % channels);
  ffmpeg(
    words`-f f32le -ar ${sampleRate} -ac ${channels} -i - ${args} ${`file:${path}`}`,
    new Uint8Array(samples.buffer),
  );
  return path;
}

/** One channel as it is decoded. */
export function readSound(path: string, channel = 0, inputArgs: readonly string[] = []): Float32Array {
  const bytes = ffmpeg(
    words`${inputArgs} -i ${`file:${path}`} -map 0:a -af ${`pan=mono|c0=c${channel}`} -c:a pcm_f32le -f f32le -`,
  );
  return new Float32Array(Uint8Array.from(bytes).buffer);
}

/** By how many samples `heard` runs ahead of `expected`, within `reach`, and how far apart the two then still are. */
export function alignment(
  heard: Float32Array,
  expected: (sample: number) => number,
  reach = 100,
): { lag: number; error: number } {
  const model = Float32Array.from({ length: heard.length + 2 * reach }, (_, at) => expected(at - reach));
  /** Sums the squared differences at one lag, and gives up once they are over `limit`. */
  const distance = (lag: number, limit: number): number => {
    let sum = 0;
    for (let at = 0; at < heard.length && sum <= limit; at++)
      sum += ((heard[at] ?? 0) - (model[at + reach + lag] ?? 0)) ** 2;
    return sum;
  };
  const unshifted = distance(0, Infinity);
  let best = { lag: NaN, sum: Infinity };
  for (let lag = -reach; lag <= reach; lag++) {
    const sum = distance(lag, unshifted);
    if (sum < best.sum) best = { lag, sum };
  }
  return { lag: best.lag, error: heard.length > 0 ? Math.sqrt(best.sum / heard.length) : Infinity };
}
