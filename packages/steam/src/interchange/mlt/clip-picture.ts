// MLT draws each filter's result anew, so one can move what another has moved or written on. A clip of Kinora's has one
// box. Where that is not enough, what there is so far becomes a nested sequence, and the next filter works on that.
import { clamp, extremesOf, valueAt, ZERO, type Animated } from '@kinora/common';
import { rectOf, type Rect, type Size } from '@kinora/vault';
import { MAX_SIDE } from '../../session/limits.js';
import { mapCurve, unlessNeutral } from '../curves.js';
import type { Composition, ExchangeClip, ExchangeEffect } from '../edit-list.js';
import { lengthOf } from '../exchange-tracks.js';
import { derived, productOf } from './keyframes.js';

/** A layer is something drawn, such as a title or a rectangle. Without times, it lasts as long as its clip. */
export type Layer = Pick<ExchangeClip, 'content'> &
  Partial<Pick<ExchangeClip, 'start' | 'end' | 'style' | 'runs' | 'box' | 'opacity' | 'effects'>>;

/** A placing puts a picture into a rectangle. Its curves are those of a filter, and `timed` makes them the clip's. */
export interface Placing {
  /** The first four are the rectangle's x, y, width and height. Any further ones are for `target`. */
  readonly curves: readonly Animated[];
  readonly target: (rect: Rect, picture: Size, further: readonly number[]) => Rect;
  readonly rotation: Animated;
  /** The picture turns about this point, given as shares of the rectangle. */
  readonly pivot: readonly [number, number];
  readonly timed: (curve: Animated, neutral: number) => Animated;
}

const WHOLE: Rect = { x: 0, y: 0, width: 1, height: 1 };
const SIDES = ['x', 'y', 'width', 'height'] as const;
export const CLEAR = '#00000000';

/** Gives a rectangle of some size within another. `across` and `down` align it, from 0 to 1. */
export function aligned({ width, height }: Size, rect: Rect, across = 0.5, down = 0.5): Rect {
  return { x: rect.x + (rect.width - width) * across, y: rect.y + (rect.height - height) * down, width, height };
}

export const scaled = ({ width, height }: Size, factor: number): Size => ({
  width: width * factor,
  height: height * factor,
});

export const fitted = (rect: Rect, picture: Size): Rect =>
  aligned(scaled(picture, Math.min(rect.width / picture.width, rect.height / picture.height)), rect);

/** Gives the rectangle that `shares` describes within another. */
const partOf = (rect: Rect, shares: Rect): Rect => ({
  x: rect.x + shares.x * rect.width,
  y: rect.y + shares.y * rect.height,
  width: shares.width * rect.width,
  height: shares.height * rect.height,
});

/** Describes a rectangle as shares of another. */
const sharesOf = (rect: Rect, whole: Rect): Rect => ({
  x: (rect.x - whole.x) / whole.width,
  y: (rect.y - whole.y) / whole.height,
  width: rect.width / whole.width,
  height: rect.height / whole.height,
});

const rectFrom = ([x = 0, y = 0, width = 1, height = 1]: readonly number[]): Rect => ({
  x,
  y,
  width: Math.max(0.01, width),
  height: Math.max(0.01, height),
});
const isSame = (a: Rect, b: Rect): boolean => SIDES.every((side) => Math.abs(a[side] - b[side]) < 0.5);
const staysNear = (curve: Animated, value: number, slack: number): boolean =>
  extremesOf(curve).every((extreme) => Math.abs(extreme - value) <= slack);
const tidy = (value: number): number => Number(value.toFixed(4)) + 0;

/** This builds the picture of one clip, filter by filter. It changes the clip that it is given. */
export class ClipPicture {
  /** This is the size of what the clip shows, as Kinora has it. */
  #natural: Size;
  /** This is the size of the picture that MLT's next filter gets. */
  #size: Size;
  /** This is where all that the clip shows lies, as shares of that picture. After a crop it reaches beyond. */
  #body = WHOLE;
  /** A transform has mirrored or turned the picture about its centre. */
  #turned: 'within' | 'sideways' | undefined;
  /** The clip's box is taken, or it shows a title, which a box would lay out anew and not scale. */
  #isPlaced = false;
  /** This is the nested sequence that further layers can join, as nothing has been done to it yet. */
  #layers: Composition | undefined;

  constructor(
    readonly clip: ExchangeClip,
    size: Size | undefined,
    private readonly frame: Size,
  ) {
    this.#natural = size ?? frame;
    this.#size = this.#natural;
  }

  /** Whether the picture fills the frame at all times, as far as its filters go. */
  get fillsFrame(): boolean {
    const whole = rectOf(this.frame);
    return !this.#isPlaced && this.clip.opacity === undefined && isSame(fitted(whole, this.#size), whole);
  }

