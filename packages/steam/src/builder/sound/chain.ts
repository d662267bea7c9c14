// Sound is wired for a range of samples, and not segment by segment, as effects with a memory hear past a segment's
// ends. Each step asks its input for as much more as it needs, so a graph holds all that decides its samples and no
// more.
import { clamp, extremesOf, firstWhere, minus, plus, present, retimed, TICKS_PER_SECOND } from '@kinora/common';
import type { Animated, Grid, Span, Time } from '@kinora/common';
import type { Control, Seam, SoundEffect, SoundNode } from '@kinora/vault';
import { placeEffect, rampsOf, type TimedEffect } from '../../effects/timed-effect.js';
import type { ConfiguredEffect } from '../../effects/configured-effect.js';
import type { Id } from '../../session/model.js';

/** A range of positions, which are samples from the start of the run. */
export type SampleRange = Span<number>;
/** A sound that gives its graph for any range that is asked of it. */
export type WiredSound = (range: SampleRange) => SoundNode;

export const SILENCE: SoundNode = { kind: 'sum', parts: [] };

/** How the times of one sequence become positions, and what its effects can reach. */
export interface SequenceClock {
  readonly grid: Grid;
  /** The sample of the timeline with which the run starts. */
  readonly runStart: number;
  /** What must be added to this sequence's time to get the timeline's. */
  readonly sequenceToTimeline: Time;
  /** The IDs of the clips that nest this sequence. */
  readonly path: string;
  /** Gives the sound of a bus, for an effect to listen to. It is missing where buses cannot be heard. */
  readonly listen: ((bus: Id) => WiredSound) | undefined;
  /** Gives `sound` at a loudness. */
  readonly normalized: (sound: WiredSound, goal: LoudnessGoal, clock: SequenceClock) => WiredSound;
}

export interface LoudnessGoal extends Pick<Timing, 'keyframeOrigin' | 'active'> {
  /** The key is the same whenever the sound and the goal are. */
  readonly key: string;
  /** The range that is measured. */
  readonly span: SampleRange;
  /** The measured gain is for the first value, and keyframes change it from there. */
  readonly target: Animated;
  readonly ceiling: Animated;
}

export const positionOf = ({ grid, runStart: origin, sequenceToTimeline }: SequenceClock, time: Time): number =>
  Number.isFinite(time) ? grid.round(plus(time, sequenceToTimeline)) - origin : time;
export const rangeOf = (clock: SequenceClock, { start, end }: Span): SampleRange => ({
  start: positionOf(clock, start),
  end: positionOf(clock, end),
});
export const samplesIn = ({ grid }: Pick<SequenceClock, 'grid'>, time: number): number =>
  (time * grid.rate.num) / TICKS_PER_SECOND;
export const meets = (a: SampleRange, b: SampleRange): boolean => a.start < b.end && b.start < a.end;
export const widenRange = ({ start, end }: SampleRange, before: number, after = before): SampleRange => ({
  start: start - before,
  end: end + after,
});
export const within = ({ start, end }: SampleRange, limits: SampleRange): SampleRange => ({
  start: clamp(start, limits.start, limits.end),
  end: clamp(end, limits.start, limits.end),
});

/** Keeps only the keyframes that bear on a range, so that changing others leaves its cached sound alone. */
function keyframesAround(curve: Animated, { start, end }: SampleRange): Animated {
  if (typeof curve === 'number') return curve;
  const after = (position: number): number => firstWhere(curve.length, (at) => present(curve[at]).at > position);
  const keys = curve.slice(Math.max(0, after(start) - 1), after(end) + 1);
  return keys.every(({ value }) => value === keys[0]?.value) ? present(keys[0]).value : keys;
}

export function withFade(
  sound: WiredSound,
  direction: 'in' | 'out',
  span: SampleRange,
  unlessSmooth?: Seam,
): WiredSound {
  return (range) => {
    const over = direction === 'in' ? range.start >= span.end : range.end <= span.start;
    if (over || span.end <= span.start) return sound(range);
    return { kind: 'fade', direction, span, ...(unlessSmooth && { unlessSmooth }), input: sound(range) };
  };
}

export interface Timing {
  /** The time of the sequence from which keyframes count. */
  readonly keyframeOrigin: Time;
  /** The position at which the effect's clock began, if it has one. */
  readonly clockOrigin?: number | undefined;
  readonly active?: SampleRange | undefined;
  readonly side?: WiredSound | undefined;
}

