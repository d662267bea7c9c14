// These functions split clips together with what is linked to them.
import type { Time } from '@kinora/common';
import { sequenceOf } from '../../session/integrity.js';
import type { Id } from '../../session/model.js';
import { picturesAlong } from '../anchors/linking.js';
import type { Draft } from '../draft.js';
import { TrackEdit } from '../track-edit.js';
import { crosses, snapToFrames, split } from './cutting.js';

/** Splits one clip, and gives the ID of its later half. */
export function splitClip(draft: Draft, id: Id, at: Time, newId?: Id): Id {
  const [edit, item] = TrackEdit.around(draft, id);
  const laterHalf = split(edit, item, at, newId);
  edit.commit();
  return laterHalf.clip.id;
}

/** Splits those of some linked clips that lie across a time. */
export function splitPartners(draft: Draft, partners: readonly Id[], at: Time): void {
  for (const partner of partners) if (crosses(draft, draft.playedClip(partner), at)) splitClip(draft, partner, at);
}

/**
 * A picture that was split alone shares one sound with its other parts. Before such a part moves or goes, this splits the
 * sound at the part's ends, so that each picture has a sound that can follow it.
 */
export function separateSound(draft: Draft, id: Id): void {
  const { track, audio } = draft.get('clips', id);
  const sequence = sequenceOf(draft.session, id);
  if (audio !== false || sequence === undefined) return;
  for (const edge of ['start', 'end'] as const) {
    const part = draft.playedClip(id);
    const time = snapToFrames(draft, part, part[edge]);
    const links = draft.resolver.links(sequence);
    const voiced = new Set([...links.values()].map(({ picture }) => picture));
    for (const [soundId, { picture }] of links) {
      const sound = draft.playedClip(soundId);
      if (draft.get('clips', picture).track !== track || !crosses(draft, sound, time)) continue;
      const isBeyond = draft.spanOf(picture).start >= time;
      const unvoiced = picturesAlong(draft, sound, track).filter(({ clip }) => !voiced.has(clip.id));
      if (unvoiced.some((other) => snapToFrames(draft, other, other.start) >= time !== isBeyond))
        splitClip(draft, soundId, time);
    }
  }
}
