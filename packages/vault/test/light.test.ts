import { describe, expect, test } from 'vitest';
import { reoriented, undone } from '../src/stream/orientation.js';
import { opaqueType, translucentType, turned, UPRIGHT } from '../src/stream/stream-type.js';
import { CanvasPool } from '../src/libav/canvas.js';
import { samplesOf } from '../src/kernels/plane-strips.js';
import { TypeConverter } from '../src/render/type-converter.js';
import { Warper } from '../src/render/warper.js';
import { Workbench } from '../src/kernels/workbench.js';

const pool = new CanvasPool();
const bench = new Workbench();
const converter = new TypeConverter(bench, pool);

/** `code` gives the sample of a plane at a place. */
function paint(type, code) {
  const canvas = pool.allocate(type);
  canvas.planes.forEach((plane, index) => {
    const stride = plane.stride / (plane.wide ? 2 : 1);
    samplesOf(plane).forEach((_, at, all) => (all[at] = Math.round(code(index, at % stride, Math.floor(at / stride)))));
  });
  return canvas;
}

function sampleAt({ planes }, plane, x, y) {
  const { stride, wide } = planes[plane];
  return samplesOf(planes[plane])[(y * stride) / (wide ? 2 : 1) + x];
}

describe('light', () => {
  const LIGHTS = {
    sdr: { matrix: 'bt709' },
    hlg: { matrix: 'bt2020', primaries: 'bt2020', transfer: 'hlg' },
    pq: { matrix: 'bt2020', primaries: 'bt2020', transfer: 'pq' },
  };
  const typeOf = (light) => opaqueType({ width: 6, height: 4 }, { ...LIGHTS[light], format: 'yuv420p10le' });

  // These are the formulas and numbers of BT.2087 and BT.2100, from cd/m² in the gamut of BT.709.
  const widened = ([r, g, b]) => [
    0.6274 * r + 0.3293 * g + 0.0433 * b,
    0.0691 * r + 0.9195 * g + 0.0114 * b,
    0.0164 * r + 0.088 * g + 0.8956 * b,
  ];
  const SIGNALS = {
    sdr: (nits) => nits.map((level) => (level / 203) ** (1 / 2.4)),
    pq: (nits) =>
      widened(nits)
        .map((level) => (level / 10000) ** 0.1593017578125)
        .map((y) => ((0.8359375 + 18.8515625 * y) / (1 + 18.6875 * y)) ** 78.84375),
    hlg: (nits) => {
      const [r, g, b] = widened(nits).map((level) => level / 1000);
      const gain = (0.2627 * r + 0.678 * g + 0.0593 * b || 1) ** (-0.2 / 1.2);
      return [r * gain, g * gain, b * gain].map((e) =>
        e <= 1 / 12 ? Math.sqrt(3 * e) : 0.17883277 * Math.log(12 * e - 0.28466892) + 0.55991073,
      );
    },
  };
  function codesOf(nits, light) {
    const [r, g, b] = SIGNALS[light](nits);
    const [kr, kb] = light === 'sdr' ? [0.2126, 0.0722] : [0.2627, 0.0593];
    const y = kr * r + (1 - kr - kb) * g + kb * b;
    return [64 + 876 * y, 512 + (448 * (b - y)) / (1 - kb), 512 + (448 * (r - y)) / (1 - kr)];
  }
  function relit(nits, from, to) {
    using input = paint(typeOf(from), (plane) => codesOf(nits, from)[plane]);
    using output = pool.readable(converter.convert(input, typeOf(to)));
    return [0, 1, 2].map((plane) => sampleAt(output, plane, 2, 1));
  }
  const grey = (nits) => [nits, nits, nits];
  const MID_TONES = [grey(0), grey(0.5), grey(26), grey(70), [60, 35, 25], [12, 30, 9], [10, 20, 55]];

  test('the white of SDR lies at 203 cd/m²', () => {
    expect([relit(grey(203), 'sdr', 'hlg'), relit(grey(203), 'sdr', 'pq')]).toEqual([
      [721, 512, 512],
      [573, 512, 512],
    ]);
  });

  test.each([
    ['sdr', 'hlg', [[203, 10, 10]]],
    ['sdr', 'pq', [[10, 10, 203]]],
    ['hlg', 'pq', [grey(1000), [700, 300, 100]]],
    ['pq', 'hlg', [grey(1000), [700, 300, 100]]],
    ['hlg', 'sdr', []],
    ['pq', 'sdr', []],
  ])('from %s to %s, each colour keeps its light', (from, to, highlights) => {
    const errors = [...MID_TONES, ...highlights].flatMap((nits) =>
      relit(nits, from, to).map((code, plane) => Math.abs(code - codesOf(nits, to)[plane])),
    );
    // A 10-bit step of PQ is several of SDR.
    expect(Math.max(...errors)).toBeLessThan(from === 'pq' ? 3 : 2);
  });

  test.each([
    ['hlg', [100, 203, 306, 611, 1000]],
    ['pq', [100, 203, 306, 611, 1000, 2000, 10000]],
  ])('the highlights of %s stay apart in SDR, and its peak is white', (from, levels) => {
    const lumas = levels.map((nits) => relit(grey(nits), from, 'sdr')[0]);
    expect(lumas.filter((luma, at) => luma < (lumas[at - 1] ?? 0) + 5)).toEqual([]);
    expect(lumas.at(-1)).toBe(940);
    // Two greys of a colour chart, as a phone recorded them, are 18 steps of 255 apart or more.
    expect(((lumas[3] - lumas[2]) * 255) / 876).toBeGreaterThan(18);
  });

  test('a translucent picture keeps its alpha', () => {
    const half = (light) => translucentType(typeOf(light), typeOf(light));
    using input = paint(half('sdr'), (plane) => [64 + 438, 512, 512, 512][plane]);
    using output = pool.readable(converter.convert(input, half('hlg')));
    expect([0, 3].map((plane) => sampleAt(output, plane, 1, 1))).toEqual([393, 512]);
  });
});

