// Final Cut has no tracks. Clips follow one another in a _storyline_, and others are connected to them, in _lanes_ above
// and below. This lays them out in a composition, with a track for the pictures and one for the sounds of each lane.
import { later, minus, plus, seconds, ZERO, type Span, type Time } from '@kinora/common';
import { MAX_NESTING } from '../../session/limits.js';
import type { StreamKind } from '../../session/model.js';
import type { Composition, ExchangeClip, ExchangeTrack } from '../edit-list.js';
import { byStart, joinByTransition, lengthOf, overlap, partOf } from '../exchange-tracks.js';
import { transitionNamed } from '../named-transitions.js';
import { childrenOf, elementAt, type XmlElement } from '../xml.js';
import { ClipReader, type Context, type Inner } from './clips.js';
import { unwrapped } from './containers.js';
import { isOn, type Elements } from './elements.js';
import { EFFECTS, type Resources } from './resources.js';
import { LocalTime } from './timing.js';
import { wordsOf } from './titles.js';

const STORY = new Set(
  'asset-clip clip sync-clip ref-clip mc-clip video audio title gap audition transition spine caption'.split(' '),
);
/** A container is read anew wherever it is used, so a small file can stand for any number of items. */
const MAX_ITEMS = 500_000;
const KINDS = ['video', 'audio'] as const;

/** A clip, a gap or a transition in its storyline. */
interface Member extends Span {
  readonly element: XmlElement;
  readonly items: ExchangeClip[];
}

/** A composition while it is being laid out. */
interface Layout {
  readonly composition: Composition;
  readonly context: Context;
  readonly lanes: Record<StreamKind, Map<number, ExchangeClip[]>>;
  /** This is the `start` of the container that is being read, if it is one. */
  readonly containerStart: Time | undefined;
}

const laneOf = ({ attributes }: XmlElement): number => Number(attributes.lane) || 0;
const storyIn = ({ children }: XmlElement): XmlElement[] => children.filter(({ name }) => STORY.has(name));
const isContainer = ({ name }: XmlElement): boolean => name === 'clip' || name === 'sync-clip';

export class StorylineReader {
  readonly #clips: ClipReader;
  readonly #known = new Map<XmlElement, Inner>();
  readonly #open = new Set<XmlElement>();
  #count = 0;

  constructor(
    private readonly elements: Elements,
    private readonly resources: Resources,
    textStyles: ReadonlyMap<string | undefined, XmlElement>,
  ) {
    this.#clips = new ClipReader(elements, resources, textStyles, (...given) => this.read(...given));
  }

