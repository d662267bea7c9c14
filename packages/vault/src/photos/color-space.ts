// A colour space says which light a photo's samples stand for. Photos are brought into sRGB, which shares its gamut with
// BT.709, and whose signal a timeline takes as it is.
import { gamutMatrix } from '../stream/light.js';
import type { Row } from './raster.js';

/** A curve takes a value from 0 to 1 to another. */
export type Curve = (value: number) => number;

/** Most RGB spaces are a curve for each channel that gives linear light, and a matrix from that to linear sRGB. */
export interface MatrixSpace {
  readonly curves: readonly [Curve, Curve, Curve];
  /** This has 3×3 numbers, row by row. */
  readonly matrix: readonly number[];
  /** Whether the colours have been multiplied by alpha, in linear light. */
  readonly premultiplied?: true;
}

/** Printers and scanners are described by tables. */
export interface TableSpace {
  readonly channels: number;
  /** Turns the values of one pixel, from 0 to 1, into linear sRGB in their place. */
  toLinear(values: Float64Array): void;
}

export type ColorSpace = MatrixSpace | TableSpace;

export const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];

export const linear: Curve = (value) => value;
export const srgbToLinear: Curve = (signal) => (signal <= 0.04045 ? signal / 12.92 : ((signal + 0.055) / 1.055) ** 2.4);
const linearToSrgb: Curve = (light) => (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);

export const EXR_SPACE: MatrixSpace = { curves: [linear, linear, linear], matrix: IDENTITY, premultiplied: true };

export const DISPLAY_P3: MatrixSpace = {
  curves: [srgbToLinear, srgbToLinear, srgbToLinear],
  matrix: gamutMatrix({ primaries: 'p3' }, {}),
};

/** Profiles of sRGB differ in their last digits. Converting by one would change no sample by more than a step. */
export function isSrgb({ curves, matrix }: MatrixSpace): boolean {
  const keeps = (curve: Curve): boolean =>
    [0, 0.03, 0.1, 0.25, 0.5, 0.75, 1].every((signal) => Math.abs(linearToSrgb(curve(signal)) - signal) < 1 / 255);
  return curves.every(keeps) && matrix.every((cell, index) => Math.abs(cell - (IDENTITY[index] ?? 0)) < 0.003);
}

/** Linear light is looked up in this many steps, which is exact to a fifth of a 10-bit step at the curve's steepest. */
const LIGHT_STEPS = 65535;

const tables = new WeakMap<Curve, Map<string, Float32Array>>();

/** Gives a curve's values at each of `steps` + 1 even places, times `scale`. */
function tableOf(curve: Curve, steps: number, scale: number): Float32Array {
  const known = tables.get(curve) ?? new Map<string, Float32Array>();
  const key = `${steps} ${scale}`;
  const table = known.get(key) ?? new Float32Array(steps + 1).map((_, step) => scale * curve(step / steps));
  tables.set(curve, known.set(key, table));
  return table;
}

/** Gives the sample for an amount of light, which counts in `LIGHT_STEPS`. What lies outside the gamut is clipped. */
function sampleFor(light: number, signals: Float32Array): number {
  return (signals[light < 0 ? 0 : light > LIGHT_STEPS ? LIGHT_STEPS : (light + 0.5) | 0] ?? 0) + 0.5;
}

/**
 * Turns a row of pixels into sRGB. The steps are the numbers of samples in a pixel, and `to` may be the same row as
 * `from`. Samples that are no colour, such as alpha, are left alone.
 */
export type RowConversion = (from: Row, fromStep: number, to: Row, toStep: number) => void;

function byMatrix({ curves, matrix }: MatrixSpace, white: number): RowConversion {
  const signals = tableOf(linearToSrgb, LIGHT_STEPS, white);
  const reds = tableOf(curves[0], white, LIGHT_STEPS);
  const greens = tableOf(curves[1], white, LIGHT_STEPS);
  const blues = tableOf(curves[2], white, LIGHT_STEPS);
  return (from, fromStep, to, toStep) => {
    const [rr = 0, rg = 0, rb = 0, gr = 0, gg = 0, gb = 0, br = 0, bg = 0, bb = 0] = matrix;
    for (let source = 0, target = 0; target < to.length; source += fromStep, target += toStep) {
      const red = reds[from[source] ?? 0] ?? 0;
      const green = greens[from[source + 1] ?? 0] ?? 0;
      const blue = blues[from[source + 2] ?? 0] ?? 0;
      to[target] = sampleFor(rr * red + rg * green + rb * blue, signals);
      to[target + 1] = sampleFor(gr * red + gg * green + gb * blue, signals);
      to[target + 2] = sampleFor(br * red + bg * green + bb * blue, signals);
    }
  };
}

function byTable(space: TableSpace, white: number): RowConversion {
  const signals = tableOf(linearToSrgb, LIGHT_STEPS, white);
  const values = new Float64Array(4);
  return (from, fromStep, to, toStep) => {
    for (let source = 0, target = 0; target < to.length; source += fromStep, target += toStep) {
      for (let channel = 0; channel < space.channels; channel++)
        values[channel] = (from[source + channel] ?? 0) / white;
      space.toLinear(values);
      for (let channel = 0; channel < 3; channel++)
        to[target + channel] = sampleFor(LIGHT_STEPS * (values[channel] ?? 0), signals);
    }
  };
}

/** `white` is the highest value of a sample. */
export const rowConversion = (space: ColorSpace, white: number): RowConversion =>
  'matrix' in space ? byMatrix(space, white) : byTable(space, white);
