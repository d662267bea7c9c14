// libav turns the inks of a JPEG file into RGB by a rule of thumb, and so Skia, which heeds the profile, decodes these.
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { UPRIGHT, type Size } from '../stream/stream-type.js';
import { FRAME_MARKERS, jpegSegments, START_OF_SCAN } from './jpeg-segments.js';
import { checkSize, unreadable, wholeFile, type Photo } from './photo.js';
import { converted, rasterType } from './raster.js';
import { drawImage, skiaImage } from './skia-image.js';

const END_OF_IMAGE = Buffer.from([0xff, 0xd9]);

/** Gives the size of a JPEG file's picture, if it has four components. */
function cmykSize(file: MappedFile): Size | undefined {
  if (file.view(0, 2).toString('hex') !== 'ffd8') return undefined;
  for (const { marker, position } of jpegSegments((start, length) => file.view(start, length))) {
    if (!FRAME_MARKERS.includes(marker)) continue;
    const frame = file.view(position, 10);
    return frame[9] === 4 ? { width: frame.readUInt16BE(7), height: frame.readUInt16BE(5) } : undefined;
  }
  return undefined;
}

export function openCmykJpeg(file: MappedFile): Photo | undefined {
  const stored = cmykSize(file);
  if (!stored) return undefined;
  checkSize(file, stored);
  const bytes = wholeFile(file);
  const image = skiaImage(bytes);
  if (!image) throw unreadable(file, 'it is a CMYK JPEG file that is too damaged');
  // Skia stands the picture upright, but gives its turned size only once it has drawn it.
  drawImage(image, { width: 1, height: 1 })[Symbol.dispose]();
  const type = rasterType({ width: image.naturalWidth, height: image.naturalHeight }, false, 'none');
  return {
    describe: () => ({ container: 'jpeg', codec: 'mjpeg', type, orientation: UPRIGHT, warnings: [] }),
    read() {
      using drawn = drawImage(image, type);
      // A thumbnail has an end too, but that lies before the picture's last scan.
      const damaged = bytes.lastIndexOf(END_OF_IMAGE) < bytes.lastIndexOf(Buffer.from([0xff, START_OF_SCAN]));
      return { picture: converted(drawn, type), damaged };
    },
  };
}
