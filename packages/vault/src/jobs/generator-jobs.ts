// These jobs make media out of nothing, for the demo.
import type { Rate } from '@kinora/common';
import type { PictureType, SoundType } from '../stream/stream-type.js';
import type { FilterStep } from '../libav/filter-chain.js';
import { generatePictures, generateSound } from '../libav/generators.js';
import type { JobContext } from './job-context.js';
import { pictureChunk, saveImage } from './picture-jobs.js';
import { soundChunk, type ChunkTarget } from './sound-jobs.js';

interface Generated<Type> {
  readonly steps: readonly FilterStep[];
  readonly type: Type;
}

async function* paced<T>(items: Iterable<T>, context: JobContext): AsyncGenerator<T> {
  for (const item of items) {
    yield item;
    await context.checkpoint();
  }
}

export function generateChunk(
  job: Generated<PictureType> & ChunkTarget & { fps: Rate },
  context: JobContext,
): Promise<void> {
  return pictureChunk(paced(generatePictures(job.steps, job.type), context), job, job);
}

export function generateTone(job: Generated<SoundType> & ChunkTarget, context: JobContext): Promise<void> {
  return soundChunk(paced(generateSound(job.steps, job.type), context), job.type, job);
}

export function generatePng(job: Generated<PictureType> & { path: string }): void {
  for (const picture of generatePictures(job.steps, job.type)) {
    saveImage(picture, { encoder: 'png', options: {} }, job.path);
    return;
  }
}
