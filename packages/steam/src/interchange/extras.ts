// Accounts for each field of a clip on its way into an edit list, so that none is left out without a word.
import type { PlacedClip } from '../resolve/resolved-sequence.js';
import type { LevelField } from '../session/clip-fields.js';
import type { Clip } from '../session/model.js';

/** An edit list holds these fields too, for the one writer that can take some of them off the list of losses. */
export const EXTRAS = { box: 'a box', fit: 'fit', style: 'the style of a title' } as const;

/** Gives what to call a field in the report of losses, or undefined if the clip loses nothing by it. */
type LossOf = (placed: PlacedClip) => string | undefined;

/**
 * A field is `carried` if from-session.ts puts it into the edit list, and `resolved` if it has done its work once the
 * clip is placed. Levels are carried by the table of fields. Any other field that is lacking here does not compile.
 */
const FIELDS: Record<Exclude<keyof Clip, LevelField>, 'carried' | 'resolved' | LossOf> = {
  id: 'carried',
  name: 'carried',
  metadata: 'carried',
  mute: 'carried',
  track: 'carried',
  in: 'carried',
  duration: 'carried',
  content: 'carried',
  fps: 'carried',
  audio: 'carried',
  video: 'carried',
  speed: 'carried',
  blend: 'carried',
  order: 'resolved',
  at: 'resolved',
  tags: 'resolved',
  box: ({ clip }) => clip.box && EXTRAS.box,
  fit: ({ clip }) => clip.fit && EXTRAS.fit,
  style: ({ clip }) => clip.style && EXTRAS.style,
  // The rest of a transition is carried.
  transition: ({ clip }) => clip.transition?.ease && 'the ease of a transition',
  output: ({ treatment: { values } }) => ((values.videoBus ?? values.audioBus) ? 'routing to a bus' : undefined),
};

/** Names the fields of a clip that an edit list has no place for. */
export function extrasOf(placed: PlacedClip): string[] {
  return Object.values(FIELDS).flatMap((field) => (typeof field === 'function' ? (field(placed) ?? []) : []));
}
