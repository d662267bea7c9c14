import { earlier, later, minus, plus, ZERO, type Span, type Time } from '@kinora/common';
import type { Effect, Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { effectsOn, type Session } from '../session/session.js';
import { configureEffect, type ConfiguredEffect, type EffectContext } from './configured-effect.js';

/** A timed effect is ready to be wired. All its other times count from `sequenceOrigin`. */
export interface TimedEffect extends ConfiguredEffect {
  /** The path ends with the effect's ID. In a stack, that of the effect which stands for the stack comes first. */
  readonly path: readonly Id[];
  /** This is a sequence time. For an effect on a clip it is undefined, which means the clip's start. */
  readonly sequenceOrigin: Time | undefined;
  /** The effect's keyframes count from the first of these, and its clock from the second. */
  readonly keyframeOrigin: Time;
  readonly clockOrigin: Time;
  /** These are the ends that the effect states. A missing one is that of the clip, or on a bus that of the film. */
  readonly statedSpan: Partial<Span>;
  /** When the clip is part of one that was split, the effect's span reaches this far past its ends. */
  readonly extraBefore: Time;
  readonly extraAfter: Time;
  /** The effect applies only within this span. */
  readonly active: Span;
}

const ALWAYS = { start: -Infinity, end: Infinity } as Span;
const OUTERMOST = { path: [], clockOrigin: ZERO, statedSpan: {}, extraBefore: ZERO, extraAfter: ZERO, active: ALWAYS };

function withTimes(
  configured: ConfiguredEffect,
  id: Id,
  outer: Pick<
    TimedEffect,
    'path' | 'sequenceOrigin' | 'clockOrigin' | 'statedSpan' | 'extraBefore' | 'extraAfter' | 'active'
  >,
): TimedEffect {
  const { at, duration, elapsed = ZERO, lead = ZERO, tail = ZERO } = configured.times;
  const keyframeOrigin = plus(outer.clockOrigin, at ?? ZERO);
  const start = at === undefined && duration === undefined ? undefined : keyframeOrigin;
  const end = duration === undefined ? undefined : plus(keyframeOrigin, duration);
  return {
    ...configured,
    path: [...outer.path, id],
    sequenceOrigin: outer.sequenceOrigin,
    keyframeOrigin,
    clockOrigin: minus(keyframeOrigin, elapsed),
    extraBefore: plus(outer.extraBefore, lead),
    extraAfter: plus(outer.extraAfter, tail),
    statedSpan: { start: start ?? outer.statedSpan.start, end: end ?? outer.statedSpan.end },
    active: {
      start: later(outer.active.start, start ?? ALWAYS.start),
      end: earlier(outer.active.end, end ?? ALWAYS.end),
    },
  };
}

/** Gives an effect's origin and span in sequence time, on a clip or a film that lies at `hostSpan`. */
export function placeEffect(
  { sequenceOrigin, statedSpan, extraBefore: lead, extraAfter: tail }: TimedEffect,
  hostSpan: Span,
): { origin: Time; span: Span } {
  const origin = sequenceOrigin ?? hostSpan.start;
  const whole = { start: minus(hostSpan.start, lead), end: plus(hostSpan.end, tail) };
  const edge = (name: keyof Span): Time =>
    statedSpan[name] === undefined ? whole[name] : plus(origin, statedSpan[name]);
  return { origin, span: { start: edge('start'), end: edge('end') } };
}

export const dependsOnClipEdges = ({ descriptor }: TimedEffect): boolean => descriptor.dependsOnClipEdges === true;

/** Gives the two ramps of a fade over a span. */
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

/** This cache prepares each effect once. It is valid for as long as the tracks, the stacks and the context stay the same. */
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
    const expand = ({ id, type, parameters }: Effect, outer: Parameters<typeof withTimes>[2]): TimedEffect[] => {
      const configured = configureEffect('effect', type, parameters, this.context, (problem) =>
        problems.push({ ...problem, table: 'effects', id }),
      );
      if (!configured) return [];
      const timedEffect = withTimes(configured, id, outer);
      if (configured.descriptor.wiredAs !== 'members') return [timedEffect];
      const members = outer.path.length > 0 ? [] : effectsOn(this.session, 'stacks', configured.values.name as string);
      return members.flatMap((member) => expand(member, timedEffect));
    };
    return { timedEffects: expand(effect, { ...OUTERMOST, sequenceOrigin: this.#sequenceOriginOf(effect) }), problems };
  }

  #sequenceOriginOf({ on, owner }: Effect): Time | undefined {
    if (on === 'clips') return undefined;
    let origin = ZERO;
    let track = on === 'tracks' ? this.session.tracks.get(owner) : undefined;
    for (
      const seen = new Set<Id>();
      track && !seen.has(track.id);
      track = this.session.tracks.get(track.parent ?? '')
    ) {
      seen.add(track.id);
      origin = plus(origin, track.offset ?? ZERO);
    }
    return origin;
  }
}
