import { later, ZERO, type Span, type Time } from '@kinora/common';
import type { TimedEffect } from '../effects/timed-effect.js';
import type { Clip, Effect, Id } from '../session/model.js';
import type { ClipSource } from './clip-source.js';
import type { InheritedValues } from './inheritance.js';
import { segmentation, type Piece } from './segmentation.js';

/** What is done to a clip, wherever it lies. */
export interface Treatment {
  readonly values: InheritedValues;
  /** Its own, then those of its track, and so on up the tree. */
  readonly effects: readonly Effect[];
  readonly timedEffects: readonly TimedEffect[];
}

/** A clip with every question about its placement answered. One with a picture starts and ends on a frame. */
export interface PlacedClip extends Span {
  readonly clip: Clip;
  readonly source: ClipSource;
  readonly treatment: Treatment;
  /** Its track's place in the stack, lowest first. */
  readonly trackIndex: number;
  readonly muted: boolean;
  /** Until when its picture dissolves in from the earlier clips of its track. Its own start, if it does not. */
  readonly dissolveEnd: Time;
  /** The same for sound. A picture without sound also fades out the sound of the clip that it replaces. */
  readonly crossfadeEnd: Time;
  /** Source time less the time in its own sequence. */
  readonly sequenceToSource: Time;
  /** The times between its start and end at which a transition ends, or a clip within it starts or ends. */
  readonly edges: readonly Time[];
  /** How many clips it stands for at most at one time: more than one if it nests a sequence. */
  readonly maxOverlap: number;
}

/** A sequence with all its clips placed, track by track and in order of time. */
export class ResolvedSequence {
  readonly end: Time;
  readonly hasPicture: boolean;
  readonly hasSound: boolean;
  #audioBuses: ReadonlySet<Id | undefined> | undefined;
  #pieces: readonly Piece[] | undefined;

  constructor(
    readonly clips: readonly PlacedClip[],
    /** How long it lasts at least. */
    readonly length = ZERO,
  ) {
    this.end = clips.reduce((last, clip) => later(last, clip.end), length);
    this.hasPicture = clips.some(({ source }) => source.hasPicture);
    this.hasSound = clips.some(({ source }) => source.hasSound);
  }

  /** The buses that its sounds go to. Undefined stands for that of the clip which nests it. */
  get audioBuses(): ReadonlySet<Id | undefined> {
    const own = ({ source, treatment }: PlacedClip): (Id | undefined)[] =>
      source.hasSound
        ? [...(source.nested?.audioBuses ?? [undefined])].map((bus) => bus ?? treatment.values.audioBus)
        : [];
    return (this.#audioBuses ??= new Set(this.clips.flatMap(own)));
  }

  /** For the clips that nest it. */
  get pieces(): readonly Piece[] {
    return (this.#pieces ??= segmentation(this.clips, { start: ZERO, end: this.end }));
  }
}
