import { present, type Time } from '@kinora/common';
import type { EffectHost } from '../effects/effect-host.js';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import { partOf } from '../file-mapping/file-ref.js';
import { MappedFile } from '../file-mapping/mapped-file.js';
import { inputsOf, type FrameNode } from '../graph/frame-graph.js';
import type { CompositeNode, Layer } from '../graph/nodes.js';
import { sameType, translucentType } from '../stream/stream-type.js';
import { CanvasPool, type Canvas } from '../libav/canvas.js';
import type { Picture } from '../libav/picture.js';
import { BackwardReader } from '../media/backward-reader.js';
import { reshaping, type MediaInfo, type MediaTable, type PictureInfo } from '../stream/media-info.js';
import type { DecodingContext } from '../media/picture-reader.js';
import { ReaderPool } from '../media/reader-pool.js';
import { readStill } from '../media/still-reader.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { Compositor } from './compositor.js';
import { EffectRunner } from './effect-runner.js';
import { Kernels } from '../kernels/kernels.js';
import { fill } from '../kernels/solid.js';
import { TypeConverter } from './type-converter.js';
import { Warper } from './warper.js';
import { Workbench } from '../kernels/workbench.js';

const FRAME_CACHE_BYTES = 96 * 1024 * 1024;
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
  readonly #workbench = new Workbench();
  readonly #compositor = new Compositor(new Kernels(this.#workbench));
  readonly #warper = new Warper(this.#workbench);
  readonly #converter = new TypeConverter(this.#workbench, this.canvases);
  readonly #effects: EffectRunner;
  readonly #frames = new BoundedCache<Picture>(FRAME_CACHE_BYTES);
  readonly #readers = new ReaderPool<BackwardReader>(SPARE_READERS);
  readonly #decoding: DecodingContext;
  #last: FrameNode | undefined;

  constructor(
    private readonly descriptors: DescriptorPool,
    host: EffectHost,
    threads = 1,
  ) {
    this.#decoding = { threads, count: 0, room: 0 };
    this.#effects = new EffectRunner(host, this.#workbench, this.canvases, descriptors, this.#converter);
  }

  /** About how many bytes the renderer holds in pictures and decoders. */
  get bytes(): number {
    return this.#readers.readers.reduce(
      (sum, { bytes }) => sum + bytes,
      this.#frames.size + this.#workbench.bytes.length,
    );
  }

  get decoded(): number {
    return this.#decoding.count;
  }

  /** Sets how many bytes the renderer may keep beyond what its present frame needs. */
  allow(bytes: number): void {
    this.#frames.limit = Math.min(FRAME_CACHE_BYTES, bytes / 2);
    this.#decoding.room = bytes - this.#frames.limit;
    this.#readers.spare = bytes > FRAME_CACHE_BYTES ? SPARE_READERS : 0;
  }

  /** Call this before a run of frames that need not go on from the last. */
  beginRun(): void {
    this.#readers.releaseAll();
  }

  /** `next` is the frame that will be asked for after this one. The caller disposes of the result. */
  render(node: FrameNode, next: FrameNode | undefined, sources: Sources): Picture {
    this.#readers.nextStep();
    // At the end of a run, what the last two frames share is likely to be in the next run too.
    const neighbour = next ?? this.#last;
    this.#last = node;
    return this.#pull(node, { ...sources, upcoming: new Set(neighbour && keysOf(neighbour)) });
  }

  /**
   * Renders a node, or takes it from the cache. The cache keeps only what is known to come again. Keeping the rest
   * would force a copy before each drawing step.
   */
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
        return this.#decode(present(pull.media.get(node.media)), node, pull);
      case 'convert': {
        using input = this.#pull(node.input, pull, kept);
        return this.#converter.convert(input, node.type, node.orientation, this.#isStill(node.input, pull));
      }
      case 'effect': {
        using other = node.other && this.canvases.readable(this.#pull(node.other, pull, kept));
        return this.#effects.run(node, this.#pull(node.input, pull, kept), other, pull.media);
      }
      case 'warp': {
        using input = this.canvases.readable(this.#pull(node.input, pull, kept));
        const output = this.canvases.allocate(node.type);
        this.#warper.warp(input, output, node);
        return output;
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
    using backdrop = this.canvases.readable(this.#converter.conform(canvas, translucentType(canvas.type, canvas.type)));
    this.#compositor.blend(layer, backdrop, x, y, blend);
    return layer.share();
  }

  #decode(media: MediaInfo, node: Extract<FrameNode, { kind: 'source' }>, sources: Sources): Picture {
    const info = present(media.picture);
    const { frame, type } = node;
    const {
      picture: decoded,
      damaged,
      shape = decoded.shape,
    } = info.still || info.sequence
      ? readStill(new MappedFile(info.sequence ? partOf(media.file, frame) : media.file, this.descriptors), type)
      : this.#read(media, info, frame, node.backward === true);
    using picture = decoded;
    const wholeFrame = Math.floor(frame);
    if (damaged) sources.onDamage(media, present(info.times[wholeFrame]) as Time);
    using shown = this.#converter.crop(picture, info.crop);
    // A stream may change its size or format on the way, but the graph was built for its first frame.
    return this.#converter.conform(shown, type, info.drawn ? 1 : reshaping(shape, info));
  }

  #read(
    { file }: MediaInfo,
    info: PictureInfo,
    frame: number,
    backward: boolean,
  ): { picture: Picture; damaged: boolean; shape?: number } {
    const reader = this.#readers.take(
      file.identity,
      frame,
      () => new BackwardReader(new MappedFile(file, this.descriptors), info, this.#decoding),
    );
    const { faults } = reader;
    return { picture: reader.read(frame, backward), damaged: reader.faults > faults };
  }

  [Symbol.dispose](): void {
    for (const part of [this.#frames, this.#converter, this.#readers, this.canvases]) part[Symbol.dispose]();
  }
}
