import { plus, present, seconds } from '@kinora/common';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import { MappedFile } from '../file-mapping/mapped-file.js';
import type { SampleNode } from '../graph/sample-graph.js';
import type { SoundType } from '../graph/stream-type.js';
import { soundIn } from '../media/media-info.js';
import { ReaderPool } from '../media/reader-pool.js';
import { silence, SoundReader, type Samples } from '../media/sound-reader.js';
import type { Sources } from './picture-renderer.js';

const SPARE_READERS = 8;

function scale(samples: Samples, factorAt: (index: number) => number): Samples {
  for (const plane of samples) for (let i = 0; i < plane.length; i++) plane[i] = (plane[i] ?? 0) * factorAt(i);
  return samples;
}

/** Pulls float samples through sound graphs. */
export class SoundRenderer implements Disposable {
  readonly #readers = new ReaderPool<SoundReader>(SPARE_READERS);

  constructor(
    private readonly type: SoundType,
    private readonly descriptors: DescriptorPool,
    private readonly sources: Sources,
  ) {}

  /** `start` counts samples from the start of the run. */
  render(node: SampleNode, start: number, count: number): Samples {
    this.#readers.nextStep();
    return this.#pull(node, start, count);
  }

  #pull(node: SampleNode, start: number, count: number): Samples {
    switch (node.kind) {
      case 'source':
        return this.#read(node, start, count);
      case 'gain': {
        const factor = 10 ** (node.decibels / 20);
        return scale(this.#pull(node.input, start, count), () => factor);
      }
      case 'pan': {
        const samples = this.#pull(node.input, start, count);
        const factor = Math.cos((node.pan * Math.PI) / 2);
        const lowered = samples.length < 2 ? [] : samples.filter((_, channel) => channel === (node.pan < 0 ? 1 : 0));
        scale(lowered, () => factor);
        return samples;
      }
      case 'fade': {
        const { start: first, end: last } = node.span;
        const curve = node.direction === 'in' ? Math.sin : Math.cos;
        const step = Math.PI / 2 / (last - first);
        return scale(this.#pull(node.input, start, count), (i) => curve((start + i - first) * step));
      }
      case 'sum': {
        const sum = silence(this.type.channels, count);
        for (const input of node.inputs) {
          this.#pull(input, start, count).forEach((plane, channel) => {
            const target = present(sum[channel]);
            for (let i = 0; i < count; i++) target[i] = (target[i] ?? 0) + (plane[i] ?? 0);
          });
        }
        return sum;
      }
    }
  }

  #read(node: Extract<SampleNode, { kind: 'source' }>, start: number, count: number): Samples {
    const media = present(this.sources.media.get(node.media));
    const info = soundIn(media, node.stream);
    const position = start + node.offset;
    const open = (): SoundReader =>
      new SoundReader(new MappedFile(media.file, this.descriptors), info, this.type, node.channels);
    const reader = this.#readers.take(JSON.stringify([node.media, node.stream, node.channels]), position, open);
    const { faults } = reader;
    const samples = reader.read(position, count);
    if (reader.faults > faults) this.sources.onDamage(media, plus(info.start, seconds(position, this.type.sampleRate)));
    return samples;
  }

  [Symbol.dispose](): void {
    this.#readers[Symbol.dispose]();
  }
}
