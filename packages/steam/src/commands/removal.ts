import { minus, present, ZERO, type Time } from '@kinora/common';
import { anchoredTime } from '../resolve/captions.js';
import { isAnchor, type Anchor, type Clip, type Entity, type Id, type Ref, type Tables } from '../session/model.js';
import { effectsOn } from '../session/session.js';
import type { Draft } from './draft.js';

/** Something that can hang on an anchor. */
export interface Anchored extends Ref {
  readonly table: 'clips' | 'labels' | 'subtitles' | 'cues';
}

/** All that hangs on an anchor which passes `test`. That is also told the ID of a clip or a label, which may be an anchor too. */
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

/** The time of the sequence from which a plain `at` counts. */
export function baseOf(draft: Draft, { table, id }: Anchored): Time {
  if (table === 'clips') return present(draft.layoutAround(id).tracks.get(draft.get(table, id).track)).offset;
  if (table !== 'cues') return ZERO;
  const { at, sequence } = draft.get('subtitles', draft.get(table, id).subtitles);
  return anchoredTime(at, draft.resolver.layout(sequence));
}

/** Gives them plain times, where they are now. */
export function pinToPlainTimes(draft: Draft, hangers: readonly Anchored[]): void {
  const fixed = hangers.map((hanger) => {
    const entity = draft.get(hanger.table, hanger.id);
    const at = entity.at as Anchor;
    return { ...entity, at: minus(anchoredTime(at, draft.layoutAround(at.anchor)), baseOf(draft, hanger)) };
  });
  for (const table of new Set(hangers.map((hanger) => hanger.table)))
    draft.put(
      table,
      fixed.filter((_, index) => hangers[index]?.table === table),
    );
}

/** Before anchors go: what hung on them stays where it was. */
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
