import { later, minus, plus, ZERO, type Span, type Time } from '@kinora/common';
import type { TimedEffect } from '../effects/timed-effect.js';
import type { Clip, Effect, Id } from '../session/model.js';
import type { ClipSource } from './clip-source.js';
import type { InheritedValues } from './inheritance.js';
import { segmentation, type Piece } from './segmentation.js';

/** A treatment is what is done to a clip, wherever it lies. */
export interface Treatment {
  readonly values: InheritedValues;
  /** The clip's own effects come first, then those of its track, and so on up the tree. */
  readonly effects: readonly Effect[];
  readonly timedEffects: readonly TimedEffect[];
}

/** A placed clip has its times, values and effects worked out. One with a picture starts and ends on a frame. */
export interface PlacedClip extends Span {
  readonly clip: Clip;
  readonly source: ClipSource;
  readonly treatment: Treatment;
  /** This is the place of the clip's track among all, counted from the lowest. */
  readonly trackIndex: number;
  readonly muted: boolean;
  /** The picture dissolves in from the earlier clips of its track until this time. Without a dissolve it is `start`. */
  readonly dissolveEnd: Time;
  /** The sound fades in until this time. A picture without sound also fades out the sound of the clip that it replaces. */
  readonly crossfadeEnd: Time;
  /** Adding this to a time of the clip's sequence gives the source time, at normal speed. */
  readonly sequenceToSource: Time;
  /** At these times within the clip, a transition ends, or a clip of its nested sequence starts or ends. */
  readonly edges: readonly Time[];
  /** At most this many clips play at once for this one. That is 1, unless it nests a sequence. */
  readonly maxOverlap: number;
}

/** Gives the span over which a clip comes in until `end`, with the parts of its transition that a cut has taken away. */
export function transitionSpan({ clip: { transition }, start }: PlacedClip, end: Time): Span {
  return { start: minus(start, transition?.lead ?? ZERO), end: plus(end, transition?.tail ?? ZERO) };
}

/** A resolved sequence has all its clips placed, track by track and in order of time. */
export class ResolvedSequence {
  readonly end: Time;
  readonly hasPicture: boolean;
  readonly hasSound: boolean;
  #audioBuses: ReadonlySet<Id | undefined> | undefined;
  #pieces: readonly Piece[] | undefined;

  constructor(
    readonly clips: readonly PlacedClip[],
    /** The sequence lasts at least this long. */
    readonly length = ZERO,
  ) {
    this.end = clips.reduce((last, clip) => later(last, clip.end), length);
    this.hasPicture = clips.some(({ source }) => source.hasPicture);
    this.hasSound = clips.some(({ source }) => source.hasSound);
  }

  /** Gives the buses that the sequence's sounds go to. Undefined stands for the bus of the clip that nests it. */
  get audioBuses(): ReadonlySet<Id | undefined> {
    const busesOf = ({ source, treatment }: PlacedClip): (Id | undefined)[] =>
      source.hasSound
        ? [...(source.nested?.audioBuses ?? [undefined])].map((bus) => bus ?? treatment.values.audioBus)
        : [];
    return (this.#audioBuses ??= new Set(this.clips.flatMap(busesOf)));
  }

  /** Gives the sequence cut into pieces, which the clips that nest it need. */
  get pieces(): readonly Piece[] {
    return (this.#pieces ??= segmentation(this.clips, { start: ZERO, end: this.end }));
  }
}
