// Other editors keep a shot's picture and each of its sound channels as items of their own. Here they are one clip.
import { later, minus, type Animated, type Time } from '@kinora/common';
import { combined, inDecibels, product, sum } from './curves.js';
import type { Composition, Content, Item, Lane } from './edit-list.js';
import { unlessEmpty } from './kept.js';
import { lengthOf, overlap } from './lanes.js';
import type { Notes } from './notes.js';

const union = (a: readonly number[] | undefined, b: readonly number[] | undefined): number[] | undefined =>
  a && b && [...new Set([...a, ...b])].sort((x, y) => x - y);

/** An item's fades, as a factor. */
function envelope(item: Item): Animated {
  const [length, { fadeIn, fadeOut }] = [lengthOf(item), item];
  const ramp = (from: number, to: number): Animated =>
    [
      { at: from, value: 0 },
      { at: to, value: 1 },
    ].sort((a, b) => a.at - b.at);
  return combined(fadeIn ? ramp(0, fadeIn) : 1, fadeOut ? ramp(length, length - fadeOut) : 1, product);
}

/** Where picture and sound are nested apart, each brings its own lanes. */
function bothHalves(picture: Composition, sound: Composition): Composition {
  const only = ({ lanes }: Composition, kind: Lane['kind']): Lane[] => lanes.filter((lane) => lane.kind === kind);
  const lanes = [...only(picture, 'video'), ...only(sound, 'audio')];
  return { ...picture, lanes, length: later(picture.length, sound.length) };
}

function addMarkers(item: Item, { markers = [] }: Item): void {
  const fresh = markers.filter(({ at, name }) => !item.markers?.some((one) => one.at === at && one.name === name));
  if (fresh.length > 0) item.markers = [...(item.markers ?? []), ...fresh];
}

function addSound(picture: Item, sound: Item, lane: Lane): void {
  // A fade works on both, so where they differ each becomes keyframes.
  if (picture.fadeIn !== sound.fadeIn || picture.fadeOut !== sound.fadeOut) {
    if (picture.fadeIn ?? picture.fadeOut) picture.opacity = combined(picture.opacity, envelope(picture), product);
    if (sound.fadeIn ?? sound.fadeOut) sound.gain = combined(sound.gain, inDecibels(envelope(sound)), sum);
    picture.fadeIn = picture.fadeOut = undefined;
  }
  const { gain, pan, channels, stream, metadata, kept, content } = sound;
  Object.assign(picture, { streams: 'both', gain, pan, channels, stream });
  if (sound.effects) picture.effects = [...(picture.effects ?? []), ...sound.effects];
  picture.kept = {
    ...picture.kept,
    tracks: kept?.tracks,
    sound: unlessEmpty({ track: lane.id, metadata: unlessEmpty(metadata), fields: kept?.fields }),
  };
  if ('nested' in content && 'nested' in picture.content && content.nested !== picture.content.nested)
    picture.content = { nested: bothHalves(picture.content.nested, content.nested) };
  addMarkers(picture, sound);
}

function addChannel(sound: Item, other: Item): void {
  sound.channels = union(sound.channels, other.channels);
  // Each of a stereo pair is panned to its own side.
  if (sound.pan !== other.pan) sound.pan = undefined;
  if (sound.kept?.tracks) sound.kept = { ...sound.kept, tracks: union(sound.kept.tracks, other.kept?.tracks) };
  addMarkers(sound, other);
}

/** The lanes with each shot as one item. `keyOf` is the same for the same content. */
export function paired(given: readonly Lane[], keyOf: (content: Content) => string, notes: Notes): Lane[] {
  const lanes = given.map((lane) => ({ ...lane, items: lane.items.map((item) => ({ ...item })) }));
  if (!lanes.some(({ items }) => items.some(({ streams }) => streams === 'audio'))) return lanes;
  /** The same for items whose sources run in step. */
  const stepOf = (item: Item, lane: Lane): string => {
    const place =
      item.speed === undefined ? minus(item.in, item.start) : `${item.in} ${item.start} ${JSON.stringify(item.speed)}`;
    return `${keyOf(item.content)} ${place} ${Number(item.mute ?? 0)} ${Number(lane.mute ?? 0)}`;
  };
  const pictures = new Map<string, { item: Item; lane: Lane }>();
  const inStep = new Map<string, Item[]>();
  for (const lane of lanes) {
    for (const item of lane.items) {
      if (item.streams !== 'video') continue;
      const step = stepOf(item, lane);
      const key = `${step} ${item.start} ${item.end}`;
      if (!pictures.has(key)) pictures.set(key, { item, lane });
      if (!inStep.get(step)?.push(item)) inStep.set(step, [item]);
    }
  }

  const sounds = new Map<string, { item: Item; lane: Lane; home: Lane; picture: Item | undefined }>();
  const gone = new Set<Item>();
  for (const lane of lanes) {
    let before: { item: Item; home: Lane } | undefined;
    for (const item of lane.items) {
      if (item.streams !== 'audio') continue;
      const step = stepOf(item, lane);
      const span = `${step} ${item.start} ${item.end}`;
      const key = `${span} ${JSON.stringify([item.gain, item.stream, item.own?.id])}`;
      const twin = sounds.get(key);
      const picture = pictures.get(span);
      const home = twin?.home ?? picture?.lane ?? lane;
      if (twin) addChannel(twin.item, item);
      else sounds.set(key, { item, lane, home, picture: picture?.item });
      if (twin ?? picture) gone.add(item);
      else item.follows = inStep.get(step)?.find(({ start, end }) => start < item.end && end > item.start);
      pictures.delete(span);
      // Two sounds that end up in different lanes no longer cross by themselves.
      const shared: Time = overlap(before?.item, item);
      if (before && shared > 0 && before.home !== home)
        [before.item.fadeOut, item.fadeIn, item.transition] = [shared, shared, undefined];
      before = { item, home };
    }
  }
  for (const { item, lane, picture } of sounds.values()) if (picture) addSound(picture, item, lane);

  const crossing = new Set([...sounds.values()].flatMap(({ item, picture }) => (item.transition && picture) ?? []));
  for (const lane of lanes) {
    lane.items = lane.items.filter((item) => !gone.has(item));
    lane.items.forEach((item, at) => {
      const before = lane.items[at - 1];
      if (before?.streams === 'both' && before.kept?.sound && overlap(before, item) > 0 && !crossing.has(item))
        notes.assume(item.place, 'the sound of the clip before fades out with its picture, which it did not do');
    });
  }
  return lanes;
}
