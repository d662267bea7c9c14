// These are the commands for tracks, sequences and labels.
import { patched } from '@kinora/common';
import * as z from 'zod/mini';
import * as cut from '../../cut-file/schema.js';
import { fields } from '../../support/validation.js';
import { name as id } from '../../session/value-schemas.js';
import { MAIN, type Track, type Id } from '../../session/model.js';
import { effectsOn, trackAncestries } from '../../session/session.js';
import { command, patchOf } from '../definition.js';
import type { Draft } from '../draft.js';
import { discardClips, releaseAnchors } from '../anchors/anchored.js';
import { removeSubtitles } from './subtitle-commands.js';

const { SHAPES } = cut;
const optional = z.optional(id);

function removeTracks(draft: Draft, tracks: readonly Track[]): void {
  for (const track of tracks) draft.editable('tracks', track.id);
  const clips = tracks.flatMap((track) => draft.session.clips.group(track.id));
  releaseAnchors(draft, clips);
  discardClips(draft, clips);
  draft.remove(
    'effects',
    tracks.flatMap((track) => effectsOn(draft.session, 'tracks', track.id)),
  );
  draft.remove('tracks', tracks);
}

function placeTrack(draft: Draft, track: Track, before: Id | undefined): void {
  const sibling = before === undefined ? undefined : draft.get('tracks', before, 'before');
  if (sibling && sibling.parent !== track.parent)
    draft.refuse('before', 'bad-value', `"${sibling.id}" has another parent`);
  draft.reorder('tracks', track, sibling);
}

export const STRUCTURE_COMMANDS = {
  'track.add': command(
    'Adds a track, by default on top',
    { track: z.optional(cut.track), sequence: optional, parent: optional, before: optional },
    (draft, args) => {
      const parent = args.parent === undefined ? undefined : draft.editable('tracks', args.parent, 'parent');
      const sequence = draft.get('sequences', args.sequence ?? parent?.sequence ?? MAIN, 'sequence');
      const track = draft.objects.track(args.track ?? {}, sequence.id, parent?.id, ['track']);
      placeTrack(draft, track, args.before);
      return { id: track.id };
    },
  ),

  'track.set': command('Changes fields of a track', { id, set: patchOf(SHAPES.tracks) }, (draft, { id, set }) => {
    // A lock guards the content, not these switches.
    const switching = Object.keys(set).every((name) => ['lock', 'syncLock', 'mute', 'solo', 'name'].includes(name));
    draft.set(
      'tracks',
      switching ? draft.get('tracks', id) : draft.editable('tracks', id),
      draft.fields.read('tracks', set, ['set']),
    );
  }),

  'track.move': command(
    'Moves it among the tracks; a `parent` of `null` is the top level',
    { id, parent: z.optional(z.nullable(id)), before: optional },
    (draft, args) => {
      const track = draft.editable('tracks', args.id);
      const parent =
        args.parent === undefined
          ? track.parent
          : args.parent === null
            ? undefined
            : draft.editable('tracks', args.parent, 'parent').id;
      placeTrack(draft, patched(track, { parent }), args.before);
    },
  ),

  'track.remove': command('Removes a track', { id }, (draft, { id }) => {
    const ancestries = trackAncestries(draft.session, draft.get('tracks', id).sequence);
    removeTracks(
      draft,
      ancestries
        .filter((ancestry) => ancestry.some((track) => track.id === id))
        .flatMap((ancestry) => ancestry.slice(-1)),
    );
  }),

  'sequence.add': command(
    'Adds a sequence',
    { sequence: fields({ id: optional, ...cut.sequence.shape }) },
    (draft, { sequence }) => {
      const { id } = draft.objects.object('sequences', { id: sequence.id }, { name: sequence.name }, ['sequence']);
      draft.objects.contents(sequence, id, ['sequence']);
      return { id };
    },
  ),

  'sequence.set': command(
    'Changes fields of a sequence',
    { id, set: patchOf(SHAPES.sequences) },
    (draft, { id, set }) => {
      draft.set('sequences', draft.get('sequences', id), draft.fields.read('sequences', set, ['set']));
    },
  ),

  'sequence.remove': command('Removes a sequence', { id }, (draft, { id }) => {
    if (id === MAIN) draft.refuse('id', 'in-use', 'the main sequence cannot be removed');
    const sequence = draft.get('sequences', id);
    removeTracks(draft, draft.session.tracks.group(id));
    draft.remove('labels', draft.session.labels.group(id));
    removeSubtitles(draft, draft.session.subtitles.group(id));
    draft.remove('sequences', [sequence]);
  }),

  'label.add': command(
    'Adds a label',
    { label: cut.label, sequence: optional },
    (draft, { label, sequence = MAIN }) => {
      return {
        id: draft.objects.object('labels', label, { sequence: draft.get('sequences', sequence, 'sequence').id }, [
          'label',
        ]).id,
      };
    },
  ),

  'label.set': command(
    'Changes fields of a label',
    { id, set: fields({ ...patchOf(SHAPES.labels).shape, at: z.optional(SHAPES.labels.at) }) },
    (draft, { id, set }) => {
      draft.set('labels', draft.get('labels', id), draft.fields.read('labels', set, ['set']));
    },
  ),

  'label.remove': command('Removes a label', { id }, (draft, { id }) => {
    const label = draft.get('labels', id);
    releaseAnchors(draft, [label]);
    draft.remove('labels', [label]);
  }),
};
