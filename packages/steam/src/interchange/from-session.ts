// Makes the compositions of an edit list from a session's sequences, with every anchor, rule and inherited value worked out.
import {
  formatRate,
  KinoraError,
  minus,
  parseRate,
  plus,
  present,
  retimed,
  seconds,
  ZERO,
  type Animated,
  type Rate,
  type Time,
} from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';
import { isForeignPath } from '../assets/media-paths.js';
import { isPictureName } from '../assets/picture-files.js';
import { mediaEnd } from '../resolve/clip-source.js';
import { curveIn, type Level } from '../resolve/inheritance.js';
import type { PlacedClip } from '../resolve/resolved-sequence.js';
import { byField, CLIP_FIELDS, fieldsOfStream, LEVEL_FIELDS, pickFields } from '../session/clip-fields.js';
import { formatColor } from '../support/color.js';
import { wiringOf, withoutVersion } from '../effects/catalog.js';
import { isKeyframes, storedTime } from '../effects/stored.js';
import type { Input } from '../resolve/input.js';
import {
  isAnchor,
  MAIN,
  sourceKey,
  type Asset,
  type Effect,
  type Id,
  type SoundPart,
  type StreamKind,
} from '../session/model.js';
import { plainText } from '../session/cue.js';
import { timecodeOf } from '../support/counting.js';
import { unlessNeutral } from './curves.js';
import type {
  Composition,
  ExchangeContent,
  ExchangeClip,
  ExchangeEffect,
  ExchangeTrack,
  Marker,
  ExchangeSource,
} from './edit-list.js';
import { extrasOf } from './extras.js';
import { isUnlinked } from './formats.js';
import { unpackMetadata } from './foreign-fields.js';
import { partOf, spreadOverTracks } from './exchange-tracks.js';

const SOUND_FILE = /\.(?:wav|bwf|aiff?|flac|m4a|mp3|aac|ogg|opus|ac3)$/i;

/**
 * Gives an effect as an edit list holds it. That fails unless it lasts as long as its clip, and states only numbers.
 */
function plainEffect({ type, parameters, on }: Effect): ExchangeEffect | undefined {
  const values: Record<string, Animated> = {};
  for (const [name, value] of Object.entries(parameters)) {
    if (typeof value === 'number') values[name] = value;
    else if (isKeyframes(value) && on === 'clips')
      values[name] = value.map((key) => ({ ...key, at: storedTime(key.at) }));
    else return undefined;
  }
  return { type: withoutVersion(type), values };
}

const isPlainFade = ({ type, parameters }: Effect): boolean =>
  wiringOf(type) === 'ramps' && Object.keys(parameters).every((name) => name === 'in' || name === 'out');

function curveFrom(level: Level, placed: PlacedClip): Animated {
  const [curve, origin] = curveIn(level, placed);
  return retimed(curve, (at) => at + origin - placed.start);
}

/** Gives the channels that a part of a clip's sound plays, counted through all the streams of the file. */
function channelsOf({ stream, channels }: SoundPart, info: MediaInfo | undefined): number[] | undefined {
  if (stream === undefined && !channels) return undefined;
  const counts = info?.sounds.map((sound) => (typeof sound === 'string' ? 0 : sound.channels)) ?? [];
  const index = stream === undefined ? (info?.mainSound ?? 0) : stream - 1;
  const before = counts.slice(0, index).reduce((sum, count) => sum + count, 0);
  const inStream =
    channels?.filter((channel) => channel !== null) ?? Array.from({ length: counts[index] ?? 2 }, (_, at) => at + 1);
  return [...new Set(inStream)].map((channel) => channel + before);
}

function rateIn(text: string | undefined): Rate | undefined {
  try {
    return text === undefined ? undefined : parseRate(text);
  } catch {
    return undefined;
  }
}

export class Flattener {
  readonly compositions = new Map<Id, Composition>();
  readonly #sources = new Map<string, ExchangeSource>();

  constructor(
    private readonly input: Input,
    /** Whether the format can say where a source's time begins. If not, a reader will go by the file's timecode. */
    private readonly statesOrigins: boolean,
  ) {}

