// Each field of a clip is declared here once, with all that other code must know of it. The editor's page imports this too.
import type { Animated } from '@kinora/common';
import type { Clip, StreamKind } from './model.js';

/** The values that a number can have, where keyframes may stand in its place. */
export interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly default: number;
  readonly unit?: string;
  /** The part of the range that the inspector offers, where that is not all of it. */
  readonly offered?: readonly [min: number, max: number];
}

export interface Field {
  /**
   * What has to be worked out again when it changes: what the clip's `source` offers, the `values` that it inherits, or
   * only its `place`.
   */
  readonly affects: 'source' | 'values' | 'place';
  /** It is read, written and limited as a number with keyframes, and those move with the clip's frames. */
  readonly keyframed?: NumberRange;
  /** A track or a rule sets it for the clips that do not. */
  readonly inherited?: true;
  /** It bears on only this kind of stream. */
  readonly stream?: StreamKind;
  /** A merge takes all fields of a group from one side, as some from each would be an edit that nobody made. */
  readonly mergeGroup?: 'timing';
  /** It is taken back from Kinora's own notes in a timeline that another editor has saved. */
  readonly restored?: true;
  /** The inspector shows this beside it. */
  readonly description?: string;
}

/** A field of `Clip` that this table lacks does not compile. docs/recipes.md shows how to add one. */
export const CLIP_FIELDS = {
  id: { affects: 'place' },
  name: { affects: 'place' },
  metadata: { affects: 'place' },
  mute: { affects: 'place' },
  track: { affects: 'place', mergeGroup: 'timing' },
  order: { affects: 'place', mergeGroup: 'timing' },
  in: { affects: 'source', mergeGroup: 'timing' },
  duration: { affects: 'source', mergeGroup: 'timing' },
  at: { affects: 'place', mergeGroup: 'timing' },
  transition: { affects: 'source', mergeGroup: 'timing' },
  content: { affects: 'source' },
  style: { affects: 'source' },
  fps: { affects: 'source', mergeGroup: 'timing' },
  audio: { affects: 'source' },
  video: { affects: 'source' },
  speed: {
    affects: 'source',
    keyframed: { min: -100, max: 100, default: 1, unit: '×' },
    mergeGroup: 'timing',
    description: 'A factor. Below 0 plays backwards, and 0 freezes.',
  },
  box: { affects: 'place', restored: true },
  fit: { affects: 'place', restored: true, description: 'How the picture meets its box.' },
  opacity: {
    affects: 'values',
    keyframed: { min: 0, max: 1, default: 1 },
    inherited: true,
    stream: 'video',
    restored: true,
    description: 'From clear to solid.',
  },
  blend: {
    affects: 'values',
    inherited: true,
    stream: 'video',
    restored: true,
    description: 'How it mixes with what lies below.',
  },
  gain: {
    affects: 'values',
    keyframed: { min: -200, max: 60, default: 0, unit: 'dB', offered: [-96, 24] },
    inherited: true,
    stream: 'audio',
    restored: true,
    description: 'Louder or softer.',
  },
  pan: {
    affects: 'values',
    keyframed: { min: -1, max: 1, default: 0 },
    inherited: true,
    stream: 'audio',
    restored: true,
    description: 'From left to right.',
  },
  output: { affects: 'values', inherited: true, restored: true },
  tags: { affects: 'values', restored: true },
} as const satisfies { [Name in keyof Clip]-?: Field & KeyframedIfAnimated<Clip[Name]> };

/** A field that can hold keyframes must say so. */
type KeyframedIfAnimated<Value> = [Animated] extends [Value] ? { readonly keyframed: NumberRange } : unknown;

type FieldName = keyof typeof CLIP_FIELDS;
type NameWith<Traits> = { [Name in FieldName]: (typeof CLIP_FIELDS)[Name] extends Traits ? Name : never }[FieldName];

const FIELD_NAMES = Object.keys(CLIP_FIELDS) as FieldName[];

/** Gives the names of the fields that have all of some traits, in the table's order. */
function namesWith<const Traits extends readonly (keyof Field)[]>(
  ...traits: Traits
): readonly NameWith<Record<Traits[number], unknown>>[] {
  const names = FIELD_NAMES.filter((name) => traits.every((trait) => trait in CLIP_FIELDS[name]));
  return names as NameWith<Record<Traits[number], unknown>>[];
}

export const KEYFRAMED_FIELDS = namesWith('keyframed');
export const INHERITED_FIELDS = namesWith('inherited');
export const RESTORED_FIELDS = namesWith('restored');
export const TIMING_FIELDS = namesWith('mergeGroup');
/** These say how a clip's picture or sound goes into the mix. */
export const MIXING_FIELDS = namesWith('inherited', 'stream');
/** A level is a mixing field that can have keyframes. Buses have them too. */
export const LEVEL_FIELDS = namesWith('inherited', 'keyframed');
/** A change to any other field only moves a clip. */
export const CONTENT_FIELDS = FIELD_NAMES.filter((name) => CLIP_FIELDS[name].affects !== 'place');

export type KeyframedField = (typeof KEYFRAMED_FIELDS)[number];
export type LevelField = (typeof LEVEL_FIELDS)[number];
export type MixingField = (typeof MIXING_FIELDS)[number];

export const isKeyframedField = (name: string): name is KeyframedField =>
  KEYFRAMED_FIELDS.some((field) => field === name);

export function fieldsOfStream<Name extends MixingField>(names: readonly Name[], stream: StreamKind): Name[] {
  return names.filter((name) => CLIP_FIELDS[name].stream === stream);
}

/** Gives an object with a value for each of some names. */
export function byField<Name extends string, Value>(
  names: readonly Name[],
  valueOf: (name: Name) => Value,
): Record<Name, Value> {
  const values = {} as Record<Name, Value>;
  for (const name of names) values[name] = valueOf(name);
  return values;
}

/** Gives some fields of an object, each also where it is undefined. */
export function pickFields<Owner, Name extends keyof Owner & string>(
  owner: Owner,
  names: readonly Name[],
): Pick<Owner, Name> {
  return byField(names, (name) => owner[name]) as Pick<Owner, Name>;
}
