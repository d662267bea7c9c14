import { later, present, ZERO, type Rate, type Time } from '@kinora/common';
import type { FileRef } from '../file-mapping/file-ref.js';
import type { ColorCodes, HdrMetadata } from './picture-tags.js';
import type { Margins, Orientation, PictureType, Size, SoundType } from './stream-type.js';

/** Every packet of a stream in file order: enough to seek to one, and to know it when it comes. */
export interface PacketIndex {
  readonly stream: number;
  readonly position: Float64Array;
  readonly size: Int32Array;
  /** The timestamps are as the container states them, and NaN where it does not. */
  readonly pts: Float64Array;
  readonly dts: Float64Array;
  /** The packets that the container knows to be damaged. */
  readonly broken: readonly number[];
}

export interface PictureInfo {
  readonly codec: string;
  readonly tag: string;
  readonly profile: number;
  /** The type of the pictures as they are stored, less `crop`. */
  readonly type: PictureType;
  /** The type of a still once it has been brought into sRGB, if it has a colour space of its own. */
  readonly developed?: PictureType | undefined;
  /** This says why the colours may not be the file's own. */
  readonly colorWarning?: string | undefined;
  /** Whether the picture is drawn from shapes, and so is sharp at any size. */
  readonly drawn?: true | undefined;
  /** For a drawing with text, this identifies the fonts that decide how it looks. */
  readonly fonts?: string | undefined;
  /** What the container cuts off each decoded frame. */
  readonly crop?: Margins | undefined;
  readonly colorCodes: ColorCodes;
  readonly pixelAspect: Rate;
  readonly hdr: HdrMetadata;
  /** Dolby Vision's configuration, as libav's side data in base 64. */
  readonly dolbyVision?: string | undefined;
  readonly orientation: Orientation;
  /** The size as it is shown: upright, in square pixels. */
  readonly display: Size;
  readonly still: boolean;
  /**
   * Whether each frame is a file. Such a stream's rate and times are only a default, and its packets are those of the
   * first file.
   */
  readonly sequence: boolean;
  readonly interlaced: boolean;
  /** The `shape` of the stream's first frame. */
  readonly shape: number;
  /** The nominal rate: the one that the camera meant, or that most frames come at. */
  readonly fps: Rate;
  /** Whether the frames are steady: they keep to `fps` but for jitter, drift and a rare long frame. */
  readonly constantRate: boolean;
  /** Whether the frames keep to `fps` with neither jitter nor drift. */
  readonly exactRate: boolean;
  /** When each frame is due, in source time and without jitter. `frameSchedule` says when it is shown. */
  readonly times: Float64Array;
  readonly end: Time;
  /** How much later than the truth the container's rounding may have put one of `times`. */
  readonly slack: Time;
  readonly packets: PacketIndex;
  /** The frame that each packet holds, or -1 if it is never shown. */
  readonly frameOfPacket: Int32Array;
  /** The packets at which decoding can start, and the first frame that comes out right from each. */
  readonly entryPackets: Int32Array;
  readonly entryFrames: Int32Array;
  /** How many other frames' worth of bytes a key frame takes: high for footage in which little moves. */
  readonly keyFrameCost: number;
}

export interface SoundInfo extends SoundType {
  readonly codec: string;
  readonly language: string | undefined;
  /** Whether there are more than two channels, and each is a microphone and not a speaker of a surround layout. */
  readonly discrete: boolean;
  /** The channel that is marked for bass effects, counted from 0. A downmix leaves it out. */
  readonly lfeChannel: number | undefined;
  /** What the recorder calls each channel. The list is empty if the file does not say. */
  readonly channelNames: readonly string[];
  /** The source time of sample 0, which is the first one after the encoder's delay. */
  readonly start: Time;
  readonly end: Time;
  readonly samples: number;
  readonly packets: PacketIndex;
  readonly sampleOfPacket: Float64Array;
}

/** All that Kinora knows of a media file. Its arrays are in shared memory, so sending it to a worker copies little. */
export interface MediaInfo {
  readonly file: FileRef;
  readonly container: string;
  readonly picture: PictureInfo | undefined;
  /** Each sound stream, or why it cannot be played. */
  readonly sounds: readonly (SoundInfo | string)[];
  /** The index of the sound that plays unless another is chosen, or -1. */
  readonly mainSound: number;
  readonly timecode: string | undefined;
  /** When the file was made, in seconds by the recorder's clock. A broadcast WAV file counts them from midnight. */
  readonly recordedAt?: number | undefined;
  /** These name damage that shows without decoding, and what cannot be shown rightly. */
  readonly warnings: readonly string[];
}

/** Gives a sound stream that is known to be playable. */
export function soundIn({ sounds }: MediaInfo, stream: number): SoundInfo {
  const sound = sounds[stream];
  return present(typeof sound === 'string' ? undefined : sound);
}

/** Where the last of a file's playable streams ends. */
export function endOfStreams({ picture, sounds }: Pick<MediaInfo, 'picture' | 'sounds'>): Time {
  return sounds.reduce(
    (last, sound) => (typeof sound === 'string' ? last : later(last, sound.end)),
    picture?.end ?? ZERO,
  );
}

/** What is known of each file, by the file's identity. */
export type MediaTable = ReadonlyMap<string, MediaInfo>;

/** How many times as wide in shape a frame is as its stream's first. A difference that rounding explains is none. */
export function reshaping(shape: number, info: PictureInfo): number {
  return Math.abs(shape / info.shape - 1) < 0.03 ? 1 : shape / info.shape;
}

export function sharedFloats(values: ArrayLike<number>): Float64Array {
  const array = new Float64Array(new SharedArrayBuffer(values.length * 8));
  array.set(values);
  return array;
}

export function sharedInts(values: ArrayLike<number>): Int32Array {
  const array = new Int32Array(new SharedArrayBuffer(values.length * 4));
  array.set(values);
  return array;
}
