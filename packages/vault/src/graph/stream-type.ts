import type { Rate } from '@kinora/common';

export type Matrix = 'bt709' | 'bt601' | 'bt2020' | 'rgb';

/** The shares of red and blue in luma. */
export const LUMA_WEIGHTS: Readonly<Record<Matrix, readonly [number, number]>> = {
  bt709: [0.2126, 0.0722],
  bt601: [0.299, 0.114],
  bt2020: [0.2627, 0.0593],
  rgb: [NaN, NaN],
};

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

/** What the samples of a picture mean. It travels along each edge of a render graph. */
export interface PictureType extends Size {
  /** A pixel format, by libav's name. */
  readonly format: string;
  readonly matrix: Matrix;
  readonly range: 'limited' | 'full';
  readonly alpha: 'none' | 'straight' | 'premultiplied';
  /** Only for high dynamic range, which a source may have and a bus never has. */
  readonly transfer?: 'pq' | 'hlg';
  /** Only for a gamut wider than that of BT.709 and BT.601, which players take to be the same. */
  readonly primaries?: 'bt2020' | 'p3';
}

/** The most for which there is a standard layout, and so a downmix. */
export const MAX_MIXED_CHANNELS = 8;

export interface SoundType {
  readonly sampleRate: number;
  readonly channels: number;
}

/** What a timeline puts out. */
export interface OutputFormat {
  readonly picture: PictureType;
  readonly fps: Rate;
  readonly sound: SoundType;
}

/** How to stand a stored picture upright: mirror it left to right, then turn it clockwise. */
export interface Orientation {
  readonly mirror: boolean;
  readonly turn: 0 | 90 | 180 | 270;
}

export const UPRIGHT: Orientation = { mirror: false, turn: 0 };

export function turned({ width, height }: Size, { turn }: Orientation): Size {
  return turn % 180 === 0 ? { width, height } : { width: height, height: width };
}

/** The pixel formats that a video bus can have. */
export type BusFormat = `yuv${'420' | '422' | '444'}p${'' | '10le'}`;

type Coding = Pick<PictureType, 'format' | 'matrix'>;

/** Whether samples take two bytes. Those of a bus and its layers then have 10 bits. */
export const isWide = ({ format }: Pick<PictureType, 'format'>): boolean =>
  /(p1\d|gray1\d|48|64|f32)[lb]e$/.test(format);

/** How many pixels across and down share one sample of a plane. */
export function subsampling({ format }: Pick<PictureType, 'format'>, plane: number): readonly [number, number] {
  if (plane === 0 || format.includes('444')) return [1, 1];
  return format.includes('420') ? [2, 2] : [2, 1];
}

/** Exact for the formats of a bus, and near enough for others. */
export function pictureBytes(type: PictureType): number {
  const [across, down] = subsampling(type, 1);
  return type.width * type.height * (isWide(type) ? 2 : 1) * (1 + 2 / (across * down) + Number(type.alpha !== 'none'));
}

/** The type of a video bus, and of opaque layers on it. */
export function opaqueType({ width, height }: Size, { format, matrix }: Coding): PictureType {
  return { width, height, format, matrix, range: 'limited', alpha: 'none' };
}

/** The type of the layers of a bus that have alpha, or that do not lie on its chroma grid. */
export function translucentType({ width, height }: Size, bus: Coding): PictureType {
  const format = isWide(bus) ? 'yuva444p10le' : 'yuva444p';
  return { width, height, format, matrix: bus.matrix, range: 'limited', alpha: 'premultiplied' };
}

export function describeType({
  width,
  height,
  format,
  matrix,
  range,
  alpha,
  transfer,
  primaries,
}: PictureType): string {
  const unusual = [alpha !== 'none' && alpha, transfer, primaries && `${primaries}-gamut`];
  return [`${width}x${height}`, format, matrix, range, ...unusual.filter(Boolean)].join(' ');
}

export function sameType(a: PictureType, b: PictureType): boolean {
  const sameSamples = a.format === b.format && a.matrix === b.matrix && a.range === b.range && a.alpha === b.alpha;
  const sameLight = a.transfer === b.transfer && a.primaries === b.primaries;
  return sameSamples && sameLight && a.width === b.width && a.height === b.height;
}

/** What players take an untagged picture of this size to be. */
export function customaryMatrix({ width, height }: Size): Matrix {
  return width >= 1280 || height > 576 ? 'bt709' : 'bt601';
}
