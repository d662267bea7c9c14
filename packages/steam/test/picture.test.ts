// Colours, boxes, layers and dissolves in a rendered film.
import { readFileSync } from 'node:fs';
import {
  expectColor,
  ffmpeg,
  makeNumberedVideo,
  makePicture,
  readNumbers,
  readRgb,
  readStreams,
  words,
} from '@kinora/tools/test-media';
import { describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, write, render, writeFrame, inspectFile } = workspace();
const SMALL = { width: 160, height: 96, fps: 10 };
const RED = [255, 0, 0];
const GREEN = [0, 255, 0];
const BLUE = [0, 0, 255];
const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];
const blend = (from, to, weight) => from.map((value, at) => value + (to[at] - value) * weight);
const layers = (...clips) => ({
  timeline: SMALL,
  tracks: clips.map((clip) => ({ clips: [clip].flat().map((fields) => ({ duration: 1, ...fields })) })),
});
const shown = async (cut) => readRgb(await render(cut, 'out.y4m'));

describe.each([
  ['HD', { width: 1280, height: 720 }, 'bt709'],
  ['SD', { width: 320, height: 240 }, 'smpte170m'],
])('an %s film', (_, size, tag) => {
  test.each(['mp4', 'mov', 'mkv'])('as %s is tagged, and shows the colour asked for', async (extension) => {
    const film = await render(oneTrack(size, [{ color: '#e08020', duration: '2f' }]), `tags.${extension}`);
    const [video, audio] = readStreams(film);
    expect(video).toMatchObject({
      codec_name: 'h264',
      pix_fmt: 'yuv420p',
      color_range: 'tv',
      color_space: tag,
      color_primaries: tag,
      color_transfer: tag,
    });
    expect(audio).toMatchObject({ codec_name: 'aac', sample_rate: '48000', channels: 2 });
    expectColor(readRgb(film).at(1, 50, 50), [0xe0, 0x80, 0x20]);
  });
});

test.each(['mp4', 'mov'])('an %s has its index in front', async (extension) => {
  const bytes = readFileSync(await render(layers({ color: 'red' }), `fast.${extension}`));
  expect(bytes.indexOf('moov')).toBeLessThan(bytes.indexOf('mdat'));
});

test.each([
  ['bt470bg', 'tv'],
  ['bt470bg', 'pc'],
  ['bt709', 'pc'],
  ['bt709', 'tv'],
])('%s footage in %s range keeps its colour in an HD film', async (matrix, range) => {
  const args = words`-vf ${`scale=out_color_matrix=${matrix}:out_range=${range}:flags=accurate_rnd,format=yuv420p`} -colorspace ${matrix} -color_range ${range} -c:v libx264 -qp 0`;
  makePicture(path('tagged.mp4'), 64, 36, () => [200, 60, 120, 255], args);
  const film = await render(oneTrack({ width: 1280, height: 720 }, [{ src: 'tagged.mp4' }]), 'hd.mp4');
  expectColor(readRgb(film).at(0, 640, 360), [200, 60, 120]);
});

test('gaps are black, later tracks lie on top, and opacity is inherited unless a clip has its own', async () => {
  const top = {
    opacity: 0.5,
    tracks: [
      {
        clips: [
          { color: 'blue', at: '2f', duration: '1f' },
          { color: 'blue', duration: '1f', opacity: 0.25 },
        ],
      },
    ],
  };
  const { at, frames } = await shown({
    timeline: SMALL,
    tracks: [{ clips: [{ color: 'red', at: '1f', duration: '3f' }] }, top],
  });
  expect(frames).toBe(4);
  [BLACK, RED, blend(RED, BLUE, 0.5), blend(RED, BLUE, 0.25)].forEach((color, frame) =>
    expectColor(at(frame, 80, 48), color),
  );
});

test('a box is exact to the pixel, at odd places and past the edge', async () => {
  makePicture(path('white.png'), 66, 42, () => [...WHITE, 255]);
  const { at } = await shown(
    layers({ src: 'white.png', box: [11, 7, 33, 21] }, { color: 'white', box: [151, -5, 40, 14] }),
  );
  const inside = (x, y) => (x >= 11 && x < 44 && y >= 7 && y < 28) || (x >= 151 && y < 9);
  for (let y = 0; y < 96; y++) for (let x = 0; x < 160; x++) expectColor(at(0, x, y), inside(x, y) ? WHITE : BLACK, 2);
});

