// When another program has edited a file that Kinora wrote, its timing counts. All that it could not see is put back.
import { patched } from '@kinora/common';
import type { CutClip, CutFile, CutTrack } from '../cut-file/schema.js';
import { INHERITED_FIELDS, pickFields, RESTORED_FIELDS } from '../session/clip-fields.js';
import { listOf } from '../session/value-schemas.js';

/** An object of a cut file that is yet to be validated. */
export type UncheckedObject = Record<string, unknown>;

const withoutIds = (effects: CutClip['effects']): UncheckedObject[] | undefined =>
  effects?.map(({ id, ...effect }) => effect);

export function graftedClip(
  clip: UncheckedObject,
  own: CutClip | undefined,
  cut: CutFile | undefined,
): UncheckedObject {
  if (!own || !cut) return clip;
  const { style, text, generator, audio, speed } = own;
  const made = clip.asset === undefined && clip.sequence === undefined && (text ?? generator) !== undefined;
  // Sound from another file has become a clip of its own.
  const ownSound = typeof audio === 'object' && listOf(audio).every((part) => !(part.src ?? part.asset ?? part.delay));
  const stated = clip.transition as UncheckedObject | undefined;
  const transition = own.transition;
  return patched(clip, {
    ...(made && { color: undefined, text, generator, style, in: own.in }),
    ...pickFields(own, RESTORED_FIELDS),
    effects: withoutIds(own.effects),
    ...(clip.audio !== false && ownSound && { audio }),
    ...(Array.isArray(speed) && { speed }),
    ...(stated && transition && { transition: { ...transition, duration: stated.duration } }),
  });
}

export function graftedTrack(track: UncheckedObject, own: CutTrack | undefined): UncheckedObject {
  if (!own) return track;
  return { ...track, ...pickFields(own, INHERITED_FIELDS), lock: own.lock, effects: withoutIds(own.effects) };
}

export function graftedCut(
  cut: UncheckedObject & {
    timeline: UncheckedObject;
    timelines: UncheckedObject;
    tracks?: unknown;
    assets: UncheckedObject[];
  },
  own: CutFile | undefined,
): UncheckedObject {
  if (!own) return cut;
  const { buses, stacks, bins, subtitles } = own;
  const tracks = new Set((cut.tracks as UncheckedObject[]).map(({ id }) => id));
  const bySource = new Map(own.assets?.map((asset) => [asset.src, asset]));
  const assets = cut.assets.map((asset) => {
    const { bin, tags } = bySource.get(asset.src as string) ?? {};
    return Object.assign(asset, { bin, tags });
  });
  const present = new Set(assets.flatMap(({ id, src }) => [id, src]));
  const others = own.assets?.filter(({ id, src }) => !present.has(id ?? src)) ?? [];
  const { sequence, ...format } = own.timeline ?? {};
  return {
    ...cut,
    timeline: { ...format, ...cut.timeline },
    timelines: Object.fromEntries(Object.entries(own.timelines ?? {}).filter(([, one]) => one.sequence === sequence)),
    rules: own.rules?.filter(({ match }) => match.track === undefined || tracks.has(match.track)),
    assets: [...assets, ...others],
    ...{ buses, stacks, bins, subtitles },
  };
}
