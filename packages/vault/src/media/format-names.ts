// A file that cannot be opened is often whole, but of a format that Kinora does not read. This finds that format's name.
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { unopenedFormat } from '../libav/demuxer.js';

/** Each kind is in the plural, with a pattern for its first bytes. */
const KINDS: Readonly<Record<string, RegExp>> = {
  'Photoshop files': /^8BPS/,
  'PDF and Illustrator files': /^%PDF-/,
  'PostScript files (EPS)': /^(%!PS|\xc5\xd0\xd3\xc6)/,
  'GIMP files': /^gimp xcf/,
  'Affinity files': /^\0\xffKA/,
  'camera raw files': /^(.{4}ftypcrx |FUJIFILMCCD-RAW|IIR[OS]|MMOR|IIU\0|FOVb|\0MRM|II.{4}HEAPCCDR)/s,
  'RED raw files (R3D)': /^.{4}RED[12]/s,
  'ARRIRAW files': /^ARRI/,
  'JPEG XR files': /^II\xbc/,
  'Radiance HDR files': /^#\?(RADIANCE|RGBE)/,
  'MIDI files': /^MThd/,
  'Audacity and other database files': /^SQLite format 3/,
  'ZIP archives, and documents such as those of Krita or Sketch,': /^PK[^\w\s]{2}/,
  'RAR and 7-Zip archives': /^(Rar!|7z\xbc\xaf)/,
  'web pages': /^(\xef\xbb\xbf)?\s*<(!doctype html|html)/i,
};

/** These formats have no mark of their own at their start. */
const EXTENSIONS: Readonly<Record<string, RegExp>> = {
  'icon files': /\.(ico|cur|icns)$/i,
  'Targa files': /\.tga$/i,
  'PCX files': /\.pcx$/i,
  'disc images': /\.iso$/i,
};

const PROBED_BYTES = 4096;

const kindIn = (patterns: typeof KINDS, text: string): string | undefined =>
  Object.entries(patterns).find(([, pattern]) => pattern.test(text))?.[0];

/** Gives the kind of a file that is known not to be read, whatever libav would make of it. */
export const unreadKind = (file: MappedFile): string | undefined => kindIn(KINDS, file.view(0, 64).toString('latin1'));

/** Gives the kind of a file that libav has refused, unless that is one which Kinora reads. */
export function refusedKind(file: MappedFile): string | undefined {
  const kind = kindIn(EXTENSIONS, file.ref.name);
  const format = kind ? undefined : unopenedFormat(file.copy(0, PROBED_BYTES));
  return format === undefined ? kind : `files of the format "${format}"`;
}
