// These commands do what a drag does in an editor's timeline: they leave all else at its time.
import { minus, patched, plus, present, ZERO, type Span, type Time } from '@kinora/common';
import * as z from 'zod/mini';
import { handlesOf } from '../../resolve/handles.js';
import { transition } from '../../cut-file/schema.js';
import { fields } from '../../support/validation.js';
import { name as id, time } from '../../session/value-schemas.js';
import { isAnchor, type Anchor, type Id } from '../../session/model.js';
import { moveClips, type Move } from './clip-commands.js';
import { duplicateClip, neighbours, overwrite, snapToFrames, trimEnd, trimStart } from './cutting.js';
import { holdAt, type Target } from '../anchors/following.js';
import { leavingSounds, linked } from '../anchors/linking.js';
import { trackWithRoomFor } from './sound-track.js';
import { separateSound } from './splitting.js';
import { command } from '../definition.js';
import type { Draft } from '../draft.js';
import { TrackEdit, type TimedClip } from '../track-edit.js';

const move = fields({ id, to: time, track: z.optional(id) });
const markMoves = z.optional(z.array(fields({ id, to: time })));

/** A move clears this span of its track. */
type ClearingMove = Move & { readonly clears: Span };

function readMove(
  draft: Draft,
  { id, to, track }: z.output<typeof move>,
  index: number,
  moving: ReadonlySet<Id>,
): ClearingMove {
  const clip = draft.editable('clips', id);
  const now = draft.playedClip(id);
  const start = snapToFrames(draft, now, draft.fields.time(to, ['moves', index, 'to'], 'zero'));
  const end = snapToFrames(draft, now, plus(start, minus(now.end, now.start)));
  // What its transition comes from stays.
  const clears = { start: plus(start, clip.transition?.duration ?? ZERO), end };
  const wanted = draft.editable('tracks', track ?? clip.track, 'moves').id;
  return {
    id,
    start,
    clears,
    track: draft.get('tracks', trackWithRoomFor(draft, wanted, { ...clears, source: now.source }, moving)),
  };
}

/** Leaves a copy of each clip over its original, for the move to take away. Links and anchors among them are copied too. */
function copyInPlace(draft: Draft, moves: readonly ClearingMove[]): ClearingMove[] {
  const originals = moves.map(({ id }) => draft.playedClip(id));
  const copies = new Map(originals.map(({ clip }) => [clip.id, duplicateClip(draft, clip, undefined)]));
  const edits = [...new Set(originals.map(({ clip }) => clip.track))].map((track) => new TrackEdit(draft, track));
  for (const edit of edits) {
    edit.placeAll(
      originals
        .filter(({ clip }) => clip.track === edit.track)
        .map((original) => {
          const { at } = original.clip;
          const anchor = isAnchor(at) ? copies.get(at.anchor)?.id : undefined;
          return {
            ...original,
            clip: patched(present(copies.get(original.clip.id)), {
              at: anchor === undefined ? ZERO : { ...(at as Anchor), anchor },
            }),
          };
        }),
    );
  }
  TrackEdit.commitAll(draft, edits);
  return moves.map((given) => ({ ...given, id: present(copies.get(given.id)).id }));
}

function arrange(draft: Draft, moves: readonly ClearingMove[], marks: readonly Target[]): void {
  const moving = new Set(moves.map(({ id }) => id));
  for (const track of new Set(moves.map((moved) => moved.track.id))) {
    const spans = moves.flatMap((moved) =>
      moved.track.id === track && moved.clears.start < moved.clears.end ? moved.clears : [],
    );
    overwrite(draft, track, spans, moving).commit();
  }
  const isAstray = ({ id, start, track }: Move): boolean =>
    draft.get('clips', id).track !== track.id || draft.spanOf(id).start !== start;
  // A clip or a label takes along what is anchored to it, which the next pass puts back.
  holdAt(draft, marks);
  for (let pass = 0; pass <= moves.length && moves.some(isAstray); pass++) {
    moveClips(draft, moves.filter(isAstray));
    holdAt(draft, marks);
  }
}

export const ARRANGE_COMMANDS = {
  'clip.arrange': command(
    'Moves several at once, in place of what is there. Each move is `{ id, to, [track] }`. With `copy`, the clips stay and copies go.',
    { moves: z.array(move), labels: markMoves, cues: markMoves, copy: z.optional(z.boolean()), linked },
    (draft, args) => {
      const marks = (['labels', 'cues'] as const).flatMap((table) =>
        (args[table] ?? []).map(({ id, to }, index) => ({
          table,
          id: draft.get(table, id, table).id,
          start: draft.fields.time(to, [table, index, 'to'], 'zero'),
        })),
      );
      if (args.moves.length + marks.length === 0) draft.refuse('moves', 'bad-value', 'must not be empty');
      const moving = new Set(args.moves.map(({ id }) => id));
      const moves = [
        ...new Map(
          args.moves.map((given, index) => [given.id, readMove(draft, given, index, args.copy ? new Set() : moving)]),
        ).values(),
      ];
      if (args.copy) {
        const copies = copyInPlace(draft, moves);
        arrange(draft, copies, marks);
        return { id: copies[0]?.id };
      }
      if (args.linked === false) leavingSounds(draft, moving, () => arrange(draft, moves, marks));
      else {
        if (moves.length === 1) for (const clip of moving) separateSound(draft, clip);
        arrange(draft, moves, marks);
      }
      return undefined;
    },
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
