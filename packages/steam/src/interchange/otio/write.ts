import { clamp, invalid, later, minus, plus, ZERO, type Rate, type Time } from '@kinora/common';
import type { Cut } from '../../cut-file/schema.js';
import { frameOfLabelIfAny, framesIn, timeOf } from '../../support/counting.js';
import type { Composition, EditList, ExchangeClip, ExchangeTrack, Marker } from '../edit-list.js';
import { cdlIn, cdlOfEffects } from '../grade.js';
import { unlessEmpty, type ForeignTransition } from '../foreign-fields.js';
import { endOf, overlap, rampsOf, reverseReach, sourceTimeAt } from '../exchange-tracks.js';
import { fileNameOf } from '../locations.js';
import { loseLook, loseTransitionEnds, steadySpeed, type LossReporter } from '../losses.js';
import { digestOf, isObject, otioText, type Json } from './json.js';
import { rationalTime, referenceFor, timeRange } from './references.js';
import { withoutResolveFades } from './resolve-effects.js';

/** A sequence is written out wherever it is nested, so a small session can stand for any number of items. */
const MAX_ITEMS = 200_000;

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

class OtioWriter {
  #items = 0;

  constructor(
    private readonly fps: Rate,
    private readonly lose: LossReporter,
  ) {}

  /** Writes all tracks of a composition, or those of one kind. */
  stack({ tracks: all, markers, length, place }: Composition, kind?: ExchangeTrack['kind']): Json {
    const tracks = all.filter((track) => track.kind === (kind ?? track.kind));
    if (tracks.length === 0 && length > 0) tracks.push({ place, kind: kind ?? 'video', items: [] });
    const trailing = length > endOf(tracks) ? length : ZERO;
    const children = tracks.map((track, at) => this.#track(track, at === 0 ? trailing : ZERO));
    return { ...this.#item('Stack.1', {}, 'tracks'), markers: this.#markers(markers, ZERO), children };
  }

  #item(schema: string, metadata: Json, name: string | undefined, fields: Json = {}): Json {
    const { effects, media_reference, media_references, active_media_reference_key, ...others } = fields;
    return {
      OTIO_SCHEMA: schema,
      ...others,
      metadata,
      name: name ?? '',
      source_range: null,
      effects: listIn(effects),
      markers: [],
      enabled: true,
    };
  }

  #markers(markers: readonly Marker[] = [], from: Time): Json[] {
    return markers.map(({ name = '', at, duration = ZERO, metadata = {}, foreign }) => ({
      OTIO_SCHEMA: 'Marker.2',
      metadata,
      name,
      color: foreign?.color ?? 'RED',
      marked_range: timeRange(from + at, duration, this.fps),
      comment: foreign?.comment ?? '',
    }));
  }

