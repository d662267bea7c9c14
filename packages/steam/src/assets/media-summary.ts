import { formatRate, present, toSeconds, type Time } from '@kinora/common';
import { endOfStreams, type MediaInfo } from '@kinora/vault';

/** What `kinora probe` reports. Times are seconds from the file's earliest presented timestamp. */
export interface MediaSummary {
  readonly file: string;
  readonly container: string;
  readonly duration: number | null;
  readonly video: {
    readonly codec: string;
    /** The size as the picture is shown: upright, and in square pixels. */
    readonly width: number;
    readonly height: number;
    readonly storedWidth: number;
    readonly storedHeight: number;
    readonly rotation: number;
    readonly mirrored: boolean;
    readonly pixelFormat: string;
    readonly matrix: string;
    readonly range: string;
    readonly hdr: 'pq' | 'hlg' | null;
    readonly wideGamut: 'bt2020' | 'p3' | null;
    readonly interlaced: boolean;
    readonly alpha: boolean;
    readonly still: boolean;
    readonly fps: string | null;
    readonly constantRate: boolean;
    readonly frames: number;
    readonly start: number;
  } | null;
  /** The stream that plays unless another is chosen. */
  readonly audio: SoundSummary | null;
  /** All streams that can be played. */
  readonly audioStreams: readonly SoundSummary[];
  /** The timecode of the first frame, as the camera wrote it. */
  readonly timecode: string | null;
  readonly warnings: readonly string[];
}

interface SoundSummary {
  /** The stream's number, as a clip's `audio` counts them. */
  readonly stream: number;
  readonly codec: string;
  readonly language: string | null;
  readonly sampleRate: number;
  readonly channels: number;
  /** What the recorder calls each channel, if it says. */
  readonly channelNames?: readonly string[];
  readonly samples: number;
  readonly start: number;
}

export function summarizeMedia({
  file,
  container,
  picture,
  sounds,
  mainSound,
  timecode,
  warnings,
}: MediaInfo): MediaSummary {
  const audioStreams = sounds.flatMap((sound, at) => {
    if (typeof sound === 'string') return [];
    const { codec, language = 'und', sampleRate, channels, channelNames, samples, start } = sound;
    return [
      {
        stream: at + 1,
        codec,
        language: language === 'und' ? null : language,
        sampleRate,
        channels,
        ...(channelNames.length > 0 && { channelNames }),
        samples,
        start: toSeconds(start),
      },
    ];
  });
  return {
    file: file.name,
    container: container.replace('_pipe', ''),
    duration: picture?.still ? null : toSeconds(endOfStreams({ picture, sounds })),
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
          hdr: picture.type.transfer ?? null,
          wideGamut: picture.type.primaries ?? null,
          interlaced: picture.interlaced,
          alpha: picture.type.alpha !== 'none',
          still: picture.still,
          fps: picture.still ? null : formatRate(picture.fps),
          constantRate: picture.constantRate,
          frames: picture.times.length,
          start: toSeconds(present(picture.times[0]) as Time),
        }
      : null,
    audio: audioStreams.find(({ stream }) => stream === mainSound + 1) ?? null,
    audioStreams,
    timecode: timecode ?? null,
    warnings: [...warnings, ...sounds.filter((sound) => typeof sound === 'string')],
  };
}
