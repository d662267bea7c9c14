import { minus, plus, type Span, type Time } from '@kinora/common';
import type { PictureType } from '@kinora/vault';
import type { Moment } from '../effects/definition.js';
import type { PlacedClip } from './placement.js';
import { pieceAt } from './segmentation.js';

/** Some clips of one sequence, at one time of the timeline. */
export interface Scene {
  readonly playing: readonly PlacedClip[];
  readonly time: Time;
  /** Timeline time less the time in this sequence. Zero unless the sequence is nested. */
  readonly shift: Time;
  readonly bus: PictureType;
}

export function momentOf({ time, shift, bus }: Scene, { start, end }: Span, onBlack = false): Moment {
  return { time, span: { start: plus(start, shift), end: plus(end, shift) }, bus, onBlack };
}

/** What plays inside a clip that nests a sequence. */
export function sceneWithin(scene: Scene, { source, offset }: PlacedClip): Scene {
  const shift = minus(scene.shift, offset);
  return { ...scene, shift, playing: pieceAt(source.inner?.pieces ?? [], minus(scene.time, shift))?.playing ?? [] };
}

/**
 * The parts (layers or sounds) of a scene's clips, lowest first, with `cross` applied to those that are in a dissolve.
 * Both functions are told whether nothing lies below.
 */
export function stack<Part>(
  scene: Scene,
  until: 'dissolveEnd' | 'crossfadeEnd',
  partsOf: (clip: PlacedClip, lowest: boolean) => Part[],
  cross: (from: Part[], to: Part[], span: Span, lowest: boolean) => Part[],
): Part[] {
  const [only] = scene.playing;

  const dissolving = (clip: PlacedClip): boolean => scene.time < clip[until] + scene.shift;
  if (only && scene.playing.length === 1 && !dissolving(only)) return partsOf(only, true);

  let entries: { by: PlacedClip; parts: Part[] }[] = [];
  const nothingBelow = (): boolean => entries.every(({ parts }) => parts.length === 0);
  for (const clip of scene.playing) {
    let parts = partsOf(clip, nothingBelow());
    if (dissolving(clip)) {
      const leaving = entries.filter(({ by }) => by.layer === clip.layer && by.end <= clip[until]);
      entries = entries.filter((entry) => !leaving.includes(entry));
      const { span } = momentOf(scene, { start: clip.start, end: clip[until] });
      parts = cross(
        leaving.flatMap((entry) => entry.parts),
        parts,
        span,
        nothingBelow(),
      );
    }
    entries.push({ by: clip, parts });
  }
  return entries.flatMap((entry) => entry.parts);
}
