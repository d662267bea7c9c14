// The effects of an item. OpenTimelineIO itself only has speeds, and each editor keeps the rest in its own metadata.
import { minus, plus, rate, ZERO, type Span, type Time } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { timeOf } from '../../support/counting.js';
import type { ExchangeClip } from '../edit-list.js';
import { lengthOf, reverseReach } from '../exchange-tracks.js';
import { fieldAt, objectsIn, schemaOf, textOf, type Fields } from './fields.js';
import { isObject, type Json } from './json.js';
import { applyPremiereEffect } from './premiere-effects.js';
import { applyResolveEffect, generatorEffects, ResolveEffect } from './resolve-effects.js';

export const isWarp = (effect: Json): boolean => ['LinearTimeWarp', 'FreezeFrame'].includes(schemaOf(effect));

export function speedOf(object: Json, fields: Fields): number {
  return fields.objects(object, 'effects').reduce((speed, effect) => {
    if (!isWarp(effect) || effect.enabled === false) return speed;
    const scalar = schemaOf(effect) === 'FreezeFrame' ? 0 : (effect.time_scalar ?? 1);
    if (typeof scalar !== 'number') throw fields.error(effect, 'time_scalar must be a number');
    return speed * scalar + 0;
  }, 1);
}

/**
 * Gives the source time at which an item that plays backwards starts. Resolve, Hiero and Kinora state its lowest frame.
 * An EDL states the first frame that is shown, and so did the first release of Kinora.
 */
export function reversedStart(
  object: Json,
  item: ExchangeClip,
  speed: number,
  available: Span | undefined,
  fields: Fields,
): Time {
  const frame = timeOf(1, fields.rate(fieldAt(object, 'source_range', 'duration', 'rate')) ?? rate(24));
  const reach = reverseReach(speed, lengthOf(item), frame);
  const [own, event, premiere] = ['kinora', 'cmx_3600', 'PremierePro_OTIO'].map((key) =>
    fieldAt(object, 'metadata', key),
  );
  if (premiere && available && !own) {
    fields.notes.assume(item.place, "this reversed clip is taken to count from its file's end; check its frames");
    return minus(minus(available.end, minus(item.in, available.start)), frame);
  }
  const fitsBelow = item.in - reach >= (available?.start ?? 0) - frame;
  if (own ? fieldAt(own, 'states') !== 'lowest' : event && fitsBelow) return item.in;
  if (own || !fitsBelow || !available || item.in + reach < available.end + frame) return plus(item.in, reach);
  fields.notes.assume(item.place, 'this reversed clip would run past its file, so it is taken to start at its range');
  return item.in;
}

/** Resolve names the channels of a sound. Those of a recording that was synced to the file count on from its own. */
function chooseChannels(object: Json, item: ExchangeClip, fields: Fields): void {
  const stated = objectsIn(fieldAt(object, 'metadata', 'Resolve_OTIO', 'Channels'));
  const channels = stated.map((channel) => Number(channel['Source Channel ID']) + 1);
  const usable = [...new Set(channels)].filter((channel) => Number.isInteger(channel) && channel >= 1 && channel <= 64);
  if (usable.length > 0) item.channels = usable;
  if (stated.some((channel) => channel['Source Track ID']))
    fields.notes.assume(item.place, "a further sound track of this clip is taken from the clip's own file");
}

/**
 * Applies an object's effects to its item, which must still start where its range does, and reports what is not
 * applied. `reference` is a generator, whose parameters may be effects too. A track or a gap has no item.
 */
export function applyEffects(
  object: Json,
  fields: Fields,
  frame: Size,
  item?: ExchangeClip,
  reference: Json = {},
): void {
  const fps = fields.rate(fieldAt(object, 'source_range', 'duration', 'rate')) ?? rate(24);
  const report = (owner: Json, losses: readonly string[]): void => {
    for (const loss of losses) fields.notes.lose(fields.place(owner), loss, 'kept, but not applied');
  };
  const start = fields.time(object, 'source_range', 'start_time') ?? ZERO;
  const timeOfKey = (key: Json): Time => minus(fields.time(key, 'Position') ?? start, start);
  if (item?.streams === 'audio') chooseChannels(object, item, fields);
  for (const effect of generatorEffects(reference)) report(object, applyResolveEffect(effect, item, fps));
  let equalised = true;
  for (const effect of fields.objects(object, 'effects')) {
    if (effect.enabled === false || (isWarp(effect) && item)) continue;
    const resolve = fieldAt(effect, 'metadata', 'Resolve_OTIO');
    const premiere = fieldAt(effect, 'metadata', 'PremierePro_OTIO');
    const label = textOf(effect.effect_name) ?? textOf(effect.name) ?? schemaOf(effect);
    if (isObject(resolve)) {
      const group = new ResolveEffect(resolve);
      // The bands of an equaliser follow it, and count only while it is on.
      if (group.name === 'Fairlight Clip Equaliser') equalised = group.enabled;
      if (equalised || group.name !== 'Fairlight Equaliser Band') report(effect, applyResolveEffect(group, item, fps));
    } else if (isObject(premiere)) report(effect, applyPremiereEffect(premiere, label, item, { frame, timeOfKey }));
    else report(effect, [`effect ${label}`]);
  }
}
