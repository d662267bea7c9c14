// Photos and drawings, as phones and designers make them, show with the right shape and colours.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import {
  count,
  expectColor,
  ffmpeg,
  HEIF,
  inkProfile,
  magick,
  makeHeic,
  makeNumberedVideo,
  makePicture,
  makeTile,
  mapInSeries,
  readNumbers,
  readRgb,
  rgbProfile,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { frameType, overBlue, pictureOf, withAlpha, workspace } from './workspace.js';

const { path, write, damage, probe, renderGraphs, renderShots } = workspace();
const COLORS = { R: [220, 30, 30], G: [30, 200, 30], B: [30, 30, 220], W: [240, 240, 240], K: [0, 0, 0] };
const CLEAR = [0, 0, 255];
/** By ImageMagick's colour engine, these samples in Display P3 are the colour below in sRGB. */
const P3_SAMPLES = [211, 62, 46];
const P3_SHOWN = [230, 40, 30];

/** Renders a frame of each file over blue. */
async function shown(names, width = 64, height = 64) {
  const type = frameType(width, height);
  const graphOf = async (name) => overBlue(pictureOf(await probe(name), withAlpha(type)), type);
  return readRgb(await renderGraphs(await mapInSeries(names, graphOf)));
}

/** Checks the corners of a frame, row by row, against the letters of their colours. */
function expectCorners(video, frame, letters, within = 5) {
  [...letters].forEach((letter, corner) =>
    expectColor(video.at(frame, corner % 2 ? 58 : 6, corner < 2 ? 6 : 58), COLORS[letter], within),
  );
}

beforeAll(() => {
  write('p3.icc', rgbProfile('p3'));
  write('srgb.icc', rgbProfile('srgb'));
  write('ink.icc', inkProfile());
  makePicture(path('quarters.png'), 64, 64, (x, y) => [...COLORS['RGBW'[2 * (y >= 32) + (x >= 32)]], 255]);
});

describe('HEIC', () => {
  let grid;
  beforeAll(() => {
    const tiles = [...'RGBW'].map((letter) => makeTile(path('tile.mp4'), COLORS[letter]));
    grid = { tiles, columns: 2, width: 120, height: 100 };
  });

  test('tiles are joined, and then cropped, turned and mirrored in the order that the file gives', async () => {
    const cases = [
      [[], '120x100', 'RGBW'],
      [[HEIF.turn(1)], '100x120', 'GWRB'],
      [[HEIF.turn(3)], '100x120', 'BRWG'],
      [[HEIF.mirror('sides')], '120x100', 'GRWB'],
      [[HEIF.turn(1), HEIF.mirror('top and bottom')], '100x120', 'RBGW'],
      [[HEIF.crop(40, 100, 40, 0), HEIF.turn(1)], '100x40', 'GWGW'],
      [[HEIF.turn(1), HEIF.crop(100, 40, 0, 40)], '100x40', 'RBRB'],
    ];
    const names = cases.map(([properties], index) => {
      makeHeic(path(`${index}.heic`), { ...grid, properties });
      return `${index}.heic`;
    });
    const video = await shown(names);
    for (const [index, [, size, corners]] of cases.entries()) {
      const { display, still } = (await probe(names[index])).picture;
      expect([`${display.width}x${display.height}`, still]).toEqual([size, true]);
      expectCorners(video, index, corners);
    }
  });

  test('a tile that is cut off is black, and the damage is told', async () => {
    makeHeic(path('whole.heic'), grid);
    const bytes = readFileSync(path('whole.heic'));
    expectCorners(await shown([write('cut.heic', bytes.subarray(0, -grid.tiles[3].data.length))]), 0, 'RGBK');
    expect(damage.splice(0)).toEqual([{ name: 'cut.heic', time: 0 }]);
    await expect(probe(write('stub.heic', bytes.subarray(0, 100)))).rejects.toThrow('is damaged or truncated');
  });
});

test('AVIF is a still, and animated WebP and AVIF play', async () => {
  ffmpeg(words`-i ${path('quarters.png')} -pix_fmt yuv420p -cpu-used 8 -crf 8 ${path('still.avif')}`);
  expectCorners(await shown(['still.avif']), 0, 'RGBW');
  makeNumberedVideo(path('moving.webp'), { frames: 4, args: words`-c:v libwebp_anim` });
  makeNumberedVideo(path('moving.avif'), { frames: 4, args: words`-c:v libaom-av1 -cpu-used 8` });
  const film = await renderShots([{ src: 'moving.webp' }, { src: 'moving.avif' }, { src: 'moving.webp', start: 2 }]);
  expect(readNumbers(film)).toEqual([...count(4), ...count(4), 2, 3]);
});

