// This adds a Chapters element at the end of the segment, and an entry for it in the seek head, where libav leaves room
// for one.
import { present } from '@kinora/common';
import type { Chapter, Patchable } from './chapter.js';

const ID = {
  seekHead: '114d9b74',
  seek: '4dbb',
  seekId: '53ab',
  seekPosition: '53ac',
  void: 'ec',
  crc: 'bf',
  chapters: '1043a770',
  edition: '45b9',
  atom: 'b6',
  uid: '73c4',
  start: '91',
  end: '92',
  display: '80',
  title: '85',
  language: '437c',
};
const HEAD_BYTES = 4096;

function uint64(value: number): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64BE(BigInt(Math.round(value)));
  return bytes;
}

/** A size takes as many bytes as its first set bit says. */
function sizeIn(width: number, size: number): Buffer {
  const bytes = uint64(size).subarray(8 - width);
  bytes[0] = bytes.readUInt8(0) | (256 >> width);
  return bytes;
}

function element(id: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(id, 'hex'), sizeIn(body.length < 127 ? 1 : 8, body.length), body]);
}

function elementAt(bytes: Buffer, start: number): { id: string; start: number; body: number; end: number } {
  const widthAt = (offset: number): number => Math.clz32(bytes.readUInt8(offset)) - 23;
  const sizeAt = start + widthAt(start);
  const body = sizeAt + widthAt(sizeAt);
  const size = bytes
    .subarray(sizeAt + 1, body)
    .reduce((sum, byte) => 256 * sum + byte, bytes.readUInt8(sizeAt) & (255 >> (body - sizeAt)));
  return { id: bytes.toString('hex', start, sizeAt), start, body, end: body + size };
}

function atom({ title, start, end }: Chapter, index: number): Buffer {
  const display = element(ID.display, element(ID.title, Buffer.from(title)), element(ID.language, Buffer.from('und')));
  return element(
    ID.atom,
    element(ID.uid, uint64(index + 1)),
    element(ID.start, uint64(start * 1e9)),
    element(ID.end, uint64(end * 1e9)),
    display,
  );
}

export function addMatroskaChapters(file: Patchable, chapters: readonly Chapter[]): void {
  const head = file.read(0, Math.min(HEAD_BYTES, file.size));
  const segment = elementAt(head, elementAt(head, 0).end);
  const seekHead = elementAt(head, segment.body);
  const room = elementAt(head, seekHead.end);
  const first = elementAt(head, seekHead.body);
  const seek = element(
    ID.seek,
    element(ID.seekId, Buffer.from(ID.chapters, 'hex')),
    element(ID.seekPosition, uint64(file.size - segment.body)),
  );
  const grown = element(ID.seekHead, head.subarray(first.id === ID.crc ? first.end : first.start, seekHead.end), seek);
  const spareBytes = room.end - seekHead.start - grown.length - 2;
  present(room.id === ID.void && spareBytes >= 0 && spareBytes < 127 ? room : undefined, 'room in the seek head');

  const list = element(ID.chapters, element(ID.edition, ...chapters.map(atom)));
  file.write(file.size, list);
  file.write(seekHead.start, Buffer.concat([grown, element(ID.void, Buffer.alloc(spareBytes))]));
  file.write(segment.body - 8, sizeIn(8, file.size + list.length - segment.body));
}
