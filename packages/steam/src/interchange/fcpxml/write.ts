// Writes FCPXML 1.10, the version of Final Cut Pro 10.6. The lowest picture track becomes the
// primary storyline, and all other clips are connected to it.
import {
  firstWhere,
  later,
  minus,
  plus,
  present,
  seconds,
  ZERO,
  type Rate,
  type Span,
  type Time,
} from '@kinora/common';
import type { Size } from '@kinora/vault';
import { create } from 'xmlbuilder2';
import { frameOfLabelIfAny, hasDropFrame, perSecond, timeOf } from '../../support/counting.js';
import type { Composition, EditList, ExchangeClip, ExchangeFormat, ExchangeSource, Marker } from '../edit-list.js';
import { lengthOf } from '../exchange-tracks.js';
import { EXTRAS } from '../extras.js';
import { fileNameOf, sequenceParts, urlOf } from '../locations.js';
import { FULL_HD } from '../look.js';
import type { LossReporter } from '../losses.js';
import { xmlText } from '../xml.js';
import { lanesOf, type LaneClip } from './lanes.js';
import { fraction, node, type Attributes, type Node } from './nodes.js';
import { EFFECTS, REEL_KEY, SOLID_COLOR_KEY } from './resources.js';
import { CONFORMED_RATES } from './timing.js';
import { colorText, titleNodes } from './titles.js';
import { AdjustmentWriter, timeMapOf } from './write-adjustments.js';

const COLOR_SPACES = { hlg: '9-18-9 (Rec. 2020 HLG)', pq: '9-16-9 (Rec. 2020 PQ)' };
const SAMPLE_RATES = [32_000, 44_100, 48_000, 88_200, 96_000, 176_400, 192_000];
/** A file that is offline, and whose length was never seen, is given this one. */
const UNKNOWN_LENGTH = seconds(24 * 3600);
const hdrName = ({ colorSpace }: ExchangeFormat): string | undefined =>
  colorSpace === 'hlg' || colorSpace === 'pq' ? COLOR_SPACES[colorSpace] : undefined;

/** A member of a storyline, to which others can still be connected. */
interface Host extends Span {
  /** Gives the time in its local timeline for one in the composition. */
  readonly localTime: (time: Time) => number;
  readonly connected: Node[];
  readonly markers: Node[];
  readonly finish: (position: Attributes) => Node;
}

/** Gives the markers of a clip, with their times in its composition. */
function markersOf({ picture, sound }: LaneClip): Marker[] {
  const { markers = [], start } = present(picture ?? sound);
  return markers.map((marker) => ({ ...marker, at: plus(start, marker.at) }));
}

const liesOn = ({ start, end }: Span, { at }: Marker): boolean => at >= start && at < end;

/** Final Cut hides the markers that lie outside their clip's cuts, so those go onto the storyline. */
const markersBeside = (clip: LaneClip): Marker[] => markersOf(clip).filter((marker) => !liesOn(clip, marker));

class FcpxmlWriter {
  readonly resources: Node[] = [];
  readonly #ids = new Map<unknown, string>();
  readonly #fps: Rate;
  readonly #frame: Size;
  #titles = 0;

  constructor(
    private readonly format: ExchangeFormat,
    private readonly lose: LossReporter,
  ) {
    this.#fps = format.fps;
    this.#frame = { width: format.width ?? FULL_HD.width, height: format.height ?? FULL_HD.height };
  }

