import * as av from 'node-av/constants';
import { Codec, CodecContext, Packet } from 'node-av/lib';
import { present } from '@kinora/common';
import { UNSPECIFIED_COLOR, type ColorCodes } from '../stream/picture-tags.js';
import { typeOfFrame } from './color-tags.js';
import { MAX_PIXELS } from './decoder.js';
import { emptyFrame, Picture } from './picture.js';
import { setOptions } from './status.js';

const CODEC_IDS = {
  hevc: av.AV_CODEC_ID_HEVC,
  av1: av.AV_CODEC_ID_AV1,
  h264: av.AV_CODEC_ID_H264,
  mjpeg: av.AV_CODEC_ID_MJPEG,
  tiff: av.AV_CODEC_ID_TIFF,
};

/** What a container says of a picture's colours, which counts for more than what the coded picture says. */
export interface StatedColors extends ColorCodes {
  readonly fullRange: boolean;
}

/** Decodes pictures that each stand alone, from bytes that no demuxer has read: the tiles and strips of a photo. */
export class TileDecoder implements Disposable {
  /** How many pictures were found damaged so far. */
  faults = 0;
  readonly #context = new CodecContext();
  readonly #packet = new Packet();
  readonly #isOpen: boolean;

  /** `setup` is what the codec needs before any picture, such as parameter sets. */
  constructor(codecName: keyof typeof CODEC_IDS, setup?: Buffer) {
    const codec = present(Codec.findDecoder(CODEC_IDS[codecName]), `the decoder ${codecName}`);
    this.#packet.alloc();
    this.#context.allocContext3(codec);
    if (setup) this.#context.extraData = setup;
    setOptions(this.#context, { threads: 1, max_pixels: MAX_PIXELS });
    this.#isOpen = this.#context.open2Sync(codec) >= 0;
  }

  /** Gives undefined if no picture comes of the bytes. The caller disposes of the result. */
  decode(data: Buffer, stated?: StatedColors): Picture | undefined {
    if (!this.#isOpen || data.length === 0) return undefined;
    const frame = emptyFrame();
    this.#packet.data = data;
    const isTaken = this.#context.sendPacketSync(this.#packet) >= 0;
    this.#context.sendPacketSync(null);
    const isDecoded = this.#context.receiveFrameSync(frame) >= 0;
    this.#context.flushBuffers();
    if (!isTaken || frame.decodeErrorFlags !== 0) this.faults++;
    if (!isDecoded) {
      frame.free();
      return undefined;
    }
    const known = (code: number | undefined): number | undefined => (code === UNSPECIFIED_COLOR ? undefined : code);
    Object.assign(frame, {
      colorPrimaries: known(stated?.primaries) ?? frame.colorPrimaries,
      colorTrc: known(stated?.transfer) ?? frame.colorTrc,
      // A photo that names no matrix has that of JPEG, whatever its size.
      colorSpace: known(stated?.matrix) ?? known(frame.colorSpace) ?? av.AVCOL_SPC_SMPTE170M,
      ...(stated && { colorRange: stated.fullRange ? av.AVCOL_RANGE_JPEG : av.AVCOL_RANGE_MPEG }),
    });
    return new Picture(frame, typeOfFrame(frame));
  }

  [Symbol.dispose](): void {
    this.#packet.free();
    this.#context.freeContext();
  }
}
