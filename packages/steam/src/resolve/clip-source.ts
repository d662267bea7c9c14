import {
  describeTime,
  extremesOf,
  Grid,
  KinoraError,
  later,
  minus,
  plus,
  present,
  seconds,
  ZERO,
  type Animated,
  type Rate,
  type Time,
} from '@kinora/common';
import { frameSchedule, type MediaInfo } from '@kinora/vault';
import { wiringOf } from '../effects/catalog.js';
import {
  configureEffect,
  type ProblemReporter,
  type ConfiguredEffect,
  type EffectContext,
} from '../effects/configured-effect.js';
import type { Asset, Clip } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { clipSounds, type ClipSound } from './clip-sounds.js';
import type { ResolvedSequence } from './resolved-sequence.js';
import { unheardSound } from './unheard-sound.js';
import { startsBackwards, timeToLeave, sourceTimeTravelled } from './speed.js';

const STILL_LENGTH = seconds(5);
/** Containers and speeds may round a time by this much. */
const SLACK = seconds(1, 1000);

/** Encoders and cameras let the sound run on a little. Only a longer tail is content. */
const SOUND_TAIL = seconds(1, 4);

/** A clip's source is what it shows and plays, wherever it is placed. */
export interface ClipSource {
  readonly media: MediaInfo | undefined;
  readonly nested: ResolvedSequence | undefined;
  readonly generator: ConfiguredEffect | undefined;
  /** A dissolve needs no effect, and so has none here. */
  readonly transition: ConfiguredEffect | undefined;
  /** The clip starts at this source time. */
  readonly sourceStart: Time;
  readonly hasPicture: boolean;
  readonly hasSound: boolean;
  readonly sounds: readonly ClipSound[];
  /** Only an image sequence has a rate. */
  readonly rate: Rate | undefined;
  /** This is true of a colour, a still and a generator, which have no end. */
  readonly still: boolean;
  readonly length: Time;
  readonly problems: readonly Problem[];
}

/** The material is what a clip's content refers to. A colour refers to nothing. */
export interface Material {
  readonly asset?: Asset;
  readonly nested?: ResolvedSequence;
}

/** Gives the source time at which a file ends; a still has none. Without `timelineRate`, it plays at its own rate. */
export function mediaEnd({ picture, sounds, mainSound }: MediaInfo, timelineRate?: Rate): Time | undefined {
  const sound = sounds[mainSound];
  const soundEnd = typeof sound === 'object' ? sound.end : undefined;
  if (picture?.still) return undefined;
  return !picture || (soundEnd ?? 0) - picture.end > SOUND_TAIL ? soundEnd : frameSchedule(picture, timelineRate).end;
}

const lastOf = (sounds: readonly ClipSound[]): Time | undefined =>
  sounds.length > 0 ? sounds.map(({ info, delay }) => plus(info.end, delay)).reduce(later) : undefined;

function configureContent(
  { id, content, style, transition }: Clip,
  context: EffectContext,
  problems: Problem[],
): Pick<ClipSource, 'generator' | 'transition'> {
  const flagAt =
    (field: string): ProblemReporter =>
    (problem) =>
      problems.push({ ...problem, table: 'clips', id, field });
  if (style && !('text' in content))
    flagAt('style')({ severity: 'error', code: 'bad-value', message: 'only a clip with text takes a style' });
  return {
    generator:
      'text' in content
        ? configureEffect('generator', 'title', style ?? {}, context, flagAt('text'), content.text)
        : 'generator' in content
          ? configureEffect('generator', content.generator, content.parameters, context, flagAt('generator'))
          : undefined,
    transition:
      transition && wiringOf(transition.type) !== 'mix'
        ? configureEffect('transition', transition.type, transition.parameters ?? {}, context, flagAt('transition'))
        : undefined,
  };
}

/** Gives how long a clip at another speed plays before its source runs out. */
function lengthAtSpeed(speed: Animated, sourceStart: Time, end: Time, frames: Grid | undefined): Time {
  const leaving = timeToLeave(speed, sourceStart, end);
  if (!leaving)
    return plus(typeof speed === 'number' ? ZERO : later(ZERO, present(speed.at(-1)).at as Time), STILL_LENGTH);
  if (!frames) return leaving.time;
  // Backwards, the first frame of the source is reached at that time, and is still to be shown.
  return frames.time(
    leaving.backwards ? frames.floor(plus(leaving.time, SLACK)) + 1 : frames.ceil(minus(leaving.time, SLACK)),
  );
}

/**
 * Works out what a clip shows and for how long, apart from where it lies. It looks up the clip's media and sounds, and finds
 * where they end. From that come the start and the length that the clip leaves open. What makes no sense is listed among
 * the problems and never thrown, so that a session with a missing file can still be edited.
 */
