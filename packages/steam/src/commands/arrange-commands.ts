// Commands that do what a drag does in an editor's timeline: they leave all else at its time.
import { minus, patched, plus, ZERO, type Time } from '@kinora/common';
import * as z from 'zod/mini';
import { handlesOf } from '../builder/handles.js';
import { transition } from '../cut-file/schema.js';
import { fields } from '../cut-file/validation.js';
import { name as id, time } from '../cut-file/values.js';
import { isAnchor, type Id } from '../session/model.js';
import { moveClip } from './clip-commands.js';
import { neighbours, overwrite, snapped, trimEnd, trimStart } from './cutting.js';
import { command } from './definition.js';
import type { Draft } from './draft.js';
import { Strip, type Item } from './strip.js';

const move = fields({ id, to: time, track: z.optional(id) });

function anchorTo(draft: Draft, id: Id, anchor: Id | null, edge: 'start' | 'end'): void {
  const [strip, item] = Strip.around(draft, id);
  if (anchor !== null && !draft.layoutAround(id).spanOf(anchor))
    draft.refuse('to', 'unknown-id', `its sequence has no clip or label "${anchor}"`);
  // The strip works out the offset, or the time, that leaves it where it is.
  item.clip = patched(item.clip, { at: anchor === null ? undefined : { anchor, edge, offset: ZERO } });
  strip.commit();
}

export const ARRANGE_COMMANDS = {
  'clip.arrange': command({ moves: z.array(move).check(z.minLength(1)) }, (draft, args) => {
    const moves = args.moves.map(({ id, to, track }, index) => {
      const [, item] = Strip.around(draft, id);
      const start = snapped(draft, item, draft.fields.time(to, ['moves', index, 'to'], 'zero'));
      const end = snapped(draft, item, plus(start, minus(item.end, item.start)));
      return { clip: item.clip, start, end, track: draft.editable('tracks', track ?? item.clip.track, 'moves') };
    });
    const moving = new Set(moves.map(({ clip }) => clip.id));
    for (const { clip, start, end, track } of moves) {
      // What its transition comes from stays.
      const span = { start: plus(start, clip.transition?.duration ?? ZERO), end };
      if (span.start < end) overwrite(draft, track.id, span, moving, (strip) => strip.commit());
    }
    const astray = ({ clip, start, track }: (typeof moves)[number]): boolean =>
      draft.get('clips', clip.id).track !== track.id || draft.spanOf(clip.id).start !== start;
    // A clip takes along what is anchored to it, which may itself have been put in place before.
    const anchoredLast = moves.toSorted((a, b) => Number(isAnchor(a.clip.at)) - Number(isAnchor(b.clip.at)));
    for (let pass = 0; pass < moves.length && moves.some(astray); pass++)
      for (const one of anchoredLast) if (astray(one)) moveClip(draft, one.clip.id, one.track, one.start);
  }),

  'clip.anchor': command({ id, to: z.nullable(id), edge: z.optional(z.enum(['start', 'end'])) }, (draft, args) =>
    anchorTo(draft, args.id, args.to, args.edge ?? 'start'),
  ),

  'transition.fit': command({ id, transition: z.nullable(transition) }, (draft, args) => {
    const [strip, item] = Strip.around(draft, args.id);
    const { transition } = draft.fields.read('clips', { transition: args.transition }, []);
    const { before } = neighbours(strip, item);
    item.clip = patched(item.clip, { transition });
    if (before) {
      const grid = draft.resolver.frames;
      const spare = (one: Item, side: 'head' | 'tail'): number => {
        const room = handlesOf(one.clip, one.source, minus(one.end, one.start))[side];
        return room === Infinity ? room : grid.floor(Math.floor(room) as Time);
      };
      const growth = grid.round(minus(transition?.duration ?? ZERO, minus(before.end, item.start)));
      const head = Math.min(spare(item, 'head'), Math.max(Math.trunc(growth / 2), growth - spare(before, 'tail')));
      const tail = Math.min(spare(before, 'tail'), growth - head);
      const start = item.start;
      if (tail !== 0) trimEnd(draft, before, plus(before.end, grid.time(tail)));
      // What the sources cannot spare comes out of the track's length.
      strip.ripple(start, grid.time(head + tail - growth), before);
      if (head !== 0) trimStart(draft, item, minus(item.start, grid.time(head)));
    }
    strip.commit();
  }),
};
