import * as z from 'zod/mini';
import * as cut from '../../cut-file/schema.js';
import { fields } from '../../support/validation.js';
import { name as id } from '../../session/value-schemas.js';
import { MAIN, type Subtitles } from '../../session/model.js';
import { command, patchOf } from '../definition.js';
import type { Draft } from '../draft.js';

const { SHAPES } = cut;

export function removeSubtitles(draft: Draft, all: readonly Subtitles[]): void {
  draft.remove(
    'cues',
    all.flatMap(({ id }) => draft.session.cues.group(id)),
  );
  draft.remove('subtitles', all);
}

export const SUBTITLE_COMMANDS = {
  'subtitles.add': command(
    'Adds subtitles. The answer has `warnings` for what their file held that is left out.',
    { subtitles: cut.subtitles, sequence: z.optional(id) },
    (draft, args) => {
      const sequence = draft.get('sequences', args.sequence ?? MAIN, 'sequence');
      return { id: draft.objects.subtitles(args.subtitles, sequence.id, ['subtitles']).id };
    },
  ),

  'subtitles.set': command(
    'Changes fields of some subtitles',
    { id, set: patchOf(SHAPES.subtitles) },
    (draft, { id, set }) => {
      draft.set('subtitles', draft.get('subtitles', id), draft.fields.read('subtitles', set, ['set']));
    },
  ),

  'subtitles.remove': command('Removes subtitles with their cues', { id }, (draft, { id }) =>
    removeSubtitles(draft, [draft.get('subtitles', id)]),
  ),

  'cue.add': command('Adds a cue', { subtitles: id, cue: cut.cue }, (draft, { subtitles, cue }) => ({
    id: draft.objects.object('cues', cue, { subtitles: draft.get('subtitles', subtitles, 'subtitles').id }, ['cue']).id,
  })),

  'cue.set': command(
    'Changes fields of a cue',
    { id, set: z.partial(fields({ ...SHAPES.cues, style: z.nullable(SHAPES.cues.style) })) },
    (draft, { id, set }) => {
      draft.set('cues', draft.get('cues', id), draft.fields.read('cues', set, ['set']));
    },
  ),

  'cue.remove': command('Removes a cue', { id }, (draft, { id }) => draft.remove('cues', [draft.get('cues', id)])),
};
