import { describeTime, KinoraError, later, minus, present, seconds, ZERO, type Grid, type Time } from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';
import type { Media } from '../assets/media-library.js';
import type { Clip, Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';

const STILL_LENGTH = seconds(5);

/** Encoders and cameras let the sound run on a little. Only a longer tail is content. */
const SOUND_TAIL = seconds(1, 4);

/** What a clip has to offer, wherever it is placed. */
export interface ClipSource {
  readonly media: MediaInfo | undefined;
  readonly hasPicture: boolean;
  readonly hasSound: boolean;
  readonly length: Time;
  readonly problems: readonly Problem[];
}

/** Where the parts in use end. Undefined for a still, which lasts for ever. */
function sourceEnd({ picture, sound }: MediaInfo, hasPicture: boolean): Time | undefined {
  if (picture?.still) return undefined;
  if (!picture || (sound && !hasPicture)) return sound?.end;
  return sound && sound.end - picture.end > SOUND_TAIL ? sound.end : picture.end;
}

export function clipSource(clip: Clip, mediaOfAsset: ReadonlyMap<Id, Media>, frames: Grid): ClipSource {
  const problems: Problem[] = [];
  const flag = (severity: Problem['severity'], code: string, field: string, message: string): void => {
    problems.push({ severity, code, table: 'clips', id: clip.id, field, message });
  };
  const media = 'asset' in clip.content ? present(mediaOfAsset.get(clip.content.asset)) : undefined;
  if (!media || media instanceof KinoraError) {
    if (media)
      problems.push({
        severity: 'error',
        code: media.code,
        class: media.class,
        table: 'clips',
        id: clip.id,
        field: 'src',
        message: media.message,
      });
    const length = clip.duration ?? STILL_LENGTH;
    return { media: undefined, hasPicture: clip.video !== false, hasSound: false, length, problems };
  }

  const { name } = media.file;
  const hasPicture = clip.video !== false && media.picture !== undefined;
  const hasSound = clip.audio !== false && media.sound !== undefined;
  if (hasPicture && media.picture.highDynamicRange) {
    flag('warning', 'hdr', 'src', `${name} is HDR, and this version of Kinora does not tone-map: it will look flat`);
  }
  const end = sourceEnd(media, hasPicture);
  if (end === undefined) return { media, hasPicture, hasSound, length: clip.duration ?? STILL_LENGTH, problems };

  const start = clip.in ?? ZERO;
  const rest = minus(end, start);
  const frame = frames.time(1);
  const last = later(end, hasSound ? media.sound.end : ZERO);
  if (rest <= 0) {
    flag(
      'error',
      'in-past-end',
      'in',
      `${describeTime(start)} is past the end of ${name}, which is ${describeTime(end)} long`,
    );
  } else if (clip.duration !== undefined && start + clip.duration - last >= frame) {
    const over = describeTime(minus(clip.duration, minus(last, start)));
    const filler = hasPicture ? 'its last frame is held' : 'the rest is silent';
    flag('warning', 'duration-past-end', 'duration', `the clip runs ${over} past the end of ${name}; ${filler}`);
  }
  // Whole frames, so that the same file has the same length wherever it is placed.
  const length = clip.duration ?? (hasPicture || rest <= 0 ? later(frame, frames.snap(rest)) : rest);
  return { media, hasPicture, hasSound, length, problems };
}
