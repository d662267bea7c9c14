import { clamp, present, ZERO, type Time } from '@kinora/common';
import { rectOf, type Rect } from '@kinora/vault';
import { curveIn, winningSource, VALUE_NAMES, valueSourcesFor } from '../resolve/inheritance.js';
import { sourcePictureOf } from '../builder/picture/source-picture.js';
import type { Resolver } from '../resolve/resolver.js';
import { Scene, renderTargetOf } from '../builder/picture/scene.js';
import { sequenceOf } from '../session/integrity.js';
import type { Id } from '../session/model.js';
import { formatOf, outputFormat } from '../session/timeline-format.js';

/** An explanation has what a clip's own fields do not say about it. */
export interface Explanation {
  readonly id: Id;
  /** These are the values that a clip, a track or a rule sets, each with where it comes from. */
  readonly values: Partial<
    Record<(typeof VALUE_NAMES)[number], { readonly value: string | number; readonly from: string }>
  >;
  /** The clip's picture lies here in the frame, before any transform. */
  readonly area: Rect;
}

/** `frame` counts the main timeline's frames. Outside the clip, its nearest end stands in. */
export function explain(resolver: Resolver, id: Id, frame: number, timeline: Id): Explanation | undefined {
  const { session, frames } = resolver;
  const sequence = session.clips.get(id) && session.timelines.get(timeline) && sequenceOf(session, id);
  const placed = sequence && resolver.resolve(sequence).clips.find(({ clip }) => clip.id === id);
  if (!placed) return undefined;
  const { clip, source, treatment, start, end } = placed;
  const time = clamp(frames.time(frame), start, end) as Time;
  const scene = new Scene([placed], time, renderTargetOf(outputFormat(formatOf(session, timeline))), ZERO);
  const valueSources = valueSourcesFor(
    session,
    clip,
    source,
    present(resolver.layout(sequence).tracks.get(clip.track)).ancestry,
  );
  const values = VALUE_NAMES.flatMap((name) => {
    const value = treatment.values[name];
    const from = winningSource(valueSources, name)?.label;
    if (value === undefined || from === undefined) return [];
    return [
      [name, { value: typeof value === 'object' ? scene.valueOf(...curveIn(value, placed)) : value, from }] as const,
    ];
  });
  const area = sourcePictureOf(scene, placed, () => undefined)?.area ?? rectOf(scene.target.frame);
  return { id, values: Object.fromEntries(values), area };
}
