// Other editors keep a shot's picture and each of its sound channels as items of their own. Here they are one clip.
import { later, minus, type Animated, type Time } from '@kinora/common';
import { combined, inDecibels, product, sum } from './curves.js';
import type { Composition, Content, Item, Lane } from './edit-list.js';
import { unlessEmpty } from './kept.js';
import { lengthOf, overlap } from './lanes.js';
import type { Notes } from './notes.js';

interface Picture {
  readonly item: Item;
  readonly next: Item | undefined;
  readonly lane: Lane;
}

const union = (a: readonly number[] | undefined, b: readonly number[] | undefined): number[] | undefined =>
  a && b && [...new Set([...a, ...b])].sort((x, y) => x - y);

/** A fade works on both, so where picture and sound differ each becomes keyframes. */
function shareFades(picture: Item, sound: Item): void {
  for (const edge of ['fadeIn', 'fadeOut'] as const) {
    const [seen, heard, end] = [picture[edge], sound[edge], lengthOf(picture)];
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
    if (seen) picture.opacity = combined(picture.opacity, ramp(seen), product);
    if (heard) sound.gain = combined(sound.gain, inDecibels(ramp(heard)), sum);
    picture[edge] = undefined;
  }
}

/** A transition also fades the sound of its two clips. This takes those fades off a sound, and says if it had them. */
function leaveToTransitions({ item: picture, next }: Picture, sound: Item, runsOn: boolean): boolean {
  const [rise, fall] = [picture.transition?.duration, overlap(picture, next) || undefined];
  const rises = !rise || (sound.transition?.duration ?? sound.fadeIn) === rise;
  const falls = !fall || runsOn || sound.fadeOut === fall;
  if (rise && rises) sound.fadeIn = picture.fadeIn;
  if (fall && falls) sound.fadeOut = picture.fadeOut;
  if (!rise && sound.transition) sound.fadeIn = sound.transition.duration;
  return rises && falls;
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

/** `track` is where the sound goes back to on the way out. */
function addSound(picture: Item, sound: Item, track: string | undefined): void {
  shareFades(picture, sound);
  const { gain, pan, channels, stream, metadata, kept, content } = sound;
  Object.assign(picture, { streams: 'both', gain, pan, channels, stream });
  if (sound.effects) picture.effects = [...(picture.effects ?? []), ...sound.effects];
  picture.kept = {
    ...picture.kept,
    tracks: kept?.tracks,
    sound: unlessEmpty({ track, metadata: unlessEmpty(metadata), fields: kept?.fields }),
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
  const pictures = new Map<string, Picture>();
  const inStep = new Map<string, Item[]>();
  for (const lane of lanes) {
    for (const [at, item] of lane.items.entries()) {
      if (item.streams !== 'video') continue;
      const step = stepOf(item, lane);
      const key = `${step} ${item.start} ${item.end}`;
      if (!pictures.has(key)) pictures.set(key, { item, next: lane.items[at + 1], lane });
      if (!inStep.get(step)?.push(item)) inStep.set(step, [item]);
    }
  }

  const sounds = new Map<string, { item: Item; lane: Lane; home: Lane; picture: Picture | undefined }>();
  const [gone, crossed] = [new Set<Item>(), new Set<Item>()];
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
      else sounds.set(key, { item, lane, home, picture });
      if (twin ?? picture) gone.add(item);
      else item.follows = inStep.get(step)?.find(({ start, end }) => start < item.end && end > item.start);
      pictures.delete(span);
      // Two sounds that end up in different lanes no longer cross by themselves.
      const shared: Time = overlap(before?.item, item);
      if (before && shared > 0 && before.home !== home)
        [before.item.fadeOut, item.fadeIn, item.transition] = [shared, shared, undefined];
      else if (before && shared > 0) crossed.add(before.item);
      before = { item, home };
    }
  }
  // A lane that has given up all its sound stays only for what is said about it.
  const names = new Set(lanes.filter(({ kind }) => kind === 'video').map(({ name }) => name));
  const isBare = ({ name = '', metadata, kept, own }: Lane): boolean =>
    own !== undefined || (!metadata && !kept?.fields && (names.has(name) || /^(?:a|audio)? ?\d*$/i.test(name)));
  const emptied = new Set(
    lanes.filter((lane) => isBare(lane) && lane.items.length > 0 && lane.items.every((item) => gone.has(item))),
  );
  for (const { item, lane, picture } of sounds.values()) {
    if (!picture) continue;
    if (!leaveToTransitions(picture, item, crossed.has(item)))
      notes.assume(picture.item.place, "this clip's sound now fades with the transition of its picture");
    addSound(picture.item, item, emptied.has(lane) ? undefined : lane.id);
  }
  return lanes.flatMap((lane) =>
    emptied.has(lane) ? [] : { ...lane, items: lane.items.filter((item) => !gone.has(item)) },
  );
}