  addEffect(effect: ExchangeEffect): void {
    this.#layers = undefined;
    this.clip.effects = [...(this.clip.effects ?? []), effect];
  }

  fade(opacity: Animated): void {
    if (opacity === 1) return;
    this.#layers = undefined;
    this.clip.opacity = unlessNeutral(1, productOf(this.clip.opacity ?? 1, opacity));
  }

  /** Makes the source wider by a factor, as another pixel shape does. */
  widen(factor: number): void {
    this.#size = { width: this.#size.width * factor, height: this.#size.height };
  }

  /** Turns the source clockwise by 90, 180 or 270 degrees. */
  turn(degrees: number): void {
    this.addEffect({ type: 'transform', values: { rotation: degrees } });
    this.#turned = degrees === 180 ? 'within' : 'sideways';
    if (degrees !== 180) this.#size = { width: this.#size.height, height: this.#size.width };
  }

  /** Mirrors the picture where a factor is −1. */
  mirror(values: { scaleX: Animated } | { scaleY: Animated }): void {
    if (this.#isPlaced || this.#body !== WHOLE) this.#nest();
    this.addEffect({ type: 'transform', values });
    this.#turned ??= 'within';
  }

  /** Keeps a part of the source, given as shares of it. That part then is the picture, and is fitted into the frame. */
  cutOut(part: Rect): void {
    if (this.#turned) this.#nest();
    this.#crop(SIDES.map((side) => part[side]));
    this.#body = sharesOf(this.#body, part);
    this.#size = { width: this.#size.width * part.width, height: this.#size.height * part.height };
  }

  /** Clears all of the frame but a rectangle, whose sides are in pixels. */
  keepOnly(sides: readonly Animated[]): void {
    if (this.#isPlaced || this.#turned) this.#nest();
    this.#padToFrame();
    const { width, height } = this.frame;
    this.#crop(sides.map((side, index) => mapCurve(side, (value) => value / (index % 2 === 0 ? width : height))));
  }

  place({ curves, target, rotation, pivot, timed }: Placing): void {
    const whole = rectOf(this.frame);
    const size = this.#isPlaced ? this.frame : this.#size;
    const targetAt = (values: readonly number[]): Rect => target(rectFrom(values), size, values.slice(4));
    const shape = derived(curves, (values) => Math.log(rectFrom(values).width / rectFrom(values).height));
    const isLinear =
      staysNear(shape, valueAt(shape, 0), 0.01) && curves.slice(4).every((curve) => typeof curve === 'number');
    const curveFor = (valueOf: (values: readonly number[]) => number): Animated =>
      derived(curves, (values) => tidy(valueOf(values)), isLinear);
    const atRest = fitted(whole, size);
    const turning = timed(
      mapCurve(rotation, (value) => clamp(value, -36000, 36000)),
      0,
    );
    if (
      turning === 0 &&
      SIDES.every((side) =>
        staysNear(
          curveFor((values) => targetAt(values)[side]),
          atRest[side],
          0.5,
        ),
      )
    ) {
      if (!this.#isPlaced) this.#padToFrame();
      return;
    }

    const anchorAt = (values: readonly number[]): Rect => {
      const point = partOf(rectFrom(values), { x: pivot[0], y: pivot[1], width: 0, height: 0 });
      return sharesOf(point, partOf(targetAt(values), this.#body));
    };
    const anchors = (): Animated[] =>
      (['x', 'y'] as const).map((side) => curveFor((values) => clamp(anchorAt(values)[side], -10, 10)));
    const isOffCentre = (): boolean => turning !== 0 && !anchors().every((anchor) => staysNear(anchor, 0.5, 1e-3));
    if (this.#isPlaced || (this.#turned && isOffCentre())) this.#nest();
    const box = SIDES.map((side) =>
      timed(
        curveFor((values) => this.#boxFor(targetAt(values))[side]),
        tidy(this.#boxFor(atRest)[side]),
      ),
    );
    this.#setBox(box);
    const [anchorX = 0.5, anchorY = 0.5] = isOffCentre() ? anchors().map((anchor) => timed(anchor, 0.5)) : [];
    const anchor = anchorX === 0.5 && anchorY === 0.5 ? undefined : { anchorX, anchorY };
    if (turning !== 0) this.addEffect({ type: 'transform', values: { rotation: turning, ...anchor } });
    this.#isPlaced = true;
  }

  /** Lays things over the picture, or under it. */
  addLayers(layers: readonly Layer[], where: 'over' | 'under' = 'over'): void {
    const { clip } = this;
    const length = lengthOf(clip);
    const [only] = layers;
    if (!only) return;
    const isClear = 'color' in clip.content && clip.content.color.length === 9 && clip.content.color.endsWith('00');
    if (isClear && layers.length === 1 && (only.start ?? 0) === 0 && (only.end ?? length) === length) {
      const { content, style, runs, box, opacity, effects } = only;
      Object.assign(clip, { content, style, runs, box, opacity, effects, fit: undefined });
      this.#reset();
      this.#isPlaced = true;
      return;
    }
    const composition = this.#layers ?? this.#nest();
    this.#reset();
    this.#layers = composition;
    if (isClear) composition.tracks = [];
    const tracks = layers.map((layer) => ({
      place: clip.place,
      kind: 'video' as const,
      items: [{ place: clip.place, streams: 'both' as const, start: ZERO, end: length, in: ZERO, ...layer }],
    }));
    composition.tracks = where === 'over' ? [...composition.tracks, ...tracks] : [...tracks, ...composition.tracks];
  }

  /** Gives the clip the box that a crop, a turn or another pixel shape calls for, unless a filter has placed it. */
  settle(): void {
    const whole = rectOf(this.frame);
    const box = this.#boxFor(fitted(whole, this.#size));
    if (!this.#isPlaced && !isSame(box, fitted(whole, this.#natural))) this.#setBox(SIDES.map((side) => box[side]));
  }

  /** Gives the clip's box, before its turn, for MLT's picture to lie at `target`. */
  #boxFor(target: Rect): Rect {
    const body = partOf(target, this.#body);
    return this.#turned === 'sideways' ? aligned({ width: body.height, height: body.width }, body) : body;
  }

  #setBox(box: readonly Animated[]): void {
    const shape = this.#natural.width / this.#natural.height;
    const misfit = derived(box, (values) => rectFrom(values).width / rectFrom(values).height / shape);
    const largest = Math.max(...box.slice(2).flatMap((side) => extremesOf(side)));
    // A box has a limit, and a transform enlarges from there.
    const scale = Math.min(100, Math.ceil(largest / MAX_SIDE));
    const shrunk = (values: readonly number[]): Rect => aligned(scaled(rectFrom(values), 1 / scale), rectFrom(values));
    this.#layers = undefined;
    this.clip.box = scale > 1 ? SIDES.map((side) => derived(box, (values) => shrunk(values)[side])) : box;
    if (scale > 1) this.addEffect({ type: 'transform', values: { scale } });
    if (!('color' in this.clip.content) && !staysNear(misfit, 1, 0.005)) this.clip.fit = 'stretch';
  }

  /** `sides` are those of what remains, as shares of MLT's picture. */
  #crop(sides: readonly Animated[]): void {
    const margin = (marginOf: (kept: Rect) => number): Animated =>
      derived(sides, (values) => tidy(clamp(marginOf(sharesOf(rectFrom(values), this.#body)), 0, 1)));
    const values = {
      left: margin(({ x }) => x),
      top: margin(({ y }) => y),
      right: margin(({ x, width }) => 1 - x - width),
      bottom: margin(({ y, height }) => 1 - y - height),
    };
    if (Object.values(values).some((value) => value !== 0)) this.addEffect({ type: 'crop', values });
  }

  /** From here on, MLT's picture is the whole frame, with what the clip shows fitted into it. */
  #padToFrame(): void {
    const whole = rectOf(this.frame);
    const area = fitted(whole, this.#size);
    if (!isSame(area, whole)) this.#body = sharesOf(partOf(area, this.#body), whole);
    this.#size = this.frame;
  }

  #reset(): void {
    this.#natural = this.frame;
    this.#size = this.frame;
    this.#body = WHOLE;
    this.#turned = undefined;
    this.#isPlaced = false;
  }

  /** Moves all that the clip shows into a nested sequence. Its levels of sound, blend mode and transition stay outside. */
  #nest(): Composition {
    this.settle();
    const { clip } = this;
    const { place, name, content, streams, speed, stream, style, runs, box, fit, opacity, effects } = clip;
    const moved = { speed, stream, style, runs, box, fit, opacity, effects };
    const length = lengthOf(clip);
    const inner: ExchangeClip = { place, name, content, streams, start: ZERO, end: length, in: clip.in, ...moved };
    const nested: Composition = {
      place,
      name: `Layers of ${name ?? 'a clip'}`,
      tracks: [{ place, kind: 'video', items: [inner] }],
      markers: [],
      length,
    };
    Object.assign(clip, Object.fromEntries(Object.keys(moved).map((field) => [field, undefined])), {
      content: { nested },
      in: ZERO,
    });
    const whole = rectOf(this.frame);
    const size = this.#isPlaced ? this.frame : this.#size;
    this.#reset();
    this.#size = size;
    if (!isSame(fitted(whole, size), whole)) this.#body = sharesOf(whole, fitted(whole, size));
    return nested;
  }
}
