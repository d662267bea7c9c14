import * as z from 'zod/mini';
import { MAX_SIDE } from '../session/timeline-format.js';
import { expecting, fields } from './validation.js';

export const CUT_FILE_VERSION = 1;

const between = (low: number, high: number): z.ZodMiniNumber<number> => z.number().check(z.gte(low), z.lte(high));
const whole = (low: number, high: number): z.ZodMiniNumberFormat => z.int().check(z.gte(low), z.lte(high));
const text = z.string().check(z.minLength(1), z.maxLength(4096));

/** YAML reads `id: 7` as a number. */
const id = z.union([text, z.int()], expecting('a name'));
const time = z.union([z.string(), z.number()], expecting('a time, such as 90f or 1.5s'));
const side = whole(2, MAX_SIDE).check(z.multipleOf(2, 'must be even, as 4:2:0 video needs'));

/** A field of the format that this version cannot render. Ignoring it would give a wrong film. */
const notYet = (what: string): z.ZodMiniOptional<z.ZodMiniNever> =>
  z.optional(z.never(`this version of Kinora does not support ${what}`));

const timeline = z.partial(
  fields({
    width: side,
    height: side,
    fps: z.union([z.string(), z.number()], expecting('a frame rate, such as 25 or "30000/1001"')),
    sampleRate: whole(8000, 192000),
    channels: whole(1, 8),
    depth: z.literal(8, expecting('8, the only depth in this version of Kinora')),
    colorSpace: z.enum(['bt709', 'bt601']),
  }),
);

const inherited = { opacity: between(0, 1), gain: between(-200, 60) };
const anchor = z.partial(fields({ start: id, end: id, offset: time }));
const corner = between(-4 * MAX_SIDE, 4 * MAX_SIDE);

const clip = z.partial(
  fields({
    id,
    name: id,
    src: z.union([text, z.array(text).check(z.minLength(1))], expecting('a path, or a list of paths')),
    color: z.string(expecting('a colour in quotes, such as "#ff8800"')),
    in: time,
    duration: time,
    at: z.union([time, anchor], expecting('a time, { start: ID } or { end: ID }')),
    transition: fields({ type: z.optional(z.literal('dissolve')), duration: time }),
    box: z.tuple([corner, corner, between(1, MAX_SIDE), between(1, MAX_SIDE)], expecting('[x, y, width, height]')),
    ...inherited,
    audio: z.boolean(),
    video: z.boolean(),
    speed: z.literal(1, expecting('1, the only speed in this version of Kinora')),
    text: notYet('titles'),
    sequence: notYet('nested sequences'),
    effects: notYet('effects'),
  }),
);

const trackFields = z.partial(fields({ id, name: id, ...inherited, clips: z.array(clip), effects: notYet('effects') }));

export type CutClip = z.infer<typeof clip>;
export type CutTimeline = z.infer<typeof timeline>;
export type CutTrack = z.infer<typeof trackFields> & { tracks?: CutTrack[] | undefined };

const track: z.ZodMiniType<CutTrack> = fields({
  ...trackFields.shape,
  tracks: z.optional(z.lazy(() => z.array(track))),
});

export const cutFile = fields({
  kinora: z.optional(z.literal(CUT_FILE_VERSION)),
  timeline: z.optional(timeline),
  tracks: z.array(track),
  sequences: notYet('nested sequences'),
  subtitles: notYet('subtitles'),
});

export type CutFile = z.infer<typeof cutFile>;
