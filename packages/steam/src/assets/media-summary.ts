import { formatRate, present, toSeconds, ZERO, later, type Time } from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';

/** What `kinora probe` reports. Times are seconds from the file's earliest presented timestamp. */
export interface MediaSummary {
  readonly file: string;
  readonly container: string;
  readonly duration: number | null;
  readonly video: {
    readonly codec: string;
    /** As shown: upright, in square pixels. */
    readonly width: number;
    readonly height: number;
    readonly storedWidth: number;
    readonly storedHeight: number;
    readonly rotation: number;
    readonly mirrored: boolean;
    readonly pixelFormat: string;
    readonly matrix: string;
    readonly range: string;
    readonly alpha: boolean;
    readonly still: boolean;
    readonly fps: string | null;
    readonly constantRate: boolean;
    readonly frames: number;
    readonly start: number;
  } | null;
  readonly audio: {
    readonly codec: string;
    readonly sampleRate: number;
    readonly channels: number;
    readonly samples: number;
    readonly start: number;
  } | null;
}

export function summarizeMedia({ file, container, picture, sound }: MediaInfo): MediaSummary {
  return {
    file: file.name,
    container: container.replace('_pipe', ''),
    duration: picture?.still ? null : toSeconds(later(picture?.end ?? ZERO, sound?.end ?? ZERO)),
    video: picture
      ? {
          codec: picture.codec,
          ...picture.display,
          storedWidth: picture.type.width,
          storedHeight: picture.type.height,
          rotation: picture.orientation.turn,
          mirrored: picture.orientation.mirror,
          pixelFormat: picture.type.format,
          matrix: picture.type.matrix,
          range: picture.type.range,
          alpha: picture.type.alpha !== 'none',
          still: picture.still,
          fps: picture.still ? null : formatRate(picture.fps),
          constantRate: picture.constantRate,
          frames: picture.times.length,
          start: toSeconds(present(picture.times[0]) as Time),
        }
      : null,
    audio: sound
      ? {
          codec: sound.codec,
          sampleRate: sound.sampleRate,
          channels: sound.channels,
          samples: sound.samples,
          start: toSeconds(sound.start),
        }
      : null,
  };
}
