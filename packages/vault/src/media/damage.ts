// This finds damage that no decoder would complain of, because what is left of the file is whole.
import { describeTime, firstWhere, later, present, seconds, ZERO, type Time } from '@kinora/common';
import type { Demuxer } from '../libav/demuxer.js';
import { isCutShort } from './file-structure.js';
import { endOfStreams, type MediaInfo } from '../stream/media-info.js';
import type { StreamScan } from './packet-scan.js';

/** More bytes than Matroska spends between two packets. */
const STRAY_BYTES = 256;

/** The first packet after which others are lost. A transport stream counts its packets, and so shows that itself. */
function lossInBroadcast({ broken, stamps, pts, count }: StreamScan): number | undefined {
  const shiftAt = (packet: number): number => present(stamps[packet]) - present(pts[packet]);
  // The count also breaks where two recordings were joined.
  return broken.find((packet) => !(Math.abs(shiftAt(Math.min(count - 1, packet + 8)) - shiftAt(packet)) > 0));
}

/** Matroska is read on from the next cluster, which leaves a hole in time and in the bytes at one place. */
function lossInMatroska(leader: StreamScan, scans: readonly StreamScan[]): number | undefined {
  if (leader.header.separateAlpha) return undefined;
  const bytesWithin = ({ position, size }: StreamScan, from: number, to: number): number => {
    const firstPacketFrom = (place: number): number =>
      firstWhere(position.length, (packet) => present(position[packet]) >= place);
    return size.slice(firstPacketFrom(from), firstPacketFrom(to)).reduce((sum, bytes) => sum + bytes + 16, 0);
  };
  const { position, stamps, duration } = leader;
  let latest = -Infinity;
  const packet = stamps.findIndex((stamp, packet) => {
    const late = packet > 0 && stamp - latest > 1.5 * present(duration[packet]);
    latest = Math.max(latest, stamp);
    if (!late) return false;
    const from = present(position[packet - 1]);
    const to = present(position[packet]);
    // Reordered frames are late too, but fill their hole a moment later.
    const filled = stamps.slice(packet + 1, packet + 17).some((other) => other < stamp);
    return !filled && scans.reduce((left, scan) => left - bytesWithin(scan, from, to), to - from) > STRAY_BYTES;
  });
  return packet > 0 ? packet - 1 : undefined;
}

/** Gives warnings of damage. `containerZero` is source time zero by the container's clock. */
export function damageIn(
  { file, container }: Demuxer,
  scans: readonly StreamScan[],
  { picture, sounds }: Pick<MediaInfo, 'picture' | 'sounds'>,
  containerZero: Time,
): string[] {
  const leader = present(scans[0]);
  const { name } = file.ref;
  const end = endOfStreams({ picture, sounds });
  // FLAC and MP3 state their length in samples. An MP3 does so only together with its delay.
  const counted = container === 'flac' || (container === 'mp3' && leader.delay > 0);
  const short = counted ? leader.time(leader.header.duration || 0) - end > seconds(1, 4) : isCutShort(file, container);
  const packet =
    container === 'mpegts'
      ? lossInBroadcast(leader)
      : container === 'matroska'
        ? lossInMatroska(leader, scans)
        : undefined;
  const stamp = leader.stamps.slice(0, (packet ?? -1) + 1).findLast(Number.isFinite);
  return [
    ...(stamp === undefined
      ? []
      : [
          `${name} is damaged near ${describeTime(later(ZERO, (leader.time(stamp) - containerZero) as Time))}: a part is missing`,
        ]),
    ...(short && !picture?.still ? [`${name} is truncated: it breaks off at ${describeTime(end)}`] : []),
  ];
}
