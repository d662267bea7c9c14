import type { Span } from '@kinora/common';
import { ChunkWriter, type ChunkRef } from '../chunks/chunk-file.js';
import { soundNodesIn, type SoundNode } from '../graph/sound-nodes.js';
import type { SoundType } from '../stream/stream-type.js';
import { SoundEncoder, type EncoderSettings } from '../libav/encoder.js';
import type { PacketWriter } from '../libav/muxer.js';
import type { MediaTable } from '../stream/media-info.js';
import type { Samples } from '../media/sound-reader.js';
import { BLOCK_SAMPLES } from '../sound/effect-stream.js';
import { SoundRenderer } from '../sound/sound-renderer.js';
import { writeContainer, type ContainerFile } from './container-file.js';
import type { JobContext } from './job-context.js';

/** Consecutive samples, with all that it takes to render them. */
export interface SoundRun {
  readonly type: SoundType;
  /** The graph's position of the first sample. The default is 0. */
  readonly start?: number;
  readonly length: number;
  readonly graph: SoundNode;
  readonly media: MediaTable;
}

export interface ChunkTarget {
  readonly settings: EncoderSettings;
  readonly chunk: ChunkRef;
}

export async function* blocksOf(
  { type, start = 0, length, graph, media }: SoundRun,
  context: JobContext,
): AsyncGenerator<Samples> {
  const { descriptors, effects, onDamage } = context;
  await effects.prepare([...soundNodesIn(graph)].filter((node) => node.kind === 'effect'));
  using renderer = new SoundRenderer(type, descriptors, effects);
  for (let position = 0; position < length; position += BLOCK_SAMPLES) {
    const count = Math.min(BLOCK_SAMPLES, length - position);
    yield renderer.render(graph, start + position, count, { media, onDamage });
    context.advance(count);
    await context.checkpoint();
  }
}

async function encodeAll(blocks: AsyncIterable<Samples>, encoder: SoundEncoder): Promise<void> {
  for await (const block of blocks) encoder.write(block);
  encoder.finish();
}

/** The packets that start within `kept` go into the chunk. By default, `kept` reaches to both ends of the stream. */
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
  const { type, length } = job.run;
  return writeContainer(job, length / 200, async (muxer) => {
    using encoder = new SoundEncoder(job.settings, type, (packet) => write(packet, packet.pts));
    const write: PacketWriter = muxer.addSound(encoder.stream, type);
    muxer.start();
    await encodeAll(blocksOf(job.run, context), encoder);
  });
}
