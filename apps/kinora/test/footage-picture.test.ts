import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import {
  ffmpeg,
  makeNumberedVideo,
  makePicture,
  readFrameSums,
  readNumbers,
  readRgb,
  readStreams,
  words,
} from '@kinora/tools/test-media';
import { describe, expect, test } from 'vitest';
import { expectColor, oneTrack, workspace } from './harness.js';

const { path, json, write, run, render } = workspace({ threads: 1 });
const count = (length, from = 0) => Array.from({ length }, (_, at) => from + at);
const RED = [220, 30, 30];
const GREEN = [30, 200, 30];
const BLUE = [30, 30, 220];
const WHITE = [240, 240, 240];
const quarters = (width, height) => (x, y) => [
  ...[RED, GREEN, BLUE, WHITE][2 * (y >= height / 2) + (x >= width / 2)],
  255,
];
const oneEach = (timeline, sources, ...below) => ({
  timeline: { fps: 25, ...timeline },
  tracks: [...below, { clips: sources.map((src) => ({ src, duration: '1f' })) }],
});

/** The weights of red and blue in luma. */
const WEIGHTS = { bt601: [0.299, 0.114], bt709: [0.2126, 0.0722], bt2020: [0.2627, 0.0593] };
function yuv([r, g, b], matrix, full = false, bits = 8) {
  const [kr, kb] = WEIGHTS[matrix];
  const y = kr * r + (1 - kr - kb) * g + kb * b;
  const unit = 2 ** (bits - 8);
  const top = 2 ** bits - 1;
  const chroma = (difference, k) => 128 * unit + ((full ? top : 224 * unit) * difference) / (2 * (1 - k));
  return [full ? top * y : unit * (16 + 219 * y), chroma(b - y, kb), chroma(r - y, kr)];
}

/** One frame of upright bars, with exactly these code values. */
function makeBars(name, [width, height], bars, bits, args) {
  const planes = count(3)
    .flatMap((plane) =>
      Array(height).fill(count(width).map((x) => Math.round(bars[Math.floor((x * bars.length) / width)][plane]))),
    )
    .flat();
  const raw = new Uint8Array((bits > 8 ? Uint16Array : Uint8Array).from(planes).buffer);
  ffmpeg(
    words`-f rawvideo -pix_fmt ${bits > 8 ? 'yuv444p10le' : 'yuv444p'} -s ${`${width}x${height}`} -i - -c:v libx264 -qp 0 -preset ultrafast ${args} ${path(name)}`,
    raw,
  );
  return name;
}

/** For each frame of a film, the code values in the middle of each bar. */
function readBars(film, bars) {
  const raw = ffmpeg(words`-i ${film} -vf ${`format=yuv444p,scale=${bars}:1:flags=neighbor`} -f rawvideo -`);
  return count(raw.length / bars / 3).map((frame) =>
    count(bars).map((bar) => count(3).map((plane) => raw[(frame * 3 + plane) * bars + bar])),
  );
}
const HD = { width: 320, height: 180, colorSpace: 'bt709' };

