// Works out what plays when, from MLT's playlists and tractors, which can play one another.
import { present } from '@kinora/common';
import { MAX_NESTING } from '../../session/limits.js';
import type { Composition } from '../edit-list.js';
import { childrenOf, type XmlElement } from '../xml.js';
import { CLEAR } from './clip-picture.js';
import { compositionOf } from './compositions.js';
import type { AttachedFilter } from './filter-reader.js';
import type { Producers } from './producers.js';
import { PRODUCERS, type Services } from './services.js';
import { TEXT_FILTERS } from './text-filters.js';
import { interleave, clipsIn, type TractorTransition, type MltClip, type MltTrack, type MltTracks } from './tracks.js';
import { transitionsOf, withOverlay } from './transitions.js';

/** Playlists can play one another, so a short file can stand for any number of clips. */
const MAX_PIECES = 500_000;
/** The text that is written on several tracks at once gets a track of its own, which plays this. */
const CLEAR_PRODUCER: XmlElement = {
  name: 'producer',
  line: 1,
  attributes: { mlt_service: 'color', resource: CLEAR },
  children: [],
  text: '',
};

const isProducer = ({ name }: XmlElement): boolean => name === 'producer' || name === 'chain';
const hides = (hide: string | undefined, kind: string): boolean => hide === kind || hide === 'both';

export class Structure {
  readonly #read = new Map<XmlElement, MltTracks | undefined>();
  readonly #nested = new Map<XmlElement, Composition>();
  #pieces = 0;
  #depth = 0;

  constructor(
    private readonly services: Services,
    private readonly producers: Producers,
    /** These filters are read elsewhere. */
    private readonly skipped: ReadonlySet<XmlElement>,
  ) {}

  /** Gives all that a service plays, whatever its `in` and `out`. */
  #rowsOf(element: XmlElement): MltTracks {
    const { notes } = this.services;
    const known = this.#read.get(element);
    if (known) return known;
    if (this.#read.has(element)) throw notes.error(element.line, `this <${element.name}> plays itself`, 'cycle');
    if (++this.#depth > MAX_NESTING)
      throw notes.error(element.line, `this is nested more than ${MAX_NESTING} deep`, 'limit');
    this.#read.set(element, undefined);
    if (!isProducer(element)) this.services.use(element, `a ${element.name}`);
    const frames = isProducer(element) ? this.producers.of(element).frames : 0;
    const whole = isProducer(element)
      ? {
          rows: [
            { element, pieces: [{ line: element.line, plays: element, start: 0, end: frames, first: 0, filters: [] }] },
          ],
          frames,
        }
      : element.name === 'playlist'
        ? this.#playlist(element)
        : this.#tractor(element);
    const rows = this.#withOwnFilters(whole, element);
    this.#depth--;
    this.#read.set(element, { ...whole, rows });
    return { ...whole, rows };
  }

  #filtersOf(owner: XmlElement): XmlElement[] {
    return childrenOf(owner, 'filter').filter(
      (filter) => !this.skipped.has(filter) && !this.services.isOn(filter, 'disable'),
    );
  }

