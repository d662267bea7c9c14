import { earlier, later, minus, patched, plus, present, retimed, sameData, type Time } from '@kinora/common';
import * as z from 'zod/mini';
import { DEFAULT_VALUES, valuesFrom, valueSourcesFor, type InheritedValues } from '../../resolve/inheritance.js';
import type { PlacedClip } from '../../resolve/resolved-sequence.js';
import { MIXING_FIELDS, type MixingField } from '../../session/clip-fields.js';
import { name as id } from '../../session/value-schemas.js';
import { isAnchor, type Clip, type Id, type Inherited } from '../../session/model.js';
import { command } from '../definition.js';
import type { Draft } from '../draft.js';
import { baseOf, anchoredTo, pinToPlainTimes, type Anchored } from '../anchors/anchored.js';
import { TrackEdit } from '../track-edit.js';

/** Gives the fields that make a clip have the `wanted` values where it would otherwise have `given`. `start` is where it got them. */
function fieldsToState(wanted: InheritedValues, given: InheritedValues, start: Time): Inherited {
  const fromClipStart = (value: InheritedValues[MixingField]): unknown =>
    typeof value === 'object' ? retimed(value.keys, (at) => at + (value.origin ?? start) - start) : value;
  // A rule's keyframes count from the start of the sequence, which is now another.
  const differs = (name: MixingField): boolean => typeof wanted[name] === 'object' || wanted[name] !== given[name];
  return Object.fromEntries(MIXING_FIELDS.filter(differs).map((name) => [name, fromClipStart(wanted[name])]));
}

/** Gives a clip, as fields of its own, the values that it is not given where it now lies. */
function keepValues(draft: Draft, id: Id, wanted: InheritedValues, start: Time): void {
  const clip = draft.get('clips', id);
  const { ancestry } = present(draft.layoutAround(id).tracks.get(clip.track));
  const given = valuesFrom(valueSourcesFor(draft.session, clip, draft.resolver.sourceOf(clip), ancestry));
  const rerouted = wanted.videoBus !== given.videoBus || wanted.audioBus !== given.audioBus;
  const output = [
    wanted.videoBus ?? (given.videoBus && 'video'),
    wanted.audioBus ?? (given.audioBus && 'audio'),
  ].flatMap((bus) => bus ?? []);
  draft.set('clips', clip, { ...fieldsToState(wanted, given, start), ...(rerouted && { output }) });
}

/** Refuses clips that would look or sound different once they are nested. */
function checkNestable(draft: Draft, chosen: readonly PlacedClip[], others: readonly PlacedClip[]): void {
  const first = present(chosen[0]);
  const inheritedEffects = ({ treatment }: PlacedClip): Id[] =>
    treatment.effects.filter(({ on }) => on === 'tracks').map(({ id }) => id);
  const odd = chosen.find(
    (placed) =>
      (placed.muted !== first.muted && !placed.clip.mute && !first.clip.mute) ||
      !sameData(inheritedEffects(placed), inheritedEffects(first)),
  );
  if (odd)
    draft.refuse(
      'ids',
      'bad-value',
      `the tracks of "${first.clip.id}" and "${odd.clip.id}" differ in their effects, or in being muted`,
    );
  const start = chosen.map((placed) => placed.start).reduce(earlier);
  const end = chosen.map((placed) => placed.end).reduce(later);
  const between = others.find(
    (placed) => placed.trackIndex === first.trackIndex && placed.start >= start && placed.end <= end,
  );
  if (between) draft.refuse('ids', 'bad-value', `"${between.clip.id}" lies between them: nest it too, or move it`);
}

