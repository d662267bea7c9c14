// This is what passes through Redis. The sender is the process that renders. Each of its attempts at a batch of chunks
// has a BullMQ queue for the jobs, and a stream for the nodes' reports. In Redis keys and error codes, an attempt is
// called a round.
import type { ErrorData } from '@kinora/common';
import * as z from 'zod/mini';

export const PREFIX = 'kinora';
/** This key holds the IDs of all attempts that may have left something behind. */
export const ATTEMPTS_KEY = `${PREFIX}:rounds`;
export const ATTEMPT_ID = /^[\da-f]{16}$/;

/** This channel says that an attempt has begun or ended. Channels are common to all databases. */
export const newsChannel = (database: number): string => `${PREFIX}:news:${database}`;

/** The keys that an attempt has besides those of its BullMQ queue. */
export const attemptKeys = (attemptId: string): Record<'lease' | 'reports' | 'media', string> => ({
  /** This key holds the sender's build, and lapses unless the sender renews it. */
  lease: `${PREFIX}:${attemptId}:lease`,
  reports: `${PREFIX}:${attemptId}:reports`,
  /** This hash holds a parcel by each file's identity, and a digest by `wholeField` once a node has asked for it. */
  media: `${PREFIX}:${attemptId}:media`,
});

export const wholeField = (identity: string): string => `whole ${identity}`;

/** How often each side shows that it is alive. */
export const HEARTBEAT_MS = 1000;
/** After so long without a heartbeat, a sender's attempt is over, and a node's jobs go to others. */
export const LIVENESS_MS = 8000;
/** A chunk that has failed so often, or has been lost with so many nodes, ends the render. */
export const MAX_FAILURES = 3;

/** A chunk comes back in slices, of which only so many may wait in Redis. */
export const SLICE_BYTES = 512 * 1024;
export const WAITING_SLICES = 32;

const errorData: z.ZodMiniType<ErrorData> = z.object({
  class: z.enum(['invalid', 'config', 'external', 'state', 'logic']),
  code: z.string(),
  message: z.string(),
  stack: z.optional(z.string()),
  details: z.optional(z.looseObject({})),
});

/**
 * What a node can report. `doubt` asks for the digest of a whole file, and `take` tells two tries at one chunk apart.
 */
const news = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('here'), advances: z.record(z.string(), z.number()) }),
  z.object({ kind: z.literal('left') }),
  z.object({ kind: z.literal('refusal'), reason: z.string() }),
  z.object({ kind: z.literal('doubt'), media: z.string() }),
  z.object({ kind: z.literal('slice'), key: z.string(), take: z.string() }),
  z.object({
    kind: z.literal('done'),
    key: z.string(),
    take: z.string(),
    milliseconds: z.number(),
    damage: z.readonly(z.array(z.object({ file: z.string(), time: z.number(), readBy: z.optional(z.string()) }))),
  }),
  z.object({ kind: z.literal('failed'), key: z.string(), error: errorData, hopeless: z.optional(z.boolean()) }),
]);

/** Every build must understand another's refusal, so that and this envelope never change. */
const report = z.object({
  node: z.object({ id: z.string(), name: z.string(), threads: z.int().check(z.gte(1), z.lte(256)) }),
  news,
});

export type Report = z.infer<typeof report>;
export type News = Report['news'];
export type NodeCard = Report['node'];

export function parseReport(text: string): Report | undefined {
  try {
    return report.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
