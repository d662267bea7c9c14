// What a format says that the session has no field for. These _foreign fields_ wait in an object's
// `metadata.interchange` until it is exported.
import { patched } from '@kinora/common';
import * as z from 'zod/mini';
import type { Metadata } from '../session/model.js';

const record = z.record(z.string(), z.unknown());
const partialObject = <Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
): z.ZodMiniObject<{ -readonly [K in keyof Shape]: z.ZodMiniOptional<Shape[K]> }> => z.partial(z.object(shape));

const transitionSchema = partialObject({
  name: z.string(),
  /** How far into the transition the cut lies, from 0 to 1. */
  cut: z.number().check(z.gte(0), z.lte(1)),
  /** The number of a SMPTE wipe. */
  wipe: z.int().check(z.gte(0), z.lte(999)),
  /** OpenTimelineIO's `transition_type`. */
  type: z.string(),
  metadata: record,
});

const schema = partialObject({
  /** A marker has a colour and a comment. */
  color: z.string(),
  comment: z.string(),
  /** An asset has the name that stands in for its path, and the rate at which its frames were counted. */
  unlinked: z.string(),
  rate: z.string(),
  firstImage: z.int(),
  /** It also has the kind of its timecode. */
  dropFrame: z.boolean(),
  /** A clip has the sound tracks and the comments of its EDL event. */
  tracks: z.array(z.int()),
  comments: z.array(z.string()),
  /** At this speed, its event had stated so many frames of the source for so many of the record. */
  motion: z.object({ speed: z.number(), record: z.int(), source: z.int().check(z.gte(0)) }),
  entrance: transitionSchema,
  exit: transitionSchema,
  /** These are the fields of the item that a clip's sound was. */
  sound: partialObject({ track: z.string(), metadata: record, fields: record }),
  /** These OpenTimelineIO fields are written back as they came. */
  fields: record,
  /** A track has its kind, and those of its gaps that have fields of their own. */
  kind: z.enum(['video', 'audio']),
  gaps: z.array(z.object({ start: z.number(), fields: record })),
});

export type ForeignFields = z.output<typeof schema>;
export type ForeignTransition = z.output<typeof transitionSchema>;

export interface Annotations {
  /** Other programs' metadata, by their names, as in OpenTimelineIO. */
  metadata?: Metadata | undefined;
  foreign?: ForeignFields | undefined;
}

export function unlessEmpty<T extends object>(object: T | undefined): T | undefined {
  for (const name in object) if (object[name] !== undefined) return patched(object, {});
  return undefined;
}

export function packMetadata({ metadata, foreign }: Annotations): Metadata | undefined {
  const interchange = unlessEmpty(foreign);
  return interchange ? patched<Metadata>(metadata ?? {}, { interchange }) : unlessEmpty(metadata);
}

/**
 * Takes the foreign fields out of metadata. Users can edit those, so what has the wrong shape is passed on as other
 * metadata is.
 */
export function unpackMetadata(all: Metadata | undefined): Annotations {
  if (all?.interchange === undefined) return { metadata: all };
  const { interchange, ...metadata } = all;
  const { data } = schema.safeParse(interchange);
  return data ? { metadata, foreign: data } : { metadata: all };
}
