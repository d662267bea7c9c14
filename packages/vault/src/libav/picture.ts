import { present } from '@kinora/common';
import {
  AV_FRAME_DATA_DISPLAYMATRIX,
  AV_FRAME_DATA_ICC_PROFILE,
  AV_FRAME_FLAG_INTERLACED,
  AV_PICTURE_TYPE_I,
} from 'node-av/constants';
import { Frame } from 'node-av/lib';
import type { ColorCodes, HdrMetadata } from '../stream/picture-tags.js';
import type { Orientation, PictureType } from '../stream/stream-type.js';
import { hdrMetadataOf, orientationOf } from './side-data.js';

export function emptyFrame(): Frame {
  const frame = new Frame();
  frame.alloc();
  return frame;
}

/** A frame's pixels, shared by counting references. The last `dispose` frees them. */
export class Picture implements Disposable {
  protected references = 1;

  constructor(
    /** Only code in this folder may use the frame. */
    readonly frame: Frame,
    readonly type: PictureType,
  ) {}

  /** What the picture itself says, as a photo does in its EXIF data. */
  get orientation(): Orientation | undefined {
    return orientationOf(this.frame.getSideData(AV_FRAME_DATA_DISPLAYMATRIX));
  }

  get colorCodes(): ColorCodes {
    return { primaries: this.frame.colorPrimaries, transfer: this.frame.colorTrc, matrix: this.frame.colorSpace };
  }

  get iccProfile(): Buffer | undefined {
    return this.frame.getSideData(AV_FRAME_DATA_ICC_PROFILE) ?? undefined;
  }

  get hdr(): HdrMetadata {
    return hdrMetadataOf(this.frame);
  }

  /** Whether the picture was decoded without reference to another picture. */
  get isIntra(): boolean {
    return this.frame.pictType === AV_PICTURE_TYPE_I;
  }

  get isInterlaced(): boolean {
    return this.frame.hasFlags(AV_FRAME_FLAG_INTERLACED);
  }

  /** The picture's width over its height, in the pixels that it says it has. */
  get shape(): number {
    const { num, den } = this.frame.sampleAspectRatio;
    return (this.type.width / this.type.height) * (num / den || 1);
  }

  /** Gives one more reference, for the caller to dispose of. */
  share(): this {
    this.references++;
    return this;
  }

  /** Gives a frame over the same pixels, whose tags may be changed. Only code in this folder may call this. */
  cloneFrame(): Frame {
    return present(this.frame.clone());
  }

  protected release(): void {
    this.frame.free();
  }

  [Symbol.dispose](): void {
    if (--this.references === 0) this.release();
  }
}