  /** Says how far into a transition its cut lies. */
  #cut(length: Time, foreignTransition: ForeignTransition | undefined, usual: number): Time {
    const share = foreignTransition?.cut ?? usual;
    return share === 1 ? length : timeOf(Math.floor(framesIn(length, this.fps) * share + 1e-6), this.fps);
  }

  #transition(type: string, length: Time, cut: Time, foreignTransition: ForeignTransition | undefined): Json {
    return {
      OTIO_SCHEMA: 'Transition.1',
      metadata: foreignTransition?.metadata ?? {},
      name: foreignTransition?.name ?? type,
      in_offset: rationalTime(cut, this.fps),
      out_offset: rationalTime(length - cut, this.fps),
      transition_type: foreignTransition?.type ?? (type === 'dissolve' ? 'SMPTE_Dissolve' : 'Custom_Transition'),
    };
  }

  #track({ id, name, kind, items: given, mute, metadata, foreign }: ExchangeTrack, least: Time): Json {
    const items = given.map((item) => (item.foreign?.fields ? withoutResolveFades(item, this.fps) : item));
    const children: Json[] = [];
    const gaps = new Map(foreign?.gaps?.map(({ start, fields }) => [start, fields]));
    let time = ZERO;
    let fading = false;
    const gapUntil = (end: Time, needed: boolean): void => {
      if (end <= time && !needed) return;
      const range = timeRange(0, later(ZERO, minus(end, time)), this.fps);
      children.push({ ...this.#item('Gap.1', {}, ''), ...gaps.get(time), source_range: range });
      time = later(time, end);
    };
    items.forEach((item, at) => {
      const before = items[at - 1];
      const next = items[at + 1];
      const [rise, fall] = rampsOf(item, next);
      const entering = overlap(before, item);
      const leaving = overlap(item, next);
      const { entrance, exit } = item.foreign ?? {};
      const start = entering > 0 ? time : later(time, plus(item.start, this.#cut(rise, entrance, 0)));
      // A fade is a transition from or to a gap, if need be one of no length.
      if (entering === 0) gapUntil(start, fading || (rise > 0 && at > 0));
      const type = item.transition?.type ?? 'dissolve';
      if (type !== 'dissolve') this.lose(item.place, `the look of transition ${type}`);
      loseTransitionEnds(item, this.lose);
      if (item.transition && item.fadeIn) this.lose(item.place, 'a fade within a transition');
      if (rise > 0) children.push(this.#transition(type, rise, clamp(start - item.start, 0, rise) as Time, entrance));
      const ramp = leaving || fall;
      time = later(
        start,
        plus(minus(item.end, ramp), leaving ? this.#cut(ramp, next?.foreign?.entrance, 0.5) : this.#cut(ramp, exit, 1)),
      );
      children.push(this.#clip(item, kind, start, time));
      fading = fall > 0;
      if (fading) children.push(this.#transition('dissolve', fall, minus(time, minus(item.end, fall)), exit));
    });
    gapUntil(later(least, items.at(-1)?.end ?? ZERO), false);
    const trackMetadata = { ...metadata, ...(id !== undefined && { kinora: { id } }) };
    return {
      ...this.#item('Track.1', trackMetadata, name ?? id, foreign?.fields),
      enabled: !mute,
      children,
      kind: kind === 'video' ? 'Video' : 'Audio',
    };
  }

  #clip(item: ExchangeClip, kind: ExchangeTrack['kind'], start: Time, end: Time): Json {
    if (++this.#items > MAX_ITEMS)
      throw invalid(
        'limit',
        `${item.place}: with its nested sequences written out, the timeline has more than ${MAX_ITEMS} clips`,
      );
    const { content, foreign, id } = item;
    const { cdl: original, ...others } = item.metadata ?? {};
    const { cdl = cdlIn(original) ? undefined : original, rest } = cdlOfEffects(item.effects ?? [], cdlIn(original));
    loseLook(item, rest, this.lose);
    const speed = steadySpeed(item, this.lose);
    const source = 'source' in content ? content.source : undefined;
    const duration = minus(end, start);
    const backwards = speed < 0;
    // The range of a clip that plays backwards starts at its lowest frame, as Resolve and Hiero have it.
    const reach = backwards ? reverseReach(speed, duration, timeOf(1, this.fps)) : ZERO;
    const sourceIn = (source ?? 'nested' in content) ? minus(sourceTimeAt(item, start), reach) : ZERO;
    const whole =
      !backwards &&
      source?.rate &&
      [sourceIn, duration].every((time) => Number.isInteger(framesIn(time, source.rate ?? this.fps)));
    const name =
      item.name ?? ('nested' in content ? content.nested.name : (source?.name ?? fileNameOf(source?.path ?? '')));
    const event = unlessEmpty({ reel: source?.reel, comments: foreign?.comments });
    const common = this.#item(
      'Clip.2',
      {
        ...(event && { cmx_3600: event }),
        ...others,
        ...(cdl !== undefined && { cdl }),
        kinora: { id, ...(backwards && { states: 'lowest' }) },
      },
      name,
      foreign?.fields,
    );
    const schema = speed === 0 ? 'FreezeFrame' : 'LinearTimeWarp';
    const warp = { OTIO_SCHEMA: `${schema}.1`, metadata: {}, name: '', effect_name: schema, time_scalar: speed };
    const written = {
      ...common,
      source_range: timeRange(sourceIn, duration, (whole && source.rate) || this.fps),
      effects: [...(speed === 1 ? [] : [warp]), ...listIn(common.effects)],
      markers: this.#markers(item.markers, minus(sourceIn, minus(start, item.start))),
      enabled: !item.mute,
    };
    if ('nested' in content) {
      const { children, markers } = this.stack(content.nested, kind);
      const inner =
        kind === 'video' || !content.nested.tracks.some((track) => track.kind === 'video') ? listIn(markers) : [];
      return { ...written, OTIO_SCHEMA: 'Stack.1', markers: [...written.markers, ...inner], children };
    }
    const { media_references: spare, active_media_reference_key: key } = foreign?.fields ?? {};
    const active = typeof key === 'string' ? key : 'DEFAULT_MEDIA';
    return {
      ...written,
      media_references: { ...(isObject(spare) && spare), [active]: referenceFor(item, content) },
      active_media_reference_key: active,
    };
  }
}

/** Gives the file's text. `saved` is the whole session, with paths from the folder that the file goes to. */
export function writeOtio(
  { format: { fps, timecode }, main }: EditList,
  title: string,
  lose: LossReporter,
  saved: { cut: Cut; folder: string },
): string {
  const { tracks, ...others } = main.foreign?.fields ?? {};
  const timeline = {
    OTIO_SCHEMA: 'Timeline.1',
    ...others,
    metadata: { ...main.metadata },
    name: title,
    global_start_time: rationalTime(timeOf(frameOfLabelIfAny(timecode, fps) ?? 0, fps), fps),
    tracks: { ...new OtioWriter(fps, lose).stack(main), ...(isObject(tracks) && tracks) },
  };
  return otioText({
    ...timeline,
    metadata: { ...timeline.metadata, kinora: { ...saved, digest: digestOf(timeline) } },
  });
}
