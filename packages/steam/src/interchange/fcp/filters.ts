// Reads Final Cut's filters of an item.
import { clamp, type Animated, type Keyframe, type Rate } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { timeOf } from '../../support/counting.js';
import { curveOf, inDecibels, mapCurve, unlessNeutral } from '../curves.js';
import type { ExchangeClip, ExchangeEffect } from '../edit-list.js';
import { fitOf, SIDES } from '../look.js';
import type { Notes } from '../notes.js';
import { childrenOf, elementAt, numberAt, textAt, type XmlElement } from '../xml.js';
import type { Remap } from './remap.js';
import { reportUnreadParameters } from './unread.js';

export const flagAt = (parent: XmlElement | undefined, name: string): boolean | undefined => {
  const text = textAt(parent, name)?.toLowerCase();
  return text === undefined ? undefined : text === 'true' || text === '1';
};

export const effectId = (effect: XmlElement | undefined): string =>
  (textAt(effect, 'effectid') ?? textAt(effect, 'name') ?? '').toLowerCase();

export const parameterOf = (effect: XmlElement | undefined, id: string): XmlElement | undefined =>
  childrenOf(effect, 'parameter').find(
    (parameter) => (textAt(parameter, 'parameterid') ?? textAt(parameter, 'name'))?.toLowerCase() === id,
  );

/** Gives the effects of an item that are switched on. */
export function effectsOf(item: XmlElement): XmlElement[] {
  return childrenOf(item, 'filter').flatMap((filter) =>
    flagAt(filter, 'enabled') === false
      ? []
      : childrenOf(filter, 'effect').filter((effect) => flagAt(effect, 'pproBypass') !== true),
  );
}

/** Gives a parameter's keyframes, timed in frames. `path` leads to one part of a value that has several. */
function keysOf(parameter: XmlElement | undefined, notes: Notes, ...path: string[]): Keyframe[] {
  const keys = childrenOf(parameter, 'keyframe').flatMap((key) => {
    const at = numberAt(notes, key, 'when');
    const value = numberAt(notes, key, 'value', ...path);
    return at === undefined || value === undefined ? [] : { at, value };
  });
  return keys.sort((a, b) => a.at - b.at);
}

export function remapOf(effects: readonly XmlElement[], notes: Notes): Remap | undefined {
  const effect = effects.find((candidate) => effectId(candidate) === 'timeremap');
  if (!effect) return undefined;
  const percent = numberAt(notes, parameterOf(effect, 'speed'), 'value') ?? 100;
  return {
    speed: (flagAt(parameterOf(effect, 'reverse'), 'value') ? -Math.abs(percent) : percent) / 100,
    variable: flagAt(parameterOf(effect, 'variablespeed'), 'value') === true,
    graph: keysOf(parameterOf(effect, 'graphdict'), notes),
  };
}

/** The parameters that are read of each filter. */
const UNDERSTOOD = new Map<string, readonly string[]>([
  ['opacity', ['opacity']],
  ['audiolevels', ['level']],
  ['audiopan', ['pan']],
  ['crop', SIDES],
  ['basic', ['center', 'scale', 'rotation', 'centeroffset']],
  ['timeremap', ['speed', 'reverse', 'variablespeed', 'graphdict']],
]);

export interface FilterContext {
  readonly notes: Notes;
  /** `fps` is the rate of the item's keyframes, and `first` is their frame number at the item's start. */
  readonly fps: Rate;
  readonly first: number;
  readonly frame: Size;
  readonly picture: Size | undefined;
}

export function applyFilters(
  item: ExchangeClip,
  effects: readonly XmlElement[],
  { notes, fps, first, frame, picture = frame }: FilterContext,
): void {
  for (const effect of effects) {
    const curve = (id: string, change: (value: number) => number, ...path: string[]): Animated | undefined => {
      const parameter = parameterOf(effect, id);
      const keys = keysOf(parameter, notes, ...path).map(({ at, value }) => ({ at: timeOf(at - first, fps), value }));
      const stated = curveOf(keys) ?? numberAt(notes, parameter, 'value', ...path);
      return stated === undefined ? undefined : mapCurve(stated, (value) => Number(change(value).toFixed(6)) + 0);
    };
    const add = (type: string, given: Record<string, Animated | undefined>): void => {
      const values = Object.entries(given).filter((entry): entry is [string, Animated] => entry[1] !== undefined);
      const made: ExchangeEffect = { type, values: Object.fromEntries(values) };
      if (values.length > 0) item.effects = [...(item.effects ?? []), made];
    };
    const id = effectId(effect);
    const understood = UNDERSTOOD.get(id);
    if (understood) reportUnreadParameters(effect, understood, notes);
    if (id === 'opacity')
      item.opacity = unlessNeutral(
        1,
        curve('opacity', (percent) => percent / 100),
      );
    else if (id === 'audiolevels') item.gain = unlessNeutral(0, inDecibels(curve('level', (level) => level) ?? 1));
    else if (id === 'audiopan')
      item.pan = unlessNeutral(
        0,
        curve('pan', (pan) => pan),
      );
    else if (id === 'crop')
      add(
        'crop',
        Object.fromEntries(
          SIDES.map((side) => [
            side,
            unlessNeutral(
              0,
              curve(side, (percent) => clamp(percent / 100, 0, 1)),
            ),
          ]),
        ),
      );
    else if (id === 'basic') {
      // Premiere measures by the picture's own pixels. Others measure by the frame, with the picture fitted into it.
      const native = elementAt(effect, 'parameter')?.attributes.authoringApp === 'PremierePro';
      const unit = native ? picture : frame;
      const fit = native ? fitOf(picture, frame) : 1;
      add('transform', {
        x: unlessNeutral(
          0,
          curve('center', (share) => clamp(share * unit.width, -65536, 65536), 'horiz'),
        ),
        y: unlessNeutral(
          0,
          curve('center', (share) => clamp(share * unit.height, -65536, 65536), 'vert'),
        ),
        scale: unlessNeutral(
          1,
          curve('scale', (percent) => clamp(Number((percent / 100 / fit).toFixed(4)), 0, 100)),
        ),
        rotation: unlessNeutral(
          0,
          curve('rotation', (degrees) => clamp(degrees, -36000, 36000)),
        ),
      });
      if (['horiz', 'vert'].some((axis) => curve('centeroffset', (share) => share, axis)))
        notes.lose(notes.place(effect.line), 'an anchor point');
    } else if (id !== 'timeremap' && (id !== 'graphicandtype' || !('text' in item.content)))
      notes.lose(notes.place(effect.line), `filter ${textAt(effect, 'name') ?? textAt(effect, 'effectid') ?? ''}`);
  }
}
