// How many frames are on time depends on the machine, and is for the benchmark. These hold however slow it is.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { seconds } from '@kinora/common';
import {
  ffmpeg,
  makeNumberedVideo,
  makeSound,
  readNumbers,
  readRgb,
  readSound,
  warble,
  words,
} from '@kinora/tools/test-media';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { mediaOfAsset, PlayOut } from '../src/player/playback/play-out.js';
import { isHeavy } from '../src/assets/previews.js';
import { openInMemory } from '../src/project/open-project.js';
import { workspace } from './workspace.js';

const { path, write, engine, newCache, renderFile } = workspace();
const until = (holds) => vi.waitFor(() => expect(holds()).toBeTruthy(), { timeout: 120_000, interval: 5 });

let playOut;
const controllers = new Set();
/** It tells the controllers of each edit, as whoever opens them must. */
const notifications = {
  message() {},
  progress() {},
  diff: () => controllers.forEach((controller) => controller.noteEdit()),
};
const openSession = (name) => openInMemory(name, { ...engine({ threads: 2 }), notifications });
beforeAll(() => void (playOut = new PlayOut(engine({ threads: 2 }).scheduler, notifications, newCache())));
afterAll(() => playOut.close());

/** The number that a test frame shows, of any size. */
function numberIn({ data, width, height }) {
  const cell = (index) =>
    data[
      Math.floor((Math.floor(index / 4) + 0.5) * (height / 4)) * width + Math.floor(((index % 4) + 0.5) * (width / 4))
    ];
  return Array.from({ length: 16 }, (_, index) => Number(cell(index) > 128) << index).reduce((sum, bit) => sum + bit);
}

/** A viewer whose sound card runs at `pace` times real time. */
function watching(project, options, pace = 1) {
  const seen = { frames: [], sound: [], last: undefined };
  let played = 0;
  let asked = 0;
  const viewer = {
    picture: (frame) => {
      seen.frames.push({ frame: frame.frame, number: numberIn(frame), exact: frame.exact, played });
      seen.last = Buffer.from(frame.data);
    },
    sound: ([left]) => left.forEach((sample) => seen.sound.push(sample)),
    played: () => {
      // A stall of the test's own process is no time to this card.
      played = Math.min(seen.sound.length, played + pace * 48 * Math.min(10, performance.now() - asked));
      asked = performance.now();
      return played;
    },
  };
  const playback = playOut.open(project, viewer, options);
  controllers.add(playback);
  void playback.step(0);
  const toTheEnd = async (speed) => {
    playback.play(speed);
    await until(() => !playback.state.playing);
  };
  return { playback, seen, toTheEnd };
}

beforeAll(() => {
  const sound = makeSound(path('sound.wav'), { seconds: 8, sample: warble(1) });
  makeNumberedVideo(path('A.mov'), {
    frames: 200,
    args: words`-i ${sound} -g 20 -bf 2 -sc_threshold 0 -c:a pcm_s16le`,
  });
  makeSound(path('tone.wav'), { seconds: 30, sample: (time) => 0.5 * Math.sin(2 * Math.PI * 200 * time) });
});

