import { countsFrames, Grid, parseTime, patched, present, type Rate, type Time, type TimeText } from '@kinora/common';
import { generateKeyBetween } from 'fractional-indexing';
import type { MediaMap } from '../session/media-map.js';
import type { Catalog } from '../effects/catalog.js';
import { MAIN, NOUNS, sourceKey, type Entity, type Id, type Table, type Tables } from '../session/model.js';
import type { Locator } from '../session/problem.js';
import { BLANK_SESSION, sessionFrom, type Session } from '../session/session.js';
import { completeFormat, DEFAULT_FPS, mainTimeline, withSettledFormat, videoOf } from '../session/timeline-format.js';
import type { CueList, CueSource, Screen } from '../session/cue.js';
import type { Document, Path } from '../support/document.js';
import type { Mistakes } from '../support/mistakes.js';
import { FieldReader, type FieldContext } from './field-reader.js';
import { ObjectReader, type ObjectSink } from './object-reader.js';
import type { CutClip, CutFile, CutSubtitles, CutTrack } from './schema.js';
import { listOf } from '../session/value-schemas.js';

/** Lists all clips, those of the main sequence first. */
function clipsIn(cut: CutFile): CutClip[] {
  const within = (tracks: readonly CutTrack[] = []): CutClip[] =>
    tracks.flatMap((track) => [...(track.clips ?? []), ...within(track.tracks)]);
  return [cut, ...Object.values(cut.sequences ?? {})].flatMap(({ tracks }) => within(tracks));
}

/** Collects every ID that the file states, so that none is made up again. */
function statedIds(value: unknown, into = new Set<unknown>()): Set<unknown> {
  if (typeof value !== 'object' || value === null) return into;
  if ('id' in value) into.add(value.id);
  for (const inner of Object.values(value)) statedIds(inner, into);
  return into;
}

class Collector implements FieldContext, ObjectSink {
  readonly fields: FieldReader;
  readonly data: Partial<Record<Table, Entity[]>> = {};
  readonly paths = new Map<string, Path>();
  /** The main timeline's rate is set here once it is stated, found or needed. */
  fps: Rate | undefined;
  screen: Screen = completeFormat({});
  readonly assets = new Map<string, Id>();
  readonly #stated: Set<unknown>;
  readonly #counts = new Map<Table, number>();
  #grid: Grid | undefined;
  #order: string | null = null;

  constructor(
    cut: CutFile,
    document: Document,
    readonly catalog: Catalog,
    private readonly cues: CueSource,
    private readonly mistakes: Mistakes,
  ) {
    this.fields = new FieldReader(document, this, mistakes);
    this.#stated = statedIds(cut);
  }

