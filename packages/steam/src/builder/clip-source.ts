import {
  describeTime,
  Grid,
  KinoraError,
  later,
  minus,
  plus,
  seconds,
  ZERO,
  type Rate,
  type Time,
} from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';
import type { Media } from '../assets/media-library.js';
import type { Asset, Clip, Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { clipSounds, type ClipSound } from './clip-sounds.js';
import type { Placement } from './placement.js';

const STILL_LENGTH = seconds(5);

/** Encoders and cameras let the sound run on a little. Only a longer tail is content. */
const SOUND_TAIL = seconds(1, 4);

/** What a clip has to offer, wherever it is placed. */
export interface ClipSource {
  readonly media: MediaInfo | undefined;
  readonly inner: Placement | undefined;
  readonly hasPicture: boolean;
  readonly hasSound: boolean;
  readonly sounds: readonly ClipSound[];
  /** For an image sequence. */
  readonly rate: Rate | undefined;
  /** A colour or a still: the same at every time, and without an end. */
  readonly still: boolean;
  readonly length: Time;
  readonly problems: readonly Problem[];
}

/** What a clip's content refers to. A colour refers to nothing. */
export interface Material {
  readonly asset?: Asset;
  readonly inner?: Placement;
  readonly mediaOf: (asset: Id) => Media | undefined;
}

/** Undefined for a still. */
export function mediaEnd({ picture, sounds, mainSound }: MediaInfo): Time | undefined {
  const sound = sounds[mainSound];
  const soundEnd = typeof sound === 'object' ? sound.end : undefined;
  if (picture?.still) return undefined;
  return !picture || (soundEnd ?? 0) - picture.end > SOUND_TAIL ? soundEnd : picture.end;
}

const lastOf = (sounds: readonly ClipSound[]): Time | undefined =>
  sounds.length > 0 ? sounds.map(({ info, delay }) => plus(info.end, delay)).reduce(later) : undefined;

export function clipSource(clip: Clip, { asset, inner, mediaOf }: Material, frames: Grid): ClipSource {
  const problems: Problem[] = [];
  const flag = (
    severity: Problem['severity'],
    code: string,
    field: string,
    message: string,
    more?: Pick<Problem, 'class'>,
  ): void => {
    problems.push({ severity, code, table: 'clips', id: clip.id, field, message, ...more });
  };
  const found = asset && mediaOf(asset.id);
  if (found instanceof KinoraError) flag('error', found.code, 'src', found.message, { class: found.class });
  const media = found instanceof KinoraError ? undefined : found;
  const sounds: ClipSound[] = [];
  for (const sound of clipSounds(clip, found, mediaOf)) {
    if (sound instanceof KinoraError) flag('error', sound.code, 'audio', sound.message, { class: sound.class });
    else if (typeof sound === 'string') flag('error', 'no-sound', 'audio', sound);
    else sounds.push(sound);
  }
  for (const text of media?.warnings ?? []) flag('warning', 'media', 'src', text);
  for (const sound of sounds)
    if (sound.media !== media) for (const text of sound.media.warnings) flag('warning', 'media', 'audio', text);

  const picture = media?.picture;
  const rate = picture?.sequence ? (clip.fps ?? frames.rate) : undefined;
  if (clip.fps && !rate && !(found instanceof KinoraError))
    flag('error', 'bad-value', 'fps', 'only an image sequence takes a frame rate');
  const hasPicture = clip.video !== false && (inner?.hasPicture ?? (!media || picture !== undefined));
  const hasSound = clip.audio !== false && (inner?.hasSound ?? sounds.length > 0);
  const offer = { media, inner, hasPicture, hasSound, sounds, rate, problems };

  let end = inner?.end ?? asset?.length;
  if (media) {
    const own = rate && picture ? new Grid(rate).time(picture.times.length) : mediaEnd(media);
    end = hasPicture ? own : (lastOf(sounds) ?? own);
  }
  if (end === undefined)
    return { ...offer, still: !(found instanceof KinoraError), length: clip.duration ?? STILL_LENGTH };

  const name = 'sequence' in clip.content ? `sequence "${clip.content.sequence}"` : media?.file.name;
  const start = clip.in ?? ZERO;
  const rest = minus(end, start);
  const frame = frames.time(1);
  const last = later(end, lastOf(sounds.filter((sound) => sound.media === media)) ?? ZERO);
  if (name !== undefined && rest <= 0) {
    const hint = media?.timecode
      ? `; it counts from the start of the file, not from its timecode ${media.timecode}`
      : '';
    // A sequence may be filled later.
    flag(
      inner ? 'warning' : 'error',
      'in-past-end',
      'in',
      `${describeTime(start)} is past the end of ${name}, which is ${describeTime(end)} long${hint}`,
    );
  } else if (name !== undefined && clip.duration !== undefined && start + clip.duration - last >= frame) {
    const over = describeTime(minus(clip.duration, minus(last, start)));
    const filler = hasPicture && media ? 'its last frame is held' : 'the rest is empty';
    flag('warning', 'duration-past-end', 'duration', `the clip runs ${over} past the end of ${name}; ${filler}`);
  }
  // Whole frames, so that the same file has the same length wherever it is placed.
  // Frames that lie late on the grid are each shown a step later, and the last must not be lost by that.
  const late = picture && picture.end === end && (picture.times[0] ?? 0) > picture.slack;
  const whole = late ? frames.time(frames.ceil(minus(rest, picture.slack))) : frames.snap(rest);
  const length = clip.duration ?? (hasPicture || rest <= 0 ? later(frame, whole) : rest);
  return { ...offer, still: false, length };
}
