import { readFileSync, rmSync } from 'node:fs';
import {
  alignment,
  FRAMES_PER_REEL,
  makeNumberedVideo,
  makeSound,
  readFrameTimes,
  readNumbers,
  readSound,
  readStreams,
  seededRandom,
  warble,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, sampleOf, workspace } from './harness.js';

const { path, render, json } = workspace({ threads: 1 });
const FRAME = 1001 / 30000;
const NTSC = { fps: '30000/1001', width: 160, height: 96 };
const rms = (samples) => Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length);

describe('after hundreds of cuts at 30000/1001', () => {
  const SOURCES = [
    { name: 'aac.mp4', sampleRate: 48000, codec: words`-c:a aac -b:a 192k` },
    { name: 'aac-44k.mov', sampleRate: 44100, codec: words`-c:a aac -b:a 192k` },
    { name: 'pcm.mov', sampleRate: 48000, codec: words`-c:a pcm_s24le` },
    { name: 'flac.mkv', sampleRate: 44100, codec: words`-c:a flac` },
    { name: 'mp3.mp4', sampleRate: 32000, codec: words`-c:a libmp3lame -b:a 192k` },
  ];
  const random = seededRandom(1);
  const cuts = Array.from({ length: 400 }, () => ({
    reel: Math.floor(random() * SOURCES.length),
    start: Math.floor(random() * 290),
    length: 1 + Math.floor(random() * 9),
  }));
  const cut = oneTrack(
    NTSC,
    cuts.map(({ reel, start, length }) => ({ src: SOURCES[reel].name, in: `${start}f`, duration: `${length}f` })),
  );

  beforeAll(() => {
    SOURCES.forEach(({ name, sampleRate, codec }, reel) => {
      const sound = makeSound(path('sound.wav'), { seconds: 10.01, sampleRate, sample: warble(reel) });
      makeNumberedVideo(path(name), {
        frames: 300,
        reel,
        fps: NTSC.fps,
        args: words`-i ${sound} -c:v libx264 -g 15 ${codec}`,
      });
    });
  });

  test.each(sampleOf(['mp4', 'mov', 'mkv']))(
    'the sound under each frame of the %s is that of the frame shown',
    (extension) => {
      const film = render(cut, `cuts.${extension}`);
      const numbers = readNumbers(film);
      const times = readFrameTimes(film, 'v');
      const sound = readSound(film);
      const [soundStart] = readFrameTimes(film, 'a');
      expect(numbers).toHaveLength(cuts.reduce((sum, { length }) => sum + length, 0));
      const found = numbers.map((number, frame) => {
        const model = warble(Math.floor(number / FRAMES_PER_REEL));
        const sourceTime = (number % FRAMES_PER_REEL) * FRAME;
        const first = Math.round((times[frame] - soundStart) * 48000) + 500;
        return alignment(
          sound.subarray(first, first + 600),
          (sample) => model(sourceTime + (500 + sample) / 48000),
          60,
        );
      });
      // Matroska rounds both streams' timestamps to the millisecond.
      expect(Math.max(...found.map(({ lag }) => Math.abs(lag)))).toBeLessThanOrEqual(extension === 'mkv' ? 47 : 1);
      expect(Math.max(...found.map(({ error }) => error))).toBeLessThan(0.06);
    },
  );

  test('the sound is as long as the picture, and has the same bytes for every number of threads', () => {
    const [one, three] = [1, 3].map((threads) =>
      readFileSync(render(cut, 'length.mp4', '--threads', `${threads}`, '--no-cache')),
    );
    const [picture, sound] = readStreams(path('length.mp4'));
    expect(Number(sound.duration_ts)).toBe(Math.round(Number(picture.nb_frames) * FRAME * 48000));
    expect(one.equals(three)).toBe(true);
  });
});

test('sample positions do not drift over three hours', () => {
  // 8,000 clips of 41 frames, each 10,944.27 samples long, and each starting with a click.
  makeSound(path('click.wav'), { seconds: 2, sampleRate: 8000, channels: 1, sample: (time) => (time === 0 ? 0.5 : 0) });
  const clips = Array.from({ length: 8000 }, () => ({ src: 'click.wav', duration: '41f' }));
  const wav = readFileSync(render(oneTrack({ ...NTSC, sampleRate: 8000, channels: 1 }, clips), 'long.wav'));
  rmSync(path('long.wav'));
  const data = wav.subarray(wav.indexOf('data') + 8);
  const samples = new Int16Array(data.buffer, data.byteOffset, data.length / 2);
  const clicks = [];
  for (let at = 0; at < samples.length; at++) if (samples[at] !== 0) clicks.push(at);
  const position = (clip) => Math.round((clip * 41 * 1001 * 8000) / 30000);
  expect(samples.length / 8000 / 3600).toBeGreaterThan(3);
  expect(samples.length).toBe(position(8000));
  expect(clicks).toEqual(clips.map((_, clip) => position(clip)));
});

