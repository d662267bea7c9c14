import { present } from '@kinora/common';
import { readChunkSummary, readChunk, type ChunkRef } from '../chunks/chunk-file.js';
import { SQUARE_PIXELS } from '../stream/picture-tags.js';
import type { OutputFormat } from '../stream/stream-type.js';
import { tagsOf } from '../libav/color-tags.js';
import { padding, type PictureLabel } from '../libav/muxer.js';
import type { MediaTable } from '../stream/media-info.js';
import { writeContainer, type ContainerFile } from './container-file.js';
import { isIso } from './container-kind.js';
import type { JobContext } from './job-context.js';
import { PictureTrack, type PicturePiece } from './picture-track.js';
import { addTextTracks, type TextTrack } from './text-track.js';

export interface MuxJob extends ContainerFile {
  readonly format: OutputFormat;
  /** The picture's codec, and its encoder, by libav's names. */
  readonly coding: PictureLabel & { readonly codec: string; readonly encoder: string };
  readonly pieces: readonly PicturePiece[];
  readonly media: MediaTable;
  readonly sound: readonly ChunkRef[];
  readonly samples: number;
  readonly subtitles?: readonly TextTrack[];
}

/**
 * An MP4 changes between its streams after this many samples. Its index lists each run of packets, so long runs keep it
 * small.
 */
const INTERLEAVE_SAMPLES = 16384;

/**
 * Estimates the size of an MP4's index. A frame has a size, a time offset, and perhaps a key-frame entry and flags.
 * Each interleaved stretch has two places and two counts.
 */
function indexBytes(frames: number, samples: number, { picture }: OutputFormat): number {
  // libav also ends a run after each megabyte.
  const splits = frames * Math.min(1, (picture.width * picture.height) / 2 ** 17);
  return 17 * frames + 20 * splits + (4 * samples) / 1024 + (40 * samples) / INTERLEAVE_SAMPLES;
}

/** Joins the pieces of picture and the chunks of sound into a film. */
export function mux(job: MuxJob, context: JobContext): Promise<void> {
  const { format, coding, samples, subtitles = [] } = job;
  const tags = { ...tagsOf(format.picture, coding.colorCodes), pixelAspect: coding.pixelAspect ?? SQUARE_PIXELS };
  const track = new PictureTrack(coding.codec, job.pieces, job.media, tags, coding.dolbyVision !== undefined);
  const { stream: soundStream } = readChunkSummary(present(job.sound[0]));
  const iso = isIso(job.container);
  // A cue, and the gap after it, each split the runs of the other streams too.
  const textBytes = subtitles.reduce(
    (sum, { packets, title = '' }) => sum + 2048 + 8 * title.length + 160 * packets.length,
    0,
  );
  const indexRoom = indexBytes(track.frames, samples, format) + (track.extradata?.length ?? 0) + textBytes;
  return writeContainer(job, indexRoom, async (muxer) => {
    const coded = { encoder: coding.encoder, extradata: track.extradata, delay: track.delay, frameSize: 0 };
    const label = { ...coding, tag: coding.tag ?? (iso ? track.tag : undefined) };
    const writePicture = muxer.addPicture(coded, format.picture, format.fps, label);
    const writeSound = muxer.addSound(soundStream, format.sound);
    const writeTextUpTo = addTextTracks(muxer, subtitles);
    muxer.start();

    const samplesPerFrame = (format.sound.sampleRate * format.fps.den) / format.fps.num;
    const pictures = track.packets(context.descriptors);
    // Counting packets keeps decoding times even across the seams.
    let dts = -track.delay;
    const writePicturesUpTo = (sample: number): void => {
      for (let next; dts * samplesPerFrame <= sample && !(next = pictures.next()).done;) {
        writePicture(next.value, dts++);
        context.advance(1);
      }
    };
    try {
      let pts = -soundStream.delay;
      let interleaveEnd = -Infinity;
      for (const chunk of job.sound) {
        for (const { data, duration } of readChunk(chunk)) {
          if (pts >= interleaveEnd) {
            writePicturesUpTo(pts);
            writeTextUpTo(pts / format.sound.sampleRate);
            interleaveEnd = iso ? pts + INTERLEAVE_SAMPLES : pts;
            await context.checkpoint();
          }
          const paddingSamples = pts + soundStream.frameSize - samples;
          writeSound(
            { data, pts, duration, key: true, side: paddingSamples > 0 ? padding(paddingSamples) : undefined },
            pts,
          );
          pts += duration;
        }
      }
      writePicturesUpTo(Infinity);
      writeTextUpTo(Infinity);
    } finally {
      pictures.return(undefined);
    }
  });
}
