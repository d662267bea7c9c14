// Decides which frames of a film are copied from their sources. Where safety cannot be shown, they are encoded.
import { present, type Span } from '@kinora/common';
import {
  describeOrientation,
  chainsWithRoom,
  describeType,
  isUpright,
  keyPacketsIn,
  runFrom,
  SQUARE_PIXELS,
  UPRIGHT,
  type CopyRun,
  type KeyFrame,
  type MediaTable,
  type PictureInfo,
  type PictureNode,
} from '@kinora/vault';
import type { Coding } from '../delivery/video-codecs.js';
import { baseFrame, type FrameGroup, type FrameTable } from './frame-table.js';

/** A shorter run saves less than the key frame after it costs. */
const SHORTEST_RUN = 8;
const NO_ROOM = "the film's header has no IDs left for its parameter sets";
const COPIED_CODECS = ['h264', 'hevc', 'prores', 'dnxhd'];

/** Frames of the film that show consecutive frames of one source, unchanged. */
export interface UnchangedStretch extends Span<number> {
  readonly media: string;
  readonly info: PictureInfo;
  /** What must be added to a frame number of the film to get the source's. */
  readonly filmToSource: number;
}

export interface Copy extends Span<number> {
  readonly run: CopyRun;
}

export type KeyFrames = ReadonlyMap<string, ReadonlyMap<number, KeyFrame>>;

const CHANGES: Readonly<Record<Exclude<PictureNode['kind'], 'source' | 'convert'>, string>> = {
  solid: 'there is no footage',
  composite: 'layers are combined, or the picture does not fill the frame',
  dissolve: 'there is a dissolve or a fade',
  effect: 'an effect changes the picture',
  warp: 'the picture is moved, scaled or cropped',
};

function whyConverted(source: PictureInfo, graph: PictureNode & { kind: 'convert' }, { tags }: Coding): string {
  if (!isUpright(graph.orientation)) {
    const output = describeOrientation(tags?.orientation ?? UPRIGHT);
    return `the source is stored ${describeOrientation(source.orientation)}, and the output ${output}`;
  }
  const { num, den } = tags?.pixelAspect ?? SQUARE_PIXELS;
  if (source.pixelAspect.num * den !== source.pixelAspect.den * num)
    return `the source's pixels ${num === den ? 'are not square' : "have another shape than the output's"}`;
  return `the source is ${describeType(source.type)}, and the output ${describeType(graph.type)}`;
}

/** Says why no frame of a group can be copied, if that is plain from its graph. */
function obstacleToCopying({ graph, trace: { base } }: FrameGroup, coding: Coding): string | undefined {
  if (graph.kind !== 'source' && graph.kind !== 'convert') return CHANGES[graph.kind];
  if (graph.kind === 'convert' && graph.input.kind !== 'source')
    return 'the picture is scaled, or given another format';
  if (!base || base.info.still) return 'it is a still';
  const { codec, tag, profile, interlaced, crop } = base.info;
  if (codec !== coding.codec) return `the source is ${codec}, and the output ${coding.codec}`;
  if (!COPIED_CODECS.includes(codec)) return `${codec} is never copied`;
  if (crop) return "the source's container crops its picture";
  if (graph.kind === 'convert') return whyConverted(base.info, graph, coding);
  if (interlaced) return 'the source is interlaced';
  const sameProfile = (coding.tag ?? tag) === tag && (coding.profile ?? profile) === profile;
  return sameProfile ? undefined : `the source has another profile of ${codec} than the output`;
}

function isOverBitrate({ packets, fps }: PictureInfo, { start, end }: Span<number>, { bitrate }: Coding): boolean {
  if (bitrate === undefined) return false;
  const bytes = packets.size.subarray(start, end).reduce((sum, size) => sum + size, 0);
  return (8 * bytes * fps.num) / fps.den / (end - start) > bitrate;
}

