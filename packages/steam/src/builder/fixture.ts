import type { Time } from '@kinora/common';
import type { BusFormat, MediaTable, OutputFormat } from '@kinora/vault';
import type { Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import type { Resolver } from './resolver.js';
import type { Segment } from './segment.js';

/** Which timeline to build, and which of its buses to take in place of those that it maps to the output. */
export interface View {
  readonly timeline?: Id;
  readonly bus?: readonly Id[];
  /** What to render in, where that is not what the timeline's depth says. */
  readonly format?: BusFormat | undefined;
  /** Leaves clear what no clip covers. The graphs then have the translucent type of the bus. */
  readonly alpha?: boolean | undefined;
}

/** A timeline, ready to play. */
export interface Fixture {
  readonly timeline: Id;
  readonly sequence: Id;
  readonly format: OutputFormat;
  readonly frames: number;
  /** Where the last clip ends. Only sound can end within a frame. */
  readonly end: Time;
  /** Without gaps, from zero to the end of the last frame. */
  readonly segments: readonly Segment[];
  readonly problems: readonly Problem[];
  readonly media: MediaTable;
  readonly resolver: Resolver;
}
