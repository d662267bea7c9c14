// The tracks and items of an OpenTimelineIO timeline.
import { earlier, later, minus, plus, ZERO, type Rate, type Span, type Time } from '@kinora/common';
import type { Size } from '@kinora/vault';
import type { CutClip, CutTrack } from '../../cut-file/schema.js';
import { MAX_NESTING } from '../../session/limits.js';
import type { Composition, ExchangeContent, ExchangeClip, ExchangeTrack, Marker } from '../edit-list.js';
import { unlessEmpty, type ForeignTransition, type ForeignFields } from '../foreign-fields.js';
import { joinByTransition, lengthOf, windowOf } from '../exchange-tracks.js';
import { transitionNamed } from '../named-transitions.js';
import { applyEffects, isWarp, reversedStart, speedOf } from './effects.js';
import { fieldAt, schemaOf, textOf, type Fields } from './fields.js';
import { isObject, type Json } from './json.js';
import { graphicText } from './premiere-effects.js';
import { CLEAR, generatedBy, References } from './references.js';
import { ResolveEffect } from './resolve-effects.js';

const ITEM = ['OTIO_SCHEMA', 'name', 'metadata', 'source_range', 'effects', 'markers', 'enabled'];
const KNOWN = new Set([
  ...ITEM,
  'children',
  'kind',
  'media_reference',
  'media_references',
  'active_media_reference_key',
]);
const KNOWN_OF_GAP = new Set(['OTIO_SCHEMA', 'source_range', 'markers', 'enabled']);

/** The clips and tracks as Kinora had saved them in a file, by their IDs. */
export interface SavedObjects {
  readonly clips: ReadonlyMap<unknown, CutClip>;
  readonly tracks: ReadonlyMap<unknown, CutTrack>;
}

type Kind = ExchangeTrack['kind'];
const idOf = (object: Json): unknown => fieldAt(object, 'metadata', 'kinora', 'id');

const resolveFlag = (track: Json, name: string): boolean => fieldAt(track, 'metadata', 'Resolve_OTIO', name) === true;

export class OtioReader {
  /** How many items count their length at each rate, with pictures before all sounds. */
  readonly rates = new Map<Rate, number>();
  /** The record time at which each track starts that was made of an EDL. */
  readonly recordStarts = new Map<ExchangeTrack, Time>();
  readonly #references: References;

  constructor(
    private readonly fields: Fields,
    private readonly saved: SavedObjects | undefined,
    private readonly frame: Size,
  ) {
    this.#references = new References(fields);
  }

  /** Reads the whole of a stack, or of any other item as the only one in a stack. */
  composition(object: Json, kind: Kind, depth: number): Composition {
    const { fields } = this;
    if (depth > MAX_NESTING) throw fields.error(object, `this is nested more than ${MAX_NESTING} deep`, 'limit');
    const composition: Composition = {
      place: fields.place(object),
      name: textOf(object.name),
      tracks: [],
      markers: [],
      length: ZERO,
    };
    if (schemaOf(object) === 'Track') {
      this.#addItems(composition, fields.objects(object, 'children'), object, this.#kindOf(object, kind), depth);
      return composition;
    }
    for (const child of fields.objects(object, 'children')) {
      const childKind = schemaOf(child) === 'Track' ? this.#kindOf(child, kind) : kind;
      if (schemaOf(child) === 'Track' && !fields.objects(child, 'effects').some(isWarp))
        this.#addTrack(composition, child, childKind, depth);
      else this.#addItems(composition, [child], child, childKind, depth);
    }
    // Each child has made one track.
    const solos = fields.objects(object, 'children').map((child) => resolveFlag(child, 'SoloOn'));
    if (solos.includes(true))
      composition.tracks.forEach((track, at) => (track.mute ||= track.kind === 'audio' && !solos[at]));
    return composition;
  }

  markers(object: Json, timeAt: (time: Time) => Time): Marker[] {
    const { fields } = this;
    return fields.objects(object, 'markers').map((marker) => {
      const range = fields.range(marker, 'marked_range') ?? fields.range(marker, 'range') ?? { start: ZERO, end: ZERO };
      const color = textOf(marker.color) ?? textOf(fieldAt(marker, 'color', 'name'))?.toUpperCase();
      return {
        place: fields.place(marker),
        name: textOf(marker.name),
        at: timeAt(range.start),
        duration: lengthOf(range),
        metadata: fields.metadata(marker),
        foreign: { color, comment: textOf(marker.comment) },
      };
    });
  }

  /** Gives the fields of an item that are only carried along, with those of its effects that are no time warps. */
  foreignFieldsOf(object: Json, more?: Json): ForeignFields['fields'] {
    const effects = this.fields
      .objects(object, 'effects')
      .filter((effect) => !isWarp(effect) || effect.enabled === false);
    const others = this.fields.others(object, KNOWN);
    this.fields.reportUnknown(object, others);
    if (!others && !more && effects.length === 0) return undefined;
    return { ...others, ...more, ...(effects.length > 0 && { effects }) };
  }

