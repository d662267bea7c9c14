// Tracks, buses and rules count their keyframes from the start of the sequence, and not from a clip. This takes those
// keyframes, and the effects that last only for a while, through a time map.
import { formatTime, minus, patched, plus, sameData, ZERO, type Time } from '@kinora/common';
import { changeKeyframes, storedTime } from '../../effects/stored.js';
import { byField, LEVEL_FIELDS, type LevelField } from '../../session/clip-fields.js';
import { describeRef, type Effect, type Id, type Inherited, type Parameters, type Ref } from '../../session/model.js';
import { effectsOn } from '../../session/session.js';
import type { Draft } from '../draft.js';
import { movedCurve, movedParts, type TimeMap } from './time-map.js';

type Levels = Pick<Inherited, LevelField>;

const movedLevels = (map: TimeMap, levels: Levels, origin: Time): Levels =>
  byField(LEVEL_FIELDS, (name) => levels[name] && movedCurve(map, levels[name], origin));

/** Gives an effect's parameters once for each stretch in which it then applies. */
function movedParameters(map: TimeMap, { parameters }: Effect, origin: Time): Parameters[] {
  const { at, duration } = parameters;
  if (at === undefined && duration === undefined)
    return [changeKeyframes(parameters, (curve) => movedCurve(map, curve, origin))];
  const start = plus(origin, at === undefined ? ZERO : storedTime(at));
  const end = duration === undefined ? (Infinity as Time) : plus(start, storedTime(duration));
  // An effect is one stretch across a gap that was opened within it, as nothing plays there yet.
  const parts = movedParts(map, { start, end });
  const keepsOrder = map.every(
    (span, index) => span.start + span.shift >= (map[index - 1]?.end ?? -Infinity) + (map[index - 1]?.shift ?? 0),
  );
  const spans = keepsOrder
    ? parts.slice(0, 1).map((first) => ({ ...first, end: parts.at(-1)?.end ?? first.end }))
    : parts;
  return spans.map((span) =>
    patched(
      changeKeyframes(parameters, (curve) => movedCurve(map, curve, start, span.start)),
      {
        at: at === undefined && span.start === origin ? undefined : formatTime(minus(span.start, origin)),
        duration: span.end === Infinity ? undefined : formatTime(minus(span.end, span.start)),
      },
    ),
  );
}

function moveEffects(draft: Draft, map: TimeMap, effects: readonly Effect[], origin: Time): void {
  for (const effect of effects) {
    const [first, ...others] = movedParameters(map, effect, origin);
    if (!first) draft.remove('effects', [effect]);
    else if (!sameData(first, effect.parameters)) draft.set('effects', effect, { parameters: first });
    draft.put(
      'effects',
      others.map((parameters) => ({ ...effect, id: draft.claim('effects', undefined, []), parameters })),
    );
  }
}

const differ = (levels: Levels, moved: Levels): boolean =>
  LEVEL_FIELDS.some((name) => !sameData(levels[name], moved[name]));

/** `origin` is the sequence time from which the track's keyframes count. */
export function moveTrackKeyframes(draft: Draft, map: TimeMap, id: Id, origin: Time): void {
  const track = draft.get('tracks', id);
  const moved = movedLevels(map, track, origin);
  if (differ(track, moved)) draft.set('tracks', track, moved);
  moveEffects(draft, map, effectsOn(draft.session, 'tracks', id), origin);
}

/** The keyframes of a bus or a rule that also serves another sequence stay as they are, and a warning says so. */
export function moveSharedKeyframes(draft: Draft, map: TimeMap, sequence: Id): void {
  const { timelines, buses, rules, tracks, sequences } = draft.session;
  const warnOf = (ref: Ref): void => {
    draft.warnings.push(`the keyframes of ${describeRef(ref)} did not move, as it also serves another sequence`);
  };
  for (const bus of buses.group()) {
    const shown = timelines
      .group()
      .flatMap((timeline) => ((bus.timeline ?? timeline.id) === timeline.id ? timeline.sequence : []));
    if (!shown.includes(sequence)) continue;
    const moved = movedLevels(map, bus, ZERO);
    const effects = effectsOn(draft.session, 'buses', bus.id);
    if (
      !differ(bus, moved) &&
      effects.every((effect) => sameData(movedParameters(map, effect, ZERO), [effect.parameters]))
    )
      continue;
    if (shown.some((other) => other !== sequence)) warnOf({ table: 'buses', id: bus.id });
    else {
      draft.set('buses', bus, moved);
      moveEffects(draft, map, effects, ZERO);
    }
  }
  for (const rule of rules.group()) {
    const home = tracks.get(rule.match.track ?? '')?.sequence ?? (sequences.size === 1 ? sequence : undefined);
    const moved = movedLevels(map, rule.set, ZERO);
    if (!differ(rule.set, moved)) continue;
    if (home === sequence) draft.set('rules', rule, { set: patched(rule.set, moved) });
    else if (home === undefined) warnOf({ table: 'rules', id: rule.id });
  }
}
