import { invalid } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { PictureDecoder } from '../libav/decoder.js';
import { Demuxer } from '../libav/demuxer.js';
import type { Picture } from '../libav/picture.js';
import { colorSpaceOf, develop } from '../photos/develop.js';
import { openPhoto } from '../photos/formats.js';
import type { DecodedPhoto } from '../photos/photo.js';
import type { Size } from '../stream/stream-type.js';

/** The picture of a file that has only one. Its decoder holds as much again, so that is not kept. */
function decodeStill(file: MappedFile): DecodedPhoto {
  using demuxer = new Demuxer(file, 'decode');
  const header = demuxer.streams.find(({ kind }) => kind === 'picture');
  using decoder = header && new PictureDecoder(demuxer, header);
  if (demuxer.read()) decoder?.send(demuxer, 0);
  decoder?.finish();
  const picture = decoder?.receive()?.picture;
  if (!header || !decoder || !picture) throw invalid('no-picture', `no picture of ${file.ref.name} can be decoded`);
  const colorSpace = demuxer.isStill ? colorSpaceOf(picture, header.codec) : undefined;
  return { picture, colorSpace, damaged: decoder.faults > 0 };
}

/**
 * Gives a file's only picture, in sRGB if it had a colour space of its own. One that is drawn or developed may come in
 * `size`, so `shape` says what its own shape is.
 */
export function readStill(file: MappedFile, size: Size): { picture: Picture; damaged: boolean; shape: number } {
  const { picture: decoded, colorSpace, damaged } = openPhoto(file)?.read(size) ?? decodeStill(file);
  using picture = decoded;
  const { shape } = picture;
  return {
    picture: typeof colorSpace === 'object' ? develop(picture, colorSpace, size) : picture.share(),
    damaged,
    shape,
  };
}
