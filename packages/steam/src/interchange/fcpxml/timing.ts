// Each clip of FCPXML has a _local timeline_, in which its `start`, keyframes, markers and connected clips count. That
// runs at the speed of the clip's parent, unless the clip's frames are conformed to another rate. A time map leads from
// the local timeline to the clip's source.
import { minus, parseRate, plus, valueAt, ZERO, type Animated, type Rate, type Time } from '@kinora/common';
import { framesIn, perSecond, timeOf } from '../../support/counting.js';
import { curveOf, mapCurve, unlessNeutral } from '../curves.js';
import type { XmlElement } from '../xml.js';
import type { Elements } from './elements.js';

/** The rates that a clip can be conformed from. */
export const CONFORMED_RATES = ['23.98', '24', '25', '29.97', '30', '47.95', '48', '50', '59.94', '60'];

/** Backwards, a time map gives the time at which a frame ends. Kinora counts from so much before that. */
export const backwardsEdge = (speed: number, fps: Rate): Time => (speed < 0 ? timeOf(Math.min(1, -speed), fps) : ZERO);

/** Final Cut plays each frame of a file whose rate is near the timeline's, or near a multiple or a part of that. */
function conformedSpeed(element: XmlElement, fps: Rate, elements: Elements): number {
  const conform = elements.child(element, 'conform-rate');
  const stated = elements.number(conform, 'srcFrameRate');
  if (elements.text(conform, 'scaleEnabled') === '0' || !stated || stated < 1 || stated > 1000) return 1;
  const ratio = perSecond(parseRate(stated)) / perSecond(fps);
  const speed = (ratio >= 1 ? Math.round(ratio) : 1 / Math.round(1 / ratio)) / ratio;
  return Math.abs(speed - 1) < 0.05 ? speed : 1;
}

export class LocalTime {
  /** The local time at which the clip starts. */
  readonly start: Time;
  readonly #pace: number;

  /** `position` is where the clip starts in its composition. */
  constructor(
    private readonly element: XmlElement,
    readonly position: Time,
    usualStart: Time,
    private readonly fps: Rate,
    private readonly elements: Elements,
  ) {
    this.start = elements.time(element, 'start') ?? usualStart;
    this.#pace = conformedSpeed(element, fps, elements);
  }

  /** Gives how long after the clip's start a local time comes. */
  readonly sinceStart = (local: Time): Time => this.#snapped((local - this.start) / this.#pace);

  readonly inComposition = (local: Time): Time => plus(this.position, this.sinceStart(local));

  /** Gives the source time at the clip's start, and its speed. */
  playing(): { in: Time; speed: Animated | undefined } {
    const { elements } = this;
    const points = elements.children(elements.child(this.element, 'timeMap'), 'timept').map((point) => ({
      point,
      at: elements.time(point, 'time') ?? ZERO,
      value: elements.time(point, 'value') ?? ZERO,
      smooth: elements.text(point, 'interp') !== 'linear',
    }));
    points.sort((a, b) => a.at - b.at);
    for (const { point, smooth } of points.slice(1, -1))
      if (smooth) elements.lose(point, 'the easing of a change of speed');
    for (const { point } of points) elements.settle(point);
    const slopes = points.flatMap((from, index) => {
      const to = points[index + 1];
      if (!to || to.at === from.at) return [];
      return {
        at: this.sinceStart(from.at),
        value: (to.value - from.value) / (to.at - from.at),
        ease: 'hold' as const,
      };
    });
    const mapped = slopes.length > 0;
    // The fractions of a map are rounded, so a speed that is nearly a round one is that.
    const tidy = (speed: number): number => {
      const round = Number(speed.toFixed(3));
      return (Math.abs(speed - round) < 2e-6 ? round : speed) + 0;
    };
    const speed = mapCurve(
      curveOf(slopes.map((key) => ({ ...key, value: tidy(key.value) }))) ?? 1,
      (slope) => slope * this.#pace,
    );
    const source = mapped ? this.#snapped(valueAt(points, this.start)) : this.start;
    return { in: minus(source, backwardsEdge(valueAt(speed, 0), this.fps)), speed: unlessNeutral(1, speed) };
  }

  /** A time that misses a frame's start only by rounding must not fall into the frame before. */
  #snapped(time: number): Time {
    const frames = framesIn(time, this.fps);
    return Math.abs(frames - Math.round(frames)) < 1e-4
      ? timeOf(Math.round(frames), this.fps)
      : (Math.round(time) as Time);
  }
}
