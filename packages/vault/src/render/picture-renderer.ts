import { present, type Time } from '@kinora/common';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import { partOf } from '../file-mapping/file-ref.js';
import { MappedFile } from '../file-mapping/mapped-file.js';
import { inputsOf, type FrameNode } from '../graph/frame-graph.js';
import type { CompositeNode, Layer } from '../graph/nodes.js';
import { describeType, sameType, translucentType, type PictureType } from '../graph/stream-type.js';
import { CanvasPool, type Canvas } from '../libav/canvas.js';
import { conversion, fitting } from '../libav/conversion.js';
import { Converter } from '../libav/converter.js';
import type { FilterStep } from '../libav/filter-chain.js';
import { filterSteps } from '../libav/picture-filters.js';
import type { Picture } from '../libav/picture.js';
import { FieldReader } from '../media/field-reader.js';
import { reshaping, type MediaInfo, type MediaTable, type PictureInfo } from '../media/media-info.js';
import { ReaderPool } from '../media/reader-pool.js';
import { readStill } from '../media/still-reader.js';
import { BoundedCache } from './bounded-cache.js';
import { Compositor } from './compositor.js';
import { Kernels } from './kernels.js';
import { fill } from './solid.js';

const FRAME_CACHE_BYTES = 96 * 1024 * 1024;
const CONVERTERS = 16;
const SPARE_READERS = 1;

/** What a renderer needs from the job that it works for. */
export interface Sources {
  readonly media: MediaTable;
  onDamage(media: MediaInfo, time: Time): void;
}

interface Pull extends Sources {
  /** The keys that the next frame needs too. */
  readonly upcoming: ReadonlySet<string>;
}

function keysOf(node: FrameNode): string[] {
  return [node.key, ...inputsOf(node).flatMap(keysOf)];
}

/** Pulls frames through render graphs. It lives as long as its worker, so that decoders stay where they are. */
export class PictureRenderer implements Disposable {
  readonly canvases = new CanvasPool();
  readonly #compositor = new Compositor(new Kernels());
  readonly #frames = new BoundedCache<Picture>(FRAME_CACHE_BYTES);
  readonly #converters = new BoundedCache<Converter>(CONVERTERS);
  readonly #readers = new ReaderPool<FieldReader>(SPARE_READERS);

  constructor(private readonly descriptors: DescriptorPool) {}

  /** Call before a run of frames that need not go on from the last. */
  beginRun(): void {
    this.#readers.releaseAll();
  }

  /** `next` is the frame that will be asked for after this one. The caller disposes of the result. */
  render(node: FrameNode, next: FrameNode | undefined, sources: Sources): Picture {
    this.#readers.nextStep();
    return this.#pull(node, { ...sources, upcoming: new Set(next && keysOf(next)) });
  }

  /** Keeps only what is known to come again. Keeping the rest would force a copy before each drawing step. */
  #pull(node: FrameNode, pull: Pull, coveredByParent = false): Picture {
    const still = node.kind === 'convert' && this.#isStill(node.input, pull);
    const keep = !coveredByParent && (still || this.#isStill(node, pull) || pull.upcoming.has(node.key));
    const cached = this.#frames.get(node.key)?.share();
    if (cached) {
      if (!keep) this.#frames.delete(node.key);
      return cached;
    }
    const picture = this.#compute(node, pull, keep);
    if (!keep) return picture;
    const canvas = this.canvases.readable(picture);
    return this.#frames.set(node.key, canvas, canvas.bytes).share();
  }

  #isStill(node: FrameNode, { media }: Pull): boolean {
    return node.kind === 'source' && media.get(node.media)?.picture?.still === true;
  }

  #compute(node: FrameNode, pull: Pull, kept: boolean): Picture {
    switch (node.kind) {
      case 'solid':
        return fill(this.canvases.allocate(node.type), node.color);
      case 'source':
        return this.#decode(present(pull.media.get(node.media)), node.frame, pull);
      case 'convert': {
        using input = this.#pull(node.input, pull, kept);
        const steps = conversion(input.type, node.type, node.orientation);
        // A converter holds a frame for each of its steps, and a still has no second frame to spend them on.
        using once = this.#isStill(node.input, pull) ? new Converter(input.type, node.type, steps) : undefined;
        return once?.convert(input) ?? this.#convert(input, node.type, steps);
      }
      case 'filter': {
        using input = this.#pull(node.input, pull, kept);
        return this.#convert(input, node.type, filterSteps(node));
      }
      case 'composite':
        return this.#composite(node, pull);
      case 'mix': {
        using canvas = this.canvases.writable(this.#pull(node.from, pull));
        using other = this.canvases.readable(this.#pull(node.to, pull));
        this.#compositor.mix(canvas, other, node.weight);
        return canvas.share();
      }
    }
  }

  #composite({ type, layers }: CompositeNode<FrameNode>, pull: Pull): Picture {
    const [lowest, ...above] = layers;
    const fills =
      lowest?.x === 0 && lowest.y === 0 && lowest.opacity === 1 && !lowest.blend && sameType(lowest.input.type, type);
    using canvas = fills
      ? this.canvases.writable(this.#pull(lowest.input, pull))
      : fill(this.canvases.allocate(type), [0, 0, 0, 0]);
    for (const layer of fills ? above : layers) {
      using drawn = this.#layer(layer, canvas, pull);
      this.#compositor.draw(canvas, drawn, layer.x, layer.y, layer.opacity);
    }
    return canvas.share();
  }

  #layer({ input, x, y, blend }: Layer<FrameNode>, canvas: Canvas, pull: Pull): Canvas {
    if (!blend) return this.canvases.readable(this.#pull(input, pull));
    using layer = this.canvases.writable(this.#pull(input, pull));
    using backdrop = this.canvases.readable(this.#conform(canvas, translucentType(canvas.type, canvas.type)));
    this.#compositor.blend(layer, backdrop, x, y, blend);
    return layer.share();
  }

  #decode(media: MediaInfo, frame: number, sources: Sources): Picture {
    const info = present(media.picture);
    const { picture: decoded, damaged } =
      info.still || info.sequence
        ? readStill(new MappedFile(info.sequence ? partOf(media.file, frame) : media.file, this.descriptors))
        : this.#read(media, info, frame);
    using picture = decoded;
    if (damaged) sources.onDamage(media, present(info.times[Math.floor(frame)]) as Time);
    // A stream may change its size or format on the way, but the graph was built for its first frame.
    return this.#conform(picture, info.type, reshaping(picture.shape, info));
  }

  #read({ file }: MediaInfo, info: PictureInfo, frame: number): { picture: Picture; damaged: boolean } {
    const reader = this.#readers.take(
      file.identity,
      frame,
      () => new FieldReader(new MappedFile(file, this.descriptors), info),
    );
    const { faults } = reader;
    return { picture: reader.read(frame), damaged: reader.faults > faults };
  }

  #conform(picture: Picture, type: PictureType, wider = 1): Picture {
    if (wider === 1 && sameType(picture.type, type)) return picture.share();
    return this.#convert(picture, type, fitting(picture.type, type, wider));
  }

  #convert(picture: Picture, type: PictureType, steps: FilterStep[]): Picture {
    const key = `${describeType(picture.type)} ${JSON.stringify(steps)}`;
    const known = this.#converters.get(key);
    return (known ?? this.#converters.set(key, new Converter(picture.type, type, steps))).convert(picture);
  }

  [Symbol.dispose](): void {
    for (const part of [this.#frames, this.#converters, this.#readers, this.canvases]) part[Symbol.dispose]();
  }
}
