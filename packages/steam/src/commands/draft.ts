import { randomBytes } from 'node:crypto';
import {
  countsFrames,
  Grid,
  KinoraError,
  parseTime,
  patched,
  present,
  type Span,
  type Time,
  type TimeText,
} from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';
import { generateKeyBetween } from 'fractional-indexing';
import { displayPath } from '../assets/media-library.js';
import type { MediaMap } from '../session/media-map.js';
import type { MediaPaths } from '../assets/media-paths.js';
import { mediaEnd } from '../resolve/clip-source.js';
import type { Layout, PlayedClip } from '../resolve/layout.js';
import { Resolver } from '../resolve/resolver.js';
import type { Document, Path } from '../support/document.js';
import { FieldReader, type FieldContext } from '../cut-file/field-reader.js';
import { ObjectReader, type ObjectSink } from '../cut-file/object-reader.js';
import type { CutSubtitles } from '../cut-file/schema.js';
import { suggestion } from '../support/validation.js';
import type { Catalog } from '../effects/catalog.js';
import { sequenceOf } from '../session/integrity.js';
import {
  describeRef,
  MAIN,
  NOUNS,
  sourceKey,
  type Entity,
  type Id,
  type Table,
  type Tables,
} from '../session/model.js';
import { withOrderKeys } from '../session/order.js';
import { changesBetween, idsIn, tableOf, withEntities, type Session, type SessionChange } from '../session/session.js';
import {
  DEFAULT_FPS,
  formatOf,
  isSettled,
  mainTimeline,
  withSettledFormat,
  videoOf,
  type VideoUse,
} from '../session/timeline-format.js';
import type { CueList } from '../session/cue.js';
import { readSubtitleFile } from '../subtitles/read.js';

/** A draft is a session on its way through a command. Nothing outside sees it until the dispatcher takes its changes. */
export class Draft implements FieldContext, ObjectSink {
  session: Session;
  fields!: FieldReader;
  objects!: ObjectReader;
  readonly warnings: string[] = [];
  readonly #touched = new Map<Table, Set<Id>>();
  #resolver: Resolver;

  /** `media` includes every file that the command names. */
  constructor(
    private readonly base: Resolver,
    readonly media: MediaMap,
    readonly paths: MediaPaths,
    readonly catalog: Catalog,
  ) {
    this.session = base.session;
    this.#resolver = base;
  }

  /** Call before each command of a batch, for its errors to name their place. */
  begin(document: Document): void {
    this.fields = new FieldReader(document, this);
    this.objects = new ObjectReader(this.fields, this);
  }

  get resolver(): Resolver {
    const known = this.#resolver;
    if (known.session !== this.session || known.media !== this.media || known.catalog !== this.catalog)
      this.#resolver = new Resolver(this.session, this.media, known, { catalog: this.catalog });
    return this.#resolver;
  }

  changes(): SessionChange[] {
    return changesBetween(this.base.session, this.session, (table) => this.#touched.get(table) ?? []);
  }

  /** `field` is the command's field that is at fault. */
  refuse(field: string | undefined, code: string, message: string): never {
    throw this.fields.error(field ? [field] : [], code, message);
  }

  get<T extends Table>(table: T, id: Id, field = 'id'): Tables[T] {
    const entity = this.session[table].get(id);
    return (
      entity ??
      this.refuse(
        field,
        'unknown-id',
        `there is no ${describeRef({ table, id })}${suggestion(id, idsIn(table, this.session))}`,
      )
    );
  }

  /** Gets an object that the command is going to change. A locked track protects all that it holds. */
  editable<T extends Table>(table: T, id: Id, field = 'id'): Tables[T] {
    const entity = this.get(table, id, field);
    const owned = entity as Partial<Tables['clips'] & Tables['effects']>;
    if (owned.on && owned.owner !== undefined) this.editable(owned.on, owned.owner, field);
    const seen = new Set<Id>();
    for (
      let track = table === 'tracks' ? id : owned.track;
      track !== undefined && !seen.has(track);
      track = this.session.tracks.get(track)?.parent
    ) {
      if (this.session.tracks.get(track)?.lock) this.refuse(field, 'locked', `track "${track}" is locked`);
      seen.add(track);
    }
    return entity;
  }

  layoutAround(id: Id): Layout {
    return this.resolver.layout(present(sequenceOf(this.session, id)));
  }

  /** Gives the span of a clip or a label. */
  spanOf(id: Id): Span {
    return (
      this.layoutAround(id).spanOf(id) ??
      this.refuse(undefined, 'cycle', `"${id}" lies on a track that lies within itself`)
    );
  }

  playedClip(id: Id): PlayedClip {
    return (
      this.layoutAround(id).playedClip(id) ??
      this.refuse(undefined, 'cycle', `"${id}" lies on a track that lies within itself`)
    );
  }

  put<T extends Table>(table: T, entities: readonly Tables[T][]): void {
    this.#update(table, new Map(entities.map((entity) => [entity.id, entity])));
  }

  set<T extends Table>(table: T, entity: Tables[T], patch: Partial<Tables[T]>): Tables[T] {
    const result = patched(entity, patch);
    this.put(table, [result]);
    return result;
  }

  remove(table: Table, entities: readonly Entity[]): void {
    this.#update(table, new Map(entities.map(({ id }) => [id, undefined])));
  }

  #update<T extends Table>(table: T, updates: ReadonlyMap<Id, Tables[T] | undefined>): void {
    const touched = this.#touched.get(table) ?? new Set();
    for (const id of updates.keys()) touched.add(id);
    this.#touched.set(table, touched);
    this.session = withEntities(this.session, table, updates);
  }

