import { present, type Span, type Time } from '@kinora/common';
import type { PlacedClip } from './placement.js';

/** Cuts `range` wherever a clip or a dissolve starts or ends, and gives each piece with the clips that play in it. */
export function* segmentation(clips: readonly PlacedClip[], range: Span): Generator<[Span, readonly PlacedClip[]]> {
  const edges = clips.flatMap(({ start, end, dissolveEnd }) => [start, end, dissolveEnd ?? start]);
  const cuts = Float64Array.from([...edges.filter((edge) => edge > range.start && edge < range.end), range.end]).sort();
  const waiting = clips.toSorted((a, b) => a.start - b.start);
  let [start, next] = [range.start, 0];
  let playing: PlacedClip[] = [];
  for (const end of cuts as Iterable<Time>) {
    if (end <= start) continue;
    playing = [...playing];
    while (next < waiting.length && present(waiting[next]).start <= start) playing.push(present(waiting[next++]));
    playing = playing.filter((clip) => clip.end > start).sort((a, b) => a.layer - b.layer);
    yield [{ start, end }, playing];
    start = end;
  }
}
