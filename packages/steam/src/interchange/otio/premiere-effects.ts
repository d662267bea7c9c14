// Premiere's effects. Their names are in the user's language, so they are told by their match names, and their
// parameters by number. A parameter that is read here is marked, and any other that is set is reported.
import type { Animated, Time } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { decibelsOf } from '../../support/counting.js';
import { combineCurves, curveOf, product, unlessNeutral } from '../curves.js';
import type { ExchangeClip } from '../edit-list.js';
import { addEffect, converted, scalesOf } from '../look.js';
import { premiereText, type PremiereText } from '../premiere-text.js';
import { fieldAt, objectsIn, textOf } from './fields.js';
import type { Json } from './json.js';

/** The modes by their places in Premiere's menu, where each dividing line counts too. */
const BLENDS = new Map<unknown, ExchangeClip['blend']>([
  [3, 'darken'],
  [4, 'multiply'],
  [9, 'lighten'],
  [10, 'screen'],
  [12, 'add'],
  [15, 'overlay'],
  [23, 'difference'],
]);
/** A level of 1 is the top of Premiere's scale, which lies this many decibels up. */
const HEADROOM = 15;
/** These are on every sound and every sound track. They do nothing while they have no value, or this one. */
const IDLE_VALUES = new Map([
  ['AudioFader', 10 ** (-HEADROOM / 20)],
  ['Internal Channel Volume', 10 ** (-HEADROOM / 20)],
  ['PanProcessor', 0.5],
  ['AE.ADBE Time Remapping', 1],
]);

export interface PremiereContext {
  readonly frame: Size;
  /** Gives the time of a keyframe from the start of its clip. */
  readonly timeOfKey: (key: Json) => Time;
}

class PremiereEffect {
  /** The match name, without the layout of the channels that it is for. */
  readonly name: string;
  readonly #parameters: Map<unknown, Json>;
  readonly #read = new Set<unknown>();

  constructor(
    effect: Json,
    readonly context: PremiereContext,
  ) {
    this.name = (textOf(effect.MatchName) ?? '').replace(/ (?:Mono|Stereo|5\.1|16 Channel)$/, '');
    this.#parameters = new Map(objectsIn(effect.Parameters).map((parameter) => [parameter.ID, parameter]));
  }

  value(id: number): unknown {
    this.#read.add(id);
    return this.#valuesOf(id)[0];
  }

  /** `axis` picks `X` or `Y` of a point. */
  curve(id: number, ...axis: string[]): Animated | undefined {
    const keys = objectsIn(this.#parameters.get(id)?.Keyframes).flatMap((key) => {
      const value = fieldAt(key.Value, ...axis);
      return typeof value === 'number' ? { at: this.context.timeOfKey(key), value } : [];
    });
    const value = fieldAt(this.value(id), ...axis);
    return curveOf(keys) ?? (typeof value === 'number' ? value : undefined);
  }

  /** Names the parameters that nothing has read, and that have a value other than zero and `idle`. */
  setAndUnread(idle = 0): string[] {
    const isIdle = (value: unknown): boolean => !value || Math.abs(Number(value) - idle) < 1e-6;
    return [...this.#parameters].flatMap(([id, { DisplayName: name }]) =>
      this.#read.has(id) || this.#valuesOf(id).every(isIdle) ? [] : (textOf(name)?.trim() ?? String(id)),
    );
  }

  #valuesOf(id: unknown): unknown[] {
    const parameter = this.#parameters.get(id);
    const keys = objectsIn(parameter?.Keyframes).map((key) => key.Value);
    return keys.length > 0 ? keys : [fieldAt(parameter, 'StartValue', 'Value')];
  }
}

const fromPercent = (curve: Animated | undefined): Animated | undefined => converted(curve, (percent) => percent / 100);

function addCrop(effect: PremiereEffect, item: ExchangeClip, firstId: number): void {
  const sides = ['left', 'top', 'right', 'bottom'];
  const shares = sides.map((side, at) => [side, fromPercent(effect.curve(firstId + at))] as const);
  addEffect(item, 'crop', Object.fromEntries(shares));
}

function textIn(effect: PremiereEffect): PremiereText | undefined {
  const [x, y] = ['X', 'Y'].map((axis) => Number(fieldAt(effect.value(3), axis) ?? 0.5) || 0) as [number, number];
  return premiereText(textOf(effect.value(1)) ?? '', [x, y], effect.context.frame);
}

