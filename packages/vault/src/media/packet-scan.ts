import { present, seconds, type Time } from '@kinora/common';
import type { Demuxer, StreamHeader } from '../libav/demuxer.js';
import { demuxerFor } from '../libav/take-demuxer.js';
import { listsAllPackets } from './file-structure.js';
import { sharedFloats, sharedInts, type PacketIndex } from '../stream/media-info.js';

/** Lets a long loop be cancelled, and lets the thread free what it is done with. */
export type Checkpoint = () => Promise<void> | undefined;

/** The packet headers of one stream, a column each. */
export class StreamScan {
  readonly position: number[] = [];
  readonly size: number[] = [];
  readonly pts: number[] = [];
  readonly dts: number[] = [];
  /** These are `pts`, with the jumps of the container's clock taken out. */
  readonly stamps: number[] = [];
  readonly duration: number[] = [];
  readonly key: boolean[] = [];
  readonly hidden: boolean[] = [];
  readonly broken: number[] = [];
  /** The packets at the start of each later file of a take. */
  readonly seams = new Set<number>();
  /** How many samples to drop before the first real one, and after the last. */
  delay = 0;
  padding = 0;

  constructor(readonly header: StreamHeader) {}

  get count(): number {
    return this.size.length;
  }

  /** Gives timestamp units as a time. */
  time(units: number): Time {
    const { num, den } = this.header.timeBase;
    return seconds(BigInt(Math.round(units)) * BigInt(num), den);
  }

  index(): PacketIndex {
    return {
      stream: this.header.index,
      position: sharedFloats(this.position),
      size: sharedInts(this.size),
      pts: sharedFloats(this.pts),
      dts: sharedFloats(this.dts),
      broken: this.broken,
    };
  }
}

/** Reads through a freshly opened file once. */
export async function scanPackets(
  opened: Demuxer,
  headers: readonly StreamHeader[],
  checkpoint: Checkpoint,
): Promise<StreamScan[]> {
  const scans = new Map(headers.map((header) => [header.index, new StreamScan(header)]));

  // Skimming works only for codecs whose packets libav hands on as the container lists them.
  const plain = headers.every(({ codec }) => /^(h264|hevc|av1|vp9|prores|dnxhd|mjpeg|aac|opus|pcm_.*)$/.test(codec));
  using skimmer =
    opened.container === 'mov' && plain && listsAllPackets(opened.file) ? demuxerFor(opened.file, 'skim') : undefined;
  const demuxer = skimmer ?? opened;
  demuxer.select([...scans.keys()]);

  for (let packet; (packet = demuxer.read());) {
    const scan = scans.get(packet.stream);
    if (!scan) continue;
    if (scan.header.kind === 'sound') {
      const trim = demuxer.trim();
      if (scan.count === 0) scan.delay = trim?.start ?? 0;
      scan.padding = trim?.end ? scan.padding + trim.end : 0;
    }
    for (const column of ['position', 'size', 'pts', 'dts', 'duration'] as const) scan[column].push(packet[column]);
    scan.stamps.push(packet.pts);
    scan.key.push(packet.key);
    if (packet.atSeam) scan.seams.add(scan.count - 1);
    if (packet.broken) scan.broken.push(scan.count - 1);
    scan.hidden.push(packet.hidden);
    // What follows a photo is a thumbnail or a depth map.
    if (demuxer.isStill) break;
    if (scan.count % 256 === 0) await checkpoint();
  }
  return headers.map((header) => present(scans.get(header.index)));
}
