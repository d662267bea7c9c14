// An EDL has one picture track and four sound tracks, and no nesting. This gets the most of a timeline into those.
import { firstWhere, invalid, minus, plus, present, ZERO, type Span, type Time } from '@kinora/common';
import type { Composition, ExchangeClip, ExchangeTrack } from '../edit-list.js';
import { byStart, lengthOf, movedClip, overlap, partOf } from '../exchange-tracks.js';
import { loseLook, type LossReporter } from '../losses.js';

const SOUND_TRACKS = 4;
const MAX_ITEMS = 200_000;

/** Gives the items that meet a range, from a list in order of time. */
function itemsMeeting(items: readonly ExchangeClip[], { start, end }: Span): ExchangeClip[] {
  const first = firstWhere(items.length, (at) => present(items[at]).end > start);
  return items.slice(
    first,
    firstWhere(items.length, (at) => present(items[at]).start >= end),
  );
}

/** Cuts the items of a higher track into the picture below. */
function cutInto(below: readonly ExchangeClip[], above: readonly ExchangeClip[], lose: LossReporter): ExchangeClip[] {
  const covering = above.filter((item) => {
    const { content, opacity, extras = [], effects = [] } = item;
    const still = 'source' in content && content.source.length === undefined && content.source.size !== undefined;
    const seeThrough =
      'text' in content ||
      ('color' in content && content.color.length > 7) ||
      still ||
      (opacity ?? item.blend) !== undefined;
    const placed =
      extras.some((what) => /box|mask|key/.test(what)) || effects.some(({ type }) => /transform|crop/.test(type));
    if ((!seeThrough && !placed) || itemsMeeting(below, item).length === 0) return true;
    lose(item.place, 'a picture that is laid over another, as an EDL has one picture track');
    return false;
  });
  const ramps = new Map<ExchangeClip, ExchangeClip>();
  const remains = below.flatMap((item) => {
    const covers = itemsMeeting(covering, item);
    if (covers.length === 0) return item;
    lose(item.place, 'what a higher track hides, as an EDL has one picture track');
    const parts: ExchangeClip[] = [];
    let start = item.start;
    for (const [at, cover] of [...covers, undefined].entries()) {
      // What fades in over a picture dissolves from it.
      const rise =
        cover && overlap(covers[at - 1], cover) === 0 ? (cover.transition?.duration ?? cover.fadeIn ?? ZERO) : ZERO;
      const dissolves = cover && rise > 0 && cover.start >= start && cover.start + rise <= item.end;
      if (dissolves)
        ramps.set(cover, {
          ...cover,
          fadeIn: undefined,
          transition: cover.transition ?? { type: 'dissolve', duration: rise },
        });
      const part = partOf(item, { start, end: cover ? plus(cover.start, dissolves ? rise : ZERO) : item.end });
      if (part) parts.push({ ...part, markers: parts.length === 0 ? part.markers : undefined });
      if (cover) start = cover.end;
    }
    return parts;
  });
  return [...remains, ...covering.map((item) => ramps.get(item) ?? item)].sort(byStart);
}

class Unnester {
  #count = 0;

  constructor(private readonly lose: LossReporter) {}

  /** Gives the items of each track of one kind that plays, with those of nested sequences among them. */
  rows({ tracks }: Composition, kind: ExchangeTrack['kind']): ExchangeClip[][] {
    return tracks.flatMap((track) => {
      if (track.kind !== kind) return [];
      const rows: ExchangeClip[][] = [[]];
      for (const item of track.items) {
        if (++this.#count > MAX_ITEMS)
          throw invalid(
            'limit',
            `${item.place}: with its nested sequences written out, the timeline has more than ${MAX_ITEMS} clips`,
          );
        if (item.mute || track.mute) this.lose(item.place, 'a muted clip');
        else if (!('nested' in item.content)) rows[0]?.push(item);
        else
          this.#within(item, item.content.nested, kind).forEach((row, at) => (rows[at] = (rows[at] ?? []).concat(row)));
      }
      return rows.filter((row) => row.length > 0);
    });
  }

  #within(outer: ExchangeClip, nested: Composition, kind: ExchangeTrack['kind']): ExchangeClip[][] {
    const { speed = 1, start, place } = outer;
    this.lose(place, 'nesting; the clips of the sequence are written in its place');
    loseLook(outer, outer.effects ?? [], this.lose);
    if (outer.markers ?? nested.markers[0]) this.lose(place, 'the labels of a nested sequence');
    const factor = typeof speed === 'number' && speed >= 0 ? speed : 1;
    if (factor !== speed)
      this.lose(place, 'a nested sequence that plays backwards or on a ramp; it plays at its own speed');
    const range = { start: outer.in, end: plus(outer.in, Math.max(1, Math.round(lengthOf(outer) * factor)) as Time) };
    const outside = (time: Time): Time =>
      time === range.end ? outer.end : plus(start, Math.round((time - range.start) / (factor || 1)) as Time);
    return this.rows(nested, kind).map((row) =>
      itemsMeeting(row, range).flatMap((inner) => {
        const part = partOf(inner, range);
        if (!part) return [];
        const placed: ExchangeClip =
          factor === 1
            ? movedClip(part, minus(start, range.start))
            : {
                ...part,
                start: outside(part.start),
                end: outside(part.end),
                speed: typeof part.speed === 'object' ? factor : (part.speed ?? 1) * factor,
              };
        const first = placed.start === start && {
          transition: outer.transition ?? placed.transition,
          fadeIn: outer.fadeIn ?? placed.fadeIn,
        };
        return { ...placed, ...first, ...(placed.end === outer.end && { fadeOut: outer.fadeOut ?? placed.fadeOut }) };
      }),
    );
  }
}

/** Gives the items of the picture track, and then those of each sound track. */
export function tracksOf(main: Composition, lose: LossReporter): ExchangeClip[][] {
  const unnester = new Unnester(lose);
  const [bottom = [], ...higher] = unnester.rows(main, 'video');
  const picture = higher.reduce((below, above) => cutInto(below, above, lose), bottom);
  const rows = unnester.rows(main, 'audio');
  const sounds: ExchangeClip[][] = Array.from({ length: SOUND_TRACKS }, () => []);
  const waiting = rows
    .flatMap((row, index) => row.map((item, at) => ({ item, index, before: row[at - 1] })))
    .sort((a, b) => byStart(a.item, b.item));
  // Each sound goes to the tracks that it came from, or else to the usual ones of its row, or else to any that is free.
  for (const { item, index, before } of waiting) {
    const isFree = (track: number): boolean => {
      const last = sounds[track - 1]?.at(-1);
      return track >= 1 && track <= SOUND_TRACKS && (!last || last.end <= item.start || last === before);
    };
    const usual = rows.length <= SOUND_TRACKS / 2 ? [2 * index + 1, 2 * index + 2] : [index + 1];
    const tracks = [item.foreign?.tracks, usual, [1], [2], [3], [4]].find(
      (wanted) => wanted?.length && wanted.every(isFree),
    );
    if (!tracks) lose(item.place, `a sound beyond the ${SOUND_TRACKS} tracks that an EDL has`);
    for (const track of tracks ?? []) sounds[track - 1]?.push(item);
  }
  return [picture, ...sounds];
}
