import { clamp, present } from '@kinora/common';
import { boundsOf, chained, inverse, mapped, moving, scaling, type Affine } from '../stream/affine.js';
import { intersection, rectOf } from '../stream/geometry.js';
import type { WarpNode } from '../graph/nodes.js';
import { chromaOffset, subsampling, type Rect, type Size } from '../stream/stream-type.js';
import type { Canvas, Plane } from '../libav/canvas.js';
import { copyArea, samplesOf, visibleArea } from '../kernels/plane-strips.js';
import { fill, zeroLevel } from '../kernels/solid.js';
import type { Workbench } from '../kernels/workbench.js';

const TAPS = 8;
const TAPS_BYTES = 32;
const ONE = 2 ** 14;
/** How far the filters reach, in samples of their input. */
const REACH = TAPS / 2 + 1;
const SLACK = 256;

const grown = ({ x, y, width, height }: Rect, by: number): Rect =>
  rectOf({ width: width + 2 * by, height: height + 2 * by }, x - by, y - by);
const aligned = (bytes: number): number => 64 * Math.ceil(bytes / 64) + SLACK;

function catmullRom(distance: number): number {
  const t = Math.abs(distance);
  return t < 1 ? 1 + t * t * (1.5 * t - 2.5) : t < 2 ? 2 + t * (t * (2.5 - 0.5 * t) - 4) : 0;
}

/** Fills in the records of `resample`, for outputs that lie at `step`·i + `origin` among `size` inputs. */
function writeTaps(records: Uint8Array, count: number, step: number, origin: number, size: number): void {
  const words = new Int32Array(records.buffer, records.byteOffset, (count * TAPS_BYTES) / 4);
  const halves = new Int16Array(records.buffer, records.byteOffset, (count * TAPS_BYTES) / 2);
  // Shrinking widens the filter, so that fine detail does not shimmer.
  const width = clamp(Math.abs(step), 1, TAPS / 4);
  const weights = new Float64Array(TAPS);
  for (let index = 0; index < count; index++) {
    const centre = clamp(step * (index + 0.5) + origin - 0.5, 0, size - 1);
    const from = Math.floor(centre - 2 * width) + 1;
    const first = Math.max(0, from);
    const last = Math.min(from + TAPS, Math.ceil(centre + 2 * width)) - 1;
    let total = 0;
    weights.fill(0);
    for (let input = from; input <= last; input++) {
      const weight = catmullRom((input - centre) / width);
      const tap = clamp(input, 0, size - 1) - first;
      weights[tap] = (weights[tap] ?? 0) + weight;
      total += weight;
    }
    words[8 * index] = first;
    words[8 * index + 1] = Math.min(last, size - 1) - first + 1;
    // Rounding the running sum keeps the total exact, and so a flat area flat.
    for (let tap = 0, sum = 0, given = 0; tap < TAPS; tap++) {
      sum += weights[tap] ?? 0;
      given += halves[16 * index + 8 + tap] = Math.round((sum / total) * ONE) - given;
    }
  }
}

/** One plane's share of a warp. Both maps start from the samples of `area`, counted from its corner. */
interface PlaneWork {
  /** There is no source for the alpha of an opaque picture. */
  readonly source: (Plane & Size) | undefined;
  readonly target: Plane;
  readonly area: Rect;
  readonly toSource: Affine;
  /** The map to the window, which is the square from (0, 0) to (1, 1). It is undefined where no edge is in sight. */
  readonly toWindow: Affine | undefined;
  readonly zero: number;
}

/** How many samples the first one's centre is inside the left, top, right and bottom edges, plus a half; and how that changes. */
function edgesOf(toWindow: Affine | undefined): [first: number[], perColumn: number[], perRow: number[]] {
  if (!toWindow)
    return [
      [1, 1, 1, 1],
      [0, 0, 0, 0],
      [0, 0, 0, 0],
    ];
  const [a, b, , d, e] = toWindow;
  const [u, v] = mapped(toWindow, 0.5, 0.5);
  const inSamples = (values: number[]): number[] =>
    values.map((value, side) => value / (side % 2 ? Math.hypot(d, e) : Math.hypot(a, b)));
  return [
    inSamples([u, v, 1 - u, 1 - v]).map((inside) => inside + 0.5),
    inSamples([a, d, -a, -d]),
    inSamples([b, e, -b, -e]),
  ];
}

/** Moves, scales and turns pictures to any place between the pixels, with a bicubic filter and smooth edges. */
export class Warper {
  constructor(private readonly workbench: Workbench) {}

  warp(input: Canvas, output: Canvas, { map, window }: WarpNode<unknown>): void {
    const visible = input.type.alpha === 'none' ? rectOf(input.type) : visibleArea(input);
    const opaque = output.type.alpha === 'none';
    const reached = visible && intersection(boundsOf(inverse(map), grown(visible, REACH)), rectOf(output.type));
    const pixels = opaque ? rectOf(output.type) : reached;
    if (pixels?.width !== output.type.width || pixels.height !== output.type.height) fill(output, [0, 0, 0, 0]);
    if (!pixels) return;
    output.planes.forEach((target, index) => {
      const [across, down] = subsampling(output.type, index);
      const [inputAcross, inputDown] = subsampling(input.type, index);
      const area = { ...pixels, width: pixels.width / across, height: pixels.height / down };
      const outputOffset = chromaOffset(output.type, index);
      const inputOffset = chromaOffset(input.type, index);
      const toOutput = scaling(across, down, outputOffset.x, outputOffset.y);
      const toInput = chained(moving(area.x, area.y), toOutput, map);
      const source = input.planes[index];
      const work: PlaneWork = {
        source: source && { ...source, width: input.type.width / inputAcross, height: input.type.height / inputDown },
        target,
        area,
        toSource: chained(toInput, moving(-inputOffset.x, -inputOffset.y), scaling(1 / inputAcross, 1 / inputDown)),
        toWindow: opaque
          ? undefined
          : chained(toInput, inverse(scaling(window.width, window.height, window.x, window.y))),
        zero: zeroLevel(index, target.wide),
      };
      const keepsAxes = map[1] === 0 && map[3] === 0;
      if (keepsAxes) this.resample(work);
      else this.turn(work);
    });
  }

