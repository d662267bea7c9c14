// A clip takes each value from the first that sets it: the clip itself, its tracks upwards, the rules, and the defaults.
import { minus, plus, ZERO, type Animated, type Keyframe, type Span, type Time } from '@kinora/common';
import type { BlendMode } from '@kinora/vault';
import {
  byField,
  CLIP_FIELDS,
  INHERITED_FIELDS,
  LEVEL_FIELDS,
  MIXING_FIELDS,
  type LevelField,
} from '../session/clip-fields.js';
import {
  describeRef,
  type Clip,
  type Track,
  type Id,
  type Inherited,
  type Rule,
  type StreamKind,
} from '../session/model.js';
import type { Session } from '../session/session.js';
import type { ClipSource } from './clip-source.js';

/** Keyframes count from `origin`, a time of the sequence, or else from the start of the clip. */
export type Level = number | { readonly keys: readonly Keyframe[]; readonly origin?: Time };

export function curveIn(level: Level, { start }: Span): [curve: Animated, origin: Time] {
  return typeof level === 'number' ? [level, ZERO] : [level.keys, level.origin ?? start];
}

export interface InheritedValues extends Readonly<Record<LevelField, Level>> {
  readonly blend: BlendMode;
  /** Without a bus, a clip goes to the master, or in a nested sequence to the bus of the clip that nests it. */
  readonly videoBus: Id | undefined;
  readonly audioBus: Id | undefined;
}

export const DEFAULT_VALUES: InheritedValues = {
  ...byField(LEVEL_FIELDS, (name) => CLIP_FIELDS[name].keyframed.default),
  blend: 'normal',
  videoBus: undefined,
  audioBus: undefined,
};

export const VALUE_NAMES = [...MIXING_FIELDS, 'videoBus', 'audioBus'] as const;

/** A clip, track or rule that sets some inherited values. For each value, the first source that sets it wins. */
export interface ValueSource {
  readonly label: string;
  readonly values: Partial<InheritedValues>;
}

const setsAnyValue = (stated: Inherited): boolean => INHERITED_FIELDS.some((name) => stated[name] !== undefined);

/** More conditions win. Among as many, a tag is more specific than a track, a deeper track than a higher one, and either than a stream type. */
function specificity({ match }: Rule, ancestry: readonly Track[]): number {
  const depth = ancestry.findIndex(({ id }) => id === match.track) + 1;
  return 10_000 * Object.keys(match).length + (match.tag === undefined ? 0 : 1000) + depth;
}

function matchingRules(session: Session, clip: Clip, source: ClipSource, ancestry: readonly Track[]): Rule[] {
  const assetTags = 'asset' in clip.content ? session.assets.get(clip.content.asset)?.tags : undefined;
  const streams = {
    video: source.hasPicture && !source.still,
    still: source.hasPicture && source.still,
    audio: source.hasSound,
  };
  const matches = ({ match: { tag, track, stream } }: Rule): boolean =>
    (tag === undefined || [clip.tags, assetTags].some((tags) => tags?.includes(tag))) &&
    (track === undefined || ancestry.some(({ id }) => id === track)) &&
    (stream === undefined || streams[stream]);
  // Of two that are equally specific, the later one wins.
  return session.rules
    .group()
    .filter(matches)
    .sort((a, b) => specificity(a, ancestry) - specificity(b, ancestry))
    .reverse();
}

/** Gives all that set some of a clip's values, the strongest first. */
export function valueSourcesFor(
  session: Session,
  clip: Clip,
  source: ClipSource,
  ancestry: readonly Track[],
): ValueSource[] {
  const sources: ValueSource[] = [];
  const addSource = (table: 'clips' | 'tracks' | 'rules', id: Id, stated: Inherited, origin?: Time): void => {
    if (!setsAnyValue(stated)) return;
    const { blend, output } = stated;
    const levels = byField(LEVEL_FIELDS, (name) => {
      const keys = stated[name];
      return typeof keys === 'object' ? { keys, origin } : keys;
    });
    const bus = (kind: StreamKind): Id | undefined => output?.find((busId) => session.buses.get(busId)?.type === kind);
    sources.push({
      label: describeRef({ table, id }),
      values: { ...levels, blend, videoBus: bus('video'), audioBus: bus('audio') },
    });
  };
  addSource('clips', clip.id, clip);
  let offset = ancestry.reduce((sum, track) => plus(sum, track.offset ?? ZERO), ZERO);
  for (const track of ancestry.toReversed()) {
    addSource('tracks', track.id, track, offset);
    offset = minus(offset, track.offset ?? ZERO);
  }
  if (session.rules.size > 0)
    for (const rule of matchingRules(session, clip, source, ancestry)) addSource('rules', rule.id, rule.set, ZERO);
  return sources;
}

export function winningSource(sources: readonly ValueSource[], name: keyof InheritedValues): ValueSource | undefined {
  return sources.find(({ values: says }) => says[name] !== undefined);
}

export function valuesFrom(sources: readonly ValueSource[]): InheritedValues {
  if (sources.length === 0) return DEFAULT_VALUES;
  return byField(
    VALUE_NAMES,
    (name) => winningSource(sources, name)?.values[name] ?? DEFAULT_VALUES[name],
  ) as InheritedValues;
}
