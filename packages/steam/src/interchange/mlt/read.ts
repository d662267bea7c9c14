// MLT XML, as Shotcut, Kdenlive and melt write it.
import { clamp, parseRate, present, rate, ZERO, type Animated, type Rate } from '@kinora/common';
import { MAX_NESTING } from '../../session/limits.js';
import { timeOf } from '../../support/counting.js';
import { combineCurves, inDecibels, product, sum, unlessNeutral } from '../curves.js';
import type { Composition, ExchangeContent, EditList, ExchangeClip, ExchangeTrack } from '../edit-list.js';
import type { MediaSearch } from '../media-search.js';
import type { Notes } from '../notes.js';
import { childrenOf, elementAt, type XmlElement } from '../xml.js';
import { applyFilter, type AttachedFilter } from './filters.js';
import { markersOf } from './markers.js';
import { Producers } from './producers.js';
import { interleave, clipsIn, type TractorTransition, type MltClip, type MltTrack, type MltTracks } from './tracks.js';
import { PRODUCERS, Services } from './services.js';

/** Playlists can play one another, so a short file can stand for any number of clips. */
const MAX_PIECES = 500_000;
/** These transitions lay a track over those below it, as Kinora does by itself. */
const OVERLAYS = /^(?:frei0r\.cairoblend|movit\.overlay|qtblend|composite|affine|frei0r\.cairoaffineblend)$/;

const isProducer = ({ name }: XmlElement): boolean => name === 'producer' || name === 'chain';
const isBlack = (content: ExchangeContent): boolean => 'color' in content && content.color.startsWith('#000000');
const hides = (hide: string | undefined, kind: string): boolean => hide === kind || hide === 'both';

class MltReader {
  readonly #read = new Map<XmlElement, MltTracks | undefined>();
  readonly #nested = new Map<XmlElement, Composition>();
  #pieces = 0;
  #depth = 0;

  constructor(
    private readonly services: Services,
    private readonly producers: Producers,
    private readonly frame: readonly [number, number],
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
    const rows = whole.rows.map((row) => ({
      ...row,
      pieces: this.#withFilters(row.pieces, element, [0, whole.frames - 1], 0),
    }));
    this.#depth--;
    this.#read.set(element, { ...whole, rows });
    return { ...whole, rows };
  }

