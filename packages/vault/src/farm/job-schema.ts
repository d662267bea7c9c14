// A chunk job as it travels: the run that a local worker gets, with its files named by their identities.
import { invalid, messageOf, type Time } from '@kinora/common';
import * as z from 'zod/mini';
import { BLEND_MODES, type PictureNode } from '../graph/nodes.js';
import { ENCODER_PARAMS, FILM_ENCODERS, X265_PARAMS_PATTERN } from '../jobs/encoders.js';
import type { PictureRun } from '../jobs/picture-jobs.js';
import type { EncoderSettings } from '../libav/encoder.js';

export interface SentJob {
  readonly key: string;
  readonly settings: EncoderSettings;
  readonly run: Omit<PictureRun, 'media'>;
}

/** Far above any that the planner makes. */
const MAX_FRAMES = 10_000;
const MAX_CAUSES = 3;

const number = z.number();
const side = z.int().check(z.gte(1), z.lte(65536));
const word = z.string().check(z.regex(/^\w{1,32}$/));
const positive = z.int().check(z.gte(1));
export const time = z.custom<Time>(Number.isFinite);
export const rate = z.object({ num: positive, den: positive });
export const size = z.object({ width: side, height: side });
export const orientation = z.object({ mirror: z.boolean(), turn: z.literal([0, 90, 180, 270]) });
export const type = z.object({
  ...size.shape,
  format: word,
  matrix: z.enum(['bt709', 'bt601', 'bt2020', 'rgb']),
  range: z.enum(['limited', 'full']),
  alpha: z.enum(['none', 'straight', 'premultiplied']),
  transfer: z.optional(z.enum(['pq', 'hlg'])),
  primaries: z.optional(z.enum(['bt2020', 'p3'])),
  siting: z.optional(z.enum(['center', 'topleft', 'top', 'bottomleft', 'bottom'])),
});

const span = z.object({ start: time, end: time });
const step = z.object({
  effect: z.string(),
  plugin: z.optional(z.string()),
  values: z.string().check(z.refine((text) => z.looseObject({}).safeParse(JSON.parse(text)).success)),
  time: z.optional(number),
  progress: z.optional(number),
  files: z.optional(z.array(z.string())),
  fonts: z.optional(z.string()),
});

const kind = <const Kind extends string, Shape extends z.core.$ZodLooseShape>(
  name: Kind,
  shape: Shape,
): z.ZodMiniObject<{ kind: z.ZodMiniLiteral<Kind>; type: typeof type } & Shape> =>
  z.object({ kind: z.literal(name), type, ...shape });

const input: z.ZodMiniType<PictureNode> = z.lazy(() => graph);
const graph = z.discriminatedUnion('kind', [
  kind('solid', { color: z.tuple([number, number, number, number]) }),
  kind('source', {
    media: z.string(),
    offset: time,
    rate: z.optional(rate),
    timelineRate: z.optional(rate),
    backward: z.optional(z.literal(true)),
  }),
  kind('convert', { orientation, input }),
  kind('effect', { steps: z.array(step), input, other: z.optional(input) }),
  kind('warp', {
    map: z.tuple([number, number, number, number, number, number]),
    window: z.object({ x: number, y: number, width: number, height: number }),
    input,
  }),
  kind('composite', {
    layers: z.array(z.object({ input, x: number, y: number, opacity: number, blend: z.optional(z.enum(BLEND_MODES)) })),
  }),
  kind('dissolve', { from: input, to: input, span: z.union([number, span]) }),
]);

const options = {
  ...Object.fromEntries(
    ['crf', 'b', 'maxrate', 'bufsize', 'cpu-used', 'g', 'level', 'slicecrc'].map((name) => [name, number]),
  ),
  ...Object.fromEntries(['color_primaries', 'color_trc', 'colorspace'].map((name) => [name, z.int()])),
  ...Object.fromEntries(['preset', 'profile'].map((name) => [name, z.union([number, word])])),
  ...Object.fromEntries(
    Object.values(ENCODER_PARAMS).flatMap((params) =>
      Object.entries(params).map(([name, text]) => [name, z.literal(text)]),
    ),
  ),
  'x265-params': z.string().check(z.regex(X265_PARAMS_PATTERN)),
};

const sentJob = z.strictObject({
  key: z.string().check(z.regex(/^[\da-f]{40}$/)),
  settings: z.strictObject({
    encoder: z.enum(FILM_ENCODERS),
    options: z.partial(z.strictObject(options)),
  }),
  run: z.strictObject({
    type,
    fps: rate,
    frames: z
      .object({ start: z.int(), end: z.int() })
      .check(z.refine(({ start, end }) => start >= 0 && end > start && end - start <= MAX_FRAMES)),
    stretches: z.array(z.object({ ...span.shape, graph })),
  }),
});

/** `read` gives what has come through Redis. */
export function validated<T>(schema: z.ZodMiniType<T>, what: string, read: () => unknown): T {
  let causes: string[];
  try {
    const result = schema.safeParse(read());
    if (result.success) return result.data;
    causes = result.error.issues.map(({ path, ...issue }) =>
      'keys' in issue
        ? `${[...path, issue.keys[0]].join('.')} is unknown`
        : `${path.join('.') || 'it'} is missing or wrong`,
    );
  } catch (thrown) {
    causes = [messageOf(thrown)];
  }
  throw invalid('bad-job', `${what} is not valid: ${causes.slice(0, MAX_CAUSES).join('; ')}`);
}

/** It gives the data itself, so that a field which the schema has yet to learn cannot go missing from a graph. */
export function checkedJob(data: unknown): SentJob {
  validated(sentJob, 'the job', () => data);
  return data as SentJob;
}
