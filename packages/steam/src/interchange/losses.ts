// What writers have in common: saying what of an item they leave out, and the nearest thing that they can write.
import { sourceTimeTravelled } from '../resolve/speed.js';
import { LEVEL_FIELDS } from '../session/clip-fields.js';
import type { ExchangeClip, ExchangeEffect } from './edit-list.js';
import { lengthOf } from './exchange-tracks.js';

export type LossReporter = (place: string, what: string) => void;

/** Reports all that only Final Cut's XML has a place for. `effects` are those that the writer has not taken. */
export function loseLook(item: ExchangeClip, effects: readonly ExchangeEffect[], lose: LossReporter): void {
  for (const name of [...LEVEL_FIELDS, 'blend'] as const) if (item[name] !== undefined) lose(item.place, name);
  if (item.channels) lose(item.place, 'the choice of sound channels');
  loseExtras(item, effects, lose);
}

/** Reports what no format has a place for, and the effects that the writer has not taken. */
export function loseExtras(
  { place, extras = [] }: ExchangeClip,
  effects: readonly ExchangeEffect[],
  lose: LossReporter,
): void {
  for (const what of [...extras, ...effects.map(({ type }) => `effect ${type}`)]) lose(place, what);
}

/** Reports that a transition is only a part of one, for a format that has only whole ones. */
export function loseTransitionEnds({ place, transition }: ExchangeClip, lose: LossReporter): void {
  if (transition?.lead || transition?.tail)
    lose(place, 'the lead and tail of a transition that was cut short; it runs whole in the time that is left');
}

/** Gives an item's speed. For a ramp, that is the one speed that covers the same frames. */
export function steadySpeed(item: ExchangeClip, lose: LossReporter): number {
  const { speed = 1 } = item;
  if (typeof speed === 'number') return speed;
  lose(item.place, 'a speed ramp; its mean speed is written');
  return sourceTimeTravelled(speed, lengthOf(item)) / lengthOf(item);
}
