// CMX 3600 edit decision lists.
import {
  earlier,
  formatRate,
  KinoraError,
  later,
  minus,
  patched,
  plus,
  present,
  ZERO,
  type Animated,
  type Rate,
  type Span,
  type Time,
} from '@kinora/common';
import { quoted } from '../../subtitles/reading.js';
import {
  frameOfLabel,
  hasDropFrame,
  labelOf,
  nominal,
  perSecond,
  timeOf,
  wholeFrames,
} from '../../support/counting.js';
import type { EditList, ExchangeClip, ExchangeTrack, Marker } from '../edit-list.js';
import { curveOf, unlessNeutral } from '../curves.js';
import { unlessEmpty } from '../foreign-fields.js';
import { byStart, joinByTransition, lengthOf, sourceTimeAt } from '../exchange-tracks.js';
import type { MediaSearch } from '../media-search.js';
import type { Notes } from '../notes.js';
import { isBlack, parseEvents, sourceDropTest, type ParsedEvent } from './events.js';
import { sourceFramesOf } from './motion.js';
import { rateOf, recordsDropFrame } from './rate.js';
import { RATE, type Level, type Remarks } from './remarks.js';
import { isTransition, statementsIn, type Edit, type Motion, type Statements } from './statements.js';
import { isPlainWipe, wipeOf } from './wipes.js';

/** An item, and where its event said that it leaves its source. */
interface CutItem {
  readonly item: ExchangeClip;
  readonly out: Time;
  readonly reel: string;
}

interface EdlTrack extends ExchangeTrack {
  last: CutItem | undefined;
}

class EdlReader {
  readonly tracks = new Map<number, EdlTrack>();
  readonly markers: Marker[] = [];
  readonly drop: boolean;
  /** The frame of the earliest record time. */
  readonly first: number;
  end = ZERO;
  readonly #framesPerDay: number;
  readonly #sourceDrops: (edit: Edit) => boolean;
  readonly #firstEventFrame: number;

  constructor(
    list: Statements,
    onlyMarkers: boolean,
    private readonly fps: Rate,
    private readonly notes: Notes,
  ) {
    const edits = list.events.flatMap((event) => event.edits);
    this.drop = recordsDropFrame(list) && hasDropFrame(fps);
    if (recordsDropFrame(list) && !this.drop)
      notes.assume(notes.name, `there is no drop-frame timecode at ${formatRate(fps)} fps, so all frames are counted`);
    this.#sourceDrops = sourceDropTest(list);
    this.#framesPerDay = this.#frame('24:00:00:00', this.drop, 1);
    this.#firstEventFrame = edits[0] ? this.#frame(edits[0].record[0], this.drop, edits[0].line) : 0;
    this.first = edits.reduce(
      (least, { record, line }) => Math.min(least, this.#recordFrame(record[0], line)),
      this.#firstEventFrame,
    );
    if (!onlyMarkers) return;
    const hour = this.#frame('01:00:00:00', this.drop, 1);
    this.first -= this.first % hour;
    notes.assume(notes.name, `this list has only markers, which count from ${labelOf(this.first, fps, this.drop)}`);
  }

  #frame(label: string, drop: boolean, line: number): number {
    let frame: number | undefined;
    try {
      frame = frameOfLabel(label, this.fps, drop);
    } catch (thrown) {
      const { message } = KinoraError.from(thrown);
      throw this.notes.error(
        line,
        `${message}${message.includes('count up') ? '; give the right rate with --fps' : ''}`,
      );
    }
    if (frame === undefined)
      throw this.notes.error(line, `${quoted(label)} is no timecode; minutes and seconds count up to 59`);
    return frame;
  }

