import { BLEND_MODES } from '@kinora/common';
import type { EffectReport } from '@kinora/steam/editor-api';
import { byField, CLIP_FIELDS, KEYFRAMED_FIELDS, type KeyframedField, type NumberRange } from '@kinora/steam/fields';
import { step, type Command } from '../bus/acts.js';
import { labelFromId } from '../state/lookups.js';

export type Parameter = EffectReport['parameters'][string];
export type Values = Readonly<Record<string, unknown>>;

/** Something with values that can be set. */
export interface Owner {
  readonly name: string;
  readonly values: Values;
  /** Null takes a value away. */
  set(change: Values): Command;
  /** The frames over which its keyframes count. Left out: it takes none. */
  readonly span?: { readonly start: number; readonly end: number } | undefined;
  /** What it inherits where it states nothing, and from whom. */
  readonly inherited?: Readonly<Record<string, { readonly value: unknown; readonly from: string } | undefined>>;
}

/** One value of an owner, with the schema from which its control is made. */
export interface Property {
  readonly label: string;
  readonly parameter: Parameter;
  readonly stated: unknown;
  /** What counts: the stated value, the inherited one or the default. */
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

const number = (description: string, min: number, max: number, usual: number, unit?: string): Parameter => ({
  type: 'number',
  description,
  min,
  max,
  default: usual,
  unit,
});
const choice = (description: string, ...choices: [string, ...string[]]): Parameter => ({
  type: 'choice',
  description,
  choices,
  default: choices[0],
});

function keyframed(name: KeyframedField): Parameter {
  const { min, max, offered = [min, max], default: usual, unit }: NumberRange = CLIP_FIELDS[name].keyframed;
  return number(CLIP_FIELDS[name].description, ...offered, usual, unit);
}

/** The fields of clips, tracks and buses, in the terms of an effect's parameters. */
export const FIELDS = {
  ...byField(KEYFRAMED_FIELDS, keyframed),
  blend: choice(CLIP_FIELDS.blend.description, ...BLEND_MODES),
  fit: choice(CLIP_FIELDS.fit.description, 'fit', 'fill', 'stretch'),
};
