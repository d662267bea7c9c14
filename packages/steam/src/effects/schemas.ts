// The schemas that check parameters are made here, from their descriptions.
import type { EffectDescriptor, Parameter } from '@kinora/vault';
import * as z from 'zod/mini';
import { expecting, fields } from '../support/validation.js';
import { parameterHints } from './parameter-hints.js';
import { animated, numberBetween, colorText, ease, name, text, time } from '../session/value-schemas.js';

/** Every effect takes these times besides its parameters. */
export const COMMON_FIELDS = { at: time, duration: time, elapsed: time, lead: time, tail: time };

/** A file is given as a path, or as an asset where a path would not lead to it. */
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

/** These fields stand beside the parameters. The schema knows them, so that a slip in one of them gets the right suggestion too. */
const FIELDS_BESIDE = {
  effect: COMMON_FIELDS,
  transition: { duration: time, ease, lead: time, tail: time },
  generator: {},
};

const schemaCache = new WeakMap<object, z.ZodMiniType<Record<string, unknown>>>();

export function parametersSchema({
  kind = 'effect',
  parameters,
}: Pick<EffectDescriptor, 'kind' | 'parameters'>): z.ZodMiniType<Record<string, unknown>> {
  let schema = schemaCache.get(parameters);
  if (schema) return schema;
  const entries = Object.entries(parameters).map(([field, parameter]) => {
    const valueSchema = parameterSchema(parameter);
    return [field, parameter.required ? valueSchema : z.optional(valueSchema)] as const;
  });
  schema = fields(
    { ...Object.fromEntries(entries), ...z.partial(fields(FIELDS_BESIDE[kind])).shape },
    parameterHints(parameters),
  );
  schemaCache.set(parameters, schema);
  return schema;
}
