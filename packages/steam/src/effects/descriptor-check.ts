import { invalid } from '@kinora/common';
import type { EffectDescriptor } from '@kinora/vault';
import * as z from 'zod/mini';
import { formatPath } from '../support/document.js';
import { expecting, fields, validate } from '../support/validation.js';
import { numberBetween, integerBetween } from '../session/value-schemas.js';
import { COMMON_FIELDS, parameterSchema } from './schemas.js';

const RESERVED = ['id', 'type', 'ease', ...Object.keys(COMMON_FIELDS)];

function descriptorSchema(): z.ZodMiniType {
  const common = { description: z.string(), required: z.optional(z.literal(true)) };
  const optionalText = z.optional(z.string());
  const hook = z.optional(z.literal(true, expecting('a function')));
  const parameter = z.discriminatedUnion(
    'type',
    [
      fields({
        type: z.literal('number'),
        ...common,
        min: z.number(),
        max: z.number(),
        default: z.optional(z.number()),
        unit: optionalText,
      }),
      fields({ type: z.literal('boolean'), ...common, default: z.boolean() }),
      fields({
        type: z.literal('choice'),
        ...common,
        choices: z.array(z.string()).check(z.minLength(1)),
        default: z.string(),
      }),
      fields({ type: z.literal(['color', 'text']), ...common, default: optionalText }),
      fields({ type: z.literal('file'), ...common, holds: z.enum(['picture', 'lut']), feather: optionalText }),
      fields({ type: z.literal(['time', 'bus']), ...common }),
    ],
    { error: () => 'the type must be number, boolean, choice, color, text, time, bus or file' },
  );
  return fields({
    id: z
      .string()
      .check(z.regex(/^[a-z][\w-]*(\.[\w-]+)+$/i, "must have its maker's name and a dot in front, as in acme.glow")),
    version: integerBetween(1, 9999),
    kind: z.optional(z.enum(['effect', 'transition', 'generator'])),
    description: z.string(),
    accepts: z.array(z.enum(['rgb', 'yuv', 'sound'])).check(z.minLength(1)),
    parameters: z.record(z.string(), parameter),
    alpha: z.optional(z.boolean()),
    timed: z.optional(z.boolean()),
    idleAtDefaults: z.optional(z.boolean()),
    preRoll: z.optional(numberBetween(0, 60)),
    lookAhead: z.optional(numberBetween(0, 1)),
    rgb: hook,
    yuv: hook,
    filters: hook,
    sound: hook,
  });
}

/** Checks what a plug-in says of one of its definitions. */
export function checkDescriptor(value: unknown, index: number): EffectDescriptor {
  const placeOf = (path: readonly (string | number)[]): string => formatPath([`definition ${index + 1}`, ...path]);
  const checked = validate(descriptorSchema(), { value, placeOf }) as EffectDescriptor & Record<string, unknown>;
  const refuse = (path: readonly string[], message: string): never => {
    throw invalid('bad-plugin', `${placeOf(path)}: ${message}`);
  };
  const hooks = ['rgb', 'yuv', 'filters', 'sound'].filter((name) => checked[name]);
  const streams = hooks.map((name) => (name === 'filters' ? 'yuv' : name));
  if (streams.filter((name) => name !== 'sound').length > 1) refuse([], 'give only one of rgb, yuv and filters');
  if (streams.toSorted().join() !== checked.accepts.toSorted().join())
    refuse(['accepts'], `must list the stream types that it has functions for: ${streams.join(', ') || 'it has none'}`);
  if (checked.kind === 'transition' && hooks.some((name) => name === 'sound' || name === 'filters'))
    refuse([], 'a transition has an rgb or a yuv function, and no other');
  for (const [name, parameter] of Object.entries(checked.parameters)) {
    const path = ['parameters', name];
    if (RESERVED.includes(name)) refuse(path, 'every effect has a field of that name');
    if ((name === 'src') !== (parameter.type === 'file')) refuse(path, 'a file parameter, and no other, is called src');
    if (parameter.type === 'file' && hooks.every((hook) => hook === 'sound'))
      refuse(path, 'only a picture function can load a file');
    if ('default' in parameter)
      validate(parameterSchema(parameter), { value: parameter.default, placeOf: () => placeOf([...path, 'default']) });
  }
  return checked;
}
