// Final Cut Pro 7 XML, as Final Cut, Premiere, Resolve and Hiero write it.
import { later, minus, plus, rate, ZERO, type Rate } from '@kinora/common';
import type { Size } from '@kinora/vault';
import type { CutClip } from '../../cut-file/schema.js';
import { MAX_NESTING } from '../../session/limits.js';
import { frameOfLabelIfAny, framesIn, labelOf, timeOf } from '../../support/counting.js';
import { unlessNeutral } from '../curves.js';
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
import { endOf, lengthOf } from '../exchange-tracks.js';
import { readingsOf } from '../locations.js';
import type { Notes } from '../notes.js';
import { chooseMain } from '../several-timelines.js';
import { childrenOf, elementAt, numberAt, textAt, type XmlElement } from '../xml.js';
import { applyFilters, effectsOf, flagAt, remapOf } from './filters.js';
import { generatedContent, titleStyle } from './generators.js';
import { retiming } from './remap.js';
import { addTransition, type TransitionElement } from './transitions.js';
import { reportUnread } from './unread.js';

/** These elements hold what editors log about a clip, which is kept under `fcp_xml` in its metadata. */
const LOGGED = ['logginginfo', 'labels', 'comments', 'filmdata', 'colorinfo'];
const BLENDS = new Set(['add', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'difference']);

/** What an item takes from its sequence. */
interface SequenceContext {
  readonly fps: Rate;
  readonly frame: Size;
  readonly depth: number;
}

class FcpReader {
  /** The sequences that another one nests. */
  readonly nested = new Set<XmlElement>();
  /** A file or a sequence is written out once, and after that only named by its ID. */
  readonly #definitions = new Map<string, XmlElement>();
  readonly #sources = new Map<XmlElement, ExchangeSource>();
  readonly #compositions = new Map<XmlElement, Composition | undefined>();