/** Each gives the losses that it knows of. `pictureX`, `pictureY` and `ownSize` wait for sizes.ts. */
const APPLIERS: Readonly<Record<string, (effect: PremiereEffect, item: ExchangeClip) => readonly string[]>> = {
  'AE.ADBE Opacity'(effect, item) {
    item.opacity = unlessNeutral(1, fromPercent(effect.curve(1)));
    // Both 2 and 3 are the blend mode, counted in two ways.
    const mode = effect.value(3);
    effect.value(2);
    item.blend = BLENDS.get(mode);
    return mode && !item.blend ? ['a blend mode that Kinora lacks'] : [];
  },
  'AE.ADBE Motion'(effect, item) {
    const { width, height } = effect.context.frame;
    const high = fromPercent(effect.curve(2));
    const wide = fromPercent(effect.curve(3));
    addCrop(effect, item, 8);
    // The anchor is the point of the picture that goes to the position.
    addEffect(item, 'transform', {
      ...scalesOf(effect.value(4) === false ? wide : high, high),
      x: converted(effect.curve(1, 'X'), (share) => (share - 0.5) * width),
      y: converted(effect.curve(1, 'Y'), (share) => (share - 0.5) * height),
      rotation: effect.curve(5),
      anchorX: effect.curve(6, 'X'),
      anchorY: effect.curve(6, 'Y'),
      pictureX: converted(effect.curve(6, 'X'), (share) => 0.5 - share),
      pictureY: converted(effect.curve(6, 'Y'), (share) => 0.5 - share),
      ownSize: 1,
    });
    return [];
  },
  'AE.ADBE AECrop': (effect, item) => (addCrop(effect, item, 1), []),
  'AE.ADBE Horizontal Flip': (_, item) => (addEffect(item, 'transform', { scaleX: -1 }), []),
  'AE.ADBE Vertical Flip': (_, item) => (addEffect(item, 'transform', { scaleY: -1 }), []),
  'Internal Volume'(effect, item) {
    const gain = converted(effect.curve(1), (level) => Number((decibelsOf(level) + HEADROOM).toFixed(3)));
    item.gain = unlessNeutral(0, gain);
    return [];
  },
  PanProcessor(effect, item) {
    const pan = converted(effect.curve(0), (balance) => balance * 2 - 1);
    item.pan = unlessNeutral(0, pan);
    return [];
  },
  'AE.ADBE Text'(effect, item) {
    const title = textIn(effect);
    if (!title || item.style || !('text' in item.content)) return ['a text layer of a graphic'];
    item.style = title.style;
    const opacity = unlessNeutral(1, fromPercent(effect.curve(8)));
    if (opacity !== undefined) item.opacity = combineCurves(item.opacity, opacity, product);
    const turned = (effect.curve(4) ?? 100) !== 100 || (effect.curve(7) ?? 0) !== 0;
    const moves = turned || ['X', 'Y'].some((axis) => typeof effect.curve(3, axis) === 'object');
    // The other parameters only say where the cursor was, and how the layer is pinned.
    for (let id = 2; id <= 30; id++) effect.value(id);
    return [...title.losses, ...(moves ? ['the scale, rotation or movement of a text layer'] : [])];
  },
};

/** Applies an effect to an item, and names what of it is not applied. A track's effect has no item. */
export function applyPremiereEffect(
  given: Json,
  label: string,
  item: ExchangeClip | undefined,
  context: PremiereContext,
): string[] {
  const effect = new PremiereEffect(given, context);
  const applier = item && Object.hasOwn(APPLIERS, effect.name) ? APPLIERS[effect.name] : undefined;
  if (!applier && !IDLE_VALUES.has(effect.name)) return [`effect ${label}`];
  const losses = (item && applier?.(effect, item)) ?? [];
  return [...losses, ...effect.setAndUnread(IDLE_VALUES.get(effect.name)).map((name) => `${name} of effect ${label}`)];
}

/** Gives the text of a graphic's first text layer. */
export function graphicText(effects: readonly Json[], frame: Size): string | undefined {
  const layers = effects.flatMap((effect) => objectsIn([fieldAt(effect, 'metadata', 'PremierePro_OTIO')]));
  const layer = layers.find(({ MatchName: name }) => name === 'AE.ADBE Text');
  return layer && textIn(new PremiereEffect(layer, { frame, timeOfKey: () => 0 as Time }))?.text;
}
