// What a producer plays.
import { isAbsolute, join } from 'node:path';
import { clamp, rate, ZERO, type Time } from '@kinora/common';
import type { PictureInfo, Size } from '@kinora/vault';
import { isForeignPath } from '../../assets/media-paths.js';
import { mediaEnd } from '../../resolve/clip-source.js';
import { perSecond, timeOf, wholeFrames } from '../../support/counting.js';
import type { ExchangeContent, ExchangeClip, ExchangeSource } from '../edit-list.js';
import { pathOf, sequenceParts } from '../locations.js';
import type { MediaSearch } from '../media-search.js';
import { numberFrom } from '../numbers.js';
import { childrenOf, type XmlElement } from '../xml.js';
import { CLEAR, type Layer } from './clip-picture.js';
import { colorOf } from './colors.js';
import type { Frame } from './filter-reader.js';
import type { IncludedFile } from './included.js';
import { titleLayers } from './kdenlive-title.js';
import type { Services } from './services.js';

const PROJECT_SERVICES = /^(?:xml(?:-nogl|-clip)?|consumer)$/;
const FILES = /^(?:avformat|avformat-novalidate|timewarp|qimage|pixbuf|vorbis|hold)?$/;
/** These links only do what Kinora does by itself. */
const IDLE_LINKS = /^(?:audiochannels|avdeinterlace|deinterlace|resample|swresample)$/;
/** This is the length that MLT gives to what has none. */
const ENDLESS = 15_000;

export interface Producer {
  readonly name: string | undefined;
  readonly content: ExchangeContent;
  /** A title is these layers, over clear content. */
  readonly layers?: readonly Layer[];
  readonly geometry: Geometry | undefined;
  readonly isOpaque: boolean;
  readonly changesPitch: boolean;
  readonly isMono: boolean;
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

/** This says how a producer shows its file otherwise than Kinora would. */
export interface Geometry {
  /** This is the size in which Kinora shows the file. */
  readonly size: Size;
  /** MLT turns that picture clockwise by so many degrees, and then makes it wider by this factor. */
  readonly turn: number;
  readonly widening: number;
  /** These are the sizes of the result, in the file's pixels and in square ones. */
  readonly stored: Size;
  readonly shown: Size;
}

type Drawn = Pick<Producer, 'content' | 'layers'>;

const sideways = ({ width, height }: Size, turn: number): Size =>
  turn % 180 === 0 ? { width, height } : { width: height, height: width };

export class Producers {
  /** These are the other projects that producers play. */
  readonly included = new Map<XmlElement, IncludedFile>();
  readonly #sources = new Map<string, ExchangeSource>();
  readonly #made = new Map<XmlElement, Producer>();

  constructor(
    readonly services: Services,
    private readonly search: MediaSearch,
    public frame: Frame,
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

  /** Gives the path of the other project that a producer plays, if it plays one. */
  projectOf(element: XmlElement): string | undefined {
    const { service, resource } = this.#parts(element);
    const isProject = PROJECT_SERVICES.test(service) || (FILES.test(service) && /\.(?:mlt|kdenlive)$/i.test(resource));
    return isProject ? resource : undefined;
  }

  sources(): ExchangeSource[] {
    return this.services.producers.flatMap((element) => this.#sourceOf(element) ?? []);
  }

  /** Gives the media file that a producer plays, if it plays one. */
  #sourceOf(element: XmlElement): ExchangeSource | undefined {
    const { services } = this;
    const { root } = services;
    const { service, resource } = this.#parts(element);
    if (!FILES.test(service) || resource === '' || this.projectOf(element) !== undefined) return undefined;
    // While an editor works with a proxy, that is the resource.
    const proxied =
      services.get(element, 'kdenlive:proxy') === resource ? services.get(element, 'kdenlive:originalurl') : undefined;
    const original =
      (services.isOn(element, 'shotcut:proxy') ? services.get(element, 'shotcut:resource') : proxied) ?? resource;
    const [stated = '', begin = services.get(element, 'begin')] = pathOf(original).split(/\?begin[=:](\d+)$/);
    const rooted = root !== undefined && !isAbsolute(stated) && !isForeignPath(stated);
    const path = rooted ? (isForeignPath(root) ? `${root}/${stated}` : join(root, stated)) : stated;
    if (!this.#sources.has(path)) {
      const images = sequenceParts(path) && {
        firstImage: /^[1-9]\d{0,8}$/.test(begin ?? '') ? Number(begin) : undefined,
        rate: rate(services.fps.num, services.fps.den * Math.max(1, Math.round(services.number(element, 'ttl') ?? 1))),
      };
      this.#sources.set(path, {
        place: services.notes.place(element.line),
        path,
        elsewhere: rooted ? [services.includedFolder ? join(services.includedFolder, stated) : stated] : [],
        origin: ZERO,
        fixed: true,
        ...images,
      });
    }
    return this.#sources.get(path);
  }

