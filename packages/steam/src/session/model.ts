// The editing model: flat, immutable records that refer to one another by ID. Projects store them as they are, so a
// change to these types is a change of the project format.
import type { Animated, Ease, Rate, Time } from '@kinora/common';
import type { BlendMode, Rgba } from '@kinora/vault';
import type { LevelField } from './clip-fields.js';
import type { StyledText } from './cue.js';

export type Id = string;
export type StreamKind = 'video' | 'audio';

/** Parameters are stored as a cut file has them, but with times in seconds and each file as `{ asset }`. */
export type Parameters = Readonly<Record<string, unknown>>;

export interface Entity {
  readonly id: Id;
  /** Siblings sort by this key. There is always room for another between two. */
  readonly order: string;
}

interface Named extends Entity {
  readonly name?: string;
}

/** Metadata is what other programs said about an object. It is kept for them, and has no bearing on the film. */
export type Metadata = Readonly<Record<string, unknown>>;

interface Annotated extends Named {
  readonly metadata?: Metadata;
}

export interface Bin extends Named {
  readonly parent?: Id;
}

export interface Asset extends Annotated {
  /** These paths are the parts of one file. A relative one counts from the session's folder. */
  readonly src: readonly string[];
  readonly bin?: Id;
  readonly tags?: readonly string[];
  /** The length is stored as last seen, so that clips keep theirs while the file is offline. */
  readonly length?: Time;
  readonly reel?: string;
  /** The origin is the file's start timecode as a time, by which other editors name its frames. */
  readonly origin?: Time;
}

/** The values of a clip that it may leave open, for its tracks and the rules to answer. Keyframes are in ticks. */
export interface Inherited {
  readonly opacity?: Animated;
  readonly blend?: BlendMode;
  readonly gain?: Animated;
  readonly pan?: Animated;
  /** The list names at most one bus of each kind. */
  readonly output?: readonly Id[];
}

/** Tracks form a tree. Later siblings lie on top, and a track's children lie on top of its own clips. */
export interface Track extends Annotated, Inherited {
  readonly sequence: Id;
  readonly parent?: Id;
  /** The offset delays all clips of the track, and adds to the offsets of its ancestors. */
  readonly offset?: Time;
  readonly mute?: true;
  readonly solo?: true;
  readonly lock?: true;
  /** With false, edits that change time across tracks leave this one and its children alone. */
  readonly syncLock?: false;
}

/** Clips and labels share their IDs, so that an anchor can name either. */
export interface Anchor {
  readonly anchor: Id;
  readonly edge: 'start' | 'end';
  readonly offset: Time;
}

export type Content =
  | { readonly asset: Id }
  | { readonly color: Rgba }
  | { readonly sequence: Id }
  | { readonly text: StyledText }
  | { readonly generator: string; readonly parameters: Parameters };

export interface Transition {
  readonly type: string;
  readonly duration: Time;
  readonly ease?: Ease;
  /** Where a cut has left only a part of the transition, this much of it lay before that part, and this much after. */
  readonly lead?: Time;
  readonly tail?: Time;
  readonly parameters?: Parameters;
}

export type Box = readonly [x: Animated, y: Animated, width: Animated, height: Animated];

/** A sound part says where a clip gets sound from, when that is not simply its file's main stream. */
export interface SoundPart {
  /** Without an asset, the sound comes from the clip's own file. */
  readonly asset?: Id;
  /** Streams and channels count from 1, as on a recorder. A null channel is silent. */
  readonly stream?: number;
  readonly channels?: readonly (number | null)[];
  /** The delay is how much later this source starts than that of the picture. */
  readonly delay?: Time;
}

export interface Clip extends Annotated, Inherited {
  readonly track: Id;
  readonly content: Content;
  readonly tags?: readonly string[];
  /** This source time is where the clip starts. By default that is zero, or the last frame if it plays backwards. */
  readonly in?: Time;
  /** A speed of 1 is not stored. */
  readonly speed?: Animated;
  /** Without a duration, the clip plays the rest of its source. */
  readonly duration?: Time;
  /** Without `at`, the clip follows the previous clip of its track. */
  readonly at?: Time | Anchor;
  readonly transition?: Transition;
  readonly box?: Box;
  /** By default the whole picture is fitted into the box. */
  readonly fit?: 'fill' | 'stretch';
  /** Only a title has a style. */
  readonly style?: Parameters;
  /** Only an image sequence has a rate. By default it shows one picture for each frame of the timeline. */
  readonly fps?: Rate;
  /** The parts are added together. */
  readonly audio?: false | readonly SoundPart[];
  readonly video?: false;
  /** A muted clip keeps its place, and is neither seen nor heard. */
  readonly mute?: true;
}

export interface Label extends Annotated {
  readonly sequence: Id;
  readonly at: Time | Anchor;
  readonly duration?: Time;
}

/** Subtitles hold one language's cues. Those count from `at`, and `offset` moves them all. */
export interface Subtitles extends Named {
  readonly sequence: Id;
  readonly language?: string;
  readonly burn?: true;
  readonly at?: Time | Anchor;
  readonly offset?: Time;
  readonly style?: Parameters;
}

