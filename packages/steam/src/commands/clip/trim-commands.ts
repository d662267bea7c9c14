// These commands move the cuts of one track.
import { earlier, minus, patched, plus, ZERO, type Time } from '@kinora/common';
import * as z from 'zod/mini';
import { clip as clipSchema, type CutClip } from '../../cut-file/schema.js';
import { name as id, time } from '../../session/value-schemas.js';
import type { Id } from '../../session/model.js';
import { shiftEffectsForEnd } from './automation.js';
import { addClip, destination, timeFrom } from './clip-commands.js';
import { crosses, neighbours, overwrite, skipHead, slip, snapToFrames, split, trimEnd, trimStart } from './cutting.js';
import { command, type CommandReply } from '../definition.js';
import type { Draft } from '../draft.js';
import { discardClips, releaseAnchors } from '../removal.js';
import { TrackEdit, type TimedClip } from '../track-edit.js';

const trim = { id, edge: z.enum(['start', 'end']), ...destination };
const drop = { track: id, at: time, clip: clipSchema };

/** Gives the distance between two times, in whole frames if the clip has a picture. */
function distance(draft: Draft, item: TimedClip, from: Time, to: Time): Time {
  return minus(snapToFrames(draft, item, to), snapToFrames(draft, item, from));
}

/** Makes a clip for `insert` or `overwrite`, and takes it off its track again, to be placed at `at`. */
function makeIncomingClip(draft: Draft, args: { track: Id; at: string | number; clip: CutClip }): TimedClip {
  if (args.clip.at !== undefined || args.clip.transition)
    draft.refuse('clip', 'bad-value', 'leave out at and transition: the command places the clip');
  const clip = addClip(draft, args.track, args.clip);
  draft.remove('clips', [clip]);
  const item = { clip, source: draft.resolver.sourceOf(clip), start: ZERO, end: ZERO };
  item.start = snapToFrames(draft, item, draft.fields.time(args.at, ['at'], 'zero'));
  item.end = snapToFrames(draft, item, plus(item.start, item.source.length));
  if (item.end - item.start !== item.source.length)
    item.clip = patched(clip, { duration: minus(item.end, item.start) });
  return item;
}

function placeAndCommit(edit: TrackEdit, item: TimedClip): CommandReply {
  edit.place(item);
  edit.commit();
  return { id: item.clip.id };
}

export const TRIM_COMMANDS = {
  'clip.trim': command('Moves its `start` or `end`', trim, (draft, args) => {
    const [edit, item] = TrackEdit.around(draft, args.id);
    (args.edge === 'start' ? trimStart : trimEnd)(draft, item, timeFrom(draft, item[args.edge], args));
    edit.commit();
  }),

  'clip.rippleTrim': command('Trims it, and later clips follow', trim, (draft, args) => {
    const [edit, item] = TrackEdit.around(draft, args.id);
    const { start, end } = item;
    const by = distance(draft, item, item[args.edge], timeFrom(draft, item[args.edge], args));
    item.end = args.edge === 'end' ? plus(end, by) : minus(end, by);
    if (args.edge === 'end') shiftEffectsForEnd(draft, args.id, minus(ZERO, by));
    skipHead(draft, item, args.edge === 'end' ? ZERO : by);
    edit.ripple((start + 1) as Time, minus(item.end, end), item);
    edit.commit();
  }),

  'clip.rippleDelete': command('Removes it and closes the gap', { id }, (draft, { id }) => {
    releaseAnchors(draft, [draft.editable('clips', id)]);
    const [edit, item] = TrackEdit.around(draft, id);
    const taken = minus(item.end, edit.nominalStart(item));
    const { after } = neighbours(edit, item);
    // The first clip has no dissolve of its own that the next one's could take the place of.
    const closing = after && edit.items[0] === item ? earlier(taken, minus(after.start, item.start)) : taken;
    edit.ripple((item.start + 1) as Time, minus(ZERO, closing), item);
    edit.take(item);
    edit.commit();
    discardClips(draft, [item.clip]);
  }),

  'clip.split': command(
    'Cuts it in two; the later part is new',
    { id, at: time, newId: z.optional(id) },
    (draft, args) => {
      const [edit, item] = TrackEdit.around(draft, args.id);
      const later = split(edit, item, draft.fields.time(args.at, ['at']), args.newId);
      edit.commit();
      return { id: later.clip.id };
    },
  ),

  'clip.insert': command('Puts a clip in, and pushes the rest along', drop, (draft, args) => {
    const item = makeIncomingClip(draft, args);
    const edit = new TrackEdit(draft, args.track);
    for (const other of edit.items.filter((candidate) => crosses(draft, candidate, item.start)))
      split(edit, other, item.start);
    const first = edit.items.reduce(
      (time, other) => (snapToFrames(draft, other, other.start) >= item.start ? earlier(time, other.start) : time),
      item.start,
    );
    edit.ripple(first, minus(item.end, item.start));
    return placeAndCommit(edit, item);
  }),

  'clip.overwrite': command('Puts a clip in place of what is there', drop, (draft, args) => {
    const item = makeIncomingClip(draft, args);
    return placeAndCommit(overwrite(draft, args.track, [item]), item);
  }),

  'clip.roll': command('Moves the cut at its end', { id, ...destination }, (draft, args) => {
    const [edit, item] = TrackEdit.around(draft, args.id);
    const next =
      neighbours(edit, item).after ?? draft.refuse('id', 'no-neighbour', `no clip meets the end of "${args.id}"`);
    const by = distance(draft, item, item.end, timeFrom(draft, item.end, args));
    trimEnd(draft, item, plus(item.end, by));
    trimStart(draft, next, plus(next.start, by));
    edit.commit();
  }),

  'clip.slip': command('Shows another part of the source in the same place', { id, by: time }, (draft, args) => {
    const [edit, item] = TrackEdit.around(draft, args.id);
    slip(draft, item, draft.fields.time(args.by, ['by']));
    edit.commit();
  }),

  'clip.slide': command('Moves it, and trims its neighbours to fit', { id, ...destination }, (draft, args) => {
    const [edit, item] = TrackEdit.around(draft, args.id);
    const { before, after } = neighbours(edit, item);
    const by = distance(draft, item, item.start, timeFrom(draft, item.start, args));
    if (item.start + by < 0) draft.refuse(undefined, 'bad-time', 'that is before the start of the timeline');
    if (before) trimEnd(draft, before, plus(before.end, by));
    if (after) trimStart(draft, after, plus(after.start, by));
    item.start = plus(item.start, by);
    item.end = plus(item.end, by);
    edit.commit();
  }),
};
