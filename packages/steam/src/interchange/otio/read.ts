// OpenTimelineIO timelines.
import { earlier, later, minus, plus, rate, ZERO, type Rate, type Span, type Time } from '@kinora/common';
import type { CutClip, CutTrack } from '../../cut-file/schema.js';
import { MAX_NESTING } from '../../session/limits.js';
import { hasDropFrame, labelOf, perSecond, timeOf, wholeFrames } from '../../support/counting.js';
import type { Composition, ExchangeContent, EditList, ExchangeClip, ExchangeTrack, Marker } from '../edit-list.js';
import { unlessEmpty, type ForeignTransition, type ForeignFields } from '../foreign-fields.js';
import { joinByTransition, lengthOf, sourceTimeAt, windowOf } from '../exchange-tracks.js';
import { fieldAt, schemaOf, textOf, type Fields } from './fields.js';
import { isObject, type Json } from './json.js';
import { CLEAR, generatedBy, References } from './references.js';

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
const KNOWN_OF_TIMELINE = new Set(['OTIO_SCHEMA', 'name', 'metadata', 'tracks', 'global_start_time']);

/** The clips and tracks as Kinora had saved them in a file, by their IDs. */
export interface SavedObjects {
  readonly clips: ReadonlyMap<unknown, CutClip>;
  readonly tracks: ReadonlyMap<unknown, CutTrack>;
}

type Kind = ExchangeTrack['kind'];
const isWarp = (effect: Json): boolean => ['LinearTimeWarp', 'FreezeFrame'].includes(schemaOf(effect));
const idOf = (object: Json): unknown => fieldAt(object, 'metadata', 'kinora', 'id');

/** Resolve lists each of its effects on every clip, also where it does nothing. */
function isIdle(effect: Json): boolean {
  const { Enabled, Parameters } = (fieldAt(effect, 'metadata', 'Resolve_OTIO') ?? {}) as Json;
  return effect.enabled === false || Enabled === false || (Array.isArray(Parameters) && Parameters.length === 0);
}

class OtioReader {
  /** How many items count their length at each rate, with pictures before all sounds. */
  readonly rates = new Map<Rate, number>();
  readonly #references: References;

  constructor(
    private readonly fields: Fields,
    private readonly saved: SavedObjects | undefined,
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
    for (const effect of effects.filter((candidate) => !isIdle(candidate))) {
      const name = [fieldAt(effect, 'metadata', 'Resolve_OTIO', 'Effect Name'), effect.effect_name, effect.name]
        .map(textOf)
        .find(Boolean);
      this.fields.notes.lose(this.fields.place(effect), `effect ${name ?? schemaOf(effect)}`, 'kept, but not applied');
    }
    const others = this.fields.others(object, KNOWN);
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
    const foreign = { ...track.foreign, fields: this.foreignFieldsOf(object) };
    Object.assign(track, {
      name: textOf(object.name),
      mute: object.enabled === false,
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
      }
    }
    for (const { object, cut, before, after } of transitions) this.#addTransition(object, cut, time, before, after);
    for (const item of items) if (item.end <= item.start) fields.notes.lose(item.place, 'a clip of no length');
    items = range ? windowOf(items, range) : items.filter(({ start, end }) => end > start);
    const track = { place: fields.place(owner), kind, items, foreign: gaps.length > 0 ? { gaps } : undefined };
    composition.tracks.push(track);
    composition.length = later(composition.length, range ? lengthOf(range) : time);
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
    const wipe = !dissolve && /wipe/i.test(`${type} ${textOf(object.name) ?? ''}`);
    if (!dissolve && !this.saved)
      fields.notes.lose(place, `the look of transition ${type}; a plain ${wipe ? 'wipe' : 'dissolve'} is shown`);
    const foreignTransition: ForeignTransition = {
      name: textOf(object.name),
      cut: (cut - span.start) / (lengthOf(span) || 1),
      type: dissolve ? undefined : type,
      metadata: fields.metadata(object),
    };
    joinByTransition(before, after, span, { type: wipe ? 'wipe' : 'dissolve' }, unlessEmpty(foreignTransition));
  }

