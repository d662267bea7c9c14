// These commands put a new clip at a time, or new content into a clip.
import { earlier, minus, patched, plus, ZERO, type TimeText } from '@kinora/common';
import * as z from 'zod/mini';
import { clip as clipSchema, SHAPES, type CutClip } from '../../cut-file/schema.js';
import type { Id } from '../../session/model.js';
import { name as id, time } from '../../session/value-schemas.js';
import { linkedGroup, withLinked } from '../anchors/linking.js';
import { command, type CommandReply } from '../definition.js';
import type { Draft } from '../draft.js';
import { SequenceEdit } from '../range/sequence-edit.js';
import { withGap } from '../range/time-map.js';
import { TrackEdit, type TimedClip } from '../track-edit.js';
import { addClip } from './clip-commands.js';
import { crosses, overwrite, snapToFrames, split } from './cutting.js';
import { removeClips } from './ripple.js';
import { trackWithRoomFor } from './sound-track.js';
import { separateSound, splitPartners } from './splitting.js';

const drop = { track: id, at: time, clip: clipSchema };

/** Makes a clip for `insert` or `overwrite`, and takes it off its track again, to be placed at `at`. */
function makeIncomingClip(
  draft: Draft,
  args: { track: Id; at: TimeText; clip: CutClip; sync?: boolean | undefined },
): TimedClip {
  if (args.clip.at !== undefined || args.clip.transition)
    draft.refuse('clip', 'bad-value', 'leave out at and transition: the command places the clip');
  const clip = addClip(draft, args.track, args.clip);
  draft.remove('clips', [clip]);
  const item = { clip, source: draft.resolver.sourceOf(clip), start: ZERO, end: ZERO };
  const at = draft.fields.time(args.at, ['at'], 'zero');
  item.start = args.sync ? draft.resolver.frames.snap(at) : snapToFrames(draft, item, at);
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

function insertOnTrack(draft: Draft, track: Id, item: TimedClip): CommandReply {
  const crossing = (edit: TrackEdit): TimedClip[] => edit.items.filter((other) => crosses(draft, other, item.start));
  const pictures = crossing(new TrackEdit(draft, track)).flatMap(({ clip }) => (clip.audio === false ? clip.id : []));
  const sounds = [...withLinked(draft, pictures)].filter((clip) => draft.get('clips', clip).track !== track);
  splitPartners(draft, sounds, item.start);
  const following = new TrackEdit(draft, track).items.find(({ start }) => start >= item.start);
  if (following) separateSound(draft, following.clip.id);

  const edit = new TrackEdit(draft, track);
  for (const other of crossing(edit)) split(edit, other, item.start);
  const first = edit.items.reduce(
    (time, other) => (snapToFrames(draft, other, other.start) >= item.start ? earlier(time, other.start) : time),
    item.start,
  );
  edit.ripple(first, minus(item.end, item.start));
  return placeAndCommit(edit, item);
}

const { src, asset } = SHAPES.clips;

export const PLACING_COMMANDS = {
  'clip.insert': command(
    'Puts a clip in, and pushes the rest along',
    { ...drop, sync: z.optional(z.boolean()) },
    (draft, args) => {
      const item = makeIncomingClip(draft, args);
      if (!args.sync) return insertOnTrack(draft, args.track, item);
      const { frames } = draft.resolver;
      const edit = new SequenceEdit(draft, draft.get('tracks', args.track).sequence);
      edit.cover(args.track);
      edit.commit(withGap(item.start, frames.time(frames.ceil(minus(item.end, item.start)))));
      return placeAndCommit(new TrackEdit(draft, args.track), item);
    },
  ),

  'clip.overwrite': command(
    'Puts a clip in place of what is there. Sound never takes the place of a picture.',
    drop,
    (draft, args) => {
      const item = makeIncomingClip(draft, args);
      return placeAndCommit(overwrite(draft, trackWithRoomFor(draft, args.track, item), [item]), item);
    },
  ),

  'clip.replace': command(
    'Gives it another `src` or `asset`, from `in` on. Its place, length, effects and anchors stay.',
    {
      id,
      src: z.optional(src),
      asset: z.optional(asset),
      in: z.optional(time),
      audio: z.optional(z.boolean()),
      video: z.optional(z.boolean()),
    },
    (draft, { id, ...given }) => {
      const { picture, sounds } = linkedGroup(draft, draft.editable('clips', id).id);
      // The detached sound belonged to the old footage, and the new footage brings its own.
      const isDetached = picture === id && sounds.length > 0;
      if (isDetached) removeClips(draft, new Set(sounds));
      const { clip, start, end } = draft.playedClip(id);
      const fields = draft.fields.read('clips', given, []);
      if (!fields.content) draft.refuse(undefined, 'bad-value', 'give either src or asset');
      const audio = isDetached || clip.audio ? undefined : clip.audio;
      const replaced = draft.set('clips', clip, {
        in: undefined,
        style: undefined,
        fps: undefined,
        audio,
        ...fields,
        duration: minus(end, start),
      });
      const overrun = draft.resolver.sourceOf(replaced).problems.find(({ code }) => code.endsWith('-past-end'));
      if (overrun) draft.refuse(undefined, 'no-handle', `the new footage is too short for "${id}"`);
    },
  ),
};
