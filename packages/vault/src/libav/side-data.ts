// Reads and writes the structures in which libav keeps what a container says of a picture stream.
import * as av from 'node-av/constants';
import type { CodecParameters, Frame } from 'node-av/lib';
import { isUpright } from '../stream/orientation.js';
import type { HdrMetadata, MasteringDisplay, PictureTags } from '../stream/picture-tags.js';
import type { Margins, Orientation } from '../stream/stream-type.js';
import { check } from './status.js';

/** Reads libav's 3×3 display matrix, which maps a stored point (x, y) to (a·x + c·y, b·x + d·y). */
export function orientationOf(matrix: Buffer | null): Orientation | undefined {
  if (!matrix || matrix.length < 36) return undefined;
  const [a = 0, b = 0, , c = 0, d = 0] = integersIn(matrix);
  const mirror = a * d - b * c < 0;
  // Mirroring leaves the y axis alone, so where that axis ends up gives the turn.
  if (Math.abs(d) >= Math.abs(c)) return { mirror, turn: d >= 0 ? 0 : 180 };
  return { mirror, turn: c < 0 ? 90 : 270 };
}

/** The matrix also moves the turned picture back to the origin, as a phone's does: Apple's players take it literally. */
function displayMatrix({ mirror, turn }: Orientation, { width, height }: CodecParameters): Buffer {
  const cos = Math.round(Math.cos((turn * Math.PI) / 180));
  const sin = Math.round(Math.sin((turn * Math.PI) / 180));
  const flip = mirror ? -1 : 1;
  const left = Math.min(0, flip * cos * width) + Math.min(0, -sin * height);
  const top = Math.min(0, flip * sin * width) + Math.min(0, cos * height);
  const cells = [flip * cos, flip * sin, 0, -sin, cos, 0, -left, -top];
  return bufferOf([...cells.map((cell) => cell * 2 ** 16), 2 ** 30]);
}

const integersIn = (bytes: Buffer): number[] =>
  Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readInt32LE(4 * index));

const bufferOf = (integers: readonly number[]): Buffer => Buffer.from(Int32Array.from(integers).buffer);

const CHROMATICITY_STEPS = 50000;
const LUMINANCE_STEPS = 10000;

/** The structure holds ten fractions, and then two flags that say whether the colours and the luminances are known. */
function masteringIn(bytes: Buffer | null): MasteringDisplay | undefined {
  const integers = bytes ? integersIn(bytes) : [];
  if (!integers[20] || !integers[21]) return undefined;
  const fraction = (index: number, steps: number): number =>
    Math.max(0, Math.round((steps * (integers[2 * index] ?? 0)) / (integers[2 * index + 1] || 1)));
  return {
    chromaticities: Array.from({ length: 8 }, (_, index) => fraction(index, CHROMATICITY_STEPS)),
    darkest: fraction(8, LUMINANCE_STEPS),
    brightest: fraction(9, LUMINANCE_STEPS),
  };
}

function masteringBytes({ chromaticities, darkest, brightest }: MasteringDisplay): Buffer {
  const colors = chromaticities.flatMap((steps) => [steps, CHROMATICITY_STEPS]);
  return bufferOf([...colors, darkest, LUMINANCE_STEPS, brightest, LUMINANCE_STEPS, 1, 1]);
}

/** A decoder puts on each frame both what the container says and what the stream itself does. */
export function hdrMetadataOf(frame: Frame): HdrMetadata {
  const levels = frame.getSideData(av.AV_FRAME_DATA_CONTENT_LIGHT_LEVEL);
  const [maxCll = 0, maxFall = 0] = levels ? integersIn(levels) : [];
  return {
    mastering: masteringIn(frame.getSideData(av.AV_FRAME_DATA_MASTERING_DISPLAY_METADATA)),
    lightLevel: maxCll > 0 ? { maxCll, maxFall } : undefined,
    ambience: frame.getSideData(av.AV_FRAME_DATA_AMBIENT_VIEWING_ENVIRONMENT)?.toString('base64'),
  };
}

export function dolbyVisionOf(codec: CodecParameters): string | undefined {
  return codec.getCodedSideData(av.AV_PKT_DATA_DOVI_CONF)?.toString('base64');
}

/** Gives what a container cuts off the stored picture: a QuickTime clean aperture, or a Matroska crop. */
export function cropOf(codec: CodecParameters): Margins | undefined {
  const bytes = codec.getCodedSideData(av.AV_PKT_DATA_FRAME_CROPPING);
  const [top = 0, bottom = 0, left = 0, right = 0] = bytes ? integersIn(bytes) : [];
  const fits = Math.min(top, bottom, left, right) >= 0 && top + bottom < codec.height && left + right < codec.width;
  return fits && top + bottom + left + right > 0 ? { top, bottom, left, right } : undefined;
}

/** The stream must have its size by now. */
export function addSideData(codec: CodecParameters, { orientation, hdr = {}, dolbyVision }: PictureTags): void {
  const add = (type: av.AVPacketSideDataType, bytes: Buffer): void => {
    check(codec.addCodedSideData(type, bytes), 'cannot describe a stream');
  };
  const { mastering, lightLevel, ambience } = hdr;
  if (orientation && !isUpright(orientation)) add(av.AV_PKT_DATA_DISPLAYMATRIX, displayMatrix(orientation, codec));
  if (mastering) add(av.AV_PKT_DATA_MASTERING_DISPLAY_METADATA, masteringBytes(mastering));
  if (lightLevel) add(av.AV_PKT_DATA_CONTENT_LIGHT_LEVEL, bufferOf([lightLevel.maxCll, lightLevel.maxFall]));
  if (ambience) add(av.AV_PKT_DATA_AMBIENT_VIEWING_ENVIRONMENT, Buffer.from(ambience, 'base64'));
  if (dolbyVision) add(av.AV_PKT_DATA_DOVI_CONF, Buffer.from(dolbyVision, 'base64'));
}
