// A timeline as other editors have it. Every reader makes one and every writer takes one, so that what the formats
// have in common is done once.
import type { Animated, Rate, Time } from '@kinora/common';
import type { CutClip, CutFile, CutTrack } from '../cut-file/schema.js';
import type { KeyframedField } from '../session/clip-fields.js';
import type { Parameters, StreamKind } from '../session/model.js';
import type { Annotations } from './foreign-fields.js';

/** A media file, as a timeline describes it. */
export interface ExchangeSource extends Annotations {
  place: string;
  /** A path, perhaps of another machine. Undefined if the timeline only names it. */
  path?: string | undefined;
  /** Other paths at which it may lie. */
  elsewhere?: readonly string[] | undefined;
  name?: string | undefined;
  /** Further names that its file may have. */
  aliases?: readonly string[];
  reel?: string | undefined;
  /** What its items call its first frame. Undefined: its own timecode, whatever that is. */
  origin?: Time | undefined;
  /** Whether the origin holds whatever timecode the file turns out to have. */
  fixed?: boolean;
  length?: Time | undefined;
  rate?: Rate | undefined;
  /** For an image sequence: the number of the picture at the origin. */
  firstImage?: number | undefined;
  /** These are known only on the way out. */
  size?: { readonly width: number; readonly height: number } | undefined;
  channels?: number | undefined;
  streams?: Set<StreamKind>;
}

export type ExchangeContent =
  | { readonly source: ExchangeSource }
  | { readonly nested: Composition }
  | { readonly color: string }
  | { readonly text: string }
  | { readonly generator: string };

export interface Marker extends Annotations {
  place: string;
  name?: string | undefined;
  /** From the start of its item or composition. */
  at: Time;
  duration?: Time | undefined;
}

/** Keyframes are in ticks from the start of the item. */
export interface ExchangeEffect {
  readonly type: string;
  readonly values: Readonly<Record<string, Animated>>;
}

export interface ExchangeTransition {
  readonly type: string;
  readonly duration: Time;
  readonly parameters?: Parameters | undefined;
}

/** A clip. As in the session, it reaches to the far end of each of its transitions. */
export interface ExchangeClip extends Annotations, Partial<Record<KeyframedField, Animated | undefined>> {
  place: string;
  id?: string;
  name?: string | undefined;
  content: ExchangeContent;
  streams: StreamKind | 'both';
  start: Time;
  end: Time;
  /** The source's time at `start`, counted like its origin. */
  in: Time;
  /** From the item that it overlaps, or else from nothing. */
  transition?: ExchangeTransition | undefined;
  fadeIn?: Time | undefined;
  fadeOut?: Time | undefined;
  mute?: boolean | undefined;
  blend?: CutClip['blend'];
  box?: readonly Animated[] | undefined;
  /** Which of the file's sound channels it plays, from 1 and through all streams. Undefined: its main sound. */
  channels?: readonly number[] | undefined;
  /** On the way in: a first channel by itself may stand for all of them. */
  vague?: boolean | undefined;
  /** Or which of its sound streams, from 1. */
  stream?: number | undefined;
  effects?: readonly ExchangeEffect[] | undefined;
  markers?: readonly Marker[] | undefined;
  /** On the way in: the picture that a sound belongs to, where the two are cut apart. */
  follows?: ExchangeClip;
  /** On the way in: what Kinora had written about it. */
  own?: CutClip | undefined;
  /** On the way out: what it has that no format has a place for. */
  extras?: readonly string[];
}

export interface ExchangeTrack extends Annotations {
  place: string;
  id?: string;
  name?: string | undefined;
  kind: StreamKind;
  items: ExchangeClip[];
  mute?: boolean | undefined;
  lock?: boolean | undefined;
  own?: CutTrack | undefined;
}

/** Later lanes lie on top. */
export interface Composition extends Annotations {
  place: string;
  name?: string | undefined;
  tracks: ExchangeTrack[];
  markers: Marker[];
  length: Time;
}

export interface ExchangeFormat {
  fps: Rate;
  width?: number | undefined;
  height?: number | undefined;
  sampleRate?: number | undefined;
  timecode?: string | undefined;
}

export interface EditList {
  format: ExchangeFormat;
  main: Composition;
  /** Further timelines of the same file. */
  others?: readonly EditList[];
  /** The cut that Kinora had put into a file which has been edited since. */
  own?: CutFile | undefined;
}
