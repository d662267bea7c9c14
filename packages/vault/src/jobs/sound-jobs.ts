import type { Span } from '@kinora/common';
import { ChunkWriter, type ChunkRef } from '../chunks/chunk-file.js';
import type { SampleNode } from '../graph/sample-graph.js';
import type { SoundType } from '../graph/stream-type.js';
import { SoundEncoder, type EncoderSettings } from '../libav/encoder.js';
import type { PacketWriter } from '../libav/muxer.js';
import type { MediaTable } from '../media/media-info.js';
import type { Samples } from '../media/sound-reader.js';
import { SoundRenderer } from '../render/sound-renderer.js';
import { writeContainer, type ContainerFile } from './container-file.js';
import type { JobContext } from './job-context.js';

const BLOCK_SAMPLES = 16384;

/** Consecutive samples, with all that it takes to render them. Each graph holds from the end of the one before. */
export interface SoundRun {
  readonly type: SoundType;
  readonly stretches: readonly { readonly end: number; readonly graph: SampleNode }[];
  readonly media: MediaTable;
}

export interface ChunkTarget {
  readonly settings: EncoderSettings;
  readonly chunk: ChunkRef;
}

async function* blocksOf({ type, stretches, media }: SoundRun, context: JobContext): AsyncGenerator<Samples> {
  using renderer = new SoundRenderer(type, context.descriptors, { media, onDamage: context.onDamage });
  let position = 0;
  for (const { end, graph } of stretches) {
    while (position < end) {
      const count = Math.min(BLOCK_SAMPLES, end - position);
      yield renderer.render(graph, position, count);
      position += count;
      context.advance(count);
      await context.checkpoint();
    }
  }
}

async function encodeAll(blocks: AsyncIterable<Samples>, encoder: SoundEncoder): Promise<void> {
  for await (const block of blocks) encoder.write(block);
  encoder.finish();
}

/** The packets that start within `kept` go into the chunk. An end that is left out is the stream's own. */
export async function soundChunk(
  blocks: AsyncIterable<Samples>,
  type: SoundType,
  target: ChunkTarget,
  kept: Partial<Span<number>> = {},
): Promise<void> {
  const { start = -Infinity, end = Infinity } = kept;
  using writer = new ChunkWriter(target.chunk);
  using encoder = new SoundEncoder(target.settings, type, (packet) => {
    if (packet.pts >= start && packet.pts < end) writer.write(packet);
  });
  await encodeAll(blocks, encoder);
  writer.finish(encoder.stream);
}

/**
 * Encodes one chunk of a film's sound. The run reaches past the chunk at both ends, so that the encoder makes the packets
 * at each seam from the same samples as its neighbour does, and they join into one stream.
 */
export function encodeSound(
  job: ChunkTarget & { run: SoundRun; kept: Partial<Span<number>> },
  context: JobContext,
): Promise<void> {
  return soundChunk(blocksOf(job.run, context), job.run.type, job, job.kept);
}

/** Writes a file that holds sound alone. */
export function writeSound(
  job: ContainerFile & { run: SoundRun; settings: EncoderSettings },
  context: JobContext,
): Promise<void> {
  const { type, stretches } = job.run;
  return writeContainer(job, (stretches.at(-1)?.end ?? 0) / 200, async (muxer) => {
    using encoder = new SoundEncoder(job.settings, type, (packet) => write(packet, packet.pts));
    const write: PacketWriter = muxer.addSound(encoder.stream, type);
    muxer.start();
    await encodeAll(blocksOf(job.run, context), encoder);
  });
}
