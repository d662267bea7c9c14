import { describeTime, later, MAX_HOURS, MAX_TIME, minus, plus, present, sameData, ZERO } from '@kinora/common';
import type { Grid, Span, Time } from '@kinora/common';
import type { Processor } from '../effects/definition.js';
import { processorOf } from '../effects/processors.js';
import { MAX_NESTED_CUTS } from '../session/limits.js';
import type { Clip, Effect, Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { effectsOn, type Session } from '../session/session.js';
import type { ClipSource } from './clip-source.js';
import { valuesFrom, voicesFor, type Values } from './inheritance.js';
import type { Layout, TrackLayout } from './layout.js';
import type { Memo } from './memo.js';
import { piecesIn, segmentation, type Piece } from './segmentation.js';

/** What is done to a clip, wherever it lies. */
export interface Treatment {
  readonly values: Values;
  /** Its own, then those of its track, and so on up the tree. */
  readonly effects: readonly Effect[];
  readonly processors: readonly Processor[];
}

/** A clip with every question about its placement answered. One with a picture starts and ends on a frame. */
export interface PlacedClip extends Span {
  readonly clip: Clip;
  readonly source: ClipSource;
  readonly treatment: Treatment;
  /** Its track's place in the stack, lowest first. */
  readonly layer: number;
  readonly muted: boolean;
  /** Until when its picture dissolves in from the earlier clips of its track. Its own start, if it does not. */
  readonly dissolveEnd: Time;
  /** The same for sound. A picture without sound also fades out the sound of the clip that it replaces. */
  readonly crossfadeEnd: Time;
  /** Source time less the time in its own sequence. */
  readonly offset: Time;
  /** The times between its start and end at which its graph changes. */
  readonly edges: readonly Time[];
  /** How many clips it stands for at most at one time: more than one if it nests a sequence. */
  readonly weight: number;
}

/** A sequence with all its clips placed, track by track and in order of time. */
export class Placement {
  readonly end: Time;
  readonly hasPicture: boolean;
  readonly hasSound: boolean;
  #pieces: readonly Piece[] | undefined;

  constructor(readonly clips: readonly PlacedClip[]) {
    this.end = clips.reduce((last, clip) => later(last, clip.end), ZERO);
    this.hasPicture = clips.some(({ source }) => source.hasPicture);
    this.hasSound = clips.some(({ source }) => source.hasSound);
  }

  /** For the clips that nest it. */
  get pieces(): readonly Piece[] {
    return (this.#pieces ??= segmentation(this.clips, { start: ZERO, end: this.end }));
  }
}

const sameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a === b || (a.length === b.length && a.every((item, at) => item === b[at]));

const sameSource = (a: ClipSource, b: ClipSource): boolean =>
  a === b ||
  (a.media === b.media &&
    a.inner === b.inner &&
    a.hasPicture === b.hasPicture &&
    a.hasSound === b.hasSound &&
    a.sounds.length === b.sounds.length &&
    a.sounds.every(({ info }, at) => info === b.sounds[at]?.info));

const NO_EDGES: readonly Time[] = [];

/** Places the clips of one sequence, and notes what makes no sense about them. */
export class Placer {
  readonly problems: Problem[] = [];
  #nestedCuts = 0;
  readonly #clipEffects = new Map<Id, readonly Effect[]>();

  constructor(
    private readonly session: Session,
    private readonly frames: Grid,
    private readonly valuesEpoch: object,
  ) {
    for (const effect of session.effects.all()) {
      if (effect.on === 'clips') this.#clipEffects.set(effect.owner, effectsOn(session, 'clips', effect.owner));
    }
  }

  place(layout: Layout, previous: Placement | undefined): Placement {
    const tracks = [...layout.tracks.values()];
    const solo = tracks.some(({ fork }) => fork.solo);
    const clips: PlacedClip[] = [];
    tracks.forEach((track, layer) => {
      const muted = track.line.some(({ mute }) => mute) || (solo && !track.line.some((fork) => fork.solo));
      this.#placeTrack(track, layer, muted, clips);
    });
    return previous && sameItems(previous.clips, clips) ? previous : new Placement(clips);
  }

  #placeTrack(track: TrackLayout, layer: number, muted: boolean, into: PlacedClip[]): void {
    const { clips, memos, sources, starts } = track;
    const inherited = track.line.toReversed().flatMap(({ id }) => effectsOn(this.session, 'tracks', id));
    const startAt = (index: number): Time => starts[index] as Time;
    const inOrder = starts.every((start, index) => index === 0 || start >= startAt(index - 1));
    const byTime = inOrder ? undefined : [...clips.keys()].sort((a, b) => startAt(a) - startAt(b));
    let pictureEnd = -Infinity as Time;
    let soundEnd = pictureEnd;
    for (let turn = 0; turn < clips.length; turn++) {
      const index = byTime?.[turn] ?? turn;
      const clip = present(clips[index]);
      const source = present(sources[index]);
      const lead = clip.transition?.duration ?? ZERO;
      const start = this.#snap(source, startAt(index));
      const end = this.#snap(source, plus(startAt(index), source.length));
      // A picture alone and a sound alone can share a track without a dissolve.
      const overlapEnd = later(source.hasPicture ? pictureEnd : start, source.hasSound ? soundEnd : start);
      const leadEnd = lead === 0 ? start : this.#snap(source, plus(startAt(index), lead));
      const dissolveEnd = source.hasPicture ? later(pictureEnd <= end ? pictureEnd : start, leadEnd) : start;
      const crossfadeEnd = later(overlapEnd <= end ? overlapEnd : start, leadEnd);
      if (source.hasPicture) pictureEnd = later(pictureEnd, end);
      if (source.hasSound) soundEnd = later(soundEnd, end);

      const memo = present(memos[index]);
      const known = memo.placed;
      const own = this.#clipEffects.get(clip.id);
      const treatment = this.#treatment(clip, source, track, memo, own ? own.concat(inherited) : inherited);
      const same =
        known?.clip === clip &&
        known.start === start &&
        known.end === end &&
        known.dissolveEnd === dissolveEnd &&
        known.crossfadeEnd === crossfadeEnd &&
        known.layer === layer &&
        known.muted === muted &&
        known.treatment === treatment &&
        sameSource(known.source, source) &&
        known.weight < Infinity;
      const placed = same
        ? known
        : this.#complete({ clip, source, treatment, layer, muted, start, end, dissolveEnd, crossfadeEnd });
      if (!same) memo.placed = placed;
      else if (source.inner) this.#nestedCuts += placed.edges.length;
      into.push(placed);

      for (const problem of source.problems) this.problems.push(muted ? { ...problem, severity: 'warning' } : problem);
      const room = clip.at === undefined ? (sources[index - 1]?.length ?? Infinity) : Infinity;
      if (lead > source.length || lead > room) {
        const which = lead > source.length ? 'this clip' : 'the clip before it';
        this.#flag(
          'error',
          'transition-too-long',
          clip,
          'transition',
          `a transition of ${describeTime(lead)} is longer than ${which}`,
        );
      } else if (start < 0) {
        this.#flag(
          'warning',
          'before-zero',
          clip,
          'at',
          'the clip starts before the timeline does, so its beginning is left out',
        );
      }
      if (end === start) this.#flag('warning', 'no-frame', clip, 'duration', 'the clip is too short to cover a frame');
      if (end > MAX_TIME)
        this.#flag('error', 'limit', clip, 'at', `the clip ends past the limit of ${MAX_HOURS} hours`);
      if (overlapEnd > end)
        this.#flag(
          'warning',
          'inside-clip',
          clip,
          'at',
          'the clip lies wholly within another on its track, so it is laid over it',
        );
    }
  }

  #snap(source: ClipSource, time: Time): Time {
    return source.hasPicture ? this.frames.snap(time) : time;
  }

  #treatment(clip: Clip, source: ClipSource, { line }: TrackLayout, memo: Memo, effects: readonly Effect[]): Treatment {
    const known = memo.placed?.treatment;
    // Rules may match a nested sequence by its streams, which change with what it holds.
    const current = known && memo.valuesEpoch === this.valuesEpoch && !source.inner;
    const values = current ? known.values : valuesFrom(voicesFor(this.session, clip, source, line));
    memo.valuesEpoch = this.valuesEpoch;
    if (known && sameData(known.values, values) && sameItems(known.effects, effects)) return known;
    return { values, effects, processors: effects.map(processorOf) };
  }

  #complete(placed: Omit<PlacedClip, 'offset' | 'edges' | 'weight'>): PlacedClip {
    const { clip, source, treatment, layer, muted, start, end, dissolveEnd, crossfadeEnd } = placed;
    const entry = clip.in ?? ZERO;
    const offset = minus(source.inner ? this.#snap(source, entry) : entry, start);
    let edges = later(dissolveEnd, crossfadeEnd) > start ? [dissolveEnd, crossfadeEnd] : NO_EDGES;
    let weight = 1;
    for (const processor of treatment.processors) edges = edges.concat(processor.edges?.(placed) ?? []);
    if (source.inner) {
      const crowded = this.#nestedCuts > MAX_NESTED_CUTS;
      const pieces = crowded
        ? []
        : piecesIn(source.inner.pieces, { start: plus(start, offset), end: plus(end, offset) });
      this.#nestedCuts += pieces.length;
      edges = edges.concat(pieces.map((piece) => minus(piece.end, offset)));
      weight = crowded ? Infinity : pieces.reduce((most, piece) => Math.max(most, piece.weight), 1);
    }
    if (edges.length > 0) edges = edges.filter((edge) => edge > start && edge < end);
    return { clip, source, treatment, layer, muted, start, end, dissolveEnd, crossfadeEnd, offset, edges, weight };
  }

  #flag(severity: Problem['severity'], code: string, { id }: Clip, field: string, message: string): void {
    this.problems.push({ severity, code, table: 'clips', id, field, message });
  }
}
