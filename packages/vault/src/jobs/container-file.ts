// Films and sound files are written alike, with an index in front, and chapters.
import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import type { Chapter, Patchable } from '../chapters/chapter.js';
import { addMatroskaChapters } from '../chapters/matroska.js';
import { addMp4Chapters, mp4ChapterBytes } from '../chapters/mp4.js';
import { Muxer, type ContainerSettings } from '../libav/muxer.js';
import { isIso } from './container-kind.js';

export interface ContainerFile {
  readonly path: string;
  readonly container: ContainerSettings;
  readonly chapters: readonly Chapter[];
}

export function writeAllAt(descriptor: number, position: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;)
    done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
}

function patch(path: string, change: (file: Patchable) => void): void {
  const descriptor = openSync(path, 'r+');
  const read = (position: number, length: number): Buffer => {
    const bytes = Buffer.alloc(length);
    readSync(descriptor, bytes, 0, length, position);
    return bytes;
  };
  try {
    change({
      size: fstatSync(descriptor).size,
      read,
      write: (position, bytes) => writeAllAt(descriptor, position, bytes),
    });
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Has `write` add the streams, start the muxer and write the packets. `indexBytes` is room for an MP4's index, so that it
 * can stand in front without the whole file being moved afterwards.
 */
export async function writeContainer(
  { path, container, chapters }: ContainerFile,
  indexBytes: number,
  write: (muxer: Muxer) => Promise<void>,
): Promise<void> {
  const iso = isIso(container);
  {
    const room = iso && { moov_size: Math.ceil(4096 + indexBytes + mp4ChapterBytes(chapters)) };
    using muxer = new Muxer(path, { ...container, options: { ...container.options, ...room } });
    await write(muxer);
    muxer.finish();
  }
  const add = iso ? addMp4Chapters : ['matroska', 'webm'].includes(container.muxer) ? addMatroskaChapters : undefined;
  if (add && chapters.length > 0) patch(path, (file) => add(file, chapters));
}
