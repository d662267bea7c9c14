// Discs, cameras and recorders split one recording into several files. These functions find the files that belong together.
import { existsSync } from 'node:fs';
import { KinoraError, sameData, toSeconds } from '@kinora/common';
import { endOfStreams, type MediaInfo } from '@kinora/vault';
import type { MediaMap } from '../session/media-map.js';
import { sourceKey } from '../session/model.js';
import { perSecond, timecodeOf } from '../support/counting.js';

/** A way of naming the parts of one recording. */
interface Naming {
  /** What the parts make up, for a message. */
  readonly whole: string;
  /** It matches the path of any part, and captures what comes before and after the part's number. */
  readonly pattern: RegExp;
  /** Gives what stands between those two in the path of a part, counted from 0. */
  readonly numberOf: (part: number) => string;
}

const digits = (number: number, count: number): string => String(number).padStart(count, '0');

const NAMINGS: readonly Naming[] = [
  // A title's file 0 is its menu.
  { whole: 'a DVD title', pattern: /^(.*VTS_\d\d_)[1-9](\.VOB)$/is, numberOf: (part) => String(part + 1) },
  // GoPro cameras write GX010042.MP4 and GX020042.MP4, and older ones GOPR0042.MP4 and GP010042.MP4.
  { whole: 'a take', pattern: /^(.*\bG[HX])\d\d(\d{4}\.(?:MP4|mp4))$/s, numberOf: (part) => digits(part + 1, 2) },
  {
    whole: 'a take',
    pattern: /^(.*\bG)(?:OPR|P\d\d)(\d{4}\.(?:MP4|mp4))$/s,
    numberOf: (part) => (part === 0 ? 'OPR' : `P${digits(part, 2)}`),
  },
  { whole: 'a take', pattern: /^(.*\bDJI_\d{4}_)\d{3}(\.(?:MP4|MOV))$/is, numberOf: (part) => digits(part + 1, 3) },
];

const MAX_PARTS = 100;

/** Gives the files beside a lone file that its name shows to be parts of one recording with it, if there are any. */
export function partsByName(
  [path, ...more]: readonly string[],
  resolve = (given: string): string => given,
): { whole: string; parts: string[] } | undefined {
  const naming = path === undefined || more.length > 0 ? undefined : NAMINGS.find(({ pattern }) => pattern.test(path));
  if (!naming || path === undefined) return undefined;
  const [, head = '', tail = ''] = naming.pattern.exec(path) ?? [];
  const all = Array.from({ length: MAX_PARTS }, (_, part) => head + naming.numberOf(part) + tail);
  const parts = runAround(all, all.indexOf(path), (part) => existsSync(resolve(part)));
  return parts.length > 1 ? { whole: naming.whole, parts } : undefined;
}

/** Gives the items around one for which a test holds without a break. */
function runAround(items: readonly string[], index: number, holds: (item: string) => boolean): string[] {
  if (index < 0) return [];
  const start = items.slice(0, index).findLastIndex((item) => !holds(item)) + 1;
  const length = items.slice(start).findIndex((item) => !holds(item));
  return items.slice(start, length < 0 ? undefined : start + length);
}

/** A camera dates its files to the second, and takes a moment to open the next. */
const DATE_SLACK_SECONDS = 2;
/** A sound recorder counts samples, so its files follow each other all but exactly. */
const SAMPLE_SLACK_SECONDS = 0.001;

const formatOf = ({ container, picture, sounds }: MediaInfo): unknown => [
  container,
  picture && [picture.codec, picture.type, picture.fps],
  sounds.map((sound) => typeof sound === 'object' && [sound.codec, sound.sampleRate, sound.channels]),
];

/** Whether the recorder's clock shows that one file starts just where another ends. */
function followsOn(earlier: MediaInfo, later: MediaInfo): boolean {
  const { picture } = earlier;
  const length = toSeconds(picture?.end ?? endOfStreams(earlier));
  const dateStep = (later.recordedAt ?? NaN) - (earlier.recordedAt ?? NaN);
  if (!picture) return Math.abs(dateStep - length) < SAMPLE_SLACK_SECONDS && earlier.container === 'wav';
  // Many cameras stop their timecode between takes, so the dates must agree too. Some give all chapters one date.
  if (dateStep !== 0 && Math.abs(dateStep - length) > DATE_SLACK_SECONDS) return false;
  const start = timecodeOf(earlier, picture.fps);
  const next = timecodeOf(later, picture.fps);
  if (start === undefined || next === undefined) return false;
  return Math.abs(toSeconds(next) - toSeconds(start) - length) < 0.5 / perSecond(picture.fps);
}

/** Gives the files among `known` that the recorder's clock shows to be one take with a lone file, if there are any. */
export function partsByClock(
  src: readonly string[],
  known: readonly (readonly string[])[],
  media: MediaMap,
): string[] | undefined {
  const dated = (parts: readonly string[]): { path: string; info: MediaInfo }[] => {
    const [path, more] = parts;
    const info = media.get(sourceKey(parts));
    if (path === undefined || more !== undefined || !info || info instanceof KinoraError) return [];
    return info.recordedAt === undefined && info.timecode === undefined ? [] : [{ path, info }];
  };
  const take = dated(src);
  const [file] = take;
  if (!file) return undefined;
  const others = known.flatMap(dated);
  const findOther = (joins: (info: MediaInfo) => boolean): typeof file | undefined =>
    others.find(
      ({ path, info }) =>
        joins(info) && !take.some((part) => part.path === path) && sameData(formatOf(info), formatOf(file.info)),
    );
  for (let first = findOther((info) => followsOn(info, file.info)); first;) {
    const { info: start } = first;
    take.unshift(first);
    first = findOther((info) => followsOn(info, start));
  }
  for (let last = findOther((info) => followsOn(file.info, info)); last;) {
    const { info: end } = last;
    take.push(last);
    last = findOther((info) => followsOn(end, info));
  }
  return take.length > 1 ? take.map(({ path }) => path) : undefined;
}
