// Other editors keep a shot's picture and each of its sound channels as items of their own. Here they are one clip.
import { firstWhere, later, patched, present, sameData, type Animated, type Time } from '@kinora/common';
import { fieldsOfStream, LEVEL_FIELDS, pickFields } from '../session/clip-fields.js';
import { combineCurves, inDecibels, product, sum } from './curves.js';
import type { Composition, ExchangeContent, ExchangeClip, ExchangeTrack } from './edit-list.js';
import { unlessEmpty } from './foreign-fields.js';
import { byStart, lengthOf, overlap } from './exchange-tracks.js';
import type { Notes } from './notes.js';

interface Placed {
  readonly item: ExchangeClip;
  readonly lane: ExchangeTrack;
}

interface Picture extends Placed {
  readonly next: ExchangeClip | undefined;
  taken: boolean;
}

interface Sound extends Placed {
  /** The lane that it ends up in. */
  readonly home: ExchangeTrack;
  readonly picture: Picture | undefined;
}

/** The items of one file, by their starts. */
interface Shots {
  readonly pictures: Picture[];
  readonly sounds: Sound[];
}

/** How many items of the same file may start between the two halves of a shot. */
const REACH = 16;

const placeOf = (list: readonly Placed[], { start }: ExchangeClip): number =>
  firstWhere(list.length, (at) => present(list[at]).item.start >= start);

function around<T extends Placed>(list: readonly T[], item: ExchangeClip): T[] {
  const at = placeOf(list, item);
  return list.slice(Math.max(0, at - REACH), at + REACH);
}

/** Whether two items of one file play the same moment of it at some time. */
function runTogether({ item: a, lane }: Placed, b: ExchangeClip, own: ExchangeTrack): boolean {
  if (a.start >= b.end || a.end <= b.start || !a.mute !== !b.mute || !lane.mute !== !own.mute) return false;
  return a.speed === undefined && b.speed === undefined
    ? a.in - a.start === b.in - b.start
    : a.in === b.in && a.start === b.start && sameData(a.speed, b.speed);
}

const union = (a: readonly number[] | undefined, b: readonly number[] | undefined): number[] | undefined =>
  a && b && [...new Set([...a, ...b])].sort((x, y) => x - y);

/** A fade works on both, so where picture and sound differ each becomes keyframes. */
function shareFades(picture: ExchangeClip, sound: ExchangeClip): void {
  for (const edge of ['fadeIn', 'fadeOut'] as const) {
    const seen = picture[edge];
    const heard = sound[edge];
    const end = lengthOf(picture);
    if (seen === heard) continue;
    const ramp = (length: Time): Animated =>
      edge === 'fadeIn'
        ? [
            { at: 0, value: 0 },
            { at: length, value: 1 },
          ]
        : [
            { at: end - length, value: 1 },
            { at: end, value: 0 },
          ];
    if (seen) picture.opacity = combineCurves(picture.opacity, ramp(seen), product);
    if (heard) sound.gain = combineCurves(sound.gain, inDecibels(ramp(heard)), sum);
    picture[edge] = undefined;
  }
}

/** A transition also fades the sound of its two clips. This takes those fades off a sound, and says if it had them. */
function leaveToTransitions({ item: picture, next }: Picture, sound: ExchangeClip, runsOn: boolean): boolean {
  const rise = picture.transition?.duration;
  const fall = overlap(picture, next) || undefined;
  const rises = !rise || (sound.transition?.duration ?? sound.fadeIn) === rise;
  const falls = !fall || runsOn || sound.fadeOut === fall;
  if (rise && rises) sound.fadeIn = picture.fadeIn;
  if (fall && falls) sound.fadeOut = picture.fadeOut;
  if (!rise && sound.transition) sound.fadeIn = sound.transition.duration;
  return rises && falls;
}

/** Where picture and sound are nested apart, each brings its own lanes. */
function bothHalves(picture: Composition, sound: Composition): Composition {
  const only = ({ tracks: lanes }: Composition, kind: ExchangeTrack['kind']): ExchangeTrack[] =>
    lanes
      .filter((lane) => lane.kind === kind)
      .map((lane) => ({ ...lane, items: lane.items.map((item) => ({ ...item })) }));
  const lanes = [...only(picture, 'video'), ...only(sound, 'audio')];
  return { ...picture, tracks: lanes, length: later(picture.length, sound.length) };
}

function addMarkers(item: ExchangeClip, { markers = [] }: ExchangeClip): void {
  const fresh = markers.filter(({ at, name }) => !item.markers?.some((one) => one.at === at && one.name === name));
  if (fresh.length > 0) item.markers = [...(item.markers ?? []), ...fresh];
}

