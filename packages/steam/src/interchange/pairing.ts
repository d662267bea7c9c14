// Other editors keep a clip's picture and each of its sound channels as separate items. This joins them into one item.
import { firstWhere, later, patched, present, sameData, type Animated, type Time } from '@kinora/common';
import { fieldsOfStream, LEVEL_FIELDS, pickFields } from '../session/clip-fields.js';
import { combineCurves, inDecibels, product, sum } from './curves.js';
import type { Composition, ExchangeContent, ExchangeClip, ExchangeTrack } from './edit-list.js';
import { unlessEmpty } from './foreign-fields.js';
import { byStart, lengthOf, overlap } from './exchange-tracks.js';
import type { Notes } from './notes.js';

interface OnTrack {
  readonly item: ExchangeClip;
  readonly track: ExchangeTrack;
}

interface Picture extends OnTrack {
  readonly next: ExchangeClip | undefined;
  taken: boolean;
}

interface Sound extends OnTrack {
  /** The track that the sound ends up on. */
  readonly finalTrack: ExchangeTrack;
  readonly picture: Picture | undefined;
}

/** The items of one file, by their starts. */
interface FileItems {
  readonly pictures: Picture[];
  readonly sounds: Sound[];
}

/** So many items of the same file may start between a picture and its sound. */
const REACH = 16;
/** The channels of one sound have these levels in common. Each may be panned to its side. */
const SHARED_LEVELS = fieldsOfStream(LEVEL_FIELDS, 'audio').filter((level) => level !== 'pan');

const insertionIndex = (list: readonly OnTrack[], { start }: ExchangeClip): number =>
  firstWhere(list.length, (at) => present(list[at]).item.start >= start);

function itemsAround<T extends OnTrack>(list: readonly T[], item: ExchangeClip): T[] {
  const at = insertionIndex(list, item);
  return list.slice(Math.max(0, at - REACH), at + REACH);
}

/** Whether two items of one file play the same moment of it at some time. */
function runTogether({ item: a, track }: OnTrack, b: ExchangeClip, otherTrack: ExchangeTrack): boolean {
  if (a.start >= b.end || a.end <= b.start || !a.mute !== !b.mute || !track.mute !== !otherTrack.mute) return false;
  return a.speed === undefined && b.speed === undefined
    ? a.in - a.start === b.in - b.start
    : a.in === b.in && a.start === b.start && sameData(a.speed, b.speed);
}

const union = (a: readonly number[] | undefined, b: readonly number[] | undefined): number[] | undefined =>
  a && b && [...new Set([...a, ...b])].sort((x, y) => x - y);

/** A fade works on both picture and sound, so where their fades differ each becomes keyframes. */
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
function takeTransitionFades({ item: picture, next }: Picture, sound: ExchangeClip, runsOn: boolean): boolean {
  const rise = picture.transition?.duration;
  const fall = overlap(picture, next) || undefined;
  const rises = !rise || (sound.transition?.duration ?? sound.fadeIn) === rise;
  const falls = !fall || runsOn || sound.fadeOut === fall;
  if (rise && rises) sound.fadeIn = picture.fadeIn;
  if (fall && falls) sound.fadeOut = picture.fadeOut;
  if (!rise && sound.transition) sound.fadeIn = sound.transition.duration;
  return rises && falls;
}

/** Joins the picture tracks of one composition and the sound tracks of another, for items that were nested apart. */
function bothHalves(picture: Composition, sound: Composition): Composition {
  const only = ({ tracks }: Composition, kind: ExchangeTrack['kind']): ExchangeTrack[] =>
    tracks
      .filter((track) => track.kind === kind)
      .map((track) => ({ ...track, items: track.items.map((item) => ({ ...item })) }));
  const tracks = [...only(picture, 'video'), ...only(sound, 'audio')];
  return { ...picture, tracks, length: later(picture.length, sound.length) };
}

function addMarkers(item: ExchangeClip, { markers = [] }: ExchangeClip): void {
  const fresh = markers.filter(
    ({ at, name }) => !item.markers?.some((known) => known.at === at && known.name === name),
  );
  if (fresh.length > 0) item.markers = [...(item.markers ?? []), ...fresh];
}

/** Makes a sound part of its picture's item. `track` is where the sound goes back to in an export. */
function addSound(picture: ExchangeClip, sound: ExchangeClip, track: string | undefined): void {
  shareFades(picture, sound);
  const { channels, stream, metadata, foreign, content } = sound;
  const levels = pickFields(sound, fieldsOfStream(LEVEL_FIELDS, 'audio'));
  Object.assign(picture, {
    streams: 'both',
    ...levels,
    channels,
    stream,
    mayMeanAllChannels: sound.mayMeanAllChannels,
  });
  if (sound.effects) picture.effects = [...(picture.effects ?? []), ...sound.effects];
  picture.foreign = patched(picture.foreign ?? {}, {
    tracks: foreign?.tracks,
    sound: unlessEmpty({ track, metadata: unlessEmpty(metadata), fields: foreign?.fields }),
  });
  if ('nested' in content && 'nested' in picture.content && content.nested !== picture.content.nested)
    picture.content = { nested: bothHalves(picture.content.nested, content.nested) };
  addMarkers(picture, sound);
}

