// What a producer plays.
import { isAbsolute, join } from 'node:path';
import { rate, ZERO, type Time } from '@kinora/common';
import { isForeignPath } from '../../assets/media-paths.js';
import { mediaEnd } from '../../resolve/clip-source.js';
import { colorFrom, formatColor } from '../../support/color.js';
import { perSecond, timeOf, wholeFrames } from '../../support/counting.js';
import type { ExchangeContent, ExchangeClip, ExchangeSource } from '../edit-list.js';
import { pathOf, sequenceParts } from '../locations.js';
import type { MediaSearch } from '../media-search.js';
import { numberFrom } from '../numbers.js';
import { childrenOf, type XmlElement } from '../xml.js';
import type { Services } from './services.js';

const FILES = /^(?:avformat|avformat-novalidate|timewarp|qimage|pixbuf|vorbis|hold)?$/;
/** This is the length that MLT gives to what has none. */
const ENDLESS = 15_000;

export interface Producer {
  readonly name: string | undefined;
  readonly content: ExchangeContent;
  /** This is undefined if both picture and sound are switched off. */
  readonly streams: ExchangeClip['streams'] | undefined;
  readonly stream: number | undefined;
  readonly speed: number;
  readonly frames: number;
  /** Whether neither the producer nor its file states a length, so that an entry may play more than `frames`. */
  readonly endless: boolean;
  /** Gives the source time at one of the producer's frames. */
  readonly timeAt: (frame: number) => Time;
}

/** Reads a colour: `#aarrggbb`, `0xrrggbbaa`, a name, or a number. */
function colorOf(text: string): string {
  const css = /^#[\da-f]{8}$/i.test(text)
    ? `#${text.slice(3)}${text.slice(1, 3)}`
    : /^\d+$/.test(text)
      ? `#${Number(text).toString(16).padStart(8, '0')}`
      : text;
  return formatColor(colorFrom(css === 'green' ? 'lime' : css) ?? [0, 0, 0, 255]);
}

export class Producers {
  readonly #sources = new Map<string, ExchangeSource>();
  readonly #made = new Map<XmlElement, Producer>();

  constructor(
    private readonly services: Services,
    private readonly search: MediaSearch,
    /** The folder that relative paths start from. */
    private readonly root: string | undefined,
  ) {}

