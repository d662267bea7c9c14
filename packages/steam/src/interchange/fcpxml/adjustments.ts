// Reads what Final Cut's inspector sets for a clip: crop, conform, transform, blend, volume and pan.
import { earlier, valueAt, type Animated, type Keyframe, type Time } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { combineCurves, curveOf, sum, unlessNeutral } from '../curves.js';
import type { ExchangeClip } from '../edit-list.js';
import { lengthOf } from '../exchange-tracks.js';
import { addEffect, converted, fitOf, scalesOf, shownSize, SIDES } from '../look.js';
import type { XmlElement } from '../xml.js';
import type { Elements } from './elements.js';

/** The modes by their places in Final Cut's menu. */
export const BLENDS = new Map<number, NonNullable<ExchangeClip['blend']>>([
  [3, 'darken'],
  [4, 'multiply'],
  [8, 'add'],
  [9, 'lighten'],
  [10, 'screen'],
  [14, 'overlay'],
  [22, 'difference'],
]);
const EASES = new Map<unknown, Keyframe['ease']>([
  ['ease', 'ease'],
  ['easeIn', 'ease-in'],
  ['easeOut', 'ease-out'],
]);

export class Adjustments {
  /** `sinceStart` gives the time of a keyframe from the start of the items that are adjusted. */
  constructor(
    private readonly elements: Elements,
    private readonly sinceStart: (local: Time) => Time,
  ) {}

