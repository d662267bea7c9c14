// When another program has edited a file that Kinora wrote, its timing counts. All that the program could not see is put back.
import { patched } from '@kinora/common';
import type { CutClip, CutFile, CutTrack } from '../cut-file/schema.js';
import { INHERITED_FIELDS, pickFields, RESTORED_FIELDS } from '../session/clip-fields.js';
import { listOf } from '../session/value-schemas.js';

/** An object of a cut file that is yet to be validated. */
export type UncheckedObject = Record<string, unknown>;

const withoutIds = (effects: CutClip['effects']): UncheckedObject[] | undefined =>
  effects?.map(({ id, ...effect }) => effect);

export function restoreClip(
  clip: UncheckedObject,
  saved: CutClip | undefined,
  cut: CutFile | undefined,
): UncheckedObject {
  if (!saved || !cut) return clip;
  const { style, text, generator, audio, speed } = saved;
  const made = clip.asset === undefined && clip.sequence === undefined && (text ?? generator) !== undefined;
  // Sound from another file has become a clip of its own.
  const playsItsFile =
    typeof audio === 'object' && listOf(audio).every((part) => !(part.src ?? part.asset ?? part.delay));
  const stated = clip.transition as UncheckedObject | undefined;
  const transition = saved.transition;
  return patched(clip, {
    ...(made && { color: undefined, text, generator, style, in: saved.in }),
    ...pickFields(saved, RESTORED_FIELDS),
    // What a track gets back, its clips get back too, even if the table of fields does not mark it as restored.
    ...pickFields(saved, INHERITED_FIELDS),
    effects: withoutIds(saved.effects),
    ...(clip.audio !== false && playsItsFile && { audio }),
    ...(Array.isArray(speed) && { speed }),
    ...(stated && transition && { transition: { ...transition, duration: stated.duration } }),
  });
}

export function restoreTrack(track: UncheckedObject, saved: CutTrack | undefined): UncheckedObject {
  if (!saved) return track;
  return {
    ...track,
    ...pickFields(saved, INHERITED_FIELDS),
    ...pickFields(saved, ['lock', 'syncLock']),
    effects: withoutIds(saved.effects),
  };
}

export function restoreCut(
  cut: UncheckedObject & {
    timeline: UncheckedObject;
    timelines: UncheckedObject;
    tracks?: unknown;
    assets: UncheckedObject[];
  },
  saved: CutFile | undefined,
): UncheckedObject {
  if (!saved) return cut;
  const { buses, stacks, bins, subtitles } = saved;
  const tracks = new Set((cut.tracks as UncheckedObject[]).map(({ id }) => id));
  const bySource = new Map(saved.assets?.map((asset) => [asset.src, asset]));
  const assets = cut.assets.map((asset) => {
    const { bin, tags } = bySource.get(asset.src as string) ?? {};
    return Object.assign(asset, { bin, tags });
  });
  const present = new Set(assets.flatMap(({ id, src }) => [id, src]));
  const others = saved.assets?.filter(({ id, src }) => !present.has(id ?? src)) ?? [];
  const { sequence, ...format } = saved.timeline ?? {};
  return {
    ...cut,
    timeline: { ...format, ...cut.timeline },
    timelines: Object.fromEntries(
      Object.entries(saved.timelines ?? {}).filter(([, timeline]) => timeline.sequence === sequence),
    ),
    rules: saved.rules?.filter(({ match }) => match.track === undefined || tracks.has(match.track)),
    assets: [...assets, ...others],
    ...{ buses, stacks, bins, subtitles },
  };
}
