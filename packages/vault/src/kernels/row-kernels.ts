import type { Rows } from './rows.js';
import { rectOf } from '../stream/geometry.js';
import { chromaOffset, isWide, LUMA_WEIGHTS, subsampling } from '../stream/stream-type.js';
import type { PictureType, Rect, Size } from '../stream/stream-type.js';
import type { Canvas, Plane } from '../libav/canvas.js';
import { copyArea } from './plane-strips.js';
import type { Workbench } from './workbench.js';

/** A strip has few enough pixels for four float planes to stay in the processor's cache. */
const STRIP_PIXELS = 16384;
/** The bytes from one plane to the next: two rows of the widest picture, and an odd number of cache lines. */
const PLANE_STEP = 4 * 2 * 16384 + 1088;
const ADDRESS = {
  yuv: 0,
  main: 4 * PLANE_STEP,
  other: 8 * PLANE_STEP,
  copy: 12 * PLANE_STEP,
  matte: 16 * PLANE_STEP,
  scratch: 17 * PLANE_STEP,
};
const TABLES = ADDRESS.scratch + 256;
const CURVE_ENTRIES = 4096;

/** These describe the tables of packages/vault/assembly/light.ts. */
const LIGHT = { lowestExponent: -24, doublings: 31, entriesEach: 1024 };

/** Tabulates a function of signals from 0 to 1, with most entries at the dark end. */
export function signalTable(level: (input: number) => number): Float32Array {
  const table = new Float32Array(CURVE_ENTRIES);
  for (let index = 0; index < CURVE_ENTRIES; index++) table[index] = level((index / (CURVE_ENTRIES - 1)) ** 2);
  return table;
}

/** Tabulates a function of linear light, which spans too many stops for even steps. */
export function lightTable(level: (light: number) => number): Float32Array {
  const { lowestExponent, doublings, entriesEach } = LIGHT;
  const table = new Float32Array(doublings * entriesEach);
  table[0] = level(0);
  for (let index = 1; index < table.length; index++) {
    const mantissa = 1 + ((index % entriesEach) + 0.5) / entriesEach;
    table[index] = level(mantissa * 2 ** (lowestExponent + Math.floor(index / entriesEach)));
  }
  return table;
}

const SHAPES = ['rectangle', 'ellipse', 'edge', 'radial'] as const;

/** An `edge` lies half of `width` to the right of its centre. A `radial` one has its feather as a share of its radius. */
export interface Shape extends Rect {
  readonly kind: (typeof SHAPES)[number];
  /** The rotation is in degrees, clockwise. */
  readonly rotation?: number;
  readonly feather: number;
}

/** Takes the rows of one frame through float RGB, and has the kernels that effects use on them there. */
export class RowKernels {
  #nextTableAddress = TABLES;

  constructor(private readonly workbench: Workbench) {
    workbench.reserve(TABLES);
  }

  /** Strips of whole rows that split no chroma sample. */
  *strips({ width, height }: Size): Generator<Rect> {
    const rows = 2 * Math.max(1, Math.floor(STRIP_PIXELS / width / 2));
    for (let y = 0; y < height; y += rows) yield { x: 0, y, width, height: Math.min(rows, height - y) };
  }

