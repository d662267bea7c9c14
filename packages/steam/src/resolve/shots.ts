// A shot is a clip together with those that it runs on into, as the halves of a split one do.
import { minus, plus, sameData, type Grid, type Span, type Time } from '@kinora/common';
import { dependsOnClipEdges, type TimedEffect } from '../effects/timed-effect.js';
import type { Clip, Content } from '../session/model.js';
import type { ClipSource } from './clip-source.js';
import { sourceTimeTravelled } from './speed.js';

interface ClipSpan extends Span {
  readonly clip: Clip;
  readonly source: ClipSource;
}

/** A split moves the keyframes of a generator, so they must not count when its halves are compared. */
const withoutKeyframes = (content: Content): unknown =>
  'generator' in content
    ? [content.generator, Object.entries(content.parameters).filter(([, value]) => !Array.isArray(value))]
    : content;

function runsOn(a: ClipSpan, b: ClipSpan, frames: Grid): boolean {
  if (b.clip.transition || a.source.hasPicture !== b.source.hasPicture) return false;
  if (!sameData(withoutKeyframes(a.clip.content), withoutKeyframes(b.clip.content))) return false;
  const jump = minus(
    b.source.sourceStart,
    plus(a.source.sourceStart, sourceTimeTravelled(a.clip.speed, minus(a.end, a.start))),
  );
  return a.source.still || frames.round(jump) === 0;
}

/** Gives the span of each clip's shot. `parts` are the clips of one track, in order of time. */
export function shotsOf(parts: readonly ClipSpan[], frames: Grid): Span[] {
  const endingAt = new Map<Time, { part: ClipSpan; shot: { start: Time; end: Time } }[]>();
  return parts.map((part) => {
    const before = endingAt
      .get(part.start)
      ?.find((candidate) => candidate.shot.end === part.start && runsOn(candidate.part, part, frames));
    const shot = Object.assign(before?.shot ?? { start: part.start }, { end: part.end });
    endingAt.set(part.end, [...(endingAt.get(part.end) ?? []), { part, shot }]);
    return shot;
  });
}

/** Gives an effect of a track as it applies to a clip that lies at `clipSpan` within `shot`. */
export function onShot(effect: TimedEffect, clipSpan: Span, shot: Span): TimedEffect {
  if (!dependsOnClipEdges(effect) || effect.sequenceOrigin === undefined || sameData(shot, clipSpan)) return effect;
  return {
    ...effect,
    extraBefore: plus(effect.extraBefore, minus(clipSpan.start, shot.start)),
    extraAfter: plus(effect.extraAfter, minus(shot.end, clipSpan.end)),
  };
}
