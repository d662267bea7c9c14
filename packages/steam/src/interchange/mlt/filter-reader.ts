import { curvePart, present, retimed, valueAt, type Animated, type Keyframe, type Span } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { timeOf } from '../../support/counting.js';
import { curveOf, mapCurve } from '../curves.js';
import { numberFrom } from '../numbers.js';
import type { XmlElement } from '../xml.js';
import type { Services } from './services.js';

/** This is a filter, or a transition that places a track, and where the frames of its owner lie. */
export interface AttachedFilter {
  readonly filter: XmlElement;
  /** This is the owner's frame at the start of the clip. */
  readonly first: number;
  /** These are the first and the last frame that the owner plays. */
  readonly span: readonly [number, number];
  /** The owner is several layers of picture, and the filter works on their sum. */
  readonly isOnSum?: boolean;
}

/** A rectangle's sides are x, y, width and height, in pixels of the timeline. */
export interface MovingRect {
  readonly sides: readonly Animated[];
  readonly opacity: Animated;
}

/** The timeline has square pixels. MLT counts the profile's, which are `pixelWidth` of those wide. */
export interface Frame extends Size {
  readonly pixelWidth: number;
}

/** This reads one filter for one clip. Its curves count frames from the filter's start, until they are `timed`. */
export class FilterReader {
  readonly element: XmlElement;
  readonly service: string;
  readonly isOnSum: boolean;
  readonly length: number;
  /** The filter is active from `#start` until before `#end`, in frames of the clip. */
  readonly #start: number;
  readonly #end: number;

  constructor(
    { filter, first, span, isOnSum = false }: AttachedFilter,
    private readonly clipFrames: number,
    readonly services: Services,
    readonly frame: Frame,
  ) {
    const always = filter.name === 'transition' && services.isOn(filter, 'always_active');
    const from = services.frame(filter, 'in') ?? 0;
    const out = services.frame(filter, 'out') ?? 0;
    this.element = filter;
    this.service = services.get(filter, 'mlt_service') ?? '';
    this.isOnSum = isOnSum;
    this.length = (out > 0 ? out : span[1]) - from + 1;
    this.#start = from - first;
    this.#end = out > 0 && !always ? out + 1 - first : Infinity;
  }

  get isActive(): boolean {
    return this.#start < this.clipFrames && this.#end > 0;
  }

  /** Whether the filter covers only a zone of its clip. */
  get isZoned(): boolean {
    return this.#start > 0 || this.#end < this.clipFrames;
  }

  /** Gives the part of the clip that the filter covers. */
  get zone(): Span {
    const { fps } = this.services;
    return { start: timeOf(Math.max(0, this.#start), fps), end: timeOf(Math.min(this.clipFrames, this.#end), fps) };
  }

  get place(): string {
    return this.services.notes.place(this.element.line);
  }

  get(name: string): string | undefined {
    return this.services.get(this.element, name);
  }

  number(name: string): number | undefined {
    return this.services.number(this.element, name);
  }

  isOn(name: string): boolean {
    return this.services.isOn(this.element, name);
  }

  /** Marks properties as understood, whatever they say. */
  ignore(...names: string[]): void {
    for (const name of names) this.get(name);
  }

  /** Marks properties as understood if they keep the value at which they do nothing. Otherwise they are reported. */
  expect(neutral: number, ...names: string[]): void {
    for (const name of names) if ((this.curve(name) ?? neutral) !== neutral) this.services.reject(this.element, name);
  }

  lose(what: string): void {
    this.services.notes.lose(this.place, what);
  }

  curve(name: string, valueOf?: (text: string) => number): Animated | undefined {
    return curveOf(this.services.keys(this.element, name, this.length, valueOf) ?? []);
  }

  /** Reads the older form of a ramp, which is a value for the start and one for the end. */
  ramp(name: string, neutral: number, valueOf?: (text: string) => number): Animated {
    const start = valueAt(this.curve(name, valueOf) ?? neutral, 0);
    const end = valueAt(this.curve('end', valueOf) ?? start, 0);
    return present(
      curveOf([
        { at: 0, value: start },
        { at: this.length, value: end },
      ]),
    );
  }

  /** Reads `x y width height opacity`, or the older `x/y:widthxheight:opacity`. Each may be a percentage. */
  rect(name: string): MovingRect | undefined {
    const { width, height, pixelWidth } = this.frame;
    const part = (index: number, whole: number, unit: number): Animated | undefined =>
      this.curve(name, (text) => {
        // A comma is a decimal sign, unless the sides would then be too few.
        const spaced = text.split(/[\s/:x]+/);
        const word = (spaced.length < 4 ? text.split(/[\s/:x,]+/) : spaced)[index]?.replace(/!$/, '') ?? '100%';
        return word.endsWith('%') ? (numberFrom(word.slice(0, -1)) * whole) / 100 : numberFrom(word) * unit;
      });
    const sides = [0, 1, 2, 3].flatMap((index) => {
      const side = index % 2 === 0 ? part(index, width, pixelWidth) : part(index, height, 1);
      return side === undefined ? [] : [side];
    });
    // The older form counts opacity up to 100.
    const opacity = mapCurve(part(4, 1, 1) ?? 1, (value) => (value > 1.5 ? value / 100 : value));
    return sides.length === 4 ? { sides, opacity } : undefined;
  }

  /** Times a curve from the start of the filter's zone, for a layer that lasts only as long as that. */
  timedInZone(curve: Animated): Animated {
    return retimed(curve, (at) => timeOf(at + Math.min(0, this.#start), this.services.fps));
  }

  /** Times a curve from the clip's start, and gives it the value `neutral` outside the filter's zone. */
  timed(curve: Animated, neutral: number): Animated {
    const start = this.#start;
    const end = this.#end;
    if (curve === neutral || (typeof curve === 'number' && !this.isZoned)) return curve;
    const all = typeof curve === 'number' ? [{ at: 0, value: curve }] : curve;
    // Of a track's keyframes, a clip needs only those within it and their neighbours.
    const near = all.filter(
      (_, index) =>
        (all[index + 1]?.at ?? Infinity) + start > 0 && (all[index - 1]?.at ?? -Infinity) + start < this.clipFrames,
    );
    const keys = retimed(near, (at) => at + start) as readonly Keyframe[];
    const startsLate = start > 0;
    const endsEarly = end < this.clipFrames;
    const zoned = [
      ...(startsLate ? [{ at: start - 1, value: neutral }] : []),
      ...(this.isZoned ? curvePart(keys, startsLate ? start : -Infinity, endsEarly ? end - 1 : Infinity) : keys),
      ...(endsEarly ? [{ at: end, value: neutral }] : []),
    ];
    const distinct = zoned.filter((key, index) => key.at !== zoned[index + 1]?.at);
    return retimed(present(curveOf(distinct)), (at) => timeOf(at, this.services.fps));
  }
}
