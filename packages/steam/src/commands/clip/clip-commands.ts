// These commands add, change, move and remove whole clips.
import { minus, patched, plus, present, ZERO, type Time, type TimeText } from '@kinora/common';
import * as z from 'zod/mini';
import { clip as clipSchema, SHAPES, transition, type CutClip } from '../../cut-file/schema.js';
import { listOf, name as id, time } from '../../session/value-schemas.js';
import { isAnchor, MAIN, type Clip, type Track, type Id } from '../../session/model.js';
import { command, patchOf } from '../definition.js';
import type { Draft } from '../draft.js';
import { releaseAnchors } from '../anchors/anchored.js';
import { rememberFrames } from '../anchors/following.js';
import { leavingSounds, linked, linkedGroup, withLinked } from '../anchors/linking.js';
import { duplicateClip } from './cutting.js';
import { removeClips } from './ripple.js';
import { separateSound } from './splitting.js';
import { TrackEdit, type TimedClip } from '../track-edit.js';

function settleFormatFor(
  draft: Draft,
  clip: { [Name in 'src' | 'asset' | 'video' | 'fps']?: CutClip[Name] | null },
): void {
  const src = clip.src
    ? listOf(clip.src).map((part) => draft.paths.storedPath(part))
    : draft.session.assets.get(clip.asset ?? '')?.src;
  draft.settleFormat(src, clip);
}

/** Adds a clip at the end of a track's list. A session's first track need not be added before. */
export function addClip(draft: Draft, track: Id, clip: CutClip): Clip {
  if (draft.session.tracks.size === 0) draft.append('tracks', { id: track, sequence: MAIN });
  draft.editable('tracks', track, 'track');
  settleFormatFor(draft, clip);
  return draft.objects.clip(clip, track, ['clip']);
}

/** These are the two ways to say where something goes. */
export const destination = { to: z.optional(time), by: z.optional(time) };

export interface Destination {
  readonly to?: TimeText | undefined;
  readonly by?: TimeText | undefined;
}

export function timeFrom(draft: Draft, from: Time, { to, by }: Destination): Time {
  if (to !== undefined && by === undefined) return draft.fields.time(to, ['to'], 'zero');
  if (to === undefined && by !== undefined) return plus(from, draft.fields.time(by, ['by']));
  return draft.refuse(undefined, 'bad-value', 'give either to or by');
}

export function placeOn(draft: Draft, track: Id, item: TimedClip, start = item.start): void {
  if (start < 0) draft.refuse(undefined, 'bad-time', 'that is before the start of the timeline');
  const edit = new TrackEdit(draft, draft.editable('tracks', track, 'track').id);
  const at = edit.items.findIndex(({ clip }) => clip.id === item.clip.id);
  if (at >= 0) edit.items.splice(at, 1);
  edit.place({ ...item, start, end: plus(start, minus(item.end, item.start)) });
  edit.commit();
}

export interface Move {
  readonly id: Id;
  readonly track: Track;
  readonly start: Time;
}

/** Moves these clips, and no others of their tracks. One that hangs on another of them may end up off its time. */
export function moveClips(draft: Draft, moves: readonly Move[]): void {
  if (moves.some(({ start }) => start < 0))
    draft.refuse(undefined, 'bad-time', 'that is before the start of the timeline');
  const homeOf = ({ id }: Move): Track => draft.get('tracks', draft.get('clips', id).track);
  const crossing = moves.filter((move) => move.track.sequence !== homeOf(move).sequence);
  releaseAnchors(
    draft,
    crossing.map(({ id }) => draft.get('clips', id)),
  );
  const byId = new Map(moves.map((move) => [move.id, move]));
  const leaving = new Set(crossing);
  const tracks = new Set(moves.flatMap((move) => [homeOf(move).id, move.track.id]));
  const edits = [...tracks].map((id) => new TrackEdit(draft, draft.editable('tracks', id, 'track').id));
  const arriving = new Map(edits.map(({ track }) => [track, [] as TimedClip[]]));
  for (const item of edits.flatMap((edit) => edit.takeAll(byId))) {
    const move = present(byId.get(item.clip.id));
    const clip = leaving.has(move) && isAnchor(item.clip.at) ? patched(item.clip, { at: undefined }) : item.clip;
    const end = plus(move.start, minus(item.end, item.start));
    arriving.get(move.track.id)?.push({ ...item, clip, start: move.start, end });
  }
  for (const edit of edits) {
    edit.placeAll(arriving.get(edit.track) ?? []);
    edit.commit();
  }
}

