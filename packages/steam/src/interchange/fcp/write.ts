import { minus, ZERO, type Rate } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { create } from 'xmlbuilder2';
import { colorFrom } from '../../support/color.js';
import {
  frameOfLabelIfAny,
  framesIn,
  hasDropFrame,
  labelOf,
  nominal,
  perSecond,
  wholeFrames,
} from '../../support/counting.js';
import type {
  Composition,
  ExchangeContent,
  EditList,
  ExchangeFormat,
  ExchangeClip,
  ExchangeTrack,
  Marker,
  ExchangeSource,
} from '../edit-list.js';
import { overlap, rampsOf } from '../exchange-tracks.js';
import { fileNameOf, urlOf } from '../locations.js';
import { rounded } from '../look.js';
import type { LossReporter } from '../losses.js';
import { xmlText } from '../xml.js';
import { WIPES } from './transitions.js';
import { filtersOf, remapping, type Tree } from './write-filters.js';

const TRANSITIONS: Readonly<Record<string, readonly [name: string, category: string]>> = {
  dissolve: ['Cross Dissolve', 'Dissolve'],
  dip: ['Dip to Color Dissolve', 'Dissolve'],
  wipe: ['Edge Wipe', 'Wipe'],
  push: ['Push Slide', 'Slide'],
  slide: ['Slide', 'Slide'],
};

const flag = (value: unknown): string => (value ? 'TRUE' : 'FALSE');
const isNtsc = (fps: Rate): boolean => fps.den === 1001;
const canState = (fps: Rate): boolean => fps.den === 1 || isNtsc(fps);
const rateOf = (fps: Rate): Tree => ({
  timebase: canState(fps) ? nominal(fps) : perSecond(fps),
  ntsc: flag(isNtsc(fps)),
});

/** The library decodes entities once more in a tree that is given as an object. */
const text = (words: string): string => xmlText(words).replaceAll('&', '&amp;');

function timecodeOf(frame: number, fps: Rate, drop: boolean): Tree {
  return { rate: rateOf(fps), string: labelOf(frame, fps, drop), frame, displayformat: drop ? 'DF' : 'NDF' };
}

/** One channel of a sound, or a picture, and where it stands among the tracks of its kind. */
interface ChannelItem {
  readonly id: string;
  readonly item: ExchangeClip;
  readonly channel: number | undefined;
  readonly track: number;
  readonly index: number;
}

class FcpWriter {
  readonly #ids = new Map<ExchangeSource | Composition, string>();
  readonly #fps: Rate;
  readonly #frame: Size;
  #items = 0;

  constructor(
    private readonly format: ExchangeFormat,
    private readonly lose: LossReporter,
  ) {
    this.#fps = format.fps;
    this.#frame = { width: format.width ?? 1920, height: format.height ?? 1080 };
  }

