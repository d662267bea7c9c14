// These functions find and keep the links between pictures and their detached sounds. resolve/links.ts says what one is.
import { earlier, later, minus, plus, present, type Span } from '@kinora/common';
import * as z from 'zod/mini';
import { areSoundAndPicture, linkBetween } from '../../resolve/links.js';
import { leadOf, type PlayedClip } from '../../resolve/layout.js';
import { sequenceOf } from '../../session/integrity.js';
import { isAnchor, type Id } from '../../session/model.js';
import type { Draft } from '../draft.js';
import { holdAt, setAnchors, type Position } from './following.js';

/** With `linked: true`, a command does the same to a clip's detached sound, or to its picture. */
export const linked = z.optional(z.boolean());

/** Gives a clip's picture, which may be the clip itself, and all the sounds that are linked to that. */
export function linkedGroup(draft: Draft, id: Id): { picture: Id; sounds: Id[] } {
  const links = draft.resolver.links(present(sequenceOf(draft.session, draft.get('clips', id).id)));
  const picture = links.get(id)?.picture ?? id;
  return { picture, sounds: [...links].flatMap(([sound, link]) => (link.picture === picture ? sound : [])) };
}

/** Gives some clips together with all that are linked to them. */
export function withLinked(draft: Draft, ids: Iterable<Id>): Set<Id> {
  const all = new Set(ids);
  const links = draft.session.sequences.group().flatMap(({ id }) => [...draft.resolver.links(id)]);
  for (const [sound, { picture }] of links) if (all.has(sound)) all.add(picture);
  for (const [sound, { picture }] of links) if (all.has(picture)) all.add(sound);
  return all;
}

/** Gives the sounds that reach furthest toward one edge, one for each of their tracks. */
export function outermost(draft: Draft, sounds: readonly Id[], edge: keyof Span): Id[] {
  const inward = sounds
    .map((id) => draft.playedClip(id))
    .sort((a, b) => (edge === 'start' ? b.start - a.start : a.end - b.end));
  return [...new Map(inward.map(({ clip }) => [clip.track, clip.id])).values()];
}

/** Runs an edit of a picture, and leaves its sounds where they are. */
export function leavingSounds(draft: Draft, ids: ReadonlySet<Id>, edit: () => void): void {
  const left = [...withLinked(draft, ids)].filter((id) => !ids.has(id) && draft.get('clips', id).video === false);
  const targets = left.map((id) => ({ table: 'clips' as const, id, start: draft.spanOf(id).start }));
  edit();
  holdAt(
    draft,
    targets.filter(({ id }) => draft.session.clips.get(id)),
  );
}

export const overlapOf = (a: Span, b: Span): number => earlier(a.end, b.end) - later(a.start, b.start);

/** Finds the pictures of a track that a sound plays along with, in sync. */
export function picturesAlong(draft: Draft, sound: PlayedClip, track: Id): PlayedClip[] {
  const { frames } = draft.resolver;
  const { clips, starts, lengths } = present(draft.layoutAround(sound.clip.id).tracks.get(track));
  return clips.flatMap((clip, index) => {
    const start = present(starts[index]);
    if (start >= sound.end || start + present(lengths[index]) <= sound.start || !areSoundAndPicture(sound.clip, clip))
      return [];
    const picture = draft.playedClip(clip.id);
    const link = linkBetween(sound, picture, frames);
    return link?.lateness === 0 && !link.drifts ? picture : [];
  });
}

/** After a cut, this anchors each of some sounds to the part of its picture that it mostly plays along with. */
export function relink(draft: Draft, ids: readonly Id[]): void {
  const positions = ids.flatMap((id): Position | [] => {
    const clip = draft.session.clips.get(id);
    const current = isAnchor(clip?.at) ? draft.session.clips.get(clip.at.anchor) : undefined;
    if (!clip || !current || !areSoundAndPicture(clip, current)) return [];
    const sound = draft.playedClip(id);
    const least = overlapOf(sound, draft.spanOf(current.id));
    if (2 * least >= sound.end - sound.start) return [];
    const [best] = picturesAlong(draft, sound, current.track).sort((a, b) => overlapOf(sound, b) - overlapOf(sound, a));
    if (!best || overlapOf(sound, best) <= least) return [];
    const offset = plus(minus(sound.start, best.start), leadOf(clip, draft.session.clips.indexOf(clip)));
    return { table: 'clips', id, at: { anchor: best.clip.id, edge: 'start', offset } };
  });
  setAnchors(draft, positions);
}
