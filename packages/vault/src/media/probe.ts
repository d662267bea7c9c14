import { Grid, invalid, KinoraError, minus, present, rate, type Time } from '@kinora/common';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import { partOf, type FileRef } from '../file-mapping/file-ref.js';
import { MappedFile } from '../file-mapping/mapped-file.js';
import { Demuxer } from '../libav/demuxer.js';
import { demuxerFor, TakeDemuxer } from '../libav/take-demuxer.js';
import { openPhoto } from '../photos/formats.js';
import { unsupported } from '../photos/photo.js';
import { dolbyVisionWarnings } from './appearance.js';
import { steadyClock } from './clock-jumps.js';
import { damageIn } from './damage.js';
import { lacksIndex } from './file-structure.js';
import { refusedKind, unreadKind } from './format-names.js';
import { indexPicture, pictureFrom } from './frame-index.js';
import { sharedFloats, type MediaInfo, type SoundInfo } from '../stream/media-info.js';
import { scanPackets, type Checkpoint } from './packet-scan.js';
import { animationWarnings, photoInfo } from './photo-info.js';
import { chooseMainSound, recordingTime } from './recorder-notes.js';
import { indexSound } from './sample-index.js';

/** These formats have nothing at their start or end, so that several files in a row are one. */
const JOINABLE = /^(mpeg.*|mp3|aac|loas|e?ac3|dts|dv|h264|hevc|m4v|mjpeg)$/;
const SEQUENCE_RATE = rate(30);

function openDemuxer(file: MappedFile): Demuxer {
  const kind = unreadKind(file);
  if (kind) throw unsupported(file, kind);
  try {
    return demuxerFor(file, 'probe');
  } catch (thrown) {
    const refused = thrown instanceof KinoraError && thrown.code === 'not-media' ? refusedKind(file) : undefined;
    if (refused) throw unsupported(file, refused);
    if (!lacksIndex(file)) throw thrown;
    throw invalid(
      'not-media',
      `cannot read ${file.ref.name}: it is truncated before its index, as when a recording breaks off`,
    );
  }
}

/** Refuses parts that are whole files, and no chapters of a take. Read as one, they would play as the first alone. */
function checkParts(ref: FileRef, container: string, descriptors: DescriptorPool): void {
  if (ref.parts.length === 1 || JOINABLE.test(container)) return;
  const second = partOf(ref, 1);
  try {
    using alone = new Demuxer(new MappedFile(second, descriptors), 'decode');
    if (JOINABLE.test(alone.container)) return;
  } catch {
    return;
  }
  throw invalid(
    'not-parts',
    `${second.name} is a file of its own, and no part of ${present(ref.parts[0]).name}; give each a clip`,
  );
}

async function probeSequence(ref: FileRef, descriptors: DescriptorPool, checkpoint: Checkpoint): Promise<MediaInfo> {
  const first = await probe(partOf(ref, 0), descriptors, checkpoint);
  if (!first.picture?.still)
    throw invalid('not-media', `cannot read ${ref.name}: ${first.file.name} is not a still picture`);
  const grid = new Grid(SEQUENCE_RATE);
  const timing = {
    fps: SEQUENCE_RATE,
    times: sharedFloats(ref.parts.map((_, frame) => grid.time(frame))),
    end: grid.time(ref.parts.length),
  };
  const held = ref.parts.find((part, frame) => part === ref.parts[frame + 1]);
  return {
    ...first,
    file: ref,
    picture: { ...first.picture, ...timing, still: false, sequence: true },
    warnings: [
      ...(first.picture.colorWarning === undefined ? [] : [first.picture.colorWarning]),
      ...(held
        ? [`${ref.name} lacks the number after ${held.name}; where one is missing, the picture before it is held`]
        : []),
    ],
  };
}

/** Indexes a file's main picture and all its sound. Source time zero is the earliest thing that any of them presents. */
export async function probe(ref: FileRef, descriptors: DescriptorPool, checkpoint: Checkpoint): Promise<MediaInfo> {
  if (ref.numbered) return probeSequence(ref, descriptors, checkpoint);
  const file = new MappedFile(ref, descriptors);
  const photo = ref.parts.length === 1 ? openPhoto(file) : undefined;
  if (photo) return photoInfo(file, photo.describe());
  using demuxer = openDemuxer(file);
  const { container, streams, timecode } = demuxer;
  if (demuxer instanceof TakeDemuxer) demuxer.checkChapters();
  else checkParts(ref, container, descriptors);
  const allPictures = streams.filter(({ kind }) => kind === 'picture');
  // An animated AVIF or HEIC file also has a still, which has no length, for readers that cannot play it.
  const timedPictures = allPictures.filter(({ duration }) => duration > 0);
  const pictures = container === 'mov' && timedPictures.length > 0 ? timedPictures : allPictures;
  const headers = [
    pictures.find(({ isDefault }) => isDefault) ?? pictures[0] ?? [],
    streams.filter(({ kind }) => kind === 'sound'),
  ].flat();
  const scans = (await scanPackets(demuxer, headers, checkpoint)).filter((scan) => scan.count > 0);
  if (container === 'mpegts' || container === 'mpeg') steadyClock(scans);

  const pictureScan = scans.find(({ header }) => header.kind === 'picture');
  const soundScans = scans.filter((scan) => scan !== pictureScan);
  const picture = pictureScan && (await indexPicture(demuxer, pictureScan, checkpoint));
  const sounds: (SoundInfo | string)[] = [];
  for (const scan of soundScans) {
    // The other streams are still of use.
    const failure = (thrown: unknown): string => {
      if (thrown instanceof KinoraError && thrown.class === 'invalid') return thrown.message;
      throw thrown;
    };
    sounds.push(await indexSound(demuxer, scan, checkpoint).catch(failure));
  }
  const playable = sounds.filter((sound) => typeof sound !== 'string');
  if (!picture && playable.length === 0)
    throw invalid(
      'not-media',
      sounds.find((sound) => typeof sound === 'string') ?? `cannot read ${ref.name}: it holds no picture and no sound`,
    );

  const containerZero = Math.min(picture?.times[0] ?? Infinity, ...playable.map(({ start }) => start)) as Time;
  const timed = {
    picture: picture && pictureFrom(picture, containerZero),
    sounds: sounds.map((sound) =>
      typeof sound === 'string'
        ? sound
        : { ...sound, start: minus(sound.start, containerZero), end: minus(sound.end, containerZero) },
    ),
  };
  const { mainSound, warnings: soundWarnings } = chooseMainSound(
    soundScans.map(({ header }) => header),
    sounds,
  );
  const warnings = [...damageIn(demuxer, scans, timed, containerZero), ...dolbyVisionWarnings(ref.name, picture)];
  warnings.push(
    ...soundWarnings,
    ...animationWarnings(file, pictures.length),
    ...(picture?.colorWarning === undefined ? [] : [picture.colorWarning]),
  );
  return { file: ref, container, ...timed, mainSound, timecode, recordedAt: recordingTime(demuxer), warnings };
}
