// This checks a chunk job that has come through Redis. Such a job is the run that a local worker gets, with its files
// named by their identities.
import { invalid, messageOf, type Rate, type Span, type Time } from '@kinora/common';
import * as z from 'zod/mini';
import { BLEND_MODES, type EffectStep, type GraphSpan, type Layer, type PictureNode } from '../graph/nodes.js';
import { ENCODER_PARAMS, FILM_ENCODERS, X265_PARAMS_PATTERN } from '../jobs/encoders.js';
import type { PictureRun } from '../jobs/picture-jobs.js';
import type { EncoderSettings } from '../libav/encoder.js';
import {
  ALPHA_MODES,
  HDR_TRANSFERS,
  MATRICES,
  RANGES,
  TURNS,
  UNUSUAL_SITINGS,
  WIDE_PRIMARIES,
} from '../stream/stream-type.js';
import type { Orientation, PictureType, Rect, Size } from '../stream/stream-type.js';

export interface SentJob {
  readonly key: string;
  readonly settings: EncoderSettings;
  readonly run: Omit<PictureRun, 'media'>;
}

/** This is far more frames than the planner puts in a chunk. */
const MAX_FRAMES = 10_000;
const MAX_CAUSES = 3;

/** A schema for each field of `T`, the optional fields included. */
type FieldSchemas<T> = { [Name in keyof Required<T>]: z.ZodMiniType<T[Name]> };

type DeepReadonly<T> = T extends number ? T : { readonly [Name in keyof T]: DeepReadonly<T[Name]> };

/** This is `never` for each field whose schema refuses a value that `T` allows, or that `T` does not have. */
type ExactFields<T, Shape> = {
  [Name in keyof Shape]: Name extends keyof T
    ? T[Name] extends DeepReadonly<z.output<Shape[Name]>>
      ? unknown
      : never
    : never;
};

/**
 * Has the compiler compare the fields of a schema with the type `T`. A missing field, enum value or kind of node is then
 * a type error. Every object of a graph goes through this function, so a new one must too. The call has two steps, as
 * TypeScript cannot be given `T` and infer `Shape` in a single call.
 */
const fieldsOf =
  <T>() =>
  <Shape extends FieldSchemas<T>>(shape: Shape & ExactFields<T, NoInfer<Shape>>): Shape =>
    shape;

const number = z.number();
const side = z.int().check(z.gte(1), z.lte(65536));
const word = z.string().check(z.regex(/^\w{1,32}$/));
const positive = z.int().check(z.gte(1));
export const time = z.custom<Time>(Number.isFinite);
export const rate = z.object(fieldsOf<Rate>()({ num: positive, den: positive }));
export const size = z.object(fieldsOf<Size>()({ width: side, height: side }));
export const orientation = z.object(fieldsOf<Orientation>()({ mirror: z.boolean(), turn: z.literal(TURNS) }));
export const type = z.object(
  fieldsOf<PictureType>()({
    ...size.shape,
    format: word,
    matrix: z.enum(MATRICES),
    range: z.enum(RANGES),
    alpha: z.enum(ALPHA_MODES),
    transfer: z.optional(z.enum(HDR_TRANSFERS)),
    primaries: z.optional(z.enum(WIDE_PRIMARIES)),
    siting: z.optional(z.enum(UNUSUAL_SITINGS)),
  }),
);

const span = z.object(fieldsOf<Span>()({ start: time, end: time }));
const rect = z.object(fieldsOf<Rect>()({ x: number, y: number, width: number, height: number }));
const step = z.object(
  fieldsOf<EffectStep>()({
    effect: z.string(),
    plugin: z.optional(z.string()),
    values: z.string().check(z.refine((text) => z.looseObject({}).safeParse(JSON.parse(text)).success)),
    time: z.optional(number),
    progress: z.optional(number),
    files: z.optional(z.array(z.string())),
    fonts: z.optional(z.string()),
  }),
);

type NodeOfKind<Kind extends PictureNode['kind']> = Extract<PictureNode, { kind: Kind }>;

const input: z.ZodMiniType<PictureNode> = z.lazy(() => graph);
const layer = z.object(
  fieldsOf<Layer>()({ input, x: number, y: number, opacity: number, blend: z.optional(z.enum(BLEND_MODES)) }),
);
const solid = fieldsOf<NodeOfKind<'solid'>>()({
  kind: z.literal('solid'),
  type,
  color: z.tuple([number, number, number, number]),
});
const source = fieldsOf<NodeOfKind<'source'>>()({
  kind: z.literal('source'),
  type,
  media: z.string(),
  offset: time,
  rate: z.optional(rate),
  timelineRate: z.optional(rate),
  backward: z.optional(z.literal(true)),
  fonts: z.optional(z.string()),
});
const convert = fieldsOf<NodeOfKind<'convert'>>()({
  kind: z.literal('convert'),
  type,
  orientation,
  input,
});
const effect = fieldsOf<NodeOfKind<'effect'>>()({
  kind: z.literal('effect'),
  type,
  steps: z.array(step),
  input,
  other: z.optional(input),
});
const warp = fieldsOf<NodeOfKind<'warp'>>()({
  kind: z.literal('warp'),
  type,
  map: z.tuple([number, number, number, number, number, number]),
  window: rect,
  input,
});
const composite = fieldsOf<NodeOfKind<'composite'>>()({
  kind: z.literal('composite'),
  type,
  layers: z.array(layer),
});
const dissolve = fieldsOf<NodeOfKind<'dissolve'>>()({
  kind: z.literal('dissolve'),
  type,
  from: input,
  to: input,
  span: z.union([number, span]),
});
const graph = z.discriminatedUnion('kind', [
  z.object(solid),
  z.object(source),
  z.object(convert),
  z.object(effect),
  z.object(warp),
  z.object(composite),
  z.object(dissolve),
]);
const stretch = z.object(fieldsOf<GraphSpan<PictureNode>>()({ ...span.shape, graph }));

/** A node takes only these encoder options, as others could name files to write. */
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

const frames = z
  .object(fieldsOf<Span<number>>()({ start: z.int(), end: z.int() }))
  .check(z.refine(({ start, end }) => start >= 0 && end > start && end - start <= MAX_FRAMES));

// The settings are narrower than their type on purpose, so only the names of their fields are compared.
const sentJob = z.strictObject({
  key: z.string().check(z.regex(/^[\da-f]{40}$/)),
  settings: z.strictObject({
    encoder: z.enum(FILM_ENCODERS),
    options: z.partial(z.strictObject(options)),
  } satisfies Record<keyof EncoderSettings, unknown>),
  run: z.strictObject(fieldsOf<SentJob['run']>()({ type, fps: rate, frames, stretches: z.array(stretch) })),
} satisfies Record<keyof SentJob, unknown>);

/** Parses what `read` gives, or throws a `bad-job` error that names `subject` and the first few causes. */
export function validated<T>(schema: z.ZodMiniType<T>, subject: string, read: () => unknown): T {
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
  throw invalid('bad-job', `${subject} is not valid: ${causes.slice(0, MAX_CAUSES).join('; ')}`);
}

/**
 * Throws unless `data` is a valid job. The result is `data` itself and not a parsed copy, so no field is lost or moved.
 */
export function checkedJob(data: unknown): SentJob {
  validated(sentJob, 'the job', () => data);
  return data as SentJob;
}
