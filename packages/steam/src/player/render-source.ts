import { earlier, Grid, minus, present, rate, toSeconds, type Span } from '@kinora/common';
import { checkNotRewritten, checkPictureSize } from '@kinora/vault';
import { convertTo, inSdr, mediaOf, opaqueType, rectOf, soundNodesIn, undone, UPRIGHT } from '@kinora/vault';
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
  GraphSpan,
} from '@kinora/vault';
import type { Captions } from '../resolve/captions.js';
import { fitInside } from '../builder/picture/fit.js';
import { pictureAt, type Fixture, type View } from '../builder/fixture.js';
import { flatten, layerType } from '../builder/picture/layers.js';
import { renderTargetOf, type RenderTarget } from '../builder/picture/scene.js';
import { Mixer } from '../builder/sound/mixer.js';
import { roundToEven } from '../session/timeline-format.js';
import type { Storage } from './export/delivery/source-format.js';

/** What an output slot wants, where that is not what the timeline has. */
export interface OutputRequirements extends Pick<View, 'format' | 'colors' | 'alpha'> {
  /** Whether the output holds HDR. If not, an HDR bus is tone-mapped. */
  readonly hdr?: boolean;
  readonly storage?: Storage;
  readonly size?: Size | undefined;
  /**
   * The share of `size` at which the graph is worked out. Without it, the graph is worked out at the timeline's size,
   * and then scaled.
   */
  readonly preview?: number;
  /** The pixels for an encoder that takes none of the types that a bus can have. */
  readonly pixels?: Partial<PictureType> | undefined;
  readonly sound?: SoundType;
}

/** What is done to a film on its way out. */
export interface DeliverySettings {
  /** The loudness to reach, in LUFS. */
  readonly loudness?: number | undefined;
  /** What to do with all subtitles. Without this, each list of them decides for itself. */
  readonly subtitles?: 'burn' | 'stream' | 'none' | undefined;
}

/** This ceiling, in dB, leaves room for the peaks that a lossy codec adds. */
const CEILING = -1.5;

/** Gives the type of the pictures that a slot gets. */
function deliveredType(
  bus: PictureType,
  { size = bus, format = 'yuv420p', hdr, storage, pixels }: OutputRequirements,
): PictureType {
  const opaque = opaqueType(size, bus);
  const plain = opaque.transfer && !hdr ? inSdr({ ...opaque, format }) : opaque;
  const stored = storage && {
    width: storage.width,
    height: storage.height,
    format: storage.format,
    range: storage.range,
  };
  return { ...plain, ...stored, ...pixels };
}

/** A range of a timeline, from which an output slot orders the runs that it wants. */
export class RenderSource {
  readonly format: OutputFormat;
  /** The size at which its pictures are shown, however they are stored. */
  readonly size: Size;
  readonly media: MediaTable;
  readonly length: number;
  readonly grid: Grid;
  readonly mixer: Mixer;
  readonly captions: readonly Captions[];
  /** The subtitles that are not burnt in, and not left out. */
  readonly streamed: readonly Captions[];
  readonly #burnt: readonly Captions[];
  readonly #target: RenderTarget;
  readonly #samples: Grid;
  readonly #usedMedia = new Set<MediaInfo>();