describe('a colour profile', () => {
  test('is applied in each format that can hold one', async () => {
    const names = ['p3.jpg', 'p3.png', 'p3.webp', 'p3.tif'];
    const outputs = names.flatMap((name) => ['-write', name === 'p3.png' ? `PNG48:${path(name)}` : path(name)]);
    const profiles = words`-profile ${path('srgb.icc')} -profile ${path('p3.icc')}`;
    magick(words`-size 64x64 ${`xc:rgb(${P3_SHOWN})`} ${profiles} -quality 98 ${outputs} null:`);
    const tiles = [makeTile(path('tile.mp4'), P3_SAMPLES)];
    makeHeic(path('p3.heic'), {
      tiles,
      columns: 1,
      width: 64,
      height: 64,
      properties: [HEIF.profile(rgbProfile('p3'))],
    });
    const video = await shown([...names, 'p3.heic']);
    for (const frame of count(5)) expectColor(video.at(frame, 32, 32), P3_SHOWN, 5);
  });

  test('that is damaged is named, and left out', async () => {
    const bytes = readFileSync(path('p3.jpg'));
    bytes.write('none', bytes.indexOf('rXYZ'));
    expect((await probe(write('bad.jpg', bytes))).warnings).toEqual([
      expect.stringContaining('profile of bad.jpg is damaged'),
    ]);
    expectColor((await shown(['bad.jpg'])).at(0, 32, 32), P3_SAMPLES);
  });

  test("of inks gives what ImageMagick's colour engine gives", async () => {
    const inks = words`${path('quarters.png')} -alpha off -colorspace CMYK -profile ${path('ink.icc')} -quality 98`;
    const files = words`-write ${path('ink.jpg')} -write ${path('ink.tif')} -compress jpeg -write ${path('ink-jpeg.tif')}`;
    magick(words`${inks} ${files} -profile ${path('srgb.icc')} -strip ${path('proof.ppm')}`);
    const proof = readRgb(path('proof.ppm'));
    const video = await shown(['ink.jpg', 'ink.tif', 'ink-jpeg.tif']);
    for (const frame of count(3))
      for (const x of [8, 56]) for (const y of [8, 56]) expectColor(video.at(frame, x, y), proof.at(0, x, y), 5);
  });
});

test('a CMYK JPEG file is turned as its EXIF data say', async () => {
  magick(words`${path('quarters.png')} -resize 128x64! -colorspace CMYK -quality 98 ${path('wide.jpg')}`);
  const bytes = readFileSync(path('wide.jpg'));
  const quarterTurn = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
  write('turned.jpg', Buffer.concat([bytes.subarray(0, 2), quarterTurn, bytes.subarray(2)]));
  expect((await probe('turned.jpg')).picture.display).toEqual({ width: 64, height: 128 });
  expectCorners(await shown(['turned.jpg']), 0, 'BRWG');
});

test('EXR holds linear light, in colour and in grey', async () => {
  const formats = { 'full.exr': 'gbrpf32le', 'grey.exr': 'grayf32le' };
  const names = Object.entries(formats).flatMap(([name, format]) =>
    ['float', 'half'].map((depth) => {
      const light = new Float32Array(3 * 64 * 64).map((_, index) => (index % 64 < 32 ? 0.02 : 0.18));
      const input = words`-f rawvideo -pix_fmt ${format} -s 64x64 -i -`;
      ffmpeg(words`${input} -frames:v 1 -format ${depth} ${path(depth + name)}`, new Uint8Array(light.buffer));
      return depth + name;
    }),
  );
  const video = await shown(names);
  for (const frame of count(4)) {
    expectColor(video.at(frame, 8, 32), [39, 39, 39], 2);
    expectColor(video.at(frame, 56, 32), [118, 118, 118], 2);
  }
});

describe('TIFF', () => {
  const KINDS = {
    cmyk: '-colorspace CMYK',
    'cmyk-deep': '-colorspace CMYK -depth 16 -compress lzw -define tiff:endian=msb',
    'cmyk-jpeg': '-colorspace CMYK -compress jpeg',
    'cmyk-planes': '-colorspace CMYK -compress zip -interlace plane',
    jpeg: '-compress jpeg',
    'jpeg-ycbcr': '-colorspace YCbCr -compress jpeg',
    tiles: '-compress lzw -define tiff:tile-geometry=48x48',
    alpha: '-alpha on -compress rle',
  };

  test('shows its colours however it is stored', async () => {
    const names = Object.entries(KINDS).map(([kind, args]) => {
      magick(words`${path('quarters.png')} -type TrueColor -quality 98 ${args.split(' ')} ${path(`${kind}.tif`)}`);
      return `${kind}.tif`;
    });
    const video = await shown(names);
    for (const frame of count(names.length)) expectCorners(video, frame, 'RGBW');
  });

  test('in Lab colour is refused by that name', async () => {
    magick(words`${path('quarters.png')} -colorspace Lab ${path('lab.tif')}`);
    await expect(probe('lab.tif')).rejects.toThrow('TIFF files in Lab colour are not supported');
  });
});

