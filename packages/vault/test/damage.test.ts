// A damaged file gives all that can be decoded, and says where the damage is.
import { readFileSync } from 'node:fs';
import { toSeconds } from '@kinora/common';
import {
  count,
  ffmpeg,
  makeNumberedVideo,
  makeSound,
  mapInSeries,
  readNumbers,
  readPackets,
  warble,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { workspace } from './workspace.js';

const { path, write, damage, probe, renderShots } = workspace();
const model = warble(3);
const H264 = words`-c:v libx264 -g 25 -sc_threshold 0 -bf 2`;

beforeAll(() => {
  makeSound(path('sound.wav'), { seconds: 6, sample: model });
  makeNumberedVideo(path('base.mov'), { frames: 150, args: words`-i ${path('sound.wav')} ${H264} -c:a pcm_s16le` });
});
const derive = (name, before, after) => ffmpeg(words`${before} -i ${path('base.mov')} ${after} ${path(name)}`) && name;

const half = (name) => write(`cut-${name}`, readFileSync(path(name)).subarray(0, readFileSync(path(name)).length >> 1));

test.each([
  ['front.mp4', words`-c:v copy -an -movflags faststart`],
  ['front.mkv', words`-c:v copy -an`],
  ['front.avi', words`-c:v mpeg4 -q 2 -an`],
])('%s cut in half gives its first frames, and says where it ends', async (name, args) => {
  const src = half(derive(name, [], args));
  expect((await probe(src)).warnings.join()).toMatch(/cut-front.* is truncated: it breaks off at [23]/);
  expect(readNumbers(await renderShots([{ src }])).slice(0, 50)).toEqual(count(50));
});

test.each(['wav', 'flac', 'mp3'])('a truncated %s says so, and a whole one does not', async (extension) => {
  const name = derive(`tone.${extension}`, [], ['-vn']);
  expect(await mapInSeries([name, half(name)], async (src) => (await probe(src)).warnings)).toEqual([
    [],
    [expect.stringMatching(/breaks off at [23]/)],
  ]);
});

test.each(['mkv', 'ts'])('a hole in an %s is told of, and the frames after it keep their places', async (extension) => {
  const name = derive(`holed.${extension}`, [], words`-c:v copy -an`);
  const bytes = readFileSync(path(name));
  const packets = readPackets(path(name), 'v');
  write(name, bytes.fill(0, Number(packets[55].pos) - 8, Number(packets[62].pos) + 376));
  expect((await probe(name)).warnings.join()).toMatch(/holed.* is damaged near 2/);
  expect(readNumbers(await renderShots([{ src: name }])).slice(100)).toEqual(count(50, 100));
});

test('a transport stream goes on after a long stretch of zeros', async () => {
  const name = derive('long-hole.ts', [], words`-c:v copy -c:a mp2 -muxrate 4M`);
  const packets = readPackets(path(name), 'v');
  write(name, readFileSync(path(name)).fill(0, Number(packets[55].pos), Number(packets[90].pos)));
  expect((await probe(name)).warnings).toEqual([expect.stringMatching(/is damaged near 2/)]);
  expect(readNumbers(await renderShots([{ src: name }])).slice(100)).toEqual(count(50, 100));
  const cut = write('cut-short.ts', readFileSync(path(name)).subarray(0, Number(packets[50].pos) + 100));
  expect((await probe(cut)).warnings).toEqual([expect.stringMatching(/breaks off at [12]/)]);
});

test.each([
  ['webm', words`-c:v libvpx-vp9 -deadline realtime -cpu-used 8 -g 25 -c:a libopus`],
  ['mxf', words`-c:v mpeg2video -c:a pcm_s16le -ar 48000`],
  ['ts', words`-c:v copy -c:a mp2`],
  ['mpg', words`-c:v mpeg2video -c:a mp2`],
  ['avi', words`-c:v mpeg4 -c:a mp2`],
  ['flv', words`-c:v copy -c:a aac`],
  ['ogg', words`-vn -c:a flac -page_duration 200000`],
])('a whole %s gets no warning, and zeros in it get one that says where', async (extension, args) => {
  const name = derive(`whole.${extension}`, [], args);
  const zeroed = (from, to) => {
    const bytes = readFileSync(path(name));
    return write(
      `zeroed-${to}.${extension}`,
      bytes.fill(0, Math.round(from * bytes.length), Math.round(to * bytes.length)),
    );
  };
  const warningsOf = async (src) => (await probe(src)).warnings.join();
  expect(await mapInSeries([name, zeroed(0.4, 0.7), zeroed(0.5, 1)], warningsOf)).toEqual([
    '',
    expect.stringMatching(/is damaged near [12]/),
    expect.stringMatching(/breaks off at [23]/),
  ]);
});

test('an MXF cut in half says where it ends', async () => {
  const name = derive('tape.mxf', [], words`-c:v mpeg2video -an`);
  expect((await probe(half(name))).warnings).toEqual([expect.stringMatching(/breaks off at [23]/)]);
});

test('a JPEG cut in half is told of, also within a sequence, and one with a trailer is not', async () => {
  ffmpeg(words`-f lavfi -i testsrc2=320x180 -frames 3 ${path('photo%d.jpg')}`);
  const trailed = write('trailed.jpg', Buffer.concat([readFileSync(path('photo1.jpg')), Buffer.from('a video')]));
  expect((await probe(trailed)).warnings).toEqual([]);
  expect((await probe(half('photo2.jpg'))).warnings).toEqual([expect.stringContaining('is truncated')]);
  write('photo2.jpg', readFileSync(path('cut-photo2.jpg')));
  await renderShots([{ src: 'photo%d.jpg' }], { fps: [30, 1] });
  expect(damage.filter(({ name }) => name === 'photo%d.jpg').map(({ time }) => 30 * toSeconds(time))).toEqual([1]);
});

test('an MP4 whose index was never written names that as the cause', async () => {
  await expect(probe(half(derive('back.mp4', [], words`-c:v copy -an`)))).rejects.toMatchObject({
    class: 'invalid',
    message: expect.stringContaining('truncated before its index'),
  });
});

test('damage that shows only in decoding is reported with its time, and the other frames come out right', async () => {
  const bytes = readFileSync(makeNumberedVideo(path('hit.mp4'), { frames: 100, args: words`-g 10 -sc_threshold 0` }));
  write('hit.mp4', bytes.fill(0x55, bytes.length >> 1, (bytes.length >> 1) + 400));
  const numbers = readNumbers(await renderShots([{ src: 'hit.mp4' }]));
  expect([numbers.length, numbers[20], numbers[99]]).toEqual([100, 20, 99]);
  const { time } = damage.find(({ name }) => name === 'hit.mp4');
  expect([1, 2]).toContain(Math.floor(toSeconds(time)));
});
