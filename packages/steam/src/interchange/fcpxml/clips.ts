// Reads one clip of FCPXML into items: one for its picture, and one for each part of its sound.
import { plus, ZERO, type Rate, type Time } from '@kinora/common';
import type { Size } from '@kinora/vault';
import type { StreamKind } from '../../session/model.js';
import { timeOf } from '../../support/counting.js';
import type { Composition, ExchangeClip, ExchangeContent, Marker } from '../edit-list.js';
import { lengthOf, trimStartTo } from '../exchange-tracks.js';
import { childrenOf, elementAt, type XmlElement } from '../xml.js';
import { Adjustments, limitFades } from './adjustments.js';
import { isOn, type Elements } from './elements.js';
import { EFFECTS, SOLID_COLOR_KEY, type Resources } from './resources.js';
import type { LocalTime } from './timing.js';
import { colorAt, readTitleStyle, wordsOf } from './titles.js';

export interface Context {
  readonly fps: Rate;
  readonly frame: Size;
  /** These components of the sound were switched off by a clip that the present one lies in. */
  readonly silenced: readonly XmlElement[];
}

/** A composition, and the time that its file gives for its start. */
export interface Inner {
  readonly composition: Composition;
  readonly zero: Time;
  readonly size?: Size | undefined;
}

/** Reads what lies within a sequence, an angle or a container. `format` is the element that states its format. */
export type InnerReader = (owner: XmlElement, context: Context, format?: XmlElement) => Inner;

const COMPONENTS = ['audio-channel-source', 'audio-role-source'];
const channelsIn = (list: string | undefined): number[] | undefined =>
  list
    ?.match(/\d+/g)
    ?.map(Number)
    .filter((channel) => channel >= 1 && channel <= 64);

/** What an item of a clip plays. */
interface Part {
  readonly content: ExchangeContent;
  readonly streams: StreamKind;
  /** This is taken from the clip's source time. */
  readonly zero?: Time;
  readonly size?: Size | undefined;
  /** These elements adjust the part, besides the clip itself. */
  readonly adjusters?: readonly XmlElement[];
  readonly fields?: Partial<ExchangeClip>;
}

/** Whether a component that was switched off stands for a sound. A role is a name, then a dot and that of a subrole. */
function silences({ attributes: off }: XmlElement, role: string, channels: readonly number[] | undefined): boolean {
  if (off.srcCh !== undefined) return channelsIn(off.srcCh)?.join() === channels?.join();
  const stated = off.role?.toLowerCase() ?? '';
  return role.includes('.') && stated.includes('.') ? role === stated : role.split('.')[0] === stated.split('.')[0];
}

export class ClipReader {
  /** The compositions that give way to their items where they can. A compound clip stays one. */
  readonly containers = new WeakSet<Composition>();

  constructor(
    private readonly elements: Elements,
    private readonly resources: Resources,
    private readonly textStyles: ReadonlyMap<string | undefined, XmlElement>,
    private readonly readInner: InnerReader,
  ) {}

  markers(owner: XmlElement, timeAt: (local: Time) => Time, fps: Rate): Marker[] {
    const { elements } = this;
    return elements.children(owner, 'marker', 'chapter-marker').map((marker) => {
      const duration = elements.time(marker, 'duration') ?? ZERO;
      return {
        place: elements.place(marker),
        name: elements.text(marker, 'value'),
        at: timeAt(elements.time(marker, 'start') ?? ZERO),
        // Final Cut gives each marker the length of a frame of its file.
        duration: duration > timeOf(1.5, fps) ? duration : undefined,
        foreign: { comment: elements.text(marker, 'note') },
      };
    });
  }

