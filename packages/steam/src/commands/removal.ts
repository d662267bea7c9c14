import { minus, plus, present, patched } from '@kinora/common';
import { leadOf } from '../builder/layout.js';
import { isAnchor, type Anchor, type Clip, type Entity, type Id } from '../session/model.js';
import { effectsOn } from '../session/session.js';
import type { Draft } from './draft.js';

/** The clips and labels that hang on an anchor which passes `test`. */
export function hangingOn(draft: Draft, test: (anchor: Anchor, id: Id) => boolean): Id[] {
  const { tracks, clips, labels } = draft.session;
  const groups = [...tracks.all().map(({ id }) => clips.group(id)), labels.all()];
  return groups.flatMap((group) => group.filter(({ at, id }) => isAnchor(at) && test(at, id)).map(({ id }) => id));
}

/** Gives clips and labels absolute times, where they are now. */
export function pin(draft: Draft, ids: readonly Id[]): void {
  const { clips, labels } = draft.session;
  const fixed = ids
    .flatMap((id) => clips.get(id) ?? [])
    .map((clip) => {
      const { offset } = present(draft.layoutAround(clip.id).tracks.get(clip.track));
      return patched(clip, { at: minus(plus(draft.spanOf(clip.id).start, leadOf(clip, clips.indexOf(clip))), offset) });
    });
  const fixedLabels = ids
    .flatMap((id) => labels.get(id) ?? [])
    .map((label) => patched(label, { at: draft.spanOf(label.id).start }));
  draft.put('clips', fixed);
  draft.put('labels', fixedLabels);
}

/** Before anchors go: what hung on them stays where it was. */
export function release(draft: Draft, anchors: readonly Entity[]): void {
  const ids = new Set(anchors.map(({ id }) => id));
  if (ids.size > 0)
    pin(
      draft,
      hangingOn(draft, ({ anchor }, id) => ids.has(anchor) && !ids.has(id)),
    );
}

/** Takes clips out of the session, with their effects. Their anchors must have been released. */
export function discard(draft: Draft, clips: readonly Clip[]): void {
  draft.remove(
    'effects',
    clips.flatMap(({ id }) => effectsOn(draft.session, 'clips', id)),
  );
  draft.remove('clips', clips);
}
