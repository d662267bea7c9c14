import { firstWhere, invalid, minus, present, type Time } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { PictureDecoder, type DecodedPicture } from '../libav/decoder.js';
import type { Demuxer } from '../libav/demuxer.js';
import { appearanceOf, type Appearance } from './appearance.js';
import { jpegScanStart } from './file-structure.js';
import { frameTiming } from './frame-timing.js';
import { sharedFloats, sharedInts, type PacketIndex, type PictureInfo } from '../stream/media-info.js';
import { PacketCursor } from './packet-cursor.js';
import { decodedColors } from './photo-info.js';
import type { Checkpoint, StreamScan } from './packet-scan.js';

/** libav refuses a JPEG with under 2 bits for each block of 64 pixels, so this is enough for 33 megapixels. */
const JPEG_SAMPLE_BYTES = 128 * 1024;

/**
 * Each picture lasts until the next is asked for. Yields undefined after each packet, to let the caller pause. If the
 * first packet `isFirstShown`, it is tried alone: a decoder would hold it back until several more are decoded.
 */
function* decodeAll(
  file: MappedFile,
  packets: PacketIndex,
  container: string,
  isFirstShown: boolean,
): Generator<DecodedPicture | undefined> {
  using cursor = new PacketCursor(file, packets);
  using decoder = new PictureDecoder(cursor.demuxer, cursor.header);
  const scanStart = container === 'jpeg_pipe' ? jpegScanStart(file) : undefined;
  if (isFirstShown || scanStart !== undefined) {
    cursor.read();
    // The start of a photo mostly shows its type and orientation, at a small part of the cost.
    if (scanStart !== undefined) cursor.demuxer.shorten(scanStart + JPEG_SAMPLE_BYTES);
    decoder.send(cursor.demuxer, 0);
    decoder.finish();
    using picture = decoder.receive()?.picture;
    if (picture) yield { picture, tag: 0 };
    decoder.reset();
    cursor.seek(0);
  }
  for (let packet: number | undefined = 0; packet !== undefined;) {
    packet = cursor.read();
    if (packet === undefined) decoder.finish();
    else decoder.send(cursor.demuxer, packet);
    for (let decoded; (decoded = decoder.receive());) {
      using picture = decoded.picture;
      yield { ...decoded, picture };
    }
    yield undefined;
  }
}

/** The packets that are shown, in the order shown, each with its timestamp. */
type Showing = readonly (readonly [packet: number, stamp: number])[];

/** `first` is the first packet that decodes: a recording may start in the middle of a group of pictures. */
function showingByStamp(scan: StreamScan, stamps: readonly number[], first: number): Showing {
  return stamps
    .map((stamp, packet) => [packet, stamp] as const)
    .filter(([packet, stamp]) => !scan.hidden[packet] && scan.size[packet] !== 0 && stamp >= present(stamps[first]))
    .sort((a, b) => a[1] - b[1]);
}

/**
 * Works out the showing where frames lack timestamps. `order` is that in which they were decoded. AVI states only times
 * of decoding, and libav drops the negative times of a Matroska file.
 */
function showingByOrder(scan: StreamScan, order: readonly number[], trusted: boolean): Showing {
  const [{ num, den } = { num: 25, den: 1 }] = scan.header.declaredRates;
  const step = (den * scan.header.timeBase.den) / (num * scan.header.timeBase.num);
  const presentationStamps = trusted ? order.map((packet) => present(scan.stamps[packet])) : [];
  const stated = presentationStamps.some(Number.isFinite)
    ? presentationStamps
    : order.toSorted((a, b) => a - b).map((packet) => present(scan.dts[packet]));
  const known = stated.findIndex(Number.isFinite);
  let previous = known < 0 ? -step : present(stated[known]) - (known + 1) * step;
  return order.map((packet, frame) => [
    packet,
    (previous = present(stated[frame]) > previous ? present(stated[frame]) : previous + step),
  ]);
}