  /** Attaches a service's filters to all that it plays. A text is written once, and so not on each of several rows. */
  #withOwnFilters({ rows, frames }: MltTracks, owner: XmlElement): MltTrack[] {
    const filters = this.#filtersOf(owner);
    if (filters.length === 0) return rows;
    const isText = (filter: XmlElement): boolean =>
      rows.length > 1 && Object.hasOwn(TEXT_FILTERS, this.services.get(filter, 'mlt_service') ?? '');
    const where = { span: [0, frames - 1] as const, isOnSum: this.#pictured(rows).length > 1 };
    const others = filters.filter((filter) => !isText(filter));
    const filtered = rows.map((row) => ({ ...row, pieces: this.#withFilters(row.pieces, others, where, 0) }));
    const first = filters.find(isText);
    if (!first) return filtered;
    const clear = { line: first.line, plays: CLEAR_PRODUCER, start: 0, end: frames, first: 0, filters: [] };
    return [
      ...filtered,
      { element: first, pieces: this.#withFilters([clear], filters.slice(filters.indexOf(first)), where, 0) },
    ];
  }

  /** Attaches filters to pieces. `piecesToOwner` is what must be added to their frames to get those of the filters' owner. */
  #withFilters(
    pieces: MltClip[],
    filters: readonly XmlElement[],
    where: Pick<AttachedFilter, 'span' | 'isOnSum'>,
    piecesToOwner: number,
  ): MltClip[] {
    if (!filters[0]) return pieces;
    this.#count(pieces.length * filters.length, filters[0]);
    return pieces.map((piece) => ({
      ...piece,
      filters: [
        ...piece.filters,
        ...filters.map((filter) => ({ filter, first: piece.start + piecesToOwner, ...where })),
      ],
    }));
  }

  #count(pieces: number, { line }: XmlElement): void {
    this.#pieces += pieces;
    if (this.#pieces > MAX_PIECES)
      throw this.services.notes.error(line, `this stands for more than ${MAX_PIECES} clips and filters`, 'limit');
  }

  /** Gives what an entry, a track or a service by itself plays, moved to start at `to`. */
  cut(user: XmlElement, to: number): MltTracks {
    const { services } = this;
    const target = PRODUCERS.includes(user.name) ? user : services.target(user);
    const { rows, frames } = this.#rowsOf(target);
    const [stated, out] = ['in', 'out'].map((name) =>
      [user, target].map((element) => services.frame(element, name)).find((frame) => frame !== undefined && frame >= 0),
    );
    const start = stated ?? 0;
    const producer = isProducer(target) ? this.producers.of(target) : undefined;
    const endless = producer?.endless;
    const end = Math.max(start, endless && out !== undefined ? out + 1 : Math.min((out ?? frames) + 1, frames));
    this.#count(1, user);
    if (user !== target) services.use(user, `a${user.name === 'entry' ? 'n' : ''} ${user.name}`);
    const cutRows = rows.map((row) => {
      const pieces = clipsIn(endless ? row.pieces.map((piece) => ({ ...piece, end })) : row.pieces, { start, end }, to);
      this.#count(row.pieces.length, user);
      const located = producer ? pieces.map((piece) => ({ ...piece, line: user.line })) : pieces;
      return {
        ...row,
        pieces:
          user === target
            ? located
            : this.#withFilters(located, this.#filtersOf(user), { span: [start, end - 1] }, start - to),
      };
    });
    return { rows: cutRows, frames: end - start };
  }

  /** Whether one piece goes on where another stops. */
  #continues(a: MltClip, b: MltClip): boolean {
    if (a.end !== b.start || a.first + a.end - a.start !== b.first || b.entrance) return false;
    if (a.plays === b.plays || !('attributes' in a.plays && 'attributes' in b.plays)) return a.plays === b.plays;
    const look = ({ plays, filters }: MltClip): string => {
      const { content, speed, streams, stream, layers, geometry } = this.producers.of(plays as XmlElement);
      const filterTexts = filters.map(({ filter }) => filter.children.map(({ text }) => text));
      return JSON.stringify([
        'source' in content ? content.source.path : 'nested' in content ? content.nested.place : content,
        speed,
        streams,
        stream,
        layers,
        geometry,
        filterTexts,
      ]);
    };
    return look(a) === look(b);
  }

  #playlist(playlist: XmlElement): MltTracks {
    const { services } = this;
    const pieces: MltClip[] = [];
    let frames = 0;
    for (const child of childrenOf(playlist, 'entry', 'blank', ...PRODUCERS)) {
      if (child.name === 'blank') {
        frames += Math.max(0, services.frame(child, 'length') ?? 0);
        continue;
      }
      for (let repeats = Math.max(1, services.number(child, 'repeat') ?? 1); repeats > 0; repeats--) {
        const { rows, frames: length } = this.cut(child, frames);
        const target = child.name === 'entry' ? services.target(child) : child;
        const [row, other] = rows;
        const childPieces: MltClip[] =
          row && !other && !row.hide ? row.pieces : [this.#nest(child, target, frames, length)];
        const mixed = childPieces.length === 2 && childPieces[1]?.entrance?.frames === length;
        for (const piece of childPieces) {
          const last = pieces.at(-1);
          // Shotcut cuts a transition out of its two clips, and they are put together again.
          if (last && (mixed || last.mixed) && this.#continues(last, piece))
            pieces[pieces.length - 1] = { ...last, end: piece.end, mixed };
          else if (piece.end > piece.start) pieces.push(mixed ? { ...piece, mixed } : piece);
        }
        frames += length;
      }
    }
    return { rows: [{ element: playlist, pieces }], frames };
  }

  #nest(user: XmlElement, target: XmlElement, start: number, length: number): MltClip {
    if (!this.#nested.has(target))
      this.#nested.set(target, compositionOf(target, this.#rowsOf(target), this.producers, true));
    const first = Math.max(0, this.services.frame(user, 'in') ?? this.services.frame(target, 'in') ?? 0);
    const piece = {
      line: user.line,
      plays: present(this.#nested.get(target)),
      start,
      end: start + length,
      first,
      filters: [],
    };
    return user === target
      ? piece
      : present(
          this.#withFilters([piece], this.#filtersOf(user), { span: [first, first + length - 1] }, first - start)[0],
        );
  }

  /**
   * Reads a tractor, which plays its tracks at once. Two tracks that only cross by transitions become one. Otherwise
   * each transition becomes a ramp of opacity or gain on the pieces that it covers.
   */
  #tractor(tractor: XmlElement): MltTracks {
    const { services } = this;
    const users = [tractor, ...childrenOf(tractor, 'multitrack')].flatMap((owner) =>
      childrenOf(owner, 'track', 'producer', 'chain', 'playlist', 'tractor'),
    );
    // Beside a multitrack or tracks, a producer is only defined, for them to name.
    const listed = users.some(({ name }) => name === 'track')
      ? users.filter((user) => user.name === 'track' || !tractor.children.includes(user))
      : users;
    const tracks = listed.map((user): MltTracks => {
      // Shotcut 18 could save a track that names nothing, and Kdenlive keeps its preview renders on a track.
      const isEmpty =
        user.name === 'track' &&
        (user.attributes.producer === '' ||
          /^timeline_(?:preview|overlay)$/.test(services.get(services.target(user), 'kdenlive:playlistid') ?? ''));
      if (isEmpty) return { rows: [], frames: 0 };
      const { rows, frames } = this.cut(user, 0);
      const hide =
        user.attributes.hide ?? [undefined, 'video', 'audio', 'both'][services.number(rows[0]?.element, 'hide') ?? 0];
      return {
        frames,
        rows: rows.map((row) => ({
          ...row,
          hide: hide && row.hide && hide !== row.hide ? 'both' : (hide ?? row.hide),
        })),
      };
    });
    const frames = tracks.reduce((most, track) => Math.max(most, track.frames), 0);
    const { crossings: transitions, overlays } = transitionsOf(tractor, frames, services);
    for (const overlay of overlays.filter(({ changesPicture }) => changesPicture)) {
      for (const row of tracks[overlay.tracks[1]]?.rows ?? []) {
        this.#count(row.pieces.length / 100, overlay.element);
        row.pieces = withOverlay(row.pieces, overlay);
      }
    }
    const rows = tracks.flatMap((track) => track.rows);
    const [a, b] = rows;
    const paired = a && b && rows.length === 2 && tracks.length === 2 && a.hide === b.hide;
    const pieces =
      paired && (transitions.length > 0 || services.get(tractor, 'kdenlive:trackheight') !== undefined)
        ? interleave([a, b], transitions)
        : undefined;
    if (pieces) return { rows: [{ element: tractor, pieces, hide: a?.hide }], frames };

    this.#addRamps(tracks, transitions);
    const laidOver = new Set(
      [...overlays, ...transitions.filter(({ streams }) => streams === 'video')].flatMap((over) =>
        Math.max(...over.tracks),
      ),
    );
    let hasPictureBelow = false;
    for (const [index, track] of tracks.entries()) {
      for (const row of hasPictureBelow && !laidOver.has(index) ? track.rows : [])
        row.pieces = row.pieces.map((piece) => ({ ...piece, hidesBelow: true }));
      hasPictureBelow ||= this.#pictured(track.rows).length > 0;
    }
    if (tracks.length > 1) this.#noteUnmixedSound(tractor, rows);
    return { rows, frames };
  }

  #addRamps(tracks: readonly MltTracks[], transitions: readonly TractorTransition[]): void {
    const { services } = this;
    for (const {
      start,
      end,
      reverse,
      streams,
      tracks: [lower, upper],
      element,
    } of transitions) {
      if (services.get(element, 'resource') !== undefined)
        services.notes.lose(services.notes.place(element.line), 'the shape of a wipe; a dissolve is shown');
      const sides = streams === 'video' ? [Math.max(lower, upper)] : [lower, upper];
      for (const side of sides) {
        for (const row of tracks[side]?.rows ?? []) {
          this.#count(row.pieces.length / 100, element);
          row.pieces = row.pieces.map((piece) => {
            const blend = {
              start: start - piece.start,
              end: end - piece.start,
              rising: (side === upper) !== reverse,
              streams,
            };
            return piece.start < end && piece.end > start
              ? { ...piece, blends: [...(piece.blends ?? []), blend] }
              : piece;
          });
        }
      }
    }
  }

  #noteUnmixedSound(tractor: XmlElement, rows: readonly MltTrack[]): void {
    const { services } = this;
    const heard = rows.filter(
      ({ hide, pieces }) =>
        !hides(hide, 'audio') &&
        pieces.some(({ plays }) => !('attributes' in plays) || 'source' in this.producers.of(plays).content),
    );
    if (
      heard.length > 1 &&
      !childrenOf(tractor, 'transition').some((transition) => services.get(transition, 'mlt_service') === 'mix')
    )
      services.notes.assume(
        services.notes.place(tractor.line),
        'the sound of these tracks is mixed, where MLT plays only the highest',
      );
  }

  /** Gives the rows that show something other than a black background. */
  #pictured(rows: readonly MltTrack[]): MltTrack[] {
    const isSeen = ({ plays }: MltClip): boolean => {
      if (!('attributes' in plays)) return true;
      const { content, streams, layers } = this.producers.of(plays);
      return streams !== 'audio' && !('color' in content && content.color.startsWith('#000000') && !layers);
    };
    return rows.filter(({ hide, pieces }) => !hides(hide, 'video') && pieces.some(isSeen));
  }

  /** Gives all that the main service plays. Kdenlive's background runs on past the film, as room to seek in. */
  film(main: XmlElement): MltTracks {
    const { services } = this;
    const whole = this.cut(main, 0);
    const isBackground = (element: XmlElement | Composition): boolean =>
      'attributes' in element &&
      [element.attributes.id, services.get(element, 'kdenlive:playlistid')].includes('black_track');
    const isContent = (row: MltTrack, { plays }: MltClip): boolean =>
      plays !== CLEAR_PRODUCER && !isBackground(row.element) && !isBackground(plays);
    if (!whole.rows.some((row) => isBackground(row.element))) return whole;
    const ends = whole.rows.map((row) =>
      row.pieces.reduce((end, piece) => (isContent(row, piece) ? Math.max(end, piece.end) : end), 0),
    );
    const frames = ends.reduce((most, end) => Math.max(most, end), 0);
    return {
      frames,
      rows: whole.rows.map((row) => ({ ...row, pieces: clipsIn(row.pieces, { start: 0, end: frames }, 0) })),
    };
  }
}
