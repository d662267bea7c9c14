import { KinoraError, type ErrorData } from '@kinora/common';
import { linkOrCopy } from '../chunks/chunk-cache.js';
import { readChunk, type ChunkRef } from '../chunks/chunk-file.js';
import { surveyKeyFrames } from './survey-job.js';
import type { PluginReport } from '../effects/effect-host.js';
import type { FileRef } from '../file-mapping/file-ref.js';
import { describeLibav } from '../libav/inventory.js';
import type { MediaInfo } from '../stream/media-info.js';
import { probe } from '../media/probe.js';
import { chainLink } from './chain-load.js';
import { matchSounds, outlineSound } from './sync/sync-jobs.js';
import { probeResource } from '../effects/resource-files.js';
import type { InputOf } from '../scheduler/scheduler.js';
import { generateChunk, generatePng, generateTone } from './generator-jobs.js';
import { writeGif } from './gif-job.js';
import type { JobContext } from './job-context.js';
import { findLoudness } from './loudness-job.js';
import { mux } from './mux-job.js';
import { encodePicture, fillY4m, writeImages, writeY4m } from './picture-jobs.js';
import { endLease, previewFrame, previewSound } from './playback-jobs.js';
import { writeProxy, writeWaveform } from './preview-jobs.js';
import { encodeSound, writeSound } from './sound-jobs.js';

/** An unreadable file is an answer, not a failure: the other files of a project still need theirs. */
async function probeFile(job: { file: FileRef }, context: JobContext): Promise<MediaInfo | ErrorData> {
  try {
    const file = context.descriptors.withFingerprints(job.file);
    return probeResource(file, context.descriptors) ?? (await probe(file, context.descriptors, context.checkpoint));
  } catch (thrown) {
    if (thrown instanceof KinoraError && thrown.class !== 'state') return thrown.toData();
    throw thrown;
  }
}

/** Puts a chunk of the cache where no other render can remove it, and says whether it is whole. */
function secureChunk({ from, to }: { from: ChunkRef; to: ChunkRef }): boolean {
  try {
    linkOrCopy(from.path, to.path);
    return readChunk(to).length > 0;
  } catch {
    return false;
  }
}

const describePlugin = (index: number, { effects }: JobContext): Promise<PluginReport> => effects.describe(index);

/** All that a worker can do. Inputs and results are plain data. */
export const JOBS = {
  probeFile,
  describePlugin,
  describeLibav,
  findLoudness,
  surveyKeyFrames,
  encodePicture,
  encodeSound,
  secureChunk,
  mux,
  writeY4m,
  fillY4m,
  writeImages,
  writeGif,
  writeSound,
  previewFrame,
  previewSound,
  leaveSeat: endLease,
  writeProxy,
  writeWaveform,
  chainLink,
  generateChunk,
  generateTone,
  generatePng,
  outlineSound,
  matchSounds,
};

export type JobKind = keyof typeof JOBS;
export type JobInput<Kind extends JobKind> = InputOf<(typeof JOBS)[Kind]>;
