// These functions keep keyframes and effects with the frames that they belong to, when a clip is cut.
import {
  formatTime,
  minus,
  patched,
  plus,
  retimed,
  ZERO,
  type Animated,
  type Span,
  type Time,
  type TimeText,
} from '@kinora/common';
import { dependsOnClipEdges, rampsOf, type TimedEffect } from '../../effects/timed-effect.js';
import { isPluginType, wiringOf } from '../../effects/catalog.js';
import { changeKeyframes, keyframesEarlier } from '../../effects/stored.js';
import { byField, KEYFRAMED_FIELDS, LEVEL_FIELDS } from '../../session/clip-fields.js';
import type { Box, Clip, Id, Parameters } from '../../session/model.js';
import { effectsOn } from '../../session/session.js';
import type { Draft } from '../draft.js';

/** Changes how far an effect's span reaches past one end of its clip, if it does. */
function withReachChanged(draft: Draft, parameters: Parameters, side: 'lead' | 'tail', by: Time): Parameters {
  if (parameters[side] === undefined) return parameters;
  const length = plus(draft.time(parameters[side] as TimeText), by);
  return patched(parameters, { [side]: length > 0 ? formatTime(length) : undefined });
}

export function shiftEffectsForEnd(draft: Draft, id: Id, by: Time): void {
  for (const effect of effectsOn(draft.session, 'clips', id))
    if ('tail' in effect.parameters)
      draft.set('effects', effect, { parameters: withReachChanged(draft, effect.parameters, 'tail', by) });
}

/** Gives the clip as it must be when its start moves later by `by`, and changes its effects to suit. */
export function shiftEffectsForStart(draft: Draft, clip: Clip, by: Time): Clip {
  if (by === 0) return clip;
  const timeOf = (text: unknown): Time => (text === undefined ? ZERO : draft.time(text as TimeText));
  const earlier = (parameters: Parameters): Parameters => keyframesEarlier(parameters, by, timeOf);
  for (const effect of effectsOn(draft.session, 'clips', clip.id)) {
    const stated = withReachChanged(draft, effect.parameters, 'lead', by);
    const { type } = effect;
    const clocked = isPluginType(type) || wiringOf(type) === 'members';
    const parameters =
      (stated.at ?? stated.duration) === undefined
        ? { ...earlier(stated), ...(clocked && { elapsed: formatTime(plus(timeOf(stated.elapsed), by)) }) }
        : { ...stated, at: formatTime(minus(timeOf(stated.at), by)) };
    draft.set('effects', effect, { parameters });
  }
  const moved = (curve: Clip['gain']): Clip['gain'] => curve && retimed(curve, (at) => at - by);
  const { content, box, style } = clip;
  return patched(clip, {
    ...byField(KEYFRAMED_FIELDS, (name) => moved(clip[name])),
    box: box?.map(moved) as Box | undefined,
    style: style && earlier(style),
    content: 'generator' in content ? { ...content, parameters: earlier(content.parameters) } : content,
  });
}

/**
 * Prepares the effects of a clip that lies at `span`, before its `lead` or its `tail` is cut off at `time`. One that spans
 * the whole clip is made to reach past the cut. A plain fade that the cut does not touch just loses its ramp on that side.
 */
export function keepEffectsPastCut(draft: Draft, id: Id, side: 'lead' | 'tail', span: Span, time: Time): void {
  const isUntouchedFade = (timed: TimedEffect): boolean =>
    timed.descriptor.wiredAs === 'ramps' &&
    timed.path.length === 1 &&
    Object.keys(timed.times).every((name) => name === 'in' || name === 'out') &&
    rampsOf(timed, span).every(([direction, ramp]) => (direction === 'in' ? ramp.end <= time : ramp.start >= time));
  for (const effect of effectsOn(draft.session, 'clips', id)) {
    const spanning = draft.resolver.effects.of(effect).timedEffects.filter(dependsOnClipEdges);
    const change = spanning.every(isUntouchedFade)
      ? { [side === 'tail' ? 'out' : 'in']: undefined }
      : { [side]: effect.parameters[side] ?? '0s' };
    if (spanning.length > 0) draft.set('effects', effect, { parameters: patched(effect.parameters, change) });
  }
}

/** Keeps a clip's keyframes, apart from those of its speed, on their frames when its length is multiplied by `factor`. */
export function scaleKeyframes(draft: Draft, id: Id, factor: number): void {
  const scaled = (curve: Animated): Animated => retimed(curve, (at) => Math.round(at * factor));
  const scaledTime = (text: unknown): string | undefined =>
    text === undefined ? undefined : formatTime(Math.round(draft.time(text as TimeText) * factor) as Time);
  for (const effect of effectsOn(draft.session, 'clips', id)) {
    const { at, duration } = effect.parameters;
    draft.set('effects', effect, {
      parameters: patched(changeKeyframes(effect.parameters, scaled), {
        at: scaledTime(at),
        duration: scaledTime(duration),
      }),
    });
  }
  const clip = draft.get('clips', id);
  draft.set('clips', clip, {
    ...byField(LEVEL_FIELDS, (name) => clip[name] && scaled(clip[name])),
    box: clip.box?.map(scaled) as Box | undefined,
  });
}
