import { BLEND_MODES } from '@kinora/common';
import type { EffectReport } from '@kinora/steam/editor-api';
import { byField, CLIP_FIELDS, KEYFRAMED_FIELDS, type KeyframedField, type NumberRange } from '@kinora/steam/fields';
import { step, type Command } from '../bus/acts.js';
import { labelFromId } from '../state/lookups.js';

export type Parameter = EffectReport['parameters'][string];
export type Values = Readonly<Record<string, unknown>>;

/** An owner is an object whose values the inspector can set, such as a clip or an effect. */
export interface Owner {
  readonly name: string;
  readonly values: Values;
  /** Makes the command that sets some values. Null removes a value. */
  set(change: Values): Command;
  /** Its keyframes count from the start of these frames. An owner without a span takes no keyframes. */
  readonly span?: { readonly start: number; readonly end: number } | undefined;
  /** It inherits these values where it states none. `from` names the source of each. */
  readonly inherited?: Readonly<Record<string, { readonly value: unknown; readonly from: string } | undefined>>;
}

/** A property is one value of an owner, with the schema from which its control is made. */
export interface Property {
  readonly label: string;
  readonly parameter: Parameter;
  readonly stated: unknown;
  /** The value in force is the stated one, or else the inherited one, or else the default. */
  readonly value: unknown;
  readonly from: string | undefined;
  readonly span: Owner['span'];
  readonly command: (value: unknown) => Command;
}

export function propertyOf(owner: Owner, name: string, parameter: Parameter): Property {
  const label = labelFromId(name);
  const stated = owner.values[name];
  const inherited = stated === undefined ? owner.inherited?.[name] : undefined;
  return {
    label,
    parameter,
    stated,
    value: stated ?? inherited?.value ?? ('default' in parameter ? parameter.default : undefined),
    from: inherited?.from,
    span: owner.span,
    command: (value) => step(`${label} of ${owner.name}`, owner.set({ [name]: value })),
  };
}

const number = (description: string, min: number, max: number, defaultValue: number, unit?: string): Parameter => ({
  type: 'number',
  description,
  min,
  max,
  default: defaultValue,
  unit,
});
const choice = (description: string, ...choices: [string, ...string[]]): Parameter => ({
  type: 'choice',
  description,
  choices,
  default: choices[0],
});

function keyframed(name: KeyframedField): Parameter {
  const { min, max, offered = [min, max], default: defaultValue, unit }: NumberRange = CLIP_FIELDS[name].keyframed;
  return number(CLIP_FIELDS[name].description, ...offered, defaultValue, unit);
}

/** This table describes the fields of clips, tracks and buses as if they were an effect's parameters. */
export const FIELDS = {
  ...byField(KEYFRAMED_FIELDS, keyframed),
  blend: choice(CLIP_FIELDS.blend.description, ...BLEND_MODES),
  fit: choice(CLIP_FIELDS.fit.description, 'fit', 'fill', 'stretch'),
};