  /** Reads a sequence, an angle or the inside of a container. `members` stand in for the storyline of a bare clip. */
  read(owner: XmlElement, outer: Context, format = owner, members?: readonly XmlElement[]): Inner {
    const { elements } = this;
    const { notes } = elements;
    const known = outer.silenced.length === 0 ? this.#known.get(owner) : undefined;
    if (known) return known;
    if (this.#open.has(owner)) throw notes.error(owner.line, 'this sequence is nested in itself', 'cycle');
    if (this.#open.size > MAX_NESTING)
      throw notes.error(owner.line, `clips are nested more than ${MAX_NESTING} deep`, 'limit');
    this.#open.add(owner);
    const { fps = outer.fps, size } = this.resources.formatOf(format);
    const container = isContainer(owner) && !members;
    const spine = owner.name === 'sequence' ? elements.child(owner, 'spine') : owner;
    const story = members ?? (spine ? storyIn(spine).filter((child) => !container || laneOf(child) === 0) : []);
    const containerStart = container ? (elements.time(owner, 'start') ?? ZERO) : undefined;
    const zero = container || members ? ZERO : (elements.time(format, 'tcStart') ?? ZERO);
    if (format !== owner) elements.settle(format);
    for (const name of ['duration', 'audioRate', 'angleID']) elements.text(owner, name);
    const composition: Composition = {
      place: elements.place(owner),
      name: container ? undefined : owner.attributes.name,
      tracks: [],
      markers: [],
      length: ZERO,
    };
    const layout: Layout = {
      composition,
      context: { ...outer, fps },
      lanes: { video: new Map(), audio: new Map() },
      containerStart,
    };
    // Some programs count from zero, although they state a later start.
    const first = story[0] && elements.time(story[0], 'offset');
    const shift = first !== undefined && first < zero && format === owner ? ZERO : zero;
    composition.length = this.#storyline(story, (offset) => minus(offset, shift), ZERO, 0, layout);
    composition.tracks = this.#tracks(layout);
    for (const track of composition.tracks)
      for (const { end } of track.items) composition.length = later(composition.length, end);
    this.#open.delete(owner);
    const inner = { composition, zero: shift, size };
    if (outer.silenced.length === 0) this.#known.set(owner, inner);
    return inner;
  }

  /** Pictures lie in the order of their lanes. Sounds go outwards from the storyline. */
  #tracks({ composition: { place }, lanes }: Layout): ExchangeTrack[] {
    const whole = { start: ZERO, end: Infinity as Time };
    return KINDS.flatMap((kind) =>
      [...lanes[kind]]
        .sort(([a], [b]) => (kind === 'video' ? a - b : Math.abs(a) - Math.abs(b) || a - b))
        .map(([, items]) => ({
          place,
          kind,
          items: items.flatMap((item) => (item.start < 0 ? (partOf(item, whole) ?? []) : item)).sort(byStart),
        })),
    );
  }

  /** Lays out elements that follow one another from `start`, and gives their end. `timeAt` converts their offsets. */
  #storyline(
    story: readonly XmlElement[],
    timeAt: (offset: Time) => Time,
    start: Time,
    lane: number,
    layout: Layout,
  ): Time {
    const { elements } = this;
    const members: Member[] = [];
    let end = start;
    for (const element of story) {
      const offset = elements.time(element, 'offset');
      elements.text(element, 'lane');
      if (element.name === 'transition') {
        const length = elements.time(element, 'duration') ?? ZERO;
        const from = offset === undefined ? later(start, minus(end, (length / 2) as Time)) : timeAt(offset);
        members.push({ element, start: from, end: plus(from, length), items: [] });
      } else if (element.name === 'spine') {
        const from = offset === undefined ? end : timeAt(offset);
        end = later(
          end,
          this.#storyline(storyIn(element), (time) => plus(from, time), from, lane, layout),
        );
      } else {
        const member = this.#member(element, offset === undefined ? end : timeAt(offset), lane, layout);
        members.push(member);
        end = later(end, member.end);
      }
    }
    members.forEach((member, at) => {
      if (member.element.name === 'transition') this.#addTransition(member, members[at - 1], members[at + 1], layout);
    });
    const clips = members.filter(({ element }) => element.name !== 'transition');
    for (const kind of KINDS) this.#addToLane(clips, kind, lane, layout);
    return end;
  }

  #member(given: XmlElement, stated: Time, lane: number, layout: Layout): Member {
    const { elements } = this;
    const { composition, context, containerStart } = layout;
    // An audition plays the first of its clips.
    const element = (given.name === 'audition' && storyIn(given)[0]) || given;
    if (element !== given) for (const choice of storyIn(given).slice(1)) elements.settle(choice);
    for (const name of ['offset', 'lane', 'enabled']) elements.text(element, name);
    const resource = element.attributes.ref === undefined ? undefined : this.resources.of(element);
    const source = resource?.name === 'asset' ? this.resources.asset(resource).source : undefined;
    const origin = source?.origin ?? ZERO;
    // OpenTimelineIO's adapter puts a file at zero within its clip, and yet starts the clip by the file's timecode.
    const misplaced = stated === 0 && element.attributes.start === undefined && (containerStart ?? -1) >= origin;
    const start = misplaced ? origin : stated;
    const length = elements.time(element, 'duration') ?? source?.length;
    if (length === undefined || length < 0)
      throw elements.notes.error(element.line, `this <${element.name}> needs a duration of zero or more`);
    const member = { element, start, end: plus(start, length) };
    const time = new LocalTime(element, start, origin, context.fps, elements);
    if (element.name === 'caption') {
      this.#addCaption(element, member, composition);
      return { ...member, items: [] };
    }
    for (const child of storyIn(element)) {
      if (isContainer(element) && laneOf(child) === 0) continue;
      this.#storyline([child], time.inComposition, start, lane + laneOf(child), layout);
    }
    if (element.name !== 'gap') return { ...member, items: this.#clips.items(element, time, length, context) };
    composition.markers.push(
      ...this.#clips.markers(element, time.inComposition, context.fps).filter(({ at }) => at >= 0),
    );
    return { ...member, items: [] };
  }

