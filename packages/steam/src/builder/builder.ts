import {
  describeTime,
  earlier,
  invalid,
  KinoraError,
  present,
  sameData,
  ZERO,
  type Span,
  type Time,
} from '@kinora/common';
import type { MediaTable } from '@kinora/vault';
import type { MediaMap } from '../session/media-map.js';
import { suggestion } from '../support/validation.js';
import { MAX_CLIPS_AT_ONCE, MAX_NESTED_CUTS } from '../session/limits.js';
import { MAIN, type Effect, type Id, type Timeline } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { effectsOn, idsIn, type Session } from '../session/session.js';
import { formatOf, outputFormat } from '../session/timeline-format.js';
import { captionsOf, type Captions } from '../resolve/captions.js';
import type { Fixture, View } from './fixture.js';
import { commonEnds, sameItems } from '../resolve/memo.js';
import type { PlacedClip } from '../resolve/resolved-sequence.js';
import { Resolver } from '../resolve/resolver.js';
import { routingOf, type Routing } from './routing.js';
import { Segment } from './segment.js';
import { indexesIn, joinAdjacent, pieceAt, segmentation, type Piece } from '../resolve/segmentation.js';

/** Gives the clips that are in only one of two lists, or that have changed their order. */
function difference(a: readonly PlacedClip[], b: readonly PlacedClip[]): PlacedClip[] {
  const [head, tail] = commonEnds(a, b);
  const old = a.slice(head, a.length - tail);
  const fresh = b.slice(head, b.length - tail);
  // After a ripple nothing between the ends is left, which is seen without a search.
  if (old.length === fresh.length && old.every((clip, at) => clip !== fresh[at] && clip.clip.id === fresh[at]?.clip.id))
    return old.concat(fresh);
  const gone = new Set(old);
  const remaining = fresh.filter((clip) => gone.has(clip));
  const added = fresh.filter((clip) => !gone.delete(clip));
  // Clips that start together are stacked in their track's order, which may be all that changed.
  const reordered = old.filter((clip) => !gone.has(clip)).filter((clip, at) => clip !== remaining[at]);
  return [...gone, ...added, ...reordered];
}

/**
 * Gives the runs of old segments that `changed` meets or touches, so that each run ends on a cut that is still there.
 */
function staleRuns(segments: readonly Segment[], changed: readonly Span[]): Span<number>[] {
  const runs = joinAdjacent(changed).map(({ start, end }) => indexesIn(segments, { start: start - 1, end: end + 1 }));
  return joinAdjacent(runs.sort((a, b) => a.start - b.start));
}

function samePiece(a: Piece, b: Piece): boolean {
  return a.start === b.start && a.end === b.end && a.weight === b.weight && sameItems(a.playing, b.playing);
}

function nestedSubtitles({ id }: { id: Id }): Problem {
  const message = 'subtitles are left out where their sequence is nested in another';
  return { severity: 'warning', code: 'nested-subtitles', table: 'subtitles', id, message };
}

/** Gives the problems of a sequence, and of all sequences that it nests. */
function problemsOf(
  resolver: Resolver,
  root: Id,
  segments: readonly Segment[],
  busEffects: readonly Effect[],
  captions: readonly Captions[],
): Problem[] {
  const sequences = new Set([root]);
  const effects = new Set(busEffects);
  for (const sequence of sequences) {
    for (const { clip, treatment, muted } of resolver.resolve(sequence).clips) {
      if (muted) continue;
      if ('sequence' in clip.content) sequences.add(clip.content.sequence);
      if (treatment.effects.length > 0) for (const effect of treatment.effects) effects.add(effect);
    }
  }
  const problems = [
    ...[...sequences].flatMap((sequence) => resolver.problems(sequence)),
    ...[...effects].flatMap((effect) => resolver.effects.of(effect).problems),
    ...captions.flatMap(({ subtitles, cues }) =>
      subtitles.burn ? cues.flatMap(({ cue }) => resolver.cues.of(subtitles, cue).problems) : [],
    ),
    ...[...sequences].slice(1).flatMap((sequence) => resolver.session.subtitles.group(sequence).map(nestedSubtitles)),
  ];
  const crowded = segments.find(({ weight }) => weight > MAX_CLIPS_AT_ONCE);
  if (!crowded) return problems;
  const message =
    crowded.weight === Infinity
      ? `nested sequences bring in more than ${MAX_NESTED_CUTS} cuts`
      : `more than ${MAX_CLIPS_AT_ONCE} clips play at once at ${describeTime(crowded.start)}`;
  return [{ severity: 'error', code: 'limit', table: 'sequences', id: root, message }, ...problems];
}

function onlineMedia(media: MediaMap): MediaTable {
  return new Map(
    [...media.values()].flatMap((info) => (info instanceof KinoraError ? [] : [[info.file.identity, info]])),
  );
}

