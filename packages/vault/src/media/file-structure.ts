// This reads what the outermost structure of a file says, where libav keeps it to itself.
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { jpegSegments, START_OF_SCAN } from '../photos/jpeg-segments.js';

/** The top-level boxes of an MP4 or MOV file. The last may claim to end past the file. */
function* boxesOf(file: MappedFile): Generator<{ type: string; end: number }> {
  for (let position = 0; position + 16 <= file.size;) {
    const box = file.view(position, 16);
    const size = box.readUInt32BE(0) === 1 ? Number(box.readBigUInt64BE(8)) : box.readUInt32BE(0);
    yield { type: box.toString('latin1', 4, 8), end: (position += size) };
    if (size < 8) return;
  }
}

/** Whether an MP4 or MOV file lists all its packets in its header, as it does unless it is fragmented. */
export function listsAllPackets(file: MappedFile): boolean {
  for (const { type } of boxesOf(file)) if (type === 'moof') return false;
  return true;
}

/** Whether a file is an MP4 or MOV file whose index was never written. */
export function lacksIndex(file: MappedFile): boolean {
  const types = Array.from(boxesOf(file), ({ type }) => type);
  return types[0] === 'ftyp' && types.includes('mdat') && !types.includes('moov');
}

/** Where the coded picture of a JPEG file starts, after all its headers and thumbnails. */
export function jpegScanStart(file: MappedFile): number | undefined {
  for (const { marker, position } of jpegSegments((start, length) => file.view(start, length)))
    if (marker === START_OF_SCAN) return position + 2 + file.view(position, 4).readUInt16BE(2);
  return undefined;
}

const MATROSKA_SEGMENT = Buffer.from('1853806701', 'hex');
/** Writers that cannot go back state no size, or one that is as large as can be. */
const UNKNOWN_RIFF_SIZE = 0x7ff00000;

function statedSize(file: MappedFile, container: string): number {
  if (container === 'mov') return [...boxesOf(file)].findLast(({ type }) => /^(mdat|moo[fv])$/.test(type))?.end ?? 0;
  const head = file.view(0, 128);
  if (container === 'matroska') {
    const offset = head.indexOf(MATROSKA_SEGMENT);
    return offset < 0 || offset + 12 > head.length || head[offset + 5] !== 0
      ? 0
      : offset + 12 + head.readUIntBE(offset + 6, 6);
  }
  const mark = head.toString('latin1', 0, 4);
  const size = mark === 'RIFF' ? head.readUInt32LE(4) : mark === 'FORM' ? head.readUInt32BE(4) : 0;
  return size < UNKNOWN_RIFF_SIZE ? size : 0;
}

export function isCutShort(file: MappedFile, container: string): boolean {
  return statedSize(file, container) > file.size;
}
