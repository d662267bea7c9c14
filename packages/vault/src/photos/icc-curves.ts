// This reads the numbers and curves of which ICC profiles are made.
import { clamp } from '@kinora/common';
import { linear, type Curve } from './color-space.js';

/** Reads signed numbers with 16 bits on each side of the point. */
export const fixedNumbers = (bytes: Buffer, start: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => bytes.readInt32BE(start + 4 * index) / 65536);

/** Reads unsigned numbers of one or two bytes, as values from 0 to 1. */
export function unitNumbers(bytes: Buffer, start: number, count: number, width: number): Float32Array {
  if (start + count * width > bytes.length) throw new RangeError('a table ends early');
  const top = width === 1 ? 255 : 65535;
  return new Float32Array(count).map((_, index) => bytes.readUIntBE(start + index * width, width) / top);
}

/** Gives the curve that joins evenly spaced points by straight lines. */
export function curveThrough(points: Float32Array): Curve {
  const last = points.length - 1;
  return (value) => {
    const place = clamp(value, 0, 1) * last;
    const index = Math.floor(place);
    const low = points[index] ?? 0;
    return low + ((points[index + 1] ?? low) - low) * (place - index);
  };
}

/** How many numbers each kind of parametric curve has. */
const PARAMETER_COUNTS = [1, 3, 4, 5, 7];

function parametricCurve(kind: number, [gamma = 1, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0]: number[]): Curve {
  const power = (value: number): number => Math.max(0, a * value + b) ** gamma;
  return kind < 3 ? (value) => power(value) + c : (value) => (value >= d ? power(value) + e : c * value + f);
}

/** Reads a `curv` or a `para` element. Its length is in bytes, with the padding that follows it. */
export function readCurve(bytes: Buffer): { curve: Curve; length: number } {
  if (bytes.toString('latin1', 0, 4) === 'para') {
    const kind = bytes.readUInt16BE(8);
    const count = PARAMETER_COUNTS[kind];
    if (count === undefined) throw new RangeError('a curve is of no known kind');
    return { curve: parametricCurve(kind, fixedNumbers(bytes, 12, count)), length: 12 + 4 * count };
  }
  const count = bytes.readUInt32BE(8);
  const length = 12 + 4 * Math.ceil(count / 2);
  if (count === 0) return { curve: linear, length };
  if (count === 1) return { curve: parametricCurve(0, [bytes.readUInt16BE(12) / 256]), length };
  return { curve: curveThrough(unitNumbers(bytes, 12, count, 2)), length };
}
