// Skia draws SVG as a browser draws it in an image: without scripts, and without anything from outside the file.
import { gunzipSync } from 'node:zlib';
import { invalid } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { UPRIGHT } from '../stream/stream-type.js';
import { Fonts } from '../support/fonts.js';
import { unreadable, wholeFile, type Photo } from './photo.js';
import { rasterType } from './raster.js';
import { drawImage, skiaImage } from './skia-image.js';
import { repaired } from './svg-repairs.js';
import { svgWarnings } from './svg-warnings.js';

const MAX_MEGABYTES = 64;
/** A drawing that states a longer side is taken to be smaller, as its size only gives its shape. */
const MAX_STATED_SIDE = 16384;
const HEAD_BYTES = 64 * 1024;

/** Gives the text of XML, which is in UTF-8 unless it says otherwise. */
function textOf(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  const isLatin = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)["']/i.test(bytes.toString('latin1', 0, 100));
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : isLatin ? 'latin1' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).trimStart();
}

const withoutComments = (text: string): string => text.replace(/<!--[^]*?(?:-->|$)/g, '');

/** Whether the first element is `svg`. Declarations, and the entities within them, come before that. */
function startsAsSvg(text: string): boolean {
  return text.startsWith('<') && /^<(\w+:)?svg$/.test(/<[a-z][\w:]*/i.exec(withoutComments(text))?.[0] ?? '');
}

function svgText(file: MappedFile): string | undefined {
  const tooLarge = (): Error =>
    invalid('limit', `cannot read ${file.ref.name}: it is over the limit of ${MAX_MEGABYTES} MB`);
  const maxOutputLength = MAX_MEGABYTES * 2 ** 20;
  const start = file.view(0, 4).toString('latin1');
  if (start.startsWith('\x1f\x8b') && /\.svgz?$/i.test(file.ref.name)) {
    try {
      return textOf(gunzipSync(wholeFile(file), { maxOutputLength }));
    } catch (thrown) {
      throw thrown instanceof RangeError ? tooLarge() : unreadable(file, 'it is a compressed SVG file that is damaged');
    }
  }
  if (!/^[\s<\xef\xfe\xff]/.test(start) || !startsAsSvg(textOf(file.view(0, HEAD_BYTES)))) return undefined;
  if (file.size > maxOutputLength) throw tooLarge();
  return textOf(wholeFile(file));
}

export function openSvg(file: MappedFile): Photo | undefined {
  const stored = svgText(file);
  if (stored === undefined) return undefined;
  const text = withoutComments(stored);
  // The declaration may name an encoding that the text no longer has.
  const drawing = repaired(text).replace(/^<\?xml\s[^>]*>/, '');
  const image = skiaImage(Buffer.from(drawing.trimStart()));
  if (!image) throw unreadable(file, 'it is an SVG file that is not well-formed, or whose size is zero');
  return {
    describe() {
      const { naturalWidth, naturalHeight } = image;
      const scale = Math.min(1, MAX_STATED_SIDE / Math.max(naturalWidth, naturalHeight));
      const size = { width: Math.ceil(scale * naturalWidth), height: Math.ceil(scale * naturalHeight) };
      const fonts = /<(\w+:)?text\b/.test(text) ? new Fonts() : undefined;
      return {
        container: 'svg',
        codec: 'svg',
        type: rasterType(size, false, 'straight'),
        orientation: UPRIGHT,
        drawn: true,
        fonts: fonts?.identityFor('', 'serif'),
        warnings: svgWarnings(file.ref.name, text, fonts),
      };
    },
    read: (size) => ({ picture: drawImage(image, size), damaged: false }),
  };
}
