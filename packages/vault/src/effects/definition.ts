// This defines effects, transitions and generators. The built-in ones and those of plug-ins are all written to this.
import type { Rows } from '../kernels/rows.js';
import type { FilterStep } from '../libav/filter-chain.js';
import type { Parameter, ValuesOf } from './parameters.js';

/**
 * A plane holds limited-range code values, with alpha multiplied in. A chroma plane may be smaller than the picture.
 */
export interface SamplePlane {
  readonly samples: Uint8Array | Uint16Array;
  readonly width: number;
  readonly height: number;
  /** The number of samples from one row to the next. */
  readonly stride: number;
  /** The value of "no light, no cover". */
  readonly zero: number;
}

export interface PictureContext<Values> {
  readonly values: Values;
  readonly width: number;
  readonly height: number;
  /** The seconds since the effect's start, if it is `timed`. */
  readonly time: number;
  /** How far a transition has come, from 0 to 1, with easing applied. */
  readonly progress: number;
  /** The contents of a file parameter, parsed once for all frames. */
  readonly load: <T>(file: string, parse: (bytes: Uint8Array, name: string) => T) => T;
}

export interface SoundContext<Values> {
  /** Numbers may change from sample to sample, so they come with each block. */
  readonly values: Values;
  readonly sampleRate: number;
  readonly channels: number;
}

export interface SoundBlock<Name extends string> {
  /** The effect changes these samples in place. */
  readonly channels: readonly Float32Array[];
  /** The input as it is `lookAhead` later, or that of the bus which a parameter names. */
  readonly ahead: readonly Float32Array[];
  /** The time of the block's first sample, in seconds since the effect's start. */
  readonly time: number;
  /** Gives a number parameter's value at each sample. */
  readonly curve: (name: Name) => Float64Array;
  /**
   * Gives a number parameter's integral over the seconds since the effect's start, such as the phase of a frequency.
   */
  readonly integral: (name: Name) => Float64Array;
}

export type Parameters = Readonly<Record<string, Parameter>>;

/** All of a definition that is plain data. */
export interface EffectDescriptor<P extends Parameters = Parameters> {
  readonly id: string;
  /** Raise this number whenever equal parameters come to give another result. */
  readonly version: number;
  /** The default is `effect`. */
  readonly kind?: 'effect' | 'transition' | 'generator';
  readonly description: string;
  /** The stream types that the effect works on: at most one of the first two, and `sound`. */
  readonly accepts: readonly ('rgb' | 'yuv' | 'sound')[];
  readonly parameters: P;
  /** Whether the effect may leave an opaque picture translucent. */
  readonly alpha?: boolean;
  /** Whether the effect's picture depends on the time, and not only on its input and its parameters. */
  readonly timed?: boolean;
  /**
   * Whether the effect changes nothing while all its numbers are at their defaults. It is then left out, so footage can
   * be copied.
   */
  readonly idleAtDefaults?: boolean;
  /** How many seconds of earlier sound the effect must hear before its output is right. */
  readonly preRoll?: number | ((extremes: (name: keyof P & string) => readonly [number, number]) => number);
  /** How many seconds of later sound the effect must hear. */
  readonly lookAhead?: number;
}

/** Each function is called anew for each frame, or after each seek in the sound, and must keep nothing beyond that. */
export interface EffectDefinition<P extends Parameters = Parameters, Tools = unknown> extends EffectDescriptor<P> {
  /** Gives a function that changes rows in place. `other` is a transition's new picture, or that of a file parameter. */
  rgb?(context: PictureContext<ValuesOf<P>> & Tools): (rows: Rows, other: Rows) => void;
  /** Changes Y, U, V and perhaps alpha in place. */
  yuv?(
    context: PictureContext<ValuesOf<P>> & Tools,
    planes: readonly SamplePlane[],
    other: readonly SamplePlane[],
  ): void;
  /** Stands in place of `yuv`, and gives libavfilter filters, each as its name and its options. */
  filters?(context: PictureContext<ValuesOf<P>> & Tools): FilterStep[];
  /** Gives a function that gets one block after another, and may remember them. */
  sound?(context: SoundContext<ValuesOf<P>>): (block: SoundBlock<keyof P & string>) => void;
}

export const versionedId = ({ id, version }: Pick<EffectDescriptor, 'id' | 'version'>): string => `${id}@${version}`;