  #speedOf(object: Json): number {
    return this.fields.objects(object, 'effects').reduce((speed, effect) => {
      if (!isWarp(effect) || effect.enabled === false) return speed;
      const scalar = schemaOf(effect) === 'FreezeFrame' ? 0 : (effect.time_scalar ?? 1);
      if (typeof scalar !== 'number') throw this.fields.error(effect, 'time_scalar must be a number');
      return speed * scalar + 0;
    }, 1);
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
    if (schemaOf(reference) !== 'GeneratorReference')
      return { content: { source: this.#references.sourceOf(clip, reference) }, available, more };
    const made = generatedBy(reference);
    if (!made && !this.saved?.clips.has(idOf(clip)))
      this.fields.notes.lose(
        this.fields.place(clip),
        `generator ${textOf(reference.generator_kind) ?? ''}; the clip is clear`,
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
    const speed = this.#speedOf(object);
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
    if (speed < 0) {
      // There are no frames before this item's start to play backwards, so its range must state them in forward order.
      const frame = timeOf(1, fields.rate(fieldAt(object, 'source_range', 'duration', 'rate')) ?? rate(24));
      const lowest = sourceTimeAt(item, minus(item.end, frame));
      if (lowest < (available?.start ?? 0) - frame) item.in = plus(range.start, minus(range.start, lowest));
    }
    return item;
  }
}

function timelineOf(object: Json, fields: Fields, saved: SavedObjects | undefined, stated: Rate | undefined): EditList {
  const reader = new OtioReader(fields, saved);
  const whole = schemaOf(object) === 'Timeline';
  const given = whole ? (object.tracks ?? { OTIO_SCHEMA: 'Stack.1' }) : object;
  if (!isObject(given)) throw fields.error(object, 'tracks must be a stack');
  const plain = schemaOf(given) === 'Stack' && !fields.objects(given, 'effects').some(isWarp);
  const stack = plain ? given : { OTIO_SCHEMA: 'Stack.1', children: [given] };
  const main = reader.composition(stack, 'video', 0);
  const range = fields.range(stack, 'source_range');
  if (range) {
    for (const track of main.tracks) track.items = windowOf(track.items, range);
    main.length = lengthOf(range);
  }
  if (stack.enabled === false) for (const track of main.tracks) track.mute = true;
  const markers = [...main.markers, ...reader.markers(stack, (time) => time)].map((marker) => ({
    ...marker,
    at: minus(marker.at, range?.start ?? ZERO),
  }));
  const tracks = unlessEmpty({
    ...reader.foreignFieldsOf(stack),
    metadata: whole ? fields.metadata(stack) : undefined,
    name: whole && stack.name !== 'tracks' ? textOf(stack.name) : undefined,
  });
  const foreign = unlessEmpty({ ...(whole && fields.others(object, KNOWN_OF_TIMELINE)), tracks });

  const start = fields.time(object, 'global_start_time') ?? ZERO;
  const global = fields.rate(fieldAt(object, 'global_start_time', 'rate'));
  const usable = (fps: Rate | undefined): fps is Rate =>
    fps !== undefined && perSecond(fps) > 1 && perSecond(fps) <= 240;
  const counted = [...reader.rates].sort(([, a], [, b]) => b - a).map(([fps]) => fps);
  // A start of zero is often written at a default rate, whatever the timeline's is.
  const found = [
    stated,
    start !== 0 || (global && reader.rates.has(global)) ? global : undefined,
    ...counted,
    global,
  ].find(usable);
  if (!found && main.length > 0)
    fields.notes.assume(fields.place(object), 'this timeline has no frame rate, so 24 fps is assumed');
  const fps = found ?? rate(24);
  if (start < 0) fields.notes.lose(fields.place(object), 'a start time before zero');
  // Of the two labels for the start, the one on a whole second was meant.
  const [counting, dropping] = [false, true].map((drop) => labelOf(wholeFrames(start, fps), fps, drop)) as [
    string,
    string,
  ];
  const drop = fps.den === 1001 && hasDropFrame(fps) && dropping.endsWith(';00') && !counting.endsWith(':00');
  return {
    format: { fps, timecode: drop ? dropping : counting },
    main: {
      ...main,
      place: fields.place(object),
      name: textOf(object.name),
      markers,
      metadata: whole || plain ? fields.metadata(object) : undefined,
      foreign: foreign && { fields: foreign },
    },
  };
}

/** Reads a timeline. `saved` and `fps` are given if Kinora had written the file. */
export function readOtio(root: unknown, fields: Fields, saved?: SavedObjects, fps?: Rate): EditList {
  if (!isObject(root) || schemaOf(root) === '')
    throw fields.notes.error(1, 'this is not OpenTimelineIO: it has no OTIO_SCHEMA');
  const members = [root];
  for (const member of members)
    if (schemaOf(member) === 'SerializableCollection')
      for (const child of fields.objects(member, 'children')) members.push(child);
  const timelines = members.filter((member) => ['Timeline', 'Stack', 'Track'].includes(schemaOf(member)));
  const clips = members.filter((member) => schemaOf(member) === 'Clip');
  // Loose clips are laid end to end.
  if (clips.length > 0) timelines.push({ OTIO_SCHEMA: 'Track.1', name: root.name, children: clips });
  const [first, ...others] = timelines.map((timeline) => timelineOf(timeline, fields, saved, fps));
  if (!first) throw fields.error(root, 'it holds no timeline, track or clip');
  return { ...first, others };
}