export function timelineNamed(session: Session, id: Id): Timeline {
  const timeline = session.timelines.get(id);
  if (timeline) return timeline;
  throw invalid('unknown-id', `there is no timeline "${id}"${suggestion(id, idsIn('timelines', session))}`);
}

/** Keeps the fixture of one view up to date. An edit replaces only the segments that it touches. */
export class Builder {
  #last: { fixture: Fixture; sharedInputs: unknown; latest: Resolver } | undefined;

  constructor(private readonly view: View = {}) {}

  build(latest: Resolver): Fixture {
    const { session, media } = latest;
    const timeline = this.view.timeline ?? MAIN;
    const sequence = this.view.sequence ?? timelineNamed(session, timeline).sequence;
    if (!session.sequences.get(sequence)) throw invalid('unknown-id', `there is no sequence "${sequence}"`);
    const previous = this.#last?.fixture;
    if (previous && this.#last?.latest === latest) return previous;

    const format = outputFormat(formatOf(session, timeline), this.view.format, this.view.colors);
    const resolver = sameData(format.fps, latest.frames.rate)
      ? latest
      : new Resolver(session, media, previous?.resolver, { fps: format.fps, catalog: latest.catalog });
    const { end } = resolver.resolve(sequence);
    const frames = resolver.frames.ceil(end);
    const busEffects = session.buses.group().flatMap(({ id }) => effectsOn(session, 'buses', id));
    // These bear on every segment, so a change to any of them rebuilds all. A bus's effects are timed from the ends of
    // the film.
    const sharedInputs = [
      format,
      session.timelines.get(timeline),
      session.buses.group(),
      busEffects,
      busEffects.length > 0 && end,
    ];
    const routing = routingOf(resolver, timeline, this.view.bus ?? []);
    const canReuse =
      sameData(sharedInputs, this.#last?.sharedInputs) &&
      (busEffects.length === 0 || resolver.effects === previous?.resolver.effects);
    const segments = this.#segments(resolver, sequence, routing, canReuse ? previous : undefined);
    const captions = captionsOf(session, sequence, () => resolver.layout(sequence));
    const fixture: Fixture = {
      timeline,
      sequence,
      format,
      frames,
      end,
      segments,
      routing,
      captions,
      resolver,
      problems: problemsOf(resolver, sequence, segments, busEffects, captions),
      media: previous?.resolver.media === media ? previous.media : onlineMedia(media),
    };
    this.#last = { fixture, sharedInputs, latest };
    return fixture;
  }

  /**
   * Gives the segments of a sequence. With a previous fixture, it finds the runs of old segments that changed clips
   * touch, cuts only those ranges anew, and keeps all other segments.
   */
  #segments(resolver: Resolver, sequence: Id, routing: Routing, previous: Fixture | undefined): Segment[] {
    const { clips, end } = resolver.resolve(sequence);
    const whole = { start: ZERO, end };
    const last = resolver.frames.time(resolver.frames.ceil(end));
    const old = previous?.segments ?? [];
    const wiring = { routing, whole, alpha: this.view.alpha };
    const wire = (piece: Piece, mayBeOld: boolean): Segment => {
      const known = mayBeOld ? pieceAt(old, piece.start) : undefined;
      return known && samePiece(known, piece) ? known : new Segment(piece, wiring);
    };
    if (!previous || old.length === 0)
      return segmentation(clips, { start: ZERO, end: last }).map((piece) => wire(piece, false));

    const changed: Span[] = difference(previous.resolver.resolve(sequence).clips, clips);
    const oldLast = present(old.at(-1)).end;
    if (last !== oldLast) changed.push({ start: earlier(last, oldLast), end: oldLast });
    const runs = staleRuns(old, changed).filter((run) => run.start < run.end);
    const ranges = runs.map((run) => ({
      start: present(old[run.start]).start,
      end: run.end === old.length ? (Infinity as Time) : present(old[run.end]).start,
    }));
    // Each stale range gets the clips that play in it.
    const members = ranges.map((): PlacedClip[] => []);
    const from = ranges[0]?.start ?? Infinity;
    const to = ranges.at(-1)?.end ?? 0;
    for (const clip of clips) {
      if (clip.end <= from || clip.start >= to) continue;
      const met = ranges.length === 1 ? { start: 0, end: 1 } : indexesIn(ranges, clip);
      for (let range = met.start; range < met.end; range++) members[range]?.push(clip);
    }

    let segments: Segment[] = [];
    let nextOld = 0;
    runs.forEach((run, at) => {
      const range = present(ranges[at]);
      const pieces = segmentation(present(members[at]), { start: range.start, end: earlier(range.end, last) });
      // The first and last pieces of a run were taken in only for safety, and may be unchanged.
      segments = segments.concat(
        old.slice(nextOld, run.start),
        pieces.map((piece, index) => wire(piece, index === 0 || index === pieces.length - 1)),
      );
      nextOld = run.end;
    });
    return segments.concat(old.slice(nextOld));
  }
}
