// Films that are cut from footage of every encoding are seamless.
import { FRAMES_PER_REEL, readStreams, sampleOf } from '@kinora/tools/test-media';
import { describe, expect, test } from 'vitest';
import { copying, ENCODINGS, FRAMES_PER_SOURCE, sourcesOf } from './copying.js';
import { oneTrack, randomCuts, workspace } from './workspace.js';

const space = workspace();

const { renderPlanned, expectSeamless } = copying(space, Object.keys(ENCODINGS));

describe.each([
  ['h264', ['mp4', 'mov', 'mkv']],
  ['h264 in 10 bits', ['mp4']],
  ['hevc', ['mp4', 'mkv']],
  ['hevc in 10 bits', ['mov']],
  ['prores', ['mov', 'mkv']],
])('random cuts of %s', (group, extensions) => {
  test.each(sampleOf(extensions))('are copied into %s without a wrong frame', async (extension) => {
    const sources = sourcesOf(group);
    const { cut, numbers } = randomCuts({
      seed: extension.charCodeAt(1),
      count: 45,
      sources,
      fps: [25, 1],
      frames: FRAMES_PER_SOURCE,
      longest: [3, 70, 70],
    });
    cut.tracks.push({ clips: [{ color: 'transparent', at: '30f', duration: '3f' }] });
    const result = await renderPlanned(cut, `random.${extension}`, { codec: group.split(' ')[0] });
    expect(result.copied / result.frames).toBeGreaterThan(group === 'prores' ? 0.99 : 0.35);
    expect(readStreams(result.film)[0].pix_fmt).toBe(
      group === 'prores' ? 'yuv422p10le' : group.includes('10') ? 'yuv420p10le' : 'yuv420p',
    );
    expectSeamless(result, numbers, sources);
  });
});

function nearKeyFrames(sources, name, key) {
  const { reel } = sources.find((source) => source.name === name);
  const ranges = [-2, -1, 0, 1, 2].flatMap((head) => [-2, -1, 0, 1, 2].map((tail) => [key + head, 3 * key + tail]));
  return {
    cut: oneTrack(
      {},
      ranges.map(([from, to]) => ({ src: name, in: `${from}f`, duration: `${to - from}f` })),
    ),
    numbers: ranges.flatMap(([from, to]) =>
      Array.from({ length: to - from }, (_, at) => reel * FRAMES_PER_REEL + from + at),
    ),
  };
}

test.each([
  ['h264', 'pyramid.mp4', 20],
  ['h264', 'baseline.mp4', 15],
  ['h264', 'open-gop.mp4', 16],
  ['hevc', 'cra.mp4', 18],
  ['hevc', 'radl.mp4', 16],
])('%s cuts of %s within two frames of its key frames', async (codec, name, key) => {
  const { cut, numbers } = nearKeyFrames(sourcesOf(codec), name, key);
  const result = await renderPlanned(cut, 'near.mp4', { codec });
  expect(result.copied / result.frames).toBeGreaterThan(0.55);
  expectSeamless(result, numbers, sourcesOf(codec));
});
