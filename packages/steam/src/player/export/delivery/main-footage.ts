import { earlier, Grid, later, present, type Span, type Time } from '@kinora/common';
import { describeType, mediaOf, type HdrMetadata, type MediaInfo, type PictureInfo } from '@kinora/vault';
import type { Fixture } from '../../../builder/fixture.js';
import { renderTargetOf } from '../../../builder/picture/scene.js';
import { piecesIn } from '../../../resolve/segmentation.js';

/** The footage that fills most of a film. */
export interface MainFootage {
  readonly name: string;
  readonly video: PictureInfo;
  /** This is the metadata of `video`, with light levels that hold for all footage of the same transfer. */
  readonly hdr: HdrMetadata;
}

/** Files with equal keys can be copied into one film. */
const formatKey = ({ codec, type, orientation, display }: PictureInfo): string =>
  JSON.stringify([codec, describeType(type), orientation, display]);

function add<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

/** Gives the key with the largest total. Of equal totals, the first wins. */
function largest<Key>(totals: Iterable<readonly [Key, number]>): Key | undefined {
  return [...totals].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Gives how long each file is the lowest moving picture that can be seen. */
function screenTimes({ segments, format, media }: Fixture, frames: Span<number>): Map<MediaInfo, number> {
  const grid = new Grid(format.fps);
  const range = { start: grid.time(frames.start), end: grid.time(frames.end) };
  const target = renderTargetOf(format);
  const times = new Map<MediaInfo, number>();
  for (const segment of piecesIn(segments, range)) {
    const start = later(segment.start, range.start);
    const end = earlier(segment.end, range.end);
    const { graph } = segment.pictureAt(Math.floor((start + end) / 2) as Time, target);
    const lowest = mediaOf(graph)
      .map((identity) => media.get(identity))
      .find((info) => info?.picture?.still === false);
    if (lowest) add(times, lowest, end - start);
  }
  return times;
}

function withHighestLevels(video: PictureInfo, all: readonly PictureInfo[]): HdrMetadata {
  if (!video.hdr.lightLevel) return video.hdr;
  const levels = all.flatMap(({ type, hdr }) => (type.transfer === video.type.transfer ? (hdr.lightLevel ?? []) : []));
  const maxCll = Math.max(...levels.map((level) => level.maxCll));
  const maxFall = Math.max(...levels.map((level) => level.maxFall));
  return { ...video.hdr, lightLevel: { maxCll, maxFall } };
}

/**
 * Finds the footage that fills most of a film, if there is any. Files of one format count together, as a phone makes a
 * file of each shot.
 */
export function mainFootage(fixture: Fixture, frames: Span<number>): MainFootage | undefined {
  const files = screenTimes(fixture, frames);
  const formats = new Map<string, number>();
  for (const [{ picture }, time] of files) add(formats, formatKey(present(picture)), time);
  const format = largest(formats);
  const main = largest([...files].filter(([{ picture }]) => formatKey(present(picture)) === format));
  if (!main?.picture) return undefined;
  const all = [...files.keys()].map(({ picture }) => present(picture));
  return { name: main.file.name, video: main.picture, hdr: withHighestLevels(main.picture, all) };
}
