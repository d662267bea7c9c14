import { present, type Span } from '@kinora/common';
import { chunkKey, type MediaInfo, type Scheduler } from '@kinora/vault';
import type { Coding } from '../delivery/video-codecs.js';
import type { RenderSource } from '../../render-source.js';
import { planChunks, taperChunk } from './chunking.js';
import { keyFramesToSurvey, planCopies, reasonsFor, unchangedStretches, type Copy } from './copying.js';
import { FrameTable } from './frame-table.js';

export interface Chunk extends Span<number> {
  readonly key: string;
}

export interface FilmPlan {
  /** The copies and chunks, in the order of the film. */
  readonly pieces: readonly (Copy | Chunk)[];
  /** The files that are the film's lowest picture at some time. */
  readonly media: readonly MediaInfo[];
  /** Says why some frames are not copied. */
  reasonsFor(frames: Span<number>): string[];
}

export interface PlanContext {
  readonly scheduler: Scheduler;
  readonly signal: AbortSignal | undefined;
  readonly copy: boolean;
  /** The files that turned out to be damaged, and are not copied from. */
  readonly damagedMedia: ReadonlySet<string>;
}

/** A film must be this many chunks long for smaller chunks at its end to be worth their bytes. */
const CHUNKS_FOR_TAPER = 4;

/** Cuts a film's picture into copies and chunks. What is in the cache plays no part, so it cannot change the film. */
export async function planFilm(
  renderSource: RenderSource,
  coding: Coding,
  { scheduler, signal, copy, damagedMedia }: PlanContext,
): Promise<FilmPlan> {
  const table = new FrameTable(renderSource);
  const stretches = copy ? unchangedStretches(table, coding, damagedMedia) : [];
  const wanted = keyFramesToSurvey(stretches);
  const surveyOf = (index: number): { media: ReturnType<RenderSource['mediaNamed']>; packets: number[] } => {
    const [media, packets] = present(wanted[index]);
    return { media: renderSource.mediaNamed(media), packets };
  };
  const surveys = await scheduler.stream('surveyKeyFrames', wanted.length, surveyOf, { signal });
  const surveyed = new Map(wanted.map(([media], index) => [media, present(surveys[index])]));
  const { copies, keyFrames } = planCopies(stretches, surveyed, coding, renderSource.frames.start);

  const { picture, fps } = renderSource.format;
  const keyed = (frames: Span<number>): Chunk => ({
    ...frames,
    key: chunkKey([coding.settings, picture, fps], (hash) => table.hashInto(hash, frames)),
  });
  const pieces: (Copy | Chunk)[] = [];
  let start = renderSource.frames.start;
  for (const next of [...copies, undefined]) {
    const end = next?.start ?? renderSource.frames.end;
    const chunks = end > start ? planChunks(table, { start, end }, coding.seams) : [];
    if (!next && coding.seams === 'usual' && chunks.length >= CHUNKS_FOR_TAPER)
      chunks.push(...taperChunk(table, present(chunks.pop())));
    for (const chunk of chunks) pieces.push(keyed(chunk));
    if (next) pieces.push(next);
    start = next?.end ?? end;
  }
  const shown = new Set(table.groups.flatMap(({ trace }) => trace.base?.media ?? []));
  return {
    pieces,
    media: [...shown].map((identity) => renderSource.mediaNamed(identity)),
    reasonsFor: (frames) =>
      copy ? reasonsFor(table, frames, coding, keyFrames, renderSource.media) : ['copying is turned off'],
  };
}
