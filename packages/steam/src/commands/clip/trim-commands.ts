// These commands move the cuts of one track.
import { minus, plus, type Span, type Time } from '@kinora/common';
import * as z from 'zod/mini';
import type { Id } from '../../session/model.js';
import { name as id, time } from '../../session/value-schemas.js';
import { rememberFrames } from '../anchors/following.js';
import { leavingSounds, linked, linkedGroup, outermost, withLinked } from '../anchors/linking.js';
import { command } from '../definition.js';
import type { Draft } from '../draft.js';
import { TrackEdit } from '../track-edit.js';
import { destination, timeFrom, type Destination } from './clip-commands.js';
import { neighbours, slip, snapToFrames, trimEnd, trimStart } from './cutting.js';
import { removeClips, rippleDeleteAll, rippleDeleteOnTrack, rippleTrim } from './ripple.js';
import { separateSound, splitClip, splitPartners } from './splitting.js';

const trim = { id, edge: z.enum(['start', 'end']), ...destination };
const sync = z.optional(z.boolean());

interface Target {
  readonly id: Id;
  readonly linked?: boolean | undefined;
}

/** Gives how far a command moves an edge of a clip. That is whole frames if a picture moves, or other tracks do. */
function distanceFor(draft: Draft, args: Target & Destination, edge: keyof Span, inFrames = false): Time {
  const played = draft.playedClip(draft.editable('clips', args.id).id);
  const to = timeFrom(draft, played[edge], args);
  const { frames } = draft.resolver;
  if (played.source.hasPicture) return minus(frames.snap(to), frames.snap(played[edge]));
  const by = minus(to, played[edge]);
  return inFrames || (args.linked && linkedGroup(draft, args.id).sounds.length > 0) ? frames.snap(by) : by;
}

/** Gives the clips whose edge a command moves: the one that it names, and with `linked` its partners, the picture first. */
function clipsAtEdge(draft: Draft, args: Target, edge: keyof Span): Id[] {
  if (!args.linked) return [args.id];
  separateSound(draft, args.id);
  const { picture, sounds } = linkedGroup(draft, args.id);
  return [picture, ...outermost(draft, sounds, edge)];
}

function trimBy(draft: Draft, id: Id, edge: keyof Span, by: Time): void {
  const [edit, item] = TrackEdit.around(draft, id);
  (edge === 'start' ? trimStart : trimEnd)(draft, item, plus(snapToFrames(draft, item, item[edge]), by));
  edit.commit();
}

/** Moves the ends of the sounds of a picture's neighbour, as the neighbour's own end has moved. */
function trimSoundsOf(draft: Draft, neighbour: Id | undefined, edge: keyof Span, by: Time): void {
  if (neighbour !== undefined)
    for (const sound of outermost(draft, linkedGroup(draft, neighbour).sounds, edge))
      if (sound !== neighbour) trimBy(draft, sound, edge, by);
}

function slipBy(draft: Draft, id: Id, by: Time): void {
  const follow = rememberFrames(draft, id);
  const [edit, item] = TrackEdit.around(draft, id);
  slip(draft, item, by);
  edit.commit();
  follow();
}