export function withEffect(
  sound: WiredSound,
  configured: ConfiguredEffect,
  clock: SequenceClock,
  { keyframeOrigin, clockOrigin, active, side }: Timing,
): WiredSound {
  const { effect, plugin, descriptor, values } = configured;
  const sampleRate = clock.grid.rate.num;
  const extremes = (name: string): [number, number] => {
    const { curve, min, max } = present(configured.controls[name]);
    return extremesOf(curve).map((value) => clamp(value, min, max)) as [number, number];
  };
  const { preRoll: memory = 0, lookAhead: foresight = 0 } = descriptor;
  const preRoll = Math.ceil(sampleRate * (typeof memory === 'number' ? memory : memory(extremes)));
  const lookAhead = Math.round(sampleRate * foresight);
  const positioned = Object.entries(configured.controls).map(([name, control]): [string, Control] => [
    name,
    {
      ...control,
      curve: retimed(
        control.curve,
        (at) => samplesIn(clock, at + keyframeOrigin + clock.sequenceToTimeline) - clock.runStart,
      ),
    },
  ]);
  return (range): SoundNode => {
    if (active && !meets(active, range)) return sound(range);
    const heard = widenRange(range, preRoll, lookAhead);
    // An effect with a clock integrates its curves from that clock's start, so it needs all keyframes.
    const controls = positioned.map(
      ([name, control]) =>
        [
          name,
          clockOrigin === undefined ? { ...control, curve: keyframesAround(control.curve, heard) } : control,
        ] as const,
    );
    const margin = widenRange(heard, sampleRate);
    const node: SoundEffect = {
      kind: 'effect',
      effect,
      plugin: plugin?.identity,
      values: JSON.stringify(values),
      controls: Object.fromEntries(controls),
      origin: clockOrigin,
      span: active && (active.start > margin.start || active.end < margin.end) ? within(active, margin) : undefined,
      preRoll,
      lookAhead,
      input: sound(heard),
      side: side?.(heard),
    };
    return node;
  };
}

/**
 * Adds the sound effects of a clip or a bus. `hostSpan` is the span of the clip, or of the film, and `owner` tells
 * their host from others.
 */
export function withEffects(
  input: WiredSound,
  effects: readonly TimedEffect[],
  clock: SequenceClock,
  hostSpan: Span,
  owner: string,
): WiredSound {
  return effects.reduce((sound, timed): WiredSound => {
    const { descriptor, values, controls, plugin } = timed;
    if (!descriptor.accepts.includes('sound')) return sound;
    const { origin, span } = placeEffect(timed, hostSpan);
    const active = rangeOf(clock, { start: plus(origin, timed.active.start), end: plus(origin, timed.active.end) });
    if (descriptor.wiredAs === 'ramps') {
      const inner = rampsOf(timed, span).reduce(
        (rest, [direction, ramp]) => withFade(rest, direction, rangeOf(clock, ramp)),
        sound,
      );
      return switchWithin(inner, sound, active);
    }
    if (descriptor.wiredAs === 'measuredGain') {
      const target = present(controls.target).curve;
      const ceiling = present(controls.ceiling).curve;
      const key = JSON.stringify([clock.path, owner, timed.path, !clock.listen]);
      const goal = {
        key,
        span: rangeOf(clock, span),
        target,
        ceiling,
        keyframeOrigin: plus(origin, timed.keyframeOrigin),
        active,
      };
      return clock.normalized(sound, goal, clock);
    }
    const bus = Object.entries(descriptor.parameters).find(([name, { type }]) => type === 'bus' && name in values)?.[0];
    if (bus !== undefined && !clock.listen) return sound;
    return withEffect(sound, timed, clock, {
      keyframeOrigin: plus(origin, timed.keyframeOrigin),
      clockOrigin: plugin && positionOf(clock, plus(origin, timed.clockOrigin)),
      active,
      side: bus === undefined ? undefined : clock.listen?.(values[bus] as Id),
    });
  }, input);
}

/** Gives a sound that is `inside` within a span, and `outside` elsewhere. */
function switchWithin(inside: WiredSound, outside: WiredSound, span: SampleRange): WiredSound {
  return (range) => {
    const inner = within(span, range);
    const parts = [
      { start: range.start, end: inner.start, sound: outside },
      { ...inner, sound: inside },
      { start: inner.end, end: range.end, sound: outside },
    ].filter(({ start, end }) => end > start);
    return parts.length === 1
      ? present(parts[0]).sound(range)
      : { kind: 'sum', parts: parts.map(({ sound, ...part }) => ({ ...part, input: sound(part) })) };
  };
}

/** Gives the clock of a sequence that a clip nests and plays at normal speed. */
export const nestedClock = (clock: SequenceClock, clip: Id, sequenceToSource: Time): SequenceClock => ({
  ...clock,
  sequenceToTimeline: minus(clock.sequenceToTimeline, sequenceToSource),
  path: `${clock.path}/${clip}`,
});