  sequence(composition: Composition, timecode?: string): Node {
    const fps = this.#fps;
    const { sampleRate = 0 } = this.format;
    const format = this.#format(fps, this.#frame, hdrName(this.format));
    const zero = timeOf(frameOfLabelIfAny(timecode, fps) ?? 0, fps);
    const { pictures, sounds } = lanesOf(composition, fps, this.lose);
    const [primary = [], ...above] = pictures;
    const length = timeOf(Math.ceil(composition.length / timeOf(1, fps) - 1e-6), fps);
    const story: { host: Host; entrance?: LaneClip['entrance'] }[] = [];
    const gapUntil = (end: Time): void => {
      const start = story.at(-1)?.host.end ?? ZERO;
      if (end > start) story.push({ host: this.#gap({ start, end }) });
    };
    for (const clip of primary) {
      gapUntil(clip.start);
      story.push({ host: this.#clip(clip), entrance: clip.entrance });
    }
    const markers = [...composition.markers, ...[...pictures, ...sounds].flat().flatMap(markersBeside)];
    const end = [...pictures, ...sounds].reduce((last, lane) => later(last, lane.at(-1)?.end ?? ZERO), length);
    gapUntil(markers.length > 0 ? later(end, timeOf(1, fps)) : end);
    const hostAt = (time: Time): Host => {
      const at = firstWhere(story.length, (index) => present(story[index]).host.end > time);
      return present(story[Math.min(at, story.length - 1)]).host;
    };
    above.forEach((lane, at) => this.#connect(lane, at + 1, hostAt));
    sounds.forEach((lane, at) => this.#connect(lane, -at - 1, hostAt));
    for (const marker of markers) {
      const host = hostAt(marker.at);
      if (marker.at < 0 || marker.at >= host.end) this.lose(marker.place, 'a label outside the film');
      else host.markers.push(this.#marker(marker, host.localTime(marker.at)));
    }
    for (const { place, lock } of composition.tracks) if (lock) this.lose(place, 'the lock of a track');
    const attributes = {
      format,
      duration: fraction(story.at(-1)?.host.end ?? ZERO),
      tcStart: fraction(zero),
      tcFormat: timecode?.includes(';') && hasDropFrame(fps) ? 'DF' : 'NDF',
      audioLayout: 'stereo',
      audioRate: SAMPLE_RATES.includes(sampleRate) ? `${sampleRate / 1000}k` : undefined,
    };
    return node('sequence', attributes, [node('spine', {}, this.#storyline(story, zero))]);
  }

  /** `shift` is added to each time, to give its offset. */
  #storyline(story: readonly { host: Host; entrance?: LaneClip['entrance'] }[], shift: number, seen = true): Node[] {
    return story.flatMap(({ host, entrance }) => {
      const clip = host.finish({ offset: fraction(host.start + shift) });
      if (!entrance) return clip;
      const filters = [
        ...(seen ? [node('filter-video', { ref: this.#effect('dissolve'), name: EFFECTS.dissolve.name })] : []),
        ...(entrance.withSound
          ? [node('filter-audio', { ref: this.#effect('crossfade'), name: EFFECTS.crossfade.name })]
          : []),
      ];
      const times = { offset: fraction(entrance.start + shift), duration: fraction(lengthOf(entrance)) };
      return [node('transition', { name: EFFECTS.dissolve.name, ...times }, filters), clip];
    });
  }

  /** Connects each clip of a lane by itself. Those that transitions join are connected as one storyline. */
  #connect(clips: readonly LaneClip[], lane: number, hostAt: (time: Time) => Host): void {
    const runs: LaneClip[][] = [];
    for (const clip of clips) if (!clip.entrance || !runs.at(-1)?.push(clip)) runs.push([clip]);
    for (const run of runs) {
      const { start } = present(run[0]);
      const host = hostAt(start);
      const position = { lane, offset: fraction(host.localTime(start)) };
      const story = run.map((clip) => ({ host: this.#clip(clip), entrance: clip.entrance }));
      host.connected.push(
        story.length === 1
          ? present(story[0]).host.finish(position)
          : node('spine', position, this.#storyline(story, 0 - start, lane > 0)),
      );
    }
  }

  #gap({ start, end }: Span): Host {
    const connected: Node[] = [];
    const markers: Node[] = [];
    const attributes = { name: 'Gap', start: '0s', duration: fraction(end - start) };
    const finish = (position: Attributes): Node =>
      node('gap', { ...position, ...attributes }, [...connected, ...markers]);
    return { start, end, connected, markers, localTime: (time) => time - start, finish };
  }

  #marker({ name = '', duration, foreign, place }: Marker, start: number): Node {
    if (foreign?.color) this.lose(place, 'the colour of a label');
    const length = fraction(duration ?? timeOf(1, this.#fps));
    return node('marker', { start: fraction(start), duration: length, value: name, note: foreign?.comment });
  }

  #clip(clip: LaneClip): Host {
    const { picture, sound, start, end, soundFollowsCuts } = clip;
    const item = present(picture ?? sound);
    const { content } = item;
    const source = 'source' in content ? content.source : undefined;
    const played = source ?? ('nested' in content ? content.nested : undefined);
    const map = played ? timeMapOf(item, source?.origin ?? ZERO, played.length, this.#fps) : { start: 0, nodes: [] };
    const localTime = (time: Time): number => map.start + minus(time, item.start);
    const adjustments = new AdjustmentWriter(map.start, this.#fps, this.lose);
    const { name, attributes, before = [], within = [], after = [] } = this.#content(item, picture, sound);
    const markers = markersOf(clip)
      .filter((marker) => liesOn(clip, marker))
      .map((marker) => this.#marker(marker, localTime(marker.at)));
    const connected: Node[] = [];
    if (Object.keys(item.metadata ?? {}).some((key) => key !== 'cdl')) this.lose(item.place, 'metadata');
    if (item.foreign?.comments) this.lose(item.place, 'the comments of an EDL event');
    const own = [
      ...before,
      ...this.#conform(source),
      ...map.nodes,
      ...(picture ? adjustments.picture(picture, this.#frame, name === 'title' ? [EXTRAS.style] : []) : []),
      ...(sound ? adjustments.sound(sound) : []),
      ...within,
    ];
    const times = {
      start: fraction(localTime(start)),
      duration: fraction(end - start),
      ...(picture &&
        sound &&
        !soundFollowsCuts && {
          audioStart: fraction(map.start),
          audioDuration: fraction(lengthOf(sound)),
        }),
    };
    const label = item.name ?? played?.name ?? (source?.path && fileNameOf(source.path));
    const all = { name: label, ...attributes, ...times, enabled: item.mute ? 0 : undefined };
    const finish = (position: Attributes): Node =>
      node(name, { ...position, ...all }, [...own, ...connected, ...markers, ...after]);
    return { start, end, connected, markers, localTime, finish };
  }

  /** Gives the element for what a clip plays, and its children that go before, within and after the usual ones. */
  #content(
    { content, place, style = {} }: ExchangeClip,
    picture: ExchangeClip | undefined,
    sound: ExchangeClip | undefined,
  ): { name: string; attributes: Attributes; before?: Node[]; within?: Node[]; after?: Node[] } {
    if ('nested' in content) {
      const { nested } = content;
      const ref = this.#resource(nested, (id) => node('media', { id, name: nested.name }, [this.sequence(nested)]));
      return {
        name: 'ref-clip',
        attributes: { ref, srcEnable: picture && sound ? undefined : picture ? 'video' : 'audio' },
      };
    }
    if ('source' in content) {
      const { source } = content;
      const { origin = ZERO, length, dropFrame } = source;
      const ref = this.#asset(source);
      const srcCh = sound?.channels?.join(', ');
      const tcFormat = dropFrame ? 'DF' : 'NDF';
      const has = this.#streamsOf(source);
      if (picture && !has.sound && length === undefined && source.size) return { name: 'video', attributes: { ref } };
      if (has.picture === (picture !== undefined) && has.sound === (sound !== undefined))
        return {
          name: 'asset-clip',
          attributes: { ref, tcFormat },
          after: srcCh ? [node('audio-channel-source', { srcCh })] : [],
        };
      // Not every reader heeds the `srcEnable` of an asset-clip, so a part of a file is a clip that holds only that part.
      const whole = {
        ref,
        offset: fraction(origin),
        start: fraction(origin),
        duration: fraction(length ?? UNKNOWN_LENGTH),
      };
      return {
        name: 'clip',
        attributes: { tcFormat },
        within: [node(picture ? 'video' : 'audio', { ...whole, srcCh })],
      };
    }
    if ('text' in content) {
      const { nodes, lost } = titleNodes(content.text, style, `ts${++this.#titles}`, this.#frame);
      for (const name of lost) this.lose(place, `${name} of a title's style`);
      return { name: 'title', attributes: { ref: this.#effect('title') }, before: nodes };
    }
    if ('generator' in content) this.lose(place, `generator ${content.generator}; a clear clip is written`);
    const value = colorText('color' in content ? content.color : undefined, 'transparent');
    return {
      name: 'video',
      attributes: { ref: this.#effect('solid') },
      before: [node('param', { name: 'Color', key: SOLID_COLOR_KEY, value })],
    };
  }

  /** Unless it is told not to, Final Cut changes the speed of a file whose rate is near the timeline's. */
  #conform(source: ExchangeSource | undefined): Node[] {
    const rate = source?.rate && this.#streamsOf(source).picture ? perSecond(source.rate) : perSecond(this.#fps);
    if (rate === perSecond(this.#fps)) return [];
    const srcFrameRate = CONFORMED_RATES.find((name) => Math.abs(Number(name) - rate) < 0.005);
    return [node('conform-rate', { scaleEnabled: 0, srcFrameRate })];
  }

  #streamsOf({ size, channels, streams }: ExchangeSource): { picture: boolean; sound: boolean } {
    return {
      picture: size !== undefined || streams?.has('video') === true,
      sound: channels !== undefined || streams?.has('audio') === true,
    };
  }

  #asset(source: ExchangeSource): string {
    return this.#resource(source, (id) => {
      const { path, name, reel, origin = ZERO, length, rate = this.#fps, size, channels, place } = source;
      const { picture, sound } = this.#streamsOf(source);
      const still = length === undefined && size !== undefined;
      if (path !== undefined && sequenceParts(path)) this.lose(place, 'an image sequence, which Final Cut cannot play');
      const attributes = {
        id,
        name: name ?? fileNameOf(path ?? ''),
        start: fraction(origin),
        duration: still ? '0s' : length === undefined ? undefined : fraction(length),
        ...(picture && { hasVideo: 1, format: this.#format(still ? undefined : rate, size ?? this.#frame) }),
        ...(sound && { hasAudio: 1, audioSources: 1, audioChannels: channels ?? 2 }),
      };
      return node('asset', attributes, [
        node('media-rep', { kind: 'original-media', src: urlOf(path ?? name ?? 'unnamed') }),
        ...(reel === undefined ? [] : [node('metadata', {}, [node('md', { key: REEL_KEY, value: reel })])]),
      ]);
    });
  }

  #format(fps: Rate | undefined, { width, height }: Size, colorSpace?: string): string {
    const attributes = {
      name: fps ? undefined : 'FFVideoFormatRateUndefined',
      frameDuration: fps && `${fps.den}/${fps.num}s`,
      width: Math.round(width),
      height: Math.round(height),
      colorSpace,
    };
    return this.#resource(JSON.stringify(attributes), (id) => node('format', { id, ...attributes }));
  }

  #effect(name: keyof typeof EFFECTS): string {
    return this.#resource(name, (id) => node('effect', { id, ...EFFECTS[name] }));
  }

  /** Gives the ID of a resource, and writes it the first time. */
  #resource(key: unknown, write: (id: string) => Node): string {
    let id = this.#ids.get(key);
    if (id === undefined) {
      this.#ids.set(key, (id = `r${this.#ids.size + 1}`));
      this.resources.push(write(id));
    }
    return id;
  }
}

function build(parent: ReturnType<typeof create>, { name, attributes, content }: Node): void {
  const element = parent.ele(name);
  for (const [attribute, value] of Object.entries(attributes))
    if (value !== undefined) element.att(attribute, xmlText(String(value)));
  if (typeof content === 'string') element.txt(xmlText(content));
  else for (const child of content) build(element, child);
}

export function writeFcpxml({ format, main }: EditList, title: string, lose: LossReporter): string {
  const writer = new FcpxmlWriter(format, lose);
  const project = node('project', { name: title }, [writer.sequence(main, format.timecode)]);
  const library = node('library', { colorProcessing: hdrName(format) && 'wide-hdr' }, [
    node('event', { name: title }, [project]),
  ]);
  const document = create({ version: '1.0', encoding: 'UTF-8' }).dtd({ name: 'fcpxml' });
  build(document, node('fcpxml', { version: '1.10' }, [node('resources', {}, writer.resources), library]));
  return `${document.end({ prettyPrint: true, indent: '\t' })}\n`;
}
