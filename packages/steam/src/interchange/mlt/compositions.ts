// Turns the tracks of an MLT composition into those of an edit list.
import { ZERO, type Animated } from '@kinora/common';
import { timeOf } from '../../support/counting.js';
import { inDecibels, unlessNeutral } from '../curves.js';
import type { Composition, ExchangeClip, ExchangeTrack } from '../edit-list.js';
import type { XmlElement } from '../xml.js';
import { ClipPicture } from './clip-picture.js';
import { FilterReader } from './filter-reader.js';
import { applyFilter } from './filters.js';
import { productOf, sumOf } from './keyframes.js';
import { cropSource } from './placing-filters.js';
import type { Producer, Producers } from './producers.js';
import type { MltClip, MltTracks } from './tracks.js';

/** MLT shares the power of a mono sound between left and right, where Kinora plays it in full on both. */
const MONO_GAIN = -3.01;

/** Gives a clip all that its producer and its filters do to it. */
function applyFilters(clip: ExchangeClip, piece: MltClip, producer: Producer | undefined, producers: Producers): void {
  const { services, frame } = producers;
  const picture = new ClipPicture(clip, producer?.geometry?.size, frame);
  const filters = piece.filters
    .map((attached) => new FilterReader(attached, piece.end - piece.start, services, frame))
    .filter(({ isActive }) => isActive);
  if (clip.streams !== 'audio') {
    const { widening = 1, turn = 0, stored = frame, shown = frame } = producer?.geometry ?? {};
    picture.addLayers(producer?.layers ?? []);
    if (turn !== 0) picture.turn(turn);
    if (widening !== 1) picture.widen(widening);
    // MLT crops the source itself, wherever the filter stands, and by the last of several.
    const crop = filters.findLast(({ service }) => service === 'crop');
    if (crop) services.use(crop.element, 'filter crop');
    if (crop) cropSource(crop, picture, stored, shown);
  }
  for (const filter of filters) if (filter.service !== 'crop') applyFilter(filter, picture);
  picture.settle();
  if (
    piece.hidesBelow &&
    clip.streams !== 'audio' &&
    !clip.mute &&
    !(picture.fillsFrame && (producer?.isOpaque ?? true))
  )
    services.notes.assume(
      clip.place,
      'lower tracks show through this clip, where MLT, with no transition for its track, hides them',
    );
}

/** Turns the transitions between a piece's track and others into ramps of opacity or gain. */
function applyBlends(clip: ExchangeClip, piece: MltClip, { services }: Producers): void {
  for (const { start, end, rising, streams } of piece.blends ?? []) {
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
      at: timeOf(at, services.fps),
      value,
    }));
    if (streams === 'video') clip.opacity = productOf(clip.opacity ?? 1, curve);
    else clip.gain = sumOf(clip.gain ?? 0, inDecibels(curve));
  }
}

function clipOf(piece: MltClip, hide: string | undefined, producers: Producers): ExchangeClip {
  const { services } = producers;
  const { fps, notes } = services;
  const { plays, first, entrance } = piece;
  const producer = 'attributes' in plays ? producers.of(plays) : undefined;
  const has = producer ? producer.streams : 'both';
  const shown = hide === 'video' ? 'audio' : hide === 'audio' ? 'video' : has;
  const streams = has === 'both' ? shown : has;
  const clip: ExchangeClip = {
    place: notes.place(piece.line),
    name: producer?.name,
    content: producer?.content ?? { nested: plays as Composition },
    streams: streams ?? 'both',
    start: timeOf(piece.start, fps),
    end: timeOf(piece.end, fps),
    in: producer?.timeAt(first) ?? timeOf(first, fps),
    speed: unlessNeutral(1, producer?.speed),
    stream: producer?.stream,
    gain: producer?.isMono && streams !== 'video' ? MONO_GAIN : undefined,
    mute: streams !== shown || !streams,
  };
  if (producer?.changesPitch && clip.streams !== 'video' && !clip.mute)
    notes.lose(clip.place, 'the change of pitch with speed; the sound keeps its pitch');
  if (entrance) {
    const wipe = clip.streams !== 'audio' && services.get(entrance.element, 'resource') !== undefined;
    if (wipe) notes.lose(notes.place(entrance.element.line), 'the shape of a wipe; a straight edge is shown');
    const tail = timeOf(entrance.tail, fps);
    clip.transition = { type: wipe ? 'wipe' : 'dissolve', duration: timeOf(entrance.frames, fps), tail };
  }
  applyFilters(clip, piece, producer, producers);
  applyBlends(clip, piece, producers);
  return clip;
}

/** The editors lay a film over a black track, which only matters where a nested sequence lies over something else. */
function isBackdrop({ items }: ExchangeTrack, isNested: boolean): boolean {
  const blackOrClear = isNested ? /^#00000000$/ : /^#000000/;
  return items.every(
    ({ content, effects = [] }) =>
      'color' in content &&
      blackOrClear.test(content.color) &&
      effects.every(({ values }) => Object.keys(values).every((name) => !name.startsWith('lift'))),
  );
}

export function compositionOf(
  element: XmlElement,
  { rows, frames }: MltTracks,
  producers: Producers,
  isNested: boolean,
): Composition {
  const { services } = producers;
  const { notes, fps } = services;
  const tracks = rows.map(({ element: owner, pieces, hide }): ExchangeTrack => {
    const sound =
      hide === 'video' || services.isOn(owner, 'kdenlive:audio_track') || services.isOn(owner, 'shotcut:audio');
    return {
      place: notes.place(owner.line),
      name: services.get(owner, 'shotcut:name') ?? services.get(owner, 'kdenlive:track_name'),
      kind: sound ? 'audio' : 'video',
      items: pieces.map((piece) => clipOf(piece, hide === 'both' && sound ? 'video' : hide, producers)),
      mute: hide === 'both',
      lock: services.isOn(owner, 'shotcut:lock') || services.isOn(owner, 'kdenlive:locked_track'),
    };
  });
  return {
    place: notes.place(element.line),
    name: services.get(element, 'kdenlive:clipname'),
    tracks: tracks.filter((track, at) => at > 0 || tracks.length === 1 || !isBackdrop(track, isNested)),
    markers: [],
    length: frames > 0 ? timeOf(frames, fps) : ZERO,
  };
}
