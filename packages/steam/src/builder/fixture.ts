import { firstWhere, Grid, KinoraError, later, present, ZERO, type Span, type Time } from '@kinora/common';
import type { MediaTable, OutputFormat, PictureNode, SoundNode } from '@kinora/vault';
import type { Media } from '../assets/media-library.js';
import type { Id, Session } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { outputFormat } from '../session/timeline-format.js';
import { resolvePlacements, type PlacedClip } from './placement.js';
import { segmentation } from './segmentation.js';
import { wirePicture, wireSound } from './wiring.js';

/** A stretch of a timeline over which the graph of each bus stays the same. */
export interface Segment extends Span {
  readonly picture: PictureNode;
  readonly sound: SoundNode;
}

/** A timeline, ready to play. */
export interface Fixture {
  readonly format: OutputFormat;
  readonly frames: number;
  /** Where the last clip ends. Only sound can end within a frame. */
  readonly end: Time;
  /** Without gaps, from zero to the end of the last frame. */
  readonly segments: readonly Segment[];
  readonly clips: readonly PlacedClip[];
  readonly problems: readonly Problem[];
  readonly media: MediaTable;
}

export function buildFixture(session: Session, timelineId: Id, media: ReadonlyMap<Id, Media>): Fixture {
  const timeline = present(session.timelines.get(timelineId));
  const format = outputFormat(timeline);
  const grid = new Grid(format.fps);
  const { clips, problems } = resolvePlacements(session, timeline.sequence, media, grid);
  const end = clips.reduce((last, clip) => later(last, clip.end), ZERO);
  const frames = grid.ceil(end);
  const segments = Array.from(segmentation(clips, { start: ZERO, end: grid.time(frames) }), ([span, playing]) => ({
    ...span,
    picture: wirePicture(playing, span.start, format.picture),
    sound: wireSound(playing, span.start),
  }));
  const online = [...media.values()].flatMap((info) =>
    info instanceof KinoraError ? [] : [[info.file.identity, info] as const],
  );
  return { format, frames, end, segments, clips, problems, media: new Map(online) };
}

export function segmentsIn({ segments }: Fixture, { start, end }: Span): readonly Segment[] {
  const first = firstWhere(segments.length, (at) => present(segments[at]).end > start);
  return segments.slice(
    first,
    firstWhere(segments.length, (at) => present(segments[at]).start >= end),
  );
}
