// The filters that turn a picture of one type into another.
import { isWide, turned, UPRIGHT, type Orientation, type PictureType, type Size } from '../graph/stream-type.js';
import { tagsOf } from './color-tags.js';
import type { FilterStep } from './filter-chain.js';

const TURNS: Record<Orientation['turn'], readonly FilterStep[]> = {
  0: [],
  90: [['transpose', { dir: 'clock' }]],
  180: [['vflip'], ['hflip']],
  270: [['transpose', { dir: 'cclock' }]],
};

/** In candelas a square metre: what ITU-R BT.2408 makes of white paper, and the most that each transfer can hold. */
const REFERENCE_WHITE = 203;
const PEAKS = { pq: 10000, hlg: 1000 };
/** Light up to this share of reference white is kept as it is, and the rest is squeezed into what remains. */
const KNEE = 0.5;

const ZIMG_NAMES = { bt709: '709', bt601: '170m', bt2020: '2020_ncl', rgb: 'gbr' };
const ZIMG_TRANSFERS = { pq: 'smpte2084', hlg: 'arib-std-b67' };
const ZIMG_PRIMARIES = { bt2020: '2020', p3: 'smpte432' };

const as = (format: string): FilterStep => ['format', { pix_fmts: format }];
const sized = (type: PictureType, { width, height }: Size): PictureType => ({ ...type, width, height });

/** The options with which the scale filter gives the colours of a type. */
export function colorOptions(to: PictureType): Record<string, string | number> {
  return to.matrix === 'rgb' ? {} : { out_color_matrix: tagsOf(to).colorSpace, out_range: to.range };
}

function scale(from: PictureType, to: PictureType): FilterStep[] {
  // Between RGB and YUV, swscale's fast paths are several code values off. Within YUV they are not.
  const careful = from.matrix !== to.matrix || from.matrix === 'rgb';
  const flags = careful ? 'bicubic+accurate_rnd+full_chroma_int+full_chroma_inp' : 'bicubic';
  return [['scale', { w: to.width, h: to.height, flags, ...colorOptions(to) }], as(to.format)];
}

/** Changes the matrix, the gamut and the dynamic range, by zimg. It scales first, so that a large photo costs little. */
function recolor(from: PictureType, to: PictureType): FilterStep[] {
  const { transfer, primaries } = from;
  const alpha = from.alpha === 'none' ? '' : 'a';
  const format = from.matrix === 'rgb' ? `gbr${alpha}p16le` : `yuv${alpha}444p10le`;
  const input = {
    matrixin: ZIMG_NAMES[from.matrix],
    rangein: from.range,
    transferin: transfer ? ZIMG_TRANSFERS[transfer] : '709',
    primariesin: primaries ? ZIMG_PRIMARIES[primaries] : '709',
  };
  const output = { matrix: ZIMG_NAMES[to.matrix], range: to.range, transfer: '709', primaries: '709' };
  const steps: FilterStep[] = transfer
    ? [
        [
          'zscale',
          { ...input, matrix: 'gbr', range: 'full', transfer: 'linear', primaries: '709', npl: REFERENCE_WHITE },
        ],
        as(`gbr${alpha}pf32le`),
        ['tonemap', { tonemap: 'mobius', param: KNEE, desat: 0, peak: PEAKS[transfer] / REFERENCE_WHITE }],
        ['zscale', output],
      ]
    : [['zscale', { ...input, ...output }]];
  return [...scale(from, { ...sized(from, to), format }), ...steps, as(to.format)];
}

function recode(from: PictureType, to: PictureType): FilterStep[] {
  const otherLight = from.transfer !== to.transfer || from.primaries !== to.primaries;
  const otherMatrix = from.matrix !== to.matrix && from.matrix !== 'rgb' && to.matrix !== 'rgb';
  const unmultiplying = from.alpha === 'premultiplied' && to.alpha === 'straight';
  if (from.alpha !== 'straight' && !unmultiplying) {
    // Only a stream that changes on the way asks for a wide gamut or range, and then gets its numbers as they are.
    const plainTarget = to.transfer === undefined && to.primaries === undefined;
    return plainTarget && (otherLight || otherMatrix) ? recolor(from, to) : scale(from, to);
  }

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
  return [
    ...(otherLight ? recolor : scale)(from, rgba),
    ...multiplying('premultiply'),
    ...scale(rgba, scaled),
    ...scale(scaled, to),
  ];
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
    as(to.format),
  ];
}

/** As `conversion`, for a picture that is `wider` times as wide in shape as `to`. It gets black bars. */
export function fitting(from: PictureType, to: PictureType, wider: number): FilterStep[] {
  const part = (side: number, share: number): number => (share < 1 ? 4 * Math.ceil((side * share) / 4) : side);
  const [width, height] = [Math.min(to.width, part(to.width, wider)), Math.min(to.height, part(to.height, 1 / wider))];
  const bars: FilterStep = ['pad', { w: to.width, h: to.height, x: -1, y: -1, color: 'black@0' }];
  return [...conversion(from, { ...to, width, height }), ...(wider === 1 ? [] : [bars, ...scale(to, to)])];
}