test('resampled sound is on the sample three hours in', () => {
  const model = warble(3);
  makeSound(path('44k.wav'), { seconds: 9, sampleRate: 44100, sample: model });
  const clips = Array.from({ length: 1400 }, () => ({ src: '44k.wav', in: '7f', duration: '239f' }));
  const heard = readSound(render(oneTrack(NTSC, clips), 'late.wav', '--range', `${1399 * 239}f-`));
  const start = 1399 * 239 * FRAME;
  const first = Math.round(start * 48000) + 100_000;
  const { lag, error } = alignment(heard.subarray(100_000, 104_000), (sample) =>
    model(7 * FRAME + (first + sample) / 48000 - start),
  );
  expect(lag).toBe(0);
  expect(error).toBeLessThan(0.015);
});

test.each([
  ['delay.mp3', 44100, words`-b:a 192k`],
  ['delay.m4a', 44100, words`-b:a 192k`],
  ['delay.opus', 48000, words`-b:a 192k`],
  ['delay.webm', 48000, words`-b:a 192k`],
  ['delay.ogg', 44100, words`-q:a 8`],
  ['delay.flac', 96000, []],
])("%s starts on its first true sample, past the encoder's delay", (src, sampleRate, args) => {
  const model = warble(4);
  makeSound(path(src), { seconds: 6, sampleRate, sample: model, args });
  const starts = [0, 4.5, 1.25, 3];
  const heard = readSound(
    render(
      oneTrack(
        {},
        starts.map((start) => ({ src, in: start, duration: 0.5 })),
      ),
      'delay.wav',
    ),
  );
  starts.forEach((start, clip) => {
    const { lag, error } = alignment(heard.subarray(clip * 24000, clip * 24000 + 6000), (sample) =>
      model(start + sample / 48000),
    );
    expect(lag).toBe(0);
    expect(error).toBeLessThan(0.02);
  });
});

test('cutting a clip in two changes no sample, even when it is resampled', () => {
  makeSound(path('split.wav'), { seconds: 3, sampleRate: 44100, sample: warble(5) });
  const whole = readSound(render(oneTrack(NTSC, [{ src: 'split.wav', duration: '80f' }]), 'whole.wav'));
  const tail = readSound(
    render(oneTrack(NTSC, [{ src: 'split.wav', at: '33f', in: '33f', duration: '47f' }]), 'tail.wav'),
  );
  const from = Math.round(33 * FRAME * 48000);
  // A cut is faded for 4 ms.
  expect(tail.subarray(from + 192)).toEqual(whole.subarray(from + 192));
  expect(rms(tail.subarray(0, from))).toBe(0);
});

test('sound that starts after its picture keeps its offset', () => {
  const model = warble(6);
  const sound = makeSound(path('later.wav'), { seconds: 1, sample: model });
  makeNumberedVideo(path('later.mkv'), { frames: 50, args: words`-itsoffset 0.5 -i ${sound} -c:a pcm_s16le` });
  const heard = readSound(render(oneTrack({}, [{ src: 'later.mkv' }]), 'offset.wav'));
  expect([heard.length, rms(heard.subarray(0, 24000))]).toEqual([96000, 0]);
  expect(alignment(heard.subarray(24000, 26000), (sample) => model(sample / 48000)).lag).toBe(0);
});

describe('the mix', () => {
  beforeAll(() => {
    makeSound(path('left.wav'), { seconds: 2, sample: (_, channel) => (channel === 0 ? 0.5 : 0) });
    makeSound(path('right.wav'), { seconds: 2, sample: (_, channel) => (channel === 1 ? 0.5 : 0) });
    makeSound(path('mono.wav'), { seconds: 2, channels: 1, sample: () => 0.25 });
  });
  const levelsAt = (file, ...times) =>
    times.map((time) => [0, 1].map((channel) => Number(readSound(file, channel)[time * 48000].toFixed(3))));

  test('adds tracks, with gain in decibels that clips inherit', () => {
    const tracks = [
      {
        gain: -6.0206,
        clips: [
          { src: 'left.wav', duration: 1 },
          { src: 'left.wav', duration: 1, gain: 0 },
        ],
      },
      {
        clips: [
          { src: 'mono.wav', at: 0.5, duration: 1 },
          { src: 'mono.wav', duration: 1, audio: false },
        ],
      },
    ];
    expect(levelsAt(render({ tracks }, 'mix.wav'), 0.25, 0.75, 1.25, 1.75)).toEqual([
      [0.25, 0],
      [0.5, 0.25],
      [0.75, 0.25],
      [0.5, 0],
    ]);
  });

  test('crosses a dissolve at constant power', () => {
    const clips = [{ src: 'left.wav' }, { src: 'right.wav', transition: { type: 'dissolve', duration: 1 } }];
    expect(levelsAt(render(oneTrack({}, clips), 'cross.wav'), 1, 1.25, 1.5, 2)).toEqual([
      [0.5, 0],
      [0.462, 0.191],
      [0.354, 0.354],
      [0, 0.5],
    ]);
    expect(json('probe', 'cross.wav').audio.samples).toBe(3 * 48000);
  });

  test('clips at full scale rather than wrapping around', () => {
    expect(levelsAt(render(oneTrack({}, [{ src: 'left.wav', gain: 12 }]), 'loud.wav'), 1)).toEqual([[1, 0]]);
  });
});
