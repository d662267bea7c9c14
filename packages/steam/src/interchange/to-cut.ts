// Turns an edit list into a cut file, which is then read like any other.
import {
  clamp,
  extremesOf,
  formatRate,
  formatTime,
  Grid,
  later,
  minus,
  patched,
  plus,
  present,
  ZERO,
  type Animated,
  type Time,
} from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';
import { mediaEnd } from '../resolve/clip-source.js';
import { CLIP_FIELDS, KEYFRAMED_FIELDS } from '../session/clip-fields.js';
import type { Document, Path } from '../support/document.js';
import { mapValues } from '../effects/stored.js';
import { MAX_NESTING } from '../session/limits.js';
import { MAIN, type Parameters } from '../session/model.js';
import { roundToEven } from '../session/timeline-format.js';
import { assetsFor, type ImportedAsset } from './assets.js';
import { isTimeInRange } from '../support/counting.js';
import { mapCurve } from './curves.js';
import type {
  Composition,
  ExchangeContent,
  EditList,
  ExchangeEffect,
  ExchangeFormat,
  ExchangeClip,
  ExchangeTrack,
  Marker,
  ExchangeSource,
  ExchangeSubtitles,
} from './edit-list.js';
import { cdlIn, effectsOfCdl } from './grade.js';
import { packMetadata } from './foreign-fields.js';
import { endOf, lengthOf, spreadOverTracks, trimStartTo } from './exchange-tracks.js';
import type { MediaSearch } from './media-search.js';
import type { Notes } from './notes.js';
import { restoreClip, restoreCut, restoreTrack, type UncheckedObject } from './restored-fields.js';
import { pairPictureAndSound } from './pairing.js';

const nameFrom = (text: string | undefined): string | undefined => (text?.trim() ? text.slice(0, 4096) : undefined);
const unlessNone = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);

function usesIn(lists: readonly EditList[]): Map<ExchangeSource, ExchangeClip[]> {
  const uses = new Map<ExchangeSource, ExchangeClip[]>();
  const compositions = new Set(lists.map(({ main }) => main));
  for (const { tracks } of compositions) {
    for (const item of tracks.flatMap(({ items }) => items)) {
      const { content } = item;
      if ('nested' in content) compositions.add(content.nested);
      else if ('source' in content && !uses.get(content.source)?.push(item)) uses.set(content.source, [item]);
    }
  }
  return uses;
}

/** Gives the `audio` of a clip that plays only some of its file's sound. */
function soundParts(
  { channels, stream, mayMeanAllChannels }: ExchangeClip,
  info: MediaInfo | undefined,
): UncheckedObject | UncheckedObject[] | undefined {
  if (stream !== undefined) return stream - 1 === info?.mainSound ? undefined : { stream };
  if (!channels || (mayMeanAllChannels && channels.join() === '1')) return undefined;
  if (!info) return channels.join() === '1,2' ? undefined : { channels: channels.slice(0, 8) };
  let before = 0;
  const parts = info.sounds.flatMap((sound, index) => {
    const count = typeof sound === 'string' ? 0 : sound.channels;
    const inStream = channels.map((channel) => channel - before).filter((channel) => channel >= 1 && channel <= count);
    before += count;
    return inStream.length > 0
      ? { stream: index + 1, channels: inStream.length === count && count <= 8 ? undefined : inStream.slice(0, 8) }
      : [];
  });
  const [only] = parts;
  return !only || (parts.length === 1 && !only.channels && only.stream - 1 === info.mainSound) ? undefined : parts;
}

class Assembler {
  readonly sequences: Record<string, UncheckedObject> = {};
  /** Where each object of the cut came from. */
  readonly places = new Map<unknown, string>();
  readonly #ids = new Map<Composition, string>();
  readonly #taken = new Set([MAIN]);
  readonly #counts = new Map<string, number>();
  readonly #frames: Grid;

  constructor(
    private readonly list: EditList,
    private readonly assets: ReadonlyMap<ExchangeSource, ImportedAsset>,
    private readonly notes: Notes,
  ) {
    this.#frames = new Grid(list.format.fps);
  }

