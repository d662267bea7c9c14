// What a format says that the session has no field for. It waits in an object's `metadata.interchange` for the way out.
import { patched } from '@kinora/common';
import * as z from 'zod/mini';
import type { Metadata } from '../session/model.js';

const record = z.record(z.string(), z.unknown());
const some = <Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
): z.ZodMiniObject<{ -readonly [K in keyof Shape]: z.ZodMiniOptional<Shape[K]> }> => z.partial(z.object(shape));

const joint = some({
  name: z.string(),
  /** How far into the transition the cut lies, from 0 to 1. */
  cut: z.number().check(z.gte(0), z.lte(1)),
  /** The number of a SMPTE wipe. */
  wipe: z.int().check(z.gte(0), z.lte(999)),
  /** OpenTimelineIO's `transition_type`. */
  type: z.string(),
  metadata: record,
});

const schema = some({
  /** Of a marker. */
  color: z.string(),
  comment: z.string(),
  /** Of an asset: the name that stands in for its path, and the rate at which its frames were counted. */
  unlinked: z.string(),
  rate: z.string(),
  firstImage: z.int(),
  /** Of a clip: the sound tracks and the comments of its EDL event. */
  tracks: z.array(z.int()),
  comments: z.array(z.string()),
  entrance: joint,
  exit: joint,
  /** The item that its sound was. */
  sound: some({ track: z.string(), metadata: record, fields: record }),
  /** OpenTimelineIO fields, to be written back as they came. */
  fields: record,
  /** Of a track: its kind, and those of its gaps that have something to say. */
  kind: z.enum(['video', 'audio']),
  gaps: z.array(z.object({ start: z.number(), fields: record })),
});

export type ForeignFields = z.output<typeof schema>;
export type ForeignTransition = z.output<typeof joint>;

export interface Annotations {
  /** By the names of other programs, as in OpenTimelineIO. */
  metadata?: Metadata | undefined;
  kept?: ForeignFields | undefined;
}

export function unlessEmpty<T extends object>(object: T | undefined): T | undefined {
  for (const name in object) if (object[name] !== undefined) return patched(object, {});
  return undefined;
}

export function packMetadata({ metadata, kept }: Annotations): Metadata | undefined {
  const interchange = unlessEmpty(kept);
  return interchange ? patched<Metadata>(metadata ?? {}, { interchange }) : unlessEmpty(metadata);
}

/** Users can edit metadata, so what does not have the right shape is passed on as anyone else's. */
export function unpackMetadata(all: Metadata | undefined): Annotations {
  if (all?.interchange === undefined) return { metadata: all };
  const { interchange, ...metadata } = all;
  const { data } = schema.safeParse(interchange);
  return data ? { metadata, kept: data } : { metadata: all };
}
