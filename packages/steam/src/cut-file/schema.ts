import { BLEND_MODES } from '@kinora/vault';
import * as z from 'zod/mini';
import { MAX_SIDE } from '../session/limits.js';
import { expecting, fields } from './validation.js';
import { between, decibels, name, names, src, time, whole } from './values.js';

export const CUT_FILE_VERSION = 1;

const side = whole(2, MAX_SIDE).check(z.multipleOf(2, 'must be even, as 4:2:0 video needs'));
const corner = between(-4 * MAX_SIDE, 4 * MAX_SIDE);
const position = z.union(
  [time, z.partial(fields({ start: name, end: name, offset: time }))],
  expecting('a time, { start: ID } or { end: ID }'),
);

/** A field of the format that this version cannot render. Ignoring it would give a wrong film. */
const notYet = (what: string): z.ZodMiniOptional<z.ZodMiniNever> =>
  z.optional(z.never(`this version of Kinora does not support ${what}`));

const levels = { opacity: between(0, 1), gain: decibels, pan: between(-1, 1) };
const inherited = { ...levels, blend: z.enum(BLEND_MODES), output: names };
const tags = z.array(name);

/** Its other fields are the parameters of its type. */
export const effect = z.looseObject({ id: z.optional(name), type: name });
const effects = z.array(effect);

export const transition = fields({ type: z.optional(z.literal('dissolve')), duration: time });

const fps = z.union([z.string(), z.number()], expecting('a frame rate, such as 25 or "30000/1001"'));
const counted = z.int().check(z.gte(1, 'streams and channels count from 1'));
const soundPart = z.partial(
  fields({
    src,
    asset: name,
    stream: counted,
    channels: z.array(z.nullable(counted)).check(z.minLength(1), z.maxLength(8)),
    delay: time,
  }),
);
export type CutSoundPart = z.output<typeof soundPart>;

/** The fields of each kind of object, apart from its ID and the objects within it. */
export const SHAPES = {
  clips: {
    name,
    src,
    asset: name,
    color: z.string(expecting('a colour in quotes, such as "#ff8800"')),
    sequence: name,
    in: time,
    duration: time,
    at: position,
    transition,
    box: z.tuple([corner, corner, between(1, MAX_SIDE), between(1, MAX_SIDE)], expecting('[x, y, width, height]')),
    ...inherited,
    fps,
    audio: z.union(
      [z.boolean(), soundPart, z.array(soundPart).check(z.minLength(1))],
      expecting('false, or { src, stream, channels, delay }'),
    ),
    video: z.boolean(),
    tags,
    speed: z.literal(1, expecting('1, the only speed in this version of Kinora')),
    text: notYet('titles'),
  },
  tracks: { name, offset: time, ...inherited, mute: z.boolean(), solo: z.boolean(), lock: z.boolean() },
  labels: { name, at: position, duration: time },
  timelines: {
    name,
    width: side,
    height: side,
    fps,
    sampleRate: whole(8000, 192000),
    channels: whole(1, 8),
    depth: z.literal([8, 10]),
    colorSpace: z.enum(['bt709', 'bt601']),
    sequence: name,
    output: names,
  },
  buses: {
    name,
    type: z.enum(['video', 'audio']),
    timeline: name,
    output: z.union([name, z.literal(false)], expecting('a bus, or false')),
    ...levels,
    mute: z.boolean(),
  },
  rules: {
    match: z.partial(fields({ tag: name, track: name, stream: z.enum(['video', 'audio', 'still']) })),
    set: z.partial(fields(inherited)),
  },
  assets: { name, src, bin: name, tags, length: time },
  bins: { name, parent: name },
  sequences: { name },
};

const id = name;
export const clip = z.partial(fields({ id, ...SHAPES.clips, effects }));
export const label = fields({ ...z.partial(fields({ id, ...SHAPES.labels })).shape, at: position });
export const bus = fields({ ...z.partial(fields({ ...SHAPES.buses, effects })).shape, id });
export const rule = fields({ id: z.optional(id), ...SHAPES.rules });
export const asset = fields({ ...z.partial(fields({ id, ...SHAPES.assets })).shape, src });
export const bin = fields({ ...z.partial(fields(SHAPES.bins)).shape, id });
export const timeline = z.partial(fields(SHAPES.timelines));

const trackFields = z.partial(fields({ id, ...SHAPES.tracks, effects, clips: z.array(clip) }));
type Nested<Fields> = Fields & { tracks?: Nested<Fields>[] | undefined };

export const track: z.ZodMiniType<Nested<z.output<typeof trackFields>>, Nested<z.input<typeof trackFields>>> = fields({
  ...trackFields.shape,
  tracks: z.optional(z.lazy(() => z.array(track))),
});

export const sequence = z.partial(fields({ ...SHAPES.sequences, tracks: z.array(track), labels: z.array(label) }));

export const cutFile = fields({
  $schema: z.optional(z.string()),
  kinora: z.optional(z.literal(CUT_FILE_VERSION)),
  timeline: z.optional(timeline),
  ...sequence.shape,
  tracks: z.array(track),
  sequences: z.optional(z.record(z.string(), sequence)),
  timelines: z.optional(z.record(z.string(), timeline)),
  buses: z.optional(z.array(bus)),
  rules: z.optional(z.array(rule)),
  bins: z.optional(z.array(bin)),
  assets: z.optional(z.array(asset)),
  subtitles: notYet('subtitles'),
});

/** A cut file as it is written. */
export type Cut = z.input<typeof cutFile>;
/** The same once it is validated. */
export type CutFile = z.output<typeof cutFile>;
export type CutClip = z.output<typeof clip>;
export type CutTrack = z.output<typeof track>;
export type CutEffect = z.output<typeof effect>;
export type CutSequence = z.output<typeof sequence>;

export function cutFileJsonSchema(): object {
  return { title: 'Kinora cut file', ...z.toJSONSchema(cutFile, { io: 'input', target: 'draft-7' }) };
}
