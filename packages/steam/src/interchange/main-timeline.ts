// The main timeline of a session as an edit list, and all of the session that lies outside it.
import type { Input } from '../resolve/input.js';
import { LEVEL_FIELDS } from '../session/clip-fields.js';
import { MAIN, type Id, type Ref } from '../session/model.js';
import { effectsOn } from '../session/session.js';
import { formatOf, mainTimeline } from '../session/timeline-format.js';
import type { EditList } from './edit-list.js';
import { Flattener } from './from-session.js';

/**
 * Makes the edit list. `rest` names what lies outside the clips and labels of the main timeline, and has no place in
 * the list.
 */
export function editListOf(
  input: Input,
  statesOrigins: boolean,
): { list: EditList; rest: { place: string; what: string }[] } {
  const { session } = input.resolver;
  const { sequence, timecode } = mainTimeline(session);
  const flattener = new Flattener(input, statesOrigins);
  const main = flattener.composition(sequence);
  const each = (table: Ref['table'], what: string, objects: readonly { id: Id }[]): { place: string; what: string }[] =>
    objects.map(({ id }) => ({ place: input.locate({ table, id }), what }));
  const treated = session.buses
    .group()
    .filter(
      (bus) => bus.mute ?? (LEVEL_FIELDS.some((name) => name in bus) || effectsOn(session, 'buses', bus.id).length > 0),
    );
  const rest = [
    ...each(
      'timelines',
      'a further timeline',
      session.timelines.group().filter(({ id }) => id !== MAIN),
    ),
    ...each(
      'sequences',
      'a sequence that the timeline does not use',
      session.sequences.group().filter(({ id }) => !flattener.compositions.has(id)),
    ),
    ...each('subtitles', 'subtitles', session.subtitles.all()),
    ...each('buses', 'the levels and effects of a bus', treated),
    ...each(
      'tracks',
      "a track's syncLock",
      session.tracks.all().filter(({ syncLock }) => syncLock === false),
    ),
    ...each('bins', 'a bin', session.bins.group()),
  ];
  return { list: { format: { ...formatOf(session, MAIN), timecode }, main }, rest };
}