  time(time: Time): string {
    return formatTime(time, this.#frames);
  }

  notePlace(object: UncheckedObject, { place }: { place: string }): UncheckedObject {
    this.places.set(object, place);
    return object;
  }

  sequence(composition: Composition, prefix: string, depth: number): UncheckedObject {
    if (depth > MAX_NESTING)
      throw this.notes.error(composition.place, `sequences are nested more than ${MAX_NESTING} deep`, 'limit');
    // A track's sound was written as a track of the same ID, which goes to its picture.
    const idFor = ({ kind, saved }: ExchangeTrack): string =>
      this.#newId(
        `${prefix}${kind === 'video' ? 'V' : 'A'}`,
        kind === 'video' || saved?.clips?.[0]?.video === false ? saved?.id : undefined,
      );
    const paired = pairPictureAndSound(
      composition.tracks.flatMap(spreadOverTracks),
      (content) => this.#keyOf(content),
      idFor,
      this.notes,
    );
    const labels = composition.markers.map((marker) => this.#label(marker, this.time(marker.at)));
    for (const item of paired.flatMap(({ items }) => items)) {
      item.id = this.#newId('clip-', item.saved?.id);
      this.#fitToSource(item);
      for (const marker of item.markers ?? [])
        labels.push(this.#label(marker, { start: item.id, offset: this.time(marker.at) }));
    }
    const { name, length } = composition;
    const tracks = paired.map((track) => this.#track(track, depth));
    const trails = length > endOf(paired) && this.#frames.round(length) > this.#frames.round(endOf(paired));
    return this.notePlace(
      {
        name: nameFrom(name),
        length: trails ? this.time(length) : undefined,
        metadata: packMetadata(composition),
        tracks,
        labels: unlessNone(labels),
        subtitles: unlessNone((composition.subtitles ?? []).map((subtitles) => this.#subtitles(subtitles))),
      },
      composition,
    );
  }

  /** Gives the ID of a composition's sequence, and makes that sequence the first time. */
  nest(composition: Composition, depth: number): string {
    let id = this.#ids.get(composition);
    if (id === undefined) {
      this.#ids.set(composition, (id = this.#newId('sequence-')));
      this.sequences[id] = this.sequence(composition, `${id}-`, depth + 1);
    }
    return id;
  }

  #newId(stem: string, wanted?: string): string {
    let id = wanted;
    while (id === undefined || this.#taken.has(id)) {
      const count = (this.#counts.get(stem) ?? 0) + 1;
      this.#counts.set(stem, count);
      id = `${stem}${count}`;
    }
    this.#taken.add(id);
    return id;
  }

  #keyOf(content: ExchangeContent): string {
    if ('source' in content) return present(this.assets.get(content.source)).media;
    return 'nested' in content ? `\n${content.nested.name ?? ''}` : JSON.stringify(content);
  }

  #label(marker: Marker, at: unknown): UncheckedObject {
    const duration = marker.duration && marker.duration > 0 ? this.time(marker.duration) : undefined;
    return this.notePlace(
      { id: this.#newId('marker-'), name: nameFrom(marker.name), at, duration, metadata: packMetadata(marker) },
      marker,
    );
  }

  #subtitles(subtitles: ExchangeSubtitles): UncheckedObject {
    const { language, fields } = subtitles;
    const cues = subtitles.cues.map(({ start, end, ...cue }) => ({
      ...cue,
      at: this.time(start),
      duration: this.time(minus(end, start)),
    }));
    return this.notePlace({ language, ...(fields?.src === undefined && { cues }), ...fields }, subtitles);
  }

  /** Makes an item's `in` count from the start of its source, and keeps it from lying before that. */
  #fitToSource(item: ExchangeClip): void {
    const { content, place } = item;
    if (![item.start, item.end, item.in].every(isTimeInRange))
      throw this.notes.error(place, 'this lies past the limit of 240 hours', 'limit');
    if (item.speed && extremesOf(item.speed).some((speed) => Math.abs(speed) > 100)) {
      this.notes.lose(place, 'a speed over 100 times');
      item.speed = mapCurve(item.speed, (speed) => clamp(speed, -100, 100));
    }
    const asset = 'source' in content ? this.assets.get(content.source) : undefined;
    if (asset) item.in = minus(item.in, asset.origin);
    else if (!('nested' in content)) {
      item.in = ZERO;
      item.speed = undefined;
    }
    if (item.in >= 0) return;
    const { speed = 1 } = item;
    const wait = typeof speed === 'number' && speed > 0 ? (Math.round((0 - item.in) / speed) as Time) : ZERO;
    if ('nested' in content && !item.transition && wait < lengthOf(item)) trimStartTo(item, plus(item.start, wait));
    else if (wait > 0 && typeof speed === 'number' && !(asset?.info && mediaEnd(asset.info) === undefined)) {
      this.notes.assume(place, 'the clip starts before its source does, so the first frame is held');
      item.speed = [
        { at: 0, value: 0, ease: 'hold' },
        { at: wait, value: speed },
      ];
    }
    item.in = ZERO;
  }

  #track(exchangeTrack: ExchangeTrack, depth: number): UncheckedObject {
    const clips = exchangeTrack.items.map((item, at) => this.#clip(item, exchangeTrack.items[at - 1], depth));
    const { id, name, mute, lock, kind } = exchangeTrack;
    const metadata = packMetadata({
      ...exchangeTrack,
      foreign: { ...exchangeTrack.foreign, kind: kind === 'audio' ? kind : undefined },
    });
    const track = {
      id,
      name: name === id ? undefined : nameFrom(name),
      mute: mute ? true : undefined,
      lock: lock ? true : undefined,
      metadata,
      clips,
    };
    return this.notePlace(restoreTrack(track, exchangeTrack.saved), exchangeTrack);
  }

  #position(item: ExchangeClip, before: ExchangeClip | undefined): unknown {
    const at = before ? plus(item.start, item.transition?.duration ?? ZERO) : item.start;
    const { follows } = item;
    if (follows) return { start: follows.id, offset: this.time(minus(at, follows.start)) };
    return at === (before?.end ?? 0) && !before?.follows ? undefined : this.time(at);
  }

  #curve(curve: Animated | undefined, low: number, high: number): unknown {
    if (typeof curve !== 'object') return curve === undefined ? curve : clamp(curve, low, high);
    return curve.map((key) => ({
      ...key,
      at: this.time(Math.round(key.at) as Time),
      value: clamp(key.value, low, high),
    }));
  }