export const CLIP_COMMANDS = {
  'clip.add': command(
    'Appends a clip. In a session with no track, it makes the track too.',
    { track: id, clip: clipSchema },
    (draft, { track, clip }) => ({
      id: addClip(draft, track, clip).id,
    }),
  ),

  'clip.set': command(
    'Changes fields, as editing the cut file would',
    { id, set: patchOf(SHAPES.clips) },
    (draft, { id, set }) => {
      const clip = draft.editable('clips', id);
      settleFormatFor(draft, set);
      const fields = draft.fields.read('clips', set, ['set']);
      const follow = ('in' in fields || 'speed' in fields) && !fields.content ? rememberFrames(draft, id) : undefined;
      draft.set('clips', clip, fields);
      follow?.();
    },
  ),

  'clip.remove': command('Removes it and leaves a gap', { id, linked }, (draft, args) => {
    draft.editable('clips', args.id);
    if (args.linked) separateSound(draft, args.id);
    removeClips(draft, args.linked ? withLinked(draft, [args.id]) : new Set([args.id]));
  }),

  'clip.move': command(
    'Moves it, and no other clip of the track',
    { id, ...destination, track: z.optional(id), linked },
    (draft, args) => {
      const { track: home } = draft.editable('clips', args.id);
      const track = draft.get('tracks', args.track ?? home, 'track');
      const stays = args.track !== undefined && args.to === undefined && args.by === undefined;
      const { start } = draft.spanOf(args.id);
      const by = stays ? ZERO : minus(timeFrom(draft, start, args), start);
      const move = (clip: Id, to = draft.get('tracks', draft.editable('clips', clip).track)): void =>
        moveClips(draft, [{ id: clip, track: to, start: plus(draft.spanOf(clip).start, by) }]);
      if (args.linked === false) {
        leavingSounds(draft, new Set([args.id]), () => move(args.id, track));
        return;
      }
      separateSound(draft, args.id);
      // Sounds follow their picture, so moving that moves them all.
      const { picture } = args.linked ? linkedGroup(draft, args.id) : { picture: args.id };
      if (picture === args.id) {
        move(picture, track);
        return;
      }
      move(picture);
      moveClips(draft, [{ id: args.id, track, start: plus(start, by) }]);
    },
  ),

  'clip.copy': command(
    'Copies it with its effects, by default to the end of the track',
    { id, newId: z.optional(id), to: z.optional(time), track: z.optional(id) },
    (draft, args) => {
      const original = draft.get('clips', args.id);
      const track = args.track ?? original.track;
      const to = args.to === undefined ? undefined : draft.fields.time(args.to, ['to'], 'zero');
      const clip = patched(duplicateClip(draft, original, args.newId), { at: undefined, transition: undefined });
      const end = new TrackEdit(draft, track).items.reduce((last, item) => Math.max(last, item.end), 0) as Time;
      placeOn(
        draft,
        track,
        { clip, source: draft.resolver.sourceOf(original), ...draft.spanOf(original.id) },
        to ?? end,
      );
      return { id: clip.id };
    },
  ),

  'transition.set': command(
    'Gives a clip a transition from its predecessor',
    { id, transition },
    (draft, { id, transition }) => {
      draft.set('clips', draft.editable('clips', id), draft.fields.read('clips', { transition }, []));
    },
  ),

  'transition.remove': command('Makes its transition a cut', { id }, (draft, { id }) => {
    draft.set('clips', draft.editable('clips', id), { transition: undefined });
  }),
};
