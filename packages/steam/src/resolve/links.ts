// A detached sound is linked to its picture. No field says so: a clip is such a sound if it leaves out its picture, is
// anchored to a clip of the same content that leaves out its sound, and plays some of the same part of the source.
import { describeTime, minus, plus, present, sameData, valueAt, type Grid, type Span, type Time } from '@kinora/common';
import { isAnchor, type Clip, type Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import type { Layout, PlayedClip } from './layout.js';
import { sourceTimeTravelled } from './speed.js';

export interface Link {
  readonly picture: Id;
  /** The sound plays this much later than its picture. Less than half a frame counts as zero. */
  readonly lateness: Time;
  /** The two play at different speeds, so that no one lateness holds throughout. */
  readonly drifts: boolean;
}

/** Gives the source time that a clip plays at a sequence time, or would play if it reached that far. */
export function sourceTimeAt({ clip, source, start }: PlayedClip, time: Time, frames: Grid): Time {
  return plus(
    source.sourceStart,
    sourceTimeTravelled(clip.speed, minus(time, source.hasPicture ? frames.snap(start) : start)),
  );
}

function sourceSpanOf({ clip, source }: PlayedClip): Span<number> {
  const reached = source.sourceStart + sourceTimeTravelled(clip.speed, source.length);
  return { start: Math.min(source.sourceStart, reached), end: Math.max(source.sourceStart, reached) };
}

/** Says whether two clips are the sound alone and the picture alone of the same content. */
export function areSoundAndPicture(sound: Clip, picture: Clip): boolean {
  return (
    sound.video === false &&
    sound.audio !== false &&
    picture.audio === false &&
    picture.video !== false &&
    sameData(sound.content, picture.content)
  );
}

/** Gives how a sound lies to a picture, or undefined if they have no part of their source in common. */
export function linkBetween(sound: PlayedClip, picture: PlayedClip, frames: Grid): Link | undefined {
  if (picture.source.still) return undefined;
  const heard = sourceSpanOf(sound);
  const seen = sourceSpanOf(picture);
  if (heard.start >= seen.end || seen.start >= heard.end) return undefined;
  const latenessAt = (time: Time): number => {
    const speed = valueAt(picture.clip.speed ?? 1, time - picture.start) || 1;
    return Math.round((sourceTimeAt(picture, time, frames) - sourceTimeAt(sound, time, frames)) / speed);
  };
  const halfFrame = frames.time(1) / 2;
  const lateness = latenessAt(sound.start);
  const drifts =
    !sameData(sound.clip.speed, picture.clip.speed) && Math.abs(latenessAt(sound.end) - lateness) >= halfFrame;
  return { picture: picture.clip.id, lateness: (Math.abs(lateness) < halfFrame ? 0 : lateness) as Time, drifts };
}

/** Finds the links of a sequence, by the IDs of their sounds. */
export function linksIn(layout: Layout, frames: Grid): ReadonlyMap<Id, Link> {
  const links = new Map<Id, Link>();
  for (const { clips, sources, starts, selfContained } of layout.tracks.values()) {
    if (selfContained) continue;
    clips.forEach((clip, index) => {
      const picture = clip.video === false && isAnchor(clip.at) ? layout.playedClip(clip.at.anchor) : undefined;
      if (!picture || !areSoundAndPicture(clip, picture.clip)) return;
      const source = present(sources[index]);
      const start = starts[index] as Time;
      const link = linkBetween({ clip, source, start, end: plus(start, source.length) }, picture, frames);
      if (link) links.set(clip.id, link);
    });
  }
  return links;
}

export function syncProblems(links: ReadonlyMap<Id, Link>): Problem[] {
  const problems: Problem[] = [];
  for (const [id, { picture, lateness, drifts }] of links) {
    if (lateness === 0 && !drifts) continue;
    const offset = `${describeTime(Math.abs(lateness) as Time)} ${lateness > 0 ? 'later' : 'earlier'} than`;
    const message = `the sound plays ${drifts ? 'at another speed than' : offset} its picture "${picture}"; clip.resync mends that`;
    problems.push({ severity: 'warning', code: 'out-of-sync', table: 'clips', id, field: 'at', message });
  }
  return problems;
}