  items(element: XmlElement, time: LocalTime, length: Time, context: Context): ExchangeClip[] {
    const { elements } = this;
    const only = elements.text(element, 'srcEnable') ?? 'all';
    const parts = this.#parts(element, context).filter(({ streams }) => only === 'all' || only === streams);
    const playing = time.playing();
    const adjustments = new Adjustments(elements, time.sinceStart);
    const soundStart = time.inComposition(elements.time(element, 'audioStart') ?? time.start);
    const soundLength = elements.time(element, 'audioDuration');
    const markers = this.markers(element, time.sinceStart, context.fps).filter(({ at }) => at >= 0 && at < length);
    const items = parts.map(({ content, streams, zero = ZERO, size, adjusters = [], fields }, index) => {
      const item: ExchangeClip = {
        place: elements.place(element),
        name: element.attributes.name,
        content,
        streams,
        start: time.position,
        end: plus(time.position, length),
        in: (playing.in - zero) as Time,
        speed: playing.speed,
        markers: index === 0 ? markers : undefined,
        ...fields,
        mute: !isOn(element) || fields?.mute,
      };
      if (streams === 'video') adjustments.picture(adjusters[0] ?? element, item, size ?? context.frame, context.frame);
      else {
        for (const owner of [...adjusters, element]) adjustments.sound(owner, item);
        trimStartTo(item, soundStart);
        if (soundLength !== undefined) item.end = plus(soundStart, soundLength);
      }
      limitFades(item);
      return item;
    });
    // What is set for a stream that the clip does not play changes nothing.
    const plays = (kind: StreamKind): boolean => parts.some(({ streams }) => streams === kind);
    for (const child of element.children) {
      const forSound = /^(?:adjust-(?:volume|panner)|filter-audio|audio-.*-source)$/.test(child.name);
      if (forSound ? !plays('audio') : /^(?:adjust|filter)-/.test(child.name) && !plays('video'))
        elements.settle(child);
    }
    return items.filter((item) => lengthOf(item) > 0);
  }

