import { earlier, later, minus, plus, ZERO, type Span, type Time } from '@kinora/common';
import type { Effect, Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { effectsOn, type Session } from '../session/session.js';
import { settingOf, type Setting, type Supplies } from './setting.js';

/** An effect, ready to be wired. Its times count from `base`. */
export interface Applied extends Setting {
  /** Its ID, after that of the effect which stands for its stack. */
  readonly path: readonly Id[];
  /** A time of the sequence. Undefined: the start of the clip. */
  readonly base: Time | undefined;
  /** Where its keyframes count from, and where its clock does. */
  readonly zero: Time;
  readonly clock: Time;
  /** Its own ends. One that is left out is that of the clip, or on a bus that of the film. */
  readonly own: Partial<Span>;
  /** How far its span reaches past those of the clip's ends, when the clip is part of one that was split. */
  readonly lead: Time;
  readonly tail: Time;
  /** When it applies. */
  readonly active: Span;
}

const ALWAYS = { start: -Infinity, end: Infinity } as Span;
const OUTERMOST = { path: [], clock: ZERO, own: {}, lead: ZERO, tail: ZERO, active: ALWAYS };

function timed(
  setting: Setting,
  id: Id,
  outer: Pick<Applied, 'path' | 'base' | 'clock' | 'own' | 'lead' | 'tail' | 'active'>,
): Applied {
  const { at, duration, elapsed = ZERO, lead = ZERO, tail = ZERO } = setting.times;
  const zero = plus(outer.clock, at ?? ZERO);
  const start = at === undefined && duration === undefined ? undefined : zero;
  const end = duration === undefined ? undefined : plus(zero, duration);
  return {
    ...setting,
    path: [...outer.path, id],
    base: outer.base,
    zero,
    clock: minus(zero, elapsed),
    lead: plus(outer.lead, lead),
    tail: plus(outer.tail, tail),
    own: { start: start ?? outer.own.start, end: end ?? outer.own.end },
    active: {
      start: later(outer.active.start, start ?? ALWAYS.start),
      end: earlier(outer.active.end, end ?? ALWAYS.end),
    },
  };
}

/** Where an effect's times count from, and its span, on a clip or a film that lies at `carrier`. */
export function placing({ base, own, lead, tail }: Applied, carrier: Span): { origin: Time; span: Span } {
  const origin = base ?? carrier.start;
  const whole = { start: minus(carrier.start, lead), end: plus(carrier.end, tail) };
  const edge = (name: keyof Span): Time => (own[name] === undefined ? whole[name] : plus(origin, own[name]));
  return { origin, span: { start: edge('start'), end: edge('end') } };
}

export const dependsOnClipEdges = ({ descriptor }: Applied): boolean => descriptor.dependsOnClipEdges === true;

/** The two ramps of a fade, over `span`. */
export function rampsOf({ times }: Applied, { start, end }: Span): (readonly ['in' | 'out', Span])[] {
  const within = (length = ZERO): Time => earlier(length, minus(end, start));
  const ramps = [
    ['in', { start, end: plus(start, within(times.in)) }],
    ['out', { start: minus(end, within(times.out)), end }],
  ] as const;
  return ramps.filter(([, ramp]) => ramp.end > ramp.start);
}

export interface Readied {
  readonly applied: readonly Applied[];
  readonly problems: readonly Problem[];
}

/** Readies each effect once. It holds for as long as the tracks, the stacks and the supplies stay the same. */
export class EffectShelf {
  readonly #known = new WeakMap<Effect, Readied>();

  constructor(
    private readonly session: Session,
    private readonly supplies: Supplies,
  ) {}

  of(effect: Effect): Readied {
    let readied = this.#known.get(effect);
    if (!readied) this.#known.set(effect, (readied = this.#ready(effect)));
    return readied;
  }

  #ready(effect: Effect): Readied {
    const problems: Problem[] = [];
    const expand = ({ id, type, parameters }: Effect, outer: Parameters<typeof timed>[2]): Applied[] => {
      const setting = settingOf('effect', type, parameters, this.supplies, (problem) =>
        problems.push({ ...problem, table: 'effects', id }),
      );
      if (!setting) return [];
      const applied = timed(setting, id, outer);
      if (setting.descriptor.wiredAs !== 'members') return [applied];
      const members = outer.path.length > 0 ? [] : effectsOn(this.session, 'stacks', setting.values.name as string);
      return members.flatMap((member) => expand(member, applied));
    };
    return { applied: expand(effect, { ...OUTERMOST, base: this.#baseOf(effect) }), problems };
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
