import type { MappedFile } from '../file-mapping/mapped-file.js';
import { openCmykJpeg } from './cmyk-jpeg.js';
import { openHeif } from './heif.js';
import type { Photo } from './photo.js';
import { openSvg } from './svg.js';
import { openTiff } from './tiff.js';

/** Each of these knows its format by a file's bytes, and gives undefined for any other. */
const OPENERS: readonly ((file: MappedFile) => Photo | undefined)[] = [openHeif, openTiff, openCmykJpeg, openSvg];

/** Gives undefined for a file that is left to libav. */
export function openPhoto(file: MappedFile): Photo | undefined {
  for (const open of OPENERS) {
    const photo = open(file);
    if (photo) return photo;
  }
  return undefined;
}
