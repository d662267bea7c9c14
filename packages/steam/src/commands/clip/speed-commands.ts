// These commands change how fast a clip plays. Each does the same to the clip's detached sound.
import { later, minus, mirrored, patched, plus, ZERO, type Animated, type Time } from '@kinora/common';
import * as z from 'zod/mini';
import { sourceTimeAt } from '../../resolve/links.js';
import type { PlayedClip } from '../../resolve/layout.js';
import { sourceTimeTravelled } from '../../resolve/speed.js';
import { CLIP_FIELDS } from '../../session/clip-fields.js';
import type { Clip, Id } from '../../session/model.js';
import { name as id, time } from '../../session/value-schemas.js';
import { expecting } from '../../support/validation.js';
import { rememberFrames } from '../anchors/following.js';
import { linked, linkedGroup } from '../anchors/linking.js';
import { command } from '../definition.js';
import type { Draft } from '../draft.js';
import { TrackEdit } from '../track-edit.js';
import { scaleKeyframes } from './automation.js';
import { destination, timeFrom } from './clip-commands.js';
import { crosses, snapToFrames } from './cutting.js';
import { rippleTrim } from './ripple.js';
import { separateSound, splitClip } from './splitting.js';

const PERCENT = /^\s*([+-]?(?:\d+\.?\d*|\.\d+))\s*%\s*$/;
const speedValue = z.union(
  [z.number(), z.string().check(z.regex(PERCENT))],
  expecting('a factor, or a share such as "50%"'),
);

const scaled = (speed: Animated, factor: number, stretch = 1): Animated =>
  typeof speed === 'number'
    ? speed * factor + 0
    : speed.map((key) => ({ ...key, at: Math.round(key.at * stretch), value: key.value * factor + 0 }));

function checkedSpeed(draft: Draft, speed: Animated): Animated {
  const { max } = CLIP_FIELDS.speed.keyframed;
  const values = typeof speed === 'number' ? [speed] : speed.map(({ value }) => value);
  if (values.some((value) => Math.abs(value) > max))
    draft.refuse(undefined, 'bad-value', `a clip can play at most ${max} times as fast`);
  return speed;
}

function withSpeed(clip: Clip, speed: Animated, sourceStart: Time, duration: Time): Clip {
  return patched(
    clip,
    speed === 1 ? { speed: undefined, in: sourceStart || undefined, duration } : { speed, in: sourceStart, duration },
  );
}

/** Gives a clip new timing, and moves no other clip of its track. */
function retime(draft: Draft, id: Id, speed: Animated, sourceStart: Time, start: Time, end: Time): void {
  const [edit, item] = TrackEdit.around(draft, id);
  item.clip = withSpeed(item.clip, speed, later(ZERO, sourceStart), minus(end, start));
  item.start = start;
  item.end = end;
  edit.commit();
}

/** Gives the source time from which a clip plays the same frames the other way. */
function sourceStartReversed(draft: Draft, { clip, source }: PlayedClip, length: Time): Time {
  const lastStart = source.hasPicture ? minus(length, draft.resolver.frames.time(1)) : length;
  return plus(source.sourceStart, sourceTimeTravelled(clip.speed, lastStart));
}

function snapped(draft: Draft, id: Id): PlayedClip {
  const played = draft.playedClip(id);
  return { ...played, start: snapToFrames(draft, played, played.start), end: snapToFrames(draft, played, played.end) };
}

interface Change {
  /** Changes the picture. It calls `follow` once the picture's frames lie where they will. */
  readonly run: (picture: PlayedClip, follow: () => void, sounds: readonly PlayedClip[]) => void;
  /** This says where the edges of a sound go: with their frames, nowhere, or to the other side of the picture. */
  readonly edges: 'follow' | 'stay' | 'mirror';
}

/** Changes the timing of a clip, or of its picture if it is a linked sound, and makes the sounds play along again. */
function changeTiming(draft: Draft, args: { id: Id; linked?: boolean | undefined }, { run, edges }: Change): void {
  draft.editable('clips', args.id);
  if (args.linked !== false) separateSound(draft, args.id);
  const group = args.linked === false ? { picture: args.id, sounds: [] } : linkedGroup(draft, args.id);
  const before = snapped(draft, group.picture);
  const sounds = group.sounds.map((sound) => draft.playedClip(sound));
  run(before, rememberFrames(draft, group.picture, new Set(group.sounds)), sounds);

  const after = snapped(draft, group.picture);
  const stretch = (after.end - after.start) / (before.end - before.start);
  const moved = (edge: Time): Time => {
    if (edges === 'stay') return edge;
    const elapsed = Math.round((edge - before.start) * stretch);
    return (edges === 'mirror' ? after.end - elapsed : after.start + elapsed) as Time;
  };
  for (const sound of sounds) {
    const [first, end] = [moved(sound.start), moved(sound.end)].sort((a, b) => a - b) as [Time, Time];
    const start = later(ZERO, first);
    const { speed = 1 } = after.clip;
    const soundSpeed =
      typeof speed === 'number' ? speed : speed.map((key) => ({ ...key, at: key.at + after.start - start }));
    if (stretch !== 1) scaleKeyframes(draft, sound.clip.id, stretch);
    retime(draft, sound.clip.id, soundSpeed, sourceTimeAt(after, start, draft.resolver.frames), start, end);
  }
}

