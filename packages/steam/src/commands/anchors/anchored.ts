import { minus, present, ZERO, type Time } from '@kinora/common';
import { anchoredTime } from '../../resolve/captions.js';
import { isAnchor, type Anchor, type Clip, type Entity, type Id, type Ref, type Tables } from '../../session/model.js';
import { effectsOn } from '../../session/session.js';
import type { Draft } from '../draft.js';

/** This names an object that can be anchored. */
export interface Anchored extends Ref {
  readonly table: 'clips' | 'labels' | 'subtitles' | 'cues';
}

/** Finds all objects whose anchor passes `test`. The test also gets the object's own ID, if that is a clip or a label. */
export function anchoredTo(draft: Draft, test: (anchor: Anchor, id: Id) => boolean): Anchored[] {
  const { tracks, clips, labels, subtitles, cues } = draft.session;
  const among = (table: Anchored['table'], group: readonly Tables[Anchored['table']][]): Anchored[] =>
    group
      .filter(({ at, id }) => isAnchor(at) && test(at, table === 'clips' || table === 'labels' ? id : ''))
      .map(({ id }) => ({ table, id }));
  return [
    ...tracks.all().flatMap(({ id }) => among('clips', clips.group(id))),
    ...among('labels', labels.all()),
    ...among('subtitles', subtitles.all()),
    ...among('cues', cues.all()),
  ];
}

/** Gives the sequence time from which a plain `at` counts. */
export function baseOf(draft: Draft, { table, id }: Anchored): Time {
  if (table === 'clips') return present(draft.layoutAround(id).tracks.get(draft.get(table, id).track)).offset;
  if (table !== 'cues') return ZERO;
  const { at, sequence } = draft.get('subtitles', draft.get(table, id).subtitles);
  return anchoredTime(at, draft.resolver.layout(sequence));
}

/** Replaces the anchors of some objects by plain times, without moving them. */
export function pinToPlainTimes(draft: Draft, anchored: readonly Anchored[]): void {
  const fixed = anchored.map((object) => {
    const entity = draft.get(object.table, object.id);
    const at = entity.at as Anchor;
    return { ...entity, at: minus(anchoredTime(at, draft.layoutAround(at.anchor)), baseOf(draft, object)) };
  });
  for (const table of new Set(anchored.map((object) => object.table)))
    draft.put(
      table,
      fixed.filter((_, index) => anchored[index]?.table === table),
    );
}

/** Call this before clips or labels are removed, so that what was anchored to them stays where it is. */
export function releaseAnchors(draft: Draft, anchors: readonly Entity[]): void {
  const ids = new Set(anchors.map(({ id }) => id));
  if (ids.size > 0)
    pinToPlainTimes(
      draft,
      anchoredTo(draft, ({ anchor }, id) => ids.has(anchor) && !ids.has(id)),
    );
}

/** Takes clips out of the session, with their effects. Their anchors must have been released. */
export function discardClips(draft: Draft, clips: readonly Clip[]): void {
  draft.remove(
    'effects',
    clips.flatMap(({ id }) => effectsOn(draft.session, 'clips', id)),
  );
  draft.remove('clips', clips);
}
