import type { Span } from '@kinora/common';
import type { Id, Track } from '../../session/model.js';
import { overlapOf } from '../anchors/linking.js';
import type { Draft } from '../draft.js';
import { TrackEdit, type TimedClip } from '../track-edit.js';

/** Finds or makes a child track for sound, on which that goes on inheriting what it would on the parent. */
export function soundTrackOf(draft: Draft, parent: Track, suffix = 'sound'): Id {
  const id = `${parent.id}-${suffix}`;
  const known = draft.session.tracks.get(id);
  if (known?.parent === parent.id) return id;
  return draft.append('tracks', {
    id: draft.claim('tracks', known ? undefined : id, []),
    sequence: parent.sequence,
    parent: parent.id,
  }).id;
}

/**
 * Gives the track on which a clip can overwrite. For a sound that would land on a picture, that is the child track
 * `TRACK-audio`, and not `TRACK-sound`, where it would take the place of that picture's detached sound.
 */
export function trackWithRoomFor(
  draft: Draft,
  track: Id,
  incoming: Span & Pick<TimedClip, 'source'>,
  spared?: ReadonlySet<Id>,
): Id {
  if (incoming.source.hasPicture) return track;
  const { items } = new TrackEdit(draft, track);
  if (!items.some((item) => item.source.hasPicture && overlapOf(item, incoming) > 0 && !spared?.has(item.clip.id)))
    return track;
  const child = draft.editable('tracks', soundTrackOf(draft, draft.get('tracks', track), 'audio')).id;
  const warning = `the sound went to the track "${child}", so that the picture on "${track}" stays`;
  if (!draft.warnings.includes(warning)) draft.warnings.push(warning);
  return trackWithRoomFor(draft, child, incoming, spared);
}
