// The resources of an FCPXML file, which its clips name by ID: formats, files, effects and sequences.
import { parseRate, TICKS_PER_SECOND, ZERO, type Rate } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { quoted } from '../../subtitles/reading.js';
import type { ExchangeFormat, ExchangeSource } from '../edit-list.js';
import { fileNameOf, readingsOf } from '../locations.js';
import { childrenOf, elementAt, type XmlElement } from '../xml.js';
import type { Elements } from './elements.js';

/** Final Cut tells its own effects by these, in every language. */
export const EFFECTS = {
  dissolve: { name: 'Cross Dissolve', uid: 'FxPlug:4731E73A-8DAC-4113-9A30-AE85B1761265' },
  crossfade: { name: 'Audio Crossfade', uid: 'FFAudioTransition' },
  title: {
    name: 'Basic Title',
    uid: '.../Titles.localized/Bumper:Opener.localized/Basic Title.localized/Basic Title.moti',
  },
  solid: { name: 'Custom', uid: '.../Generators.localized/Solids.localized/Custom.localized/Custom.motn' },
} as const;
export const SOLID_COLOR_KEY = '9999/10008/10006/2/1/1';
export const REEL_KEY = 'com.apple.proapps.studio.reel';

export interface PictureFormat extends Pick<ExchangeFormat, 'colorSpace'> {
  readonly fps: Rate | undefined;
  readonly size: Size | undefined;
}

export interface Asset {
  readonly source: ExchangeSource;
  readonly hasPicture: boolean;
  readonly hasSound: boolean;
  readonly still: boolean;
}

export class Resources {
  readonly #byId = new Map<string | undefined, XmlElement>();
  readonly #assets = new Map<XmlElement, Asset>();

  constructor(
    root: XmlElement,
    private readonly elements: Elements,
  ) {
    // The first versions kept them in the project.
    for (const owner of [root, ...childrenOf(root, 'project')])
      for (const resource of elementAt(owner, 'resources')?.children ?? [])
        this.#byId.set(resource.attributes.id, resource);
    this.#byId.delete(undefined);
  }

  /** Gives the resource that an element refers to. */
  of(element: XmlElement): XmlElement {
    const id = this.elements.text(element, 'ref');
    const resource = this.#byId.get(id);
    if (resource) return resource;
    const cause = id === undefined ? 'it has no ref' : `there is no resource ${quoted(id)}`;
    throw this.elements.notes.error(element.line, `<${element.name}>: ${cause}`);
  }

  /** Gives the format that an element names. */
  formatOf(owner: XmlElement | undefined): PictureFormat {
    const { elements } = this;
    const format = this.#byId.get(owner?.attributes.format);
    if (format) elements.settle(format);
    // A format may have only its name, such as FFVideoFormat1080p2997.
    const [, across, lines, count] = /^FFVideoFormat(?:(\d+)x)?(\d+)p(\d\d+)/.exec(format?.attributes.name ?? '') ?? [];
    const period = elements.time(format, 'frameDuration');
    const perSecond = period ? TICKS_PER_SECOND / period : Number(count) / (Number(count) > 1000 ? 100 : 1);
    const height = elements.number(format, 'height') ?? Number(lines);
    const width = elements.number(format, 'width') ?? Number(across ?? (height * 16) / 9);
    const shape = (elements.number(format, 'paspH') ?? 1) / (elements.number(format, 'paspV') ?? 1);
    const transfer = /^9-(1[68])-/.exec(format?.attributes.colorSpace ?? '')?.[1];
    return {
      fps: perSecond >= 0.01 && perSecond <= 1000 ? parseRate(perSecond.toFixed(3)) : undefined,
      size: width * shape >= 1 && shape < 10 && height >= 1 ? { width: width * shape, height } : undefined,
      colorSpace: transfer === undefined ? undefined : transfer === '16' ? 'pq' : 'hlg',
    };
  }

  asset(element: XmlElement): Asset {
    const known = this.#assets.get(element);
    if (known) return known;
    const { elements } = this;
    const { name, src, hasVideo, hasAudio, customLUTOverride, colorSpaceOverride } = element.attributes;
    const versions = childrenOf(element, 'media-rep');
    const original = versions.find(({ attributes }) => attributes.kind !== 'proxy-media') ?? versions[0];
    const url = src ?? original?.attributes.src;
    const location = url ? readingsOf(url) : undefined;
    const { fps, size } = this.formatOf(element);
    const length = elements.time(element, 'duration');
    const reel = childrenOf(elementAt(element, 'metadata'), 'md').find(({ attributes }) => attributes.key === REEL_KEY);
    elements.settle(element);
    if (customLUTOverride && !customLUTOverride.startsWith('0')) elements.lose(element, "a file's camera LUT");
    if (colorSpaceOverride) elements.lose(element, 'the colour space that a file was given');
    const source: ExchangeSource = {
      place: elements.place(element),
      path: location?.path,
      elsewhere: location?.elsewhere,
      // Final Cut names a file without its extension.
      name: location && name && fileNameOf(location.path).startsWith(name) ? undefined : name,
      reel: reel?.attributes.value,
      origin: elements.time(element, 'start') ?? ZERO,
      length: length === 0 ? undefined : length,
      rate: fps,
      size,
      channels: elements.number(element, 'audioChannels'),
    };
    const unstated = hasVideo === undefined && hasAudio === undefined;
    const asset = { source, hasPicture: hasVideo === '1' || unstated, hasSound: hasAudio === '1', still: length === 0 };
    this.#assets.set(element, asset);
    return asset;
  }
}
