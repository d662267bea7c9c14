// A shot is a clip together with those that it runs on into, as the halves of a split one do.
import { minus, plus, sameData, type Grid, type Span, type Time } from '@kinora/common';
import { dependsOnClipEdges, type TimedEffect } from '../effects/timed-effect.js';
import type { Clip, Content } from '../session/model.js';
import type { ClipSource } from './clip-source.js';
import { sourceTimeTravelled } from './speed.js';

interface Part extends Span {
  readonly clip: Clip;
  readonly source: ClipSource;
}

/** A split moves the keyframes of a generator. */
const essenceOf = (content: Content): unknown =>
  'generator' in content
    ? [content.generator, Object.entries(content.parameters).filter(([, value]) => !Array.isArray(value))]
    : content;

function runsOn(a: Part, b: Part, frames: Grid): boolean {
  if (b.clip.transition || a.source.hasPicture !== b.source.hasPicture) return false;
  if (!sameData(essenceOf(a.clip.content), essenceOf(b.clip.content))) return false;
  const jump = minus(
    b.source.sourceStart,
    plus(a.source.sourceStart, sourceTimeTravelled(a.clip.speed, minus(a.end, a.start))),
  );
  return a.source.still || frames.round(jump) === 0;
}

/** The span of each clip's shot. `parts` are the clips of one track, in order of time. */
export function shotsOf(parts: readonly Part[], frames: Grid): Span[] {
  const endingAt = new Map<Time, { part: Part; shot: { start: Time; end: Time } }[]>();
  return parts.map((part) => {
    const before = endingAt
      .get(part.start)
      ?.find((one) => one.shot.end === part.start && runsOn(one.part, part, frames));
    const shot = Object.assign(before?.shot ?? { start: part.start }, { end: part.end });
    endingAt.set(part.end, [...(endingAt.get(part.end) ?? []), { part, shot }]);
    return shot;
  });
}

/** An effect of a track, as it applies to a clip that lies at `own` within `shot`. */
export function onShot(applied: TimedEffect, own: Span, shot: Span): TimedEffect {
  if (!dependsOnClipEdges(applied) || applied.sequenceOrigin === undefined || sameData(shot, own)) return applied;
  return {
    ...applied,
    extraBefore: plus(applied.extraBefore, minus(own.start, shot.start)),
    extraAfter: plus(applied.extraAfter, minus(shot.end, own.end)),
  };
}