test('a picture is fitted into its box, and what lies below shows beside it', async () => {
  makePicture(path('square.png'), 30, 30, () => [...GREEN, 255]);
  const { at } = await shown(layers({ color: 'blue' }, { src: 'square.png', box: [20, 20, 120, 40] }));
  [
    [58, BLUE],
    [61, GREEN],
    [98, GREEN],
    [101, BLUE],
  ].forEach(([x, color]) => expectColor(at(0, x, 40), color));
});

test("a still's alpha blends, and the colour of invisible pixels does not bleed in when it is scaled", async () => {
  makePicture(path('alpha.png'), 40, 24, (x) => (x < 20 ? [...WHITE, 255] : x < 30 ? [...BLACK, 0] : [...RED, 128]));
  const { at, frames } = await shown({
    timeline: SMALL,
    tracks: [{ clips: [{ color: 'white' }] }, { clips: [{ src: 'alpha.png' }] }],
  });
  expect(frames).toBe(50);
  for (let x = 60; x < 100; x++) expectColor(at(49, x, 48), WHITE, 12);
  expectColor(at(49, 145, 48), blend(WHITE, RED, 128 / 255));
});

describe('a dissolve', () => {
  const transition = { type: 'dissolve', duration: '4f' };

  test('starts its clip that much earlier, and moves in equal steps', async () => {
    const { at, frames } = await shown(layers([{ color: 'red' }, { color: 'blue', transition }]));
    expect(frames).toBe(16);
    for (let frame = 0; frame < 16; frame++)
      expectColor(at(frame, 9, 9), blend(RED, BLUE, Math.min(1, Math.max(0, (frame - 6) / 4))));
  });

  test('between different boxes lets the track below through only where neither covers it', async () => {
    const { at } = await shown(
      layers({ color: 'lime', duration: 2 }, [
        { color: 'red', box: [0, 0, 100, 96] },
        { color: 'blue', box: [60, 0, 80, 96], transition },
      ]),
    );
    [
      [30, blend(RED, GREEN, 0.25)],
      [80, blend(RED, BLUE, 0.25)],
      [120, blend(GREEN, BLUE, 0.25)],
      [150, GREEN],
    ].forEach(([x, color]) => expectColor(at(7, x, 48), color));
  });

  test('on the first clip of a track fades in', async () => {
    const { at, frames } = await shown(layers({ color: 'white', transition }));
    expect(frames).toBe(10);
    expectColor(at(2, 9, 9), blend(BLACK, WHITE, 0.5));
  });
});

test.each([90, 180, 270])('a phone recording turned by %i° stands as ffmpeg shows it', async (angle) => {
  makePicture(
    path('flat.mp4'),
    96,
    64,
    (x, y) => [x < 48 ? 220 : 30, y < 32 ? 220 : 30, 128, 255],
    words`-pix_fmt yuv420p`,
  );
  ffmpeg(words`-i ${path('flat.mp4')} -c copy -metadata:s:v ${`rotate=${angle}`} ${path('turned.mp4')}`);
  ffmpeg(words`-i ${path('turned.mp4')} ${path('reference.y4m')}`);
  const upright = await shown(oneTrack({}, [{ src: 'turned.mp4' }]));
  const reference = readRgb(path('reference.y4m'));
  expect([upright.width, upright.height]).toEqual(angle === 180 ? [96, 64] : [64, 96]);
  for (const [x, y] of [
    [9, 9],
    [55, 9],
    [9, 55],
    [55, 55],
  ])
    expectColor(upright.at(0, x, y), reference.at(0, x, y));
});

describe('one frame', () => {
  const cut = () => {
    makeNumberedVideo(path('numbers.mp4'), { frames: 60 });
    return write('frame.json', {
      tracks: [
        { clips: [{ src: 'numbers.mp4', in: '10f' }] },
        { clips: [{ id: 'card', color: '#3060c0', at: '40f', duration: '5f' }] },
      ],
    });
  };

  test('is written as a PNG with the right number and colours', async () => {
    await writeFrame(cut(), 'number.png', { at: '1.03s' });
    await writeFrame(cut(), 'card.png', { at: '41f' });
    expect(readNumbers(path('number.png'))).toEqual([35]);
    expectColor(readRgb(path('card.png')).at(0, 5, 5), [0x30, 0x60, 0xc0], 2);
  });

  test('has no source in its graph while that is hidden', async () => {
    expect((await inspectFile(cut(), { at: '39f' })).graph).toMatchObject({
      kind: 'source',
      src: 'numbers.mp4',
      frame: 49,
    });
    expect((await inspectFile(cut(), { at: '40f' })).graph).toMatchObject({ kind: 'solid', inputs: [] });
  });
});