  /**
   * Attaches an owner's filters to pieces. `piecesToOwner` is what must be added to their frames to get the owner's.
   */
  #withFilters(pieces: MltClip[], owner: XmlElement, span: AttachedFilter['span'], piecesToOwner: number): MltClip[] {
    const filters = childrenOf(owner, 'filter').filter((filter) => !this.services.isOn(filter, 'disable'));
    if (filters.length === 0) return pieces;
    this.#count(pieces.length * filters.length, owner);
    return pieces.map((piece) => ({
      ...piece,
      filters: [...piece.filters, ...filters.map((filter) => ({ filter, first: piece.start + piecesToOwner, span }))],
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
    const cutRows = rows.map((row) => {
      const pieces = clipsIn(endless ? row.pieces.map((piece) => ({ ...piece, end })) : row.pieces, { start, end }, to);
      this.#count(row.pieces.length, user);
      const located = producer ? pieces.map((piece) => ({ ...piece, line: user.line })) : pieces;
      return {
        ...row,
        pieces: user === target ? located : this.#withFilters(located, user, [start, end - 1], start - to),
      };
    });
    return { rows: cutRows, frames: end - start };
  }

  /** Whether one piece goes on where another stops. */
  #continues(a: MltClip, b: MltClip): boolean {
    if (a.end !== b.start || a.first + a.end - a.start !== b.first || b.entrance) return false;
    if (a.plays === b.plays || !('attributes' in a.plays && 'attributes' in b.plays)) return a.plays === b.plays;
    const look = ({ plays, filters }: MltClip): string => {
      const { content, speed, streams } = this.producers.of(plays as XmlElement);
      const filterTexts = filters.map(({ filter }) => filter.children.map(({ text }) => text));
      return JSON.stringify(['source' in content ? content.source.path : content, speed, streams, filterTexts]);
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
    if (!this.#nested.has(target)) this.#nested.set(target, this.composition(target, this.#rowsOf(target)));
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
      : present(this.#withFilters([piece], user, [first, first + length - 1], first - start)[0]);
  }

  #transitionsOf(tractor: XmlElement, frames: number): TractorTransition[] {
    const { services } = this;
    return childrenOf(tractor, 'transition').flatMap((element) => {
      const service = services.get(element, 'mlt_service') ?? '';
      const place = services.notes.place(element.line);
      if (services.isOn(element, 'disable')) return [];
      const start = services.frame(element, 'in') ?? 0;
      const out = services.frame(element, 'out') ?? 0;
      const always = services.isOn(element, 'always_active');
      const streams = service === 'mix' ? 'audio' : /^(?:luma|movit\.luma_mix)$/.test(service) ? 'video' : undefined;
      // A mix that only adds up its tracks has no ramp.
      const level = services.number(element, 'start') ?? 0.5;
      const ramps =
        streams === 'video' ||
        (streams === 'audio' && (level < 0 || (services.number(element, 'end') ?? level) !== level));
      if (!streams && !OVERLAYS.test(service)) services.notes.lose(place, `transition ${service}`);
      else if (!streams && ['geometry', 'rect'].some((name) => services.get(element, name)))
        services.notes.lose(place, `the placing by transition ${service}`);
      if (!streams || !ramps || always) return [];
      const tracks = [services.number(element, 'a_track') ?? 0, services.number(element, 'b_track') ?? 1] as const;
      const reverse =
        services.isOn(element, 'reverse') !== (level >= 0 && (services.number(element, 'end') ?? level) < level);
      return { element, start, end: out > 0 || start > 0 ? out + 1 : frames, tracks, reverse, streams };
    });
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
    const tracks = listed.map((user) => {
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
    const transitions = this.#transitionsOf(tractor, frames);
    const rows = tracks.flatMap((track) => track.rows);
    const [a, b] = rows;
    const paired = a && b && rows.length === 2 && tracks.length === 2 && a.hide === b.hide;
    const pieces =
      paired && (transitions.length > 0 || services.get(tractor, 'kdenlive:trackheight') !== undefined)
        ? interleave([a, b], transitions)
        : undefined;
    if (pieces) return { rows: [{ element: tractor, pieces, hide: a?.hide }], frames };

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
    const heard = rows.filter(
      ({ hide, pieces }) =>
        !hides(hide, 'audio') &&
        pieces.some(({ plays }) => !('attributes' in plays) || 'source' in this.producers.of(plays).content),
    );
    if (
      heard.length > 1 &&
      !childrenOf(tractor, 'transition').some((transition) => services.get(transition, 'mlt_service') === 'mix') &&
      tracks.length > 1
    )
      services.notes.assume(
        services.notes.place(tractor.line),
        'the sound of these tracks is mixed, where MLT plays only the highest',
      );
    return { rows, frames };
  }

  #item(piece: MltClip, hide: string | undefined): ExchangeClip {
    const { services } = this;
    const { fps, notes } = services;
    const { plays, first, entrance } = piece;
    const producer = 'attributes' in plays ? this.producers.of(plays) : undefined;
    const has = producer ? producer.streams : 'both';
    const shown = hide === 'video' ? 'audio' : hide === 'audio' ? 'video' : has;
    const streams = has === 'both' ? shown : has;
    const item: ExchangeClip = {
      place: notes.place(piece.line),
      name: producer?.name,
      content: producer?.content ?? { nested: plays as Composition },
      streams: streams ?? 'both',
      start: timeOf(piece.start, fps),
      end: timeOf(piece.end, fps),
      in: producer?.timeAt(first) ?? timeOf(first, fps),
      speed: unlessNeutral(1, producer?.speed),
      stream: producer?.stream,
      mute: streams !== shown || !streams,
    };
    if (entrance) {
      const wipe = item.streams !== 'audio' && services.get(entrance.element, 'resource') !== undefined;
      if (wipe) notes.lose(notes.place(entrance.element.line), 'the shape of a wipe; a straight edge is shown');
      item.transition = { type: wipe ? 'wipe' : 'dissolve', duration: timeOf(entrance.frames, fps) };
    }
    for (const attached of piece.filters) applyFilter(item, attached, services, this.frame);
    for (const { start, end, rising, streams: kind } of piece.blends ?? []) {
      // Outside its transition, a track plays in full.
      const before = start > 0 && rising ? [[start - 1, 1]] : [];
      const after =
        end < piece.end - piece.start && !rising
          ? [
              [end - 1, 1 / (end - start)],
              [end, 1],
            ]
          : [[end, Number(rising)]];
      const curve: Animated = [...before, [start, Number(!rising)], ...after].map(([at = 0, value = 0]) => ({
        at: timeOf(at, fps),
        value,
      }));
      if (kind === 'video') item.opacity = combineCurves(item.opacity, curve, product);
      else item.gain = combineCurves(item.gain, inDecibels(curve), sum);
    }
    return item;
  }

  composition(element: XmlElement, { rows, frames }: MltTracks): Composition {
    const { services } = this;
    const { notes, fps } = services;
    const isBackdrop = ({ pieces }: MltTrack, at: number): boolean =>
      at === 0 &&
      rows.length > 1 &&
      pieces.every(
        ({ plays, filters }) =>
          'attributes' in plays && filters.length === 0 && isBlack(this.producers.of(plays).content),
      );
    const tracks = rows
      .filter((row, at) => !isBackdrop(row, at))
      .map(({ element: owner, pieces, hide }): ExchangeTrack => {
        const sound =
          hide === 'video' || services.isOn(owner, 'kdenlive:audio_track') || services.isOn(owner, 'shotcut:audio');
        const items = pieces.map((piece) => this.#item(piece, hide === 'both' && sound ? 'video' : hide));
        const name = services.get(owner, 'shotcut:name') ?? services.get(owner, 'kdenlive:track_name');
        const lock = services.isOn(owner, 'shotcut:lock') || services.isOn(owner, 'kdenlive:locked_track');
        return {
          place: notes.place(owner.line),
          name,
          kind: sound ? 'audio' : 'video',
          items,
          mute: hide === 'both',
          lock,
        };
      });
    return {
      place: notes.place(element.line),
      name: services.get(element, 'kdenlive:clipname'),
      tracks,
      markers: [],
      length: frames > 0 ? timeOf(frames, fps) : ZERO,
    };
  }
}

function rateOf(profile: XmlElement, services: Services): Rate | undefined {
  const [num, den = 1] = ['frame_rate_num', 'frame_rate_den'].map((name) => services.number(profile, name));
  try {
    return num === undefined ? undefined : parseRate(`${num}/${den}`);
  } catch {
    throw services.notes.error(profile.line, `${num ?? ''}/${den} is not a frame rate`);
  }
}

export async function readMlt(root: XmlElement, notes: Notes, search: MediaSearch): Promise<EditList> {
  const profile = elementAt(root, 'profile');
  const services = new Services(root, notes, rate(25));
  const stated = profile && rateOf(profile, services);
  if (stated) services.fps = stated;
  const producers = new Producers(services, search, services.get(root, 'root'));
  const sources = services.producers.flatMap((element) => producers.sourceOf(element) ?? []);
  await search.find(sources);
  const video = sources
    .map((source) => search.of(source)?.info?.picture)
    .find((picture) => picture && !picture.still && !picture.sequence);
  if (!stated && video) services.fps = video.fps;
  else if (!stated) notes.assume(notes.place(root.line), 'this file has no profile, so 25 fps is assumed');

  // As in MLT, the last service is the one that plays. A bin does not count.
  const top = childrenOf(root, ...PRODUCERS);
  const last = top.findLast((element) => !/^main[ _]bin$/.test(element.attributes.id ?? '')) ?? top.at(-1);
  if (!last) throw notes.error(root.line, 'this file has no producer, playlist or tractor');
  const [width, height] = ['width', 'height'].map((side) => services.number(profile, side));
  const reader = new MltReader(services, producers, [width ?? 1920, height ?? 1080]);
  const main = reader.composition(last, reader.cut(last, 0));
  for (const loose of childrenOf(root, 'filter', 'transition'))
    notes.lose(notes.place(loose.line), `a <${loose.name}> outside any tractor`);
  const [across = 1, down = 1] = ['sample_aspect_num', 'sample_aspect_den'].map((name) =>
    services.number(profile, name),
  );
  const format = { fps: services.fps, width: width && width * clamp(across / down || 1, 0.25, 4), height };
  return { format, main: { ...main, markers: markersOf(top, last, services) } };
}