  #parts(element: XmlElement): { service: string; resource: string; speed: number } {
    const { services } = this;
    let service = services.get(element, 'mlt_service') ?? '';
    let resource = services.get(element, 'resource') ?? '';
    const prefix = service === '' ? /^(colou?r|avformat|timewarp|noise|tone|count):/.exec(resource) : null;
    if (prefix) {
      service = prefix[1] ?? '';
      resource = resource.slice(prefix[0].length);
    }
    const warp = service === 'timewarp' ? /^(-?[\d.,]+):/.exec(resource) : null;
    const speed = warp ? numberFrom(warp[1] ?? '') : 1;
    return { service, resource: resource.slice(warp?.[0].length), speed: speed || 1 };
  }

  /** Gives the file that a producer plays, if it plays one. */
  sourceOf(element: XmlElement): ExchangeSource | undefined {
    const { services, root } = this;
    const { service, resource } = this.#parts(element);
    if (!FILES.test(service) || resource === '') return undefined;
    // While an editor works with a proxy, that is the resource.
    const proxied =
      services.get(element, 'kdenlive:proxy') === resource ? services.get(element, 'kdenlive:originalurl') : undefined;
    const original =
      (services.isOn(element, 'shotcut:proxy') ? services.get(element, 'shotcut:resource') : proxied) ?? resource;
    const stated = pathOf(original).replace(/\?begin[=:]\d+$/, '');
    const rooted = root !== undefined && !isAbsolute(stated) && !isForeignPath(stated);
    const path = rooted ? (isForeignPath(root) ? `${root}/${stated}` : join(root, stated)) : stated;
    if (!this.#sources.has(path)) {
      const images = sequenceParts(path) && {
        firstImage: undefined,
        rate: rate(services.fps.num, services.fps.den * Math.max(1, Math.round(services.number(element, 'ttl') ?? 1))),
      };
      this.#sources.set(path, {
        place: services.notes.place(element.line),
        path,
        elsewhere: rooted ? [stated] : [],
        origin: ZERO,
        fixed: true,
        ...images,
      });
    }
    return this.#sources.get(path);
  }

  #generated(element: XmlElement, service: string, resource: string): ExchangeContent {
    const { services } = this;
    const place = services.notes.place(element.line);
    if (/^colou?r$/.test(service)) return { color: colorOf(resource || 'black') };
    if (service === 'tone') return { generator: 'tone' };
    if (/test_pat_B|pal75bars|smptebars/.test(service + resource)) return { generator: 'bars' };
    const titled = [...(services.get(element, 'xmldata') ?? '').matchAll(/<content\b[^<>]*>([^<]+)<\/content>/g)].map(
      ([, words]) => words,
    );
    const text = titled.join('\n') || (services.get(element, 'text') ?? services.get(element, 'markup'));
    services.notes.lose(place, text ? 'the style of a title' : `producer ${service || resource}; the clip is clear`);
    return text ? { text } : { color: '#00000000' };
  }

  of(element: XmlElement): Producer {
    let producer = this.#made.get(element);
    if (!producer) this.#made.set(element, (producer = this.#make(element)));
    return producer;
  }

  #make(element: XmlElement): Producer {
    const { services } = this;
    const { fps, notes } = services;
    const { service, resource, speed: warp } = this.#parts(element);
    const source = this.sourceOf(element);
    const info = source && this.search.of(source)?.info;
    for (const link of childrenOf(element, 'link'))
      if (!services.isOn(link, 'disable') && services.get(link, 'mlt_service') === 'timeremap')
        notes.lose(notes.place(link.line), 'time remapping');
    const end =
      info?.picture?.sequence && source?.rate ? timeOf(info.picture.times.length, source.rate) : info && mediaEnd(info);
    const frames =
      services.frame(element, 'length') ??
      (end === undefined ? undefined : Math.max(1, wholeFrames(end / Math.abs(warp), fps)));
    if (source && warp === 1 && frames !== undefined && service.startsWith('avformat'))
      source.length ??= timeOf(frames, fps);

    const [picture, sound] = ['video_index', 'audio_index'].map((name) => services.number(element, name) !== -1);
    const seen = picture && (!info || info.picture !== undefined) && service !== 'tone';
    const moving = info?.picture && !info.picture.still && !info.picture.sequence ? info.picture : undefined;
    // MLT shows the nearest frame of a file, and Kinora the one on screen. Half a frame later, those are the same.
    const steps = moving ? (Math.abs(warp) * perSecond(moving.fps)) / perSecond(fps) : 1;
    const lead = moving && Math.abs(steps - Math.round(steps)) > 1e-9 ? timeOf(0.5, moving.fps) : 0;
    const held = service === 'hold' ? (services.frame(element, 'frame') ?? 0) : undefined;
    const timeAt = (frame: number): Time =>
      (timeOf(held ?? (warp < 0 ? (frames ?? 0) - 1 - frame : frame) * Math.abs(warp), fps) + lead) as Time;
    // An index counts all streams, of which the picture is usually the first.
    const index = (services.number(element, 'audio_index') ?? 0) - Number(info?.picture !== undefined);
    const stream = services.number(element, 'astream') ?? (index < (info?.sounds.length ?? 0) ? index : undefined);
    return {
      name: services.get(element, 'kdenlive:clipname') ?? services.get(element, 'shotcut:caption'),
      content: source ? { source } : this.#generated(element, service, resource),
      streams: seen ? (sound ? 'both' : 'video') : sound ? 'audio' : undefined,
      stream: stream && stream > 0 ? Math.round(stream) + 1 : undefined,
      speed: held === undefined ? warp : 0,
      frames: frames ?? Math.max(ENDLESS, (services.frame(element, 'out') ?? 0) + 1),
      endless: frames === undefined,
      timeAt,
    };
  }
}
