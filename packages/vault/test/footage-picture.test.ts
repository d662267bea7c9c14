// Stills, turned, interlaced and translucent footage show as they should.
import { readFileSync } from 'node:fs';
import { rate } from '@kinora/common';
import {
  count,
  expectColor,
  makeNumberedVideo,
  makePicture,
  readFrameSums,
  readNumbers,
  readRgb,
  words,
} from '@kinora/tools/test-media';
import { describe, expect, test } from 'vitest';
import { frameType, overBlue, pictureOf, withAlpha, workspace } from './workspace.js';

const { path, write, probe, renderGraphs, renderShots } = workspace();
const RED = [220, 30, 30];
const GREEN = [30, 200, 30];
const BLUE = [30, 30, 220];
const WHITE = [240, 240, 240];
const quarters = (width, height) => (x, y) => [
  ...[RED, GREEN, BLUE, WHITE][2 * (y >= height / 2) + (x >= width / 2)],
  255,
];

/** Renders the first frame of each file. */
const firstFrames = (sources, type) =>
  renderShots(
    sources.map((src) => ({ src, length: 1 })),
    { type },
  );

function expectQuarters(video, frame, colors, [left, top, width, height] = [0, 0, video.width, video.height]) {
  colors.forEach((color, at) =>
    expectColor(
      video.at(frame, left + (width >> 2) + (at % 2) * (width >> 1), top + (height >> 2) + (at >> 1) * (height >> 1)),
      color,
      8,
    ),
  );
}

test('a photo stands upright under each of the eight EXIF orientations', async () => {
  const plain = readFileSync(makePicture(path('plain.jpg'), 64, 64, quarters(64, 64), words`-q 1`));
  const orders = ['0123', '1032', '3210', '2301', '0213', '2031', '3120', '1302'];
  const sources = orders.map((_, at) => {
    const exif = Buffer.from(
      `ffe100224578696600004d4d002a00000008000101120003000000010${String(at + 1).padStart(3, '0')}000000000000`,
      'hex',
    );
    return write(`turned-${at}.jpg`, Buffer.concat([plain.subarray(0, 2), exif, plain.subarray(2)]));
  });
  const video = readRgb(await firstFrames(sources, frameType(64, 64)));
  orders.forEach((order, frame) =>
    expectQuarters(
      video,
      frame,
      [...order].map((at) => [RED, GREEN, BLUE, WHITE][at]),
    ),
  );
});

test('stills of every format, odd sizes and wide pixels fill the frame as they should', async () => {
  const sources = [
    ['a.png', 96, 64],
    ['a.webp', 96, 64],
    ['a.tiff', 96, 64],
    ['a.bmp', 96, 64],
    ['deep.png', 96, 64, '-pix_fmt', 'rgb48be'],
    ['adam7.png', 96, 64, '-flags', '+ildct'],
    ['odd.jpg', 99, 67],
    ['odd.webm', 99, 67, '-pix_fmt', 'yuv420p'],
    ['wide.mp4', 48, 64, '-vf', 'setsar=2'],
  ].map(
    ([name, width, height, ...args]) => makePicture(path(name), width, height, quarters(width, height), args) && name,
  );
  const video = readRgb(await firstFrames(sources, frameType(96, 64)));
  sources.forEach((_, frame) => expectQuarters(video, frame, [RED, GREEN, BLUE, WHITE]));
  expect((await probe('wide.mp4')).picture.display).toEqual({ width: 96, height: 64 });
});

test('a stream that changes its shape is fitted, and not stretched', async () => {
  const part = (width) =>
    readFileSync(
      makePicture(
        path('part.ts'),
        width,
        64,
        quarters(width, 64),
        words`-vf loop=4:1,setsar=1 -c:v libx264 -pix_fmt yuv420p`,
      ),
    );
  const video = readRgb(await renderShots([{ src: write('changing.ts', Buffer.concat([part(128), part(64)])) }]));
  expect(video).toMatchObject({ width: 128, frames: 10 });
  expectQuarters(video, 4, [RED, GREEN, BLUE, WHITE]);
  expectQuarters(video, 5, [RED, GREEN, BLUE, WHITE], [32, 0, 64, 64]);
  expectColor(video.at(5, 10, 10), [0, 0, 0]);
});

describe.each(['top', 'bottom'])('footage with its %s field first', (first) => {
  const make = () =>
    makeNumberedVideo(path(`${first}.ts`), {
      frames: 100,
      fps: 50,
      args: words`-vf ${`tinterlace=interleave_${first},setfield=${first[0]}ff`} -c:v mpeg2video -q 1 -qmin 1 -flags +ildct+ilme -top ${Number(first === 'top')} -r 25`,
    });

  test('shows each field at its own rate, and the first of each frame at half of that', async () => {
    make();
    const src = `${first}.ts`;
    const fields = await renderShots([{ src }], { fps: [50, 1] });
    expect(readNumbers(fields)).toEqual(count(100));
    const whole = readFrameSums(fields);
    const shots = [71, 10, 11, 0, 99].map((start) => ({ src, start, length: 1 }));
    expect(readFrameSums(await renderShots(shots, { fps: [50, 1] }))).toEqual(shots.map(({ start }) => whole[start]));
    expect((await probe(src)).picture.fps).toEqual(rate(25));
    expect(readNumbers(await renderShots([{ src }]))).toEqual(count(50).map((frame) => 2 * frame));
  });
});

test('alpha is read from PNG, ProRes 4444, VP8 and VP9', async () => {
  const pixel = (x) => [255, 0, 0, [0, 128, 255][Math.floor(x / 32)]];
  const sources = [
    ['alpha.png', []],
    ['alpha.mov', words`-c:v prores_ks -profile:v 4`],
    ['vp8.webm', words`-c:v libvpx -pix_fmt yuva420p -auto-alt-ref 0 -crf 4 -qmax 4`],
    ['vp9.webm', words`-c:v libvpx-vp9 -pix_fmt yuva420p -lossless 1`],
  ];
  const type = frameType(96, 64);
  const graphs = [];
  for (const [name, args] of sources) {
    makePicture(path(name), 96, 64, pixel, args);
    const info = await probe(name);
    expect(info.picture.type.alpha, name).not.toBe('none');
    graphs.push(overBlue(pictureOf(info, withAlpha(type)), type));
  }
  const video = readRgb(await renderGraphs(graphs));
  for (const frame of count(4))
    [
      [0, 0, 255],
      [128, 0, 127],
      [255, 0, 0],
    ].forEach((color, at) => expectColor(video.at(frame, 16 + 32 * at, 32), color, 4));
});

test('an animated GIF keeps the time of each frame', async () => {
  makeNumberedVideo(path('uneven.gif'), {
    frames: 4,
    args: words`-vf ${'settb=1/100,setpts=N*(N+1)*4,format=gray'} -vsync passthrough -enc_time_base 1/100 -final_delay 8`,
  });
  expect(readNumbers(await renderShots([{ src: 'uneven.gif' }]))).toEqual([0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3]);
});