  sequence(composition: Composition, name: string, timecode?: string): Tree {
    const known = this.#ids.get(composition);
    if (known !== undefined) return { '@id': known };
    const id = `kinora-sequence-${this.#ids.size + 1}`;
    const fps = this.#fps;
    this.#ids.set(composition, id);
    const linksByClip = new Map<string | undefined, ChannelItem[]>();
    const [video = [], audio = []] = (['video', 'audio'] as const).map((kind) => {
      const rows = composition.tracks.filter((track) => track.kind === kind).flatMap((track) => this.#rows(track));
      return rows.map(({ track, side, sides }, rowIndex) => {
        const channelItems = track.items
          .flatMap((item) => (side === 0 || side < this.#channels(item).length ? item : []))
          .map((item, index) => {
            const channelItem = {
              id: `clipitem-${++this.#items}`,
              item,
              channel: this.#channels(item)[side],
              track: rowIndex + 1,
              index: index + 1,
            };
            if (!linksByClip.get(item.id)?.push(channelItem)) linksByClip.set(item.id, [channelItem]);
            return channelItem;
          });
        return { track, channelItems, side, sides };
      });
    });
    const trackTree = ({ track, channelItems, side, sides }: (typeof video)[number]): Tree => ({
      ...(track.name !== undefined && { '@MZ.TrackName': text(track.name) }),
      ...(sides === 2 && {
        '@currentExplodedTrackIndex': side,
        '@totalExplodedTrackCount': 2,
        '@premiereTrackType': 'Stereo',
      }),
      '#': [...this.#children(channelItems, linksByClip), { enabled: flag(!track.mute) }, { locked: flag(track.lock) }],
    });
    const picture = {
      rate: rateOf(fps),
      ...this.#frame,
      anamorphic: 'FALSE',
      pixelaspectratio: 'square',
      fielddominance: 'none',
    };
    return {
      '@id': id,
      '@explodedTracks': 'true',
      name: text(name),
      duration: this.#frames(composition.length),
      rate: rateOf(fps),
      timecode: timecodeOf(frameOfLabelIfAny(timecode, fps) ?? 0, fps, timecode?.includes(';') === true),
      media: {
        video: { format: { samplecharacteristics: picture }, track: video.map(trackTree) },
        audio: {
          format: { samplecharacteristics: { depth: 16, samplerate: this.format.sampleRate } },
          track: audio.map(trackTree),
        },
      },
      marker: this.#markers(composition.markers, 0),
    };
  }

  #frames(time: number): number {
    return wholeFrames(time, this.#fps);
  }

  /** Each channel of a sound is an item on a track of its own. */
  #channels({ streams, channels, content }: ExchangeClip): readonly number[] {
    if (streams === 'video') return [];
    return channels ?? ('source' in content && content.source.channels === 1 ? [1] : [1, 2]);
  }

  #rows(track: ExchangeTrack): { track: ExchangeTrack; side: number; sides: number }[] {
    const sides = track.items.reduce((most, item) => Math.max(most, this.#channels(item).length), 1);
    return Array.from({ length: sides }, (_, side) => ({ track, side, sides }));
  }

  #markers(markers: readonly Marker[] = [], first: number): Tree[] {
    return markers.map(({ name = '', at, duration, foreign, place }) => {
      if (foreign?.color) this.lose(place, 'the colour of a label');
      return {
        name: text(name),
        comment: text(foreign?.comment ?? ''),
        in: first + this.#frames(at),
        out: duration ? first + this.#frames(at + duration) : -1,
      };
    });
  }

  #children(channelItems: readonly ChannelItem[], linksByClip: ReadonlyMap<string | undefined, ChannelItem[]>): Tree[] {
    return channelItems.flatMap((channelItem, at) => {
      const { item } = channelItem;
      const before = channelItems[at - 1]?.item;
      const next = channelItems[at + 1]?.item;
      const [rise, fall] = rampsOf(item, next);
      const crossed = overlap(before, item) > 0;
      const start = this.#frames(item.start);
      const end = this.#frames(item.end);
      if (framesIn(item.start, this.#fps) !== start || framesIn(item.end, this.#fps) !== end)
        this.lose(item.place, 'a cut between two frames; it is moved to the nearest');
      const cut = item.foreign?.entrance?.cut;
      const alignment = crossed ? (cut === 0 ? 'start' : cut === 1 ? 'end' : 'center') : 'start-black';
      const edges = { start: rise > 0 ? -1 : start, end: fall > 0 || overlap(item, next) > 0 ? -1 : end };
      return [
        ...(rise > 0
          ? [this.#transition(item, item.transition, start, this.#frames(item.start + rise), alignment)]
          : []),
        this.#item(channelItem, edges, end - start, linksByClip.get(item.id) ?? []),
        ...(fall > 0 ? [this.#transition(item, undefined, this.#frames(item.end - fall), end, 'end-black')] : []),
      ];
    });
  }

  #transition(
    { streams, place }: ExchangeClip,
    transition: ExchangeClip['transition'],
    start: number,
    end: number,
    alignment: string,
  ): Tree {
    const { type = 'dissolve', parameters: { direction = 'right', ...others } = {} } = transition ?? {};
    const known = Object.hasOwn(TRANSITIONS, type) ? TRANSITIONS[type] : undefined;
    if (!known || Object.keys(others).length > 0) this.lose(place, `the look of transition ${type}`);
    const [name, effectcategory] = known ?? ['Cross Dissolve', 'Dissolve'];
    const { lead = 0, tail = 0, duration = 1 } = transition ?? {};
    const [startratio, endratio] = [lead, lead + duration].map((time) => rounded(time / (lead + duration + tail)));
    const angle =
      effectcategory === 'Dissolve'
        ? []
        : [{ parameterid: 'angle', name: 'Angle', value: 90 * WIPES.indexOf(String(direction)) }];
    const effect =
      streams === 'audio'
        ? {
            name: 'Cross Fade (+3dB)',
            effectid: 'KGAudioTransCrossFade3dB',
            effecttype: 'transition',
            mediatype: 'audio',
            ...(lead + tail > 0 && { startratio, endratio }),
          }
        : {
            name,
            effectid: name,
            effectcategory,
            effecttype: 'transition',
            mediatype: 'video',
            startratio,
            endratio,
            reverse: 'FALSE',
            parameter: angle,
          };
    return { transitionitem: { rate: rateOf(this.#fps), start, end, alignment, effect } };
  }

  #file(source: ExchangeSource): Tree {
    const known = this.#ids.get(source);
    if (known !== undefined) return { '@id': known };
    const id = `file-${this.#ids.size + 1}`;
    this.#ids.set(source, id);
    const { path, name, reel, origin = ZERO, length, size, channels, streams } = source;
    const fps = source.rate && canState(source.rate) ? source.rate : this.#fps;
    return {
      '@id': id,
      name: text(name ?? fileNameOf(path ?? '')),
      ...(path !== undefined && { pathurl: text(urlOf(path, 'localhost')) }),
      rate: rateOf(fps),
      ...(length !== undefined && { duration: wholeFrames(length, fps) }),
      timecode: {
        ...timecodeOf(Math.max(0, wholeFrames(origin, fps)), fps, source.dropFrame === true && hasDropFrame(fps)),
        ...(reel !== undefined && { reel: { name: text(reel) } }),
      },
      media: {
        ...((size ?? streams?.has('video')) && { video: { samplecharacteristics: { rate: rateOf(fps), ...size } } }),
        ...((channels ?? streams?.has('audio')) && {
          audio: {
            samplecharacteristics: { depth: 16, samplerate: this.format.sampleRate },
            channelcount: channels ?? 2,
          },
        }),
      },
    };
  }

  #generator(content: ExchangeContent, { place, streams }: ExchangeClip): Tree {
    const effect = (name: string, effectcategory: string, ...parameter: Tree[]): Tree => ({
      effect: { name, effectid: name, effectcategory, effecttype: 'generator', mediatype: streams, parameter },
    });
    if ('text' in content)
      return effect('Text', 'Text', { parameterid: 'str', name: 'Text', value: text(content.text) });
    if ('generator' in content && content.generator === 'bars') return effect('Bars and Tone', 'Other');
    const [red, green, blue, alpha = 0] = ('color' in content && colorFrom(content.color)) || [];
    if (!('color' in content)) this.lose(place, 'a generator; a clear clip is written');
    else if (alpha % 255 !== 0) this.lose(place, 'the alpha of a colour');
    if (alpha === 0) return effect('Transparent Video', 'Other');
    return effect('Color', 'Matte', {
      parameterid: 'fillcolor',
      name: 'Color',
      value: { alpha: 255, red, green, blue },
    });
  }

  #logged({ metadata: { fcp_xml: groups, cdl, cmx_3600, ...others } = {}, foreign, place }: ExchangeClip): Tree {
    if (Object.keys(others).length > 0) this.lose(place, 'metadata');
    if (foreign?.comments) this.lose(place, 'the comments of an EDL event');
    const fields = (value: unknown): [string, unknown][] =>
      Object.entries(typeof value === 'object' ? (value ?? {}) : {}).filter(([name]) => /^[a-z]\w*$/i.test(name));
    const texts = (group: unknown): Tree =>
      Object.fromEntries(
        fields(group).flatMap(([name, value]) => (typeof value === 'string' ? [[name, text(value)]] : [])),
      );
    return Object.fromEntries(
      fields(groups)
        .filter(([name]) => /^(?:logginginfo|labels|comments|filmdata|colorinfo)$/.test(name))
        .map(([name, group]) => [name, texts(group)]),
    );
  }

  #item({ id, item, channel }: ChannelItem, edges: Tree, frames: number, linked: readonly ChannelItem[]): Tree {
    const { content } = item;
    const source = 'source' in content ? content.source : undefined;
    const { in: first, filter: remap } = remapping(
      item,
      minus(item.in, source?.origin ?? ZERO),
      Math.max(1, frames),
      this.#fps,
    );
    const nested = 'nested' in content ? content.nested : undefined;
    const name = item.name ?? nested?.name ?? source?.name ?? fileNameOf(source?.path ?? '');
    const whole =
      this.#frames((source ?? nested)?.length ?? 0) / (typeof item.speed === 'number' ? Math.abs(item.speed) || 1 : 1);
    const type = item.channels || source?.channels === 1 ? 'mono' : 'stereo';
    const links = linked.map((channelItem) => ({
      linkclipref: channelItem.id,
      mediatype: channelItem.item.streams,
      trackindex: channelItem.track,
      clipindex: channelItem.index,
      ...(channelItem.channel && { groupindex: 1 }),
    }));
    const written = {
      '@id': id,
      ...(channel && { '@premiereChannelType': type }),
      name: text(name),
      enabled: flag(!item.mute),
      duration: Math.max(Math.round(whole), first + frames),
      rate: rateOf(this.#fps),
      ...edges,
      in: first,
      out: first + frames,
      ...(item.blend && { compositemode: item.blend }),
      ...(source
        ? { file: this.#file(source) }
        : nested
          ? { sequence: this.sequence(nested, nested.name ?? '') }
          : this.#generator(content, item)),
      ...(channel && { sourcetrack: { mediatype: 'audio', trackindex: channel } }),
      filter: [...(remap ? [remap] : []), ...filtersOf(item, first, this.#fps, this.#frame, this.lose)],
      marker: this.#markers(item.markers, first),
      link: links.length > 1 ? links : [],
      ...this.#logged(item),
    };
    return (source ?? nested) ? { clipitem: written } : { generatoritem: written };
  }
}

export function writeFcp({ format, main }: EditList, title: string, lose: LossReporter): string {
  if (!canState(format.fps))
    lose(main.place, 'a frame rate that is neither whole nor NTSC; other editors may round it');
  const sequence = new FcpWriter(format, lose).sequence(main, title, format.timecode);
  const document = create({ version: '1.0', encoding: 'UTF-8' })
    .dtd({ name: 'xmeml' })
    .ele({ xmeml: { '@version': 4, sequence } });
  return `${document.end({ prettyPrint: true, indent: '\t' })}\n`;
}
