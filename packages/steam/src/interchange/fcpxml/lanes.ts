// Turns the tracks of a composition into Final Cut's lanes. There a picture and its sound are one clip, and clips end
// at their cuts, with each transition lying across one.
import { earlier, later, minus, plus, type Rate, type Span, type Time } from '@kinora/common';
import { framesIn, timeOf } from '../../support/counting.js';
import type { Composition, ExchangeClip } from '../edit-list.js';
import { lengthOf, overlap } from '../exchange-tracks.js';
import { loseTransitionEnds, type LossReporter } from '../losses.js';

/** A clip, from cut to cut. */
export interface LaneClip extends Span {
  readonly picture: ExchangeClip | undefined;
  readonly sound: ExchangeClip | undefined;
  /** The transition from the clip before. */
  readonly entrance: (Span & { readonly withSound: boolean }) | undefined;
  /** Whether the sound is cut where the clip is. If not, it has its own start and end. */
  readonly soundFollowsCuts: boolean;
}

const sameContent = ({ content: a }: ExchangeClip, { content: b }: ExchangeClip): boolean =>
  'source' in a ? 'source' in b && a.source === b.source : 'nested' in a && 'nested' in b && a.nested === b.nested;

/** Finds the picture that each sound can be one clip with. */
function picturesOfSounds(rows: readonly ExchangeClip[][]): Map<ExchangeClip, ExchangeClip> {
  const items = rows.flat();
  const pictures = new Map(items.flatMap((item) => (item.streams === 'video' ? [[item.id, item] as const] : [])));
  const pairs = new Map<ExchangeClip, ExchangeClip>();
  for (const sound of items) {
    const picture = sound.streams === 'audio' ? pictures.get(sound.id) : undefined;
    if (!picture || !sameContent(picture, sound) || !picture.mute !== !sound.mute) continue;
    if (picture.start !== sound.start || picture.end !== sound.end || picture.in !== sound.in) continue;
    pairs.set(sound, picture);
    pictures.delete(sound.id);
  }
  return pairs;
}

/** Gives the lanes of the pictures, from the bottom up, and those of the sounds that are clips of their own. */
export function lanesOf(
  { tracks }: Composition,
  fps: Rate,
  lose: LossReporter,
): { pictures: LaneClip[][]; sounds: LaneClip[][] } {
  const rows = tracks.map(({ items, mute }) =>
    items.flatMap((item): ExchangeClip[] => {
      const { content, streams, place } = item;
      const isMadeSound = streams === 'audio' && !('source' in content || 'nested' in content);
      if (isMadeSound && 'generator' in content) lose(place, `the sound of generator ${content.generator}`);
      return isMadeSound ? [] : [{ ...item, mute: mute === true || item.mute }];
    }),
  );
  const pictureOf = picturesOfSounds(rows);
  const soundOf = new Map([...pictureOf].map(([sound, picture]) => [picture, sound]));
  const previous = new Map(rows.flatMap((row) => row.map((item, at) => [item, row[at - 1]] as const)));
  // Two items cross only while they stay neighbours. Otherwise each fades by itself.
  const crossing = new Set<ExchangeClip>();
  for (const [item, before] of previous) {
    const shared = overlap(before, item);
    const picture = pictureOf.get(item);
    const type = item.transition?.type ?? 'dissolve';
    if (type !== 'dissolve') lose(item.place, `the look of transition ${type}; a dissolve is written`);
    loseTransitionEnds(item, lose);
    const together =
      before &&
      (picture ? pictureOf.has(before) && previous.get(picture) === pictureOf.get(before) : !pictureOf.has(before));
    if (shared > 0 && together) crossing.add(item);
    else {
      if (before && shared > 0) before.fadeOut = later(shared, before.fadeOut ?? shared);
      if (item.transition) item.fadeIn = later(item.transition.duration, item.fadeIn ?? item.transition.duration);
    }
  }
  const cutIn = (start: Time, end: Time): Time =>
    plus(start, timeOf(Math.floor(framesIn(minus(end, start), fps) / 2), fps));
  const laneOf = (row: readonly ExchangeClip[]): LaneClip[] =>
    row.map((item, at) => {
      const before = crossing.has(item) ? row[at - 1] : undefined;
      const following = row[at + 1];
      const next = following && crossing.has(following) ? following : undefined;
      const picture = item.streams === 'video' ? item : undefined;
      const sound = picture ? soundOf.get(picture) : item;
      const crosses = (other: ExchangeClip): boolean =>
        crossing.has((picture && soundOf.get(other)) ?? other) && (!picture || soundOf.has(other));
      const start = before ? cutIn(item.start, before.end) : item.start;
      return {
        picture,
        sound,
        start,
        end: later(start, next ? cutIn(next.start, item.end) : item.end),
        entrance: before && { start: item.start, end: earlier(before.end, item.end), withSound: crosses(item) },
        soundFollowsCuts: (!before || crosses(item)) && (!next || crosses(next)),
      };
    });
  const lanes = (kind: ExchangeClip['streams']): LaneClip[][] =>
    rows
      .map((row) => laneOf(row.filter((item) => item.streams === kind && !pictureOf.has(item) && lengthOf(item) > 0)))
      .filter((lane) => lane.length > 0);
  return { pictures: lanes('video'), sounds: lanes('audio') };
}