describe('colours', () => {
  const COLORS = [
    [0, 0, 0],
    [1, 1, 1],
    [0.75, 0, 0],
    [0, 0.75, 0],
    [0, 0, 0.75],
    [0.8, 0.6, 0.5],
    [0.1, 0.7, 0.8],
    [0.5, 0.5, 0.5],
  ];
  const TAGS = { bt601: 'smpte170m', bt709: 'bt709', bt2020: 'bt2020nc' };

  test.each(['bt709', 'bt601'])(
    'of every matrix, range and depth are within 2 code values on a %s timeline',
    (colorSpace) => {
      const sources = Object.keys(WEIGHTS).flatMap((matrix) =>
        [
          [false, 8],
          [true, 8],
          [false, 10],
          [true, 10],
        ].map(([full, bits]) =>
          makeBars(
            `${matrix}-${full}-${bits}.mp4`,
            [320, 180],
            COLORS.map((color) => yuv(color, matrix, full, bits)),
            bits,
            ['-x264-params', `colormatrix=${TAGS[matrix]}:fullrange=${full ? 'on' : 'off'}`],
          ),
        ),
      );
      sources.push(
        makeBars(
          'untagged-sd.mp4',
          [320, 180],
          COLORS.map((color) => yuv(color, 'bt601')),
          8,
          [],
        ),
        makeBars(
          'untagged-hd.mp4',
          [1280, 720],
          COLORS.map((color) => yuv(color, 'bt709')),
          8,
          [],
        ),
      );
      const frames = readBars(render(oneEach({ ...HD, colorSpace }, sources), 'colors.y4m'), COLORS.length);
      const worst = frames.map((bars) =>
        Math.max(
          ...bars.flatMap((bar, at) => bar.map((value, plane) => Math.abs(value - yuv(COLORS[at], colorSpace)[plane]))),
        ),
      );
      expect([frames.length, sources.filter((_, at) => worst[at] > 2)]).toEqual([14, []]);
    },
  );

  const TO_2020 = [
    [0.6274, 0.3293, 0.0433],
    [0.0691, 0.9195, 0.0114],
    [0.0164, 0.088, 0.8956],
  ];
  const widened = (light) => TO_2020.map((row) => row.reduce((sum, weight, at) => sum + weight * light[at], 0));
  const wide = (name, signals, transfer) =>
    makeBars(
      name,
      [320, 180],
      signals.map((signal) => yuv(signal, 'bt2020', false, 10)),
      10,
      words`-colorspace bt2020nc -color_primaries bt2020 -color_trc ${transfer}`,
    );

  test('of the BT.2020 gamut are brought into that of BT.709', () => {
    const colors = [
      [0.7, 0.3, 0.3],
      [0.3, 0.7, 0.3],
      [0.3, 0.3, 0.7],
      [0.8, 0.6, 0.5],
    ];
    const src = wide(
      'gamut.mp4',
      colors.map((color) => widened(color.map((value) => value ** 2.4)).map((value) => value ** (1 / 2.4))),
      'bt2020-10',
    );
    const [bars] = readBars(render(oneEach(HD, [src]), 'gamut.y4m'), 4);
    bars.forEach((bar, at) => expectColor(bar, yuv(colors[at], 'bt709'), 2));
  });

  const pq = (nits) => {
    const power = (nits / 10000) ** 0.1593017578125;
    return ((0.8359375 + 18.8515625 * power) / (1 + 18.6875 * power)) ** 78.84375;
  };
  const hlg = (nits) => {
    const scene = (nits / 1000) ** (1 / 1.2);
    return scene <= 1 / 12 ? Math.sqrt(3 * scene) : 0.17883277 * Math.log(12 * scene - 0.28466892) + 0.55991073;
  };
  test.each([
    ['smpte2084', pq],
    ['arib-std-b67', hlg],
  ])('of HDR in %s keep their mid-tones, and highlights keep their order', (transfer, encode) => {
    const greys = [0, 5, 26, 70, 203, 400, 1000].map((nits) => [nits, nits, nits]);
    const skin = [60, 35, 25];
    const src = wide(
      `${transfer}.mp4`,
      [...greys, widened(skin)].map((light) => light.map(encode)),
      transfer,
    );
    const [bars] = readBars(render(oneEach(HD, [src]), 'hdr.y4m'), 8);
    const sdr = (light) =>
      yuv(
        light.map((nits) => (nits / 203) ** (1 / 2.4)),
        'bt709',
      );
    for (const at of [0, 1, 2, 3]) expectColor(bars[at], sdr(greys[at]), 2);
    expectColor(bars[7], sdr(skin), 2);
    const [white, bright, peak] = bars.slice(4, 7).map(([luma]) => luma);
    expect([white > 195, bright > white + 5, peak > bright + 2, peak <= 235]).toEqual([true, true, true, true]);
    expect(json('probe', src).video).toMatchObject({ hdr: encode.name, wideGamut: 'bt2020' });
  });
});

test.each(['420', '422', '444'])('a 10-bit ramp in %s keeps its steps through a dissolve', (chroma) => {
  const format = `yuv${chroma}p10le`;
  const ramp = (name, base) =>
    ffmpeg(
      words`-f lavfi -i ${`color=s=256x16:r=25:d=0.4,format=${format},geq=lum=${base}+X:cb=400+X:cr=600-Y`} -c:v ffv1 ${path(name)}`,
    ) && name;
  const clips = [{ src: ramp('low.mkv', 100) }, { src: ramp('high.mkv', 300), transition: { duration: '4f' } }];
  const film = render(oneTrack({ depth: 10 }, clips), 'ramp.mkv', '--preset', 'ffv1');
  expect(readStreams(film)[0].pix_fmt).toBe(format);
  const samples = new Uint16Array(
    Uint8Array.from(ffmpeg(words`-i ${film} -vf ${'select=eq(n\\,8)'} -frames:v 1 -f rawvideo -`)).buffer,
  );
  expect([...samples.subarray(0, 256)]).toEqual(count(256, 200));
  expect([...samples.subarray(256 * 16, 256 * 16 + 128)]).toEqual(count(128, 400));
});

function expectQuarters(video, frame, colors, [left, top, width, height] = [0, 0, video.width, video.height]) {
  colors.forEach((color, at) =>
    expectColor(
      video.at(frame, left + (width >> 2) + (at % 2) * (width >> 1), top + (height >> 2) + (at >> 1) * (height >> 1)),
      color,
      8,
    ),
  );
}

test('a photo stands upright under each of the eight EXIF orientations', () => {
  const plain = readFileSync(makePicture(path('plain.jpg'), 64, 64, quarters(64, 64), words`-q 1`));
  const orders = ['0123', '1032', '3210', '2301', '0213', '2031', '3120', '1302'];
  const sources = orders.map((_, at) => {
    const exif = Buffer.from(
      `ffe100224578696600004d4d002a00000008000101120003000000010${String(at + 1).padStart(3, '0')}000000000000`,
      'hex',
    );
    return write(`turned-${at}.jpg`, Buffer.concat([plain.subarray(0, 2), exif, plain.subarray(2)]));
  });
  const video = readRgb(render(oneEach({ width: 64, height: 64 }, sources), 'exif.y4m'));
  orders.forEach((order, frame) =>
    expectQuarters(
      video,
      frame,
      [...order].map((at) => [RED, GREEN, BLUE, WHITE][at]),
    ),
  );
});

