// The schemas by which parameters are checked, made from their descriptions.
import type { EffectDescriptor, Parameter } from '@kinora/vault';
import * as z from 'zod/mini';
import { expecting, fields } from '../support/validation.js';
import { animated, numberBetween, colorText, ease, name, text, time } from '../session/value-schemas.js';

/** What every effect takes besides its parameters. All are times. */
export const COMMON_FIELDS = { at: time, duration: time, elapsed: time, lead: time, tail: time };

/** A path, or an asset where a path would not lead to it. */
const file = z.union([text, fields({ asset: name })], expecting('a path'));

export function parameterSchema(parameter: Parameter): z.ZodMiniType {
  switch (parameter.type) {
    case 'number':
      return animated(numberBetween(parameter.min, parameter.max));
    case 'boolean':
      return z.boolean();
    case 'choice':
      return z.enum(parameter.choices);
    case 'color':
      return colorText;
    case 'text':
      return z.string().check(z.maxLength(20_000));
    case 'time':
      return time;
    case 'file':
    case 'font':
      return file;
    case 'bus':
    case 'stack':
      return name;
  }
}

/** The fields that stand beside the parameters, so that a slip in one of them gets the right suggestion too. */
const BESIDE = { effect: COMMON_FIELDS, transition: { duration: time, ease }, generator: {} };

const made = new WeakMap<object, z.ZodMiniType<Record<string, unknown>>>();

export function parametersSchema({
  kind = 'effect',
  parameters,
}: Pick<EffectDescriptor, 'kind' | 'parameters'>): z.ZodMiniType<Record<string, unknown>> {
  let schema = made.get(parameters);
  if (schema) return schema;
  const own = Object.entries(parameters).map(([field, parameter]) => {
    const one = parameterSchema(parameter);
    return [field, parameter.required ? one : z.optional(one)] as const;
  });
  schema = fields({ ...Object.fromEntries(own), ...z.partial(fields(BESIDE[kind])).shape });
  made.set(parameters, schema);
  return schema;
}
