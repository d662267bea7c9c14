import { present } from '@kinora/common';
import { outlineOf, readChunk, type ChunkRef } from '../chunks/chunk-file.js';
import type { OutputFormat } from '../graph/stream-type.js';
import { Muxer, type ContainerSettings } from '../libav/muxer.js';
import type { MediaTable } from '../media/media-info.js';
import type { JobContext } from './job-context.js';
import { PictureTrack, type PicturePiece } from './picture-track.js';

export interface MuxJob {
  readonly format: OutputFormat;
  readonly container: ContainerSettings;
  /** The picture's codec, and its encoder, by libav's names. `tag` is for a codec whose stream does not imply one. */
  readonly coding: { readonly codec: string; readonly encoder: string; readonly tag?: string };
  readonly pieces: readonly PicturePiece[];
  readonly media: MediaTable;
  readonly sound: readonly ChunkRef[];
  readonly samples: number;
  readonly path: string;
}

/** MP4 lists each run of packets of one stream, so longer turns make its index smaller. */
const SOUND_PACKETS_A_TURN = 16;

/**
 * Room for an MP4's index, so that it can stand in front without the whole file being moved afterwards.
 * A frame has a size, a time offset, and perhaps a key-frame entry and flags; a turn has two places and two counts.
 */
function indexBytes(frames: number, soundPackets: number, pictureBytes: number): number {
  const turns = soundPackets / SOUND_PACKETS_A_TURN + 2;
  // libav also ends a run after each megabyte.
  return Math.ceil(
    4096 + 17 * frames + 4 * soundPackets + 40 * turns + 20 * Math.min(frames, (frames * pictureBytes) / 2 ** 19),
  );
}

/** Joins the pieces of picture and the chunks of sound into a film. */
export async function mux(job: MuxJob, context: JobContext): Promise<void> {
  const { format, container, coding, samples } = job;
  const track = new PictureTrack(coding.codec, job.pieces, job.media);
  const { stream: soundStream } = outlineOf(present(job.sound[0]));
  const { frameSize, delay } = soundStream;
  const iso = container.muxer !== 'matroska';
  const room =
    indexBytes(track.frames, samples / frameSize + 2, 4 * format.picture.width * format.picture.height) +
    (track.extradata?.length ?? 0);
  using muxer = new Muxer(
    job.path,
    iso ? { ...container, options: { ...container.options, moov_size: room } } : container,
  );
  const coded = { encoder: coding.encoder, extradata: track.extradata, delay: track.delay, frameSize: 0 };
  const writePicture = muxer.addPicture(
    coded,
    format.picture,
    format.fps,
    iso || coding.tag ? (coding.tag ?? track.tag) : undefined,
  );
  const writeSound = muxer.addSound(soundStream, format.sound);
  muxer.start();

  const samplesPerFrame = (format.sound.sampleRate * format.fps.den) / format.fps.num;
  const pictures = track.packets(context.descriptors);
  // Counting packets keeps decoding times even across the seams.
  let dts = -track.delay;
  const writePicturesUpTo = (sample: number): void => {
    for (let next; dts * samplesPerFrame <= sample && !(next = pictures.next()).done; context.advance(1))
      writePicture(next.value, dts++);
  };
  try {
    let count = 0;
    for (const chunk of job.sound) {
      for (const { data, duration } of readChunk(chunk)) {
        const pts = count * frameSize - delay;
        if (!iso || count % SOUND_PACKETS_A_TURN === 0) {
          writePicturesUpTo(pts);
          await context.checkpoint();
        }
        writeSound({ data, pts, duration, key: true }, pts, Math.max(0, pts + frameSize - samples));
        count++;
      }
    }
    writePicturesUpTo(Infinity);
  } finally {
    pictures.return(undefined);
  }
  muxer.finish();
}
