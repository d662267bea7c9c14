// A film has the frames that its cut asks for, in every container and on any number of threads.
import { readFileSync } from 'node:fs';
import {
  decodingErrors,
  FRAMES_PER_REEL,
  makeMixedFootage,
  mapInSeries,
  MIXED_FOOTAGE,
  MIXED_FOOTAGE_FRAMES,
  readFrameTimes,
  readNumbers,
  readPackets,
  sampleOf,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, randomCuts, workspace } from './workspace.js';

const { folder, path, render, renderFile } = workspace();

beforeAll(() => makeMixedFootage(folder));

const cutsOf = (seed, count, fps) =>
  randomCuts({ seed, count, sources: MIXED_FOOTAGE, fps, frames: MIXED_FOOTAGE_FRAMES });

test.each([
  [[30000, 1001], 'mp4'],
  [[25, 1], 'mkv'],
  [[60, 1], 'mov'],
])('random cuts from all sources at %j fps to %s', async (fps, extension) => {
  const { cut, numbers } = cutsOf(fps[0], 150, fps);
  const film = await render(cut, `mixed.${extension}`);
  expect(readNumbers(film)).toEqual(numbers);
  expect(decodingErrors(film)).toBe('');
  const times = readFrameTimes(film, 'v');
  expect(Math.max(...times.map((time, n) => Math.abs(time - (n * fps[1]) / fps[0])))).toBeLessThan(0.00051);
});

test.each(sampleOf(MIXED_FOOTAGE))(
  '$name as the input renders whole, in its own format',
  async ({ name, reel, fps }) => {
    expect(await renderFile(name, 'whole.y4m', { overwrite: true })).toMatchObject({
      frames: MIXED_FOOTAGE_FRAMES,
      encoded: MIXED_FOOTAGE_FRAMES,
    });
    expect(readNumbers(path('whole.y4m'))).toEqual(
      Array.from({ length: MIXED_FOOTAGE_FRAMES }, (_, n) => reel * FRAMES_PER_REEL + n),
    );
    expect(readFileSync(path('whole.y4m'), 'latin1').slice(0, 60)).toContain(`W160 H96 F${fps.join(':')} `);
  },
);

test('a range renders from A up to B', async () => {
  const { cut, numbers } = cutsOf(5, 30, [25, 1]);
  expect(readNumbers(await render(cut, 'range.mp4', { range: '1s-00:00:02:10' }))).toEqual(numbers.slice(25, 60));
});

describe.each(sampleOf(['mp4', 'mov', 'y4m', 'mkv']))('a film as %s', (extension) => {
  test('has the same bytes for every number of threads', async () => {
    const { cut } = cutsOf(7, 60, [30000, 1001]);
    const inset = { src: 'open-gop.mp4', box: [21, 11, 61, 41], opacity: 0.7, duration: '4s' };
    cut.tracks.push({ clips: [inset, { ...inset, in: '1s', transition: { type: 'dissolve', duration: '2s' } }] });
    const [single, ...others] = await mapInSeries([1, 2, 5], async (threads) =>
      readFileSync(await render(cut, `threads.${extension}`, { threads, cache: false })),
    );
    expect(others.map((bytes) => bytes.equals(single))).toEqual([true, true]);
  });
});

test('decoding times rise evenly across the joins of chunks', async () => {
  const packets = readPackets(await render(oneTrack({}, [{ src: 'b-frames.mp4' }]), 'joins.mp4', { copy: false }), 'v');
  expect(packets.filter(({ flags }) => flags.startsWith('K')).length).toBeGreaterThan(1);
  expect(new Set(packets.slice(1).map(({ dts }, at) => dts - packets[at].dts)).size).toBe(1);
  expect(packets.filter(({ pts, dts }) => pts < dts)).toEqual([]);
});