export const TRIM_COMMANDS = {
  'clip.trim': command('Moves its `start` or `end`', { ...trim, linked }, (draft, args) => {
    const by = distanceFor(draft, args, args.edge);
    for (const clip of clipsAtEdge(draft, args, args.edge)) trimBy(draft, clip, args.edge, by);
  }),

  'clip.rippleTrim': command('Trims it, and later clips follow', { ...trim, sync, linked }, (draft, args) => {
    rippleTrim(
      draft,
      args.id,
      args.edge,
      distanceFor(draft, { ...args, linked: args.linked ?? true }, args.edge, args.sync),
      args,
    );
  }),

  'clip.rippleDelete': command('Removes it and closes the gap', { id, sync, linked }, (draft, args) => {
    draft.editable('clips', args.id);
    if (args.linked !== false) separateSound(draft, args.id);
    // A sound takes its picture along only when that is asked for, as it has always been possible to delete it alone.
    const { picture, sounds } = linkedGroup(draft, args.id);
    const isLinked = args.linked ?? picture === args.id;
    if (args.sync) rippleDeleteAll(draft, new Set(isLinked ? [picture, ...sounds] : [args.id]));
    else {
      if (isLinked) removeClips(draft, new Set(sounds));
      rippleDeleteOnTrack(draft, isLinked ? picture : args.id);
    }
  }),

  'clip.removeAll': command(
    'Removes many at once. `closeGaps` also takes their time out, as `range.extract` would.',
    {
      ids: z.array(id).check(z.minLength(1)),
      closeGaps: z.optional(z.boolean()),
      tracks: z.optional(z.array(id)),
      linked,
    },
    (draft, args) => {
      for (const clip of args.ids) draft.editable('clips', clip, 'ids');
      const ids = args.linked ? withLinked(draft, args.ids) : new Set(args.ids);
      if (args.closeGaps) rippleDeleteAll(draft, ids, args.tracks);
      else removeClips(draft, ids);
    },
  ),

  'clip.split': command(
    'Cuts it in two; the later part is new',
    { id, at: time, newId: z.optional(id), linked },
    (draft, args) => {
      draft.editable('clips', args.id);
      const given = draft.fields.time(args.at, ['at']);
      const at = args.linked ? draft.resolver.frames.snap(given) : given;
      const partners = args.linked ? [...withLinked(draft, [args.id])] : [];
      const laterHalf = splitClip(draft, args.id, at, args.newId);
      splitPartners(draft, partners, at);
      return { id: laterHalf };
    },
  ),

  'clip.roll': command('Moves the cut at its end', { id, ...destination, linked }, (draft, args) => {
    const by = distanceFor(draft, args, 'end');
    const [leader = args.id, ...sounds] = clipsAtEdge(draft, args, 'end');
    const [edit, item] = TrackEdit.around(draft, leader);
    const next =
      neighbours(edit, item).after ?? draft.refuse('id', 'no-neighbour', `no clip meets the end of "${leader}"`);
    trimEnd(draft, item, plus(item.end, by));
    trimStart(draft, next, plus(next.start, by));
    edit.commit();
    for (const sound of sounds) trimBy(draft, sound, 'end', by);
    if (args.linked) trimSoundsOf(draft, next.clip.id, 'start', by);
  }),

  'clip.slip': command(
    'Shows another part of the source in the same place',
    { id, by: time, linked },
    (draft, args) => {
      draft.editable('clips', args.id);
      const by = draft.fields.time(args.by, ['by']);
      if (args.linked !== false) separateSound(draft, args.id);
      if (args.linked === undefined) {
        slipBy(draft, args.id, by);
        return;
      }
      const { picture, sounds } = args.linked ? linkedGroup(draft, args.id) : { picture: args.id, sounds: [] };
      leavingSounds(draft, new Set([picture]), () => slipBy(draft, picture, by));
      for (const sound of sounds) slipBy(draft, sound, by);
    },
  ),

  'clip.slide': command('Moves it, and trims its neighbours to fit', { id, ...destination, linked }, (draft, args) => {
    const by = distanceFor(draft, args, 'start');
    if (args.linked !== false) separateSound(draft, args.id);
    const leader = args.linked ? linkedGroup(draft, args.id).picture : args.id;
    const slide = (): void => {
      const [edit, item] = TrackEdit.around(draft, leader);
      const { before, after } = neighbours(edit, item);
      if (item.start + by < 0) draft.refuse(undefined, 'bad-time', 'that is before the start of the timeline');
      if (before) trimEnd(draft, before, plus(before.end, by));
      if (after) trimStart(draft, after, plus(after.start, by));
      item.start = plus(item.start, by);
      item.end = plus(item.end, by);
      edit.commit();
      if (!args.linked) return;
      trimSoundsOf(draft, before?.clip.id, 'end', by);
      trimSoundsOf(draft, after?.clip.id, 'start', by);
    };
    if (args.linked === false) leavingSounds(draft, new Set([leader]), slide);
    else slide();
  }),
};