  constructor(
    root: XmlElement,
    private readonly notes: Notes,
  ) {
    const visit = (element: XmlElement): void => {
      const { name, attributes, children } = element;
      const key =
        attributes.id !== undefined && (name === 'file' || name === 'sequence')
          ? `${name} ${attributes.id}`
          : undefined;
      if (key !== undefined && !this.#definitions.has(key) && children.length > 0) this.#definitions.set(key, element);
      for (const child of children) if (child.children.length > 0) visit(child);
    };
    visit(root);
  }

  definitionOf(element: XmlElement): XmlElement {
    const { name, attributes } = element;
    return (element.children.length === 0 && this.#definitions.get(`${name} ${attributes.id ?? ''}`)) || element;
  }

  format(sequence: XmlElement, inherited?: Rate): ExchangeFormat {
    const picture = elementAt(sequence, 'media', 'video', 'format', 'samplecharacteristics');
    const timecode = elementAt(sequence, 'timecode');
    const stated = [sequence, picture, timecode].map((element) => this.#rateOf(element)).find(Boolean) ?? inherited;
    if (!stated)
      this.notes.assume(this.notes.place(sequence.line), 'this sequence states no frame rate, so 24 fps is assumed');
    const fps = stated ?? rate(24);
    const sampleRate = numberAt(
      this.notes,
      sequence,
      'media',
      'audio',
      'format',
      'samplecharacteristics',
      'samplerate',
    );
    const { frame, drop } = this.#timecode(timecode, fps);
    return { fps, ...this.#sizeOf(picture), sampleRate, timecode: labelOf(frame, fps, drop) };
  }

  composition(sequence: XmlElement, outer?: SequenceContext): Composition {
    const { notes } = this;
    const known = this.#compositions.get(sequence);
    const depth = outer ? outer.depth + 1 : 0;
    if (known) return known;
    if (this.#compositions.has(sequence))
      throw notes.error(sequence.line, 'this sequence is nested in itself', 'cycle');
    if (depth > MAX_NESTING)
      throw notes.error(sequence.line, `sequences are nested more than ${MAX_NESTING} deep`, 'limit');
    this.#compositions.set(sequence, undefined);
    reportUnread(sequence, notes);
    const { fps, width = 1920, height = 1080 } = this.format(sequence, outer?.fps);
    const context = { fps, frame: outer?.frame ?? { width, height }, depth };
    const tracks = (['video', 'audio'] as const).flatMap((kind) =>
      childrenOf(elementAt(sequence, 'media', kind), 'track').flatMap(
        (track) => this.#track(track, kind, context) ?? [],
      ),
    );
    // Only Kinora means by its duration that a sequence ends with a gap. Premiere's may be out of date.
    const stated = sequence.attributes.id?.startsWith('kinora')
      ? timeOf(numberAt(notes, sequence, 'duration') ?? 0, fps)
      : ZERO;
    const composition = {
      place: notes.place(sequence.line),
      name: textAt(sequence, 'name'),
      tracks,
      markers: this.#markers(sequence, fps, 0),
      length: later(stated, endOf(tracks)),
    };
    this.#compositions.set(sequence, composition);
    return composition;
  }

  #rateOf(owner: XmlElement | undefined): Rate | undefined {
    const element = elementAt(owner, 'rate');
    const base = numberAt(this.notes, element, 'timebase');
    if (!element || !base) return undefined;
    if (base < 0.01 || base > 1000)
      throw this.notes.error(element.line, `<timebase> must be from 0.01 to 1000, found ${base}`);
    // Some write 29.97 or 23 where the format wants 30 or 24.
    const ntsc =
      flagAt(element, 'ntsc') === true || [23.976, 29.97, 59.94].some((usual) => Math.abs(usual - base) < 0.01);
    return ntsc
      ? rate(([23, 29, 59].includes(base) ? base + 1 : Math.round(base)) * 1000, 1001)
      : rate(Math.round(base * 1000), 1000);
  }

  #sizeOf(characteristics: XmlElement | undefined): Size | undefined {
    const [width = 0, height = 0] = ['width', 'height'].map((side) => numberAt(this.notes, characteristics, side));
    const wide =
      flagAt(characteristics, 'anamorphic') === true || /^HD/.test(textAt(characteristics, 'pixelaspectratio') ?? '');
    if (width <= 0 || height <= 0) return undefined;
    return { width: wide ? (height * 16) / 9 : width, height };
  }

  #timecode(element: XmlElement | undefined, inherited: Rate): { frame: number; drop: boolean; fps: Rate } {
    const fps = this.#rateOf(element) ?? inherited;
    const label = textAt(element, 'string');
    const drop = textAt(element, 'displayformat') === 'DF' || label?.includes(';') === true;
    return {
      frame:
        frameOfLabelIfAny(label, fps, drop) ?? Math.max(0, Math.round(numberAt(this.notes, element, 'frame') ?? 0)),
      drop,
      fps,
    };
  }

  #markers(owner: XmlElement, fps: Rate, first: number): Marker[] {
    return childrenOf(owner, 'marker').map((marker) => {
      const [from = 0, to = -1] = ['in', 'out'].map((name) => numberAt(this.notes, marker, name));
      const duration = to > from ? timeOf(to - from, fps) : undefined;
      return {
        place: this.notes.place(marker.line),
        name: textAt(marker, 'name'),
        at: timeOf(from - first, fps),
        duration,
        foreign: { comment: textAt(marker, 'comment') },
      };
    });
  }

  #source(file: XmlElement, item: XmlElement, inherited: Rate): ExchangeSource {
    let source = this.#sources.get(file);
    if (source) return source;
    const fps = this.#rateOf(file) ?? inherited;
    const url = textAt(file, 'pathurl');
    const location = url === undefined ? url : readingsOf(url);
    const timecode = elementAt(file, 'timecode');
    const start = this.#timecode(timecode, fps);
    const frames = numberAt(this.notes, file, 'duration');
    source = {
      place: this.notes.place(file.line),
      path: location?.path,
      elsewhere: location?.elsewhere,
      name: textAt(file, 'name') ?? (url === undefined ? textAt(item, 'name') : undefined),
      reel: textAt(timecode, 'reel', 'name'),
      origin: timeOf(start.frame, start.fps),
      fixed: true,
      dropFrame: timecode && start.drop,
      length: frames === undefined ? undefined : timeOf(frames, fps),
      rate: fps,
      size: this.#sizeOf(elementAt(file, 'media', 'video', 'samplecharacteristics')),
      channels: childrenOf(elementAt(file, 'media'), 'audio').reduce(
        (sum, audio) => sum + (numberAt(this.notes, audio, 'channelcount') ?? 0),
        0,
      ),
    };
    this.#sources.set(file, source);
    return source;
  }

