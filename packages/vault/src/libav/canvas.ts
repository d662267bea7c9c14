import { present } from '@kinora/common';
import { avGetPixFmtFromName, type Frame } from 'node-av/lib';
import { isWide, type PictureType, type Rect } from '../stream/stream-type.js';
import { emptyFrame, Picture } from './picture.js';
import { check } from './status.js';

export interface Plane {
  /** This is native memory, which is freed with the canvas. */
  readonly data: Uint8Array;
  /** The bytes from one row to the next. */
  readonly stride: number;
  readonly wide: boolean;
}

interface Storage {
  readonly shape: string;
  readonly frame: Frame;
  readonly planes: readonly Plane[];
}

/** A picture whose samples JavaScript can read and write. */
export class Canvas extends Picture {
  readonly planes: readonly Plane[];
  /** Where the canvas's alpha is not zero, once that is known. */
  visible: { readonly area: Rect | undefined } | undefined;

  constructor(
    storage: Storage,
    type: PictureType,
    private readonly giveBack: () => void,
  ) {
    super(storage.frame, type);
    this.planes = storage.planes;
  }

  get bytes(): number {
    return this.planes.reduce((sum, plane) => sum + plane.data.length, 0);
  }

  /** Whether drawing on this canvas would change nobody else's picture. */
  get isExclusive(): boolean {
    return this.references === 1 && this.frame.isWritable;
  }

  protected override release(): void {
    this.giveBack();
  }
}

const SPARE_CANVASES = 6;
const SIZE_STEP = 64;

/**
 * Reuses canvases. V8 counts each new view of a frame as that much garbage, and would run a full collection every few
 * frames. Copying into a frame whose views already exist costs a tenth of that.
 */
export class CanvasPool implements Disposable {
  readonly #spare: Storage[] = [];

  /** Gives a canvas whose pixels may hold anything. */
  allocate(type: PictureType): Canvas {
    // A layer that grows has another size in each frame, and would never find a spare one of exactly that.
    const roundedSide = (side: number): number =>
      type.alpha === 'premultiplied' ? SIZE_STEP * Math.ceil(side / SIZE_STEP) : side;
    const width = roundedSide(type.width);
    const height = roundedSide(type.height);
    const shape = `${width}x${height} ${type.format}`;
    // An encoder may still hold a frame that was given back.
    const spareIndex = this.#spare.findLastIndex((spare) => spare.shape === shape && spare.frame.isWritable);
    const storage =
      spareIndex < 0 ? newStorage({ ...type, width, height }, shape) : present(this.#spare.splice(spareIndex, 1)[0]);
    Object.assign(storage.frame, { width: type.width, height: type.height });
    return new Canvas(storage, type, () => {
      if (this.#spare.push(storage) > SPARE_CANVASES) this.#spare.shift()?.frame.free();
    });
  }

  /** Takes over a reference to a picture, and gives one to a canvas with its pixels. */
  readable(picture: Picture): Canvas {
    return picture instanceof Canvas ? picture : this.#replace(picture);
  }

  /** Works as `readable` does, but gives a canvas that may be drawn on. */
  writable(picture: Picture): Canvas {
    if (!(picture instanceof Canvas && picture.isExclusive)) return this.#replace(picture);
    picture.visible = undefined;
    return picture;
  }

  #replace(picture: Picture): Canvas {
    using original = picture;
    const canvas = this.allocate(original.type);
    check(canvas.frame.copy(original.frame), 'cannot copy a picture');
    return canvas;
  }

  [Symbol.dispose](): void {
    for (const { frame } of this.#spare.splice(0)) frame.free();
  }
}

/** Gives a canvas outside any pool, for a picture whose size will not come again. Its pixels may hold anything. */
export function newCanvas(type: PictureType): Canvas {
  const storage = newStorage(type, '');
  return new Canvas(storage, type, () => storage.frame.free());
}

/** Gives a picture's pixels in a canvas outside any pool. */
export function copyOf(picture: Picture): Canvas {
  const canvas = newCanvas(picture.type);
  check(canvas.frame.copy(picture.frame), 'cannot copy a picture');
  return canvas;
}

function newStorage({ width, height, format }: PictureType, shape: string): Storage {
  const frame = Object.assign(emptyFrame(), { width, height, format: avGetPixFmtFromName(format) });
  check(frame.getBuffer(0), 'cannot allocate a picture');
  const strides = frame.linesize;
  return {
    shape,
    frame,
    planes: present(frame.data).map((data, index) => ({
      // Slicing a Buffer, row by row, takes twice as long.
      data: new Uint8Array(data.buffer, data.byteOffset, data.length),
      stride: present(strides[index]),
      wide: isWide({ format }),
    })),
  };
}
