// Finds the packets that give a range of a source's frames, and nothing else, without decoding.
import { firstWhere, present, type Span } from '@kinora/common';
import type { KeyFindings } from '../bitstream/syntax.js';
import type { PictureInfo } from '../stream/media-info.js';

/**
 * Chromium fails when it seeks to some H.264 recovery points, so a film offers none that a copy could start from. A run
 * ends at the first after this many frames, which is as long as the encoder's groups, and the next makes it an IDR picture.
 */
const FRAMES_BEFORE_RESTART = 250;
/** A new run must be able to go on for this many frames. */
const FRAMES_AFTER_RESTART = 24;

/** What a key frame turns out to be, whatever its container says. */
export interface KeyFrame extends Readonly<KeyFindings> {
  /** The parameter sets that a decoder has when it comes to this picture, as `NalStream` gives them. */
  readonly setsInForce: string;
  /** The texts of the chains of parameter sets that the pictures up to the next key frame may use. */
  readonly chains: readonly string[];
}

/** Chains of parameter sets that are needed together, and how many frames need them. */
export interface SetGroup {
  readonly chains: readonly string[];
  readonly frames: number;
}

/** Packets that can be lifted out of a source without decoding them. */
export interface CopyRun {
  readonly media: string;
  /** The packets to read. Those whose frames come before `frames` are left out. */
  readonly packets: Span<number>;
  readonly frames: Span<number>;
  /** How many frames decoding runs ahead of display. */
  readonly delay: number;
  /** The parameter sets of the run's first `KeyFrame`. */
  readonly setsInForce: string;
  readonly groups: readonly SetGroup[];
  /** The packets that are key frames in the source, but not in the film. */
  readonly unmarkedKeys: readonly number[];
  /** The IDs of the run's first and last pictures, if those are H.264 IDR pictures. */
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

/** Whether a packet's picture comes before a key frame's, also where an edit list hides it. */
export function isShownBefore({ frameOfPacket, packets }: PictureInfo, packet: number, keyPacket: number): boolean {
  const frame = present(frameOfPacket[packet]);
  if (frame >= 0) return frame < present(frameOfPacket[keyPacket]);
  return !(present(packets.pts[packet]) > present(packets.pts[keyPacket]));
}

/** Adds up the frames of equal groups, and puts the most used first. */
export function mergeGroups(groups: Iterable<SetGroup>): SetGroup[] {
  const merged = new Map<string, SetGroup>();
  for (const { chains, frames } of groups) {
    const key = chains.join();
    merged.set(key, { chains, frames: frames + (merged.get(key)?.frames ?? 0) });
  }
  return [...merged.values()].sort((a, b) => b.frames - a.frames);
}

function groupsIn(keys: ReadonlyMap<number, KeyFrame>, { start, end }: Span<number>): SetGroup[] {
  const groups: { chains: readonly string[]; frames: number }[] = [];
  for (let packet = start; packet < end; packet++) {
    const key = keys.get(packet);
    if (key) groups.push({ chains: key.chains, frames: 0 });
    present(groups.at(-1)).frames++;
  }
  return mergeGroups(groups);
}

/**
 * Finds the longest run from the key frame in packet `first` that shows no frame from `limit` on. Any start of a stream
 * decodes, so a run may end wherever the frames read so far leave no hole.
 */
export function runFrom(
  media: string,
  info: PictureInfo,
  keys: ReadonlyMap<number, KeyFrame>,
  first: number,
  limit: number,
): CopyRun | undefined {
  const { frameOfPacket } = info;
  const opening = keys.get(first);
  const start = present(frameOfPacket[first]);
  if (!opening?.entry || start < 0) return undefined;
  const { entry } = opening;
  const broken = new Set(info.packets.broken);
  const lastFrame = Math.min(limit, info.times.length) - 1;
  const unmarkedKeys: number[] = [];
  let count = 0;
  let highest = start - 1;
  let delay = 0;
  // This is the last packet so far at which the run could end.
  let exit: { packet: number; count: number; delay: number; lastId: number | undefined } | undefined;

  for (let packet = first; packet < (entry.end ?? frameOfPacket.length); packet++) {
    const frame = present(frameOfPacket[packet]);
    const key = keys.get(packet);
    if (key?.unfit !== undefined || broken.has(packet)) break;
    if (count === 1 && isShownBefore(info, packet, first)) {
      if (entry.dropsLeading) continue;
      return undefined;
    }
    if (frame < start || frame >= limit) break;
    const laterEntry = packet === first ? undefined : key?.entry;
    if (laterEntry?.recovers && (laterEntry.end ?? Infinity) >= packet + FRAMES_AFTER_RESTART) {
      if (count >= FRAMES_BEFORE_RESTART && frame + FRAMES_AFTER_RESTART <= lastFrame) break;
      unmarkedKeys.push(packet);
    }
    delay = Math.max(delay, start + count - frame);
    highest = Math.max(highest, frame);
    // What comes next will mostly be a new encoder's first IDR picture, whose ID is 0.
    const lastId = laterEntry?.recovers ? undefined : key?.entry?.id;
    if (++count === highest - start + 1 && lastId !== 0) exit = { packet, count, delay, lastId };
  }
  if (!exit) return undefined;
  const packets = { start: first, end: exit.packet + 1 };
  return {
    media,
    packets,
    frames: { start, end: start + exit.count },
    delay: exit.delay,
    setsInForce: opening.setsInForce,
    groups: groupsIn(keys, packets),
    unmarkedKeys,
    firstId: entry.id,
    lastId: exit.lastId,
  };
}
