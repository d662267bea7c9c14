import { dirname, resolve } from 'node:path';
import {
  formatRate,
  Grid,
  invalid,
  KinoraError,
  parseRate,
  parseTime,
  present,
  seconds,
  type Time,
} from '@kinora/common';
import type { MediaLibrary } from '../assets/media-library.js';
import { MediaPaths } from '../assets/media-paths.js';
import { mediaEnd } from '../resolve/clip-source.js';
import { isCutFile } from '../cut-file/read.js';
import { CUT_FILE_VERSION, type Cut } from '../cut-file/schema.js';
import { writeCutFile } from '../cut-file/write.js';
import { parseSize } from '../player/export/delivery/option-values.js';
import { DEFAULT_FPS, DEFAULT_SIZE } from '../session/timeline-format.js';
import { findPhotos, type SkippedFile } from './slideshow-photos.js';

const USUAL_DURATION = seconds(5);
const USUAL_TRANSITION = seconds(1);

export interface SlideshowOptions {
  readonly output: string;
  readonly overwrite?: boolean;
  readonly audio?: string;
  /** The duration of each photo, with its dissolves. Without it, the photos share the length of the music. */
  readonly duration?: string;
  readonly transition?: string;
  readonly size?: string;
  readonly fps?: string;
  readonly signal?: AbortSignal;
}

/** Works out, in frames, how long each photo is on screen, and how much of that it shares with the one before. */
function timing(
  count: number,
  music: Time | undefined,
  grid: Grid,
  options: SlideshowOptions,
): { lengths: number[]; overlap: number } {
  const framesOf = (name: 'duration' | 'transition'): number | undefined => {
    const text = options[name];
    try {
      return text === undefined ? undefined : grid.round(parseTime(text, grid));
    } catch (thrown) {
      throw KinoraError.from(thrown).at(`--${name} ${text ?? ''}`);
    }
  };
  const each = framesOf('duration') ?? (music === undefined ? grid.round(USUAL_DURATION) : undefined);
  const total = music === undefined ? NaN : grid.ceil(music);
  const overlap =
    framesOf('transition') ?? Math.min(grid.round(USUAL_TRANSITION), Math.floor((each ?? total / count) / 3));
  const startOf = (photo: number): number => Math.round((photo * (total - overlap)) / count);
  const lengths = Array.from({ length: count }, (_, photo) => each ?? startOf(photo + 1) - startOf(photo) + overlap);
  if (overlap < 0 || lengths.some((length) => length < Math.max(1, count > 1 ? 2 * overlap : 0))) {
    const cause = each === undefined ? `the music is too short for ${count} photos` : '--duration is too short';
    throw invalid('bad-option', `${cause}: each photo needs a frame, and the time of two transitions`);
  }
  return { lengths, overlap };
}

/** Writes a cut file in which photos dissolve into one another, each with a duration of its own to change. */
export async function makeSlideshow(
  given: readonly string[],
  options: SlideshowOptions,
  library: MediaLibrary,
): Promise<{ photos: number; frames: number; skipped: SkippedFile[] }> {
  const { output, overwrite = false, audio, size, fps, signal } = options;
  if (!isCutFile(output)) throw invalid('bad-option', `cannot write ${output}: the name must end in .json or .yaml`);
  const grid = new Grid(fps === undefined ? DEFAULT_FPS : parseRate(fps));
  const timeline = {
    ...(size === undefined ? DEFAULT_SIZE : parseSize(size, DEFAULT_SIZE)),
    fps: grid.rate.den === 1 ? grid.rate.num : formatRate(grid.rate),
  };
  const musicFiles = audio === undefined ? [] : [resolve(audio)];
  const { photos, skipped } = await findPhotos(given, [resolve(output), ...musicFiles], library, signal);
  const inputs = [...photos, ...musicFiles];
  const [music] = await library.probe(
    musicFiles.map((path) => [path]),
    signal,
  );
  if (music instanceof KinoraError) throw music;
  if (music?.sounds.length === 0) throw invalid('not-media', `${music.file.name} has no sound`);

  const musicEnd = music && mediaEnd({ ...music, picture: undefined });
  const { lengths, overlap } = timing(photos.length, musicEnd, grid, options);
  const frames = lengths.reduce((sum, length) => sum + length - overlap, overlap);
  const paths = new MediaPaths(dirname(resolve(output)));
  const clips = photos.map((path, at) => ({
    src: paths.relative(path),
    duration: `${present(lengths[at])}f`,
    ...(at > 0 && overlap > 0 && { transition: { type: 'dissolve', duration: `${overlap}f` } as const }),
  }));
  const tracks: Cut['tracks'] = [{ id: 'photos', clips }];
  if (audio !== undefined) {
    const shortened = grid.ceil(present(musicEnd)) > frames && {
      duration: `${frames}f`,
      effects: [{ type: 'fade', out: '2s' }],
    };
    tracks.push({
      id: 'music',
      clips: [{ src: paths.relative(resolve(audio)), ...(music?.picture && { video: false }), ...shortened }],
    });
  }
  await writeCutFile({ kinora: CUT_FILE_VERSION, timeline, tracks }, { path: output, overwrite, inputs });
  return { photos: photos.length, frames, skipped };
}
