import { invalid, minus, type Time } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { Demuxer, type StreamHeader } from '../libav/demuxer.js';
import { steadyClock } from './clock-jumps.js';
import { indexPicture, pictureFrom } from './frame-index.js';
import type { MediaInfo } from './media-info.js';
import { scanPackets, type Checkpoint } from './packet-scan.js';
import { indexSound } from './sample-index.js';

function choose(streams: readonly StreamHeader[], kind: StreamHeader['kind']): StreamHeader | [] {
  const ofKind = streams.filter((stream) => stream.kind === kind);
  return ofKind.find((stream) => stream.isDefault) ?? ofKind[0] ?? [];
}

/** Indexes a file's main picture and sound. Source time zero is the earliest thing that either presents. */
export async function probe(file: MappedFile, checkpoint: Checkpoint): Promise<MediaInfo> {
  using demuxer = new Demuxer(file);
  const { container, streams } = demuxer;
  const headers = [choose(streams, 'picture'), choose(streams, 'sound')].flat();
  const scans = (await scanPackets(demuxer, headers, checkpoint)).filter((scan) => scan.count > 0);
  if (scans.length === 0) throw invalid('not-media', `cannot read ${file.ref.name}: it holds no picture and no sound`);

  if (container === 'mpegts' || container === 'mpeg') steadyClock(scans);
  const pictureScan = scans.find((scan) => scan.header.kind === 'picture');
  const soundScan = scans.find((scan) => scan.header.kind === 'sound');
  const picture = pictureScan && (await indexPicture(demuxer, pictureScan, checkpoint));
  const sound = soundScan && (await indexSound(demuxer, soundScan, checkpoint));
  const zero = Math.min(picture?.times[0] ?? Infinity, sound?.start ?? Infinity) as Time;
  return {
    file: file.ref,
    container,
    picture: picture && pictureFrom(picture, zero),
    sound: sound && { ...sound, start: minus(sound.start, zero), end: minus(sound.end, zero) },
  };
}
