// These commands add, change, move and remove whole clips.
import { minus, patched, plus, present, type Time, type TimeText } from '@kinora/common';
import * as z from 'zod/mini';
import { clip as clipSchema, SHAPES, transition, type CutClip } from '../../cut-file/schema.js';
import { listOf, name as id, time } from '../../session/value-schemas.js';
import { isAnchor, MAIN, type Clip, type Track, type Id } from '../../session/model.js';
import { effectsOn } from '../../session/session.js';
import { command, patchOf } from '../definition.js';
import type { Draft } from '../draft.js';
import { discardClips, releaseAnchors } from '../removal.js';
import { TrackEdit, type TimedClip } from '../track-edit.js';

function settleFormatFor(
  draft: Draft,
  clip: { [Name in 'src' | 'asset' | 'video' | 'fps']?: CutClip[Name] | null },
): void {
  const src = clip.src
    ? listOf(clip.src).map((part) => draft.paths.stored(part))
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

export function timeFrom(
  draft: Draft,
  from: Time,
  { to, by }: { to?: TimeText | undefined; by?: TimeText | undefined },
): Time {
  if (to !== undefined && by === undefined) return draft.fields.time(to, ['to'], 'zero');
  if (to === undefined && by !== undefined) return plus(from, draft.fields.time(by, ['by']));
  return draft.refuse(undefined, 'bad-value', 'give either to or by');
}

/** Makes a copy of a clip, with an ID and effects of its own. The copy is in no track's order yet. */
export function duplicateClip(draft: Draft, clip: Clip, newId: Id | undefined): Clip {
  const copy = { ...clip, id: draft.claim('clips', newId, ['newId']), order: '' };
  const effects = effectsOn(draft.session, 'clips', clip.id);
  draft.put(
    'effects',
    effects.map((effect) => ({ ...effect, id: draft.claim('effects', undefined, []), owner: copy.id })),
  );
  return copy;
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
      draft.set('clips', clip, draft.fields.read('clips', set, ['set']));
    },
  ),

  'clip.remove': command('Removes it and leaves a gap', { id }, (draft, { id }) => {
    releaseAnchors(draft, [draft.editable('clips', id)]);
    const [edit, item] = TrackEdit.around(draft, id);
    edit.take(item);
    edit.commit();
    discardClips(draft, [item.clip]);
  }),

  'clip.move': command(
    'Moves it, and no other clip of the track',
    { id, ...destination, track: z.optional(id) },
    (draft, args) => {
      const { track: home } = draft.editable('clips', args.id);
      const track = draft.get('tracks', args.track ?? home, 'track');
      const stays = args.track !== undefined && args.to === undefined && args.by === undefined;
      const { start } = draft.spanOf(args.id);
      moveClips(draft, [{ id: args.id, track, start: stays ? start : timeFrom(draft, start, args) }]);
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
