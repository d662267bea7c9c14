// These filters convert a picture of one type into another. They leave its light alone, which is the relighter's work.
import { busFormat, isWide, turned, UPRIGHT } from '../stream/stream-type.js';
import type { Margins, Orientation, PictureType, Size } from '../stream/stream-type.js';
import { tagsOf } from './color-tags.js';
import type { FilterStep } from './filter-chain.js';

const TURNS: Record<Orientation['turn'], readonly FilterStep[]> = {
  0: [],
  90: [['transpose', { dir: 'clock' }]],
  180: [['vflip'], ['hflip']],
  270: [['transpose', { dir: 'cclock' }]],
};

const ZIMG_MATRICES = { bt709: '709', bt601: '170m', bt2020: '2020_ncl', rgb: 'gbr' };

const toFormat = (format: string): FilterStep => ['format', { pix_fmts: format }];
const sized = (type: PictureType, { width, height }: Size): PictureType => ({ ...type, width, height });

/** The options with which the scale filter gives the colours of a type. */
export function colorOptions(to: PictureType): Record<string, string | number> {
  return to.matrix === 'rgb'
    ? {}
    : { out_color_matrix: tagsOf(to).colorSpace, out_range: to.range, out_chroma_loc: to.siting ?? 'left' };
}

/** Gives the type with a chroma sample for each pixel, in 10 bits. */
function withFullChroma({ siting, ...type }: PictureType): PictureType {
  return { ...type, format: type.alpha === 'none' ? 'yuv444p10le' : 'yuva444p10le' };
}

/** swscale copies planes that keep their size and range, whatever it is told of their siting. */
function onlyResites(from: PictureType, to: PictureType): boolean {
  const sameChroma = busFormat(from.format, false) === busFormat(to.format, false) && from.range === to.range;
  return sameChroma && from.siting !== to.siting && from.width === to.width && from.height === to.height;
}

function scale(from: PictureType, to: PictureType): FilterStep[] {
  if (onlyResites(from, to)) return [...scale(from, withFullChroma(from)), ...scale(withFullChroma(from), to)];
  // Between RGB and YUV, swscale's fast paths are several code values off. Within YUV they are not.
  const careful = from.matrix !== to.matrix || from.matrix === 'rgb';
  const flags = careful ? 'bicubic+accurate_rnd+full_chroma_int+full_chroma_inp' : 'bicubic';
  const options = { w: to.width, h: to.height, flags, in_chroma_loc: from.siting ?? 'left', ...colorOptions(to) };
  return [['scale', options], toFormat(to.format)];
}

/** Changes the matrix by zimg, as swscale would go by way of 8-bit RGB. It scales first, so a large photo costs little. */
function rematrix(from: PictureType, to: PictureType): FilterStep[] {
  // The light is named alike on both sides, so that zimg leaves it as it is.
  const options = {
    ...{ matrixin: ZIMG_MATRICES[from.matrix], rangein: from.range, transferin: '709', primariesin: '709' },
    ...{ matrix: ZIMG_MATRICES[to.matrix], range: to.range, transfer: '709', primaries: '709' },
    chromal: to.siting ?? 'left',
  };
  return [...scale(from, sized(withFullChroma(from), to)), ['zscale', options], toFormat(to.format)];
}

function recode(from: PictureType, to: PictureType): FilterStep[] {
  const otherMatrix = from.matrix !== to.matrix && from.matrix !== 'rgb' && to.matrix !== 'rgb';
  const unmultiplying = from.alpha === 'premultiplied' && to.alpha === 'straight';
  if (from.alpha !== 'straight' && !unmultiplying) return otherMatrix ? rematrix(from, to) : scale(from, to);

  const deep = isWide(to) || unmultiplying;
  const rgba: PictureType = {
    width: from.width,
    height: from.height,
    format: deep ? 'gbrap16le' : 'gbrap',
    matrix: 'rgb',
    range: 'full',
    alpha: from.alpha,
  };
  if (unmultiplying) return [...scale(from, rgba), ...multiplying('unpremultiply'), ...scale(rgba, to)];
  if (to.alpha === 'straight') return scale(from, to);
  // Alpha is multiplied in before scaling, or the colour of invisible pixels would bleed into edges. The scaling is
  // done in RGB, where the filter's overshoot is clipped alike in colour and in alpha.
  const scaled = sized(rgba, to);
  return [...scale(from, rgba), ...multiplying('premultiply'), ...scale(rgba, scaled), ...scale(scaled, to)];
}

/** libavfilter would otherwise undo the step, or do it twice, to suit what it takes its neighbours to want. */
function multiplying(filter: 'premultiply' | 'unpremultiply'): FilterStep[] {
  const stating = (mode: string): FilterStep => ['setparams', { alpha_mode: mode }];
  return [
    stating(filter === 'premultiply' ? 'straight' : 'premultiplied'),
    [filter, { inplace: 1 }],
    stating('straight'),
  ];
}

export function conversion(from: PictureType, to: PictureType, orientation = UPRIGHT): FilterStep[] {
  return [
    ...recode(from, sized(to, turned(to, orientation))),
    ...(orientation.mirror ? [['hflip'] as const] : []),
    ...TURNS[orientation.turn],
    // A quarter turn of 4:2:2 would give another format.
    toFormat(to.format),
  ];
}

/** Cuts margins off a picture, to the size of `to`. Chroma that an odd margin would split is first given to each pixel. */
export function cropping(from: PictureType, to: PictureType, { left, top }: Margins): FilterStep[] {
  const crop: FilterStep = ['crop', { w: to.width, h: to.height, x: left, y: top, exact: 1 }];
  if (((left | top) & 1) === 0 || from.matrix === 'rgb') return [crop, toFormat(to.format)];
  const full = withFullChroma(from);
  return [...scale(from, full), crop, ...scale(sized(full, to), to)];
}

/** Works as `conversion` does, for a picture that is `wider` times as wide in shape as `to`. It gets black bars. */
export function fitting(from: PictureType, to: PictureType, wider: number): FilterStep[] {
  const part = (side: number, share: number): number => (share < 1 ? 4 * Math.ceil((side * share) / 4) : side);
  const width = Math.min(to.width, part(to.width, wider));
  const height = Math.min(to.height, part(to.height, 1 / wider));
  const bars: FilterStep = ['pad', { w: to.width, h: to.height, x: -1, y: -1, color: 'black@0' }];
  return [...conversion(from, { ...to, width, height }), ...(wider === 1 ? [] : [bars, ...scale(to, to)])];
}
