import { earlier, later, minus, patched, plus, present, retimed, sameData, type Time } from '@kinora/common';
import * as z from 'zod/mini';
import { DEFAULT_VALUES, valuesFrom, valueSourcesFor, type InheritedValues } from '../../resolve/inheritance.js';
import type { PlacedClip } from '../../resolve/resolved-sequence.js';
import { MIXING_FIELDS, type MixingField } from '../../session/clip-fields.js';
import { name as id } from '../../session/value-schemas.js';
import { isAnchor, type Clip, type Id, type Inherited } from '../../session/model.js';
import { command } from '../definition.js';
import type { Draft } from '../draft.js';
import { baseOf, anchoredTo, pinToPlainTimes, type Anchored } from '../removal.js';
import { TrackEdit } from '../track-edit.js';

/** The fields that make a clip have the `wanted` values where it would otherwise have `given`. `start` is where it got them. */
function stating(wanted: InheritedValues, given: InheritedValues, start: Time): Inherited {
  const own = (value: InheritedValues[MixingField]): unknown =>
    typeof value === 'object' ? retimed(value.keys, (at) => at + (value.origin ?? start) - start) : value;
  // A rule's keyframes count from the start of the sequence, which is now another.
  const differs = (name: MixingField): boolean => typeof wanted[name] === 'object' || wanted[name] !== given[name];
  return Object.fromEntries(MIXING_FIELDS.filter(differs).map((name) => [name, own(wanted[name])]));
}

/** Gives a clip, as fields of its own, the values that it is not given where it now lies. */
function keepValues(draft: Draft, id: Id, wanted: InheritedValues, start: Time): void {
  const clip = draft.get('clips', id);
  const { ancestry: line } = present(draft.layoutAround(id).tracks.get(clip.track));
  const given = valuesFrom(valueSourcesFor(draft.session, clip, draft.resolver.sourceOf(clip), line));
  const rerouted = wanted.videoBus !== given.videoBus || wanted.audioBus !== given.audioBus;
  const output = [
    wanted.videoBus ?? (given.videoBus && 'video'),
    wanted.audioBus ?? (given.audioBus && 'audio'),
  ].flatMap((bus) => bus ?? []);
  draft.set('clips', clip, { ...stating(wanted, given, start), ...(rerouted && { output }) });
}

/** What a nested sequence cannot do as its clips did apart. */
function checkNestable(draft: Draft, chosen: readonly PlacedClip[], others: readonly PlacedClip[]): void {
  const first = present(chosen[0]);
  const inheritedEffects = ({ treatment }: PlacedClip): Id[] =>
    treatment.effects.filter(({ on }) => on === 'tracks').map(({ id }) => id);
  const odd = chosen.find(
    (one) =>
      (one.muted !== first.muted && !one.clip.mute && !first.clip.mute) ||
      !sameData(inheritedEffects(one), inheritedEffects(first)),
  );
  if (odd)
    draft.refuse(
      'ids',
      'bad-value',
      `the tracks of "${first.clip.id}" and "${odd.clip.id}" differ in their effects, or in being muted`,
    );
  const start = chosen.map((one) => one.start).reduce(earlier);
  const end = chosen.map((one) => one.end).reduce(later);
  const between = others.find((one) => one.trackIndex === first.trackIndex && one.start >= start && one.end <= end);
  if (between) draft.refuse('ids', 'bad-value', `"${between.clip.id}" lies between them: nest it too, or move it`);
}

export const NEST_COMMAND = {
  'clip.nest': command(
    'Moves clips into a new sequence, and puts that in their place',
    { ids: z.array(id).check(z.minLength(1)), sequence: z.optional(id), newId: z.optional(id) },
    (draft, args) => {
      const ids = new Set(args.ids);
      const homes = new Set(
        args.ids.map((one) => draft.get('tracks', draft.editable('clips', one, 'ids').track).sequence),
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
      const start = frames.time(frames.floor(chosen.map((one) => one.start).reduce(earlier)));

      // An anchor cannot reach into or out of a sequence.
      const outsiders = anchoredTo(draft, ({ anchor }, hanger) => ids.has(anchor) && !ids.has(hanger));
      pinToPlainTimes(draft, [
        ...outsiders,
        ...anchoredTo(draft, ({ anchor }, hanger) => !ids.has(anchor) && ids.has(hanger)),
      ]);
      const sequence = draft.append('sequences', { id: draft.claim('sequences', args.sequence, ['sequence']) }).id;
      const strips = [...new Set(chosen.map(({ clip }) => clip.track))].map((track) => new TrackEdit(draft, track));
      const moving = strips.map((strip) =>
        strip.items.filter(({ clip }) => ids.has(clip.id)).map((item) => strip.take(item)),
      );
      for (const strip of strips) strip.commit();
      // The first clip's dissolve is with a neighbour outside, so it goes to the new clip.
      const transition = lowest.start === start ? lowest.clip.transition : undefined;
      for (const items of moving) {
        const track = draft.append('tracks', { id: draft.claim('tracks', undefined, []), sequence }).id;
        draft.put(
          'clips',
          items.map(({ clip }, index): Clip => {
            const own = patched(clip, {
              track,
              ...(transition && clip.id === lowest.clip.id && { transition: undefined }),
            });
            const lead = index === 0 ? 0 : (own.transition?.duration ?? 0);
            const nominal = (present(items[index]).start + lead - start) as Time;
            const follows =
              clip.at === undefined && nominal === (index === 0 ? 0 : present(items[index - 1]).end - start);
            return patched(own, { at: isAnchor(clip.at) || follows ? clip.at : nominal });
          }),
        );
      }
      for (const one of chosen) keepValues(draft, one.clip.id, one.treatment.values, one.start);

      const clip = patched<Clip>(
        { id: draft.claim('clips', args.newId, ['newId']), order: '', track: lowest.clip.track, content: { sequence } },
        { transition },
      );
      const source = draft.resolver.sourceOf(clip);
      const strip = new TrackEdit(draft, clip.track);
      strip.place({ clip, source, start, end: plus(start, source.length) });
      strip.commit();
      keepValues(draft, clip.id, { ...DEFAULT_VALUES, videoBus: lowest.treatment.values.videoBus }, start);
      for (const hanger of outsiders) hangOn(draft, hanger, clip.id, start);
      return { id: clip.id };
    },
  ),
};

/** Makes what was pinned follow the new clip. */
function hangOn(draft: Draft, hanger: Anchored, anchor: Id, start: Time): void {
  const entity = draft.get(hanger.table, hanger.id);
  // The new clip may itself follow one of its own track.
  if ('track' in entity && entity.track === draft.get('clips', anchor).track) return;
  const offset = minus(plus(entity.at as Time, baseOf(draft, hanger)), start);
  draft.set(hanger.table, entity, { at: { anchor, edge: 'start', offset } });
}
