import { writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  formatRate,
  Grid,
  invalid,
  KinoraError,
  minus,
  plus,
  present,
  seconds,
  toSeconds,
  type Notifications,
  type Time,
} from '@kinora/common';
import { MAX_MIXED_CHANNELS, type MediaInfo, type Scheduler, type SoundInfo, type SoundMatch } from '@kinora/vault';
import type { MediaLibrary } from '../assets/media-library.js';
import type { Media } from '../session/media-map.js';
import { MediaPaths } from '../assets/media-paths.js';
import { isCutFile } from '../cut-file/read.js';
import { CUT_FILE_VERSION, type Cut } from '../cut-file/schema.js';
import { cutFileText } from '../cut-file/write.js';
import { writeWhole } from '../support/pending-file.js';
import { DEFAULT_FPS } from '../session/timeline-format.js';
import { roundedTo } from '../support/rounding.js';

const MIN_LENGTH = seconds(1);
const DOUBTFUL = 0.5;

export interface SyncOptions {
  /** The cut file to write, if any. */
  readonly output?: string;
  readonly overwrite?: boolean;
  readonly signal?: AbortSignal;
}

export interface SyncServices {
  readonly library: MediaLibrary;
  readonly scheduler: Scheduler;
  readonly notifications: Notifications;
}

export interface SyncedFile {
  readonly src: string;
  /** The reference's source time at which this file's source time zero lies, in seconds. */
  readonly offset: number;
  readonly confidence: number;
  /** By how many millionths this file's clock runs faster than the reference's, if the overlap can tell. */
  readonly drift: number | null;
  readonly hasPicture: boolean;
}

interface Recording {
  readonly src: string;
  readonly media: MediaInfo;
  readonly sound: SoundInfo;
}

type Synced = Recording & SyncedFile;

const timeOf = (offset: number): Time => seconds(Math.round(offset * 1e6), 1e6);

function recordingOf(src: string, media: Media): Recording {
  if (media instanceof KinoraError) throw media;
  const sound = media.sounds[media.mainSound] ?? media.sounds[0] ?? `${src} has no sound to line up by`;
  if (typeof sound === 'string') throw invalid('no-sound', sound);
  if (sound.end - sound.start < MIN_LENGTH)
    throw invalid('too-short', `the sound of ${src} is too short to line up by: it needs at least a second`);
  return { src, media, sound };
}

function warningsFor(reference: Recording, other: Recording, { confidence, drift = 0, overlap }: SoundMatch): string[] {
  const frame = toSeconds(new Grid((reference.media.picture ?? other.media.picture)?.fps ?? DEFAULT_FPS).time(1));
  const apart = (Math.abs(drift) / 1e6) * overlap;
  const drifts =
    `the clock of ${other.src} runs ${Math.abs(drift).toFixed(1)} ppm ${drift > 0 ? 'faster' : 'slower'} than that ` +
    `of ${reference.src}: they start together, and end ${Math.round(apart * 1000)} ms apart`;
  const doubtful =
    `${other.src} matches ${reference.src} only in part, or nearly as well at another offset ` +
    `(confidence ${confidence.toFixed(2)}); check it by ear`;
  return [...other.media.warnings, ...(apart > frame ? [drifts] : []), ...(confidence < DOUBTFUL ? [doubtful] : [])];
}

async function measure(
  reference: Recording,
  others: readonly Recording[],
  { scheduler, notifications }: SyncServices,
  signal: AbortSignal | undefined,
): Promise<Synced[]> {
  const all = [reference, ...others];
  const refusal = (code: string, files: readonly Recording[], cause: string): KinoraError =>
    invalid(code, `cannot line up ${files.map(({ src }) => src).join(', ')} with ${reference.src}: ${cause}`);
  const warn = (text: string): void => notifications.message({ severity: 'warning', text });
  reference.media.warnings.forEach(warn);

  const mediaAt = (at: number): { media: MediaInfo } => ({ media: present(all[at]).media });
  const outlines = await scheduler.stream('outlineSound', all.length, mediaAt, { signal });
  const sounds = all.map((file, at) => {
    const outline = present(outlines[at]);
    const files = at === 0 ? others : [file];
    if (outline.character === 'silent') throw refusal('silent', files, `${file.src} is silent`);
    if (outline.character === 'steady')
      throw refusal('ambiguous', files, `${file.src} holds only a steady tone, so the offset is ambiguous`);
    return { media: file.media, outline };
  });
  const outcomes = await scheduler.stream(
    'matchSounds',
    others.length,
    (at) => ({ reference: present(sounds[0]), other: present(sounds[at + 1]) }),
    { signal },
  );
  return others.map((other, at) => {
    const outcome = present(outcomes[at]);
    if (outcome.kind !== 'found') {
      const failed = others.filter((_, index) => outcomes[index]?.kind === outcome.kind);
      throw outcome.kind === 'unrelated'
        ? refusal('no-match', failed, 'they have no sound in common, or too little that changes')
        : refusal('ambiguous', failed, 'several offsets fit about equally well, so the offset is ambiguous');
    }
    warningsFor(reference, other, outcome).forEach(warn);
    return {
      ...other,
      offset: roundedTo(outcome.offset, 5),
      confidence: roundedTo(outcome.confidence, 2),
      drift: outcome.drift === undefined ? null : roundedTo(outcome.drift, 1),
      hasPicture: other.media.picture !== undefined,
    };
  });
}

