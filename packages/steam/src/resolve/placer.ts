import { describeTime, later, MAX_HOURS, MAX_TIME, minus, plus, present, sameData, ZERO } from '@kinora/common';
import type { Grid, Span, Time } from '@kinora/common';
import { dependsOnClipEdges, type EffectCache } from '../effects/timed-effect.js';
import { MAX_NESTED_CUTS } from '../session/limits.js';
import type { Clip, Effect, Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { effectsOn, type Session } from '../session/session.js';
import type { ClipSource } from './clip-source.js';
import { valuesFrom, valueSourcesFor } from './inheritance.js';
import type { Layout, TrackLayout } from './layout.js';
import { sameItems, type Memo } from './memo.js';
import { unchangedEnds, type PlacedTrack, type TrackToPlace } from './placed-track.js';
import { ResolvedSequence, type PlacedClip, type Treatment } from './resolved-sequence.js';
import { piecesIn } from './segmentation.js';
import { onShot, shotsOf } from './shots.js';

const sameSource = (a: ClipSource, b: ClipSource): boolean =>
  a === b ||
  (a.media === b.media &&
    a.nested === b.nested &&
    a.generator === b.generator &&
    a.transition === b.transition &&
    a.sourceStart === b.sourceStart &&
    a.problems.length === b.problems.length &&
    a.hasPicture === b.hasPicture &&
    a.hasSound === b.hasSound &&
    a.sounds.length === b.sounds.length &&
    a.sounds.every(({ info }, at) => info === b.sounds[at]?.info));

const NO_EDGES: readonly Time[] = [];
const NO_EFFECTS: Treatment['timedEffects'] = [];

/** This holds a resolved sequence, and what the placing of its next version can start from. */
export interface PlacementCache {
  readonly resolved: ResolvedSequence;
  readonly problems: readonly Problem[];
  readonly tracks: ReadonlyMap<Id, PlacedTrack>;
  readonly clipEffects: ReadonlyMap<Id, readonly Effect[]>;
}

/** `room` is how long a transition may be for the clip before, and `overlapEnd` how far the earlier clips reach. */
function problemsOf({ clip, source, muted, start, end }: PlacedClip, room: number, overlapEnd: Time): Problem[] {
  const problems = source.problems.map((problem): Problem => (muted ? { ...problem, severity: 'warning' } : problem));
  const flag = (severity: Problem['severity'], code: string, field: string, message: string): void => {
    problems.push({ severity, code, table: 'clips', id: clip.id, field, message });
  };
  const lead = clip.transition?.duration ?? ZERO;
  if (lead > source.length || lead > room) {
    const which = lead > source.length ? 'this clip' : 'the clip before it';
    flag('error', 'transition-too-long', 'transition', `a transition of ${describeTime(lead)} is longer than ${which}`);
  } else if (start < 0) {
    flag('warning', 'before-zero', 'at', 'the clip starts before the timeline does, so its beginning is left out');
  }
  if (end === start) flag('warning', 'no-frame', 'duration', 'the clip is too short to cover a frame');
  if (end > MAX_TIME) flag('error', 'limit', 'at', `the clip ends past the limit of ${MAX_HOURS} hours`);
  if (overlapEnd > end)
    flag('warning', 'inside-clip', 'at', 'the clip lies wholly within another on its track, so it is laid over it');
  return problems;
}

function timeOrder(starts: Float64Array): number[] | undefined {
  for (let index = 1; index < starts.length; index++) {
    if (present(starts[index]) < present(starts[index - 1]))
      return [...starts.keys()].sort((a, b) => present(starts[a]) - present(starts[b]));
  }
  return undefined;
}

/** The placer places the clips of one sequence, and notes what makes no sense about them. */
export class Placer {
  #nestedCuts = 0;
  readonly #clipEffects = new Map<Id, readonly Effect[]>();

  constructor(
    private readonly session: Session,
    private readonly frames: Grid,
    /** A new cache is made whenever tracks or rules change, so it also serves as the epoch of inherited values. */
    private readonly effectCache: EffectCache,
  ) {
    for (const effect of session.effects.all()) {
      if (effect.on === 'clips') this.#clipEffects.set(effect.owner, effectsOn(session, 'clips', effect.owner));
    }
  }

  place(sequence: Layout, previous: PlacementCache | undefined, length = ZERO): PlacementCache {
    const { session, effectCache: valuesEpoch } = this;
    const layouts = [...sequence.tracks.values()];
    const solo = layouts.some(({ track }) => track.solo);
    const touched = previous ? this.#clipsWithChangedEffects(previous.clipEffects) : [];
    const tracks = layouts.map((layout, trackIndex) => {
      const { track, ancestry, starts } = layout;
      const muted = ancestry.some(({ mute }) => mute) || (solo && !ancestry.some((above) => above.solo));
      const trackEffects = ancestry.toReversed().flatMap(({ id }) => effectsOn(session, 'tracks', id));
      const toPlace = {
        layout,
        trackIndex,
        muted,
        trackEffects,
        valuesEpoch,
        byTime: timeOrder(starts),
      };
      const old = previous?.tracks.get(track.id);
      const touchedIndexes = touched
        .filter((clip) => clip.track === track.id)
        .map((clip) => session.clips.indexOf(clip));
      // A change to one clip bears on all of its shot.
      const shots = this.#shots(toPlace);
      return this.#placeTrack(
        toPlace,
        old,
        old && !shots ? unchangedEnds(toPlace, old, new Set(touchedIndexes)) : [0, 0],
        shots,
      );
    });
    const clips: PlacedClip[] = [];
    for (const { placed } of tracks) for (const clip of placed) clips.push(clip);
    return {
      resolved:
        previous?.resolved.length === length && sameItems(previous.resolved.clips, clips)
          ? previous.resolved
          : new ResolvedSequence(clips, length),
      problems: tracks.flatMap(({ problems }) => problems.map(({ problem }) => problem)),
      tracks: new Map(tracks.map((track) => [track.layout.track.id, track])),
      clipEffects: this.#clipEffects,
    };
  }

  #clipsWithChangedEffects(before: PlacementCache['clipEffects']): Clip[] {
    return [...before.keys(), ...this.#clipEffects.keys()]
      .filter((id) => before.get(id) !== this.#clipEffects.get(id))
      .flatMap((id) => this.session.clips.get(id) ?? []);
  }

  /** Gives each clip's shot, in order of time, or undefined if no effect of the track depends on a clip's edges. */
  #shots({ layout: { clips, sources, starts }, trackEffects, byTime }: TrackToPlace): Span[] | undefined {
    if (!trackEffects.some((effect) => this.effectCache.of(effect).timedEffects.some(dependsOnClipEdges)))
      return undefined;
    const parts = (byTime ?? [...clips.keys()]).map((index) => {
      const clip = present(clips[index]);
      const source = present(sources[index]);
      const at = starts[index] as Time;
      return { clip, source, start: this.#snap(source, at), end: this.#snap(source, plus(at, source.length)) };
    });
    return shotsOf(parts, this.frames);
  }

  /**
   * Places one track's clips in order of time. A clip's place depends on those before it only by how far their pictures
   * and sounds reach, which decides its dissolve and its crossfade. So the first `head` clips are taken from `old` as they
   * are. The last `tail` are unchanged too, and are taken over from the first that finds the same reach as before. A clip in
   * between keeps its old `PlacedClip` if nothing about it differs, which tells the builder that its segments still hold.
   */
  #placeTrack(
    track: TrackToPlace,
    old: PlacedTrack | undefined,
    [head, tail]: [number, number],
    shots: readonly Span[] | undefined,
  ): PlacedTrack {
    const { layout, trackIndex, trackEffects, byTime } = track;
    const { clips, memos, sources, starts } = layout;
    const startAt = (index: number): Time => starts[index] as Time;
    const done = {
      ...track,
      placed: [] as PlacedClip[],
      pictureEnds: new Float64Array(clips.length),
      soundEnds: new Float64Array(clips.length),
      problems: [] as PlacedTrack['problems'][number][],
    };
    const takeOver = (from: PlacedTrack, start: number, end: number): void => {
      const shift = done.placed.length - start;
      done.placed = done.placed.concat(from.placed.slice(start, end));
      done.pictureEnds.set(from.pictureEnds.subarray(start, end), start + shift);
      done.soundEnds.set(from.soundEnds.subarray(start, end), start + shift);
      for (const { position, problem } of from.problems)
        if (position >= start && position < end) done.problems.push({ position: position + shift, problem });
    };
    if (old) takeOver(old, 0, head);
    let pictureEnd = (done.pictureEnds[head - 1] ?? -Infinity) as Time;
    let soundEnd = (done.soundEnds[head - 1] ?? -Infinity) as Time;
    for (let position = head; position < clips.length; position++) {
      if (old && position > clips.length - tail) {
        const oldPosition = position - clips.length + old.placed.length;
        if (old.pictureEnds[oldPosition - 1] === pictureEnd && old.soundEnds[oldPosition - 1] === soundEnd) {
          takeOver(old, oldPosition, old.placed.length);
          break;
        }
      }
      const index = byTime?.[position] ?? position;
      const clip = present(clips[index]);
      const source = present(sources[index]);
      const muted = track.muted || clip.mute === true;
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
      const clipEffects = this.#clipEffects.get(clip.id);
      const effects = clipEffects ? clipEffects.concat(trackEffects) : trackEffects;
      const effectsOnClip =
        effects.length === 0 ? NO_EFFECTS : effects.flatMap((effect) => this.effectCache.of(effect).timedEffects);
      const timedEffects = shots
        ? effectsOnClip.map((effect) => onShot(effect, { start, end }, present(shots[position])))
        : effectsOnClip;
      const treatment = this.#treatment(clip, source, layout, memo, effects, timedEffects);
      const same =
        known?.clip === clip &&
        known.start === start &&
        known.end === end &&
        known.dissolveEnd === dissolveEnd &&
        known.crossfadeEnd === crossfadeEnd &&
        known.trackIndex === trackIndex &&
        known.muted === muted &&
        known.treatment === treatment &&
        sameSource(known.source, source) &&
        known.maxOverlap < Infinity;
      const placed = same
        ? known
        : this.#complete({ clip, source, treatment, trackIndex, muted, start, end, dissolveEnd, crossfadeEnd });
      if (!same) memo.placed = placed;
      else if (source.nested) this.#nestedCuts += placed.edges.length;
      done.placed.push(placed);
      done.pictureEnds[position] = pictureEnd;
      done.soundEnds[position] = soundEnd;
      const room = clip.at === undefined ? (sources[index - 1]?.length ?? Infinity) : Infinity;
      for (const problem of problemsOf(placed, room, overlapEnd)) done.problems.push({ position, problem });
    }
    return done;
  }

  #snap(source: ClipSource, time: Time): Time {
    return source.hasPicture ? this.frames.snap(time) : time;
  }

  #treatment(
    clip: Clip,
    source: ClipSource,
    { ancestry }: TrackLayout,
    memo: Memo,
    effects: readonly Effect[],
    timedEffects: Treatment['timedEffects'],
  ): Treatment {
    const known = memo.placed?.treatment;
    // Rules may match a nested sequence by its streams, which change with what it holds.
    const current = known && memo.valuesEpoch === this.effectCache && !source.nested;
    const values = current ? known.values : valuesFrom(valueSourcesFor(this.session, clip, source, ancestry));
    memo.valuesEpoch = this.effectCache;
    const same = known && sameData(known.values, values) && sameItems(known.effects, effects);
    return same && sameItems(known.timedEffects, timedEffects) ? known : { values, effects, timedEffects };
  }

  #complete(placed: Omit<PlacedClip, 'sequenceToSource' | 'edges' | 'maxOverlap'>): PlacedClip {
    const { clip, source, treatment, trackIndex, muted, start, end, dissolveEnd, crossfadeEnd } = placed;
    const sequenceToSource = minus(source.nested ? this.#snap(source, source.sourceStart) : source.sourceStart, start);
    let edges = later(dissolveEnd, crossfadeEnd) > start ? [dissolveEnd, crossfadeEnd] : NO_EDGES;
    let maxOverlap = 1;
    if (source.nested) {
      const crowded = this.#nestedCuts > MAX_NESTED_CUTS;
      const steady = clip.speed === undefined;
      const used = steady
        ? { start: plus(start, sequenceToSource), end: plus(end, sequenceToSource) }
        : { start: ZERO, end: source.nested.end };
      const pieces = crowded ? [] : piecesIn(source.nested.pieces, used);
      this.#nestedCuts += pieces.length;
      // At another speed a nested sequence is wired frame by frame, and needs no edges.
      if (steady) edges = edges.concat(pieces.map((piece) => minus(piece.end, sequenceToSource)));
      maxOverlap = crowded ? Infinity : pieces.reduce((most, piece) => Math.max(most, piece.weight), 1);
    }
    if (edges.length > 0) edges = edges.filter((edge) => edge > start && edge < end);
    return {
      clip,
      source,
      treatment,
      trackIndex,
      muted,
      start,
      end,
      dissolveEnd,
      crossfadeEnd,
      sequenceToSource,
      edges,
      maxOverlap,
    };
  }
}