  #drawn(element: XmlElement, service: string, resource: string): Drawn {
    const { services } = this;
    const place = services.notes.place(element.line);
    const clear = { content: { color: CLEAR } };
    const included = this.included.get(element);
    if (included) {
      services.notes.adopt(included.notes);
      services.use(element, 'a producer');
      return included.composition ? { content: { nested: included.composition } } : clear;
    }
    const text = services.get(element, 'text') ?? services.get(element, 'markup');
    if (!/^(?:colou?r|tone|kdenlivetitle|frei0r\.test_pat_B)$/.test(service) && !/pal75bars|smptebars/.test(resource)) {
      services.notes.lose(place, text ? 'the style of a title' : `producer ${service || resource}; the clip is clear`);
      return text ? { content: { text } } : clear;
    }
    services.use(element, `producer ${service}`);
    if (service === 'kdenlivetitle') return { ...clear, layers: titleLayers(element, services, this.frame) };
    if (service === 'tone') {
      const frequency = clamp(services.number(element, 'frequency') ?? 1000, 1, 24000);
      const level = clamp(services.number(element, 'level') ?? 0, -200, 0);
      // No one hears the phase of a lone tone.
      services.get(element, 'phase');
      return { content: { generator: 'tone', parameters: { frequency, level } } };
    }
    if (!service.startsWith('colo')) {
      services.notes.lose(place, 'the kind of test pattern; EBU bars are shown');
      services.get(element, '0');
      return { content: { generator: 'bars' } };
    }
    // Shotcut has saved colours with a folder before them, which MLT passes over.
    const color = colorOf(resource.slice(resource.lastIndexOf('/') + 1) || 'black');
    if (color === undefined) services.reject(element, 'resource');
    return { content: { color: color ?? '#000000' } };
  }

  /** While a file is offline, its size is what MLT noted of it. */
  #geometry(element: XmlElement, picture: PictureInfo | undefined): Geometry {
    const { services } = this;
    const [width = 0, height = 0] = ['width', 'height'].map((side) => services.number(element, `meta.media.${side}`));
    const size = picture?.display ?? (width >= 1 && height >= 1 ? { width, height } : this.frame);
    const filesTurn = picture?.orientation.turn ?? 0;
    const stated = services.number(element, 'rotate');
    const isAsStored = services.number(element, 'autorotate') === 0 || services.isOn(element, 'disable_exif');
    const wanted = isAsStored ? 0 : (stated ?? filesTurn);
    if (wanted % 90 !== 0) services.reject(element, 'rotate');
    const turn = wanted % 90 === 0 ? (((wanted - filesTurn) % 360) + 360) % 360 : 0;
    const upright = sideways(size, turn);
    const stored = picture ? sideways(picture.type, filesTurn + turn) : upright;
    const forced = services.number(element, 'force_aspect_ratio') ?? 0;
    const widening =
      forced > 0 ? (clamp(forced, 0.1, 10) * stored.width * upright.height) / (stored.height * upright.width) : 1;
    return { size, turn, widening, stored, shown: { width: upright.width * widening, height: upright.height } };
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
    const source = this.#sourceOf(element);
    const info = source && this.search.of(source)?.info;
    for (const link of childrenOf(element, 'link'))
      if (!services.isOn(link, 'disable') && !IDLE_LINKS.test(services.get(link, 'mlt_service') ?? ''))
        notes.lose(
          notes.place(link.line),
          services.get(link, 'mlt_service') === 'timeremap'
            ? 'time remapping'
            : `link ${services.get(link, 'mlt_service') ?? ''}`,
        );
    if (source) services.use(element, 'a producer');
    const fileEnd =
      info?.picture?.sequence && source?.rate ? timeOf(info.picture.times.length, source.rate) : info && mediaEnd(info);
    const end = fileEnd ?? this.included.get(element)?.composition?.length;
    const frames =
      services.frame(element, 'length') ??
      (end === undefined ? undefined : Math.max(1, wholeFrames(end / Math.abs(warp), fps)));
    if (source && warp === 1 && frames !== undefined && service.startsWith('avformat'))
      source.length ??= timeOf(frames, fps);

    const drawn = source ? { content: { source } } : this.#drawn(element, service, resource);
    const { content } = drawn;
    const isPlayed = (index: string, blanked: string): boolean =>
      [services.number(element, index) === -1, services.isOn(element, blanked)].every((isOff) => !isOff);
    const picture = isPlayed('video_index', 'set.test_image');
    // MLT's bars come without a tone.
    const sound =
      isPlayed('audio_index', 'set.test_audio') && !('generator' in content && content.generator === 'bars');
    const keepsPitch = services.isOn(element, 'warp_pitch');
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
    const heard = info?.sounds[Math.round(stream ?? 0)];
    return {
      name: services.get(element, 'kdenlive:clipname') ?? services.get(element, 'shotcut:caption'),
      ...drawn,
      geometry: source && this.#geometry(element, info?.picture),
      isOpaque: 'color' in content ? content.color.length === 7 : (info?.picture?.type.alpha ?? 'none') === 'none',
      changesPitch: Math.abs(warp) !== 1 && !keepsPitch && (info?.sounds.length ?? 1) > 0,
      isMono: typeof heard === 'object' && heard.channels === 1,
      streams: seen ? (sound ? 'both' : 'video') : sound ? 'audio' : undefined,
      stream: stream && stream > 0 ? Math.round(stream) + 1 : undefined,
      speed: held === undefined ? warp : 0,
      frames: frames ?? Math.max(ENDLESS, (services.frame(element, 'out') ?? 0) + 1),
      endless: frames === undefined,
      timeAt,
    };
  }
}