/** `track` is where the sound goes back to on the way out. */
function addSound(picture: ExchangeClip, sound: ExchangeClip, track: string | undefined): void {
  shareFades(picture, sound);
  const { channels, stream, metadata, kept, content } = sound;
  const levels = pickFields(sound, fieldsOfStream(LEVEL_FIELDS, 'audio'));
  Object.assign(picture, { streams: 'both', ...levels, channels, stream, vague: sound.vague });
  if (sound.effects) picture.effects = [...(picture.effects ?? []), ...sound.effects];
  picture.kept = patched(picture.kept ?? {}, {
    tracks: kept?.tracks,
    sound: unlessEmpty({ track, metadata: unlessEmpty(metadata), fields: kept?.fields }),
  });
  if ('nested' in content && 'nested' in picture.content && content.nested !== picture.content.nested)
    picture.content = { nested: bothHalves(picture.content.nested, content.nested) };
  addMarkers(picture, sound);
}

function addChannel(sound: ExchangeClip, other: ExchangeClip): void {
  sound.channels = union(sound.channels, other.channels);
  // Each of a stereo pair is panned to its own side.
  if (sound.pan === -1 || !sameData(sound.pan, other.pan)) sound.pan = undefined;
  if (sound.kept?.tracks) sound.kept.tracks = union(sound.kept.tracks, other.kept?.tracks);
  addMarkers(sound, other);
}

/** The lanes with each shot as one item, for which they are changed. Those that stay get their IDs. `keyOf` is the same for the same content. */
export function pairPictureAndSound(
  lanes: ExchangeTrack[],
  keyOf: (content: ExchangeContent) => string,
  idFor: (lane: ExchangeTrack) => string,
  notes: Notes,
): ExchangeTrack[] {
  const files = new Map<string, Shots>();
  const shotsOf = ({ content }: ExchangeClip): Shots => {
    const key = keyOf(content);
    if (!files.has(key)) files.set(key, { pictures: [], sounds: [] });
    return present(files.get(key));
  };
  for (const lane of lanes)
    lane.items.forEach(
      (item, at) =>
        item.streams === 'video' && shotsOf(item).pictures.push({ item, lane, next: lane.items[at + 1], taken: false }),
    );
  for (const { pictures } of files.values()) if (pictures.length > 1) pictures.sort((a, b) => byStart(a.item, b.item));

  const sounds: Sound[] = [];
  const gone = new Set<ExchangeClip>();
  const crossed = new Set<ExchangeClip>();
  for (const lane of lanes) {
    let before: { item: ExchangeClip; home: ExchangeTrack } | undefined;
    for (const item of lane.items) {
      if (item.streams !== 'audio') continue;
      const shots = shotsOf(item);
      const inStep = <T extends Placed>(list: readonly T[]): T[] =>
        around(list, item).filter((other) => runTogether(other, item, lane));
      const asLong = ({ item: other }: Placed): boolean => other.start === item.start && other.end === item.end;
      const twin = inStep(shots.sounds).find(
        (other) =>
          asLong(other) &&
          sameData(other.item.gain, item.gain) &&
          other.item.stream === item.stream &&
          other.item.own === item.own,
      );
      const pictures = twin ? [] : inStep(shots.pictures);
      const picture = pictures.find((other) => asLong(other) && !other.taken);
      const home = twin?.home ?? picture?.lane ?? lane;
      if (twin) addChannel(twin.item, item);
      else {
        const sound = { item, lane, home, picture };
        shots.sounds.splice(placeOf(shots.sounds, item), 0, sound);
        sounds.push(sound);
      }
      if (picture) picture.taken = true;
      if (twin ?? picture) gone.add(item);
      else item.follows = pictures[0]?.item;
      // Two sounds that end up in different lanes no longer cross by themselves.
      const shared = overlap(before?.item, item);
      if (before && shared > 0 && before.home !== home) {
        before.item.fadeOut = shared;
        item.fadeIn = shared;
        item.transition = undefined;
      } else if (before && shared > 0) crossed.add(before.item);
      before = { item, home };
    }
  }
  // A lane that has given up all its sound stays only for what is said about it.
  const names = new Set(lanes.filter(({ kind }) => kind === 'video').map(({ name }) => name));
  const isBare = ({ name = '', metadata, kept, own }: ExchangeTrack): boolean =>
    own !== undefined || (!metadata && !kept?.fields && (names.has(name) || /^(?:a|audio)? ?\d*$/i.test(name)));
  const emptied = new Set(
    lanes.filter((lane) => isBare(lane) && lane.items.length > 0 && lane.items.every((item) => gone.has(item))),
  );
  const kept = lanes.filter((lane) => !emptied.has(lane));
  for (const lane of kept) lane.id = idFor(lane);
  for (const { item, lane, picture } of sounds) {
    if (!picture) continue;
    if (!leaveToTransitions(picture, item, crossed.has(item)))
      notes.assume(picture.item.place, "this clip's sound now fades with the transition of its picture");
    addSound(picture.item, item, lane.id);
  }
  for (const lane of kept) lane.items = lane.items.filter((item) => !gone.has(item));
  return kept;
}
