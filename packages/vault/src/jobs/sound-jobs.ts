import { present, type Span } from '@kinora/common';
import type { SoundNode, Stretch } from '../graph/nodes.js';
import type { SoundType } from '../graph/stream-type.js';
import { SoundEncoder, type EncoderSettings } from '../libav/encoder.js';
import { Muxer, type ContainerSettings, type PacketWriter } from '../libav/muxer.js';
import type { MediaTable } from '../media/media-info.js';
import type { Samples } from '../media/sound-reader.js';
import { SoundRenderer } from '../render/sound-renderer.js';
import type { JobContext } from './job-context.js';
import { SpoolWriter, type Spool } from './spool.js';

const BLOCK_SAMPLES = 16384;

/** Consecutive samples of a timeline, with all that it takes to render them. */
export interface SoundRun {
  readonly type: SoundType;
  readonly samples: Span<number>;
  readonly stretches: readonly Stretch<SoundNode>[];
  readonly media: MediaTable;
}

async function* blocksOf({ type, samples, stretches, media }: SoundRun, context: JobContext): AsyncGenerator<Samples> {
  using renderer = new SoundRenderer(type, context.descriptors, { media, onDamage: context.onDamage });
  let position = samples.start;
  for (const stretch of stretches) {
    const end = Math.min(samples.end, renderer.grid.round(stretch.end));
    while (position < end) {
      const count = Math.min(BLOCK_SAMPLES, end - position);
      yield renderer.render(stretch.graph, position, count);
      position += count;
      context.advance(count);
      await context.checkpoint();
    }
  }
}

async function encodeAll(blocks: AsyncIterable<Samples>, encoder: SoundEncoder): Promise<number> {
  let length = 0;
  for await (const block of blocks) {
    encoder.write(block);
    length += present(block[0]).length;
  }
  encoder.finish();
  return length;
}

export interface SoundTarget {
  readonly settings: EncoderSettings;
  readonly path: string;
}

export async function spoolSound(blocks: AsyncIterable<Samples>, type: SoundType, target: SoundTarget): Promise<Spool> {
  using spool = new SpoolWriter(target.path);
  using encoder = new SoundEncoder(target.settings, type, spool.write);
  return { path: target.path, length: await encodeAll(blocks, encoder), stream: encoder.stream };
}

/** Encodes all of a film's sound in one pass, so that it has one encoder delay and no seams. */
export function encodeSound(job: SoundTarget & { run: SoundRun }, context: JobContext): Promise<Spool> {
  return spoolSound(blocksOf(job.run, context), job.run.type, job);
}

/** Writes a file that holds sound alone. */
export async function writeSound(
  job: SoundTarget & { run: SoundRun; container: ContainerSettings },
  context: JobContext,
): Promise<void> {
  using muxer = new Muxer(job.path, job.container);
  using encoder = new SoundEncoder(job.settings, job.run.type, (packet) => write(packet, packet.pts));
  const write: PacketWriter = muxer.addSound(encoder.stream, job.run.type);
  muxer.start();
  await encodeAll(blocksOf(job.run, context), encoder);
  muxer.finish();
}