/** A whole file is worth copying however short it is, as its ends are seams anyway. */
const isWorthCopying = ({ times }: PictureInfo, frames: number, { seams }: Coding): boolean =>
  seams === 'free' || frames >= Math.min(SHORTEST_RUN, times.length);

/** Finds the stretches that may be worth copying. `damagedMedia` are the files that turned out to be damaged. */
export function unchangedStretches(
  table: FrameTable,
  coding: Coding,
  damagedMedia: ReadonlySet<string>,
): UnchangedStretch[] {
  const stretches: { -readonly [Field in keyof UnchangedStretch]: UnchangedStretch[Field] }[] = [];
  for (const group of table.groups) {
    const { base } = group.trace;
    if (!base || damagedMedia.has(base.media) || obstacleToCopying(group, coding) !== undefined) continue;
    for (let frame = group.start; frame < group.end; frame++) {
      const last = stretches.at(-1);
      const filmToSource = baseFrame(group, frame) - frame;
      if (last?.end === frame && last.filmToSource === filmToSource && last.media === base.media) last.end++;
      else stretches.push({ ...base, start: frame, end: frame + 1, filmToSource });
    }
  }
  return stretches.filter(
    ({ start, end, info, filmToSource }) =>
      isWorthCopying(info, end - start, coding) &&
      !isOverBitrate(info, { start: start + filmToSource, end: end + filmToSource }, coding),
  );
}

const keysIn = ({ info, start, end, filmToSource }: UnchangedStretch): number[] =>
  keyPacketsIn(info, { start: start + filmToSource, end: end + filmToSource });

/** Lists, for each file, the key frames that must be examined. */
export function keyFramesToSurvey(stretches: readonly UnchangedStretch[]): [media: string, packets: number[]][] {
  const wanted = new Map<string, Set<number>>();
  for (const stretch of stretches) {
    const packets = wanted.get(stretch.media) ?? new Set();
    for (const packet of keysIn(stretch)) wanted.set(stretch.media, packets.add(packet));
  }
  return [...wanted].map(([media, packets]) => [media, [...packets].sort((a, b) => a - b)]);
}

/** Takes from each stretch the longest runs that can be copied, each from the first key frame that allows one. */
function longestCopies(
  stretches: readonly UnchangedStretch[],
  keyFrames: KeyFrames,
  coding: Coding,
  filmStart: number,
): Copy[] {
  const copies: Copy[] = [];
  const copyFrom = ({ media, info, filmToSource }: UnchangedStretch, packet: number, end: number): Copy | undefined => {
    const run = runFrom(media, info, present(keyFrames.get(media)), packet, end + filmToSource);
    const worthwhile = run && isWorthCopying(info, run.frames.end - run.frames.start, coding);
    return worthwhile ? { run, start: run.frames.start - filmToSource, end: run.frames.end - filmToSource } : undefined;
  };
  /**
   * Two H.264 IDR pictures in a row must have different IDs. The muxer sees to that only where one of them is encoded.
   */
  const hasIdClash = (before: Copy | undefined, { start, run: { firstId } }: Copy): boolean =>
    firstId !== undefined && start === before?.end && firstId === before.run.lastId;

  let previous: UnchangedStretch | undefined;
  for (const stretch of stretches) {
    for (const packet of keysIn(stretch)) {
      const before = copies.at(-1);
      if (present(stretch.info.frameOfPacket[packet]) - stretch.filmToSource < (before?.end ?? filmStart)) continue;
      const copy = copyFrom(stretch, packet, stretch.end);
      if (!copy) continue;
      if (hasIdClash(before, copy)) {
        // Giving up the last frames of the run before costs less than giving up this one's first group.
        const shorter = before && previous && copyFrom(previous, before.run.packets.start, before.end - 2);
        if (!shorter) continue;
        copies[copies.length - 1] = shorter;
      }
      copies.push(copy);
      previous = stretch;
    }
  }
  return copies;
}

/**
 * Plans the copies. It also gives the key frames again, with those marked unfit whose parameter sets find no room in
 * the header.
 */
