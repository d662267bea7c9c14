import { present, type Span } from '@kinora/common';
import { chunkKey, type MediaInfo, type Scheduler } from '@kinora/vault';
import type { Coding } from '../delivery/video-codecs.js';
import type { RenderSource } from '../../render-source.js';
import { planChunks, tapered } from './chunking.js';
import { keyFramesToSurvey, planCopies, reasonsFor, unchangedStretches, type Copy } from './copying.js';
import { FrameTable } from './frame-table.js';

export interface Chunk extends Span<number> {
  readonly key: string;
}

export interface FilmPlan {
  /** In the order of the film. */
  readonly pieces: readonly (Copy | Chunk)[];
  /** The files that are its lowest picture at some time. */
  readonly media: readonly MediaInfo[];
  /** Why some frames are not copied. */
  reasonsFor(frames: Span<number>): string[];
}

export interface PlanContext {
  readonly scheduler: Scheduler;
  readonly signal: AbortSignal | undefined;
  readonly copy: boolean;
  /** Files not to copy from. */
  readonly shunned: ReadonlySet<string>;
}

/** A film must be this many chunks long for smaller ones at its end to be worth their bytes. */
const CHUNKS_FOR_TAPER = 4;

/** Cuts a film's picture into copies and chunks. What is in the cache plays no part, so it cannot change the film. */
export async function planFilm(
  feed: RenderSource,
  coding: Coding,
  { scheduler, signal, copy, shunned }: PlanContext,
): Promise<FilmPlan> {
  const table = new FrameTable(feed);
  const stretches = copy ? unchangedStretches(table, coding, shunned) : [];
  const wanted = keyFramesToSurvey(stretches);
  const surveyOf = (index: number): { media: ReturnType<RenderSource['mediaNamed']>; packets: number[] } => {
    const [media, packets] = present(wanted[index]);
    return { media: feed.mediaNamed(media), packets };
  };
  const surveys = await scheduler.stream('surveyKeyFrames', wanted.length, surveyOf, { signal });
  const surveyed = new Map(wanted.map(([media], index) => [media, present(surveys[index])]));
  const { copies, keyFrames } = planCopies(stretches, surveyed, coding, feed.frames.start);

  const { picture, fps } = feed.format;
  const keyed = (frames: Span<number>): Chunk => ({
    ...frames,
    key: chunkKey([coding.settings, picture, fps], (hash) => table.hashInto(hash, frames)),
  });
  const pieces: (Copy | Chunk)[] = [];
  let start = feed.frames.start;
  for (const next of [...copies, undefined]) {
    const end = next?.start ?? feed.frames.end;
    const chunks = end > start ? planChunks(table, { start, end }, coding.seams) : [];
    if (!next && coding.seams === 'usual' && chunks.length >= CHUNKS_FOR_TAPER)
      chunks.push(...tapered(table, present(chunks.pop())));
    for (const chunk of chunks) pieces.push(keyed(chunk));
    if (next) pieces.push(next);
    start = next?.end ?? end;
  }
  const shown = new Set(table.rows.flatMap(({ trace }) => trace.base?.media ?? []));
  return {
    pieces,
    media: [...shown].map((identity) => feed.mediaNamed(identity)),
    reasonsFor: (frames) =>
      copy ? reasonsFor(table, frames, coding, keyFrames, feed.media) : ['copying is turned off'],
  };
}