describe('SVG', () => {
  const svg = (content, size = 'viewBox="0 0 4 4"') =>
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${content}</svg>`;
  const QUARTERS = [...'RGBW']
    .map((letter, at) => `<rect x="${2 * (at % 2)}" y="${at & 2}" width="2" height="2" fill="rgb(${COLORS[letter]})"/>`)
    .join('');

  test('is drawn whole, however it states its size and is saved', async () => {
    const sizes = [
      'width="4" height="4"',
      'width="100%" viewBox="0,0,4,4"',
      'width="9mm" height="9mm" viewBox="0 0 4 4"',
    ];
    const text = svg(QUARTERS);
    const saved = [
      text,
      ...sizes.map((size) => svg(QUARTERS, size)),
      `\ufeff<?xml version="1.0"?>\r\n<!-- <svg> by Zoë -->\r\n<!DOCTYPE svg>\r\n${text}`,
      Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${text}`, 'utf16le'),
      gzipSync(text),
    ];
    const video = await shown(saved.map((content, index) => write(`${index}.svg`, content)));
    for (const frame of count(saved.length)) expectCorners(video, frame, 'RGBW', 3);
    const { picture } = await probe(write('wide.svg', svg('', 'viewBox="0 0 1920 1080"')));
    expect(picture.display).toEqual({ width: 1920, height: 1080 });
  });

  test('has sharp edges at the size at which it is shown', async () => {
    const video = await shown(
      [write('half.svg', svg('<style>.a{fill:#fff}</style><path class="a" d="M0 0H2V4H0z"/>'))],
      640,
      640,
    );
    expectColor(video.at(0, 316, 100), [255, 255, 255]);
    expectColor(video.at(0, 323, 100), CLEAR);
  });

  test('shows a photo that it holds as Figma writes it, and names a pattern that may be wrong', async () => {
    const photo = `data:image/png;base64,${readFileSync(path('quarters.png')).toString('base64')}`;
    const pattern = `<pattern id="p" patternContentUnits="objectBoundingBox" width="1" height="1"><use href="#i" transform="scale(0.015625)"/></pattern>`;
    const filled = (shape) =>
      svg(
        `${shape}<defs>${pattern}<image id="i" width="64" height="64" href="${photo}"/></defs>`,
        'viewBox="20 10 40 40"',
      );
    write('figma.svg', filled('<rect x="20" y="10" width="40" height="40" fill="url(#p)"/>'));
    write('round.svg', filled('<circle r="40" fill="url(#p)"/>'));
    expectCorners(await shown(['figma.svg']), 0, 'RGBW');
    expect((await probe('figma.svg')).warnings).toEqual([]);
    expect((await probe('round.svg')).warnings).toEqual([expect.stringContaining('a pattern in round.svg')]);
  });

  test('names what Skia does not draw, unless that would do nothing', async () => {
    const warningsOf = async (name, style) => (await probe(write(name, svg(`<path style="${style}"/>`)))).warnings;
    expect(await warningsOf('plain.svg', 'marker:none;letter-spacing:0px;mix-blend-mode:normal')).toEqual([]);
    expect(await warningsOf('rich.svg', 'letter-spacing:0.5px;mix-blend-mode: multiply')).toEqual([
      'rich.svg is drawn without its blend modes, letter spacing; to keep all, export a PNG',
    ]);
  });

  test('loads no other file, and says what it leaves out', async () => {
    const sources = ['quarters.png', path('quarters.png'), pathToFileURL(path('quarters.png')).href];
    write('linked.svg', svg(sources.map((source) => `<image width="4" height="4" href="${source}"/>`).join('')));
    expectColor((await shown(['linked.svg'])).at(0, 8, 8), CLEAR);
    expect((await probe('linked.svg')).warnings).toEqual([expect.stringContaining('drawn without "quarters.png"')]);
    await expect(probe(write('open.svg', svg('<g>')))).rejects.toThrow('an SVG file that is not well-formed');
  });
});

test.each([
  ['layers.psd', '8BPS\0\x01', 'Photoshop files'],
  ['logo.ai', '%PDF-1.6\n', 'PDF and Illustrator files'],
  ['photo.cr3', '\0\0\0\x18ftypcrx ', 'camera raw files'],
  ['icon.xpm', '/* XPM */\n', 'files of the format "XPM"'],
])('%s is refused by the name of its format', async (name, start, kind) => {
  await expect(probe(write(name, start.padEnd(200, '\0')))).rejects.toThrow(`${name}: ${kind} are not supported`);
});