export function clipSource(clip: Clip, { asset, nested }: Material, context: EffectContext): ClipSource {
  const { mediaOf, frames } = context;
  const { speed } = clip;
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
  for (const text of unheardSound(clip, sounds)) flag('warning', 'unheard-sound', 'audio', text);
  for (const text of media?.warnings ?? []) flag('warning', 'media', 'src', text);
  for (const sound of sounds)
    if (sound.media !== media) for (const text of sound.media.warnings) flag('warning', 'media', 'audio', text);

  const picture = media?.picture;
  const rate = picture?.sequence ? (clip.fps ?? frames.rate) : undefined;
  if (clip.fps && !rate && !(found instanceof KinoraError))
    flag('error', 'bad-value', 'fps', 'only an image sequence takes a frame rate');
  if (media && !picture && media.sounds.length === 0)
    flag('error', 'not-media', 'src', `${media.file.name} holds no picture and no sound`);
  const { generator, transition } = configureContent(clip, context, problems);
  const makes = generator?.descriptor.accepts;
  const hasPicture =
    clip.video !== false &&
    (nested?.hasPicture ?? makes?.some((stream) => stream !== 'sound') ?? (!media || picture !== undefined));
  const hasSound =
    clip.audio !== false && (nested?.hasSound ?? (sounds.length > 0 || makes?.includes('sound') === true));
  const sourceWith = (sourceStart: Time, length: Time, still = false): ClipSource => ({
    media,
    nested,
    generator,
    transition,
    hasPicture,
    hasSound,
    sounds,
    rate,
    problems,
    sourceStart,
    still,
    length,
  });

  const timelineRate = speed === undefined ? frames.rate : undefined;
  const schedule = picture && frameSchedule(picture, timelineRate);
  let end = nested?.end ?? asset?.length;
  if (media) {
    const pictureEnd = rate && picture ? new Grid(rate).time(picture.times.length) : mediaEnd(media, timelineRate);
    end = hasPicture ? pictureEnd : (lastOf(sounds) ?? pictureEnd);
  }
  if (end === undefined)
    return sourceWith(clip.in ?? ZERO, clip.duration ?? STILL_LENGTH, !(found instanceof KinoraError));

  const name = 'sequence' in clip.content ? `sequence "${clip.content.sequence}"` : media?.file.name;
  const frame = frames.time(1);
  const lastFrame = (): Time =>
    (rate && picture
      ? new Grid(rate).time(picture.times.length - 1)
      : (schedule?.lastFrame ?? Math.max(0, end - frame))) as Time;
  const start = clip.in ?? (startsBackwards(speed) ? (hasPicture ? lastFrame() : end) : ZERO);
  const rest = minus(end, start);
  const reached = clip.duration === undefined ? start : plus(start, sourceTimeTravelled(speed, clip.duration));
  // The last frame is shown a frame before the clip ends.
  const step = frame * Math.max(1, ...extremesOf(speed ?? 1).map(Math.abs));
  const last = later(end, lastOf(sounds.filter((sound) => sound.media === media)) ?? ZERO);
  if (name !== undefined && (startsBackwards(speed) ? rest < 0 : rest <= 0)) {
    const hint = media?.timecode
      ? `; it counts from the start of the file, not from its timecode ${media.timecode}`
      : '';
    // A sequence may be filled later.
    flag(
      nested ? 'warning' : 'error',
      'in-past-end',
      'in',
      `${describeTime(start)} is past the end of ${name}, which is ${describeTime(end)} long${hint}`,
    );
  } else if (name !== undefined && (reached - last >= step || reached < -step - SLACK)) {
    const [over, edge, held] = reached < 0 ? [0 - reached - step, 'start', 'first'] : [reached - last, 'end', 'last'];
    const filler = hasPicture && media ? `its ${held} frame is held` : 'the rest is empty';
    const message = `the clip runs ${describeTime(over as Time)} past the ${edge} of ${name}; ${filler}`;
    flag('warning', 'duration-past-end', 'duration', message);
  }
  if (speed !== undefined) {
    const length = clip.duration ?? later(frame, lengthAtSpeed(speed, start, end, hasPicture ? frames : undefined));
    return sourceWith(start, length);
  }
  // The length is whole frames, so that the same file has the same length wherever it is placed.
  // Frames that lie late on the grid are each shown a step later, and the last must not be lost by that.
  const late = picture && schedule?.end === end && schedule.late;
  const whole = late ? frames.time(frames.ceil(minus(rest, picture.slack))) : frames.snap(rest);
  const length = clip.duration ?? (hasPicture || rest <= 0 ? later(frame, whole) : rest);
  return sourceWith(start, length);
}