  time(text: TimeText): Time {
    if (!this.fps && countsFrames(text)) this.fps = DEFAULT_FPS;
    return parseTime(text, (this.#grid ??= new Grid(this.fps ?? DEFAULT_FPS)));
  }

  assetFor(src: readonly string[], path: Path): Id {
    const key = sourceKey(src);
    if (!this.assets.has(key)) {
      const id = this.claim('assets', this.paths.has(`assets/${key}`) ? undefined : key, path);
      this.assets.set(key, this.append('assets', { id, src }).id);
    }
    return present(this.assets.get(key));
  }

  cuesIn(src: string, subtitles: CutSubtitles): CueList {
    return this.cues(src, { ...subtitles, screen: this.screen });
  }

  claim(table: Table, stated: Id | undefined, path: Path): Id {
    const id = stated ?? this.#freshId(table);
    const other = this.paths.get(`${table}/${id}`);
    if (other) {
      const { document } = this.fields;
      const message = `"${id}" is already the ID of ${document.placeOf(other)}`;
      this.mistakes.add(document, { path: [...path, 'id'], code: 'duplicate-id', message });
      return this.claim(table, undefined, path);
    }
    this.paths.set(`${table}/${id}`, path);
    return id;
  }

  append<T extends Table>(table: T, object: Omit<Tables[T], 'order'>): Tables[T] {
    const order = BLANK_SESSION[table].get(object.id)?.order ?? (this.#order = generateKeyBetween(this.#order, null));
    const entity = Object.assign(object, { order }) as Tables[T];
    const rows: Entity[] = (this.data[table] ??= []);
    rows.push(entity);
    return entity;
  }

  #freshId(table: Table): Id {
    let count = this.#counts.get(table) ?? 0;
    while (this.#stated.has(`${NOUNS[table]}-${++count}`));
    this.#counts.set(table, count);
    return `${NOUNS[table]}-${count}`;
  }
}

/** `media` holds what `sourcesIn` names. The session may still refer to what is not there, and is of no use if there are `mistakes`. */
export function toSession(
  cut: CutFile,
  document: Document,
  { media, catalog, cues, mistakes }: { media: MediaMap; catalog: Catalog; cues: CueSource; mistakes: Mistakes },
): { session: Session; pathOf: (subject: Parameters<Locator>[0]) => Path } {
  const collector = new Collector(cut, document, catalog, cues, mistakes);
  const objects = new ObjectReader(collector.fields, collector);

  const stated = patched(
    mainTimeline(BLANK_SESSION),
    collector.fields.read('timelines', cut.timeline ?? {}, ['timeline']),
  );
  const sources = new Map(cut.assets?.map(({ id, src }) => [id, src]));
  const srcOf = ({ src, asset }: CutClip): CutClip['src'] =>
    src ?? (asset === undefined ? undefined : sources.get(asset));
  const videoIn = (clip: CutClip): ReturnType<typeof videoOf> => {
    const src = srcOf(clip);
    return videoOf(src === undefined ? src : listOf(src), clip, media);
  };
  const first = clipsIn(cut).find(videoIn);
  const main = first ? withSettledFormat(stated, present(videoIn(first))) : stated;
  collector.fps = main.fps;
  collector.screen = completeFormat(main);
  collector.claim('timelines', MAIN, ['timeline']);

  cut.bins?.forEach((bin, index) => objects.object('bins', bin, {}, ['bins', index]));
  cut.assets?.forEach((asset, index) => {
    const key = sourceKey(listOf(asset.src));
    const { id } = objects.object('assets', { ...asset, id: asset.id ?? key }, {}, ['assets', index]);
    if (!collector.assets.has(key)) collector.assets.set(key, id);
  });
  for (const [id, effects] of Object.entries(cut.stacks ?? {})) {
    objects.object('stacks', { id }, {}, ['stacks', id]);
    effects.forEach((effect, index) => objects.effect(effect, 'stacks', id, ['stacks', id, index]));
  }
  cut.buses?.forEach(({ effects, ...bus }, index) => {
    const type = BLANK_SESSION.buses.get(bus.id)?.type;
    if (type && (bus.type ?? type) !== type)
      mistakes.add(document, {
        path: ['buses', index, 'type'],
        code: 'bad-value',
        message: `"${type}" is the ${type} master`,
      });
    objects.effects(effects, 'buses', objects.object('buses', bus, { type: type ?? 'audio' }, ['buses', index]).id, [
      'buses',
      index,
    ]);
  });
  cut.rules?.forEach((rule, index) => objects.object('rules', rule, {}, ['rules', index]));
  for (const [id, timeline] of Object.entries(cut.timelines ?? {}))
    objects.object('timelines', { ...timeline, id }, { sequence: MAIN }, ['timelines', id]);
  for (const [id, sequence] of [[MAIN, cut] as const, ...Object.entries(cut.sequences ?? {})]) {
    const path = sequence === cut ? [] : ['sequences', id];
    const sequenceFields = { id, name: sequence.name, length: sequence.length, metadata: sequence.metadata };
    objects.object('sequences', sequenceFields, {}, path);
    objects.contents(sequence, id, path);
  }
  collector.append('timelines', patched(main, { fps: collector.fps }));

  return {
    session: sessionFrom(collector.data as Parameters<typeof sessionFrom>[0], BLANK_SESSION),
    pathOf: ({ table, id, field }) => [...(collector.paths.get(`${table}/${id}`) ?? []), ...(field ? [field] : [])],
  };
}
