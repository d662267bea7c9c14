// Levels, fades, sound effects, speed and loudness give the samples that are worked out here.
import { spawnSync } from 'node:child_process';
import { ffmpeg, makeSound, readSound, seededRandom, warble, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { workspace } from './workspace.js';

const { path, render, renderFile, convertFile, edit } = workspace();
const RATE = 48000;
const timeline = { width: 16, height: 16, fps: 25 };
const float = words`-c:a pcm_f32le`;
const keys = (...pairs) => pairs.map(([at, value]) => ({ at, value }));
const decibels = (factor) => 20 * Math.log10(factor);
const sine = (hertz, t) => Math.sin(2 * Math.PI * hertz * t);
const part = (samples, from, to) => samples.subarray(Math.round(from * RATE), Math.round(to * RATE));
const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
const worst = (samples, model) => peak(samples.map((sample, at) => sample - model(at)));
const mix = (clips, name, more = {}) => render({ timeline, tracks: [{ clips }], ...more }, `${name}.wav`);

/** How strong one frequency is in some samples. */
function strength(samples, hertz) {
  const along = (phase) =>
    samples.reduce((sum, sample, at) => sum + sample * Math.sin((2 * Math.PI * hertz * at) / RATE + phase), 0);
  return (2 * Math.hypot(along(0), along(Math.PI / 2))) / samples.length;
}

function r128(file) {
  const { stderr } = spawnSync('ffmpeg', words`-nostats -i ${file} -af ebur128=peak=true -f null -`, {
    encoding: 'utf8',
  });
  const last = (name) => Number([...stderr.matchAll(new RegExp(`${name}: +(-?[\\d.]+)`, 'g'))].at(-1)[1]);
  return { loudness: last('I'), peak: last('Peak') };
}

beforeAll(() => {
  const random = seededRandom(3);
  makeSound(path('steady.wav'), { seconds: 4, sample: () => 0.5, args: float });
  makeSound(path('sine.wav'), { seconds: 20, sample: (t) => 0.5 * sine(440, t), args: float });
  makeSound(path('warble.wav'), { seconds: 12, sample: warble(1), args: float });
  const speech = (t) => (t % 3 < 2 ? (0.02 + 0.5 * Math.exp(-30 * (t % 0.5))) * (sine(300, t) + random() - 0.5) : 0);
  makeSound(path('speech.wav'), { seconds: 9, sample: speech, args: float });
  makeSound(path('steps.wav'), {
    seconds: 3,
    sample: (t) => [0.02, 0.8, 0.02][Math.floor(t)] * sine(1000, t),
    args: float,
  });
});

test('gain and pan follow their keyframes at every sample', async () => {
  const file = await mix(
    [{ src: 'steady.wav', gain: keys([0.5, 0], [1.5, -20]), pan: keys([2, -1], [3, 1]) }],
    'levels',
  );
  const within = (value) => Math.min(1, Math.max(0, value));
  for (const [channel, side] of [
    [0, 1],
    [1, -1],
  ]) {
    const model = (at, t = at / RATE) =>
      0.5 * 10 ** -within(t - 0.5) * Math.cos((Math.max(0, side * (2 * within(t - 2) - 1)) * Math.PI) / 2);
    expect(worst(readSound(file, channel), model)).toBeLessThan(1e-4);
  }
});

test('a cut is faded for 4 ms at each side, and not where the source runs on', async () => {
  const piece = (start) => ({ src: 'steady.wav', in: start, duration: 0.5 });
  const samples = readSound(
    await mix([piece(0), piece(0.5), piece(2), { sequence: 'rest' }], 'cuts', {
      sequences: { rest: { tracks: [{ clips: [piece(2.5)] }] } },
    }),
  );
  const ramp = (distance) => Math.sin((Math.PI / 2) * Math.min(1, distance / 192));
  expect(worst(samples, (at) => 0.5 * ramp(Math.abs(at - RATE)) * ramp(2 * RATE - at))).toBeLessThan(1e-4);
});

test("each band of the equaliser gives the samples of ffmpeg's biquad", async () => {
  const bands = [
    [{ band: 'peak', frequency: 900, gain: 6, q: 2 }, 'equalizer=f=900:g=6:t=q:w=2'],
    [{ band: 'low-shelf', frequency: 700, gain: -9, q: 0.7 }, 'lowshelf=f=700:g=-9:t=q:w=0.7'],
    [{ band: 'high-shelf', frequency: 1500, gain: 4, q: 0.7 }, 'highshelf=f=1500:g=4:t=q:w=0.7'],
    [{ band: 'high-pass', frequency: 1000, q: 1 }, 'highpass=f=1000:t=q:w=1'],
    [{ band: 'low-pass', frequency: 1000, q: 0.5 }, 'lowpass=f=1000:t=q:w=0.5'],
  ];
  const samples = readSound(
    await mix(
      bands.map(([band]) => ({ src: 'warble.wav', in: 1, duration: 0.5, effects: [{ type: 'equalizer', ...band }] })),
      'bands',
    ),
  );
  bands.forEach(([, filter], index) => {
    const peer = new Float32Array(
      Uint8Array.from(ffmpeg(words`-t 2 -i ${path('warble.wav')} -af ${`pan=mono|c0=c0,${filter}:r=f64`} -f f32le -`))
        .buffer,
    );
    expect(
      worst(part(samples, index / 2 + 0.01, index / 2 + 0.49), (at) => peer[at + 1.01 * RATE]),
      filter,
    ).toBeLessThan(1e-4);
  });
});

test('a compressor settles on its curve, and a limiter holds its ceiling and delays nothing', async () => {
  const effects = [
    { type: 'compressor', threshold: -20, ratio: 4, release: 100, gain: 3 },
    { type: 'limiter', ceiling: -6, gain: 6 },
  ];
  const samples = readSound(
    await mix(
      effects.map((effect) => ({ src: 'steps.wav', effects: [effect] })),
      'dynamics',
    ),
  );
  const level = (from, to) => decibels(peak(part(samples, from, to)));
  expect(level(0.5, 0.9)).toBeCloseTo(decibels(0.02) + 3, 1);
  expect(Math.abs(level(1.5, 1.9) - (-20 + (decibels(0.8) + 20) / 4 + 3))).toBeLessThan(0.1);
  expect(level(2.8, 2.95)).toBeCloseTo(decibels(0.02) + 3, 1);
  expect(level(3.1, 5.9)).toBeCloseTo(-6, 1);
  expect(worst(part(samples, 3.1, 3.9), (at) => 10 ** 0.3 * 0.02 * sine(1000, at / RATE))).toBeLessThan(1e-4);
});

test('one bus ducks under another, also as a stem', async () => {
  const cut = {
    timeline,
    buses: [
      { id: 'voice' },
      { id: 'music', effects: [{ type: 'duck', under: 'voice', amount: 10, hold: 200, release: 400 }] },
    ],
    tracks: [
      { output: 'music', clips: [{ src: 'steady.wav' }] },
      { output: 'voice', clips: [{ src: 'sine.wav', at: 1, duration: 1 }] },
    ],
  };
  const samples = readSound(await render(cut, 'duck.wav', { bus: ['music'] }));
  for (const [time, level] of [
    [0.85, 0],
    [0.95, -5],
    [1.01, -10],
    [2.05, -10],
    [2.3, -5],
    [2.6, 0],
  ])
    expect(Math.abs(decibels(samples[Math.round(time * RATE)] / 0.5) - level), `at ${time}`).toBeLessThan(0.15);
});

test('pitch and level stay at any speed, and a reverse is exact', async () => {
  const speeds = [2, 0.5, 1.13, -1.5, keys([0, 0.5], [2, 2])];
  const clips = [
    ...speeds.map((speed) => ({ src: 'sine.wav', in: 9, duration: 2, speed })),
    { src: 'warble.wav', in: 2, duration: 1, speed: -1 },
    { src: 'steps.wav', speed: 2 },
  ];
  const samples = readSound(await mix(clips, 'speed'));
  for (let from = 0; from < 2 * speeds.length; from += 0.25) {
    const piece = part(samples, from + 0.025, from + 0.225);
    expect(strength(piece, 440) / 0.5, `at ${from}`).toBeCloseTo(1, 1);
  }
  const original = readSound(path('warble.wav'));
  expect(worst(part(samples, 10.01, 10.99), (at) => original[2 * RATE - 1 - 480 - at])).toBeLessThan(1e-4);
  expect(samples.length / RATE).toBe(12.5);
  expect(
    [
      [11.1, 11.47],
      [11.53, 11.97],
      [12.03, 12.4],
    ].map(([from, to]) => peak(part(samples, from, to)) > 0.5),
  ).toEqual([false, true, false]);
});

test('a tone has its frequency and level, and sweeps without a jump', async () => {
  const tone = (more) => ({ generator: { type: 'tone', ...more }, duration: 1 });
  const samples = readSound(
    await mix(
      [{ generator: { type: 'bars' }, duration: 1 }, tone({ frequency: keys([0, 100], [1, 900]), level: -6 })],
      'tone',
    ),
  );
  expect(worst(part(samples, 0.01, 0.99), (at) => 10 ** -0.9 * sine(1000, at / RATE))).toBeLessThan(1e-4);
  expect(
    worst(part(samples, 1.01, 1.99), (at, t = 0.01 + at / RATE) => 10 ** -0.3 * sine(100 + 400 * t, t)),
  ).toBeLessThan(1e-4);
});

describe('loudness', () => {
  test.each([
    ['a.wav', -23],
    ['b.mp4', -14],
  ])("%s is at %i LUFS by ffmpeg's meter", async (name, target) => {
    const heard = r128(
      await render({ timeline, tracks: [{ clips: [{ src: 'speech.wav', gain: -7 }] }] }, name, { loudness: target }),
    );
    expect(Math.abs(heard.loudness - target)).toBeLessThanOrEqual(0.5);
    expect(heard.peak).toBeLessThan(0);
  });

  test('weighs the rear pair of 7.1 as the front, and the side pair by 1.5 dB more', async () => {
    const peaks = [];
    for (const speaker of [0, 4, 6]) {
      const channels = Array.from({ length: 8 }, (_, channel) => (channel === speaker ? 1 : null));
      const tracks = [{ clips: [{ src: 'sine.wav', duration: 0.6, audio: { channels } }] }];
      const file = await render({ timeline: { ...timeline, channels: 8 }, tracks }, 'surround.wav', { loudness: -23 });
      peaks.push(decibels(Math.max(...readSound(file, speaker).subarray(9600, 12000))));
    }
    expect(peaks[1]).toBeCloseTo(peaks[0], 1);
    expect(Math.abs(peaks[0] - peaks[2] - 1.5)).toBeLessThan(0.15);
  });

  test('as an effect, it takes each clip of a track to the target, under one on the bus', async () => {
    const tracks = [
      {
        effects: [{ type: 'loudness', target: -30 }],
        clips: [
          { src: 'sine.wav', duration: 3 },
          { src: 'warble.wav', duration: 3 },
        ],
      },
    ];
    const file = await render(
      { timeline, tracks, buses: [{ id: 'audio', effects: [{ type: 'loudness', target: -20 }] }] },
      'each.wav',
    );
    for (const start of [0, 3]) {
      ffmpeg(words`-ss ${start} -t 3 -i ${file} ${path('half.wav')}`);
      expect(Math.abs(r128(path('half.wav')).loudness + 20)).toBeLessThanOrEqual(0.2);
    }
  });
});

test('effects with a memory sound the same from a seek, and after a split', async () => {
  const effects = [
    { type: 'equalizer', frequency: keys([0, 200], [6, 2000]), gain: 9, q: 4 },
    { type: 'compressor', threshold: -30, release: 400 },
    { type: 'loudness', target: -16 },
    { type: 'gain', gain: -6, at: 2, duration: 2 },
    { type: 'fade', in: 3 },
  ];
  const cut = {
    timeline,
    buses: [
      { id: 'voice' },
      { id: 'music', effects: [{ type: 'duck', under: 'voice' }] },
      { id: 'audio', effects: [{ type: 'limiter', gain: 6 }] },
    ],
    tracks: [
      {
        output: 'voice',
        clips: [{ id: 'a', src: 'speech.wav', in: 0.3, duration: 6, gain: keys([0, -6], [6, 0]), effects }],
      },
      {
        output: 'music',
        effects: [
          { type: 'loudness', target: -30 },
          { type: 'fade', in: 3, out: 1 },
        ],
        clips: [{ id: 'b', src: 'warble.wav', speed: keys([0, 0.8], [5, 1.7]), duration: 6 }],
      },
    ],
  };
  const whole = readSound(await render(cut, 'whole.wav'));
  expect(peak(whole)).toBeGreaterThan(0.5);
  // Two steps of a 16-bit file.
  expect(
    worst(readSound(await render(cut, 'seek.wav', { range: '3.4s-5s' })), (at) => whole[at + 3.4 * RATE]),
  ).toBeLessThan(7e-5);
  await convertFile('cut.json', 'split.kinora');
  const answers = await edit(
    'split.kinora',
    ['a', 'b'].map((id) => ({ cmd: 'clip.split', id, at: 2.51234 })),
  );
  expect(answers.map(({ ok }) => ok)).toEqual([true, true]);
  await renderFile('split.kinora', 'split.wav');
  expect(worst(readSound(path('split.wav')), (at) => whole[at])).toBeLessThan(7e-5);
});