  #kindOf(track: Json, inherited: Kind): Kind {
    const kind = textOf(track.kind)?.toLowerCase() ?? inherited;
    if (kind === 'audio' || kind === 'sound') return 'audio';
    if (kind !== 'video')
      this.fields.notes.assume(this.fields.place(track), `a track of kind "${kind}" is taken for video`);
    return 'video';
  }

  #addTrack(composition: Composition, object: Json, kind: Kind, depth: number): void {
    const { fields } = this;
    const range = fields.range(object, 'source_range');
    const track = this.#addItems(composition, fields.objects(object, 'children'), object, kind, depth, range);
    applyEffects(object, fields, this.frame);
    const foreign = { ...track.foreign, fields: this.foreignFieldsOf(object) };
    Object.assign(track, {
      name: textOf(object.name),
      mute: object.enabled === false,
      lock: resolveFlag(object, 'Locked'),
      metadata: fields.metadata(object),
      foreign,
      saved: this.saved?.tracks.get(idOf(object)),
    });
    composition.markers = composition.markers.concat(this.markers(object, (time) => minus(time, range?.start ?? ZERO)));
  }

  /** Lays `children` end to end on a new track of the composition, and gives that track. */
  #addItems(
    composition: Composition,
    children: readonly Json[],
    owner: Json,
    kind: Kind,
    depth: number,
    range?: Span,
  ): ExchangeTrack {
    const { fields } = this;
    const gaps: NonNullable<ForeignFields['gaps']> = [];
    const transitions: {
      object: Json;
      cut: Time;
      before: ExchangeClip | undefined;
      after?: ExchangeClip | undefined;
    }[] = [];
    let items: ExchangeClip[] = [];
    let time: Time = ZERO;
    let last: ExchangeClip | undefined;
    let waiting: (typeof transitions)[number] | undefined;
    for (const child of children) {
      const schema = schemaOf(child);
      if (schema === 'Transition') {
        if (child.enabled === false) fields.notes.lose(fields.place(child), 'a disabled transition');
        else transitions.push((waiting = { object: child, cut: time, before: last }));
        continue;
      }
      const counted = fields.rate(
        fieldAt(child.source_range ?? this.#references.activeIn(child).available_range, 'duration', 'rate'),
      );
      if (counted)
        this.rates.set(counted, (this.rates.get(counted) ?? 0) + (kind === 'video' && depth === 0 ? 1 : 1e-6));
      const start = time;
      last = ['Clip', 'Stack', 'Track'].includes(schema) ? this.#item(child, start, kind, depth) : undefined;
      if (last) items.push(last);
      if (waiting) {
        waiting.after = last;
        waiting = undefined;
      }
      if (last) time = last.end;
      else {
        if (schema === '') throw fields.error(owner, 'one of its children has no OTIO_SCHEMA');
        const span = fields.range(child, 'source_range') ?? { start: ZERO, end: ZERO };
        time = plus(start, lengthOf(span));
        const gapToComposition = minus(start, plus(span.start, range?.start ?? ZERO));
        for (const marker of this.markers(child, (at) => plus(at, gapToComposition))) composition.markers.push(marker);
        const gapFields = fields.others(child, KNOWN_OF_GAP);
        if (schema !== 'Gap')
          fields.notes.lose(fields.place(child), `an object of kind ${schema}; it is taken for a gap`);
        else if (gapFields) gaps.push({ start, fields: gapFields });
        applyEffects(child, fields, this.frame);
      }
    }
    for (const { object, cut, before, after } of transitions) this.#addTransition(object, cut, time, before, after);
    for (const item of items) if (item.end <= item.start) fields.notes.lose(item.place, 'a clip of no length');
    // The EDL adapter states where a track starts in the record by a range from before zero, as long as all its items.
    const recorded = range && range.start < 0 && lengthOf(range) === time;
    const shown = recorded ? { start: range.start, end: time } : range;
    const hadItems = items.length > 0;
    items = shown ? windowOf(items, shown) : items.filter(({ start, end }) => end > start);
    if (shown && hadItems && items.length === 0)
      fields.notes.assume(fields.place(owner), "this track's source_range leaves out all its clips");
    const track = { place: fields.place(owner), kind, items, foreign: gaps.length > 0 ? { gaps } : undefined };
    composition.tracks.push(track);
    composition.length = later(composition.length, shown ? lengthOf(shown) : time);
    if (recorded) this.recordStarts.set(track, minus(ZERO, range.start));
    return track;
  }

  #addTransition(
    object: Json,
    cut: Time,
    trackEnd: Time,
    before: ExchangeClip | undefined,
    after: ExchangeClip | undefined,
  ): void {
    const { fields } = this;
    const [lead = ZERO, tail = ZERO] = ['in_offset', 'out_offset'].map((name) => fields.time(object, name));
    if (lead < 0 || tail < 0) throw fields.error(object, 'its offsets must not be negative');
    const place = fields.place(object);
    const type = textOf(object.transition_type) ?? 'SMPTE_Dissolve';
    if (!before && !after) {
      fields.notes.lose(place, 'a transition between two gaps');
      return;
    }
    const span = {
      start: later(minus(cut, lead), before?.start ?? ZERO),
      end: earlier(plus(cut, tail), after?.end ?? trackEnd),
    };
    if (lengthOf(span) < lead + tail)
      fields.notes.lose(place, 'the part of a transition that reaches past its clips or its track');
    const dissolve = type === 'SMPTE_Dissolve';
    const name = textOf(object.name);
    const resolve = fieldAt(object, 'metadata', 'Resolve_OTIO');
    // Resolve and Premiere call much a dissolve that is none. Other programs name a dissolve as they like.
    const editorNamed = resolve ?? fieldAt(object, 'metadata', 'PremierePro_OTIO');
    const ownName = editorNamed ?? (type === 'Custom_Transition' || undefined);
    const { kind, loss } = transitionNamed(textOf(fieldAt(resolve, 'Transition Type')) ?? ((ownName && name) || type));
    const settings = fieldAt(resolve, 'Effects');
    const changed = isObject(settings) ? new ResolveEffect(settings).changedAndUnread() : [];
    const unread = changed.filter((id) => !id.includes('Curve')).map((id) => `${id} of a transition`);
    if (!this.saved) for (const what of loss ? [loss] : unread) fields.notes.lose(place, what);
    const foreignTransition: ForeignTransition = {
      name,
      cut: (cut - span.start) / (lengthOf(span) || 1),
      type: dissolve ? undefined : type,
      metadata: fields.metadata(object),
    };
    joinByTransition(before, after, span, kind, unlessEmpty(foreignTransition));
  }

  #clipContent(clip: Json): { content: ExchangeContent; available: Span | undefined; more: Json | undefined } {
    const reference = this.#references.activeIn(clip);
    const available = this.fields.range(reference, 'available_range');
    const { media_references: all, active_media_reference_key: active = 'DEFAULT_MEDIA' } = clip;
    const spare = Object.entries(isObject(all) ? all : {}).filter(([key]) => key !== active);
    const more =
      spare.length > 0 || active !== 'DEFAULT_MEDIA'
        ? { media_references: Object.fromEntries(spare), active_media_reference_key: active }
        : undefined;
    const text = graphicText(this.fields.objects(clip, 'effects'), this.frame);
    // Resolve leaves nothing but the place of a Fusion title or an adjustment clip.
    const withheld =
      schemaOf(reference) === 'MissingReference' &&
      fieldAt(clip, 'metadata', 'Resolve_OTIO') !== undefined &&
      (available ?? textOf(reference.name) ?? this.fields.metadata(reference)) === undefined;
    const generated = schemaOf(reference) === 'GeneratorReference' || withheld;
    if (!generated && (text === undefined || textOf(reference.target_url)))
      return { content: { source: this.#references.sourceOf(clip, reference) }, available, more };
    const made = text === undefined ? generatedBy(reference) : { text };
    if (!made && !this.saved?.clips.has(idOf(clip)))
      this.fields.notes.lose(
        this.fields.place(clip),
        `generator ${textOf(reference.generator_kind) ?? textOf(clip.name) ?? ''}; the clip is clear`,
        'kept, but not shown',
      );
    return { content: made ?? { color: CLEAR }, available, more: { ...more, media_reference: reference } };
  }

  #item(object: Json, start: Time, streams: Kind, depth: number): ExchangeClip {
    const { fields } = this;
    const nested = schemaOf(object) === 'Clip' ? undefined : this.composition(object, streams, depth + 1);
    const { content, available, more } = nested
      ? { content: { nested }, available: { start: ZERO, end: nested.length }, more: undefined }
      : this.#clipContent(object);
    const range = fields.range(object, 'source_range') ?? available;
    if (!range)
      throw fields.error(object, 'it has no length: neither a source_range nor an available_range of its media');
    const speed = speedOf(object, fields);
    const foreign = this.foreignFieldsOf(object, more);
    const item: ExchangeClip = {
      place: fields.place(object),
      name: textOf(object.name),
      content,
      streams,
      start,
      end: plus(start, lengthOf(range)),
      in: range.start,
      speed: speed === 1 ? undefined : speed,
      mute: object.enabled === false,
      markers: this.markers(object, (time) => minus(time, range.start)),
      metadata: fields.metadata(object),
      foreign: foreign && { fields: foreign },
      saved: this.saved?.clips.get(idOf(object)),
    };
    applyEffects(object, fields, this.frame, item, nested ? undefined : this.#references.activeIn(object));
    if (speed < 0) item.in = reversedStart(object, item, speed, available, fields);
    // Some programs that write for Premiere state how much of the source a retimed clip plays.
    if (speed > 0 && speed !== 1 && fieldAt(object, 'metadata', 'PremierePro_OTIO') && idOf(object) === undefined)
      fields.notes.assume(item.place, "this retimed clip's range is taken for its length on the timeline");
    return item;
  }
}