describe('chroma', () => {
  const size = { width: 64, height: 32 };
  const typeOf = (format, siting, more) => opaqueType({ ...size, ...more }, { format, matrix: 'bt709', siting });
  const PLACES = { left: [0, 0.5], center: [0.5, 0.5], topleft: [0, 0] };
  /** U rises to the right and V downwards, by 8 for each pixel, so a sample's value says where it lies. */
  const ramps = (type) =>
    paint(type, (plane, x, y) => {
      const step = type.format.includes('444') ? 1 : 2;
      const offset = step === 1 ? 0 : PLACES[type.siting ?? 'left'][plane - 1];
      return plane === 0 ? 500 : 200 + 8 * (step * [x, y][plane - 1] + offset);
    });
  const placeOf = (canvas, scale = 1) => [1, 2].map((plane) => (sampleAt(canvas, plane, 4, 4) - 200) / 8 / scale - 8);

  test.each([
    ['yuv444p10le', undefined, undefined],
    ['yuv444p10le', undefined, 'topleft'],
    ['yuv420p10le', 'center', undefined],
    ['yuv420p10le', 'topleft', undefined],
    ['yuv420p10le', undefined, 'center'],
  ])('of %s sited %s comes to lie where a type sited %s says', (format, from, to) => {
    using input = ramps(typeOf(format, from));
    using output = pool.readable(converter.convert(input, typeOf('yuv420p10le', to)));
    expect(placeOf(output)).toEqual(PLACES[to ?? 'left']);
  });

  test('stays on its pixels when a picture is enlarged', () => {
    using input = ramps(typeOf('yuv420p10le'));
    using output = pool.allocate(input.type);
    new Warper(bench).warp(input, output, { map: [0.5, 0, 0, 0, 0.5, 0], window: { x: 0, y: 0, ...size } });
    // The middle of the first pixel shows what lay a quarter of a pixel before that of the input's.
    expect(placeOf(output, 0.5)).toEqual([-0.5, 0]);
  });

  test.each([2, 3])('and luma stay together when %i pixels are cropped', (left) => {
    using input = ramps(typeOf('yuv420p10le'));
    using output = pool.readable(converter.crop(input, { left, right: 6 - left, top: 2, bottom: 0 }));
    expect([output.type.width, output.type.height, ...placeOf(output)]).toEqual([58, 30, left, 2.5]);
  });
});

test('two orientations in a row are one, and each can be undone', () => {
  const all = [false, true].flatMap((mirror) => [0, 90, 180, 270].map((turn) => ({ mirror, turn })));
  using original = paint(
    opaqueType({ width: 4, height: 2 }, { format: 'yuv444p', matrix: 'bt709' }),
    (_, x, y) => 20 + x + 9 * y,
  );
  const cornersAfter = (...orientations) => {
    const result = orientations.reduce(
      (picture, next) => converter.convert(picture, { ...picture.type, ...turned(picture.type, next) }, next),
      original.share(),
    );
    using canvas = pool.readable(result);
    return [sampleAt(canvas, 0, 0, 0), sampleAt(canvas, 0, 1, 0), canvas.type.width];
  };
  for (const first of all) {
    expect(reoriented(first, undone(first))).toEqual(UPRIGHT);
    for (const second of all) expect(cornersAfter(reoriented(first, second))).toEqual(cornersAfter(first, second));
  }
});
