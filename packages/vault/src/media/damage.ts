// This finds damage that no decoder would complain of, because what is left of the file is whole.
import { describeTime, later, present, seconds, ZERO, type Time } from '@kinora/common';
import type { Demuxer } from '../libav/demuxer.js';
import { isCutShort } from './file-structure.js';
import { endOfStreams, type MediaInfo } from '../stream/media-info.js';
import type { Checkpoint, StreamScan } from './packet-scan.js';
import { findBreak, isPictureCutShort } from './structure-breaks.js';

/** The first packet after which others are lost. A transport stream counts its packets, and so shows that itself. */
function lossInBroadcast({ broken, stamps, pts, count }: StreamScan): number | undefined {
  const shiftAt = (packet: number): number => present(stamps[packet]) - present(pts[packet]);
  // The count also breaks where two recordings were joined.
  return broken.find((packet) => !(Math.abs(shiftAt(Math.min(count - 1, packet + 8)) - shiftAt(packet)) > 0));
}

/** An MXF file states its length, and FLAC and MP3 count their samples. An MP3 does so only with its delay. */
function isShorterThanStated(container: string, leader: StreamScan, end: Time): boolean {
  const counted = container === 'flac' || container === 'mxf' || (container === 'mp3' && leader.delay > 0);
  return counted && leader.time(leader.header.duration || 0) - end > seconds(1, container === 'mxf' ? 100 : 4);
}

/** Gives warnings of damage. `containerZero` is source time zero by the container's clock. */
export async function damageIn(
  { file, container }: Demuxer,
  scans: readonly StreamScan[],
  { picture, sounds }: Pick<MediaInfo, 'picture' | 'sounds'>,
  containerZero: Time,
  checkpoint: Checkpoint,
): Promise<string[]> {
  const leader = present(scans[0]);
  const { name } = file.ref;
  if (picture?.still && isPictureCutShort(file))
    return [`${name} is truncated: it breaks off within the picture, whose lower part or finer detail is missing`];
  if (picture?.still) return [];

  const end = endOfStreams({ picture, sounds });
  const found = await findBreak(file, container, checkpoint);
  const goesOn = found && scans.some(({ position }) => position.some((place) => place > found.position));
  const beforeBreak = goesOn ? leader.position.findLastIndex((place) => place >= 0 && place <= found.position) : -1;
  const lost = container === 'mpegts' ? lossInBroadcast(leader) : undefined;
  const packet = Math.min(goesOn ? Math.max(0, beforeBreak) : Infinity, lost ?? Infinity);
  const warnings: string[] = [];
  if (packet < Infinity) {
    const stampOf = (stamps: readonly number[]): number | undefined =>
      stamps.slice(0, packet + 1).findLast(Number.isFinite);
    const time = leader.time(stampOf(leader.stamps) ?? stampOf(leader.dts) ?? 0) - containerZero;
    warnings.push(`${name} is damaged near ${describeTime(later(ZERO, time as Time))}: a part is missing`);
  }
  const endsEarly = !goesOn && (found?.isLoss === true || isShorterThanStated(container, leader, end));
  if (endsEarly || isCutShort(file, container))
    warnings.push(`${name} is truncated: it breaks off at ${describeTime(end)}`);
  return warnings;
}
