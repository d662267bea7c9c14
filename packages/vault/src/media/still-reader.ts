import { invalid } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { PictureDecoder } from '../libav/decoder.js';
import { Demuxer } from '../libav/demuxer.js';
import type { Picture } from '../libav/picture.js';

/** The picture of a file that has only one. Its decoder holds as much again, so that is not kept. */
export function readStill(file: MappedFile): { picture: Picture; damaged: boolean } {
  using demuxer = new Demuxer(file, 'decode');
  const header = demuxer.streams.find(({ kind }) => kind === 'picture');
  using decoder = header && new PictureDecoder(demuxer, header);
  if (demuxer.read()) decoder?.send(demuxer, 0);
  decoder?.finish();
  const picture = decoder?.receive()?.picture;
  if (!decoder || !picture) throw invalid('no-picture', `no picture of ${file.ref.name} can be decoded`);
  return { picture, damaged: decoder.faults > 0 };
}
