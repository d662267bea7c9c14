import { readFileSync, writeFileSync } from 'node:fs';
import {
  decodingErrors,
  FRAMES_PER_REEL,
  makeNumberedVideo,
  readFrameSums,
  readFrameTimes,
  readNumbers,
  readPackets,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { randomCuts as cutsOf } from './cutting.js';
import { oneTrack, sampleOf, workspace } from './harness.js';

const { path, render, json } = workspace({ threads: 1 });
const FRAMES = 300;
const x264 = (params) => words`-c:v libx264 -crf 18 -x264-params ${`scenecut=0:b-adapt=0:${params}`}`;
const SOURCES = [
  { name: 'b-frames.mp4', fps: [25, 1], args: x264('keyint=30:bframes=3:b-pyramid=normal:ref=4') },
  { name: 'open-gop.mp4', fps: [30000, 1001], args: x264('keyint=24:bframes=3:open-gop=1') },
  { name: 'mpeg2.ts', fps: [25, 1], args: words`-c:v mpeg2video -q:v 3 -g 12 -bf 2 -sc_threshold 1000000000` },
  { name: 'prores.mov', fps: [24000, 1001], args: words`-c:v prores_ks -profile:v 2` },
  { name: 'milliseconds.mkv', fps: [30000, 1001], args: x264('keyint=50:bframes=2') },
  { name: 'fast.mkv', fps: [60000, 1001], args: x264('keyint=40:bframes=3:open-gop=1') },
  { name: 'open-gop.ts', fps: [50, 1], args: x264('keyint=25:bframes=3:open-gop=1') },
  {
    name: 'hevc.mp4',
    fps: [24, 1],
    args: words`-c:v libx265 -crf 20 -x265-params log-level=none:keyint=24:scenecut=0:b-adapt=0`,
  },
  { name: 'no-timestamps.avi', fps: [25, 1], args: x264('keyint=30:bframes=2') },
  {
    name: 'program-stream.mpg',
    fps: [30000, 1001],
    args: words`-c:v mpeg2video -q:v 3 -g 15 -bf 2 -sc_threshold 1000000000`,
  },
  { name: 'vp9.webm', fps: [30, 1], args: words`-c:v libvpx-vp9 -deadline realtime -cpu-used 8 -crf 20 -b:v 0 -g 45` },
  {
    name: 'fragments.mp4',
    fps: [30, 1],
    args: [...x264('keyint=30:bframes=2'), '-movflags', 'frag_keyframe+empty_moov'],
  },
  { name: 'intra-refresh.mkv', fps: [25, 1], args: x264('keyint=20:bframes=0:ref=1:intra-refresh=1') },
].map((source, reel) => ({ ...source, reel }));

beforeAll(() => {
  for (const { name, fps, args, reel } of SOURCES)
    makeNumberedVideo(path(name), { frames: FRAMES, reel, fps: fps.join('/'), args });
});

const randomCuts = (seed, count, sources, fps) => cutsOf({ seed, count, sources, fps, frames: FRAMES });

test.each(SOURCES)('random cuts from $name at its own rate', (source) => {
  const { cut, numbers } = randomCuts(source.reel, 60, [source], source.fps);
  expect(readNumbers(render(cut, 'own.y4m'))).toEqual(numbers);
});

test.each([
  [[30000, 1001], 'mp4'],
  [[25, 1], 'mkv'],
  [[60, 1], 'mov'],
  [[24000, 1001], 'y4m'],
  [[13, 1], 'y4m'],
])('random cuts from all sources at %j fps to %s', (fps, extension) => {
  const { cut, numbers } = randomCuts(fps[0], 150, SOURCES, fps);
  const film = render(cut, `mixed.${extension}`);
  expect(readNumbers(film)).toEqual(numbers);
  expect(decodingErrors(film)).toBe('');
  const times = readFrameTimes(film, 'v');
  expect(Math.max(...times.map((time, n) => Math.abs(time - (n * fps[1]) / fps[0])))).toBeLessThan(0.00051);
});

test.each(SOURCES.filter(({ name }) => /open-gop|b-frames|hevc|refresh/.test(name)))(
  'frames of $name are bit-identical after a seek',
  (source) => {
    const { cut, numbers } = randomCuts(99, 60, [source], source.fps);
    const sums = readFrameSums(path(source.name));
    expect(readFrameSums(render(cut, 'sums.y4m'))).toEqual(numbers.map((number) => sums[number % FRAMES_PER_REEL]));
  },
);

test.each(sampleOf(SOURCES))('$name as the input renders whole, in its own format', ({ name, reel, fps }) => {
  expect(json('render', name, '-o', 'whole.y4m', '--overwrite')).toMatchObject({ frames: FRAMES, encoded: FRAMES });
  expect(readNumbers(path('whole.y4m'))).toEqual(Array.from({ length: FRAMES }, (_, n) => reel * FRAMES_PER_REEL + n));
  expect(readFileSync(path('whole.y4m'), 'latin1').slice(0, 60)).toContain(`W160 H96 F${fps.join(':')} `);
});

test('a recording with uneven frame times shows the frame that is on screen', () => {
  // Frame n comes at n² hundredths of a second.
  const args = words`-vf settb=1/1000,setpts=N*N*10 -vsync passthrough -enc_time_base 1/1000 ${x264('keyint=8')}`;
  makeNumberedVideo(path('uneven.mp4'), { frames: 30, args });
  const film = render(oneTrack({ fps: 25 }, [{ src: 'uneven.mp4', in: '0.5s', duration: '6s' }]), 'uneven.y4m');
  expect(readNumbers(film)).toEqual(Array.from({ length: 150 }, (_, n) => Math.floor(Math.sqrt(50 + 4 * n))));
});

test('parts cut in the middle of a packet read as one file', () => {
  const whole = readFileSync(path('program-stream.mpg'));
  const parts = [0, 1, 2].map((part) => `part ${part}.vob`);
  parts.forEach((name, part) =>
    writeFileSync(path(name), whole.subarray((part * whole.length) / 3, ((part + 1) * whole.length) / 3)),
  );
  expect(readFrameSums(render(oneTrack({}, [{ src: parts }]), 'parts.y4m'))).toEqual(
    readFrameSums(render(oneTrack({}, [{ src: 'program-stream.mpg' }]), 'one.y4m')),
  );
});

test('--range renders from A up to B', () => {
  const { cut, numbers } = randomCuts(5, 30, SOURCES, [25, 1]);
  expect(readNumbers(render(cut, 'range.mp4', '--range', '1s-00:00:02:10'))).toEqual(numbers.slice(25, 60));
});

describe.each(sampleOf(['mp4', 'mov', 'y4m', 'mkv']))('a film as %s', (extension) => {
  test('has the same bytes for every number of threads', () => {
    const { cut } = randomCuts(7, 60, SOURCES, [30000, 1001]);
    const inset = { src: 'open-gop.mp4', box: [21, 11, 61, 41], opacity: 0.7, duration: '4s' };
    cut.tracks.push({ clips: [inset, { ...inset, in: '1s', transition: { type: 'dissolve', duration: '2s' } }] });
    const [one, ...others] = [1, 2, 5].map((threads) =>
      readFileSync(render(cut, `threads.${extension}`, '--threads', `${threads}`, '--no-cache')),
    );
    expect(others.map((bytes) => bytes.equals(one))).toEqual([true, true]);
  });
});

test('decoding times rise evenly across the joins of chunks', () => {
  const packets = readPackets(render(oneTrack({}, [{ src: 'b-frames.mp4' }]), 'joins.mp4', '--no-copy'), 'v');
  expect(packets.filter(({ flags }) => flags.startsWith('K')).length).toBeGreaterThan(1);
  expect(new Set(packets.slice(1).map(({ dts }, at) => dts - packets[at].dts)).size).toBe(1);
  expect(packets.filter(({ pts, dts }) => pts < dts)).toEqual([]);
});
