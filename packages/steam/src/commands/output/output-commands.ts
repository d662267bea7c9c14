// These are the commands for timelines, buses and rules.
import * as z from 'zod/mini';
import * as cut from '../../cut-file/schema.js';
import { fields } from '../../support/validation.js';
import { name as id } from '../../session/value-schemas.js';
import { isMaster, MAIN } from '../../session/model.js';
import { effectsOn } from '../../session/session.js';
import { command, patchOf } from '../definition.js';

const { SHAPES } = cut;
const { type, ...busFields } = SHAPES.buses;

export const OUTPUT_COMMANDS = {
  'timeline.add': command(
    'Adds a timeline',
    { timeline: fields({ id, ...cut.timeline.shape }) },
    (draft, { timeline }) => {
      const { id, sequence } = draft.objects.object('timelines', timeline, { sequence: MAIN }, ['timeline']);
      const other = draft.session.timelines.group().find((known) => known.id !== id && known.sequence === sequence);
      if (other)
        draft.warnings.push(
          `"${id}" shares its clips with the timeline "${other.id}", so an edit of one changes both; timeline.duplicate makes a separate version`,
        );
      return { id };
    },
  ),

  'timeline.set': command(
    'Changes fields of a timeline, by default of the main one',
    { id: z.optional(id), set: patchOf(SHAPES.timelines) },
    (draft, { id = MAIN, set }) => {
      const patch = draft.fields.read('timelines', set, ['set']);
      draft.set('timelines', draft.get('timelines', id), set.sequence === null ? { ...patch, sequence: MAIN } : patch);
    },
  ),

  'timeline.remove': command('Removes a timeline other than the main one', { id }, (draft, { id }) => {
    if (id === MAIN) draft.refuse('id', 'in-use', 'the main timeline cannot be removed');
    draft.remove('timelines', [draft.get('timelines', id)]);
  }),

  'bus.add': command('Adds a bus', { bus: cut.bus }, (draft, { bus: { effects, ...bus } }) => {
    const { id } = draft.objects.object('buses', bus, { type: 'audio' }, ['bus']);
    draft.objects.effects(effects, 'buses', id, ['bus']);
    return { id };
  }),

  'bus.set': command('Changes fields of a bus', { id, set: patchOf(busFields) }, (draft, { id, set }) => {
    draft.set('buses', draft.get('buses', id), draft.fields.read('buses', set, ['set']));
  }),

  'bus.remove': command('Removes a bus that is no master, with its effects', { id }, (draft, { id }) => {
    const bus = draft.get('buses', id);
    if (isMaster(bus)) draft.refuse('id', 'in-use', 'a master bus cannot be removed');
    draft.remove('effects', effectsOn(draft.session, 'buses', id));
    draft.remove('buses', [bus]);
  }),

  'rule.add': command('Adds a rule', { rule: cut.rule }, (draft, { rule }) => ({
    id: draft.objects.object('rules', rule, {}, ['rule']).id,
  })),

  'rule.set': command(
    'Changes what a rule matches or sets',
    { id, set: z.partial(fields(SHAPES.rules)) },
    (draft, { id, set }) => {
      draft.set('rules', draft.get('rules', id), draft.fields.read('rules', set, ['set']));
    },
  ),

  'rule.remove': command('Removes a rule', { id }, (draft, { id }) => draft.remove('rules', [draft.get('rules', id)])),
};
