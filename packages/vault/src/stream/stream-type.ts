import type { Rate } from '@kinora/common';

// The types below and the farm's job schema both take their values from these lists.
export const MATRICES = ['bt709', 'bt601', 'bt2020', 'rgb'] as const;
export const RANGES = ['limited', 'full'] as const;
export const ALPHA_MODES = ['none', 'straight', 'premultiplied'] as const;
export const HDR_TRANSFERS = ['pq', 'hlg'] as const;
export const WIDE_PRIMARIES = ['bt2020', 'p3'] as const;
export const UNUSUAL_SITINGS = ['center', 'topleft', 'top', 'bottomleft', 'bottom'] as const;
export const TURNS = [0, 90, 180, 270] as const;

export type Matrix = (typeof MATRICES)[number];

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

/** How many pixels are cut off each side of a picture. */
export interface Margins {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** What light a picture's signal stands for. With neither field it is SDR, in the gamut of BT.709. */
export interface Light {
  /** This is set only for high dynamic range. */
  readonly transfer?: (typeof HDR_TRANSFERS)[number];
  /** This is set only for a gamut wider than that of BT.709 and BT.601, which players take to be the same. */
  readonly primaries?: (typeof WIDE_PRIMARIES)[number];
}

/** Where a chroma sample lies, in pixels from the middle of the pixels that share it. */
export const SITINGS = {
  left: { x: -0.5, y: 0 },
  center: { x: 0, y: 0 },
  topleft: { x: -0.5, y: -0.5 },
  top: { x: 0, y: -0.5 },
  bottomleft: { x: -0.5, y: 0.5 },
  bottom: { x: 0, y: 0.5 },
} as const;

/** How a picture's colours are coded, whatever its pixel format. */
export interface Colorimetry extends Light {
  readonly matrix: Matrix;
  /** This is set only for subsampled chroma that does not lie on the left, as that of most video does. */
  readonly siting?: (typeof UNUSUAL_SITINGS)[number];
}

/** What the samples of a picture mean. It travels along each edge of a render graph. */
export interface PictureType extends Size, Colorimetry {
  /** A pixel format, by libav's name. */
  readonly format: string;
  readonly range: (typeof RANGES)[number];
  readonly alpha: (typeof ALPHA_MODES)[number];
}

/** The most channels for which there is a standard layout, and so a downmix. */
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
  readonly turn: (typeof TURNS)[number];
}

export const UPRIGHT: Orientation = { mirror: false, turn: 0 };

export function turned({ width, height }: Size, { turn }: Orientation): Size {
  return turn % 180 === 0 ? { width, height } : { width: height, height: width };
}

/** The pixel formats that a video bus can have. */
export type BusFormat = `yuv${'420' | '422' | '444'}p${'' | '10le'}`;

export const isBusFormat = (format: string): format is BusFormat => /^yuv4(20|22|44)p(10le)?$/.test(format);

/** Gives the bus format with the chroma of any pixel format, or with the nearest above it. */
export function busFormat(format: string, deep: boolean): BusFormat {
  const chroma = /42[02]|41[01]|nv12|p010/.test(format) ? (/422|411/.test(format) ? '422' : '420') : '444';
  return `yuv${chroma}p${deep ? '10le' : ''}`;
}

type Coding = Colorimetry & Pick<PictureType, 'format'>;

/** Whether samples take two bytes. Those of a bus and its layers then have 10 bits. */
export const isWide = ({ format }: Pick<PictureType, 'format'>): boolean =>
  /(p1\d|gray1\d|48|64|f32)[lb]e$/.test(format);

/** How many pixels across and down share one sample of a plane. */
export function subsampling({ format }: Pick<PictureType, 'format'>, plane: number): readonly [number, number] {
  if (plane === 0 || format.includes('444')) return [1, 1];
  return format.includes('420') ? [2, 2] : [2, 1];
}

/** Gives where the samples of a bus's plane lie, in pixels from the middle of the pixels that share each. */
export function chromaOffset(type: PictureType, plane: number): { x: number; y: number } {
  const [across, down] = subsampling(type, plane);
  const { x, y } = SITINGS[type.siting ?? 'left'];
  return { x: across > 1 ? x : 0, y: down > 1 ? y : 0 };
}

/** Gives the siting field of a type. Only the directions in which a format is subsampled count. */
export function sitingIn(format: string, siting: keyof typeof SITINGS = 'left'): Pick<Colorimetry, 'siting'> {
  if (/422|411/.test(format)) return SITINGS[siting].x === 0 ? { siting: 'center' } : {};
  return siting !== 'left' && /420|410|440/.test(format) ? { siting } : {};
}

export function lightOf({ transfer, primaries }: Light): Light {
  return { ...(transfer && { transfer }), ...(primaries && { primaries }) };
}

export function colorimetryOf(type: Colorimetry): Colorimetry {
  const { matrix, siting } = type;
  return { matrix, ...lightOf(type), ...(siting && { siting }) };
}

export const sameLight = (a: Light, b: Light): boolean => a.transfer === b.transfer && a.primaries === b.primaries;

/** Gives a type like `type`, but in SDR and the gamut of BT.709. */
export function inSdr(type: PictureType): PictureType {
  const { transfer, primaries, ...rest } = type;
  return transfer || primaries ? { ...rest, matrix: customaryMatrix(type) } : type;
}

/** Gives a picture's size in memory. That is exact for the formats of a bus, and near enough for others. */
export function pictureBytes(type: PictureType): number {
  const [across, down] = subsampling(type, 1);
  return type.width * type.height * (isWide(type) ? 2 : 1) * (1 + 2 / (across * down) + Number(type.alpha !== 'none'));
}

/** The type of a video bus, and of opaque layers on it. */
export function opaqueType({ width, height }: Size, bus: Coding): PictureType {
  const { format, matrix } = bus;
  return {
    width,
    height,
    format,
    matrix,
    range: 'limited',
    alpha: 'none',
    ...lightOf(bus),
    ...sitingIn(format, bus.siting),
  };
}

/** The type of the layers of a bus that have alpha, or that do not lie on its chroma grid. */
export function translucentType({ width, height }: Size, bus: Coding): PictureType {
  const format = isWide(bus) ? 'yuva444p10le' : 'yuva444p';
  return { width, height, format, matrix: bus.matrix, range: 'limited', alpha: 'premultiplied', ...lightOf(bus) };
}

/** Says whether the kernels can work on pictures of a type. */
export function isLayerType({ format, range, alpha }: PictureType): boolean {
  return range === 'limited' && (alpha === 'none' ? isBusFormat(format) : alpha === 'premultiplied');
}

export function describeType(type: PictureType): string {
  const { width, height, format, matrix, range, alpha, transfer, primaries, siting } = type;
  const unusual = [alpha !== 'none' && alpha, transfer, primaries && `${primaries}-gamut`, siting && `${siting}-sited`];
  return [`${width}x${height}`, format, matrix, range, ...unusual.filter(Boolean)].join(' ');
}

export function sameType(a: PictureType, b: PictureType): boolean {
  const sameSamples = a.format === b.format && a.matrix === b.matrix && a.range === b.range && a.alpha === b.alpha;
  return sameSamples && sameLight(a, b) && a.siting === b.siting && a.width === b.width && a.height === b.height;
}

/** What players take an untagged picture of this size to be. */
export function customaryMatrix({ width, height }: Size): Matrix {
  return width >= 1280 || height > 576 ? 'bt709' : 'bt601';
}
