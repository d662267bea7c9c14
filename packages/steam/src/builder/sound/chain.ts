// Sound is wired for a range of samples, and not segment by segment, as effects with a memory hear past a segment's ends.
// Each stage asks its input for as much more as it needs, so a graph holds all that decides its samples and no more.
import { clamp, extremesOf, firstWhere, minus, plus, present, retimed, TICKS_PER_SECOND } from '@kinora/common';
import type { Animated, Grid, Span, Time } from '@kinora/common';
import type { Control, SoundEffect, SoundNode } from '@kinora/vault';
import { placeEffect, rampsOf, type TimedEffect } from '../../effects/timed-effect.js';
import type { ConfiguredEffect } from '../../effects/configured-effect.js';
import type { Id } from '../../session/model.js';

/** In samples from the start of the run. */
export type SampleRange = Span<number>;
export type WiredSound = (range: SampleRange) => SoundNode;

export const SILENCE: SoundNode = { kind: 'sum', parts: [] };

/** How the times of one sequence become positions, and what its effects can reach. */
export interface SequenceClock {
  readonly grid: Grid;
  /** The sample of the timeline with which the run starts. */
  readonly origin: number;
  /** Timeline time less the time in this sequence. */
  readonly shift: Time;
  /** The clips that nest this sequence. */
  readonly path: string;
  /** The sound of a bus, for an effect to listen to. Undefined where it cannot be heard. */
  readonly listen: ((bus: Id) => WiredSound) | undefined;
  /** Gives `sound` at a loudness. */
  readonly normalized: (sound: WiredSound, goal: LoudnessGoal, frame: SequenceClock) => WiredSound;
}

export interface LoudnessGoal extends Pick<Timing, 'zero' | 'active'> {
  /** The same whenever the sound and the goal are. */
  readonly key: string;
  /** What is measured. */
  readonly span: SampleRange;
  /** The measured gain is for the first value, and keyframes change it from there. */
  readonly target: Animated;
  readonly ceiling: Animated;
}

export const positionOf = ({ grid, origin, shift }: SequenceClock, time: Time): number =>
  Number.isFinite(time) ? grid.round(plus(time, shift)) - origin : time;