  private resample(work: PlaneWork): void {
    const { source, target, area, toSource } = work;
    const { workbench } = this;
    const bytes = target.wide ? 2 : 1;
    const columns = 8 * Math.ceil(area.width / 8);
    const used = source ? this.#reachedArea(work) : rectOf({ width: 1, height: 1 });
    // The kernels' memory holds the result, the taps of the rows and of the columns, a scratch row, and then the
    // source.
    const rowTaps = aligned(area.width * area.height * bytes);
    const columnTaps = rowTaps + aligned(area.height * TAPS_BYTES);
    const scratch = columnTaps + aligned(columns * TAPS_BYTES);
    const upload = scratch + aligned(2 * used.width);
    workbench.reserve(upload + aligned(used.width * used.height * bytes));
    const result = this.#plane(0, area.width, target.wide);
    if (source) {
      copyArea(source, used, this.#plane(upload, used.width, target.wide));
      writeTaps(workbench.bytes.subarray(columnTaps), columns, toSource[0], toSource[2] - used.x, used.width);
      writeTaps(workbench.bytes.subarray(rowTaps), area.height, toSource[4], toSource[5] - used.y, used.height);
      workbench.run.resample(target.wide, upload, used.width, 0, area.width, area.height, columnTaps, rowTaps, scratch);
    } else {
      samplesOf(result).fill(target.wide ? 1023 : 255, 0, area.width * area.height);
    }
    if (work.toWindow) softenEdges(samplesOf(result), work);
    copyArea(result, rectOf(area), target, area.x, area.y);
  }

  private turn(work: PlaneWork): void {
    const { source, target, area, toSource, toWindow, zero } = work;
    const bytes = target.wide ? 2 : 1;
    const used = source ? this.#reachedArea(work) : rectOf({ width: 1, height: 1 });
    const stride = used.width + 3;
    const setting = aligned(area.width * area.height * bytes);
    const upload = setting + SLACK;
    this.workbench.reserve(upload + aligned(stride * (used.height + 3) * bytes));
    if (source) {
      const padded = this.#plane(upload, stride, target.wide);
      copyArea(source, used, padded, 1, 1);
      const samples = samplesOf(padded);
      // The kernel needs the edge samples repeated, once before and twice after: first along each row, then whole rows.
      for (let start = stride; start <= used.height * stride; start += stride) {
        samples[start] = samples[start + 1] ?? 0;
        samples[start + stride - 2] = samples[start + stride - 1] = samples[start + used.width] ?? 0;
      }
      for (const [to, from] of [
        [0, 1],
        [used.height + 1, used.height],
        [used.height + 2, used.height],
      ] as const)
        samples.copyWithin(to * stride, from * stride, (from + 1) * stride);
    }
    const [a, b, , d, e] = toSource;
    const [x, y] = mapped(toSource, 0.5, 0.5);
    const pairs = [
      [x - 0.5 - used.x, y - 0.5 - used.y],
      [a, d],
      [b, e],
      [used.width - 1, used.height - 1],
    ];
    const values = [...pairs.flatMap((pair) => [...pair, 0, 0]), ...edgesOf(toWindow).flat(), zero];
    this.workbench.floats(setting, values.length).set(values);
    this.workbench.run.turn(target.wide, source ? upload : 0, stride, 0, area.width, area.height, setting);
    copyArea(this.#plane(0, area.width, target.wide), rectOf(area), target, area.x, area.y);
  }

  /** The part of the source that the filters reach. */
  #reachedArea({ source, area, toSource }: PlaneWork): Rect {
    const { width, height } = present(source);
    const wanted = grown(boundsOf(toSource, rectOf(area)), REACH);
    const x = clamp(wanted.x, 0, width - 1);
    const y = clamp(wanted.y, 0, height - 1);
    return {
      x,
      y,
      width: clamp(wanted.x + wanted.width, x + 1, width) - x,
      height: clamp(wanted.y + wanted.height, y + 1, height) - y,
    };
  }

  #plane(offset: number, width: number, wide: boolean): Plane {
    return { data: this.workbench.bytes.subarray(offset), stride: wide ? 2 * width : width, wide };
  }
}

/** Thins the rows and columns that the edges of an upright window cut through. */
function softenEdges(samples: Uint8Array | Uint16Array, { area: { width, height }, toWindow, zero }: PlaneWork): void {
  const [first, perColumn, perRow] = edgesOf(toWindow);
  const axes = [
    { lines: width, between: 1, along: width, length: height, change: perColumn },
    { lines: height, between: width, along: 1, length: width, change: perRow },
  ];
  axes.forEach(({ lines, between, along, length, change }, axis) => {
    for (let line = 0; line < lines; line++) {
      const inside = (side: number): number => Math.min(1, (first[side] ?? 0) + line * (change[side] ?? 0));
      const cover = Math.max(0, inside(axis) + inside(axis + 2) - 1);
      for (let count = 0, index = line * between; cover < 0.9999 && count < length; count++, index += along)
        samples[index] = zero + ((samples[index] ?? 0) - zero) * cover + 0.5;
    }
  });
}
