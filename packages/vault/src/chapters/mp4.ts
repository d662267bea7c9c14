// This adds Nero's chapter list, a `chpl` box among the movie's user data.
import { present } from '@kinora/common';
import type { Chapter, Patchable } from './chapter.js';

export const MAX_MP4_CHAPTERS = 255;
const MAX_TITLE_BYTES = 255;
const UNITS_A_SECOND = 10_000_000;

function header(type: string, size: number): Buffer {
  const bytes = Buffer.from(`    ${type}`, 'latin1');
  bytes.writeUInt32BE(size);
  return bytes;
}

const box = (type: string, ...parts: Uint8Array[]): Buffer =>
  Buffer.concat([
    header(
      type,
      parts.reduce((sum, part) => sum + part.length, 8),
    ),
    ...parts,
  ]);

function entry({ title, start }: Chapter): Buffer {
  const bytes = Buffer.alloc(9 + MAX_TITLE_BYTES);
  bytes.writeBigUInt64BE(BigInt(Math.round(start * UNITS_A_SECOND)));
  // `write` writes whole characters only.
  bytes[8] = bytes.write(title, 9);
  return bytes.subarray(0, 9 + bytes.readUInt8(8));
}

function chapterList(chapters: readonly Chapter[]): Buffer {
  const listed = chapters.slice(0, MAX_MP4_CHAPTERS);
  return box('chpl', Uint8Array.of(1, 0, 0, 0, 0, 0, 0, 0, listed.length), ...listed.map(entry));
}

/** How much room the chapters need after the index. */
export const mp4ChapterBytes = (chapters: readonly Chapter[]): number =>
  chapters.length > 0 ? chapterList(chapters).length + 16 : 0;

function boxesIn(file: Patchable, start: number, end: number): { type: string; start: number; end: number }[] {
  const boxes = [];
  for (let offset = start; offset < end && boxes.at(-1)?.type !== 'free';) {
    const head = file.read(offset, 8);
    boxes.push({ type: head.toString('latin1', 4), start: offset, end: (offset += head.readUInt32BE()) });
  }
  return boxes;
}

/** The index must be followed by a `free` box, into which it grows. */
export function addMp4Chapters(file: Patchable, chapters: readonly Chapter[]): void {
  const top = boxesIn(file, 0, file.size);
  const movie = present(top.at(-2));
  const free = present(top.at(-1));
  const last = present(boxesIn(file, movie.start + 8, movie.end).at(-1));
  const hasUserData = last.type === 'udta';
  const start = hasUserData ? last.start : last.end;
  const oldUserData = hasUserData ? file.read(last.start + 8, last.end - last.start - 8) : Buffer.alloc(0);
  const userData = box('udta', oldUserData, chapterList(chapters));
  const end = start + userData.length;
  file.write(movie.start, header('moov', end - movie.start));
  file.write(start, Buffer.concat([userData, header('free', free.end - end)]));
}
