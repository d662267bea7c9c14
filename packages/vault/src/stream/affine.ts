import type { Rect } from './stream-type.js';

/** Takes (x, y) to (a·x + b·y + c, d·x + e·y + f). Pixel (0, 0) is the square from there to (1, 1). */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const scaling = (across: number, down: number, x = 0, y = 0): Affine => [across, 0, x, 0, down, y];
export const moving = (x: number, y: number): Affine => scaling(1, 1, x, y);

/** Gives a clockwise rotation. Quarter turns are exact. */
export function turning(degrees: number): Affine {
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) + 0 : value);
  const cos = exact(Math.cos((degrees * Math.PI) / 180));
  const sin = exact(Math.sin((degrees * Math.PI) / 180));
  return [cos, -sin, 0, sin, cos, 0];
}

export const mapped = ([a, b, c, d, e, f]: Affine, x: number, y: number): [number, number] => [
  a * x + b * y + c,
  d * x + e * y + f,
];

/** Gives the map that applies `maps` one after another. */
export function chained(...maps: readonly Affine[]): Affine {
  return maps.reduce((first, then) => {
    const [a, b, , d, e] = then;
    const [x, y] = mapped(then, first[2], first[5]);
    return [
      a * first[0] + b * first[3],
      a * first[1] + b * first[4],
      x,
      d * first[0] + e * first[3],
      d * first[1] + e * first[4],
      y,
    ];
  });
}

export function inverse([a, b, c, d, e, f]: Affine): Affine {
  const area = a * e - b * d;
  return [e / area, -b / area, (b * f - c * e) / area, -d / area, a / area, (c * d - a * f) / area];
}

/**
 * The smallest rectangle of whole pixels that holds a mapped one. An overlap of under 1/10,000 of a pixel does not
 * count.
 */
export function boundsOf(map: Affine, { x, y, width, height }: Rect): Rect {
  const corners = [
    mapped(map, x, y),
    mapped(map, x + width, y),
    mapped(map, x, y + height),
    mapped(map, x + width, y + height),
  ];
  const [[left, right], [top, bottom]] = ([0, 1] as const).map((axis) => {
    const places = corners.map((corner) => corner[axis]);
    return [Math.floor(Math.min(...places) + 1e-4), Math.ceil(Math.max(...places) - 1e-4)];
  }) as [[number, number], [number, number]];
  return { x: left + 0, y: top + 0, width: right - left, height: bottom - top };
}