  #addCaption(element: XmlElement, { start, end }: Span, composition: Composition): void {
    const { elements } = this;
    const text = wordsOf(element);
    elements.settle(element);
    if (!isOn(element) || text === '' || end <= start || start < 0) return;
    // A role ends in the caption's format and language, as in "SRT?captionFormat=SRT.en".
    const language = /captionFormat=[^.]*\.([\w-]{2,20})$/.exec(element.attributes.role ?? '')?.[1];
    const all = (composition.subtitles ??= []);
    if (!all.some((subtitles) => subtitles.language === language))
      all.push({ place: elements.place(element), language, cues: [] });
    const top = elementAt(element, 'text')?.attributes.placement === 'top';
    const cue = { start, end, text, ...(top && { style: { valign: 'top' } as const }) };
    all.find((subtitles) => subtitles.language === language)?.cues.push(cue);
  }

  /** A transition works on the streams that it has a filter for, and there on the items that end at its cut. */
  #addTransition(transition: Member, before: Member | undefined, after: Member | undefined, layout: Layout): void {
    const { elements } = this;
    const { element } = transition;
    const { fps } = layout.context;
    const [picture, sound] = ['filter-video', 'filter-audio'].map((name) => childrenOf(element, name)[0]);
    const effect = picture && this.resources.of(picture).attributes;
    const name = element.attributes.name ?? effect?.name ?? '';
    // Resolve writes each transition as a dissolve, under its true name.
    const dissolve = effect?.uid === EFFECTS.dissolve.uid && name === effect.name;
    const { kind, loss } = transitionNamed(dissolve ? '' : name);
    const settings = childrenOf(picture, 'param').map(
      ({ attributes }) => `${attributes.key ?? ''}=${attributes.value ?? ''}`,
    );
    // The first is its look, of which 11 is the plain one, and the other is how much it eases.
    const styled = dissolve && settings.some((setting) => /^1=(?!11\b)|^51=(?!0$)/.test(setting));
    if (loss ?? styled) elements.lose(element, loss ?? 'the look and the ease of a dissolve');
    for (const filter of [picture, sound]) if (filter) elements.settle(filter);
    // Its markers count from one hour.
    const timeAt = (local: Time): Time => plus(transition.start, (local % seconds(3600)) as Time);
    layout.composition.markers.push(...this.#clips.markers(element, timeAt, fps));
    const touches = (member: Member | undefined): boolean =>
      member !== undefined && member.end >= transition.start && member.start <= transition.end;
    for (const stream of KINDS) {
      if ((picture ?? sound) && !(stream === 'video' ? picture : sound)) continue;
      const itemsAt = (member: Member | undefined, edge: 'start' | 'end'): ExchangeClip[] =>
        member?.items.filter((item) => touches(member) && item.streams === stream && item[edge] === member[edge]) ?? [];
      const leaving = itemsAt(before, 'end');
      const entering = itemsAt(after, 'start');
      const share = before && (before.end - transition.start) / (lengthOf(transition) || 1);
      const cut =
        share !== undefined && share >= 0 && share <= 1 && leaving[0] && entering[0] ? { cut: share } : undefined;
      for (let at = 0; at < Math.max(leaving.length, entering.length); at++)
        joinByTransition(leaving[at], entering[at], transition, stream === 'video' ? kind : { type: 'dissolve' }, cut);
    }
  }

  #addToLane(members: readonly Member[], kind: StreamKind, lane: number, { lanes }: Layout): void {
    let before: ExchangeClip[] = [];
    for (const { element, items } of members) {
      const parts = items.flatMap((item) => {
        if (item.streams !== kind) return [];
        const { content } = item;
        return 'nested' in content && this.#clips.containers.has(content.nested)
          ? unwrapped(item, content.nested)
          : item;
      });
      if ((this.#count += parts.length) > MAX_ITEMS)
        throw this.elements.notes.error(element.line, `this file stands for more than ${MAX_ITEMS} clips`, 'limit');
      // Only two items can cross on one track. Where there are more, each fades by itself.
      const entering = parts.filter(({ transition }) => transition);
      if (entering[0] && parts.length + before.length > 2) {
        for (const item of before) item.fadeOut = overlap(item, entering[0]) || item.fadeOut;
        for (const item of entering) Object.assign(item, { fadeIn: item.transition?.duration, transition: undefined });
      }
      for (const part of parts) if (!lanes[kind].get(lane)?.push(part)) lanes[kind].set(lane, [part]);
      before = parts;
    }
  }
}