test('stills of every format, odd sizes and wide pixels fill the frame as they should', () => {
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
  ].map(([name, width, height, ...args]) => makePicture(path(name), width, height, quarters(width, height), args));
  const video = readRgb(render(oneEach({ width: 96, height: 64 }, sources), 'stills.y4m'));
  sources.forEach((_, frame) => expectQuarters(video, frame, [RED, GREEN, BLUE, WHITE]));
  expect(json('inspect', 'odd.webm').timeline).toMatchObject({ width: 100, height: 68 });
});

test('a stream that changes its shape is fitted, and not stretched', () => {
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
  const video = readRgb(
    render(oneTrack({}, [{ src: write('changing.ts', Buffer.concat([part(128), part(64)])) }]), 'changing.y4m'),
  );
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

  test('shows each field at its own rate, and the first of each frame at half of that', () => {
    const src = make();
    expect(readNumbers(render(oneTrack({ fps: 50 }, [{ src }]), 'fields.y4m'))).toEqual(count(100));
    const whole = readFrameSums(path('fields.y4m'));
    const clips = [71, 10, 11, 0, 99].map((field) => ({ src, in: `${field}f`, duration: '1f' }));
    expect(readFrameSums(render(oneTrack({ fps: 50 }, clips), 'sought.y4m'))).toEqual(
      [71, 10, 11, 0, 99].map((field) => whole[field]),
    );
    expect(readNumbers(render(oneTrack({}, [{ src }]), 'frames.y4m'))).toEqual(count(50).map((frame) => 2 * frame));
  });
});

test('alpha is read from PNG, ProRes 4444, VP8 and VP9', () => {
  const pixel = (x) => [255, 0, 0, [0, 128, 255][Math.floor(x / 32)]];
  const sources = [
    ['alpha.png', []],
    ['alpha.mov', words`-c:v prores_ks -profile:v 4`],
    ['vp8.webm', words`-c:v libvpx -pix_fmt yuva420p -auto-alt-ref 0 -crf 4 -qmax 4`],
    ['vp9.webm', words`-c:v libvpx-vp9 -pix_fmt yuva420p -lossless 1`],
  ].map(([name, args]) => makePicture(path(name), 96, 64, pixel, args));
  const video = readRgb(
    render(oneEach({ width: 96, height: 64 }, sources, { clips: [{ color: 'blue', duration: '4f' }] }), 'alpha.y4m'),
  );
  for (const frame of count(4))
    [
      [0, 0, 255],
      [128, 0, 127],
      [255, 0, 0],
    ].forEach((color, at) => expectColor(video.at(frame, 16 + 32 * at, 32), color, 4));
});

test.each([
  ['moving.webp', words`-frames:v 3 -c:v libwebp_anim`, 'animated WebP'],
  ['photo.avif', words`-frames:v 1 -pix_fmt yuv420p -cpu-used 8`, 'HEIF and AVIF'],
])('%s is refused by the name of its kind', (name, args, kind) => {
  ffmpeg(words`-f lavfi -i testsrc2=s=64x64 ${args} ${path(name)}`);
  expect(run(['probe', name])).toMatchObject({ status: 2, stderr: expect.stringContaining(kind) });
});

test('an animated GIF keeps the time of each frame', () => {
  makeNumberedVideo(path('uneven.gif'), {
    frames: 4,
    args: words`-vf ${'settb=1/100,setpts=N*(N+1)*4,format=gray'} -vsync passthrough -enc_time_base 1/100 -final_delay 8`,
  });
  expect(readNumbers(render(oneTrack({ fps: 25 }, [{ src: 'uneven.gif' }]), 'gif.y4m'))).toEqual([
    0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3,
  ]);
});

test('numbered pictures play one a frame, or at a rate of their own, and a missing one is told of', () => {
  mkdirSync(path('shot'));
  makeNumberedVideo(path('shot/f_%04d.png'), { frames: 12, args: words`-start_number 998` });
  const clips = [
    { src: 'shot/f_%04d.png', in: '9f' },
    { src: 'shot\\f_####.png', fps: 12, duration: '6f' },
  ];
  expect(readNumbers(render(oneTrack({ fps: 24 }, clips), 'shot.y4m'))).toEqual([9, 10, 11, 0, 0, 1, 1, 2, 2]);
  rmSync(path('shot/f_1000.png'));
  expect(run(['render', 'shot/f_%04d.png', '-o', 'shot.y4m', '--overwrite']).stderr).toContain(
    'lacks the number after shot/f_0999.png',
  );
  expect(readNumbers(path('shot.y4m'))).toEqual([0, 1, 1, ...count(9, 3)]);
  expect(run(['frame', 'shot/f_%04d.png', '--at', '0', '-o', 'shot/f_1001.png', '--overwrite']).stderr).toContain(
    'one of the inputs',
  );
});