  constructor(
    private readonly fixture: Fixture,
    readonly frames: Span<number>,
    private readonly requirements: OutputRequirements,
    { loudness, subtitles }: DeliverySettings = {},
  ) {
    const { picture, fps, sound } = fixture.format;
    this.format = { picture: deliveredType(picture, requirements), fps, sound: requirements.sound ?? sound };
    const { size = picture, preview } = requirements;
    checkPictureSize(size);
    this.size = size;
    const shown = fitInside(picture, rectOf(size));
    const share = (side: number): number => roundToEven(side * (preview ?? 1));
    this.#target = renderTargetOf(
      fixture.format,
      preview === undefined ? picture : { width: share(shown.width), height: share(shown.height) },
    );
    this.media = fixture.media;
    this.length = frames.end - frames.start;
    this.grid = new Grid(fps);
    this.#samples = new Grid(rate(this.format.sound.sampleRate));
    const mastering = loudness === undefined ? undefined : { target: loudness, ceiling: CEILING, span: this.samples() };
    this.mixer = new Mixer(fixture, this.format.sound.sampleRate, mastering);
    const captionsFor = (way: DeliverySettings['subtitles']): Captions[] =>
      fixture.captions.filter((list) => (subtitles ?? (list.subtitles.burn ? 'burn' : 'stream')) === way);
    this.captions = fixture.captions;
    this.#burnt = captionsFor('burn');
    this.streamed = captionsFor('stream');
  }

  /** Gives a chapter for each label within the range. A chapter lasts until the next, unless its label ends sooner. */
  chapters(): Chapter[] {
    const { resolver, sequence } = this.fixture;
    const first = this.grid.time(this.frames.start);
    const last = this.grid.time(this.frames.end);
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
    const media = present(this.media.get(identity));
    this.#usedMedia.add(media);
    return media;
  }

  /** Throws if a file that the jobs were given has been rewritten since it was probed. */
  checkMediaUnchanged(): void {
    for (const { file } of this.#usedMedia) checkNotRewritten(file);
  }

  /** Gives the graphs of some frames. The graph of a picture that moves holds for a single frame. */
  *stretches(frames: Span<number>): Generator<GraphSpan<PictureNode>> {
    for (let frame = frames.start; frame < frames.end;) {
      const start = this.grid.time(frame);
      const { graph, until } = pictureAt(this.fixture, start, this.#target, this.#burnt);
      frame = Math.min(frames.end, Math.max(frame + 1, this.grid.ceil(until)));
      yield { start, end: this.grid.time(frame), graph: this.#delivered(graph) };
    }
  }

  pictureRun(frames: Span<number>): PictureRun {
    const stretches = [...this.stretches(frames)];
    const media = this.#mediaTable(stretches.flatMap(({ graph }) => mediaOf(graph)));
    return { type: this.format.picture, fps: this.format.fps, frames, stretches, media };
  }

  /**
   * Gives the samples of the range. Beside a picture, sound fills the last frame. When `alone`, it ends with its last
   * clip.
   */
  samples(alone = false): Span<number> {
    const end = this.grid.time(this.frames.end);
    return {
      start: this.#samples.round(this.grid.time(this.frames.start)),
      end: this.#samples.round(alone ? earlier(end, this.fixture.end) : end),
    };
  }

  soundRun(samples: Span<number>): SoundRun {
    return this.runOf(this.mixer.graphFor(samples), samples.end - samples.start);
  }

  runOf(graph: SoundNode, length: number): SoundRun {
    const media = [...soundNodesIn(graph)].flatMap((node) => (node.kind === 'source' ? node.media : []));
    return { type: this.format.sound, length, graph, media: this.#mediaTable(media) };
  }

  /** Fits a bus's picture into the output's size, and converts it to the output's type. */
  #delivered(graph: PictureNode): PictureNode {
    const { size = this.#target.frame, pixels, storage } = this.requirements;
    let input = graph;
    if (size.width !== graph.type.width || size.height !== graph.type.height) {
      const area = fitInside(this.#target.frame, rectOf(size));
      const scaled = convertTo(graph, layerType(area, graph.type.alpha === 'none', this.fixture.format.picture));
      input = flatten([{ input: scaled, x: area.x, y: area.y, opacity: 1 }], {
        ...graph.type,
        width: size.width,
        height: size.height,
      });
    }
    const type = this.format.picture;
    const orientation = undone(storage?.orientation ?? UPRIGHT);
    // A picture file shows a frame as the bus has it. A film takes its footage straight, which may then be copied.
    return pixels ? { kind: 'convert', type, orientation, input } : convertTo(input, type, orientation);
  }

  #mediaTable(identities: readonly string[]): MediaTable {
    return new Map(identities.map((identity) => [identity, this.mediaNamed(identity)]));
  }
}