  /** A programme may run past midnight. */
  #recordFrame(label: string, line: number): number {
    const frame = this.#frame(label, this.drop, line);
    return frame < this.#firstEventFrame - this.#framesPerDay * 0.75 ? frame + this.#framesPerDay : frame;
  }

  #recordTime(label: string, line: number): Time {
    return timeOf(this.#recordFrame(label, line) - this.first, this.fps);
  }

  #sourceTime(label: string, edit: Edit): Time {
    return timeOf(this.#frame(label, this.#sourceDrops(edit), edit.line), this.fps);
  }

  /**
   * Gives the factor of an M2 line, which states a speed to a tenth of a frame a second, by the nominal rate or by the
   * true one.
   */
  #speedOf({ speed }: Motion): number {
    const round = Math.round((speed / perSecond(this.fps)) * 20) / 20;
    const meant = [nominal(this.fps), perSecond(this.fps)].some((fps) => Math.abs(round * fps - speed) < 0.051);
    return (meant ? round : speed / perSecond(this.fps)) + 0;
  }

  #cutOf({ edits, motions, remarks, clips }: ParsedEvent, index: number): CutItem {
    const edit = present(edits[index]);
    const { name, content } = present(clips[index]);
    const place = this.notes.place(edit.line);
    const frame = timeOf(1, this.fps);
    const [start, end] = edit.record.map((label) => this.#recordTime(label, edit.line)) as [Time, Time];
    if (end < start)
      throw this.notes.error(edit.line, `this event ends at ${edit.record[1]}, before it starts at ${edit.record[0]}`);
    const [sourceIn, sourceOut] = edit.source.map((label) => this.#sourceTime(label, edit)) as [Time, Time];
    const item: ExchangeClip = { place, name, content, streams: 'video', start, end, in: sourceIn };

    const isForThisReel = ({ reel }: Motion): boolean =>
      reel === edit.reel || !edits.some((other) => other.reel === reel);
    const startsAt = (motion: Motion, candidate: Edit): boolean =>
      motion.sourceIn?.replace(/\D/g, '') === candidate.source[0].replace(/\D/g, '');
    const last = !edits.slice(index + 1).some((other) => isTransition(other) && other.reel === edit.reel);
    const motion =
      motions.find((line) => isForThisReel(line) && startsAt(line, edit)) ??
      motions.find((line) => last && isForThisReel(line) && !edits.some((other) => startsAt(line, other)));
    const speed = motion ? this.#speedOf(motion) : remarks.frozen && motions.length === 0 ? 0 : 1;
    if (speed !== 1) {
      // Editors differ in how much of the source they state for a speed, so what this one said is kept.
      const [record = 0, source = 0] = [end - start, sourceOut - sourceIn].map((time) => wholeFrames(time, this.fps));
      item.speed = speed;
      if (source > 0 && source !== sourceFramesOf(record, speed)) item.foreign = { motion: { speed, record, source } };
    }
    if (speed < 0 && motion) {
      // Backwards, the M2 line names the first frame shown, or else the event states its frames in their own order.
      const named = motion.sourceIn === undefined ? sourceIn : this.#sourceTime(motion.sourceIn, edit);
      item.in = named === sourceOut && sourceOut > sourceIn ? minus(sourceOut, frame) : named;
      if (sourceTimeAt(item, minus(end, frame)) < 0) item.in = later(sourceIn, minus(sourceOut, frame));
    } else if (!motion && speed === 1 && 'source' in content && sourceOut - sourceIn !== end - start && end > start)
      this.notes.assume(place, 'the source and record times differ in length; the record times count');
    return { item, out: sourceOut, reel: edit.reel };
  }

  #trackFor(kind: ExchangeTrack['kind'], number: number): EdlTrack {
    const key = number + (kind === 'video' ? 0 : 100);
    if (!this.tracks.has(key)) this.tracks.set(key, { place: this.notes.name, kind, items: [], last: undefined });
    return present(this.tracks.get(key));
  }

  /** Gives the tracks that an edit goes to. A sound on several tracks goes only to the first of them. */
  #tracksOf({ video, audio }: Edit): EdlTrack[] {
    const tracks = video ? [this.#trackFor('video', video)] : [];
    if (audio.length > 0) tracks.push(this.#trackFor('audio', Math.min(...audio)));
    return tracks;
  }

  /**
   * Finds the item that a transition leaves. An edit of no length before the transition says which, and mostly
   * continues the last event.
   */
  #outgoing(track: EdlTrack, empty: CutItem | undefined, start: Time): ExchangeClip | undefined {
    const last = track.last?.item.end === start ? track.last : undefined;
    if (!empty) return last?.item;
    const b = empty.item;
    if (last && 'source' in last.item.content === 'source' in b.content) {
      const a = last.item;
      const inStep = [last.out, sourceTimeAt(a, start)].some(
        (out) => Math.abs(out - b.in) <= (a.speed === undefined ? 0 : timeOf(1, this.fps)),
      );
      const sameName =
        a.name === undefined || b.name === undefined ? last.reel === empty.reel || b.in > 0 : a.name === b.name;
      if (!('source' in a.content) || (inStep && sameName)) return a;
    }
    if ('color' in b.content) return undefined;
    track.items.push(b);
    return b;
  }

  /** Joins an item to the one before it, and says whether it is still needed. Black that only ends a fade is not. */
  #addTransition(track: EdlTrack, edit: Edit, { item }: CutItem, empty: CutItem | undefined): boolean {
    const length = timeOf(edit.frames, this.fps);
    if (length > lengthOf(item))
      this.notes.assume(item.place, 'this transition is longer than its event, and ends with it');
    const span: Span = { start: item.start, end: earlier(plus(item.start, length), item.end) };
    if (span.end <= span.start) return true;
    const from = this.#outgoing(track, empty, item.start);
    const wipe = edit.type === 'D' || track.kind === 'audio' ? undefined : Number(edit.type.slice(1)) % 1000;
    if (wipe !== undefined && !isPlainWipe(wipe))
      this.notes.lose(item.place, `the shape of wipe ${edit.type}; a straight edge is shown`);
    // A dissolve to black that ends with its event is a fade.
    const fade = from && wipe === undefined && isBlack(edit) && span.end === item.end;
    joinByTransition(
      from,
      fade ? undefined : item,
      span,
      wipe === undefined ? { type: 'dissolve' } : wipeOf(wipe),
      unlessEmpty({ cut: from && !fade ? 0 : undefined, wipe }),
    );
    return !fade;
  }

  #locators({ remarks }: ParsedEvent, { item, out }: CutItem, edit: Edit): Marker[] {
    return remarks.locators.map(({ line, timecode, color, name }) => {
      const record = this.#recordTime(timecode, line);
      const source = this.#sourceTime(timecode, { ...edit, line });
      // OpenTimelineIO writes a source time.
      const inSource = (record < item.start || record > item.end) && source >= item.in && source < out;
      return {
        place: this.notes.place(line),
        name,
        at: inSource ? minus(source, item.in) : minus(record, item.start),
        foreign: { color },
      };
    });
  }

  /** Gives the curve of one level. Its timecodes are those of the source, or else of the record. */
  #level(levels: readonly Level[], field: Level['field'], { item, out }: CutItem, edit: Edit): Animated | undefined {
    const keys = levels.flatMap(({ line, timecode, field: stated, value }) => {
      if (stated !== field) return [];
      const source = this.#sourceTime(timecode, { ...edit, line });
      const record = this.#recordTime(timecode, line);
      const inRecord = (source < item.in || source > out) && record >= item.start && record <= item.end;
      return { at: inRecord ? record - item.start : source - item.in, value };
    });
    return unlessNeutral(field === 'gain' ? 0 : 1, curveOf(keys));
  }

  #addMarker({ name, color, frames, comment }: NonNullable<Remarks['marker']>, { record, line }: Edit): void {
    const at = this.#recordTime(record[0], line);
    const duration = frames > 1 ? timeOf(frames, this.fps) : undefined;
    this.markers.push({ place: this.notes.place(line), name, at, duration, foreign: { color, comment } });
    this.end = later(this.end, plus(at, duration ?? timeOf(1, this.fps)));
  }

  add(event: ParsedEvent): void {
    const { edits, remarks } = event;
    if (remarks.marker) {
      this.#addMarker(remarks.marker, present(edits[0]));
      return;
    }
    const empties = new Map<ExchangeTrack, CutItem>();
    edits.forEach((edit, index) => {
      const cut = this.#cutOf(event, index);
      const { item } = cut;
      const final = index === edits.length - 1;
      this.end = later(this.end, item.end);
      let markers = final ? this.#locators(event, cut, edit) : [];
      if (final) item.metadata = remarks.cdl && { cdl: remarks.cdl };
      const comments = final && remarks.others.length > 0 ? remarks.others : undefined;
      if (edit.type === 'K' || edit.type === 'KO') {
        this.notes.lose(item.place, 'a key; its foreground is laid over its background');
        if (edit.frames > 0)
          item[edit.type === 'K' ? 'fadeIn' : 'fadeOut'] = earlier(timeOf(edit.frames, this.fps), lengthOf(item));
      }
      const tracks = remarks.gap && isBlack(edit) ? [] : this.#tracksOf(edit);
      if (tracks.length === 0 && !remarks.gap) this.notes.lose(item.place, 'an event on no track');
      for (const track of tracks) {
        const foreign = { ...item.foreign, comments };
        const copy = patched(
          item,
          track.kind === 'video'
            ? { foreign }
            : { streams: 'audio', metadata: undefined, foreign: { ...foreign, tracks: [...edit.audio] } },
        );
        const field = track.kind === 'video' ? 'opacity' : 'gain';
        if (final && remarks.levels.length > 0) copy[field] = this.#level(remarks.levels, field, cut, edit);
        const onTrack = { item: copy, out: cut.out, reel: cut.reel };
        if (item.end === item.start) {
          empties.set(track, onTrack);
          if (!edits.slice(index).some(isTransition)) this.notes.lose(item.place, 'an event of no length');
          continue;
        }
        if (isTransition(edit) && !this.#addTransition(track, edit, onTrack, empties.get(track))) continue;
        if (markers.length > 0) {
          onTrack.item.markers = markers;
          markers = [];
        }
        track.items.push(onTrack.item);
        track.last = onTrack;
      }
      for (const marker of markers) this.markers.push({ ...marker, at: plus(marker.at, item.start) });
    });
  }
}