function addChannel(sound: ExchangeClip, other: ExchangeClip): void {
  sound.channels = union(sound.channels, other.channels);
  // Each of a stereo pair is panned to its own side.
  if (sound.pan === -1 || !sameData(sound.pan, other.pan)) sound.pan = undefined;
  if (sound.foreign?.tracks) sound.foreign.tracks = union(sound.foreign.tracks, other.foreign?.tracks);
  addMarkers(sound, other);
}

/**
 * Joins each picture with its sound, changing the tracks, and gives those tracks that remain, with IDs. `keyOf` must
 * give the same key for the same content.
 */
export function pairPictureAndSound(
  tracks: ExchangeTrack[],
  keyOf: (content: ExchangeContent) => string,
  idFor: (track: ExchangeTrack) => string,
  notes: Notes,
): ExchangeTrack[] {
  const files = new Map<string, FileItems>();
  const itemsOfFile = ({ content }: ExchangeClip): FileItems => {
    const key = keyOf(content);
    if (!files.has(key)) files.set(key, { pictures: [], sounds: [] });
    return present(files.get(key));
  };
  for (const track of tracks)
    track.items.forEach(
      (item, at) =>
        item.streams === 'video' &&
        itemsOfFile(item).pictures.push({ item, track, next: track.items[at + 1], taken: false }),
    );
  for (const { pictures } of files.values()) if (pictures.length > 1) pictures.sort((a, b) => byStart(a.item, b.item));

  const sounds: Sound[] = [];
  const gone = new Set<ExchangeClip>();
  const crossed = new Set<ExchangeClip>();
  // Each sound is another channel of a sound already seen (its twin), or belongs to a picture, or stays by itself.
  for (const track of tracks) {
    let before: { item: ExchangeClip; finalTrack: ExchangeTrack } | undefined;
    for (const item of track.items) {
      if (item.streams !== 'audio') continue;
      const fileItems = itemsOfFile(item);
      const inStep = <T extends OnTrack>(list: readonly T[]): T[] =>
        itemsAround(list, item).filter((other) => runTogether(other, item, track));
      const asLong = ({ item: other }: OnTrack): boolean => other.start === item.start && other.end === item.end;
      const twin = inStep(fileItems.sounds).find(
        (other) =>
          asLong(other) &&
          SHARED_LEVELS.every((level) => sameData(other.item[level], item[level])) &&
          other.item.stream === item.stream &&
          other.item.saved === item.saved,
      );
      const pictures = twin ? [] : inStep(fileItems.pictures);
      const picture = pictures.find((other) => asLong(other) && !other.taken);
      const finalTrack = twin?.finalTrack ?? picture?.track ?? track;
      if (twin) addChannel(twin.item, item);
      else {
        const sound = { item, track, finalTrack, picture };
        fileItems.sounds.splice(insertionIndex(fileItems.sounds, item), 0, sound);
        sounds.push(sound);
      }
      if (picture) picture.taken = true;
      if (twin ?? picture) gone.add(item);
      else item.follows = pictures[0]?.item;
      // Two sounds that end up on different tracks no longer cross by themselves, so each gets a fade.
      const shared = overlap(before?.item, item);
      if (before && shared > 0 && before.finalTrack !== finalTrack) {
        before.item.fadeOut = shared;
        item.fadeIn = shared;
        item.transition = undefined;
      } else if (before && shared > 0) crossed.add(before.item);
      before = { item, finalTrack };
    }
  }
  // A track that has given up all its sound stays only if it has a name or metadata to keep.
  const names = new Set(tracks.filter(({ kind }) => kind === 'video').map(({ name }) => name));
  const isBare = ({ name = '', metadata, foreign, saved }: ExchangeTrack): boolean =>
    saved !== undefined || (!metadata && !foreign?.fields && (names.has(name) || /^(?:a|audio)? ?\d*$/i.test(name)));
  const emptied = new Set(
    tracks.filter((track) => isBare(track) && track.items.length > 0 && track.items.every((item) => gone.has(item))),
  );
  const remaining = tracks.filter((track) => !emptied.has(track));
  for (const track of remaining) track.id = idFor(track);
  for (const { item, track, picture } of sounds) {
    if (!picture) continue;
    if (!takeTransitionFades(picture, item, crossed.has(item)))
      notes.assume(picture.item.place, "this clip's sound now fades with the transition of its picture");
    addSound(picture.item, item, track.id);
  }
  for (const track of remaining) track.items = track.items.filter((item) => !gone.has(item));
  return remaining;
}
