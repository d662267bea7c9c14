import { clamp, plus, present, seconds } from '@kinora/common';
import type { EffectHost } from '../effects/effect-host.js';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import { MappedFile } from '../file-mapping/mapped-file.js';
import type { FadeNode, RetimeNode, SoundEffect, SoundNode, SoundSource } from '../graph/sound-nodes.js';
import type { SoundType } from '../stream/stream-type.js';
import { soundIn } from '../stream/media-info.js';
import { ReaderPool } from '../media/reader-pool.js';
import { silence, SoundReader, type Samples } from '../media/sound-reader.js';
import type { Sources } from '../render/picture-renderer.js';
import { EffectStream, type Pull } from './effect-stream.js';
import { isSmooth } from './seam.js';
import { Stretcher } from './stretcher.js';

const SPARE_READERS = 8;

function applyFade(samples: Samples, start: number, { direction, span }: FadeNode): Samples {
  const count = samples[0]?.length ?? 0;
  const from = clamp(span.start - start, 0, count);
  const to = clamp(span.end - start, 0, count);
  const curve = direction === 'in' ? Math.sin : Math.cos;
  const step = Math.PI / 2 / (span.end - span.start);
  for (const plane of samples) {
    for (let index = from; index < to; index++)
      plane[index] = (plane[index] ?? 0) * curve((start + index - span.start) * step);
    if (direction === 'in') plane.fill(0, 0, from);
    else plane.fill(0, to);
  }
  return samples;
}

/** Pulls float samples through sound graphs. */
export class SoundRenderer implements Disposable {
  readonly #readers = new ReaderPool<SoundReader>(SPARE_READERS);
  /** The state of the nodes that this block has pulled, and of those that the last few did. */
  readonly #streams = new Map<SoundNode, { stream: EffectStream | Stretcher; block: number }>();
  #block = 0;
  #sources: Sources | undefined;

  constructor(
    private readonly type: SoundType,
    private readonly descriptors: DescriptorPool,
    private readonly effects: EffectHost,
  ) {}

  render(node: SoundNode, start: number, count: number, sources: Sources): Samples {
    this.#sources = sources;
    this.#readers.nextStep();
    this.#block++;
    for (const [idle, { block }] of this.#streams) if (block < this.#block - 16) this.#streams.delete(idle);
    return this.#pull(node, start, count);
  }

  readonly #pull: Pull = (node, start, count) => {
    switch (node.kind) {
      case 'source':
        return this.#read(node, start, count);
      case 'effect':
      case 'retime': {
        const stream = this.#streams.get(node)?.stream ?? this.#open(node);
        this.#streams.set(node, { stream, block: this.#block });
        return stream.read(start, count);
      }
      case 'fade': {
        const samples = this.#pull(node.input, start, count);
        const { unlessSmooth: seam, span } = node;
        const isNeedless = seam && start < span.end && start + count > span.start && isSmooth(seam, this.#pull);
        return isNeedless ? samples : applyFade(samples, start, node);
      }
      case 'sum': {
        const sum = silence(this.type.channels, count);
        for (const part of node.parts) {
          const from = Math.max(start, part.start);
          const to = Math.min(start + count, part.end);
          if (from >= to) continue;
          this.#pull(part.input, from, to - from).forEach((plane, channel) => {
            const target = present(sum[channel]).subarray(from - start);
            for (let index = 0; index < plane.length; index++)
              target[index] = (target[index] ?? 0) + (plane[index] ?? 0);
          });
        }
        return sum;
      }
    }
  };

  /** Effects and stretchers read far beyond the block in hand, and must not pile up readers meanwhile. */
  #open(node: SoundEffect | RetimeNode): EffectStream | Stretcher {
    if (node.kind === 'effect')
      return new EffectStream(node, this.effects.definitionOf(node), this.type, this.#pull, () =>
        this.#readers.nextStep(),
      );
    return new Stretcher(node, this.type, (start, count) => {
      this.#readers.nextStep();
      return this.#pull(node.input, start, count);
    });
  }

  #read(node: SoundSource, start: number, count: number): Samples {
    const sources = present(this.#sources);
    const media = present(sources.media.get(node.media));
    const info = soundIn(media, node.stream);
    const position = start + node.offset;
    const open = (): SoundReader =>
      new SoundReader(new MappedFile(media.file, this.descriptors), info, this.type, node.channels);
    const reader = this.#readers.take(JSON.stringify([node.media, node.stream, node.channels]), position, open);
    const { faults } = reader;
    const samples = reader.read(position, count);
    if (reader.faults > faults) sources.onDamage(media, plus(info.start, seconds(position, this.type.sampleRate)));
    return samples;
  }

  [Symbol.dispose](): void {
    this.#readers[Symbol.dispose]();
  }
}