  #parts(element: XmlElement, context: Context): Part[] {
    if (element.name === 'clip' || element.name === 'sync-clip') {
      const owners = [element, ...this.elements.children(element, 'sync-source')];
      for (const owner of owners) this.elements.text(owner, 'sourceID');
      return this.#nested(element, owners, ['video', 'audio'], context, element);
    }
    const resource = this.resources.of(element);
    if (resource.name === 'asset') return this.#fileParts(element, resource, context);
    if (resource.name === 'effect') return this.#generated(element, resource, context);
    const sequence = elementAt(resource, 'sequence');
    const multicam = elementAt(resource, 'multicam');
    if (sequence) return this.#nested(sequence, [element], ['video', 'audio'], context, sequence);
    if (multicam) return this.#angles(element, multicam, context);
    this.elements.lose(element, 'a clip whose contents the file leaves out');
    return [];
  }

  #fileParts(element: XmlElement, resource: XmlElement, { silenced }: Context): Part[] {
    const { elements } = this;
    const { source, hasPicture, hasSound, still } = this.resources.asset(resource);
    const { name, attributes } = element;
    const content = { source };
    if (attributes.tcFormat !== undefined) source.dropFrame ??= attributes.tcFormat === 'DF';
    const parts: Part[] = [];
    if (name === 'video' || (name !== 'audio' && hasPicture))
      parts.push({
        content,
        streams: 'video',
        size: source.size,
        ...(still && { fields: { in: source.origin ?? ZERO } }),
      });
    if (name === 'video' || (name !== 'audio' && !hasSound)) return parts;
    const listed = childrenOf(element, 'audio-channel-source');
    const stream = name === 'audio' ? elements.number(element, 'srcID') : undefined;
    for (const component of listed.length > 0 ? elements.children(element, 'audio-channel-source') : [element]) {
      const channels = channelsIn(elements.text(component, 'srcCh'));
      const role = (component.attributes.role ?? attributes.audioRole ?? 'dialogue').toLowerCase();
      const mute = silenced.some((off) => silences(off, role, channels));
      const all = channels?.length === source.channels && channels?.every((channel, at) => channel === at + 1);
      const choice = stream && stream > 1 ? { stream: Math.round(stream) } : { channels: all ? undefined : channels };
      const adjusters = component === element ? [] : [component];
      parts.push({ content, streams: 'audio', adjusters, fields: { ...choice, mute } });
    }
    return parts;
  }

  #generated(element: XmlElement, { attributes: { uid, name = '' } }: XmlElement, { frame }: Context): Part[] {
    const { elements } = this;
    const parameters = childrenOf(element, 'param');
    const basic = uid === EFFECTS.title.uid || uid === EFFECTS.solid.uid;
    if (!basic) for (const parameter of parameters) elements.settle(parameter);
    if (element.name === 'title') {
      const text = wordsOf(element);
      const style = readTitleStyle(element, this.textStyles, frame, elements);
      if (!basic) elements.lose(element, `the look of title ${name}; only its text is shown`);
      return [{ content: text === '' ? { color: '#00000000' } : { text }, streams: 'video', fields: { style } }];
    }
    const stated = parameters.find(
      ({ attributes }) => attributes.key === SOLID_COLOR_KEY || attributes.name === 'Color',
    );
    if (!basic) elements.lose(element, `generator ${name}; the clip is clear`);
    const color = basic ? (colorAt(stated, 'value', elements) ?? '#000000') : '#00000000';
    return element.name === 'audio' ? [] : [{ content: { color }, streams: 'video' }];
  }

  #angles(element: XmlElement, multicam: XmlElement, context: Context): Part[] {
    const { elements } = this;
    const angles = childrenOf(multicam, 'mc-angle');
    const sources = elements.children(element, 'mc-source');
    if (sources.length === 0 && angles[0]) {
      elements.notes.assume(elements.place(element), 'this multicam clip names no angle, so the first is taken');
      return this.#nested(angles[0], [], ['video', 'audio'], context, multicam);
    }
    const parts = sources.flatMap((source) => {
      const id = elements.text(source, 'angleID');
      const only = elements.text(source, 'srcEnable') ?? 'all';
      const angle = angles.find(({ attributes }) => attributes.angleID === id);
      const kinds = (['video', 'audio'] as const).filter((kind) => only === 'all' || only === kind);
      if (!angle) elements.lose(source, 'an angle that its multicam clip lacks');
      if (!angle || kinds.length === 0) elements.settle(source);
      const found = angle && kinds.length > 0 ? this.#nested(angle, [source], kinds, context, multicam) : [];
      return found.map((part) => (part.streams === 'video' ? { ...part, adjusters: [source] } : part));
    });
    return parts.sort((a, b) => b.streams.localeCompare(a.streams));
  }

  /** `owners` hold the settings of the sound's components. Those of the only one that plays are the whole sound's. */
  #nested(
    inner: XmlElement,
    owners: readonly XmlElement[],
    kinds: readonly StreamKind[],
    context: Context,
    format: XmlElement,
  ): Part[] {
    const { elements } = this;
    const components = owners.flatMap((owner) => childrenOf(owner, ...COMPONENTS));
    const playing = owners.flatMap((owner) => elements.children(owner, ...COMPONENTS));
    for (const component of playing) elements.text(component, 'srcCh');
    const off = components.filter((component) => !isOn(component));
    const silenced = off.length > 0 ? [...context.silenced, ...off] : context.silenced;
    const { composition, zero, size } = this.readInner(inner, { ...context, silenced }, format);
    if (inner.name !== 'sequence') this.containers.add(composition);
    const has = (kind: StreamKind): boolean => composition.tracks.some((track) => track.kind === kind);
    // An empty compound clip still takes its time.
    const empty = inner.name === 'sequence' && composition.tracks.length === 0;
    return kinds
      .filter((kind) => has(kind) || (empty && kind === 'video'))
      .map((streams) => ({
        content: { nested: composition },
        streams,
        zero,
        size,
        adjusters: streams === 'audio' && playing.length === 1 ? playing : [],
      }));
  }
}
