// Changes that are each sound can together put two clips in one place. Merging and selective undo look for that.
import type { Resolver } from '../resolve/resolver.js';
import type { Fault } from '../session/integrity.js';
import type { Id } from '../session/model.js';

/** Lists the clips that overlap on one track with no transition to mean it. Each pair has a key that names its clips. */
export function overlapsIn(resolver: Resolver): Map<string, readonly [Id, Id]> {
  const pairs = new Map<string, readonly [Id, Id]>();
  for (const { id } of resolver.session.sequences.group()) {
    const { clips } = resolver.resolve(id);
    clips.forEach((first, index) => {
      for (let at = index + 1; ; at++) {
        const next = clips[at];
        if (next?.trackIndex !== first.trackIndex || next.start >= first.end) break;
        const shared =
          (first.source.hasPicture && next.source.hasPicture) || (first.source.hasSound && next.source.hasSound);
        // A clip with a transition is meant to overlap whatever comes before it.
        const meant =
          first.end - next.start <= (next.clip.transition?.duration ?? 0) + resolver.frames.time(1) &&
          next.clip.transition;
        if (shared && !meant)
          pairs.set(JSON.stringify([first.clip.id, next.clip.id].sort()), [first.clip.id, next.clip.id]);
      }
    });
  }
  return pairs;
}

/** Gives the first overlap whose key `isAllowed` refuses, as a fault of the later clip. */
export function newOverlapIn(resolver: Resolver, isAllowed: (key: string) => boolean): Fault | undefined {
  for (const [key, [first, id]] of overlapsIn(resolver)) {
    if (isAllowed(key)) continue;
    const message = `it would overlap clip "${first}"`;
    return { table: 'clips', id, code: 'overlap', message, involved: [{ table: 'clips', id: first }] };
  }
  return undefined;
}
