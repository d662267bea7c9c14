// An effect can be valid and still do nothing. In the editor that is how each one starts, so only a cut file is told.
import { describeTime, ZERO } from '@kinora/common';
import type { TimedEffect } from '../effects/timed-effect.js';
import type { Resolver } from '../resolve/resolver.js';
import { sequenceOf } from '../session/integrity.js';
import type { Effect } from '../session/model.js';
import type { Locator, Note } from '../session/problem.js';
import { listed } from '../support/suggestions.js';

function whyIdleByItself({ descriptor, times }: TimedEffect, { parameters }: Effect): string | undefined {
  if (descriptor.wiredAs === 'ramps' && !times.in && !times.out) {
    const length = times.duration === undefined ? '1s' : describeTime(times.duration);
    const range = times.duration === undefined ? '' : '; "duration" only confines an effect to a range';
    return `give "in" or "out", as in { type: ${descriptor.id}, in: ${length} }${range}`;
  }
  const entries = Object.entries(descriptor.parameters);
  const isUnset = entries.every(([name]) => parameters[name] === undefined);
  if (descriptor.idleAtDefaults && isUnset) return `give ${listed(entries.slice(0, 6).map(([name]) => `"${name}"`))}`;
  const isAtDefaults = entries.every(
    ([name, parameter]) => 'default' in parameter && (parameters[name] ?? parameter.default) === parameter.default,
  );
  return descriptor.idleAtDefaults && isAtDefaults ? 'all of its values are the neutral ones' : undefined;
}

function whyIdleOnOwner(
  { descriptor, times }: TimedEffect,
  { on, owner }: Effect,
  resolver: Resolver,
): string | undefined {
  const { session } = resolver;
  const sequence = on === 'clips' ? sequenceOf(session, owner) : undefined;
  const source = sequence === undefined ? undefined : resolver.layout(sequence).playedClip(owner)?.source;
  const busType = on === 'buses' ? session.buses.get(owner)?.type : undefined;
  // What a missing file holds is not known.
  if (source ? source.problems.length > 0 : !busType) return undefined;
  const hasPicture = source?.hasPicture ?? busType === 'video';
  const hasSound = source?.hasSound ?? busType === 'audio';
  if (!descriptor.accepts.some((stream) => (stream === 'sound' ? hasSound : hasPicture)))
    return `this ${source ? 'clip' : 'bus'} has no ${descriptor.accepts.includes('sound') ? 'sound' : 'picture'}`;
  return source && (times.at ?? ZERO) >= source.length
    ? `"at" counts from the start of its clip, which is ${describeTime(source.length)} long`
    : undefined;
}

/** Gives a note for each effect that can change nothing as it is written. */
export function idleEffectNotes(resolver: Resolver, locate: Locator): Note[] {
  return resolver.session.effects.all().flatMap((effect): Note | [] => {
    // A stack is judged by its members, where those are written.
    const timed = resolver.effects.of(effect).timedEffects.find(({ path }) => path.length === 1);
    const why = timed && (whyIdleByItself(timed, effect) ?? whyIdleOnOwner(timed, effect, resolver));
    if (!timed || why === undefined) return [];
    const place = locate({ table: 'effects', id: effect.id });
    return { code: 'idle-effect', place, message: `this ${timed.descriptor.id} does nothing: ${why}` };
  });
}
