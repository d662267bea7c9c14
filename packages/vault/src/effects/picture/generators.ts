import { clamp } from '@kinora/common';
import { define } from '../define.js';
import type { Rows } from '../../kernels/rows.js';
import { choice, color, number, type Color } from '../parameters.js';
import { toneParameters, toneSound } from '../sound/tone.js';

function paint(rows: Rows, [red, green, blue, alpha]: Color, start?: number, end?: number): void {
  rows.red.fill(red, start, end);
  rows.green.fill(green, start, end);
  rows.blue.fill(blue, start, end);
  rows.alpha.fill(alpha, start, end);
}

export const solidColor = define({
  id: 'color',
  version: 1,
  kind: 'generator',
  description: "One colour. A clip's `color` field is short for it.",
  accepts: ['rgb'],
  parameters: { color: color('The colour.', 'black') },
  rgb:
    ({ values }) =>
    (rows) =>
      paint(rows, values.color),
});

export const gradient = define({
  id: 'gradient',
  version: 1,
  kind: 'generator',
  description: 'An even change from one colour to another.',
  accepts: ['rgb'],
  parameters: {
    from: color('At the start, or at the centre.', 'black'),
    to: color('At the end, or at the corners.', 'white'),
    shape: choice('Along a line, or outwards.', 'linear', 'radial'),
    angle: number('Of the line, clockwise: 0 runs to the right, and 90 down.', [-36000, 36000], 0, 'degrees'),
  },
  rgb: ({ values: { from, to, shape, angle }, width, height, simd }) => {
    const cos = Math.cos((angle * Math.PI) / 180);
    const sin = Math.sin((angle * Math.PI) / 180);
    const reach = Math.abs(width * cos) + Math.abs(height * sin);
    const corner = Math.hypot(width, height) / 2;
    return (rows) => {
      const end = simd.copyOf(rows);
      const matte = simd.matteFor(rows);
      paint(rows, from);
      paint(end, to);
      for (let row = 0, index = 0; row < rows.count; row++) {
        const y = rows.top + row + 0.5 - height / 2;
        for (let x = 0.5 - width / 2; x < width / 2; x++, index++)
          matte[index] = clamp(
            shape === 'radial' ? Math.sqrt(x * x + y * y) / corner : 0.5 + (x * cos + y * sin) / reach,
            0,
            1,
          );
      }
      simd.cross(rows, end);
    };
  },
});

/** Red, green and blue as bits, from the brightest to the darkest. */
const BARS = [0b111, 0b110, 0b011, 0b010, 0b101, 0b100, 0b001, 0b000];

export const bars = define({
  id: 'bars',
  version: 1,
  kind: 'generator',
  description: 'EBU colour bars (100/0/75/0), with a line-up tone.',
  accepts: ['rgb', 'sound'],
  parameters: toneParameters,
  rgb:
    ({ width }) =>
    (rows) =>
      BARS.forEach((bits, bar) => {
        const level = (bit: number): number => (bits & bit ? (bar === 0 ? 1 : 0.75) : 0);
        const edge = (index: number): number => Math.min(width, 2 * Math.round((index * width) / BARS.length / 2));
        for (let start = 0; start < rows.count * width; start += width)
          paint(rows, [level(4), level(2), level(1), 1], start + edge(bar), start + edge(bar + 1));
      }),
  sound: toneSound,
});
