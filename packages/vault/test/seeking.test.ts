// Every frame that is asked for is the right one, wherever its decoder stood before.
import { readFileSync, writeFileSync } from 'node:fs';
import { rate, seconds } from '@kinora/common';
import {
  count,
  decodingErrors,
  FRAMES_PER_REEL,
  makeMixedFootage,
  makeNumberedVideo,
  MIXED_FOOTAGE,
  MIXED_FOOTAGE_FRAMES,
  randomShots,
  readFrameSums,
  readFrameTimes,
  readNumbers,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { frameType, pictureOf, workspace } from './workspace.js';

const { folder, path, probe, renderGraphs, renderShots } = workspace();

beforeAll(() => makeMixedFootage(folder));

const shotsOf = (seed, count, sources, fps) => randomShots({ seed, count, sources, fps, frames: MIXED_FOOTAGE_FRAMES });

test.each(MIXED_FOOTAGE)('random shots from $name at its own rate', async (source) => {
  const { shots, numbers } = shotsOf(source.reel, 60, [source], source.fps);
  expect(readNumbers(await renderShots(shots, { fps: source.fps }))).toEqual(numbers);
});

test.each([[[24000, 1001]], [[13, 1]]])('random shots from all sources at %j fps', async (fps) => {
  const { shots, numbers } = shotsOf(fps[0], 150, MIXED_FOOTAGE, fps);
  const film = await renderShots(shots, { fps });
  expect(readNumbers(film)).toEqual(numbers);
  expect(decodingErrors(film)).toBe('');
  const times = readFrameTimes(film, 'v');
  expect(Math.max(...times.map((time, n) => Math.abs(time - (n * fps[1]) / fps[0])))).toBeLessThan(0.00051);
});

test.each(MIXED_FOOTAGE.filter(({ name }) => /open-gop|b-frames|hevc|refresh/.test(name)))(
  'frames of $name are bit-identical after a seek',
  async (source) => {
    const { shots, numbers } = shotsOf(99, 60, [source], source.fps);
    const sums = readFrameSums(path(source.name));
    const { type } = (await probe(source.name)).picture;
    expect(readFrameSums(await renderShots(shots, { fps: source.fps, type }))).toEqual(
      numbers.map((number) => sums[number % FRAMES_PER_REEL]),
    );
  },
);

test('a recording with uneven frame times shows the frame that is on screen', async () => {
  // Frame n comes at n² hundredths of a second.
  const args = words`-vf settb=1/1000,setpts=N*N*10 -vsync passthrough -enc_time_base 1/1000 
    -c:v libx264 -crf 18 -x264-params scenecut=0:b-adapt=0:keyint=8`;
  makeNumberedVideo(path('uneven.mp4'), { frames: 30, args });
  // The shot starts at half a second, which is between two frames at 25 fps.
  const graph = pictureOf(await probe('uneven.mp4'), frameType(160, 96), {
    offset: seconds(1, 2),
    timelineRate: rate(25),
  });
  const film = await renderGraphs(Array(150).fill(graph));
  expect(readNumbers(film)).toEqual(count(150).map((frame) => Math.floor(Math.sqrt(50 + 4 * frame))));
});

test('parts cut in the middle of a packet read as one file', async () => {
  const whole = readFileSync(path('program-stream.mpg'));
  const parts = [0, 1, 2].map((part) => `part ${part}.vob`);
  parts.forEach((name, part) =>
    writeFileSync(path(name), whole.subarray((part * whole.length) / 3, ((part + 1) * whole.length) / 3)),
  );
  const sumsOf = async (src) => readFrameSums(await renderShots([{ src }], { fps: [30000, 1001] }));
  expect(await sumsOf(parts)).toEqual(await sumsOf('program-stream.mpg'));
});