/** An entry serves the frames from its own on. Those shown before it may refer to the group before (an open GOP). */
function entriesOf(scan: StreamScan, showing: Showing, frameOfPacket: Int32Array): [number[], number[]] {
  const packets: number[] = [];
  const frames: number[] = [];
  scan.key.forEach((key, packet) => {
    if (!key) return;
    let frame = present(frameOfPacket[packet]);
    if (frame < 0)
      frame = firstWhere(showing.length, (index) => {
        const [shownPacket] = present(showing[index]);
        return present(scan.stamps[shownPacket]) >= present(scan.stamps[packet]);
      });
    if (frame < (frames.at(-1) ?? 0)) return;
    packets.push(packet);
    frames.push(frame);
  });
  return frames[0] === 0
    ? [packets, frames]
    : [
        [0, ...packets],
        [0, ...frames],
      ];
}

function keyFrameCost({ size, key }: StreamScan): number {
  const meanSize = (ofKeys: boolean): number => {
    const sizes = size.filter((_, packet) => key[packet] === ofKeys);
    return sizes.reduce((sum, bytes) => sum + bytes, 0) / sizes.length;
  };
  return meanSize(true) / meanSize(false) || 1;
}

/** Indexes a picture stream. The times count from the container's own zero. */
export async function indexPicture(
  { file, container }: Demuxer,
  scan: StreamScan,
  checkpoint: Checkpoint,
): Promise<PictureInfo> {
  const { header, stamps } = scan;
  const packets = scan.index();
  // AVI has no presentation timestamps, and those that libav makes up for it can be wrong.
  const trusted = !(container === 'avi' && header.reorders);
  const stamped = trusted && stamps.every(Number.isFinite);

  // A decoded frame is the only sure source of the picture's type. Without timestamps, decoding is also the only source
  // of the order.
  let appearance: Appearance | undefined;
  const order: number[] = [];
  const isFirstShown =
    stamped && header.reorders && scan.key[0] === true && stamps.every((stamp) => stamp >= present(stamps[0]));
  for (const decoded of decodeAll(file, packets, container, isFirstShown)) {
    if (!decoded) {
      await checkpoint();
      continue;
    }
    const { picture, tag } = decoded;
    appearance ??= { ...appearanceOf(picture, header), ...decodedColors(file, container, header.codec, picture) };
    order.push(tag);
    if (stamped || !header.reorders) break;
  }
  const [first] = order;
  if (!appearance || first === undefined) throw invalid('no-picture', `no picture of ${file.ref.name} can be decoded`);

  const inFileOrder = (): number[] => scan.size.flatMap((size, packet) => (packet >= first && size ? packet : []));
  const showing = stamped
    ? showingByStamp(scan, stamps, first)
    : showingByOrder(scan, header.reorders ? [...new Set(order)] : inFileOrder(), trusted);
  const [lastPacket] = showing.at(-1) ?? [];
  if (lastPacket === undefined) throw invalid('no-picture', `the edit list of ${file.ref.name} hides every picture`);

  const frameOfPacket = sharedInts(scan.size).fill(-1);
  showing.forEach(([packet], frame) => (frameOfPacket[packet] = frame));
  const [entryPackets, entryFrames] = entriesOf(scan, showing, frameOfPacket);
  const stated = showing.map(([, stamp]) => scan.time(stamp));
  const timing = frameTiming(stated, scan.time(1), scan.time(present(scan.duration[lastPacket])), header.declaredRates);
  return {
    ...appearance,
    ...timing,
    codec: header.codec,
    tag: header.tag,
    profile: header.profile,
    keyFrameCost: keyFrameCost(scan),
    still:
      container.endsWith('_pipe') ||
      (['gif', 'apng', 'webp_anim', 'mjpeg'].includes(container) && showing.length === 1),
    sequence: false,
    times: sharedFloats(timing.times),
    packets,
    frameOfPacket,
    entryPackets: sharedInts(entryPackets),
    entryFrames: sharedInts(entryFrames),
  };
}

/** The same stream with times that count from `containerZero`. */
export function pictureFrom(picture: PictureInfo, containerZero: Time): PictureInfo {
  return {
    ...picture,
    times: sharedFloats(picture.times.map((time) => time - containerZero)),
    end: minus(picture.end, containerZero),
  };
}
