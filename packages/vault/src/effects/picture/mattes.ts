// These effects differ from place to place. Places are shares of the picture, so that they follow it.
import { define } from '../define.js';
import { choice, color, flag, number } from '../parameters.js';

const centre = {
  x: number('Its centre, from 0 at the left to 1 at the right.', [-2, 3], 0.5),
  y: number('Its centre, from 0 at the top to 1 at the bottom.', [-2, 3], 0.5),
};
const feather = number('How wide its soft edge is.', [0, 2000], 0, 'pixels');
const invert = flag('Keeps the outside in place of the inside.');

export const vignette = define({
  id: 'vignette',
  version: 1,
  description: 'Darkens the picture towards its corners.',
  accepts: ['rgb'],
  parameters: {
    amount: number('How much it darkens at most.', [0, 1], 0.5),
    radius: number('Where it begins, from 0 at the centre to 1 at the corners.', [0, 2], 0.4),
    softness: number('How much further out it is complete.', [0.01, 2], 0.6),
    ...centre,
  },
  rgb: ({ values: { amount, radius, softness, x, y }, width, height, simd }) => {
    const middle = radius + softness / 2;
    const size = { width: Math.SQRT2 * width * middle, height: Math.SQRT2 * height * middle };
    return (rows) => {
      simd.shape(rows, { kind: 'radial', x: x * width, y: y * height, ...size, feather: softness / middle });
      for (const plane of [rows.red, rows.green, rows.blue]) simd.multiply(plane, 1 - amount, 1);
    };
  },
});

export const chromaKey = define({
  id: 'chroma-key',
  version: 1,
  description: 'Makes a green or blue screen clear.',
  accepts: ['rgb'],
  alpha: true,
  parameters: {
    color: color('The colour of the screen.', '#00b140'),
    tolerance: number('How much paler or darker than that is still wholly clear.', [0, 0.95], 0.4),
    softness: number('How much further it takes to be opaque.', [0.001, 1], 0.3),
    spill: number("How much of the screen's hue is taken out of what stays.", [0, 1], 1),
  },
  rgb: ({ values: { color, tolerance, softness, spill }, simd }) => {
    const grey = (color[0] + color[1] + color[2]) / 3;
    const hue = [color[0] - grey, color[1] - grey, color[2] - grey] as const;
    // A grey has no hue to look for.
    if (Math.hypot(...hue) < 0.001) return () => undefined;
    return (rows) => simd.key(rows, hue, 1 - tolerance, Math.min(softness, 1 - tolerance), spill);
  },
});

export const mask = define({
  id: 'mask',
  version: 1,
  description: 'Keeps what lies within a shape.',
  accepts: ['rgb'],
  alpha: true,
  parameters: {
    shape: choice('The shape.', 'rectangle', 'ellipse'),
    ...centre,
    width: number("As a share of the picture's.", [0, 4], 0.5),
    height: number("As a share of the picture's.", [0, 4], 0.5),
    rotation: number('Clockwise.', [-36000, 36000], 0, 'degrees'),
    feather,
    invert,
  },
  rgb: ({ values, width, height, simd }) => {
    const shape = {
      kind: values.shape,
      x: values.x * width,
      y: values.y * height,
      width: values.width * width,
      height: values.height * height,
      rotation: values.rotation,
      feather: Math.max(1, values.feather),
    };
    const outside = Number(values.invert);
    const inside = shape.width * shape.height > 0 ? 1 - outside : outside;
    return (rows) => {
      simd.shape(rows, shape);
      simd.multiply(rows.alpha, outside, inside);
    };
  },
});

export const imageMask = define({
  id: 'image-mask',
  version: 1,
  description: 'Keeps the picture where another is white, and clears it where that is black or clear.',
  accepts: ['rgb'],
  alpha: true,
  parameters: {
    src: {
      type: 'file',
      holds: 'picture',
      feather: 'feather',
      required: true,
      description: 'A still picture. It is stretched to fit.',
    },
    feather,
    invert,
  },
  rgb:
    ({ values }) =>
    (rows, { red, green, blue, alpha }) => {
      for (let index = 0; index < alpha.length; index++) {
        const level = (((red[index] ?? 0) + (green[index] ?? 0) + (blue[index] ?? 0)) / 3) * (alpha[index] ?? 0);
        rows.alpha[index] = (rows.alpha[index] ?? 0) * (values.invert ? 1 - level : level);
      }
    },
});