function cutOf(reference: Recording, others: readonly Synced[], paths: MediaPaths): Cut {
  const cameras = others.filter(({ hasPicture }) => hasPicture);
  const fps = (reference.media.picture ?? cameras[0]?.media.picture)?.fps;
  const grid = new Grid(fps ?? DEFAULT_FPS);
  const srcOf = ({ src }: Recording): string => paths.relative(resolve(src));
  const channelChoice = ({ sound }: Recording): { channels: number[] } | undefined =>
    sound.channels > MAX_MIXED_CHANNELS ? { channels: [1, 2] } : undefined;
  const recordings = others
    .filter(({ hasPicture }) => !hasPicture)
    .map((other) => ({ src: srcOf(other), ...channelChoice(other), delay: `${other.offset}s` }));
  const audio = recordings.length > 1 ? recordings : (recordings[0] ?? channelChoice(reference));
  const lead = Math.max(0, ...cameras.map(({ offset }) => -grid.ceil(timeOf(offset))));
  // The cameras' own sound would only muddy a recording that was made apart.
  const muted = recordings.length > 0 || !reference.media.picture;

  const tracks: Cut['tracks'] = cameras.map((camera, at) => {
    // A picture can only start on a frame. Trimming the rest keeps its sound in place.
    const start = plus(grid.time(lead), timeOf(camera.offset));
    const trim = roundedTo(toSeconds(minus(grid.time(grid.ceil(start)), start)), 6);
    const cameraAudio = muted ? false : channelChoice(camera);
    const clip = { src: srcOf(camera), at: `${grid.ceil(start)}f`, ...(trim > 0 && { in: `${trim}s` }) };
    return {
      id: `camera-${at + (reference.media.picture ? 2 : 1)}`,
      clips: [cameraAudio === undefined ? clip : { ...clip, audio: cameraAudio }],
    };
  });
  const clip = { src: srcOf(reference), ...(lead > 0 && { at: `${lead}f` }), ...(audio && { audio }) };
  return {
    kinora: CUT_FILE_VERSION,
    ...(fps && { timeline: { fps: fps.den === 1 ? fps.num : formatRate(fps) } }),
    tracks: [{ id: 'reference', clips: [clip] }, ...tracks],
  };
}

/** Finds by their sound where other files lie in a reference's time, and can write a cut file that lines them up. */
export async function syncFiles(
  reference: string,
  others: readonly string[],
  { output, overwrite = false, signal }: SyncOptions,
  services: SyncServices,
): Promise<SyncedFile[]> {
  if (output !== undefined && !isCutFile(output))
    throw invalid('bad-option', `cannot write ${output}: the name must end in .json or .yaml`);
  const inputs = [reference, ...others].map((src) => resolve(src));
  const media = await services.library.probe(
    inputs.map((path) => [path]),
    signal,
  );
  const first = recordingOf(reference, present(media[0]));
  const rest = others.map((src, at) => recordingOf(src, present(media[at + 1])));
  if (output === undefined) return measure(first, rest, services, signal);
  // Measuring comes inside, so that an output that cannot be written is refused before the wait.
  return writeWhole({ path: output, overwrite, inputs }, async (path) => {
    const synced = await measure(first, rest, services, signal);
    const cut = cutOf(first, synced, new MediaPaths(dirname(resolve(output))));
    writeFileSync(path, await cutFileText(cut, output), { flush: true });
    return synced;
  });
}
