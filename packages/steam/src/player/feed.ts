import { earlier, Grid, minus, present, rate, sameData, toSeconds, type Span } from '@kinora/common';
import { convertTo, mediaOf, rectOf, sampleGraph, UPRIGHT } from '@kinora/vault';
import type {
  Chapter,
  MediaInfo,
  MediaTable,
  OutputFormat,
  PictureNode,
  PictureRun,
  PictureType,
  Size,
  SoundNode,
  SoundRun,
  SoundType,
} from '@kinora/vault';
import { fitInside } from '../builder/fit.js';
import type { Fixture, View } from '../builder/fixture.js';
import { flatten, layerType } from '../builder/layers.js';
import { piecesIn } from '../builder/segmentation.js';

/** What an output slot wants, where that is not what the timeline has. */
export interface Demand extends Pick<View, 'format' | 'alpha'> {
  readonly size?: Size | undefined;
  /** For an encoder that takes no bus's type. */
  readonly pixels?: Partial<PictureType> | undefined;
  readonly sound?: SoundType;
}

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
    private readonly demand: Demand,
  ) {
    const { picture, fps, sound } = fixture.format;
    this.format = { picture: { ...picture, ...demand.size, ...demand.pixels }, fps, sound: demand.sound ?? sound };
    this.media = fixture.media;
    this.length = frames.end - frames.start;
    this.grid = new Grid(fps);
    this.#samples = new Grid(rate(this.format.sound.sampleRate));
  }

  /** One for each label within the range. It lasts until the next, unless it says otherwise. */
  chapters(): Chapter[] {
    const { resolver, sequence } = this.fixture;
    const [first, last] = [this.grid.time(this.frames.start), this.grid.time(this.frames.end)];
    const labels = resolver.session.labels
      .group(sequence)
      .map(({ id, name = id }) => ({ name, ...present(resolver.layout(sequence).spanOf(id)) }))
      .filter(({ start }) => start >= first && start < last)
      .sort((a, b) => a.start - b.start);
    return labels.map(({ name, start, end }, at) => ({
      title: name,
      start: toSeconds(minus(start, first)),
      end: toSeconds(minus(earlier(end > start ? end : last, labels[at + 1]?.start ?? last), first)),
    }));
  }

  mediaNamed(identity: string): MediaInfo {
    return present(this.media.get(identity));
  }

  pictureRun(frames: Span<number>): PictureRun {
    const segments = piecesIn(this.fixture.segments, {
      start: this.grid.time(frames.start),
      end: this.grid.time(frames.end),
    });
    const stretches = segments.map(({ start, end, picture }) => ({ start, end, graph: this.#delivered(picture) }));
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

  #delivered(graph: PictureNode): PictureNode {
    const { size = graph.type, pixels } = this.demand;
    let input = graph;
    if (size.width !== graph.type.width || size.height !== graph.type.height) {
      const area = fitInside(graph.type, rectOf(size));
      const scaled = convertTo(graph, layerType(area, graph.type.alpha === 'none', this.fixture.format.picture));
      input = flatten([{ input: scaled, x: area.x, y: area.y, opacity: 1 }], { ...graph.type, ...size });
    }
    return pixels ? { kind: 'convert', type: this.format.picture, orientation: UPRIGHT, input } : input;
  }

  #mediaIn(graphs: readonly (PictureNode | SoundNode)[]): MediaTable {
    return new Map(graphs.flatMap(mediaOf).map((identity) => [identity, this.mediaNamed(identity)]));
  }
}
