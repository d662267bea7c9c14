import { present } from '@kinora/common';
import { define } from '../define.js';
import type { SamplePlane } from '../definition.js';
import { choice, color, number } from '../parameters.js';

const direction = choice('Where the movement goes.', 'right', 'left', 'down', 'up');
type Direction = (typeof direction.choices)[number];

const ANGLES: Readonly<Record<Direction, number>> = { right: 0, down: 90, left: 180, up: 270 };
const isHorizontal = (way: Direction): boolean => way === 'left' || way === 'right';

export const dip = define({
  id: 'dip',
  version: 1,
  kind: 'transition',
  description: 'Fades to a colour, and from it to the new picture.',
  accepts: ['rgb'],
  parameters: { color: color('The colour half-way.', 'black') },
  rgb:
    ({ values, progress, simd }) =>
    (rows, next) => {
      const covered = progress < 0.5 ? next : rows;
      const weight = progress < 0.5 ? 2 * progress : 2 * progress - 1;
      [covered.red, covered.green, covered.blue, covered.alpha].forEach((plane, index) =>
        plane.fill(values.color[index] ?? 0),
      );
      simd.cross(rows, next, weight);
    },
});

export const wipe = define({
  id: 'wipe',
  version: 1,
  kind: 'transition',
  description: 'An edge crosses the picture, with the new one behind it.',
  accepts: ['rgb'],
  parameters: { direction, feather: number('How wide the edge is.', [0, 4000], 0, 'pixels') },
  rgb: ({ values, progress, width, height, simd }) => {
    const way = (isHorizontal(values.direction) ? width : height) + values.feather;
    const edge = {
      kind: 'edge',
      x: width / 2,
      y: height / 2,
      width: way * (2 * progress - 1),
      height: 1,
      rotation: ANGLES[values.direction],
      feather: Math.max(1, values.feather),
    } as const;
    return (rows, next) => {
      simd.shape(rows, edge);
      simd.cross(rows, next);
    };
  },
});

/** Copies a plane onto one of its own size, or onto itself, `by` samples along `way`. */
function copyShifted(from: SamplePlane, to: SamplePlane, way: Direction, by: number): void {
  const signed = way === 'right' || way === 'down' ? by : -by;
  const x = isHorizontal(way) ? signed : 0;
  const y = isHorizontal(way) ? 0 : signed;
  const width = to.width - Math.abs(x);
  const height = to.height - Math.abs(y);
  for (let count = 0; count < height; count++) {
    // The rows are copied against the movement, so that no row is overwritten before it is read.
    const row = y > 0 ? height - 1 - count : count - y;
    const start = row * from.stride + Math.max(0, -x);
    to.samples.set(from.samples.subarray(start, start + width), (row + y) * to.stride + Math.max(0, x));
  }
}

function slidingTransition(id: string, description: string, pushes: boolean): ReturnType<typeof define> {
  return define({
    id,
    version: 1,
    kind: 'transition',
    description,
    accepts: ['yuv'],
    parameters: { direction },
    yuv: ({ values: { direction: way }, progress }, planes, next) =>
      planes.forEach((plane, index) => {
        const side = isHorizontal(way) ? plane.width : plane.height;
        const moved = Math.round(progress * side);
        if (pushes) copyShifted(plane, plane, way, moved);
        copyShifted(present(next[index]), plane, way, moved - side);
      }),
  });
}

export const slide = slidingTransition('slide', 'The new picture slides in over the old one.', false);
export const push = slidingTransition('push', 'The new picture pushes the old one out.', true);