export function planCopies(
  stretches: readonly UnchangedStretch[],
  surveyed: KeyFrames,
  coding: Coding,
  filmStart: number,
): { copies: Copy[]; keyFrames: KeyFrames } {
  const copies = longestCopies(stretches, surveyed, coding, filmStart);
  const admitted = chainsWithRoom(
    coding.codec,
    copies.map(({ run }) => run),
  );
  if (!admitted) return { copies, keyFrames: surveyed };
  const judged = (key: KeyFrame): KeyFrame =>
    key.chains.every((chain) => admitted.has(chain)) ? key : { ...key, unfit: key.unfit ?? NO_ROOM };
  const keyFrames = new Map(
    [...surveyed].map(([media, keys]) => [media, new Map([...keys].map(([packet, key]) => [packet, judged(key)]))]),
  );
  return { copies: longestCopies(stretches, keyFrames, coding, filmStart), keyFrames };
}

/** Says why some frames of a source, which the film shows unchanged, are not copied. */
function keyFrameReason(
  info: PictureInfo,
  shown: Span<number>,
  keys: ReadonlyMap<number, KeyFrame> | undefined,
  isWithinShot: boolean,
): string {
  // The first frames belong to the last key frame that is not after them.
  const groupStart = info.entryFrames.findLast((frame) => frame <= shown.start) ?? 0;
  const packets = keyPacketsIn(info, { start: groupStart, end: shown.end });
  const isShown = (packet: number | undefined): boolean => {
    const frame = info.frameOfPacket[packet ?? -1] ?? -1;
    return frame >= shown.start && frame < shown.end;
  };
  const faults = packets.flatMap((packet) => keys?.get(packet)?.unfit ?? []);
  const hindrances = packets.flatMap((packet) => {
    const key = keys?.get(packet);
    return isShown(packet) || isShown(key?.entry?.end) ? (key?.hindrance ?? []) : [];
  });
  const known = faults[0] ?? hindrances[0];
  if (known !== undefined) return known;
  if (shown.start === 0 && !packets.some((packet) => info.frameOfPacket[packet] === 0))
    return 'its first frames depend on a key frame that the file hides, as with an edit list';
  const following = keyPacketsIn(info, { start: shown.end, end: shown.end + 1 });
  return isWithinShot && following.some((packet) => keys?.get(packet)?.entry?.recovers)
    ? 'an open GOP is closed here, so that players can seek'
    : 'the frames lie between a cut and the nearest safe point';
}

/** Says why the frames between copies are encoded, giving each reason once. */
export function reasonsFor(
  table: FrameTable,
  frames: Span<number>,
  coding: Coding,
  keyFrames: KeyFrames,
  media: MediaTable,
): string[] {
  const reasons = table.groupsIn(frames).map((group) => {
    const { base } = group.trace;
    const plain = obstacleToCopying(group, coding);
    const isFootage = group.graph.kind === 'source' || group.graph.kind === 'convert';
    if (!base || !isFootage) return plain ?? CHANGES.solid;
    const start = Math.max(group.start, frames.start);
    const last = Math.min(group.end, frames.end) - 1;
    const shown = { start: baseFrame(group, start), end: baseFrame(group, last) + 1 };
    const reason =
      plain ??
      (group.end - group.start === 1 &&
      table
        .groupsIn({ start: group.start - 1, end: group.end + 1 })
        .some((other) => other !== group && other.end - other.start === 1)
        ? 'its speed is changed, or it has keyframes'
        : undefined) ??
      (shown.end - shown.start !== last + 1 - start
        ? 'frames are repeated or left out to fit the frame rate'
        : undefined) ??
      (isOverBitrate(base.info, shown, coding) ? 'its bit rate is over the one asked for' : undefined) ??
      keyFrameReason(base.info, shown, keyFrames.get(base.media), group.start < frames.start && frames.end < group.end);
    return `${present(media.get(base.media)).file.name}: ${reason}`;
  });
  return [...new Set(reasons)];
}
