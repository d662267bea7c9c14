import { earlier, Grid, present, rate, sameData, type Span } from '@kinora/common';
import {
  mediaOf,
  sampleGraph,
  type MediaInfo,
  type MediaTable,
  type OutputFormat,
  type PictureNode,
} from '@kinora/vault';
import type { PictureRun, SoundNode, SoundRun } from '@kinora/vault';
import type { Fixture } from '../builder/fixture.js';
import { piecesIn } from '../builder/segmentation.js';

/** A range of a timeline, from which an output slot orders the runs that it wants. */
export class Feed {
  readonly format: OutputFormat;
  readonly media: MediaTable;
  readonly length: number;
  readonly grid: Grid;
  readonly #samples: Grid;

  constructor(
    private readonly fixture: Fixture,
    readonly frames: Span<number>,
  ) {
    this.format = fixture.format;
    this.media = fixture.media;
    this.length = frames.end - frames.start;
    this.grid = new Grid(fixture.format.fps);
    this.#samples = new Grid(rate(fixture.format.sound.sampleRate));
  }

  mediaNamed(identity: string): MediaInfo {
    return present(this.media.get(identity));
  }

  pictureRun(frames: Span<number>): PictureRun {
    const segments = piecesIn(this.fixture.segments, {
      start: this.grid.time(frames.start),
      end: this.grid.time(frames.end),
    });
    const stretches = segments.map(({ start, end, picture }) => ({ start, end, graph: picture }));
    return {
      type: this.format.picture,
      fps: this.format.fps,
      frames,
      stretches,
      media: this.#mediaIn(segments.map(({ picture }) => picture)),
    };
  }

  /** Beside a picture, sound fills the last frame. Alone, it ends with its last clip. */
  samples(alone = false): Span<number> {
    const end = this.grid.time(this.frames.end);
    return {
      start: this.#samples.round(this.grid.time(this.frames.start)),
      end: this.#samples.round(alone ? earlier(end, this.fixture.end) : end),
    };
  }

  /** Equal sound gives an equal run, however the picture cuts it into segments. */
  soundRun(samples: Span<number>): SoundRun {
    const grid = this.#samples;
    const segments = piecesIn(this.fixture.segments, {
      start: grid.time(samples.start - 1),
      end: grid.time(samples.end + 1),
    });
    const stretches: { end: number; graph: SoundRun['stretches'][number]['graph'] }[] = [];
    for (const segment of segments) {
      const [end, last] = [Math.min(samples.end, grid.round(segment.end)) - samples.start, stretches.at(-1)];
      if (end <= (last?.end ?? 0)) continue;
      const graph = sampleGraph(segment.sound, grid, samples.start, this.media);
      if (last && sameData(last.graph, graph)) last.end = end;
      else stretches.push({ end, graph });
    }
    return { type: this.format.sound, stretches, media: this.#mediaIn(segments.map(({ sound }) => sound)) };
  }

  #mediaIn(graphs: readonly (PictureNode | SoundNode)[]): MediaTable {
    return new Map(graphs.flatMap(mediaOf).map((identity) => [identity, this.mediaNamed(identity)]));
  }
}
