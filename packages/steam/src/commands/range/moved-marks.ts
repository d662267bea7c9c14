// This takes the cues and the labels of a sequence through a time map.
import { minus, patched, plus, present, type Span } from '@kinora/common';
import { captionsOf } from '../../resolve/captions.js';
import type { Cue, Id, Label } from '../../session/model.js';
import { withOrderKeys } from '../../session/order.js';
import type { Target } from '../anchors/following.js';
import type { Draft } from '../draft.js';
import { movedParts, movedTime, partsOf, type TimeMap } from './time-map.js';

/** A plan is made before the clips move, as those take along what is anchored to them. */
export interface MarksPlan {
  readonly goneLabels: readonly Label[];
  /** Changes the lengths of the cues and labels, and gives the times at which they are to start. */
  readonly carryOut: () => Target[];
}

/** A label keeps its start as a chapter would: it goes only if all of it lies within what is taken out. */
function labelAfter(map: TimeMap, span: Span): Span | undefined {
  if (span.end === span.start) {
    const remains = map.some(({ start, end }) => start <= span.start && span.start <= end);
    const start = movedTime(map, span.start);
    return remains ? { start, end: start } : undefined;
  }
  const parts = partsOf(map, span);
  const first = parts[0];
  const last = parts.at(-1);
  if (!first || !last) return undefined;
  const start = plus(first.start, first.shift);
  const end = plus(last.end, last.shift);
  return { start, end: end > start ? end : plus(first.end, first.shift) };
}

function moveCues(draft: Draft, subtitles: Id, spansOf: ReadonlyMap<Id, readonly Span[]>): Target[] {
  const before = draft.session.cues.group(subtitles);
  const targets: Target[] = [];
  const added = new Set<Id>();
  const after = before.flatMap((cue) =>
    present(spansOf.get(cue.id)).map(({ start, end }, index): Cue => {
      const id = index === 0 ? cue.id : draft.claim('cues', undefined, []);
      targets.push({ table: 'cues', id, start });
      if (index > 0) added.add(id);
      return index === 0 && end - start === cue.duration ? cue : patched(cue, { id, duration: minus(end, start) });
    }),
  );
  draft.remove(
    'cues',
    before.filter(({ id }) => spansOf.get(id)?.length === 0),
  );
  draft.put(
    'cues',
    withOrderKeys(after, added).filter((cue) => cue !== draft.session.cues.get(cue.id)),
  );
  return targets;
}

export function planMarks(draft: Draft, sequence: Id, map: TimeMap): MarksPlan {
  const layout = draft.resolver.layout(sequence);
  const labels = draft.session.labels
    .group(sequence)
    .map((label) => ({ label, span: labelAfter(map, draft.spanOf(label.id)) }));
  const captions = captionsOf(draft.session, sequence, () => layout).map(({ subtitles, cues }) => ({
    id: subtitles.id,
    spansOf: new Map(cues.map((placed) => [placed.cue.id, movedParts(map, placed)])),
  }));
  const goneLabels = labels.flatMap(({ label, span }) => (span ? [] : label));
  return {
    goneLabels,
    carryOut: () => {
      for (const { id, name = id } of goneLabels)
        draft.warnings.push(`the label "${name}" lay within what was taken out`);
      draft.remove('labels', goneLabels);
      const targets = labels.flatMap(({ label: { id, duration }, span }): Target | [] => {
        if (!span) return [];
        const length = minus(span.end, span.start) || undefined;
        if (length !== duration) draft.set('labels', draft.get('labels', id), { duration: length });
        return { table: 'labels', id, start: span.start };
      });
      return [...targets, ...captions.flatMap(({ id, spansOf }) => moveCues(draft, id, spansOf))];
    },
  };
}
