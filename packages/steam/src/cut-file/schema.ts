import { BLEND_MODES } from '@kinora/vault';
import * as z from 'zod/mini';
import { byField, CLIP_FIELDS, LEVEL_FIELDS, type KeyframedField } from '../session/clip-fields.js';
import { MAX_SIDE } from '../session/limits.js';
import type { Clip } from '../session/model.js';
import { expecting, fields } from '../support/validation.js';
import {
  animated,
  numberBetween,
  colorText,
  ease,
  name,
  names,
  src,
  text,
  time,
  integerBetween,
} from '../session/value-schemas.js';
import { busHints, clipHints, cueHints, timelineHints, topHints, trackHints } from './hints.js';

export const CUT_FILE_VERSION = 1;

const side = integerBetween(2, MAX_SIDE).check(z.multipleOf(2, 'must be even, as 4:2:0 video needs'));
const corner = animated(numberBetween(-4 * MAX_SIDE, 4 * MAX_SIDE));
const extent = animated(numberBetween(1, MAX_SIDE));
const position = z.union(
  [time, z.partial(fields({ start: name, end: name, offset: time }))],
  expecting('a time, { start: ID } or { end: ID }'),
);

function keyframed(field: KeyframedField): ReturnType<typeof animated> {
  const { min, max } = CLIP_FIELDS[field].keyframed;
  return animated(numberBetween(min, max));
}

const levels = byField(LEVEL_FIELDS, keyframed);
const inherited = { ...levels, blend: z.enum(BLEND_MODES), output: names };
const tags = z.array(name);
const metadata = z.record(z.string(), z.unknown());
const timecode = z
  .string(expecting('a timecode in quotes, such as "01:00:00:00"'))
  .check(z.regex(/^\d{2,3}:[0-5]\d:[0-5]\d[:;]\d{2,3}$/, 'expected a timecode, such as "01:00:00:00"'));

/** An effect's other fields are the parameters of its type. */
export const effect = z.looseObject(
  {
    id: z.optional(name),
    type: z.pipe(z.union([text, z.int()], expecting('its type, as in { type: fade, in: 1s }')), z.transform(String)),
  },
  expecting('an effect, such as { type: fade, in: 1s }'),
);
const effects = z.array(effect, expecting('a list, such as [{ type: fade, in: 1s }]'));

export const transition = z.looseObject(
  {
    type: z.optional(name),
    duration: z.optional(time),
    ease: z.optional(ease),
    lead: z.optional(time),
    tail: z.optional(time),
  },
  expecting('a transition, such as { type: dissolve, duration: 1s }'),
);
export const generator = z.looseObject({ type: name });
/** A style holds the parameters of a title. */
export const style = z.record(z.string(), z.unknown());

const words = z.string().check(z.maxLength(20_000));
const emphasis = z.partial(
  fields({ bold: z.boolean(), italic: z.boolean(), underline: z.boolean(), color: colorText }),
);
const styledText = z.union(
  // YAML reads `text: 1984` as a number.
  [
    words,
    z.pipe(z.number(), z.transform(String)),
    z.array(fields({ text: words, ...emphasis.shape })).check(z.maxLength(1000)),
  ],
  expecting('text, or a list of { text, bold, italic, underline, color }'),
);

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