  /** `target` is the type that the rows will be written in. If it is subsampled too, the chroma gets there unblurred. */
  read(canvas: Canvas, strip: Rect, slot: 'main' | 'other', target: PictureType): Rows {
    const interpolate = chromaOffset(canvas.type, 1).x < 0 && subsampling(target, 1)[0] === 1;
    this.#eachPlane(canvas, strip, (plane, area, packed) => copyArea(plane, area, packed));
    this.workbench.run.toRgb(...this.#layout(canvas, strip, ADDRESS[slot]), interpolate);
    return this.#rows(ADDRESS[slot], strip.y, strip.height, strip.width * strip.height);
  }

  /** Makes the `main` slot one pixel. */
  pixel(red: number, green: number, blue: number): Rows {
    const rows = this.#rows(ADDRESS.main, 0, 1, 1);
    rows.red[0] = red;
    rows.green[0] = green;
    rows.blue[0] = blue;
    return rows;
  }

  /** Puts the rows of the `main` slot into a canvas. */
  write(canvas: Canvas, strip: Rect): void {
    this.workbench.run.fromRgb(...this.#layout(canvas, strip, ADDRESS.main));
    this.#eachPlane(canvas, strip, (plane, area, packed) => copyArea(packed, rectOf(area), plane, 0, area.y));
  }

  linear(plane: Float32Array, factor: number, addend = 0): void {
    this.workbench.run.linear(plane.byteOffset, plane.length, factor, addend);
  }

  /** Tabulates a function of levels from 0 to 1. Like all that take a table, it must be called before any rows are read. */
  curve(level: (input: number) => number): (plane: Float32Array) => void {
    return this.signalCurve(signalTable(level));
  }

  signalCurve(table: Float32Array): (plane: Float32Array) => void {
    const address = this.#upload(table);
    return (plane) => this.workbench.run.curve(plane.byteOffset, plane.length, address, CURVE_ENTRIES - 1);
  }

  lightCurve(table: Float32Array): (plane: Float32Array) => void {
    const address = this.#upload(table);
    return (plane) => this.workbench.run.lightCurve(plane.byteOffset, plane.length, address);
  }

  /** Multiplies each pixel by a table's gain for its brightest channel, or for its luminance by these weights. */
  amplify(gains: Float32Array, by: 'brightest' | readonly [number, number]): (rows: Rows) => void {
    const address = this.#upload(gains);
    const measure = by === 'brightest' ? [true, 0, 0] : [false, ...by];
    return ({ red }) => this.workbench.run.amplify(red.byteOffset, PLANE_STEP, red.length, address, ...measure);
  }

  mixChannels(matrix: Float32Array): (rows: Rows) => void {
    const address = this.#upload(matrix);
    return ({ red }) => this.workbench.run.mixChannels(red.byteOffset, PLANE_STEP, red.length, address);
  }

  cube(entries: Float32Array, size: number): (rows: Rows) => void {
    const address = this.#upload(entries);
    return ({ red }) => this.workbench.run.cube(red.byteOffset, PLANE_STEP, red.length, address, size, ADDRESS.scratch);
  }

  key({ red }: Rows, hue: readonly [number, number, number], clearFrom: number, softness: number, spill: number): void {
    this.workbench.run.key(red.byteOffset, PLANE_STEP, red.length, ...hue, clearFrom, softness, spill);
  }

  copyOf(rows: Rows): Rows {
    const copy = this.#rows(ADDRESS.copy, rows.top, rows.count, rows.red.length);
    for (const plane of ['red', 'green', 'blue', 'alpha'] as const) copy[plane].set(rows[plane]);
    return copy;
  }

  /** The matte that `multiply` and `cross` go by, to be filled in. */
  matteFor({ red }: Rows): Float32Array {
    return this.workbench.floats(ADDRESS.matte, red.length);
  }

  /** Makes the matte a shape. Its `x` and `y` are its centre. */
  shape({ red, top, count }: Rows, { kind, x, y, width, height, rotation = 0, feather }: Shape): void {
    const angle = (rotation * Math.PI) / 180;
    const placing = [x, y - top, width / 2, height / 2, Math.cos(angle), Math.sin(angle)];
    this.workbench.run.shape(ADDRESS.matte, red.length / count, count, SHAPES.indexOf(kind), ...placing, feather);
  }

  multiply(plane: Float32Array, outside: number, inside: number): void {
    this.workbench.run.multiply(plane.byteOffset, ADDRESS.matte, plane.length, outside, inside);
  }

  /** Moves `rows` towards `other`, by `weight` or else by the matte. */
  cross(rows: Rows, other: Rows, weight?: number): void {
    if (weight !== undefined) this.matteFor(rows).fill(weight);
    this.workbench.run.cross(rows.red.byteOffset, other.red.byteOffset, PLANE_STEP, ADDRESS.matte, rows.red.length);
  }

  #upload(table: Float32Array): number {
    const address = this.#nextTableAddress;
    this.workbench.reserve((this.#nextTableAddress += table.byteLength));
    this.workbench.floats(address, table.length).set(table);
    return address;
  }

  #rows(address: number, top: number, count: number, pixels: number): Rows {
    const plane = (index: number): Float32Array => this.workbench.floats(address + index * PLANE_STEP, pixels);
    return { red: plane(0), green: plane(1), blue: plane(2), alpha: plane(3), top, count };
  }

  #layout({ type }: Canvas, { width, height }: Rect, rgb: number): (number | boolean)[] {
    const coding = [...subsampling(type, 1), ...LUMA_WEIGHTS[type.matrix]];
    return [isWide(type), type.alpha !== 'none', ADDRESS.yuv, rgb, PLANE_STEP, width, height, ...coding];
  }

  #eachPlane(canvas: Canvas, strip: Rect, copy: (plane: Plane, area: Rect, packed: Plane) => void): void {
    canvas.planes.forEach((plane, index) => {
      const [across, down] = subsampling(canvas.type, index);
      const area = { x: 0, y: strip.y / down, width: strip.width / across, height: strip.height / down };
      const data = this.workbench.bytes.subarray(ADDRESS.yuv + index * PLANE_STEP);
      copy(plane, area, { data, stride: area.width * (plane.wide ? 2 : 1), wide: plane.wide });
    });
  }
}
