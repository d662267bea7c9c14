// Effects read some files whole: look-up tables and fonts.
import { invalid } from '@kinora/common';
import { parseCube } from './picture/cube.js';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import type { FileRef } from '../file-mapping/file-ref.js';
import { registerFont } from './text/draw.js';
import { Fonts, isFontFile } from '../support/fonts.js';
import type { MediaInfo } from '../stream/media-info.js';

const MAX_MEGABYTES = 128;

export function readWhole({ parts, name }: FileRef, descriptors: DescriptorPool): Uint8Array {
  if (parts.reduce((sum, { size }) => sum + size, 0) > MAX_MEGABYTES * 2 ** 20)
    throw invalid('limit', `cannot read ${name}: it is over the limit of ${MAX_MEGABYTES} MB`);
  return Buffer.concat(
    parts.map((part) => {
      const bytes = Buffer.alloc(part.size);
      descriptors.read(part, 0, bytes);
      return bytes;
    }),
  );
}

/**
 * Checks a look-up table or a font, which has no streams and `lut` or `font` as its container. Gives undefined for
 * other files.
 */
export function probeResource(file: FileRef, descriptors: DescriptorPool): MediaInfo | undefined {
  const container = /\.cube$/i.test(file.name) ? 'lut' : isFontFile(file.name) ? 'font' : undefined;
  if (!container) return undefined;
  const bytes = readWhole(file, descriptors);
  if (container === 'lut') parseCube(bytes, file.name);
  else registerFont(new Fonts(), bytes, file.name);
  return { file, container, picture: undefined, sounds: [], mainSound: -1, timecode: undefined, warnings: [] };
}
