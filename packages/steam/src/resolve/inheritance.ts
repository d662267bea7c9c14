// Answers the values that a clip leaves open: from the clip itself, then up the tree of tracks, then the rules, then the defaults.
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
  type Fork,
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

export interface Values extends Readonly<Record<LevelField, Level>> {
  readonly blend: BlendMode;
  /** Undefined: the master, or inside a nested sequence the bus of the clip that nests it. */
  readonly videoBus: Id | undefined;
  readonly audioBus: Id | undefined;
}

export const DEFAULT_VALUES: Values = {
  ...byField(LEVEL_FIELDS, (name) => CLIP_FIELDS[name].keyframed.default),
  blend: 'normal',
  videoBus: undefined,
  audioBus: undefined,
};

export const VALUE_NAMES = [...MIXING_FIELDS, 'videoBus', 'audioBus'] as const;

/** A clip, track or rule that sets some inherited values. For each value, the first source that sets it wins. */
export interface Voice {
  readonly from: string;
  readonly says: Partial<Values>;
}

const hasSay = (stated: Inherited): boolean => INHERITED_FIELDS.some((name) => stated[name] !== undefined);

/** More conditions win. Among as many, a tag is more specific than a track, a deeper track than a higher one, and either than a stream type. */
function specificity({ match }: Rule, line: readonly Fork[]): number {
  const depth = line.findIndex(({ id }) => id === match.track) + 1;
  return 10_000 * Object.keys(match).length + (match.tag === undefined ? 0 : 1000) + depth;
}

function matchingRules(session: Session, clip: Clip, source: ClipSource, line: readonly Fork[]): Rule[] {
  const assetTags = 'asset' in clip.content ? session.assets.get(clip.content.asset)?.tags : undefined;
  const streams = {
    video: source.hasPicture && !source.still,
    still: source.hasPicture && source.still,
    audio: source.hasSound,
  };
  const matches = ({ match: { tag, track, stream } }: Rule): boolean =>
    (tag === undefined || [clip.tags, assetTags].some((tags) => tags?.includes(tag))) &&
    (track === undefined || line.some(({ id }) => id === track)) &&
    (stream === undefined || streams[stream]);
  // Of two that are equally specific, the later one wins.
  return session.rules
    .group()
    .filter(matches)
    .sort((a, b) => specificity(a, line) - specificity(b, line))
    .reverse();
}

/** Gives all that set some of a clip's values, the strongest first. */
export function voicesFor(session: Session, clip: Clip, source: ClipSource, line: readonly Fork[]): Voice[] {
  const voices: Voice[] = [];
  const addSource = (table: 'clips' | 'tracks' | 'rules', id: Id, stated: Inherited, origin?: Time): void => {
    if (!hasSay(stated)) return;
    const { blend, output } = stated;
    const levels = byField(LEVEL_FIELDS, (name) => {
      const keys = stated[name];
      return typeof keys === 'object' ? { keys, origin } : keys;
    });
    const bus = (kind: StreamKind): Id | undefined => output?.find((one) => session.buses.get(one)?.type === kind);
    voices.push({
      from: describeRef({ table, id }),
      says: { ...levels, blend, videoBus: bus('video'), audioBus: bus('audio') },
    });
  };
  addSource('clips', clip.id, clip);
  let offset = line.reduce((sum, fork) => plus(sum, fork.offset ?? ZERO), ZERO);
  for (const fork of line.toReversed()) {
    addSource('tracks', fork.id, fork, offset);
    offset = minus(offset, fork.offset ?? ZERO);
  }
  if (session.rules.size > 0)
    for (const rule of matchingRules(session, clip, source, line)) addSource('rules', rule.id, rule.set, ZERO);
  return voices;
}

export function decider(voices: readonly Voice[], name: keyof Values): Voice | undefined {
  return voices.find(({ says }) => says[name] !== undefined);
}

export function valuesFrom(voices: readonly Voice[]): Values {
  if (voices.length === 0) return DEFAULT_VALUES;
  return byField(VALUE_NAMES, (name) => decider(voices, name)?.says[name] ?? DEFAULT_VALUES[name]) as Values;
}