  /** Made-up IDs are random, so that two copies of a project never make the same one. */
  claim(table: Table, id: Id | undefined, path: Path): Id {
    if (id === undefined) return `${NOUNS[table]}-${randomBytes(5).toString('hex')}`;
    const rival = (table === 'clips' || table === 'labels' ? (['clips', 'labels'] as const) : [table]).find(
      (candidate) => this.session[candidate].get(id),
    );
    if (rival) throw this.fields.error(path, 'duplicate-id', `there is already a ${describeRef({ table: rival, id })}`);
    return id;
  }

  append<T extends Table>(table: T, object: Omit<Tables[T], 'order'>): Tables[T] {
    const entity = { ...object, order: '' } as Tables[T];
    return this.set(table, entity, {
      order: generateKeyBetween(tableOf(this.session, table).siblingsOf(entity).at(-1)?.order, null),
    } as Partial<Tables[T]>);
  }

  /** Puts an entity just below a sibling, or above them all. */
  reorder<T extends Table>(table: T, entity: Tables[T], before: Entity | undefined): Tables[T] {
    const siblings = tableOf(this.session, table)
      .siblingsOf(entity)
      .filter(({ id }) => id !== entity.id);
    const index = before ? siblings.findIndex(({ id }) => id === before.id) : siblings.length;
    if (index < 0) this.refuse('before', 'bad-value', `"${before?.id ?? ''}" is not beside "${entity.id}"`);
    const list = [...siblings.slice(0, index), entity, ...siblings.slice(index)];
    const moved = withOrderKeys(list, new Set([entity.id])).filter(
      (sibling, at) => sibling !== list[at] || at === index,
    );
    this.put(table, moved as Tables[T][]);
    return this.get(table, entity.id);
  }

  time(text: TimeText): Time {
    const timeline = mainTimeline(this.session);
    // A count of frames must keep its meaning, so it settles the rate.
    if (!timeline.fps && countsFrames(text)) this.set('timelines', timeline, { fps: DEFAULT_FPS });
    return parseTime(text, new Grid(timeline.fps ?? DEFAULT_FPS));
  }

  /** Gives the stored path of a file that a command names, and what is in it. It throws if the file cannot be read. */
  online(given: readonly string[], path: Path): { src: readonly string[]; info: MediaInfo } {
    const src = given.map((part) => this.paths.storedPath(part));
    const info = present(this.media.get(sourceKey(src)));
    if (info instanceof KinoraError) throw info.at(this.fields.document.placeOf(path));
    return { src, info };
  }

  assetFor(given: readonly string[], path: Path): Id {
    const { src, info } = this.online(given, path);
    const key = sourceKey(src);
    const known = this.session.assets.group().find((asset) => sourceKey(asset.src) === key);
    const id = known?.id ?? this.claim('assets', this.session.assets.get(key) ? undefined : key, path);
    return known ? id : this.append('assets', patched({ id, src } as Tables['assets'], { length: mediaEnd(info) })).id;
  }

  cuesIn(src: string, subtitles: CutSubtitles): CueList {
    const path = this.paths.resolve(this.paths.storedPath(src));
    const list = readSubtitleFile(path, displayPath(path), { ...subtitles, screen: formatOf(this.session, MAIN) });
    this.warnings.push(...list.warnings);
    return list;
  }

  /** Lets the first video clip fill in the main timeline. Call it before reading that clip's times. */
  settleFormat(src: readonly string[] | undefined, clip: VideoUse): void {
    const timeline = this.get('timelines', MAIN);
    const video = isSettled(timeline) ? undefined : videoOf(src, clip, this.media);
    if (video) this.put('timelines', [withSettledFormat(timeline, video)]);
  }
}
