import { formatTime, later, minus, patched, present, ZERO } from '@kinora/common';
import * as z from 'zod/mini';
import { name as id } from '../../session/value-schemas.js';
import { placeOn } from './clip-commands.js';
import { duplicateClip } from './cutting.js';
import { soundTrackOf } from './sound-track.js';
import { command } from '../definition.js';

export const DETACH_COMMAND = {
  'clip.detachSound': command(
    'Makes its sound a linked clip, by default on the child track `TRACK-sound`',
    { id, newId: z.optional(id), track: z.optional(id) },
    (draft, args) => {
      const original = draft.editable('clips', args.id);
      const home = draft.get('tracks', original.track);
      const { clips } = draft.resolver.resolve(home.sequence);
      const { source, start, end, crossfadeEnd, trackIndex } = present(
        clips.find(({ clip }) => clip.id === original.id),
      );
      if (!source.hasSound || !source.hasPicture)
        draft.refuse('id', 'bad-value', `"${original.id}" does not have both picture and sound`);
      const track = args.track ?? soundTrackOf(draft, home);
      if (draft.get('tracks', track, 'track').sequence !== home.sequence)
        draft.refuse('track', 'bad-value', `"${track}" is in another sequence`);

      // The picture snaps to frames and sound alone does not, so the sound is given the picture's rounded times.
      const at = { anchor: original.id, edge: 'start', offset: ZERO } as const;
      const sound = patched(duplicateClip(draft, original, args.newId), {
        video: false,
        box: undefined,
        fit: undefined,
        // Without a picture, one that plays backwards would start a frame later.
        in: original.speed === undefined ? original.in : source.sourceStart,
        transition: undefined,
        at,
        duration: minus(end, start),
      });
      draft.set('clips', original, { audio: false });
      placeOn(draft, track, { clip: sound, source, start, end });

      // Away from its neighbours it takes no part in their dissolves, so it gets fades in their place.
      const next = clips.find(
        (other) =>
          other.trackIndex === trackIndex && other.start > start && other.start < end && other.crossfadeEnd >= end,
      );
      const rise = later(ZERO, minus(crossfadeEnd, start));
      const fall = next ? minus(end, next.start) : ZERO;
      if (rise + fall > 0) {
        const parameters = { in: formatTime(rise), out: formatTime(fall) };
        draft.append('effects', {
          id: draft.claim('effects', undefined, []),
          on: 'clips',
          owner: sound.id,
          type: 'fade',
          parameters,
        });
      }
      return { id: sound.id };
    },
  ),
};
