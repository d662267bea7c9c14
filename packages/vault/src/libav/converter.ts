import { present } from '@kinora/common';
import { AVALPHA_MODE_UNSPECIFIED } from 'node-av/constants';
import { isWide, turned, UPRIGHT, type Orientation, type PictureType } from '../graph/stream-type.js';
import { tagsOf } from './color-tags.js';
import { FilterChain, type FilterStep } from './filter-chain.js';
import { Picture } from './picture.js';

const TURNS: Record<Orientation['turn'], readonly FilterStep[]> = {
  0: [],
  90: [['transpose', { dir: 'clock' }]],

  180: [['vflip'], ['hflip']],
  270: [['transpose', { dir: 'cclock' }]],
};

/** The options with which the scale filter gives the colours of a type. */
export function colorOptions(to: PictureType): Record<string, string | number> {
  return to.matrix === 'rgb' ? {} : { out_color_matrix: tagsOf(to).colorSpace, out_range: to.range };
}

function scale(from: PictureType, to: PictureType): FilterStep[] {
  // Between RGB and YUV, swscale's fast paths are several code values off. Within YUV they are not.
  const careful = from.matrix !== to.matrix || from.matrix === 'rgb';
  const options = {
    w: to.width,
    h: to.height,
    flags: careful ? 'bicubic+accurate_rnd+full_chroma_int+full_chroma_inp' : 'bicubic',
    ...colorOptions(to),
  };
  return [
    ['scale', options],
    ['format', { pix_fmts: to.format }],
  ];
}

export function conversion(from: PictureType, to: PictureType, orientation: Orientation): FilterStep[] {
  const stored = { ...to, ...turned(to, orientation) };
  // Alpha is multiplied in before scaling, or the colour of invisible pixels would bleed into edges. The scaling is
  // done in RGB, where the filter's overshoot is clipped alike in colour and in alpha.
  const rgba: PictureType = { ...from, format: isWide(to) ? 'gbrap10le' : 'gbrap', matrix: 'rgb', range: 'full' };
  const scaled = { ...rgba, width: stored.width, height: stored.height };
  const steps: FilterStep[] =
    from.alpha === 'straight'
      ? [...scale(from, rgba), ['premultiply', { inplace: 1 }], ...scale(rgba, scaled), ...scale(scaled, stored)]
      : scale(from, stored);
  // A quarter turn of 4:2:2 would give another format.
  return [
    ...steps,
    ...(orientation.mirror ? [['hflip'] as const] : []),
    ...TURNS[orientation.turn],
    ['format', { pix_fmts: to.format }],
  ];
}

/** Passes pictures of one type through filters that give one picture for each, of another type or the same. */
export class Converter implements Disposable {
  readonly #chain: FilterChain;

  constructor(
    from: PictureType,
    private readonly to: PictureType,
    steps = conversion(from, to, UPRIGHT),
  ) {
    const { colorSpace, colorRange } = tagsOf(from);
    const source = { video_size: `${from.width}x${from.height}`, pix_fmt: from.format, time_base: '1/1' };
    this.#chain = new FilterChain([
      ['buffer', { ...source, colorspace: colorSpace, range: colorRange }],
      ...steps,
      ['buffersink'],
    ]);
  }

  convert(picture: Picture): Picture {
    using input = picture.cloneFrame();
    // The type is the truth: a frame's own tags may be missing.
    Object.assign(input, tagsOf(picture.type), { alphaMode: AVALPHA_MODE_UNSPECIFIED });
    this.#chain.push(input);
    return new Picture(present(this.#chain.pull(), 'a converted picture'), this.to);
  }

  [Symbol.dispose](): void {
    this.#chain[Symbol.dispose]();
  }
}
