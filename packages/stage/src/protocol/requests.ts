// These are all the requests that a page may make. The dispatcher checks editing commands, as for any other client.
import { invalid } from '@kinora/common';
import * as z from 'zod/mini';

const text = z.string().check(z.minLength(1), z.maxLength(4096));
const count = z.int().check(z.gte(0), z.lte(2 ** 48));
const within = (low: number, high: number): z.ZodMiniNumber => z.number().check(z.gte(low), z.lte(high));
const viewer = z.enum(['source', 'timeline', 'firstEdge', 'secondEdge']);
const box = z.strictObject({ width: within(1, 16384), height: within(1, 16384) });
const span = z.strictObject({ start: count, end: count });
const optionalText = z.optional(text);
const buses = z.optional(z.array(text).check(z.maxLength(2)));

const renderArgs = z.strictObject({
  output: text,
  overwrite: z.optional(z.boolean()),
  timeline: optionalText,
  bus: buses,
  preset: optionalText,
  range: optionalText,
  size: optionalText,
  crf: z.optional(within(0, 63)),
  loudness: z.optional(within(-70, 0)),
  subtitles: z.optional(z.enum(['burn', 'stream', 'none'])),
});

const CALLS = {
  act: z.strictObject({ command: z.unknown() }),
  /** Shows this page alone what a command would do. Null ends that. */
  rehearse: z.strictObject({ command: z.unknown() }),
  note: z.strictObject({ name: z.string().check(z.maxLength(200)), value: z.string().check(z.maxLength(20_000)) }),
  open: z.strictObject({ path: text, fresh: z.optional(z.boolean()) }),
  demo: z.strictObject({}),
  close: z.strictObject({}),
  browse: z.strictObject({ folder: optionalText }),
  refresh: z.strictObject({}),
  effects: z.strictObject({}),
  explain: z.strictObject({ id: text, frame: count, timeline: text }),
  copy: z.strictObject({ ids: z.array(text).check(z.maxLength(100_000)) }),
  view: z.strictObject({
    viewer,
    subject: z.nullable(
      z.strictObject({
        asset: optionalText,
        timeline: optionalText,
        sequence: optionalText,
        bus: buses,
        proxies: z.boolean(),
      }),
    ),
    box,
    frame: count,
  }),
  resize: z.strictObject({ viewer, box }),
  /** `requestNumber` comes back with the transport's state, so that the page can tell which request that answers. */
  play: z.strictObject({
    viewer,
    requestNumber: count,
    speed: within(-8, 8),
    loop: z.optional(z.boolean()),
    range: z.optional(span),
  }),
  seek: z.strictObject({ viewer, frame: count, scrub: z.boolean() }),
  heard: z.strictObject({ viewer, sample: count }),
  drawn: z.strictObject({ viewer }),
  levels: z.strictObject({ start: count }),
  plan: renderArgs,
  /** Asks what the preset `source` would make of the film. */
  offer: renderArgs,
  render: renderArgs,
  cancel: z.strictObject({ job: count }),
  convert: z.strictObject({ output: text, overwrite: z.optional(z.boolean()) }),
};

export type Call = keyof typeof CALLS;
export type Args<Name extends Call> = z.output<(typeof CALLS)[Name]>;
/** The engine sends pictures to these screens: the two viewers, and two that show the frames at a dragged edge. */
export type ScreenName = z.output<typeof viewer>;
export type ViewerName = 'source' | 'timeline';

/** Each request comes in this envelope. One without an `id` gets no answer. */
const envelope = z.strictObject({ id: z.optional(count), call: z.string().check(z.maxLength(100)), args: z.unknown() });

/** Reads a request's envelope. Gives undefined for a message that the editor's page would never send. */
export function parseEnvelope(message: string): z.output<typeof envelope> | undefined {
  try {
    return envelope.safeParse(JSON.parse(message)).data;
  } catch {
    return undefined;
  }
}

export function parseCall(call: string, args: unknown): { call: Call; args: never } {
  if (!Object.hasOwn(CALLS, call)) throw invalid('bad-request', `there is no call "${call}"`);
  const { data, error } = CALLS[call as Call].safeParse(args);
  if (error) throw invalid('bad-request', `${call}: bad ${error.issues[0]?.path.join('.') || 'arguments'}`);
  return { call: call as Call, args: data as never };
}