/** These are the fields of each kind of object, apart from its ID and the objects within it. */
export const SHAPES = {
  clips: {
    name,
    src,
    asset: name,
    color: colorText,
    sequence: name,
    text: styledText,
    generator,
    style,
    in: time,
    duration: time,
    at: position,
    transition,
    box: z.tuple([corner, corner, extent, extent], expecting('[x, y, width, height]')),
    fit: z.enum(['fit', 'fill', 'stretch']),
    ...inherited,
    fps,
    audio: z.union(
      [z.boolean(), soundPart, z.array(soundPart).check(z.minLength(1))],
      expecting('false, or { src, stream, channels, delay }'),
    ),
    video: z.boolean(),
    tags,
    speed: keyframed('speed'),
    mute: z.boolean(),
    metadata,
  } satisfies Record<Exclude<keyof Clip, 'id' | 'order' | 'track' | 'content'>, unknown> & Record<string, unknown>,
  tracks: {
    name,
    offset: time,
    ...inherited,
    mute: z.boolean(),
    solo: z.boolean(),
    lock: z.boolean(),
    syncLock: z.boolean(),
    metadata,
  },
  labels: { name, at: position, duration: time, metadata },
  subtitles: { name, language: text, burn: z.boolean(), at: position, offset: time, style },
  cues: { at: position, duration: time, text: styledText, style },
  timelines: {
    name,
    width: side,
    height: side,
    fps,
    sampleRate: integerBetween(8000, 192000),
    channels: integerBetween(1, 8),
    depth: z.literal([8, 10]),
    colorSpace: z.enum(['bt709', 'bt601', 'hlg', 'pq']),
    sequence: name,
    output: names,
    timecode,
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
  assets: { name, src, bin: name, tags, length: time, reel: name, origin: time, metadata },
  bins: { name, parent: name },
  sequences: { name, length: time, metadata },
};

const id = name;
export const clip = z.partial(fields({ id, ...SHAPES.clips, out: time, effects }, clipHints));
export const label = fields({ ...z.partial(fields({ id, ...SHAPES.labels })).shape, at: position });
export const cue = fields({ id: z.optional(id), ...SHAPES.cues, style: z.optional(style) }, cueHints);
export const subtitles = z.partial(
  fields({ id, src: text, encoding: text, ...SHAPES.subtitles, cues: z.array(cue) }, cueHints),
);
export const bus = fields({ ...z.partial(fields({ ...SHAPES.buses, effects })).shape, id }, busHints);
export const rule = fields({ id: z.optional(id), ...SHAPES.rules });
export const asset = fields({ ...z.partial(fields({ id, ...SHAPES.assets })).shape, src });
export const bin = fields({ ...z.partial(fields(SHAPES.bins)).shape, id });
export const timeline = z.partial(fields(SHAPES.timelines, timelineHints));

/** YAML reads a heading with nothing but comments under it as null. */
const clips = z.pipe(
  z.nullable(z.array(clip, expecting('a list of clips, each after a dash'))),
  z.transform((list) => list ?? []),
);
const trackFields = z.partial(fields({ id, ...SHAPES.tracks, effects, clips }));
type Nested<Fields> = Fields & { tracks?: Nested<Fields>[] | undefined };

export const track: z.ZodMiniType<Nested<z.output<typeof trackFields>>, Nested<z.input<typeof trackFields>>> = fields(
  {
    ...trackFields.shape,
    tracks: z.optional(z.lazy(() => z.array(track))),
  },
  trackHints,
);

export const sequence = z.partial(
  fields({ ...SHAPES.sequences, tracks: z.array(track), labels: z.array(label), subtitles: z.array(subtitles) }),
);

export const cutFile = fields(
  {
    $schema: z.optional(z.string()),
    kinora: z.optional(
      z.literal([CUT_FILE_VERSION, `${CUT_FILE_VERSION}`], expecting(`the format's version, ${CUT_FILE_VERSION}`)),
    ),
    timeline: z.optional(timeline),
    ...sequence.shape,
    tracks: z.array(track, expecting('a list of tracks, such as [{ clips: [{ src: A.mp4 }] }]')),
    sequences: z.optional(z.record(z.string(), sequence)),
    timelines: z.optional(z.record(z.string(), timeline)),
    buses: z.optional(z.array(bus)),
    rules: z.optional(z.array(rule)),
    bins: z.optional(z.array(bin)),
    assets: z.optional(z.array(asset)),
    stacks: z.optional(z.record(z.string(), effects)),
  },
  topHints,
);

/** This is a cut file as it is written. */
export type Cut = z.input<typeof cutFile>;
/** This is a cut file once it is validated. */
export type CutFile = z.output<typeof cutFile>;
export type CutClip = z.output<typeof clip>;
export type CutTrack = z.output<typeof track>;
export type CutEffect = z.output<typeof effect>;
export type CutSequence = z.output<typeof sequence>;
export type CutSubtitles = z.output<typeof subtitles>;