export interface Cue extends Entity {
  readonly subtitles: Id;
  readonly at: Time | Anchor;
  readonly duration: Time;
  readonly text: StyledText;
  readonly style?: Parameters;
}

/** A stack gives some effects a name, by which one effect can stand for them all. */
export type Stack = Named;

export type EffectOwner = 'clips' | 'tracks' | 'buses' | 'stacks';

export interface Effect extends Entity {
  readonly on: EffectOwner;
  readonly owner: Id;
  readonly type: string;
  /** These include the fields that all effects have. Those of an unknown effect are kept as they came. */
  readonly parameters: Parameters;
}

export interface Bus extends Named, Pick<Inherited, LevelField> {
  readonly type: StreamKind;
  /** A bus that names no timeline belongs to all of them. */
  readonly timeline?: Id;
  /** This is the bus that it feeds, by default the master of its kind. With false it feeds none. */
  readonly output?: Id | false;
  readonly mute?: true;
}

export interface Rule extends Entity {
  readonly match: { readonly tag?: string; readonly track?: Id; readonly stream?: StreamKind | 'still' };
  readonly set: Inherited;
}

export interface Sequence extends Annotated {
  /** The sequence lasts at least this long, so that it can end with a gap. */
  readonly length?: Time;
}

export interface TimelineFormat {
  readonly width: number;
  readonly height: number;
  readonly fps: Rate;
  readonly sampleRate: number;
  readonly channels: number;
  /** `hlg` and `pq` are HDR: BT.2020, and 10 bits whatever `depth` says. */
  readonly colorSpace: 'bt709' | 'bt601' | 'hlg' | 'pq';
  /** The default depth is 8, unless the output's codec and the footage call for 10. */
  readonly depth?: 8 | 10;
}

/** The main timeline takes the fields that it lacks from its first video clip. Others take them from the main one. */
export interface Timeline extends Named, Partial<TimelineFormat> {
  readonly sequence: Id;
  /** These buses go to the output in place of the masters. */
  readonly output?: readonly Id[];
  /** Other editors give the first frame this label, with a semicolon if it is drop-frame. */
  readonly timecode?: string;
}

export interface Tables {
  readonly bins: Bin;
  readonly assets: Asset;
  readonly sequences: Sequence;
  readonly timelines: Timeline;
  readonly buses: Bus;
  readonly rules: Rule;
  readonly tracks: Track;
  readonly clips: Clip;
  readonly labels: Label;
  readonly subtitles: Subtitles;
  readonly cues: Cue;
  readonly stacks: Stack;
  readonly effects: Effect;
}

export type Table = keyof Tables;

/** These are the words for one record of each table. */
export const NOUNS: Readonly<Record<Table, string>> = {
  bins: 'bin',
  assets: 'asset',
  sequences: 'sequence',
  timelines: 'timeline',
  buses: 'bus',
  rules: 'rule',
  tracks: 'track',
  clips: 'clip',
  labels: 'label',
  subtitles: 'subtitles',
  cues: 'cue',
  stacks: 'stack',
  effects: 'effect',
};

export const TABLES = Object.keys(NOUNS) as readonly Table[];

export interface Ref {
  readonly table: Table;
  readonly id: Id;
}

/** This is the ID of the first timeline and of its sequence. The two master buses are called by their kinds. */
export const MAIN = 'main';

export function byOrder(a: Entity, b: Entity): number {
  if (a.order !== b.order) return a.order < b.order ? -1 : 1;
  return a.id < b.id ? -1 : Number(a.id > b.id);
}

export const describeRef = ({ table, id }: Ref): string => `${NOUNS[table]} "${id}"`;
export const isAnchor = (at: Time | Anchor | undefined): at is Anchor => typeof at === 'object';
export const isMaster = ({ id, type }: Bus): boolean => id === type;
export const parentBus = (bus: Bus): Id | undefined =>
  isMaster(bus) || bus.output === false ? undefined : (bus.output ?? bus.type);
export function assetIn(value: unknown): Id | undefined {
  const { asset } = (typeof value === 'object' && value !== null ? value : {}) as { asset?: unknown };
  return typeof asset === 'string' ? asset : undefined;
}

/** Only these two parameters can name a file. */
export const assetsIn = (parameters: Parameters = {}): Id[] =>
  [parameters.src, parameters.font].flatMap((value) => assetIn(value) ?? []);

/** Gives the assets that a clip's generator, style and transition name. */
export const resourcesOf = ({ content, style, transition }: Clip): Id[] =>
  ['generator' in content ? content.parameters : undefined, style, transition?.parameters].flatMap((parameters) =>
    parameters ? assetsIn(parameters) : [],
  );

export const assetsOf = (clip: Clip): Id[] => [
  ...('asset' in clip.content ? [clip.content.asset] : []),
  ...(clip.audio || []).flatMap(({ asset }) => asset ?? []),
  ...resourcesOf(clip),
];
export const sourceKey = (src: readonly string[]): string => src.join('\n');
