import { present } from '@kinora/common';
import type { OutputFormat } from '../graph/stream-type.js';
import type { CodedPacket } from '../libav/encoder.js';
import { Muxer, type ContainerSettings } from '../libav/muxer.js';
import type { JobContext } from './job-context.js';
import { readSpool, type Spool } from './spool.js';

export interface MuxJob {
  readonly format: OutputFormat;
  readonly container: ContainerSettings;
  readonly chunks: readonly Spool[];
  readonly sound: Spool;
  readonly path: string;
}

function* joined(chunks: readonly Spool[]): Generator<CodedPacket> {
  let first = 0;
  for (const chunk of chunks) {
    for (const packet of readSpool(chunk.path)) yield { ...packet, pts: packet.pts + first, duration: 1 };
    first += chunk.length;
  }
}

/** Joins picture chunks and one run of sound into a film. */
export async function mux({ format, container, chunks, sound, path }: MuxJob, context: JobContext): Promise<void> {
  const { stream } = present(chunks[0]);
  using muxer = new Muxer(path, container);
  const writePicture = muxer.addPicture(stream, format.picture, format.fps);
  const writeSound = muxer.addSound(sound.stream, format.sound);
  muxer.start();

  const samplesPerFrame = (format.sound.sampleRate * format.fps.den) / format.fps.num;
  const pictures = joined(chunks);
  // Counting packets keeps decoding times even across the joins.
  let dts = -stream.delay;
  const writePicturesUpTo = (sample: number): void => {
    for (let next; dts * samplesPerFrame <= sample && !(next = pictures.next()).done;) writePicture(next.value, dts++);
  };
  try {
    for (const packet of readSpool(sound.path)) {
      writePicturesUpTo(packet.pts);
      writeSound(packet, packet.pts, Math.max(0, packet.pts + sound.stream.frameSize - sound.length));
      await context.checkpoint();
    }
    writePicturesUpTo(Infinity);
  } finally {
    pictures.return(undefined);
  }
  muxer.finish();
}