export async function readEdl(
  text: string,
  given: Rate | undefined,
  notes: Notes,
  search: MediaSearch,
): Promise<EditList> {
  const list = statementsIn(text, notes);
  const { events, sources } = parseEvents(list, notes);
  await search.find(sources);
  const pictures = sources.flatMap((source) => search.of(source)?.info?.picture ?? []);
  const fps =
    given ??
    rateOf(
      list,
      pictures.filter(({ still, sequence }) => !still && !sequence).map((picture) => picture.fps),
      notes,
    );
  for (const source of sources) source.rate = fps;

  const reader = new EdlReader(list, events.length > 0 && events.every(({ remarks }) => remarks.marker), fps, notes);
  for (const event of events) reader.add(event);
  const tracks = [...reader.tracks].sort(([a], [b]) => a - b).map(([, { last, ...track }]) => track);
  for (const { items } of tracks) {
    items.sort(byStart).forEach((item, at) => {
      if (!item.transition && item.start < (items[at - 1]?.end ?? 0))
        notes.assume(item.place, 'this event overlaps an earlier one, and is put on a track above it');
    });
  }
  const comments = list.remarks.map((remark) => remark.text).filter((remark) => remark !== '' && !RATE.test(remark));
  const foreign = comments.length > 0 ? { comments } : undefined;
  return {
    format: { fps, timecode: labelOf(reader.first, fps, reader.drop) },
    main: { place: notes.name, name: list.title, tracks, markers: reader.markers, length: reader.end, foreign },
  };
}
