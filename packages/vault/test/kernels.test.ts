import { seededRandom } from '@kinora/tools/test-media';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { opaqueType, translucentType } from '../src/stream/stream-type.js';
import { CanvasPool } from '../src/libav/canvas.js';
import { Compositor } from '../src/render/compositor.js';
import { Kernels, SLOT } from '../src/kernels/kernels.js';
import { Workbench } from '../src/kernels/workbench.js';
import { samplesOf } from '../src/kernels/plane-strips.js';

const kernels = new Kernels(new Workbench());
const weights = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1, noNaN: true }));
const counts = fc.integer({ min: 1, max: 999 });

describe.each([
  ['yuv420p', false, 2],
  ['yuv420p10le', true, 2],
  ['yuv422p10le', true, 1],
])('in %s', (format, wide, down) => {
  const [unit, top] = wide ? [4, 1023] : [1, 255];
  // What the fixed-point arithmetic may add to the half that any rounding costs.
  const slack = wide ? 0.65 : 0.54;
  const clamp = (value) => Math.max(0, Math.min(top, value));
  const slot = (offset) => samplesOf({ data: kernels.memory.subarray(offset), wide });
  const worst = (expected, actual = slot(SLOT.target)) =>
    Math.max(...expected.map((value, at) => Math.abs(actual[at] - value)));
  const load = (random, count, ...slots) =>
    slots.map((offset) => {
      const samples = Array.from({ length: count }, () => clamp(Math.floor((random() * 1.2 - 0.1) * top)));
      slot(offset).set(samples);
      return samples;
    });

  test('mix rounds the exact blend to the nearest value', () => {
    const property = fc.property(fc.nat(), counts, weights, (seed, count, weight) => {
      const [from, to] = load(seededRandom(seed), count, SLOT.target, SLOT.source);
      kernels.mix(wide, count, weight);
      expect(worst(from.map((a, i) => a + (to[i] - a) * weight))).toBeLessThan(slack);
    });
    fc.assert(property, { seed: 1 });
  });

  test('over rounds the exact premultiplied blend to the nearest value', () => {
    const property = fc.property(
      fc.nat(),
      counts,
      fc.constantFrom(0, 16 * unit, 128 * unit),
      weights,
      (seed, count, zero, opacity) => {
        const [below, source, alpha] = load(seededRandom(seed), count, SLOT.target, SLOT.source, SLOT.alpha);
        kernels.over(wide, count, zero, opacity);
        expect(
          worst(below.map((b, i) => clamp(b + (source[i] - zero - ((b - zero) * alpha[i]) / top) * opacity))),
        ).toBeLessThan(slack);
      },
    );
    fc.assert(property, { seed: 2 });
  });

  test('halve averages the pixels around each chroma sample', () => {
    const side = fc.integer({ min: 1, max: 40 });
    const property = fc.property(fc.nat(), side, side, fc.boolean(), (seed, width, rows, sitedLeft) => {
      const [full] = load(seededRandom(seed), width * rows * 2 * down, SLOT.spare);
      kernels.halve(wide, SLOT.target, width, rows, down, sitedLeft);
      const exact = Array.from({ length: width * rows }, (_, at) => {
        const corner = Math.floor(at / width) * width * 2 * down + (at % width) * 2;
        const columns = sitedLeft ? [at % width ? -1 : 0, 0, 0, 1] : [0, 1];
        const steps = columns.flatMap((column) => [column, column + width * 2].slice(0, down));
        return Math.round(steps.reduce((sum, step) => sum + full[corner + step], 0) / steps.length);
      });
      expect(worst(exact)).toBe(0);
    });
    fc.assert(property, { seed: 3 });
  });

  test('a translucent layer lands on the right pixels, at odd places and over the edges', () => {
    const pool = new CanvasPool();
    const compositor = new Compositor(kernels);
    const zeros = [16 * unit, 128 * unit, 128 * unit];
    const corner = fc.integer({ min: -30, max: 50 });
    const side = fc.integer({ min: 1, max: 45 });
    const bus = { format, matrix: 'bt709', siting: 'center' };
    const property = fc.property(
      fc.nat(),
      corner,
      corner,
      side,
      side,
      weights,
      (seed, x, y, width, height, opacity) => {
        const random = seededRandom(seed);
        using canvas = pool.allocate(opaqueType({ width: 46, height: 34 }, bus));
        using layer = pool.allocate(translucentType({ width, height }, bus));
        const below = canvas.planes.map(samplesOf);
        const above = layer.planes.map(samplesOf);
        const strideOf = ({ planes }, plane) => planes[plane].stride / (wide ? 2 : 1);
        for (const samples of below) samples.forEach((_, i) => (samples[i] = unit * (16 + random() * 219)));
        above[3].forEach((_, i) => {
          const alpha = (above[3][i] = clamp((random() * 2 - 0.8) * top));
          zeros.forEach((zero, plane) => (above[plane][i] = Math.round(zero + (random() * 100 * unit * alpha) / top)));
        });
        const sample = (plane, atX, atY) => {
          const inside = atX >= x && atX < x + width && atY >= y && atY < y + height;
          return inside ? above[plane][(atY - y) * strideOf(layer, plane) + atX - x] : (zeros[plane] ?? 0);
        };
        const before = below.map((samples) => Array.from(samples));

        compositor.draw(canvas, layer, x, y, opacity);

        below.forEach((samples, plane) => {
          const [across, rows, stride] = [...(plane === 0 ? [1, 1] : [2, down]), strideOf(canvas, plane)];
          const block = [
            [0, 0],
            [1, 0],
            [0, 1],
            [1, 1],
          ].slice(0, across * rows);
          let error = 0;
          for (let row = 0; row < 34 / rows; row++) {
            for (let column = 0; column < 46 / across; column++) {
              const mean = (from) =>
                block.reduce((sum, [i, j]) => sum + sample(from, column * across + i, row * rows + j), 0) /
                block.length;
              const old = before[plane][row * stride + column];
              const zero = zeros[plane];
              const exact = clamp(old + (mean(plane) - zero - ((old - zero) * mean(3)) / top) * opacity);
              error = Math.max(error, Math.abs(samples[row * stride + column] - exact));
            }
          }
          expect(error).toBeLessThan(plane === 0 ? slack : slack + 0.76);
        });
      },
    );
    fc.assert(property, { seed: 4 });
  });
});
