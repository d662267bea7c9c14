import { describeTime, KinoraError, later, minus, seconds, ZERO, type Grid, type Time } from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';
import type { Media } from '../assets/media-library.js';
import type { Asset, Clip } from '../session/model.js';
import type { Problem } from '../session/problem.js';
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
  /** A colour or a still: the same at every time, and without an end. */
  readonly still: boolean;
  readonly length: Time;
  readonly problems: readonly Problem[];
}

/** What a clip's content refers to. A colour refers to nothing. */
export interface Material {
  readonly asset?: Asset;
  readonly media?: Media;
  readonly inner?: Placement;
}

/** Where the parts in use end. Undefined for a still. */
export function mediaEnd({ picture, sound }: MediaInfo, withPicture = true): Time | undefined {
  if (picture?.still) return undefined;
  if (!picture || (sound && !withPicture)) return sound?.end;
  return sound && sound.end - picture.end > SOUND_TAIL ? sound.end : picture.end;
}

export function clipSource(clip: Clip, { asset, media: found, inner }: Material, frames: Grid): ClipSource {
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
  if (found instanceof KinoraError) flag('error', found.code, 'src', found.message, { class: found.class });
  const media = found instanceof KinoraError ? undefined : found;
  const hasPicture = clip.video !== false && (inner?.hasPicture ?? (!media || media.picture !== undefined));
  const hasSound = clip.audio !== false && (inner?.hasSound ?? media?.sound !== undefined);
  if (hasPicture && media?.picture?.highDynamicRange) {
    flag(
      'warning',
      'hdr',
      'src',
      `${media.file.name} is HDR, and this version of Kinora does not tone-map: it will look flat`,
    );
  }

  const end = media ? mediaEnd(media, hasPicture) : (inner?.end ?? asset?.length);
  const still = end === undefined && !(found instanceof KinoraError);
  if (end === undefined)
    return { media, inner, hasPicture, hasSound, still, length: clip.duration ?? STILL_LENGTH, problems };

  const name = 'sequence' in clip.content ? `sequence "${clip.content.sequence}"` : media?.file.name;
  const start = clip.in ?? ZERO;
  const rest = minus(end, start);
  const frame = frames.time(1);
  const last = later(end, (hasSound ? media?.sound?.end : undefined) ?? ZERO);
  if (name !== undefined && rest <= 0) {
    // A sequence may be filled later.
    flag(
      inner ? 'warning' : 'error',
      'in-past-end',
      'in',
      `${describeTime(start)} is past the end of ${name}, which is ${describeTime(end)} long`,
    );
  } else if (name !== undefined && clip.duration !== undefined && start + clip.duration - last >= frame) {
    const over = describeTime(minus(clip.duration, minus(last, start)));
    const filler = hasPicture && media ? 'its last frame is held' : 'the rest is empty';
    flag('warning', 'duration-past-end', 'duration', `the clip runs ${over} past the end of ${name}; ${filler}`);
  }
  // Whole frames, so that the same file has the same length wherever it is placed.
  const length = clip.duration ?? (hasPicture || rest <= 0 ? later(frame, frames.snap(rest)) : rest);
  return { media, inner, hasPicture, hasSound, still, length, problems };
}