  composition(id: Id): Composition {
    const known = this.compositions.get(id);
    if (known) return known;
    const { resolver, locate } = this.input;
    const { session } = resolver;
    const layout = resolver.layout(id);
    const { clips, end } = resolver.resolve(id);
    const markers = new Map<Id | undefined, Marker[]>();
    for (const { id: label, name, at, duration, metadata } of session.labels.group(id)) {
      const clip = isAnchor(at) && session.clips.get(at.anchor) ? at.anchor : undefined;
      const from = clip === undefined ? ZERO : present(layout.spanOf(clip)).start;
      const marker = {
        place: locate({ table: 'labels', id: label }),
        name,
        at: minus(present(layout.spanOf(label)).start, from),
        duration,
        ...unpackMetadata(metadata),
      };
      if (!markers.get(clip)?.push(marker)) markers.set(clip, [marker]);
    }

    const solo = [...layout.tracks.values()].some(({ track }) => track.solo);
    // A track of the session becomes two, one for its pictures and one for its sound.
    const halves = new Map(
      [...layout.tracks].map(([trackId, { track, ancestry }]) => {
        const mute = ancestry.some((above) => above.mute) || (solo && !ancestry.some((above) => above.solo));
        const common = {
          place: locate({ table: 'tracks', id: trackId }),
          id: trackId,
          name: track.name,
          mute,
          lock: track.lock,
        };
        const annotations = unpackMetadata(track.metadata);
        const kind = annotations.foreign?.kind ?? 'video';
        const half = (halfKind: ExchangeTrack['kind']): ExchangeTrack => ({
          ...common,
          ...(halfKind === kind && annotations),
          kind: halfKind,
          items: [],
        });
        return [trackId, { video: half('video'), audio: half('audio'), kind }];
      }),
    );
    let before: { track: Id; sounds: ExchangeClip[] } | undefined;
    for (const placed of clips) {
      const trackHalves = present(halves.get(placed.clip.track));
      const { picture, sounds, soundTrack } = this.#items(placed, markers.get(placed.clip.id));
      const former = halves.get(soundTrack ?? '')?.audio;
      // A silent picture fades out the sound of the clip that it replaces.
      if (picture?.transition && sounds.length === 0 && before?.track === placed.clip.track)
        for (const sound of before.sounds)
          if (sound.end > picture.start) sound.fadeOut = minus(sound.end, picture.start);
      before = { track: placed.clip.track, sounds };
      if (picture) trackHalves.video.items.push(picture);
      (former && former.mute === trackHalves.audio.mute ? former : trackHalves.audio).items.push(...sounds);
    }
    const tracks = (['video', 'audio'] as const).flatMap((kind) =>
      [...halves.values()]
        .filter(
          (both) =>
            both[kind].items.length > 0 ||
            (both.kind === kind && both.video.items.length + both.audio.items.length === 0),
        )
        .flatMap((both) => spreadOverTracks(both[kind])),
    );
    const { name, metadata } = present(session.sequences.get(id));
    const composition = {
      place: locate({ table: 'sequences', id }),
      name: name ?? (id === MAIN ? undefined : id),
      tracks,
      markers: markers.get(undefined) ?? [],
      length: end,
      ...unpackMetadata(metadata),
    };
    this.compositions.set(id, composition);
    return composition;
  }

