import fc from 'fast-check';
import { seededRandom } from '@kinora/tools/test-media';
import { expect, test } from 'vitest';
import { opaqueType, translucentType } from '../src/graph/stream-type.js';
import { CanvasPool } from '../src/libav/canvas.js';
import { Compositor } from '../src/render/compositor.js';
import { Kernels, SLOT } from '../src/render/kernels.js';

const kernels = new Kernels();
const weights = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1, noNaN: true }));
const clamp = (value) => Math.max(0, Math.min(255, value));
const worst = (actual, expected) => Math.max(...expected.map((value, at) => Math.abs(actual[at] - value)));

function load(random, count, ...slots) {
  return slots.map((slot) => {
    const samples = Array.from({ length: count }, () => clamp(Math.floor(random() * 300) - 22));
    kernels.memory.set(samples, slot);
    return samples;
  });
}

test('mix rounds the exact blend to the nearest value', () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 999 }), weights, (seed, count, weight) => {
    const [from, to] = load(seededRandom(seed), count, SLOT.target, SLOT.source);
    kernels.mix(count, weight);
    expect(
      worst(
        kernels.memory,
        from.map((a, i) => a + (to[i] - a) * weight),
      ),
    ).toBeLessThan(0.51);
  });
  fc.assert(property, { seed: 1 });
});

test('over rounds the exact premultiplied blend to the nearest value', () => {
  const zeros = fc.constantFrom(0, 16, 128);
  const property = fc.property(
    fc.nat(),
    fc.integer({ min: 1, max: 999 }),
    zeros,
    weights,
    (seed, count, zero, opacity) => {
      const [below, source, alpha] = load(seededRandom(seed), count, SLOT.target, SLOT.source, SLOT.alpha);
      kernels.over(count, zero, opacity);
      const exact = below.map((b, i) => clamp(b + (source[i] - zero - ((b - zero) * alpha[i]) / 255) * opacity));
      expect(worst(kernels.memory, exact)).toBeLessThan(0.54);
    },
  );
  fc.assert(property, { seed: 2 });
});

test('halve averages blocks of four', () => {
  const side = fc.integer({ min: 1, max: 40 });
  const property = fc.property(fc.nat(), side, side, (seed, width, rows) => {
    const [full] = load(seededRandom(seed), width * rows * 4, SLOT.spare);
    kernels.halve(SLOT.target, width, rows);
    const exact = Array.from({ length: width * rows }, (_, at) => {
      const corner = Math.floor(at / width) * width * 4 + (at % width) * 2;
      return Math.round([0, 1, width * 2, width * 2 + 1].reduce((sum, step) => sum + full[corner + step], 0) / 4);
    });
    expect(worst(kernels.memory, exact)).toBe(0);
  });
  fc.assert(property, { seed: 3 });
});

test('a translucent layer lands on the right pixels, at odd places and over the edges', () => {
  const [pool, compositor, zeros] = [new CanvasPool(), new Compositor(kernels), [16, 128, 128]];
  const [corner, side] = [fc.integer({ min: -30, max: 50 }), fc.integer({ min: 1, max: 45 })];
  const property = fc.property(fc.nat(), corner, corner, side, side, weights, (seed, x, y, width, height, opacity) => {
    const random = seededRandom(seed);
    using canvas = pool.allocate(opaqueType({ width: 46, height: 34 }, 'bt709'));
    using layer = pool.allocate(translucentType({ width, height }, 'bt709'));
    for (const { data } of canvas.planes) data.forEach((_, i) => (data[i] = 16 + random() * 219));
    layer.planes[3].data.forEach((_, i) => {
      const alpha = (layer.planes[3].data[i] = clamp(random() * 500 - 200));
      zeros.forEach((zero, plane) => (layer.planes[plane].data[i] = Math.round(zero + (random() * 100 * alpha) / 255)));
    });
    const sample = (plane, atX, atY) => {
      const inside = atX >= x && atX < x + width && atY >= y && atY < y + height;
      return inside ? layer.planes[plane].data[(atY - y) * layer.planes[plane].stride + atX - x] : (zeros[plane] ?? 0);
    };
    const before = canvas.planes.map(({ data }) => Uint8Array.from(data));

    compositor.draw(canvas, layer, x, y, opacity);

    canvas.planes.forEach(({ data, stride }, plane) => {
      const step = plane === 0 ? 1 : 2;
      const block =
        step === 1
          ? [[0, 0]]
          : [
              [0, 0],
              [1, 0],
              [0, 1],
              [1, 1],
            ];
      let error = 0;
      for (let row = 0; row < 34 / step; row++) {
        for (let column = 0; column < 46 / step; column++) {
          const mean = (from) =>
            block.reduce((sum, [i, j]) => sum + sample(from, column * step + i, row * step + j), 0) / block.length;
          const [below, zero] = [before[plane][row * stride + column], zeros[plane]];
          const exact = clamp(below + (mean(plane) - zero - ((below - zero) * mean(3)) / 255) * opacity);
          error = Math.max(error, Math.abs(data[row * stride + column] - exact));
        }
      }
      expect(error).toBeLessThan(plane === 0 ? 0.54 : 1.3);
    });
  });
  fc.assert(property, { seed: 4 });
});
