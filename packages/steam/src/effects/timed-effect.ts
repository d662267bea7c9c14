import { earlier, later, minus, plus, ZERO, type Span, type Time } from '@kinora/common';
import type { Effect, Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { effectsOn, type Session } from '../session/session.js';
import { configureEffect, type ConfiguredEffect, type EffectContext } from './configured-effect.js';

/** An effect, ready to be wired. Its times count from `base`. */
export interface TimedEffect extends ConfiguredEffect {
  /** Its ID, after that of the effect which stands for its stack. */
  readonly path: readonly Id[];
  /** A time of the sequence. Undefined: the start of the clip. */
  readonly sequenceOrigin: Time | undefined;
  /** Where its keyframes count from, and where its clock does. */
  readonly keyframeOrigin: Time;
  readonly clockOrigin: Time;
  /** Its own ends. One that is left out is that of the clip, or on a bus that of the film. */
  readonly statedSpan: Partial<Span>;
  /** How far its span reaches past those of the clip's ends, when the clip is part of one that was split. */
  readonly extraBefore: Time;
  readonly extraAfter: Time;
  /** When it applies. */
  readonly active: Span;
}

const ALWAYS = { start: -Infinity, end: Infinity } as Span;
const OUTERMOST = { path: [], clockOrigin: ZERO, statedSpan: {}, extraBefore: ZERO, extraAfter: ZERO, active: ALWAYS };

function timed(
  setting: ConfiguredEffect,
  id: Id,
  outer: Pick<
    TimedEffect,
    'path' | 'sequenceOrigin' | 'clockOrigin' | 'statedSpan' | 'extraBefore' | 'extraAfter' | 'active'
  >,
): TimedEffect {
  const { at, duration, elapsed = ZERO, lead = ZERO, tail = ZERO } = setting.times;
  const zero = plus(outer.clockOrigin, at ?? ZERO);
  const start = at === undefined && duration === undefined ? undefined : zero;
  const end = duration === undefined ? undefined : plus(zero, duration);
  return {
    ...setting,
    path: [...outer.path, id],
    sequenceOrigin: outer.sequenceOrigin,
    keyframeOrigin: zero,
    clockOrigin: minus(zero, elapsed),
    extraBefore: plus(outer.extraBefore, lead),
    extraAfter: plus(outer.extraAfter, tail),
    statedSpan: { start: start ?? outer.statedSpan.start, end: end ?? outer.statedSpan.end },
    active: {
      start: later(outer.active.start, start ?? ALWAYS.start),
      end: earlier(outer.active.end, end ?? ALWAYS.end),
    },
  };
}

/** Where an effect's times count from, and its span, on a clip or a film that lies at `carrier`. */
export function placeEffect(
  { sequenceOrigin: base, statedSpan: own, extraBefore: lead, extraAfter: tail }: TimedEffect,
  hostSpan: Span,
): { origin: Time; span: Span } {
  const origin = base ?? hostSpan.start;
  const whole = { start: minus(hostSpan.start, lead), end: plus(hostSpan.end, tail) };
  const edge = (name: keyof Span): Time => (own[name] === undefined ? whole[name] : plus(origin, own[name]));
  return { origin, span: { start: edge('start'), end: edge('end') } };
}

export const dependsOnClipEdges = ({ descriptor }: TimedEffect): boolean => descriptor.dependsOnClipEdges === true;

/** The two ramps of a fade, over `span`. */
export function rampsOf({ times }: TimedEffect, { start, end }: Span): (readonly ['in' | 'out', Span])[] {
  const within = (length = ZERO): Time => earlier(length, minus(end, start));
  const ramps = [
    ['in', { start, end: plus(start, within(times.in)) }],
    ['out', { start: minus(end, within(times.out)), end }],
  ] as const;
  return ramps.filter(([, ramp]) => ramp.end > ramp.start);
}

export interface PreparedEffects {
  readonly timedEffects: readonly TimedEffect[];
  readonly problems: readonly Problem[];
}

/** Readies each effect once. It holds for as long as the tracks, the stacks and the supplies stay the same. */
export class EffectCache {
  readonly #known = new WeakMap<Effect, PreparedEffects>();

  constructor(
    private readonly session: Session,
    private readonly context: EffectContext,
  ) {}

  of(effect: Effect): PreparedEffects {
    let prepared = this.#known.get(effect);
    if (!prepared) this.#known.set(effect, (prepared = this.#prepare(effect)));
    return prepared;
  }

  #prepare(effect: Effect): PreparedEffects {
    const problems: Problem[] = [];
    const expand = ({ id, type, parameters }: Effect, outer: Parameters<typeof timed>[2]): TimedEffect[] => {
      const setting = configureEffect('effect', type, parameters, this.context, (problem) =>
        problems.push({ ...problem, table: 'effects', id }),
      );
      if (!setting) return [];
      const applied = timed(setting, id, outer);
      if (setting.descriptor.wiredAs !== 'members') return [applied];
      const members = outer.path.length > 0 ? [] : effectsOn(this.session, 'stacks', setting.values.name as string);
      return members.flatMap((member) => expand(member, applied));
    };
    return { timedEffects: expand(effect, { ...OUTERMOST, sequenceOrigin: this.#baseOf(effect) }), problems };
  }

  #baseOf({ on, owner }: Effect): Time | undefined {
    if (on === 'clips') return undefined;
    let offset = ZERO;
    let fork = on === 'tracks' ? this.session.tracks.get(owner) : undefined;
    for (const seen = new Set<Id>(); fork && !seen.has(fork.id); fork = this.session.tracks.get(fork.parent ?? '')) {
      seen.add(fork.id);
      offset = plus(offset, fork.offset ?? ZERO);
    }
    return offset;
  }
}