  #info({ src }: Asset): MediaInfo | undefined {
    const media = this.input.resolver.media.get(sourceKey(src));
    return media instanceof KinoraError ? undefined : media;
  }

  #source(asset: Asset, imageRate: Rate | undefined): ExchangeSource {
    const key = `${asset.id}\n${imageRate ? formatRate(imageRate) : ''}`;
    const known = this.#sources.get(key);
    if (known) return known;
    const { resolver, paths, locate } = this.input;
    const info = this.#info(asset);
    const [src = ''] = asset.src;
    const { metadata, foreign } = unpackMetadata(asset.metadata);
    const moving = info?.picture?.still || info?.picture?.sequence ? undefined : info?.picture;
    const rate = imageRate ?? moving?.fps ?? rateIn(foreign?.rate) ?? resolver.frames.rate;
    const images = info?.picture?.sequence ? seconds(info.picture.times.length * rate.den, rate.num) : undefined;
    const length = info ? (images ?? mediaEnd(info)) : asset.length;
    const fileTimecode = info && timecodeOf(info, this.statesOrigins ? rate : resolver.frames.rate);
    const onTheHour = asset.origin && asset.origin % seconds(3600) === 0 && asset.origin > (length ?? 0);
    const unlinked = !info && isUnlinked(asset);
    const sound = info?.sounds[info.mainSound];
    const source: ExchangeSource = {
      place: locate({ table: 'assets', id: asset.id }),
      path: unlinked ? undefined : !info && isForeignPath(src) ? src : paths.resolve(src),
      name: asset.name ?? (unlinked ? src : undefined),
      reel: asset.reel,
      origin:
        (this.statesOrigins || !info
          ? (asset.origin ?? fileTimecode)
          : (fileTimecode ?? (onTheHour ? asset.origin : ZERO))) ?? ZERO,
      dropFrame: info?.timecode === undefined ? foreign?.dropFrame : /[;.,]/.test(info.timecode),
      length,
      rate,
      firstImage: info ? undefined : foreign?.firstImage,
      size: info?.picture?.display,
      channels: typeof sound === 'object' ? sound.channels : undefined,
      streams: new Set(),
      metadata,
      foreign,
    };
    this.#sources.set(key, source);
    return source;
  }

  #content({ clip: { content, fps }, source }: PlacedClip, extras: string[]): ExchangeContent {
    if ('asset' in content) {
      const asset = present(this.input.resolver.session.assets.get(content.asset));
      if (asset.src.length > 1) extras.push('all parts of a file but the first');
      return { source: this.#source(asset, source.rate ?? fps) };
    }
    if ('sequence' in content) return { nested: this.composition(content.sequence) };
    if ('color' in content) return { color: formatColor(content.color) };
    if ('text' in content) return { text: plainText(content.text) };
    const generator = withoutVersion(content.generator);
    const { color = 'black', text, ...rest } = content.parameters;
    if (Object.keys(rest).length > 0) extras.push(`the parameters of generator ${generator}`);
    if (generator === 'color') return { color: String(color) };
    return generator === 'title' && typeof text === 'string' ? { text } : { generator };
  }

  #items(
    placed: PlacedClip,
    markers: Marker[] | undefined,
  ): { picture?: ExchangeClip | undefined; sounds: ExchangeClip[]; soundTrack: Id | undefined } {
    const { clip, source, treatment, start, end } = placed;
    const { session } = this.input.resolver;
    const extras: string[] = [];
    const content = this.#content(placed, extras);
    const { metadata, foreign } = unpackMetadata(clip.metadata);
    const overlap = minus(source.hasPicture ? placed.dissolveEnd : placed.crossfadeEnd, start);
    const { type = 'dissolve', parameters, lead: cutBefore, tail: cutAfter } = clip.transition ?? {};
    const part = { duration: overlap, lead: cutBefore, tail: cutAfter };
    const base: ExchangeClip = {
      place: this.input.locate({ table: 'clips', id: clip.id }),
      id: clip.id,
      name: clip.name,
      content,
      streams: 'video',
      start,
      end,
      in: plus(source.sourceStart, ('source' in content && content.source.origin) || ZERO),
      speed: clip.speed,
      transition: overlap > 0 ? { type: withoutVersion(type), ...part, parameters } : undefined,
      mute: clip.mute,
    };
    const effects: ExchangeEffect[] = [];
    for (const effect of treatment.effects) {
      const plain = plainEffect(effect);
      if (isPlainFade(effect)) {
        // A track's fade lies only at the outer ends of a clip that was split.
        const { extraBefore: lead, extraAfter: tail } =
          treatment.timedEffects.find(({ path }) => path[0] === effect.id) ?? {};
        const rise = (lead ? 0 : effect.parameters.in) ?? 0;
        const fall = (tail ? 0 : effect.parameters.out) ?? 0;
        base.fadeIn = storedTime(rise) || base.fadeIn;
        base.fadeOut = storedTime(fall) || base.fadeOut;
      } else if (plain) effects.push(plain);
      else extras.push(`effect ${effect.type}`);
    }
    const { blend } = treatment.values;
    const levelsOf = (stream: StreamKind): Partial<ExchangeClip> =>
      byField(fieldsOfStream(LEVEL_FIELDS, stream), (name) =>
        unlessNeutral(CLIP_FIELDS[name].keyframed.default, curveFrom(treatment.values[name], placed)),
      );
    extras.push(...extrasOf(placed));
    const first = { effects, extras, markers, metadata, foreign };

    // What an offline file holds is told from its name.
    const asset = 'asset' in clip.content ? session.assets.get(clip.content.asset) : undefined;
    const offline = asset && !source.media ? (asset.src[0] ?? '') : undefined;
    const seen = source.nested
      ? clip.video !== false && (source.nested.hasPicture || clip.audio === false)
      : source.hasPicture && !(clip.audio !== false && SOUND_FILE.test(offline ?? ''));
    const nestedSound =
      'nested' in content && content.nested.tracks.some(({ kind, items }) => kind === 'audio' && items.length > 0);
    const heard =
      !seen ||
      source.hasSound ||
      (clip.audio !== false && (nestedSound || (offline !== undefined && !isPictureName(offline))));
    const picture = seen
      ? {
          ...base,
          ...first,
          ...pickFields(clip, ['box', 'fit', 'style']),
          blend: blend === 'normal' ? undefined : blend,
          ...levelsOf('video'),
        }
      : undefined;
    if (picture && 'source' in content) content.source.streams?.add('video');
    const annotations = picture
      ? {
          metadata: foreign?.sound?.metadata,
          foreign: { ...foreign, fields: foreign?.sound?.fields, comments: undefined },
        }
      : first;
    const sound: ExchangeClip = {
      ...base,
      ...annotations,
      streams: 'audio',
      ...levelsOf('audio'),
    };
    if (sound.transition) sound.transition = { type: 'dissolve', ...part };
    const sounds = heard
      ? (clip.audio || [{}]).flatMap((choice) => this.#sound(sound, choice, asset, source.sourceStart) ?? [])
      : [];
    return { picture, sounds, soundTrack: picture && foreign?.sound?.track };
  }

  #sound(
    item: ExchangeClip,
    part: SoundPart,
    clipAsset: Asset | undefined,
    sourceStart: Time,
  ): ExchangeClip | undefined {
    const other = part.asset === undefined ? undefined : this.input.resolver.session.assets.get(part.asset);
    const content = other ? { source: this.#source(other, undefined) } : item.content;
    const asset = other ?? clipAsset;
    if (!asset || !('source' in content)) return item;
    content.source.streams?.add('audio');
    const time = minus(sourceStart, part.delay ?? ZERO);
    const sound = {
      ...item,
      content,
      in: plus(time, content.source.origin ?? ZERO),
      channels: channelsOf(part, this.#info(asset)),
    };
    return time < 0 ? partOf(sound, { start: minus(item.start, time), end: item.end }) : sound;
  }
}
