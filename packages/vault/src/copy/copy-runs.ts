// Finds the packets that give a range of a source's frames, and nothing else, without decoding.
import { firstWhere, present, type Span } from '@kinora/common';
import { syntaxOf } from '../bitstream/codecs.js';
import type { PictureInfo } from '../media/media-info.js';
import type { KeyFrame } from './survey.js';

/** Packets that can be lifted out of a source as they are. */
export interface CopyRun {
  readonly media: string;
  /** Those among them whose frames come before `frames` are left out. */
  readonly packets: Span<number>;
  readonly frames: Span<number>;
  /** How many frames decoding runs ahead of display. */
  readonly delay: number;
  /** As in `KeyFrame`: each that the run uses. */
  readonly sets: readonly string[];
  readonly inBand: boolean;
  /** If its first and last pictures are H.264 IDR pictures, their IDs. */
  readonly firstId: number | undefined;
  readonly lastId: number | undefined;
}

function entriesIn({ entryFrames }: PictureInfo, { start, end }: Span<number>): Span<number> {
  const from = (frame: number): number =>
    firstWhere(entryFrames.length, (entry) => present(entryFrames[entry]) >= frame);
  return { start: from(start), end: from(end) };
}

/** The packets of the key frames that are shown within a range. */
export function keyPacketsIn(info: PictureInfo, frames: Span<number>): number[] {
  const { start, end } = entriesIn(info, frames);
  return [...info.entryPackets.subarray(start, end)];
}

/**
 * The longest run from the key frame in packet `first` that shows no frame from `limit` on.
 * Any start of a stream decodes, so a run may end wherever the frames read so far leave no hole.
 */
export function runFrom(
  media: string,
  info: PictureInfo,
  keys: ReadonlyMap<number, KeyFrame>,
  first: number,
  limit: number,
): CopyRun | undefined {
  const { frameOfPacket, packets } = info;
  const [opening, start] = [keys.get(first), present(frameOfPacket[first])];
  if (!opening?.entry || start < 0) return undefined;
  const dropsLeading = syntaxOf(info.codec)?.dropsLeading ?? false;
  const broken = new Set(packets.broken);
  const sets = new Set<string>();
  let [count, highest, delay, inBand] = [0, start - 1, 0, false];
  let exit: { packet: number; count: number; delay: number; sets: number; lastId: number | undefined } | undefined;

  for (let packet = first; packet < frameOfPacket.length; packet++) {
    const [frame, key] = [present(frameOfPacket[packet]), keys.get(packet)];
    if (frame < start && count === 1) {
      if (dropsLeading) continue;
      return undefined;
    }
    if (frame < start || frame >= limit || key?.unfit !== undefined || broken.has(packet)) break;
    if (key) sets.add(key.sets);
    inBand ||= key?.inBand ?? false;
    delay = Math.max(delay, start + count - frame);
    highest = Math.max(highest, frame);
    // What comes next will mostly be a new encoder's first IDR picture, whose ID is 0.
    const lastId = key?.entry?.id;
    if (++count === highest - start + 1 && lastId !== 0) exit = { packet, count, delay, sets: sets.size, lastId };
  }
  return (
    exit && {
      media,
      packets: { start: first, end: exit.packet + 1 },
      frames: { start, end: start + exit.count },
      delay: exit.delay,
      sets: [...sets].slice(0, exit.sets),
      inBand,
      firstId: opening.entry.id,
      lastId: exit.lastId,
    }
  );
}
