import * as z from 'zod/mini';
import * as cut from '../cut-file/schema.js';
import { fields } from '../support/validation.js';
import { name as id } from '../session/value-schemas.js';
import { NOUNS } from '../session/model.js';
import { effectsOn } from '../session/session.js';
import { command } from './definition.js';

const optional = z.optional(id);
const OWNERS = ['clips', 'tracks', 'buses', 'stacks'] as const;

export const EFFECT_COMMANDS = {
  'effect.add': command(
    'Adds an effect to one of `clip`, `track`, `bus` and `stack`',
    { clip: optional, track: optional, bus: optional, stack: optional, effect: cut.effect, before: optional },
    (draft, args) => {
      const ownerOn = (table: (typeof OWNERS)[number]): string | undefined => args[NOUNS[table] as 'clip'];
      const [on, another] = OWNERS.filter((table) => ownerOn(table) !== undefined);
      if (!on || another)
        return draft.refuse(undefined, 'bad-value', 'give exactly one of clip, track and bus, or a stack');
      const { type } = args.effect;
      if (!draft.catalog.find(type, 'effect'))
        draft.refuse('effect', 'unknown-effect', draft.catalog.whyMissing(type, 'effect'));
      const effect = draft.objects.effect(args.effect, on, draft.editable(on, ownerOn(on) ?? '', NOUNS[on]).id, [
        'effect',
      ]);
      if (args.before !== undefined) draft.reorder('effects', effect, draft.get('effects', args.before, 'before'));
      return { id: effect.id };
    },
  ),

  'effect.set': command(
    'Changes parameters of an effect',
    { id, set: z.record(z.string(), z.unknown()) },
    (draft, { id, set }) => {
      const effect = draft.editable('effects', id);
      const given = Object.entries({ ...effect.parameters, ...set }).filter(
        ([, value]) => value !== null && value !== undefined,
      );
      if ('id' in set || 'type' in set) draft.refuse('set', 'bad-value', 'only the parameters of an effect can be set');
      draft.set('effects', effect, draft.fields.readEffect('effect', effect.type, Object.fromEntries(given), ['set']));
    },
  ),

  'effect.move': command(
    'Moves it before another effect, or else to the end',
    { id, before: optional },
    (draft, { id, before }) => {
      draft.reorder(
        'effects',
        draft.editable('effects', id),
        before === undefined ? undefined : draft.get('effects', before, 'before'),
      );
    },
  ),

  'effect.remove': command('Removes an effect', { id }, (draft, { id }) =>
    draft.remove('effects', [draft.editable('effects', id)]),
  ),

  'stack.add': command(
    'Adds a named stack, given as `{ id, effects }`',
    { stack: fields({ id, effects: z.optional(z.array(cut.effect)) }) },
    (draft, { stack }) => {
      const { id } = draft.objects.object('stacks', { id: stack.id }, {}, ['stack']);
      draft.objects.effects(stack.effects, 'stacks', id, ['stack']);
      return { id };
    },
  ),

  'stack.remove': command('Removes a stack', { id }, (draft, { id }) => {
    draft.remove('stacks', [draft.get('stacks', id)]);
    draft.remove('effects', effectsOn(draft.session, 'stacks', id));
  }),
};