describe('a playback', () => {
  let project;
  const effects = [
    {
      type: 'transform',
      scale: [
        { at: 0, value: 0.4 },
        { at: 1, value: 0.7 },
      ],
      rotation: 10,
    },
    { type: 'blur', radius: 2 },
    { type: 'compressor' },
    { type: 'loudness' },
  ];
  beforeAll(async () => {
    const rich = [
      {
        clips: [
          { src: 'A.mov', duration: 1 },
          { src: 'A.mov', in: 4, duration: 1, transition: { type: 'wipe', duration: 0.4 } },
        ],
      },
      { clips: [{ src: 'A.mov', in: 2, duration: 1.6, box: [20, 12, 120, 72], effects }] },
      { clips: [{ text: 'Title', duration: 1.6, style: { size: 30, outline: 2 } }] },
    ];
    const tracks = [{ clips: [{ id: 'a', src: 'A.mov', audio: { src: 'tone.wav' } }] }];
    write('cut.json', { tracks, sequences: { rich: { tracks: rich } }, timelines: { rich: { sequence: 'rich' } } });
    project = await openSession('cut.json');
    await renderFile('cut.json', 'rich.y4m', { timeline: 'rich' });
  });
  afterAll(() => project.close());

  test('stands on the frames of the export, and at half the size on nearly those', async () => {
    const exported = (size) => ffmpeg(words`-i ${path('rich.y4m')} -s ${size} -f rawvideo -`);
    for (const [size, bytes, within] of [
      ['160x96', 23040, 0],
      ['80x48', 5760, 4],
    ]) {
      const { playback, seen } = watching(project, { timeline: 'rich', size });
      const all = await exported(size);
      for (const frame of [33, 20, 3, 20]) {
        await playback.seek(`${frame}f`);
        const error = seen.last.reduce((sum, level, at) => sum + Math.abs(level - all[frame * bytes + at]), 0) / bytes;
        expect(error, `${size} at ${frame}`).toBeLessThanOrEqual(within);
      }
      playback.close();
    }
  });

  test('gives the sound of the export, and each picture when its sound is heard, beside another that plays an asset', async () => {
    await renderFile('cut.json', 'rich.wav', { timeline: 'rich' });
    const heard = [];
    const listening = playOut.open(
      project,
      { picture() {}, sound: ([left]) => left.forEach((sample) => heard.push(sample)) },
      { timeline: 'rich' },
    );
    await listening.measured;
    listening.play();
    await until(() => !listening.state.playing);
    listening.close();
    expect(readSound(path('rich.wav')).every((sample, at) => Math.abs(sample - heard[at]) < 7e-5)).toBe(true);

    const both = [watching(project, {}), watching(project, { asset: 'A.mov' }, 0.6)];
    for (const { playback } of both) await playback.seek('170f');
    await Promise.all(both.map(({ seen, toTheEnd }) => seen.frames.splice(0) && toTheEnd()));
    for (const { playback, seen } of both) {
      const { delivered, late, dropped } = playback.report;
      expect([delivered > 0, delivered + late + dropped, playback.state.frame]).toEqual([true, 30, 199]);
      for (const { frame, number, played } of seen.frames.slice(0, delivered)) {
        expect(number).toBe(frame);
        expect(Math.abs(played / 1920 - (frame - 170) - 0.25)).toBeLessThanOrEqual(0.26);
      }
      playback.close();
    }
  });

  test.each([8, -3, 0.5])('at %d times shows the frames of that speed', async (speed) => {
    const { playback, seen, toTheEnd } = watching(project, {});
    const first = { 8: 100, '-3': 40, 0.5: 192 }[speed];
    await playback.seek(`${first}f`);
    seen.frames.length = 0;
    await toTheEnd(speed);
    const moving = seen.frames.slice(0, playback.report.delivered);
    expect(moving.map(({ number }) => number)).toEqual(
      moving.map(({ played }) => Math.floor(first + speed * Math.floor(played / 1920 + 1e-6))),
    );
    await until(() => seen.frames.at(-1).number === (speed > 0 ? 199 : 0));
    playback.close();
  });

  test('shows nothing stale after a seek or an edit, and its sound neither breaks off nor pops', async () => {
    const { playback, seen } = watching(project, {});
    const states = [];
    playback.watch(({ speed }) => states.push(speed));
    const playOn = async (holds) => {
      const from = seen.frames.length;
      const heard = seen.sound.length;
      await until(() => seen.frames.length >= from + 4 && seen.sound.length > heard + 24000);
      expect(seen.frames.slice(from).filter((shown) => !holds(shown))).toEqual([]);
    };
    playback.confine(undefined, true);
    playback.play();
    await playOn(({ frame, number }) => frame === number);
    void playback.seek('4.013s');
    await playOn(({ frame, number }) => frame === number && frame >= 100);
    await project.execute({ cmd: 'clip.set', id: 'a', set: { in: '1f', duration: '199f', gain: -6 } });
    await playOn(({ frame, number }) => number === frame + 1);
    playback.confine('10f-20f', true);
    playback.play(-2);
    await sleep(400);
    await until(() => playback.state.frame < 20);
    await playOn(({ frame }) => frame >= 10 && frame < 20);
    playback.close();
    await project.execute({ cmd: 'undo' });

    // A 200 Hz tone at this level moves by 0.013 a sample, and a fade of 4 ms adds at most 0.006.
    expect(seen.sound.findIndex((sample, at) => Math.abs(sample - (seen.sound[at - 1] ?? 0)) > 0.02)).toBe(-1);
    const levels = Array.from({ length: Math.floor(seen.sound.length / 960) - 3 }, (_, at) =>
      Math.max(...seen.sound.slice(960 * at, 960 * at + 960)),
    );
    expect([Math.min(...levels) > 0.1, levels[0], levels.at(-1), states.at(-1)]).toEqual([
      true,
      expect.closeTo(0.5),
      expect.closeTo(0.25, 1),
      -2,
    ]);
  });

  test('steps, and in a scrub comes to rest on the last frame asked for', async () => {
    const { playback, seen } = watching(project, {});
    await Promise.all([50, 90, 130, 61].map((frame) => playback.scrub(`${frame}f`)));
    expect(seen.frames.at(-1).number).toBe(61);
    for (const frames of [1, -3, 1000]) await playback.step(frames);
    expect(seen.frames.slice(-3).map(({ number }) => number)).toEqual([62, 59, 199]);
    expect(() => playback.play(9)).toThrow('the speed must be from -8 to 8');
    playback.close();
  });
});

test('a proxy stands in until the frame itself has come, and an export never reads it', async () => {
  makeNumberedVideo(path('big.mp4'), {
    frames: 12,
    args: words`-i ${path('sound.wav')} -shortest -s 1600x960 -preset ultrafast`,
  });
  const project = await openSession('big.mp4');
  const exported = async () =>
    (await renderFile('big.mp4', 'big.y4m', { range: '7f-8f', overwrite: true, threads: 2 })) &&
    readFileSync(path('big.y4m'));
  const before = await exported();
  const media = mediaOfAsset(project.input, 'big.mp4');
  expect(isHeavy(media)).toBe(true);
  expect(await playOut.previews.proxy(media)).toBeTruthy();
  const { playback, seen } = watching(project, { proxies: true });
  await playback.seek('7f');
  await until(() => seen.frames.at(-1).exact);
  expect(seen.frames.slice(-2)).toMatchObject([
    { number: 7, exact: false },
    { number: 7, exact: true },
  ]);
  expect([(await exported()).equals(before), before.subarray(-seen.last.length).equals(seen.last)]).toEqual([
    true,
    true,
  ]);

  write('thumbnail.jpg', await playOut.previews.thumbnail(media, seconds(5, 25)));
  expect([readNumbers(path('thumbnail.jpg')), readRgb(path('thumbnail.jpg')).width]).toEqual([[5], 150]);
  const { peaks } = await playOut.previews.waveform(media);
  const sound = readSound(path('big.mp4'));
  for (const at of [3, 20])
    expect(Math.abs(peaks[2 * at + 1] - 127 * Math.max(...sound.subarray(480 * at, 480 * at + 480)))).toBeLessThan(2);
  await project.close();
});
