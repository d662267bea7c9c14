import { clamp, earlier, minus, plus, steadyUntil, valueAt, type Animated, type Span, type Time } from '@kinora/common';
import type { Rate } from '@kinora/common';
import type { OutputFormat, PictureType, Size } from '@kinora/vault';
import type { PlacedClip } from '../../resolve/resolved-sequence.js';
import { pieceAt } from '../../resolve/segmentation.js';
import { sourceTimeTravelled } from '../../resolve/speed.js';

/** What a graph is wired for. */
export interface RenderTarget {
  /** The timeline's size, in which all places and lengths are given. */
  readonly frame: Size;
  /** The type of the pictures on the bus. In a preview, it may have another size than `frame`. */
  readonly bus: PictureType;
  readonly fps: Rate;
}

export function renderTargetOf({ picture, fps }: OutputFormat, size: Size = picture): RenderTarget {
  return { frame: picture, bus: { ...picture, width: size.width, height: size.height }, fps };
}

/**
 * Some clips of one sequence, at one time of the timeline. It notes what is asked of that time, and so knows until when
 * the answers hold: a graph that is wired from them serves that long.
 */
export class Scene {
  constructor(
    readonly playing: readonly PlacedClip[],
    private readonly time: Time,
    readonly target: RenderTarget,
    /** What must be added to this sequence's time to get the timeline's. It is zero unless the sequence is nested. */
    readonly sequenceToTimeline = 0 as Time,
    private readonly answers = { until: Infinity as Time },
  ) {}

  get bus(): PictureType {
    return this.target.bus;
  }

  /** The timeline time until which all answers so far hold. */
  get until(): Time {
    return this.answers.until;
  }

  /** Gives the time in this sequence. Whatever is made from it holds for this instant only. */
  now(): Time {
    this.answers.until = this.time;
    return minus(this.time, this.sequenceToTimeline);
  }

  /** Whether a span of this sequence is going on. */
  isIn({ start, end }: Span): boolean {
    const sequenceTime = minus(this.time, this.sequenceToTimeline);
    if (sequenceTime < end) this.#changesAt(sequenceTime < start ? start : end);
    return sequenceTime >= start && sequenceTime < end;
  }

  /** Gives the present value of a curve. `origin` is the sequence time from which its keyframes count. */
  valueOf(curve: Animated, origin: Time, min = -Infinity, max = Infinity): number {
    if (typeof curve === 'number') return curve;
    const time = this.time - this.sequenceToTimeline - origin;
    this.#changesAt(plus(origin, steadyUntil(curve, time) as Time));
    return clamp(valueAt(curve, time), min, max);
  }

  onTimeline({ start, end }: Span): Span {
    return { start: plus(start, this.sequenceToTimeline), end: plus(end, this.sequenceToTimeline) };
  }

  /** Gives what must be added to the timeline's time to get a clip's source time. */
  timelineToSource({ clip, source, start, sequenceToSource }: PlacedClip): Time {
    if (clip.speed === undefined) return minus(sequenceToSource, this.sequenceToTimeline);
    return minus(plus(source.sourceStart, sourceTimeTravelled(clip.speed, minus(this.now(), start))), this.time);
  }

  /** Gives the scene inside a clip that nests a sequence. */
  within(placed: PlacedClip): Scene {
    const timelineToNested = this.timelineToSource(placed);
    const playing = pieceAt(placed.source.nested?.pieces ?? [], plus(this.time, timelineToNested))?.playing ?? [];
    return new Scene(playing, this.time, this.target, (0 - timelineToNested) as Time, this.answers);
  }

  #changesAt(time: Time): void {
    this.answers.until = earlier(this.answers.until, plus(time, this.sequenceToTimeline));
  }
}