export const NEST_COMMAND = {
  'clip.nest': command(
    'Moves clips into a new sequence, and puts that in their place',
    { ids: z.array(id).check(z.minLength(1)), sequence: z.optional(id), newId: z.optional(id) },
    (draft, args) => {
      const ids = new Set(args.ids);
      const homes = new Set(
        args.ids.map((clipId) => draft.get('tracks', draft.editable('clips', clipId, 'ids').track).sequence),
      );
      if (homes.size > 1) draft.refuse('ids', 'bad-value', 'the clips are in different sequences');
      const all = draft.resolver.resolve(present([...homes][0])).clips;
      const chosen = all.filter(({ clip }) => ids.has(clip.id));
      checkNestable(
        draft,
        chosen,
        all.filter(({ clip }) => !ids.has(clip.id)),
      );
      const lowest = present(chosen[0]);
      const { frames } = draft.resolver;
      const start = frames.time(frames.floor(chosen.map((placed) => placed.start).reduce(earlier)));

      // The new clip takes over the anchor of the earliest clip that has one outside.
      const outerAnchor = chosen
        .toSorted((a, b) => a.start - b.start)
        .map(({ clip }) => clip.at)
        .filter(isAnchor)
        .find(({ anchor }) => !ids.has(anchor));

      // An anchor cannot reach into or out of a sequence.
      const outsiders = anchoredTo(draft, ({ anchor }, anchored) => ids.has(anchor) && !ids.has(anchored));
      pinToPlainTimes(draft, [
        ...outsiders,
        ...anchoredTo(draft, ({ anchor }, anchored) => !ids.has(anchor) && ids.has(anchored)),
      ]);
      const sequence = draft.append('sequences', { id: draft.claim('sequences', args.sequence, ['sequence']) }).id;
      const edits = [...new Set(chosen.map(({ clip }) => clip.track))].map((track) => new TrackEdit(draft, track));
      const moving = edits.map((edit) =>
        edit.items.filter(({ clip }) => ids.has(clip.id)).map((item) => edit.take(item)),
      );
      for (const edit of edits) edit.commit();
      // The first clip's dissolve is with a neighbour outside, so it goes to the new clip.
      const transition = lowest.start === start ? lowest.clip.transition : undefined;
      for (const items of moving) {
        const track = draft.append('tracks', { id: draft.claim('tracks', undefined, []), sequence }).id;
        draft.put(
          'clips',
          items.map(({ clip }, index): Clip => {
            const moved = patched(clip, {
              track,
              ...(transition && clip.id === lowest.clip.id && { transition: undefined }),
            });
            const lead = index === 0 ? 0 : (moved.transition?.duration ?? 0);
            const nominal = (present(items[index]).start + lead - start) as Time;
            const follows =
              clip.at === undefined && nominal === (index === 0 ? 0 : present(items[index - 1]).end - start);
            return patched(moved, { at: isAnchor(clip.at) || follows ? clip.at : nominal });
          }),
        );
      }
      for (const placed of chosen) keepValues(draft, placed.clip.id, placed.treatment.values, placed.start);

      const clip = patched<Clip>(
        { id: draft.claim('clips', args.newId, ['newId']), order: '', track: lowest.clip.track, content: { sequence } },
        { transition, at: outsiders.length === 0 ? outerAnchor : undefined },
      );
      const source = draft.resolver.sourceOf(clip);
      const edit = new TrackEdit(draft, clip.track);
      edit.place({ clip, source, start, end: plus(start, source.length) });
      edit.commit();
      keepValues(draft, clip.id, { ...DEFAULT_VALUES, videoBus: lowest.treatment.values.videoBus }, start);
      for (const anchored of outsiders) anchorToNest(draft, anchored, clip.id, start);
      return { id: clip.id };
    },
  ),
};

/** Makes what was pinned follow the new clip. */
function anchorToNest(draft: Draft, anchored: Anchored, anchor: Id, start: Time): void {
  const entity = draft.get(anchored.table, anchored.id);
  // The new clip may itself follow one of its own track.
  if ('track' in entity && entity.track === draft.get('clips', anchor).track) return;
  const offset = minus(plus(entity.at as Time, baseOf(draft, anchored)), start);
  draft.set(anchored.table, entity, { at: { anchor, edge: 'start', offset } });
}
