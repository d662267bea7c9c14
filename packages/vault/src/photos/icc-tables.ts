// This reads the look-up tables by which an ICC profile leads from a device's values to XYZ or Lab.
import type { Curve } from './color-space.js';
import { curveThrough, fixedNumbers, readCurve, unitNumbers } from './icc-curves.js';

/** A stage changes the values of one pixel in place. */
export type Stage = (values: Float64Array) => void;

function curveStage(curves: readonly Curve[]): Stage {
  return (values) => {
    for (let channel = 0; channel < curves.length; channel++)
      values[channel] = curves[channel]?.(values[channel] ?? 0) ?? 0;
  };
}

/** `cells` are 3×3 factors, row by row, and perhaps three offsets. */
export function matrixStage(cells: readonly number[]): Stage {
  const cell = (index: number): number => cells[index] ?? 0;
  return (values) => {
    const first = values[0] ?? 0;
    const second = values[1] ?? 0;
    const third = values[2] ?? 0;
    for (let row = 0; row < 3; row++)
      values[row] = cell(3 * row) * first + cell(3 * row + 1) * second + cell(3 * row + 2) * third + cell(9 + row);
  };
}

const nodeCount = (sides: readonly number[]): number => sides.reduce((count, side) => count * side, 1);

/**
 * Looks up a grid that has three values at each node, and `sides` nodes along each channel. It walks from the nearest
 * node below, along the channel that is furthest past that first, and so meets one node more than there are channels.
 */
function gridStage(nodes: Float32Array, sides: readonly number[]): Stage {
  if (sides.some((side) => side < 2)) throw new RangeError('a grid has no size');
  const strides = sides.map((_, channel) => 3 * nodeCount(sides.slice(channel + 1)));
  const shares = new Float64Array(sides.length);
  return (values) => {
    let node = 0;
    for (let channel = 0; channel < sides.length; channel++) {
      const last = (sides[channel] ?? 0) - 1;
      const place = Math.max(0, Math.min(1, values[channel] ?? 0)) * last;
      const below = Math.min(last - 1, Math.floor(place));
      shares[channel] = place - below;
      node += below * (strides[channel] ?? 0);
    }
    for (let output = 0; output < 3; output++) values[output] = nodes[node + output] ?? 0;
    for (let step = 0; step < sides.length; step++) {
      let furthest = 0;
      for (let channel = 1; channel < sides.length; channel++)
        if ((shares[channel] ?? 0) > (shares[furthest] ?? 0)) furthest = channel;
      const share = shares[furthest] ?? 0;
      const next = node + (strides[furthest] ?? 0);
      for (let output = 0; output < 3; output++)
        values[output] = (values[output] ?? 0) + share * ((nodes[next + output] ?? 0) - (nodes[node + output] ?? 0));
      shares[furthest] = -1;
      node = next;
    }
  };
}

/** An `mft1` or `mft2` table has curves, a grid and curves again, in numbers of one or two bytes. */
function plainStages(bytes: Buffer, channels: number, width: number): Stage[] {
  const sides = Array<number>(channels).fill(bytes.readUInt8(10));
  let position = width === 1 ? 48 : 52;
  const take = (count: number): Float32Array => {
    position += count * width;
    return unitNumbers(bytes, position - count * width, count, width);
  };
  const curves = (count: number, lengthAt: number): Stage =>
    curveStage(
      Array.from({ length: count }, () => curveThrough(take(width === 1 ? 256 : bytes.readUInt16BE(lengthAt)))),
    );
  return [curves(channels, 48), gridStage(take(3 * nodeCount(sides)), sides), curves(3, 50)];
}

/** An `mAB` table has up to five stages. Its header says where each lies, the last one first. */
function flexibleStages(bytes: Buffer, channels: number): Stage[] {
  const curves = (count: number) => (start: Buffer) => {
    let rest = start;
    const next = (): Curve => {
      const { curve, length } = readCurve(rest);
      rest = rest.subarray(length);
      return curve;
    };
    return curveStage(Array.from({ length: count }, next));
  };
  const grid = (start: Buffer): Stage => {
    const sides = [...start.subarray(0, channels)];
    return gridStage(unitNumbers(start, 20, 3 * nodeCount(sides), start.readUInt8(16) === 1 ? 1 : 2), sides);
  };
  const matrix = (start: Buffer): Stage => matrixStage(fixedNumbers(start, 0, 12));
  return [curves(channels), grid, curves(3), matrix, curves(3)].flatMap((read, index) => {
    const offset = bytes.readUInt32BE(28 - 4 * index);
    return offset === 0 ? [] : read(bytes.subarray(offset));
  });
}

/** ICC states all colours under the white D50. */
const D50 = [0.9642, 1, 0.8249] as const;

/** `range` is what a value of 1 stands for, in units of the whole range of Lab. */
function labStage(range: number): Stage {
  const cubed = (root: number): number => (root > 6 / 29 ? root * root * root : (root - 4 / 29) * (108 / 841));
  return (values) => {
    const lightness = (100 * range * (values[0] ?? 0) + 16) / 116;
    const a = 255 * range * (values[1] ?? 0) - 128;
    const b = 255 * range * (values[2] ?? 0) - 128;
    values[0] = D50[0] * cubed(lightness + a / 500);
    values[1] = cubed(lightness);
    values[2] = D50[2] * cubed(lightness - b / 200);
  };
}

/** A table's XYZ values run from 0 to nearly 2. */
const XYZ_RANGE = 65535 / 32768;

/** Gives the stages that lead from a device's values to XYZ. `givesLab` says what the table itself ends in. */
export function tableStages(bytes: Buffer, channels: number, givesLab: boolean): Stage[] {
  const kind = bytes.toString('latin1', 0, 4);
  if (bytes.readUInt8(8) !== channels || bytes.readUInt8(9) !== 3 || !['mft1', 'mft2', 'mAB '].includes(kind))
    throw new RangeError('a table does not fit its profile');
  const stages =
    kind === 'mAB ' ? flexibleStages(bytes, channels) : plainStages(bytes, channels, kind === 'mft1' ? 1 : 2);
  // In mft2, the top of Lab's range is 0xff00.
  const toXyz = givesLab
    ? labStage(kind === 'mft2' ? 0xffff / 0xff00 : 1)
    : matrixStage([XYZ_RANGE, 0, 0, 0, XYZ_RANGE, 0, 0, 0, XYZ_RANGE]);
  return [...stages, toXyz];
}
