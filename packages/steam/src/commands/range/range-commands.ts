// These commands take time out of a sequence, put it in or move it, across its tracks.
import { describeTime, earlier, later, patched, ZERO, type Span, type Time, type TimeText } from '@kinora/common';
import * as z from 'zod/mini';
import { MAIN, type Id } from '../../session/model.js';
import { name as id, time } from '../../session/value-schemas.js';
import { command } from '../definition.js';
import type { Draft } from '../draft.js';
import { coveredTracks, SequenceEdit } from './sequence-edit.js';
import { withGap, withoutRanges, withRangeMoved } from './time-map.js';

const scope = { tracks: z.optional(z.array(id).check(z.minLength(1))), sequence: z.optional(id) };
const range = { from: time, to: time };

interface Scope {
  readonly tracks?: readonly Id[] | undefined;
  readonly sequence?: Id | undefined;
}

function sequenceIn(draft: Draft, { tracks, sequence }: Scope): Id {
  const home = tracks?.[0] === undefined ? MAIN : draft.get('tracks', tracks[0], 'tracks').sequence;
  return draft.get('sequences', sequence ?? home, 'sequence').id;
}

const editIn = (draft: Draft, args: Scope): SequenceEdit =>
  new SequenceEdit(draft, sequenceIn(draft, args), args.tracks);

/** Pictures can be cut only between frames, so sound is too. Otherwise the two would part by a fraction of one. */
function frameTime(draft: Draft, text: TimeText, field: string): Time {
  const given = draft.fields.time(text, [field], 'zero');
  return draft.resolver.frames.snap(given);
}

function readRange(draft: Draft, { from, to }: { from: TimeText; to: TimeText }): Span {
  const span = { start: frameTime(draft, from, 'from'), end: frameTime(draft, to, 'to') };
  if (span.end <= span.start) draft.refuse('to', 'bad-time', 'must be at least a frame later than from');
  return span;
}

/** Finds the span around a time in which the covered tracks have no picture, or no clip if none has a picture. */
function gapAround(draft: Draft, args: Scope, at: Time): Span {
  const sequence = sequenceIn(draft, args);
  const covered = new Set(coveredTracks(draft, sequence, args.tracks));
  const { frames } = draft.resolver;
  const clips = draft.resolver.resolve(sequence).clips.filter(({ clip }) => covered.has(clip.track));
  const pictures = clips.filter(({ source }) => source.hasPicture);
  let start = ZERO;
  let end = Infinity as Time;
  for (const placed of pictures.length > 0 ? pictures : clips) {
    if (placed.end <= at) start = later(start, placed.end);
    else if (placed.start > at) end = earlier(end, placed.start);
    else draft.refuse('at', 'no-gap', `there is no gap at ${describeTime(at)}: "${placed.clip.id}" plays there`);
  }
  if (end === Infinity) draft.refuse('at', 'no-gap', `nothing comes after ${describeTime(at)}`);
  return { start: frames.time(frames.ceil(start)), end: frames.time(frames.floor(end)) };
}

export const RANGE_COMMANDS = {
  'range.extract': command('Takes that time out, and closes the gap', { ...range, ...scope }, (draft, args) => {
    const map = withoutRanges([readRange(draft, args)], true);
    editIn(draft, args).commit(map);
  }),

  'range.lift': command('Takes out what is there, and leaves the gap', { ...range, ...scope }, (draft, args) => {
    const map = withoutRanges([readRange(draft, args)], false);
    editIn(draft, args).commit(map);
  }),

  'range.insert': command(
    'Opens a gap, and splits what lies across it',
    { at: time, duration: time, ...scope },
    (draft, args) => {
      const duration = frameTime(draft, args.duration, 'duration');
      if (duration === 0) draft.refuse('duration', 'bad-time', 'must be at least a frame');
      const map = withGap(frameTime(draft, args.at, 'at'), duration);
      editIn(draft, args).commit(map);
    },
  ),

  'range.move': command(
    'Takes that time out, and puts it in before what is now at `at`',
    { ...range, at: time, ...scope },
    (draft, args) => {
      const span = readRange(draft, args);
      const target = frameTime(draft, args.at, 'at');
      if (target >= span.start && target <= span.end) return;
      const edit = editIn(draft, args);
      // In their new order, a clip might come to follow one that is anchored to it.
      const tracks = coveredTracks(draft, sequenceIn(draft, args), args.tracks);
      edit.commit(withRangeMoved(span, target), () => {
        for (const { items } of tracks.map((track) => edit.cover(track)))
          items.forEach((item, index) => {
            if (item.clip.at === undefined && typeof items[index - 1]?.clip.at === 'object')
              item.clip = patched(item.clip, { at: ZERO });
          });
      });
    },
  ),

  'range.closeGap': command(
    'Takes out the time around `at` in which no picture plays',
    { at: time, ...scope },
    (draft, args) => {
      const map = withoutRanges([gapAround(draft, args, draft.fields.time(args.at, ['at'], 'zero'))], true);
      editIn(draft, args).commit(map);
    },
  ),
};
