// Sound stays on the sample, however many cuts or hours come before it.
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
  sampleOf,
  seededRandom,
  warble,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, render } = workspace();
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
    async (extension) => {
      const film = await render(cut, `cuts.${extension}`);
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

  test('the sound is as long as the picture, and has the same bytes for every number of threads', async () => {
    // All that the cache may hold by now was encoded on one thread.
    const single = readFileSync(await render(cut, 'length.mp4'));
    const three = readFileSync(await render(cut, 'length.mp4', { threads: 3, cache: false }));
    const [picture, sound] = readStreams(path('length.mp4'));
    expect(Number(sound.duration_ts)).toBe(Math.round(Number(picture.nb_frames) * FRAME * 48000));
    expect(single.equals(three)).toBe(true);
  });
});

test('sample positions do not drift over three hours', async () => {
  // 8,000 clips of 41 frames, each 10,944.27 samples long, and each starting with a click.
  makeSound(path('click.wav'), { seconds: 2, sampleRate: 8000, channels: 1, sample: (time) => (time === 0 ? 0.5 : 0) });
  const clips = Array.from({ length: 8000 }, () => ({ src: 'click.wav', duration: '41f' }));
  const wav = readFileSync(await render(oneTrack({ ...NTSC, sampleRate: 8000, channels: 1 }, clips), 'long.wav'));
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

test('resampled sound is on the sample three hours in', async () => {
  const model = warble(3);
  makeSound(path('44k.wav'), { seconds: 9, sampleRate: 44100, sample: model });
  const clips = Array.from({ length: 1400 }, () => ({ src: '44k.wav', in: '7f', duration: '239f' }));
  const heard = readSound(await render(oneTrack(NTSC, clips), 'late.wav', { range: `${1399 * 239}f-` }));
  const start = 1399 * 239 * FRAME;
  const first = Math.round(start * 48000) + 100_000;
  const { lag, error } = alignment(heard.subarray(100_000, 104_000), (sample) =>
    model(7 * FRAME + (first + sample) / 48000 - start),
  );
  expect(lag).toBe(0);
  expect(error).toBeLessThan(0.015);
});

test('cutting a clip in two changes no sample, even when it is resampled', async () => {
  makeSound(path('split.wav'), { seconds: 3, sampleRate: 44100, sample: warble(5) });
  const whole = readSound(await render(oneTrack(NTSC, [{ src: 'split.wav', duration: '80f' }]), 'whole.wav'));
  const tail = readSound(
    await render(oneTrack(NTSC, [{ src: 'split.wav', at: '33f', in: '33f', duration: '47f' }]), 'tail.wav'),
  );
  const from = Math.round(33 * FRAME * 48000);
  // A cut is faded for 4 ms.
  expect(tail.subarray(from + 192)).toEqual(whole.subarray(from + 192));
  expect(rms(tail.subarray(0, from))).toBe(0);
});

test('sound that starts after its picture keeps its offset', async () => {
  const model = warble(6);
  const sound = makeSound(path('later.wav'), { seconds: 1, sample: model });
  makeNumberedVideo(path('later.mkv'), { frames: 50, args: words`-itsoffset 0.5 -i ${sound} -c:a pcm_s16le` });
  const heard = readSound(await render(oneTrack({}, [{ src: 'later.mkv' }]), 'offset.wav'));
  expect([heard.length, rms(heard.subarray(0, 24000))]).toEqual([96000, 0]);
  expect(alignment(heard.subarray(24000, 26000), (sample) => model(sample / 48000)).lag).toBe(0);
});