  #effects(item: ExchangeClip): UncheckedObject[] | undefined {
    const cdl = cdlIn(item.metadata?.cdl);
    const grade = cdl && effectsOfCdl(cdl);
    if (grade?.clipped)
      this.notes.lose(item.place, 'a CDL value outside the range of lift-gamma-gain; the nearest is shown');
    const effects = [...(grade?.effects ?? []), ...(item.effects ?? [])].map(
      ({ type, values, parameters }: ExchangeEffect): UncheckedObject => ({
        type,
        ...parameters,
        ...mapValues(values, (curve) => this.#curve(curve as Animated, -Infinity, Infinity)),
      }),
    );
    const [rise, fall] = [item.fadeIn, item.fadeOut].map((length) => length && this.time(length));
    if (rise || fall) effects.push({ type: 'fade', ...(rise && { in: rise }), ...(fall && { out: fall }) });
    return unlessNone(effects);
  }

  #style(style: Parameters): Parameters {
    const written = (value: unknown): unknown =>
      Array.isArray(value) ? this.#curve(value, -Infinity, Infinity) : value;
    return patched(mapValues(style, written), {});
  }

  #clip(item: ExchangeClip, before: ExchangeClip | undefined, depth: number): UncheckedObject {
    const { content, streams, transition, speed } = item;
    const asset = 'source' in content ? this.assets.get(content.source) : undefined;
    const clip: UncheckedObject = { id: item.id, name: nameFrom(item.name) };
    if ('source' in content) {
      const { rate, firstImage } = content.source;
      clip.asset = asset?.id;
      if (rate && (asset?.info ? asset.info.picture?.sequence : firstImage !== undefined)) clip.fps = formatRate(rate);
    } else if ('nested' in content) clip.sequence = this.nest(content.nested, depth);
    else if ('generator' in content) clip.generator = { type: content.generator, ...content.parameters };
    else Object.assign(clip, 'text' in content ? { text: content.text.slice(0, 20_000) } : content);
    if (item.runs) clip.text = item.runs;
    clip.in = item.in === 0 && speed === undefined ? undefined : this.time(item.in);
    clip.duration = this.time(later(lengthOf(item), 1 as Time));
    clip.at = this.#position(item, before);
    if (transition) {
      const { type, duration, lead, tail, parameters } = transition;
      const cutOff = { ...(lead && { lead: this.time(lead) }), ...(tail && { tail: this.time(tail) }) };
      clip.transition = { ...parameters, type, duration: this.time(duration), ...cutOff };
    }
    for (const name of KEYFRAMED_FIELDS) {
      const { min, max } = CLIP_FIELDS[name].keyframed;
      clip[name] = this.#curve(item[name], min, max);
    }
    clip.blend = item.blend;
    clip.fit = item.fit;
    clip.style = 'text' in content && item.style ? this.#style(item.style) : undefined;
    clip.box = item.box?.map((side, at) => this.#curve(side, at < 2 ? -65536 : 1, 16384));
    clip.audio = streams === 'video' ? false : asset && soundParts(item, asset.info);
    const count = asset?.info?.sounds.reduce((sum, sound) => sum + (typeof sound === 'string' ? 0 : sound.channels), 0);
    if (count && item.channels?.every((channel) => channel > count))
      this.notes.assume(
        item.place,
        `its file has no sound channel ${item.channels.join(', ')}, so its main sound plays`,
      );
    if (streams === 'audio') clip.video = false;
    if (item.mute) clip.mute = true;
    clip.effects = this.#effects(item);
    clip.metadata = packMetadata(item);
    return this.notePlace(restoreClip(patched(clip, {}), item.saved, this.list.saved), item);
  }
}