  #content(element: XmlElement, fps: Rate, context: SequenceContext): ExchangeContent {
    const given = elementAt(element, 'file');
    const sequence = elementAt(element, 'sequence');
    if (sequence) {
      this.nested.add(this.definitionOf(sequence));
      if (this.definitionOf(sequence).children.length === 0)
        this.notes.lose(
          this.notes.place(sequence.line),
          'a nested sequence that the file only names; the clip is empty',
        );
      return { nested: this.composition(this.definitionOf(sequence), context) };
    }
    const file = given && this.definitionOf(given);
    return (
      generatedContent(element, file, this.notes) ?? {
        source: this.#source(file ?? { ...element, children: [] }, element, fps),
      }
    );
  }

  #track(trackElement: XmlElement, kind: ExchangeTrack['kind'], context: SequenceContext): ExchangeTrack | undefined {
    const { notes } = this;
    const elements = childrenOf(trackElement, 'clipitem', 'generatoritem', 'transitionitem');
    const transitions = elements.map((element): TransitionElement | undefined => {
      if (element.name !== 'transitionitem') return undefined;
      const [start, end] = ['start', 'end'].map((name) => numberAt(notes, element, name));
      if (start === undefined || end === undefined)
        throw notes.error(element.line, 'this transition needs a <start> and an <end>');
      return { element, start: timeOf(start, context.fps), end: timeOf(end, context.fps) };
    });
    // Premiere writes a stereo track twice, once for each side.
    const repeated = Number(trackElement.attributes.currentExplodedTrackIndex) > 0;
    const items = elements.map((element, at) =>
      transitions[at] || (repeated && element.attributes.premiereChannelType === 'stereo')
        ? undefined
        : this.#item(element, kind, [transitions[at - 1], transitions[at + 1]], context),
    );
    if (repeated && !items.some(Boolean)) return undefined;
    transitions.forEach(
      (transition, at) => transition && addTransition(transition, items[at - 1], items[at + 1], context.fps, notes),
    );
    reportUnread(trackElement, notes);
    for (const effect of effectsOf(trackElement)) notes.lose(notes.place(effect.line), 'a filter on a track');
    const name = textAt(trackElement, 'name') ?? trackElement.attributes['MZ.TrackName'];
    return {
      place: notes.place(trackElement.line),
      name,
      kind,
      items: items.filter((item) => item !== undefined),
      mute: flagAt(trackElement, 'enabled') === false,
      lock: flagAt(trackElement, 'locked'),
    };
  }

  #item(
    element: XmlElement,
    kind: ExchangeTrack['kind'],
    [before, after]: readonly (TransitionElement | undefined)[],
    context: SequenceContext,
  ): ExchangeClip | undefined {
    const { notes } = this;
    const place = notes.place(element.line);
    const fps = this.#rateOf(element) ?? context.fps;
    const [first = -1, last = -1, statedIn = 0, out = -1] = ['start', 'end', 'in', 'out'].map((name) =>
      numberAt(notes, element, name),
    );
    const from = Math.max(0, statedIn);
    // An end that lies in a transition is written as -1.
    const stated = [
      first < 0 ? before?.start : timeOf(first, context.fps),
      last < 0 ? after?.end : timeOf(last, context.fps),
    ];
    const used = out < 0 ? undefined : timeOf(out - from, fps);
    const start = stated[0] ?? (stated[1] === undefined || used === undefined ? undefined : minus(stated[1], used));
    const end = stated[1] ?? (start === undefined || used === undefined ? undefined : plus(start, used));
    if (start === undefined || end === undefined)
      throw notes.error(
        element.line,
        'this item needs a <start> and an <end>, or a transition in place of one that is -1',
      );
    if (end < start) throw notes.error(element.line, 'this item ends before it starts');
    if (end === start) {
      notes.lose(place, 'a clip of no length');
      return undefined;
    }

    const content = this.#content(element, fps, context);
    const source = 'source' in content ? content.source : undefined;
    const effects = effectsOf(element);
    const frames = framesIn(lengthOf({ start, end }), fps);
    const remap = remapOf(effects, notes);
    const held =
      flagAt(element, 'stillframe') && source?.length ? numberAt(notes, element, 'stillframeoffset') : undefined;
    const timing =
      held !== undefined
        ? { in: timeOf(held, fps), speed: 0 }
        : remap
          ? retiming(remap, [from, out < 0 ? from + frames : out], frames, fps)
          : { in: timeOf(from, fps), speed: 1 };
    const subclip = numberAt(notes, element, 'subclipinfo', 'startoffset') ?? 0;
    const item: ExchangeClip = {
      place,
      name: textAt(element, 'name'),
      content,
      streams: kind,
      start,
      end,
      in: plus(plus(timing.in, timeOf(subclip, fps)), source?.origin ?? ZERO),
      speed: unlessNeutral(1, timing.speed),
      mute: flagAt(element, 'enabled') === false,
      markers: this.#markers(element, fps, from),
      metadata: this.#logged(element),
    };
    const mode = textAt(element, 'compositemode')?.toLowerCase() ?? 'normal';
    if (BLENDS.has(mode)) item.blend = mode as CutClip['blend'];
    else if (mode !== 'normal') notes.lose(place, `composite mode ${mode}`);
    if ('text' in content) item.style = titleStyle(element, context.frame, notes);
    reportUnread(element, notes);
    if (kind === 'audio' && source) this.#chooseChannels(item, element, source);
    applyFilters(item, effects, { notes, fps, first: from, frame: context.frame, picture: source?.size });
    return item;
  }

  #chooseChannels(item: ExchangeClip, element: XmlElement, { channels = 0 }: ExchangeSource): void {
    const channel = Math.round(numberAt(this.notes, element, 'sourcetrack', 'trackindex') ?? 0);
    const type = element.attributes.premiereChannelType;
    if (channel < 1 || channels === 1 || (type === 'stereo' && channel <= 2)) return;
    item.channels = type === 'stereo' ? [channel, channel + 1] : [channel];
    // Resolve writes one item for all of a file's sound, and calls it the first channel.
    item.mayMeanAllChannels = type === undefined;
  }

  #logged(element: XmlElement): ExchangeClip['metadata'] {
    const groups = childrenOf(element, ...LOGGED).flatMap((group) => {
      const fields = group.children.flatMap((field) =>
        textAt(field) === undefined || field.name === '__proto__' ? [] : [[field.name, textAt(field)] as const],
      );
      return fields.length > 0 ? [[group.name, Object.fromEntries(fields)] as const] : [];
    });
    return groups.length > 0 ? { fcp_xml: Object.fromEntries(groups) } : undefined;
  }
}

export function readFcp(root: XmlElement, notes: Notes): EditList {
  const reader = new FcpReader(root, notes);
  const within = (parent: XmlElement): XmlElement[] =>
    childrenOf(parent, 'sequence', 'project', 'bin', 'children').flatMap((child) =>
      child.name === 'sequence' ? reader.definitionOf(child) : within(child),
    );
  const sequences = [...new Set(within(root))];
  if (sequences.length === 0) throw notes.error(root.line, 'this file holds no sequence');
  const lists = sequences.map((sequence) => ({
    sequence,
    format: reader.format(sequence),
    main: reader.composition(sequence),
  }));
  const outermost = lists.filter(({ sequence }) => !reader.nested.has(sequence));
  return chooseMain(outermost, 'sequences', notes);
}
