import { closeSync, openSync, writeFileSync } from 'node:fs';
import { firstWhere, Grid, present, type Rate, type Span } from '@kinora/common';
import { ChunkWriter } from '../chunks/chunk-file.js';
import { frameGraph, type FrameNode } from '../graph/frame-graph.js';
import { nodesIn, type PictureNode, type GraphSpan } from '../graph/nodes.js';
import type { PictureType } from '../stream/stream-type.js';
import { PictureEncoder, type EncoderSettings } from '../libav/encoder.js';
import type { Picture } from '../libav/picture.js';
import type { MediaTable } from '../stream/media-info.js';
import { writeAllAt } from './container-file.js';
import type { JobContext } from './job-context.js';
import type { ChunkTarget } from './sound-jobs.js';
import { y4mFrame } from './y4m.js';

const RUN_BYTES = 224 * 1024 * 1024;

/** Consecutive frames of a timeline, with all that it takes to render them. */
export interface PictureRun {
  readonly type: PictureType;
  readonly fps: Rate;
  readonly frames: Span<number>;
  readonly stretches: readonly GraphSpan<PictureNode>[];
  readonly media: MediaTable;
}

/** Each picture lasts until the next is asked for. */
export async function* picturesOf(run: PictureRun, context: JobContext): AsyncGenerator<Picture> {
  const { frames, stretches, media } = run;
  const grid = new Grid(run.fps);
  const graphAt = (frame: number): FrameNode | undefined => {
    if (frame >= frames.end) return undefined;
    const time = grid.time(frame);
    const current = firstWhere(stretches.length, (index) => present(stretches[index]).end > time);
    return frameGraph(present(stretches[current]).graph, time, media);
  };
  const nodes = stretches.flatMap(({ graph }) => nodesIn(graph));
  await context.effects.prepare(nodes.flatMap((node) => (node.kind === 'effect' ? node.steps : [])));
  // More memory would only make an export larger in memory, and hardly faster.
  context.pictures.allow(Math.min(context.allowance, RUN_BYTES));
  context.pictures.beginRun();
  for (let frame = frames.start, graph = graphAt(frame); graph;) {
    const next = graphAt(++frame);
    using picture = context.pictures.render(graph, next, { media, onDamage: context.onDamage });
    yield picture;
    context.advance(1);
    await context.checkpoint();
    graph = next;
  }
}

export async function pictureChunk(
  pictures: AsyncIterable<Picture>,
  { type, fps }: Pick<PictureRun, 'type' | 'fps'>,
  { settings, chunk }: ChunkTarget,
): Promise<void> {
  using writer = new ChunkWriter(chunk);
  using encoder = new PictureEncoder(settings, type, fps, writer.write);
  for await (const picture of pictures) encoder.write(picture);
  encoder.finish();
  writer.finish(encoder.stream);
}

/** Encodes a run as a chunk: it starts with a key frame, and refers to nothing outside itself. */
export function encodePicture(job: ChunkTarget & { run: PictureRun }, context: JobContext): Promise<void> {
  return pictureChunk(picturesOf(job.run, context), job.run, job);
}

/** The parts last until the next are asked for. */
async function* y4mFramesOf(run: PictureRun, context: JobContext): AsyncGenerator<Uint8Array> {
  for await (const picture of picturesOf(run, context)) {
    using canvas = context.pictures.canvases.readable(picture.share());
    yield* y4mFrame(canvas);
  }
}

/** Writes a run into its place in a Y4M file. All frames have one size, so runs can be written in any order. */
export async function writeY4m(
  job: { run: PictureRun; path: string; position: number },
  context: JobContext,
): Promise<void> {
  const descriptor = openSync(job.path, 'r+');
  try {
    let { position } = job;
    for await (const part of y4mFramesOf(job.run, context)) {
      writeAllAt(descriptor, position, part);
      position += part.length;
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Puts a run's Y4M frames into memory that the caller shares. */
export async function fillY4m(job: { run: PictureRun; target: Uint8Array }, context: JobContext): Promise<void> {
  let position = 0;
  for await (const part of y4mFramesOf(job.run, context)) {
    job.target.set(part, position);
    position += part.length;
  }
}

export function saveImage(picture: Picture, settings: EncoderSettings, path: string): void {
  const packets: Uint8Array[] = [];
  using encoder = new PictureEncoder(settings, picture.type, { num: 1, den: 1 }, ({ data }) => packets.push(data));
  encoder.write(picture);
  encoder.finish();
  writeFileSync(path, Buffer.concat(packets));
}

/** Writes each frame of a run to a file of its own. */
export async function writeImages(
  job: { run: PictureRun; settings: EncoderSettings; paths: readonly string[] },
  context: JobContext,
): Promise<void> {
  let frame = 0;
  for await (const picture of picturesOf(job.run, context)) {
    saveImage(picture, job.settings, present(job.paths[frame]));
    frame++;
  }
}
