import { earlier, Grid, present, rate, type Span } from '@kinora/common';
import { mediaOf, type MediaTable, type PictureNode, type PictureRun, type SoundNode } from '@kinora/vault';
import type { OutputFormat, SoundRun, Stretch } from '@kinora/vault';
import type { Fixture } from '../builder/fixture.js';
import { piecesIn } from '../builder/segmentation.js';

/** A range of a timeline, from which an output slot orders the runs that it wants. */
export class Feed {
  readonly format: OutputFormat;
  readonly length: number;
  readonly #grid: Grid;

  constructor(
    private readonly fixture: Fixture,
    readonly frames: Span<number>,
  ) {
    this.format = fixture.format;
    this.length = frames.end - frames.start;
    this.#grid = new Grid(fixture.format.fps);
  }

  pictureRun(frames: Span<number>): PictureRun {
    const segments = piecesIn(this.fixture.segments, this.#span(frames));
    const stretches = segments.map(({ start, end, picture }) => ({ start, end, graph: picture }));
    return { type: this.format.picture, fps: this.format.fps, frames, stretches, media: this.#mediaIn(stretches) };
  }

  /** Beside a picture, sound fills the last frame. Alone, it ends with its last clip. */
  soundRun(alone = false): SoundRun {
    const type = this.format.sound;
    const grid = new Grid(rate(type.sampleRate));
    const span = this.#span(this.frames);
    const stretches = piecesIn(this.fixture.segments, span).map(({ start, end, sound }) => ({
      start,
      end,
      graph: sound,
    }));
    const end = alone ? earlier(span.end, this.fixture.end) : span.end;
    return {
      type,
      samples: { start: grid.round(span.start), end: grid.round(end) },
      stretches,
      media: this.#mediaIn(stretches),
    };
  }

  #span({ start, end }: Span<number>): Span {
    return { start: this.#grid.time(start), end: this.#grid.time(end) };
  }

  #mediaIn(stretches: readonly Stretch<PictureNode | SoundNode>[]): MediaTable {
    const identities = stretches.flatMap(({ graph }) => mediaOf(graph));
    return new Map(identities.map((identity) => [identity, present(this.fixture.media.get(identity))]));
  }
}
