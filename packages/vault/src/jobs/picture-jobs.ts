import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { firstWhere, Grid, present, type Rate, type Span } from '@kinora/common';
import { ChunkWriter } from '../chunks/chunk-file.js';
import { frameGraph, type FrameNode } from '../graph/frame-graph.js';
import type { PictureNode, Stretch } from '../graph/nodes.js';
import type { PictureType } from '../graph/stream-type.js';
import { Converter } from '../libav/converter.js';
import { PictureEncoder } from '../libav/encoder.js';
import type { Picture } from '../libav/picture.js';
import type { MediaTable } from '../media/media-info.js';

import type { JobContext } from './job-context.js';
import type { ChunkTarget } from './sound-jobs.js';
import { y4mFrame } from './y4m.js';

/** Consecutive frames of a timeline, with all that it takes to render them. */
export interface PictureRun {
  readonly type: PictureType;
  readonly fps: Rate;
  readonly frames: Span<number>;
  readonly stretches: readonly Stretch<PictureNode>[];
  readonly media: MediaTable;
}

/** Each picture lasts until the next is asked for. */
async function* picturesOf(run: PictureRun, context: JobContext): AsyncGenerator<Picture> {
  const { frames, stretches, media } = run;
  const grid = new Grid(run.fps);
  const graphAt = (frame: number): FrameNode | undefined => {
    if (frame >= frames.end) return undefined;
    const time = grid.time(frame);
    const stretch = stretches[firstWhere(stretches.length, (at) => present(stretches[at]).end > time)];
    return frameGraph(present(stretch).graph, time, media);
  };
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

/** Writes a run into its place in a Y4M file. All frames have one size, so runs can be written in any order. */
export async function writeY4m(
  job: { run: PictureRun; path: string; position: number },
  context: JobContext,
): Promise<void> {
  const descriptor = openSync(job.path, 'r+');
  try {
    let { position } = job;
    for await (const picture of picturesOf(job.run, context)) {
      using canvas = context.pictures.canvases.readable(picture.share());
      for (const part of y4mFrame(canvas)) {
        for (let done = 0; done < part.length;)
          done += writeSync(descriptor, part, done, part.length - done, position + done);
        position += part.length;
      }
    }
  } finally {
    closeSync(descriptor);
  }
}

export function savePng(picture: Picture, path: string): void {
  const packets: Uint8Array[] = [];
  const settings = { encoder: 'png', options: { pred: 'mixed' } };
  using encoder = new PictureEncoder(settings, picture.type, { num: 1, den: 1 }, ({ data }) => packets.push(data));
  encoder.write(picture);
  encoder.finish();
  writeFileSync(path, Buffer.concat(packets));
}

/** Writes the one frame of a run. */
export async function writePng({ run, path }: { run: PictureRun; path: string }, context: JobContext): Promise<void> {
  using converter = new Converter(run.type, { ...run.type, format: 'rgb24', matrix: 'rgb', range: 'full' });
  for await (const picture of picturesOf(run, context)) {
    using rgb = converter.convert(picture);
    savePng(rgb, path);
  }
}