  /** Positions are in hundredths of the frame's height, from its centre and upwards. */
  picture(owner: XmlElement, item: ExchangeClip, picture: Size, frame: Size): void {
    const { elements } = this;
    const transform = elements.child(owner, 'adjust-transform');
    const crop = elements.child(owner, 'adjust-crop');
    const conform = elements.text(elements.child(owner, 'adjust-conform'), 'type');
    const filling = Math.max(frame.width / picture.width, frame.height / picture.height);
    const factor =
      (conform === 'none' ? 1 : conform === 'fill' ? filling : fitOf(picture, frame)) / fitOf(picture, frame);
    const shown = shownSize(picture, frame);
    const unit = frame.height / 100;
    if (crop) this.#crop(crop, item, picture, frame);
    const zoomed = item.effects?.some(({ type }) => type === 'transform');
    const part = (name: string, axis: number, scale: number): Animated | undefined =>
      converted(this.#curve(transform, name, axis), (value) => value * scale);
    // The anchor is the point of the picture that goes to the position.
    const shift = (axis: number, scale: number): Animated =>
      combineCurves(part('position', axis, scale), part('anchor', axis, -scale / factor) ?? 0, sum);
    const values = {
      x: shift(0, unit),
      y: shift(1, -unit),
      rotation: part('rotation', 0, -1),
      anchorX: converted(part('anchor', 0, unit / factor / shown.width), (share) => 0.5 + share),
      anchorY: converted(part('anchor', 1, -unit / factor / shown.height), (share) => 0.5 + share),
    };
    const [wide = 1, high = 1] = [0, 1].map((axis) => this.#curve(transform, 'scale', axis));
    // A picture that only fills the frame goes on doing so with a file of another shape.
    const onlyFills = conform === 'fill' && !crop && [values.x, values.y, values.rotation].every((value) => !value);
    if (onlyFills && wide === 1 && high === 1) item.fit = 'fill';
    else {
      const scaled = (curve: Animated): Animated | undefined =>
        converted(curve, (scale) => scale * (zoomed ? 1 : factor));
      addEffect(item, 'transform', { ...values, ...scalesOf(scaled(wide), scaled(high)) });
    }
    const blend = elements.child(owner, 'adjust-blend');
    const mode = elements.text(blend, 'mode') ?? '0';
    const named = /[a-z][a-z ]*/i.exec(mode)?.[0].toLowerCase();
    item.opacity = unlessNeutral(1, this.#curve(blend, 'amount'));
    item.blend = named ? [...BLENDS.values()].find((name) => name === named) : BLENDS.get(Number(mode));
    if (blend && !item.blend && !/^0|^normal$/i.test(mode)) elements.lose(blend, `blend mode ${mode.slice(0, 40)}`);
    this.#fades(blend, item);
  }

  /** Adds the volume of a clip, or of one of its components, to that which the item has. */
  sound(owner: XmlElement, item: ExchangeClip): void {
    const { elements } = this;
    const volume = elements.child(owner, 'adjust-volume');
    const panner = elements.child(owner, 'adjust-panner');
    const gain = this.#curve(volume, 'amount');
    if (gain !== undefined) item.gain = unlessNeutral(0, combineCurves(item.gain, gain, sum));
    const pan = converted(this.#curve(panner, 'amount'), (percent) => percent / 100);
    if (pan) item.pan = pan;
    if (panner && !/^(?:[01]\b|$)/.test(elements.text(panner, 'mode') ?? '')) elements.lose(panner, 'a surround pan');
    this.#fades(volume, item);
  }

  /** Reads an attribute, or the parameter that stands for it. `axis` picks one of its numbers. */
  #curve(adjustment: XmlElement | undefined, name: string, axis = 0): Animated | undefined {
    const { elements } = this;
    const parameter = elements.parameter(adjustment, name);
    const animation = elements.child(parameter, 'keyframeAnimation');
    const keys = elements.children(animation, 'keyframe').flatMap((key) => {
      const at = elements.time(key, 'time');
      const value = elements.numbers(key, 'value')?.[axis];
      const ease = EASES.get(elements.text(key, 'interp'));
      elements.text(key, 'curve');
      return at === undefined || value === undefined ? [] : { at: this.sinceStart(at), value, ...(ease && { ease }) };
    });
    const bends = animation?.children.slice(1, -1).some(({ attributes }) => attributes.curve !== 'linear');
    if (animation && bends && adjustment?.name === 'adjust-transform' && typeof curveOf(keys) === 'object')
      elements.lose(animation, 'the curves between keyframes');
    const stated = [elements.numbers(parameter, 'value'), elements.numbers(adjustment, name)];
    // Final Cut may also key each axis by itself.
    const single = name === 'x' || name === 'y' ? undefined : parameter && this.#curve(parameter, axis ? 'y' : 'x');
    return curveOf(keys) ?? single ?? stated.find(Boolean)?.[axis];
  }

  #fades(adjustment: XmlElement | undefined, item: ExchangeClip): void {
    const { elements } = this;
    for (const edge of ['fadeIn', 'fadeOut'] as const) {
      const fade = elements.child(elements.parameter(adjustment, 'amount'), edge);
      const length = elements.time(fade, 'duration');
      const even = elements.text(fade, 'type') === 'linear';
      if (!fade || !length || length < 0) continue;
      item[edge] = length;
      if (!even) elements.lose(fade, 'the curve of a fade; it is even');
    }
  }

  /** Sides are in hundredths of the picture's height. A trim leaves the rest in place, and the other modes enlarge it. */
  #crop(crop: XmlElement, item: ExchangeClip, picture: Size, frame: Size): void {
    const { elements } = this;
    const mode = elements.text(crop, 'mode') ?? 'trim';
    for (const rect of crop.children) if (rect.name !== `${mode}-rect`) elements.settle(rect);
    const rects = elements
      .children(crop, `${mode}-rect`)
      .map((rect) =>
        SIDES.map((side, at) =>
          converted(
            this.#curve(rect, side) ?? 0,
            (part) => (part / 100) * (at < 2 ? picture.height / picture.width : 1),
          ),
        ),
      );
    if (mode !== 'pan') addEffect(item, 'crop', Object.fromEntries(SIDES.map((side, at) => [side, rects[0]?.[at]])));
    if (mode === 'trim' || rects.length === 0) return;
    if (rects.flat().some((side) => typeof side === 'object')) elements.lose(crop, 'the zoom of a moving crop');
    const shown = shownSize(picture, frame);
    const views = rects.map((sides) => {
      const [left = 0, right = 0, top = 0, bottom = 0] = sides.map((side) => valueAt(side ?? 0, 0));
      const width = shown.width * Math.max(0.01, 1 - left - right);
      const scale = fitOf({ width, height: shown.height * Math.max(0.01, 1 - top - bottom) }, frame);
      return { scale, x: ((right - left) / 2) * shown.width * scale, y: ((bottom - top) / 2) * shown.height * scale };
    });
    const move = (name: 'scale' | 'x' | 'y'): Animated | undefined =>
      curveOf(views.map((view, at) => ({ at: at * lengthOf(item), value: view[name], ease: 'ease' })));
    addEffect(item, 'transform', { scale: move('scale'), x: move('x'), y: move('y') });
  }
}

/** Keeps the fades of an item within it. */
export function limitFades(item: ExchangeClip): void {
  item.fadeIn &&= earlier(item.fadeIn, lengthOf(item));
  item.fadeOut &&= earlier(item.fadeOut, lengthOf(item));
}