function setSpeed(
  draft: Draft,
  args: { id: Id; keep?: 'range' | 'length' | undefined; sync?: boolean | undefined; linked?: boolean | undefined },
  speed: number,
): void {
  const travelledBy = ({ clip, start, end }: PlayedClip): Time => sourceTimeTravelled(clip.speed, minus(end, start));
  const current = snapped(draft, draft.editable('clips', args.id).id);
  const keepsLength = args.keep === 'length' || speed === 0 || travelledBy(current) === 0 || current.source.still;
  const isTurned = travelledBy(current) * speed < 0;
  if (isTurned) reverse(draft, args);
  changeTiming(draft, args, {
    edges: keepsLength ? 'stay' : 'follow',
    run: (picture, follow, sounds) => {
      const { clip, source, start, end } = picture;
      const exact = Math.round(Math.abs(travelledBy(picture) / speed));
      const { frames } = draft.resolver;
      const length = keepsLength
        ? minus(end, start)
        : source.hasPicture || args.sync
          ? later(frames.time(1), frames.snap(exact as Time))
          : (exact as Time);
      const growth = minus(length, minus(end, start));
      // The sounds get the new speed too, so that they stay linked and can be trimmed with the picture.
      for (const sound of sounds)
        retime(
          draft,
          sound.clip.id,
          speed,
          sourceTimeAt({ ...picture, clip: { ...clip, speed } }, sound.start, frames),
          sound.start,
          sound.end,
        );
      retime(draft, clip.id, speed, source.sourceStart, start, end);
      if (growth !== 0) scaleKeyframes(draft, clip.id, length / (end - start));
      // What is anchored moves before time leaves the other tracks, and after time has entered them.
      if (growth <= 0) follow();
      rippleTrim(draft, clip.id, 'end', growth, args);
      if (growth > 0) follow();
    },
  });
}

function reverse(draft: Draft, args: { id: Id; linked?: boolean | undefined }): void {
  changeTiming(draft, args, {
    edges: 'mirror',
    run: (picture, follow) => {
      const { clip, source, start, end } = picture;
      const length = minus(end, start);
      const lastStart = source.hasPicture ? length - draft.resolver.frames.time(1) : length;
      retime(
        draft,
        clip.id,
        scaled(mirrored(clip.speed ?? 1, lastStart), -1),
        sourceStartReversed(draft, picture, length),
        start,
        end,
      );
      follow();
    },
  });
}

export const SPEED_COMMANDS = {
  'clip.speed': command(
    'Plays the same part of the source at `0.5` or `"50%"`, and later clips follow. `keep: length` changes that part instead.',
    { id, speed: speedValue, keep: z.optional(z.enum(['range', 'length'])), sync: z.optional(z.boolean()), linked },
    (draft, args) => {
      const speed = typeof args.speed === 'number' ? args.speed : Number(PERCENT.exec(args.speed)?.[1]) / 100;
      checkedSpeed(draft, speed);
      setSpeed(draft, args, speed);
    },
  ),

  'clip.stretch': command(
    'Moves its `start` or `end`, and changes its speed so that it plays the same part of the source',
    { id, edge: z.enum(['start', 'end']), ...destination, linked },
    (draft, args) => {
      const edge = snapped(draft, draft.editable('clips', args.id).id)[args.edge];
      const by = minus(timeFrom(draft, edge, args), edge);
      changeTiming(draft, args, {
        edges: 'follow',
        run: (picture, follow) => {
          const moved = snapToFrames(draft, picture, plus(picture[args.edge], by));
          const start = args.edge === 'start' ? moved : picture.start;
          const end = args.edge === 'end' ? moved : picture.end;
          if (start < 0) draft.refuse(undefined, 'bad-time', 'that is before the start of the timeline');
          if (end <= start) draft.refuse(undefined, 'bad-time', `nothing would be left of "${picture.clip.id}"`);
          const stretch = (end - start) / (picture.end - picture.start);
          const speed = picture.source.still
            ? (picture.clip.speed ?? 1)
            : scaled(picture.clip.speed ?? 1, 1 / stretch, stretch);
          retime(draft, picture.clip.id, checkedSpeed(draft, speed), picture.source.sourceStart, start, end);
          scaleKeyframes(draft, picture.clip.id, stretch);
          follow();
        },
      });
    },
  ),

  'clip.reverse': command('Plays the same frames in the same place, backwards', { id, linked }, reverse),

  'clip.freeze': command(
    'Holds the frame at `at` until its end. The held part is a new clip.',
    { id, at: time, newId: z.optional(id) },
    (draft, args) => {
      const { picture } = linkedGroup(draft, draft.editable('clips', args.id).id);
      const at = draft.resolver.frames.snap(draft.fields.time(args.at, ['at'], 'zero'));
      const whole = snapped(draft, picture);
      if (!whole.source.hasPicture) draft.refuse('id', 'bad-value', `"${picture}" has no picture to hold`);
      if (at !== whole.start && !crosses(draft, whole, at))
        draft.refuse('at', 'bad-time', `that is not within "${picture}"`);
      const held = at === whole.start ? picture : splitClip(draft, picture, at, args.newId);
      const { source, start, end } = snapped(draft, held);
      retime(draft, held, 0, source.sourceStart, start, end);
      return { id: held };
    },
  ),
};