export const rangeOf = (frame: SequenceClock, { start, end }: Span): SampleRange => ({
  start: positionOf(frame, start),
  end: positionOf(frame, end),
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

/** Only the keyframes that bear on a range, so that changing others leaves its cached sound alone. */
function around(curve: Animated, { start, end }: SampleRange): Animated {
  if (typeof curve === 'number') return curve;
  const after = (position: number): number => firstWhere(curve.length, (at) => present(curve[at]).at > position);
  const keys = curve.slice(Math.max(0, after(start) - 1), after(end) + 1);
  return keys.every(({ value }) => value === keys[0]?.value) ? present(keys[0]).value : keys;
}

export function withFade(sound: WiredSound, direction: 'in' | 'out', span: SampleRange): WiredSound {
  return (range) => {
    const over = direction === 'in' ? range.start >= span.end : range.end <= span.start;
    return over || span.end <= span.start ? sound(range) : { kind: 'fade', direction, span, input: sound(range) };
  };
}

export interface Timing {
  /** The time of the sequence from which keyframes count. */
  readonly zero: Time;
  /** The position at which its clock began, if it has one. */
  readonly clock?: number | undefined;
  readonly active?: SampleRange | undefined;
  readonly side?: WiredSound | undefined;
}

export function withEffect(
  sound: WiredSound,
  setting: ConfiguredEffect,
  frame: SequenceClock,
  { zero, clock, active, side }: Timing,
): WiredSound {
  const { effect, plugin, descriptor, values } = setting;
  const sampleRate = frame.grid.rate.num;
  const extremes = (name: string): [number, number] => {
    const { curve, min, max } = present(setting.controls[name]);
    return extremesOf(curve).map((value) => clamp(value, min, max)) as [number, number];
  };
  const { preRoll: memory = 0, lookAhead: foresight = 0 } = descriptor;
  const preRoll = Math.ceil(sampleRate * (typeof memory === 'number' ? memory : memory(extremes)));
  const lookAhead = Math.round(sampleRate * foresight);
  const positioned = Object.entries(setting.controls).map(([name, control]): [string, Control] => [
    name,
    { ...control, curve: retimed(control.curve, (at) => samplesIn(frame, at + zero + frame.shift) - frame.origin) },
  ]);
  return (range): SoundNode => {
    if (active && !meets(active, range)) return sound(range);
    const heard = widenRange(range, preRoll, lookAhead);
    // A clock's integrals reach back to its start.
    const controls = positioned.map(
      ([name, control]) =>
        [name, clock === undefined ? { ...control, curve: around(control.curve, heard) } : control] as const,
    );
    const margin = widenRange(heard, sampleRate);
    const node: SoundEffect = {
      kind: 'effect',
      effect,
      plugin: plugin?.identity,
      values: JSON.stringify(values),
      controls: Object.fromEntries(controls),
      origin: clock,
      span: active && (active.start > margin.start || active.end < margin.end) ? within(active, margin) : undefined,
      preRoll,
      lookAhead,
      input: sound(heard),
      side: side?.(heard),
    };
    return node;
  };
}

/** `carrier` is the span of the clip, or of the film, and `owner` tells it from others. */
export function withEffects(
  input: WiredSound,
  effects: readonly TimedEffect[],
  frame: SequenceClock,
  carrier: Span,
  owner: string,
): WiredSound {
  return effects.reduce((sound, applied): WiredSound => {
    const { descriptor, values, controls, plugin } = applied;
    if (!descriptor.accepts.includes('sound')) return sound;
    const { origin, span } = placeEffect(applied, carrier);
    const active = rangeOf(frame, { start: plus(origin, applied.active.start), end: plus(origin, applied.active.end) });
    if (descriptor.wiredAs === 'ramps') {
      const inner = rampsOf(applied, span).reduce(
        (rest, [direction, ramp]) => withFade(rest, direction, rangeOf(frame, ramp)),
        sound,
      );
      return gated(inner, sound, active);
    }
    if (descriptor.wiredAs === 'measuredGain') {
      const target = present(controls.target).curve;
      const ceiling = present(controls.ceiling).curve;
      const key = JSON.stringify([frame.path, owner, applied.path, !frame.listen]);
      const goal = {
        key,
        span: rangeOf(frame, span),
        target,
        ceiling,
        zero: plus(origin, applied.keyframeOrigin),
        active,
      };
      return frame.normalized(sound, goal, frame);
    }
    const bus = Object.entries(descriptor.parameters).find(([name, { type }]) => type === 'bus' && name in values)?.[0];
    if (bus !== undefined && !frame.listen) return sound;
    return withEffect(sound, applied, frame, {
      zero: plus(origin, applied.keyframeOrigin),
      clock: plugin && positionOf(frame, plus(origin, applied.clockOrigin)),
      active,
      side: bus === undefined ? undefined : frame.listen?.(values[bus] as Id),
    });
  }, input);
}

/** `inside` within a span, and `outside` elsewhere. */
function gated(inside: WiredSound, outside: WiredSound, span: SampleRange): WiredSound {
  return (range) => {
    const own = within(span, range);
    const parts = [
      { start: range.start, end: own.start, sound: outside },
      { ...own, sound: inside },
      { start: own.end, end: range.end, sound: outside },
    ].filter(({ start, end }) => end > start);
    return parts.length === 1
      ? present(parts[0]).sound(range)
      : { kind: 'sum', parts: parts.map(({ sound, ...part }) => ({ ...part, input: sound(part) })) };
  };
}

/** The frame of a sequence that a clip nests, at its own speed. */
export const nestedClock = (frame: SequenceClock, clip: Id, offset: Time): SequenceClock => ({
  ...frame,
  shift: minus(frame.shift, offset),
  path: `${frame.path}/${clip}`,
});
