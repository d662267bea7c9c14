import { present } from '@kinora/common';
import { AVALPHA_MODE_UNSPECIFIED } from 'node-av/constants';
import type { PictureType } from '../stream/stream-type.js';
import { tagsOf } from './color-tags.js';
import { conversion } from './conversion.js';
import { FilterChain, type FilterStep } from './filter-chain.js';
import { Picture } from './picture.js';

function pictureSource(type: PictureType): FilterStep {
  const { colorSpace: colorspace, colorRange: range } = tagsOf(type);
  return [
    'buffer',
    { video_size: `${type.width}x${type.height}`, pix_fmt: type.format, time_base: '1/1', colorspace, range },
  ];
}

/** Filters that take pictures of one type, and give any number of another type or the same. */
export class PictureFilter implements Disposable {
  readonly #chain: FilterChain;
  #count = 0;

  /** `second` is a picture for the one step that has two inputs. */
  constructor(
    from: PictureType,
    private readonly to: PictureType,
    steps: readonly FilterStep[],
    second?: Picture,
  ) {
    this.#chain = new FilterChain(
      [pictureSource(from), ...steps, ['buffersink']],
      second && pictureSource(second.type),
    );
    if (!second) return;
    this.push(second, 1);
    this.#chain.push(null, 1);
  }

  push(picture: Picture, input = 0): void {
    using frame = picture.cloneFrame();
    // The type is the truth: a frame's own tags may be missing.
    Object.assign(frame, tagsOf(picture.type), {
      alphaMode: AVALPHA_MODE_UNSPECIFIED,
      pts: BigInt(input === 0 ? this.#count++ : 0),
    });
    this.#chain.push(frame, input);
  }

  /** Says that no picture follows. */
  finish(): void {
    this.#chain.push(null);
  }

  pull(): Picture | undefined {
    const frame = this.#chain.pull();
    return frame && new Picture(frame, this.to);
  }

  [Symbol.dispose](): void {
    this.#chain[Symbol.dispose]();
  }
}

/** A filter that gives one picture for each. */
export class Converter extends PictureFilter {
  constructor(from: PictureType, to: PictureType, steps = conversion(from, to)) {
    super(from, to, steps);
  }

  convert(picture: Picture): Picture {
    this.push(picture);
    return present(this.pull(), 'a converted picture');
  }
}
