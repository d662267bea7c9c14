import { present } from '@kinora/common';
import { AV_FRAME_DATA_DISPLAYMATRIX } from 'node-av/constants';
import { avGetPixFmtFromName, Frame } from 'node-av/lib';
import type { Orientation, PictureType } from '../graph/stream-type.js';
import { orientationOf } from './display-matrix.js';
import { check } from './status.js';

export interface Plane {
  /** Native memory: it dies with the picture. */
  readonly data: Uint8Array;
  readonly stride: number;
}

export function emptyFrame(): Frame {
  const frame = new Frame();
  frame.alloc();
  return frame;
}

/** One reference to the pixels of a frame. The pixels are freed with the last reference. */
export class Picture implements Disposable {
  #planes: readonly Plane[] | undefined;

  constructor(
    /** For this folder only. */
    readonly frame: Frame,
    readonly type: PictureType,
    /** The same object for all references to the same unchanged pixels: a key for what is known about them. */
    public pixels: object = {},
  ) {}

  /** The pixels start undefined. */
  static allocate(type: PictureType): Picture {
    const frame = emptyFrame();
    frame.width = type.width;
    frame.height = type.height;
    frame.format = avGetPixFmtFromName(type.format);
    check(frame.getBuffer(0), 'cannot allocate a picture');
    return new Picture(frame, type);
  }

  get planes(): readonly Plane[] {
    if (this.#planes) return this.#planes;
    const strides = this.frame.linesize;
    return (this.#planes = present(this.frame.data).map((data, index) => ({ data, stride: present(strides[index]) })));
  }

  get bytes(): number {
    return this.planes.reduce((sum, plane) => sum + plane.data.length, 0);
  }

  /** What the picture itself says, as a photo does in its EXIF data. */
  get orientation(): Orientation | undefined {
    return orientationOf(this.frame.getSideData(AV_FRAME_DATA_DISPLAYMATRIX));
  }

  /** Another reference to the same pixels. */
  share(): Picture {
    return new Picture(present(this.frame.clone()), this.type, this.pixels);
  }

  /** Call before drawing: copies the pixels if anyone else, such as a decoder, still refers to them. */
  makeWritable(): this {
    check(this.frame.makeWritable(), 'cannot copy a picture');
    this.#planes = undefined;
    this.pixels = {};
    return this;
  }

  [Symbol.dispose](): void {
    this.#planes = undefined;
    this.frame.free();
  }
}
