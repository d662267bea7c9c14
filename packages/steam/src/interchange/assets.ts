// Makes assets of a timeline's sources, and works out each one's origin: the source time that its first frame has
// there.
import { posix } from 'node:path';
import {
  describeTime,
  earlier,
  formatRate,
  minus,
  plus,
  present,
  seconds,
  ZERO,
  type Rate,
  type Time,
} from '@kinora/common';
import { numberedFiles, type MediaInfo } from '@kinora/vault';
import { isForeignPath } from '../assets/media-paths.js';
import { mediaEnd } from '../resolve/clip-source.js';
import { hasDropFrame, perSecond, timecodeOf, timeOf } from '../support/counting.js';
import type { ExchangeClip, ExchangeSource } from './edit-list.js';
import type { Annotations } from './foreign-fields.js';
import { sourceTimeAt } from './exchange-tracks.js';
import { fileNameOf } from './locations.js';
import type { MediaSearch } from './media-search.js';
import type { Notes } from './notes.js';

const HOUR = seconds(3600);
/** A stated length may differ by this much from the file's. */
const SLACK = seconds(1, 10);

export interface ImportedAsset extends Annotations {
  readonly id: string;
  /** This key is the same for assets that differ only in their metadata. */
  readonly media: string;
  readonly place: string;
  readonly src: string;
  readonly name: string | undefined;
  readonly reel: string | undefined;
  readonly origin: Time;
  readonly length: Time | undefined;
  readonly info: MediaInfo | undefined;
}

const tidyPath = (path: string | undefined): string | undefined =>
  path === undefined || isForeignPath(path) ? path : posix.normalize(path);

const hourBefore = (time: Time): Time => (Math.floor(time / HOUR) * HOUR) as Time;

/**
 * Works out which time a timeline means by a file's first frame. `first` and `last` are the earliest and the latest
 * time at which an item enters the source.
 */
function originOf(
  source: ExchangeSource,
  { info, path }: { info: MediaInfo; path: string },
  [first, last]: readonly [Time, Time],
  fps: Rate,
  notes: Notes,
): Time {
  const { origin: stated, rate = fps, firstImage } = source;
  const images = info.picture?.sequence ? info.picture.times.length : undefined;
  if (images && stated !== undefined && firstImage !== undefined)
    return minus(stated, timeOf(firstImage - (numberedFiles(path)[0]?.number ?? firstImage), rate));
  const length = images ? timeOf(images, rate) : mediaEnd(info);
  if (length === undefined) return earlier(stated ?? hourBefore(first), first);
  if (source.fixed) return stated ?? ZERO;
  const fileTimecode = timecodeOf(info, rate);
  const holds = (origin: Time): boolean => last >= origin && first < origin + length;
  if (stated !== undefined) {
    // The stated range may be only a part of the file, or leave out the timecode that the items count by.
    const part =
      fileTimecode !== undefined &&
      stated > fileTimecode &&
      stated + (source.length ?? Infinity) <= fileTimecode + length + SLACK;
    return fileTimecode !== undefined && holds(fileTimecode) && (part || !holds(stated)) ? fileTimecode : stated;
  }
  if (fileTimecode !== undefined && holds(fileTimecode)) return fileTimecode;
  const origin = [ZERO, hourBefore(first)].find(holds) ?? first;
  if (origin !== 0 || fileTimecode) {
    const has =
      info.timecode === undefined ? 'has no timecode' : `starts at ${info.timecode}, which its events do not fit`;
    notes.assume(
      source.place,
      `${info.file.name} ${has}; its first frame is taken to be at ${describeTime(origin)} of their source time`,
    );
  }
  return origin;
}

/** Makes the asset of each source, given the items that use it. Sources that turn out to be the same get one asset. */
export function assetsFor(
  uses: ReadonlyMap<ExchangeSource, readonly ExchangeClip[]>,
  search: MediaSearch,
  fps: Rate,
  notes: Notes,
): Map<ExchangeSource, ImportedAsset> {
  const groups = new Map<string, { src: string; media: string; sources: ExchangeSource[] }>();
  for (const source of uses.keys()) {
    const found = search.of(source);
    const src = found?.src ?? tidyPath(source.path) ?? source.name ?? source.reel ?? 'unnamed';
    if (src.length > 4000) throw notes.error(source.place, 'this path is longer than 4000 characters', 'limit');
    const media = `${src}\n${source.origin ?? ''}\n${(found ?? source.path) ? '' : (source.reel ?? '')}`;
    const key = source.metadata ? media + JSON.stringify(source.metadata) : media;
    if (!groups.get(key)?.sources.push(source)) groups.set(key, { src, media, sources: [source] });
  }

  const assets = new Map<ExchangeSource, ImportedAsset>();
  const counts = new Map<string, number>();
  for (const { src, media, sources } of groups.values()) {
    const source = present(sources[0]);
    const found = search.of(source);
    const items = sources.length > 1 ? sources.flatMap((member) => uses.get(member) ?? []) : present(uses.get(source));
    const first = items.reduce((least, item) => Math.min(least, item.in), Infinity) as Time;
    const last = items.reduce((most, item) => Math.max(most, item.in), -Infinity) as Time;
    const lowest = items.reduce((least, item) => earlier(least, sourceTimeAt(item, item.end)), first);
    const stated = source.origin ?? hourBefore(first > 0 && lowest < 0 ? first : lowest);
    // While a file is offline, nothing is known to lie before its start.
    const origin = found?.info
      ? originOf(source, { info: found.info, path: found.path }, [first, last], fps, notes)
      : earlier(stated, first);
    const count = (counts.get(src) ?? 0) + 1;
    counts.set(src, count);
    const asset: ImportedAsset = {
      id: count > 1 ? `${src} (${count})` : src,
      media,
      place: source.place,
      src,
      name: source.name === fileNameOf(src) || (found && source.path === undefined) ? undefined : source.name,
      reel: source.reel,
      origin,
      length: found?.info || source.length === undefined ? undefined : plus(source.length, minus(stated, origin)),
      info: found?.info,
      metadata: source.metadata,
      foreign: {
        fields: source.foreign?.fields,
        unlinked: (found ?? source.path) ? undefined : src,
        rate: source.rate && perSecond(source.rate) !== perSecond(fps) ? formatRate(source.rate) : undefined,
        dropFrame: hasDropFrame(source.rate ?? fps) && !found?.info?.timecode ? source.dropFrame : undefined,
        firstImage: found ? undefined : source.firstImage,
      },
    };
    for (const member of sources) assets.set(member, asset);
  }
  return assets;
}
