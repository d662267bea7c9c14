// These commands anchor things without moving them, and put a detached sound back in sync.
import { later, minus, patched, plus, present, ZERO, type Span } from '@kinora/common';
import * as z from 'zod/mini';
import { sourceTimeAt } from '../../resolve/links.js';
import { sequenceOf } from '../../session/integrity.js';
import { isAnchor, type Anchor, type Id } from '../../session/model.js';
import { name as id } from '../../session/value-schemas.js';
import { trimStart } from '../clip/cutting.js';
import { command } from '../definition.js';
import type { Draft } from '../draft.js';
import { TrackEdit } from '../track-edit.js';
import { holdAt, startTimeOf } from './following.js';
import { linkedGroup } from './linking.js';

const anchoring = { id, to: z.nullable(id), edge: z.optional(z.enum(['start', 'end'])) };

interface Anchoring {
  readonly id: Id;
  readonly to: Id | null;
  readonly edge?: keyof Span | undefined;
}

/** The offset is left at zero, for the caller to work out. */
function readAnchor(draft: Draft, sequence: Id, { to, edge = 'start' }: Anchoring): Anchor | undefined {
  if (to === null) return undefined;
  if (!draft.resolver.layout(sequence).spanOf(to))
    draft.refuse('to', 'unknown-id', `its sequence has no clip or label "${to}"`);
  return { anchor: to, edge, offset: ZERO };
}

function anchorMark(draft: Draft, table: 'labels' | 'cues', sequence: Id, args: Anchoring): void {
  const start = startTimeOf(draft, { table, id: args.id });
  draft.set(table, draft.get(table, args.id), { at: readAnchor(draft, sequence, args) ?? ZERO });
  holdAt(draft, [{ table, id: args.id, start }]);
}

function anchorTrack(draft: Draft, args: Anchoring): void {
  const { sequence } = draft.editable('tracks', args.id);
  const edit = new TrackEdit(draft, args.id);
  const base = args.to !== null && !sequenceOf(draft.session, args.to) ? draft.session.tracks.get(args.to) : undefined;
  if (base && (base.sequence !== sequence || base.id === args.id))
    draft.refuse('to', 'bad-value', 'name another track of the same sequence');
  const below = base && new TrackEdit(draft, base.id).items.toSorted((a, b) => a.start - b.start);
  const anchor = base ? undefined : readAnchor(draft, sequence, args);
  const links = draft.resolver.links(sequence);
  const items = edit.items.filter(({ clip }) => !links.has(clip.id));
  for (const item of items) {
    const under = below && (below.findLast(({ start }) => start <= item.start) ?? below[0]);
    // On one anchor, the track moves as a whole: its other clips hang on its first.
    const leader = anchor && item !== items[0] ? present(items[0]) : under;
    const at = leader ? ({ anchor: leader.clip.id, edge: 'start', offset: ZERO } as const) : anchor;
    if (at ?? isAnchor(item.clip.at)) item.clip = patched(item.clip, { at });
  }
  edit.commit();
}

function resync(draft: Draft, soundId: Id, pictureId: Id, slips: boolean): void {
  const { frames } = draft.resolver;
  const picture = draft.playedClip(pictureId);
  const link = present(draft.resolver.links(present(sequenceOf(draft.session, soundId))).get(soundId));
  const [edit, sound] = TrackEdit.around(draft, soundId);
  if (slips || link.drifts) {
    const { speed } = picture.clip;
    const shift = frames.snap(picture.start) - sound.start;
    const sourceStart = later(ZERO, sourceTimeAt(picture, sound.start, frames));
    sound.clip = patched(sound.clip, {
      speed: typeof speed === 'object' ? speed.map((key) => ({ ...key, at: key.at + shift })) : speed,
      in: speed === undefined ? sourceStart || undefined : sourceStart,
      duration: minus(sound.end, sound.start),
    });
  } else {
    const by = minus(ZERO, link.lateness);
    if (sound.start + by < 0) trimStart(draft, sound, link.lateness);
    sound.start = plus(sound.start, by);
    sound.end = plus(sound.end, by);
    edit.place(edit.take(sound));
  }
  edit.commit();
}

export const ANCHOR_COMMANDS = {
  'clip.anchor': command(
    'Anchors it to a clip or label without moving it; `null` frees it',
    anchoring,
    (draft, args) => {
      const [edit, item] = TrackEdit.around(draft, args.id);
      // The commit works out the offset, or the time, that leaves it where it is.
      item.clip = patched(item.clip, { at: readAnchor(draft, present(sequenceOf(draft.session, args.id)), args) });
      edit.commit();
    },
  ),

  'label.anchor': command('Does the same for a label', anchoring, (draft, args) => {
    anchorMark(draft, 'labels', draft.get('labels', args.id).sequence, args);
  }),

  'cue.anchor': command('Does the same for a cue', anchoring, (draft, args) => {
    anchorMark(draft, 'cues', draft.get('subtitles', draft.get('cues', args.id).subtitles).sequence, args);
  }),

  'track.anchor': command(
    'Anchors all its clips: as a whole to a clip or label, or each to the clip under it on the track `to`',
    anchoring,
    anchorTrack,
  ),

  'clip.resync': command(
    'Moves a detached sound back into sync with its picture. With `slip`, it stays in place and plays the right part.',
    { id, slip: z.optional(z.boolean()) },
    (draft, args) => {
      const { picture, sounds } = linkedGroup(draft, args.id);
      if (sounds.length === 0) draft.refuse('id', 'not-linked', `"${args.id}" is no detached sound, and has none`);
      for (const sound of picture === args.id ? sounds : [args.id]) resync(draft, sound, picture, args.slip === true);
    },
  ),
};
