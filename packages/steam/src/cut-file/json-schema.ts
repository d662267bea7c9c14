import * as z from 'zod/mini';
import { Catalog, kindOf, type EffectKind } from '../effects/catalog.js';
import { parametersSchema } from '../effects/schemas.js';
import { STYLE, type DescribedValue } from '../effects/stored.js';
import { cutFile, effect, generator, style, transition } from './schema.js';

const OPTIONS = { io: 'input', target: 'draft-7' } as const;

function propertiesOf(described: DescribedValue): { properties: object; required?: string[] } {
  const { properties = {}, required } = z.toJSONSchema(parametersSchema(described), OPTIONS);
  for (const [name, { description }] of Object.entries(described.parameters))
    properties[name] = { ...(properties[name] as object), description };
  return { properties, ...(required && { required }) };
}

/** The schema has the parameters of each built-in effect, so that a text editor can complete and check them. */
export function cutFileJsonSchema(): object {
  const { entries } = new Catalog();
  const byType = (kind: EffectKind): object => ({
    allOf: entries
      .filter((entry) => kindOf(entry) === kind)
      .map(({ descriptor, effect }) => ({
        if: { properties: { type: { enum: [descriptor.id, effect] } }, required: ['type'] },
        then: { description: descriptor.description, ...propertiesOf(descriptor) },
      })),
  });
  const parts = new Map<unknown, string>([
    [effect, 'effect'],
    [generator, 'generator'],
    [transition, 'transition'],
    [style, 'style'],
  ]);
  const schema = z.toJSONSchema(cutFile, {
    ...OPTIONS,
    override: ({ zodSchema, jsonSchema }) => {
      const part = parts.get(zodSchema);
      if (part) jsonSchema.allOf = [{ $ref: `#/definitions/${part}` }];
    },
  });
  const effectDefinitions = {
    effect: byType('effect'),
    generator: byType('generator'),
    transition: { required: ['duration'], ...byType('transition') },
    style: propertiesOf(STYLE),
  };
  return {
    title: 'Kinora cut file',
    ...schema,
    definitions: { ...(schema.definitions as object | undefined), ...effectDefinitions },
  };
}
