import { isUpright } from '../stream/orientation.js';
import { busFormat, describeType, isLayerType, lightOf, opaqueType } from '../stream/stream-type.js';
import { sameLight, sameType, translucentType, UPRIGHT } from '../stream/stream-type.js';
import type { Colorimetry, Margins, Orientation, PictureType } from '../stream/stream-type.js';
import type { CanvasPool } from '../libav/canvas.js';
import { conversion, cropping, fitting } from '../libav/conversion.js';
import { Converter } from '../libav/converter.js';
import type { FilterStep } from '../libav/filter-chain.js';
import type { Picture } from '../libav/picture.js';
import { croppedType } from '../media/appearance.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { Relighter } from './relighter.js';
import type { Workbench } from '../kernels/workbench.js';

const CONVERTERS = 16;

/** Gives the 10-bit layer type that has the size, chroma and alpha of `like`, and the light and matrix of `colors`. */
function deepLayerType(like: PictureType, colors: Colorimetry): PictureType {
  const even = ((like.width | like.height) & 1) === 0;
  const coding = {
    ...lightOf(colors),
    format: even ? busFormat(like.format, true) : 'yuv444p10le',
    matrix: colors.matrix === 'rgb' ? 'bt709' : colors.matrix,
    siting: like.siting,
  } as const;
  return like.alpha === 'none' ? opaqueType(like, coding) : translucentType(like, coding);
}

/** Gives pictures another type. The caller disposes of each result, and keeps its own reference to the input. */
export class TypeConverter implements Disposable {
  readonly relighter: Relighter;
  readonly #converters = new BoundedCache<Converter>(CONVERTERS);

  constructor(
    workbench: Workbench,
    private readonly canvases: CanvasPool,
  ) {
    this.relighter = new Relighter(workbench);
  }

  /** `once` is for a still: filters hold a frame for each of their steps, and it has no second frame to spend them on. */
  convert(picture: Picture, type: PictureType, orientation: Orientation = UPRIGHT, once = false): Picture {
    if (isUpright(orientation) && sameType(picture.type, type)) return picture.share();
    if (sameLight(picture.type, type)) {
      const steps = conversion(picture.type, type, orientation);
      using converter = once ? new Converter(picture.type, type, steps) : undefined;
      return converter?.convert(picture) ?? this.filter(picture, type, steps);
    }
    // The light is changed at the size that is wanted, so that large footage in a small viewer costs little.
    using source = this.canvases.readable(this.convert(picture, deepLayerType(type, picture.type), orientation, once));
    using relit = this.canvases.allocate(isLayerType(type) ? type : deepLayerType(type, type));
    this.relighter.relight(source, relit);
    return this.convert(relit, type, UPRIGHT, once);
  }

  /** Works as `convert` does, for a picture that is `wider` times as wide in shape as `type`. It gets black bars. */
  conform(picture: Picture, type: PictureType, wider = 1): Picture {
    if (wider === 1) return this.convert(picture, type);
    const barred = sameLight(picture.type, type) ? type : deepLayerType(type, picture.type);
    using fitted = this.filter(picture, barred, fitting(picture.type, barred, wider));
    return this.convert(fitted, type);
  }

  crop(picture: Picture, margins: Margins | undefined): Picture {
    const type = margins && croppedType(picture.type, margins);
    return type ? this.filter(picture, type, cropping(picture.type, type, margins)) : picture.share();
  }

  /** `type` is what the steps give. */
  filter(picture: Picture, type: PictureType, steps: FilterStep[]): Picture {
    const key = `${describeType(picture.type)} ${describeType(type)} ${JSON.stringify(steps)}`;
    const known = this.#converters.get(key);
    return (known ?? this.#converters.set(key, new Converter(picture.type, type, steps))).convert(picture);
  }

  [Symbol.dispose](): void {
    this.#converters[Symbol.dispose]();
  }
}
