import { present, type Time } from '@kinora/common';
import type { BusFormat, Colorimetry, MediaTable, OutputFormat } from '@kinora/vault';
import type { Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import type { Captions } from '../resolve/captions.js';
import { withCaptions } from './picture/burnt-captions.js';
import type { Resolver } from '../resolve/resolver.js';
import type { Routing } from './routing.js';
import { renderTargetOf } from './picture/scene.js';
import type { Segment, WiredGraph } from './segment.js';
import { pieceAt } from '../resolve/segmentation.js';

/** Which timeline to build, and which of its buses to take in place of those that it maps to the output. */
export interface View {
  readonly timeline?: Id;
  /** A sequence to put in place of the one that the timeline shows. */
  readonly sequence?: Id | undefined;
  readonly bus?: readonly Id[];
  /** The pixel format to render in, where that is not what the timeline's depth says. */
  readonly format?: BusFormat | undefined;
  /** The colours to render in, where those are not the timeline's. */
  readonly colors?: Colorimetry | undefined;
  /** Whether what no clip covers is left clear. The graphs then have the translucent type of the bus. */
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
  /** The segments have no gaps, and reach from zero to the end of the last frame. */
  readonly segments: readonly Segment[];
  readonly routing: Routing;
  readonly captions: readonly Captions[];
  readonly problems: readonly Problem[];
  readonly media: MediaTable;
  readonly resolver: Resolver;
}

/** Gives the graph at a time of the film, with some subtitles burnt in: by default, those that ask for it. */
export function pictureAt(
  { segments, captions, resolver, format }: Fixture,
  time: Time,
  target = renderTargetOf(format),
  burnt: readonly Captions[] = captions.filter(({ subtitles }) => subtitles.burn),
): WiredGraph {
  const wired = present(pieceAt(segments, time)).pictureAt(time, target);
  return burnt.length === 0 ? wired : withCaptions(wired, time, burnt, resolver.cues, target);
}
