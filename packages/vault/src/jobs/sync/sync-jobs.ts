// These jobs load their code when first called, so that no other job waits for it.
import type { JobContext } from '../job-context.js';
import type { MediaInfo } from '../../stream/media-info.js';
import type { MatchJob, MatchOutcome } from './match.js';
import type { SoundOutline } from './outline.js';

export async function outlineSound({ media }: { media: MediaInfo }, context: JobContext): Promise<SoundOutline> {
  return (await import('./outline.js')).outlineOf(media, context);
}

export async function matchSounds(job: MatchJob, context: JobContext): Promise<MatchOutcome> {
  return (await import('./match.js')).matchOf(job, context);
}
