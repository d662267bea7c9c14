// These commands do what a drag does in an editor's timeline: they leave all else at its time.
import { minus, patched, plus, ZERO, type Span, type Time } from '@kinora/common';
import * as z from 'zod/mini';
import { handlesOf } from '../../resolve/handles.js';
import { transition } from '../../cut-file/schema.js';
import { fields } from '../../support/validation.js';
import { name as id, time } from '../../session/value-schemas.js';
import type { Id } from '../../session/model.js';
import { moveClips, type Move } from './clip-commands.js';
import { neighbours, overwrite, snapToFrames, trimEnd, trimStart } from './cutting.js';
import { command } from '../definition.js';
import type { Draft } from '../draft.js';
import { TrackEdit, type TimedClip } from '../track-edit.js';

const move = fields({ id, to: time, track: z.optional(id) });

function readMove(draft: Draft, { id, to, track }: z.output<typeof move>, index: number): Move & { clears: Span } {
  const clip = draft.editable('clips', id);
  const now = draft.spanOf(id);
  const item = { source: draft.resolver.sourceOf(clip) };
  const start = snapToFrames(draft, item, draft.fields.time(to, ['moves', index, 'to'], 'zero'));
  const end = snapToFrames(draft, item, plus(start, minus(now.end, now.start)));
  // What its transition comes from stays.
  const clears = { start: plus(start, clip.transition?.duration ?? ZERO), end };
  return { id, start, clears, track: draft.editable('tracks', track ?? clip.track, 'moves') };
}

function anchorTo(draft: Draft, id: Id, anchor: Id | null, edge: 'start' | 'end'): void {
  const [edit, item] = TrackEdit.around(draft, id);
  if (anchor !== null && !draft.layoutAround(id).spanOf(anchor))
    draft.refuse('to', 'unknown-id', `its sequence has no clip or label "${anchor}"`);
  // The commit works out the offset, or the time, that leaves it where it is.
  item.clip = patched(item.clip, { at: anchor === null ? undefined : { anchor, edge, offset: ZERO } });
  edit.commit();
}

export const ARRANGE_COMMANDS = {
  'clip.arrange': command(
    'Moves several at once, in place of what is there. Each move is `{ id, to, [track] }`.',
    { moves: z.array(move).check(z.minLength(1)) },
    (draft, args) => {
      const byId = new Map(args.moves.map((given, index) => [given.id, readMove(draft, given, index)]));
      const moves = [...byId.values()];
      const moving = new Set(byId.keys());
      for (const track of new Set(moves.map((moved) => moved.track.id))) {
        const spans = moves.flatMap((moved) =>
          moved.track.id === track && moved.clears.start < moved.clears.end ? moved.clears : [],
        );
        overwrite(draft, track, spans, moving).commit();
      }
      const astray = ({ id, start, track }: Move): boolean =>
        draft.get('clips', id).track !== track.id || draft.spanOf(id).start !== start;
      // A clip takes along what is anchored to it, which the next pass puts back.
      for (let pass = 0; pass < moves.length && moves.some(astray); pass++) moveClips(draft, moves.filter(astray));
    },
  ),

  'clip.anchor': command(
    'Anchors it to a clip or label without moving it; `null` frees it',
    { id, to: z.nullable(id), edge: z.optional(z.enum(['start', 'end'])) },
    (draft, args) => anchorTo(draft, args.id, args.to, args.edge ?? 'start'),
  ),

  'transition.fit': command(
    'Puts a transition across the cut, from what the two sources can spare; `null` takes it away',
    { id, transition: z.nullable(transition) },
    (draft, args) => {
      const [edit, item] = TrackEdit.around(draft, args.id);
      const { transition } = draft.fields.read('clips', { transition: args.transition }, []);
      const { before } = neighbours(edit, item);
      item.clip = patched(item.clip, { transition });
      if (before) {
        const grid = draft.resolver.frames;
        const spare = (timed: TimedClip, side: 'head' | 'tail'): number => {
          const room = handlesOf(timed.clip, timed.source, minus(timed.end, timed.start))[side];
          return room === Infinity ? room : grid.floor(Math.floor(room) as Time);
        };
        const growth = grid.round(minus(transition?.duration ?? ZERO, minus(before.end, item.start)));
        const head = Math.min(spare(item, 'head'), Math.max(Math.trunc(growth / 2), growth - spare(before, 'tail')));
        const tail = Math.min(spare(before, 'tail'), growth - head);
        const start = item.start;
        if (tail !== 0) trimEnd(draft, before, plus(before.end, grid.time(tail)));
        // What the sources cannot spare comes out of the track's length.
        edit.ripple(start, grid.time(head + tail - growth), before);
        if (head !== 0) trimStart(draft, item, minus(item.start, grid.time(head)));
      }
      edit.commit();
    },
  ),
};