function timelineOf({ fps, width, height, sampleRate = 0, timecode, colorSpace }: ExchangeFormat): UncheckedObject {
  const size =
    width && height && width > 0 && height > 0 ? { width: roundToEven(width), height: roundToEven(height) } : undefined;
  const usable = Number.isInteger(sampleRate) && sampleRate >= 8000 && sampleRate <= 192_000;
  const labelled = timecode !== undefined && /^\d{2,3}:/.test(timecode) && !/^00:00:00:0+$/.test(timecode);
  return {
    fps: formatRate(fps),
    ...size,
    ...(colorSpace && { colorSpace }),
    ...(usable && { sampleRate }),
    ...(labelled && { timecode }),
  };
}

/** Gives a document that holds the cut, and knows for each of its objects the place in the other editor's file. */
export async function toCut(list: EditList, search: MediaSearch, notes: Notes): Promise<Document> {
  const uses = usesIn([list, ...(list.others ?? [])]);
  await search.find(uses.keys());
  const assets = assetsFor(uses, search, list.format.fps, notes);
  const assembler = new Assembler(list, assets, notes);
  const main = assembler.sequence(list.main, '', 0);
  const timelines = (list.others ?? []).map(({ main, format }) => {
    const sequence = assembler.nest(main, 0);
    return [sequence, patched<UncheckedObject>(timelineOf(format), { name: nameFrom(main.name), sequence })] as const;
  });
  const cut = {
    timeline: timelineOf(list.format),
    ...main,
    sequences: assembler.sequences,
    timelines: Object.fromEntries(timelines),
    assets: [...new Set(assets.values())].map((asset) => {
      const { id, src, name, reel, origin, length } = asset;
      const times = {
        origin: origin === 0 && asset.info ? undefined : assembler.time(origin),
        length: length && length > 0 && isTimeInRange(length) ? assembler.time(length) : undefined,
      };
      return assembler.notePlace(
        patched<UncheckedObject>(
          { id, src, name: nameFrom(name), reel: nameFrom(reel), metadata: packMetadata(asset) },
          times,
        ),
        asset,
      );
    }),
  };
  const value = restoreCut(cut, list.saved);
  const placeOf = (path: Path): string => {
    let place: string = list.main.place;
    let object: unknown = value;
    for (const step of path) {
      object = (object as UncheckedObject | undefined)?.[step];
      place = assembler.places.get(object) ?? place;
    }
    return place;
  };
  return { value, placeOf };
}
