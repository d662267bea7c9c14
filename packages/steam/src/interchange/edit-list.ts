// A timeline as other editors have it. Every reader makes one and every writer takes one, so that what the formats have
// in common is done once. An _item_ is a clip of such a timeline, and a `place` is where messages say that an object
// stands, such as `cut.edl:12`.
import type { Animated, Rate, Time } from '@kinora/common';
import type { CutClip, CutFile, CutSubtitles, CutTrack } from '../cut-file/schema.js';
import type { KeyframedField } from '../session/clip-fields.js';
import type { TextRun, TimedCue } from '../session/cue.js';
import type { Parameters, StreamKind, TimelineFormat } from '../session/model.js';
import type { Annotations } from './foreign-fields.js';

/** A media file, as a timeline describes it. */
export interface ExchangeSource extends Annotations {
  place: string;
  /** The file's path, perhaps on another machine. It is missing if the timeline only names the file. */
  path?: string | undefined;
  /** Other paths at which the file may lie. */
  elsewhere?: readonly string[] | undefined;
  name?: string | undefined;
  /** Further names that the file may have. */
  aliases?: readonly string[];
  reel?: string | undefined;
  /**
   * The time that items give for the file's first frame. Without it, they go by the file's timecode, whatever that is.
   */
  origin?: Time | undefined;
  /** Whether the origin holds whatever timecode the file turns out to have. */
  fixed?: boolean;
  /** Whether the file's timecode is drop-frame, if that is known. */
  dropFrame?: boolean | undefined;
  length?: Time | undefined;
  rate?: Rate | undefined;
  /** The number of an image sequence's picture at the origin. */
  firstImage?: number | undefined;
  /**
   * The size, the channels and the streams are filled in for an export. A reader may note the first two for its own
   * use.
   */
  size?: { readonly width: number; readonly height: number } | undefined;
  channels?: number | undefined;
  streams?: Set<StreamKind>;
}

export type ExchangeContent =
  | { readonly source: ExchangeSource }
  | { readonly nested: Composition }
  | { readonly color: string }
  | { readonly text: string }
  | { readonly generator: string; readonly parameters?: Parameters };

export interface Marker extends Annotations {
  place: string;
  name?: string | undefined;
  /** The marker's time, from the start of its item or composition. */
  at: Time;
  duration?: Time | undefined;
}

/** An effect's `values` are its numbers, and `parameters` any others. Keyframes count from the start of the item. */
export interface ExchangeEffect {
  readonly type: string;
  readonly values: Readonly<Record<string, Animated>>;
  readonly parameters?: Parameters;
}

export interface ExchangeTransition {
  readonly type: string;
  readonly duration: Time;
  /** So much of the transition was cut off before and after the part that is left. */
  readonly lead?: Time | undefined;
  readonly tail?: Time | undefined;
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
  /** The source time at `start`, counted as the source's origin is. */
  in: Time;
  /** The transition from the item that this one overlaps, or else from nothing. */
  transition?: ExchangeTransition | undefined;
  fadeIn?: Time | undefined;
  fadeOut?: Time | undefined;
  mute?: boolean | undefined;
  blend?: CutClip['blend'];
  box?: readonly Animated[] | undefined;
  fit?: CutClip['fit'];
  /** A title has a style. */
  style?: Parameters | undefined;
  /** In an import, this is a title's text with its emphasis. */
  runs?: readonly TextRun[] | undefined;
  /**
   * The sound channels that the item plays, counted from 1 through all streams of the file. Without them, it plays the
   * main sound.
   */
  channels?: readonly number[] | undefined;
  /** In an import, this says that the first channel by itself may stand for all channels. */
  mayMeanAllChannels?: boolean | undefined;
  /** The sound stream that the item plays, counted from 1. It takes the place of `channels`. */
  stream?: number | undefined;
  effects?: readonly ExchangeEffect[] | undefined;
  markers?: readonly Marker[] | undefined;
  /** In an import, this is the picture that a sound belongs to, where the two are cut apart. */
  follows?: ExchangeClip;
  /** In an import, this is the clip as Kinora had saved it in the file. */
  saved?: CutClip | undefined;
  /** In an export, these name what the clip has that no format has a place for. */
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
  /** In an import, this is the track as Kinora had saved it in the file. */
  saved?: CutTrack | undefined;
}

export interface ExchangeSubtitles {
  readonly place: string;
  readonly language: string | undefined;
  readonly cues: TimedCue[];
  /** In an import, these are further fields as a cut file has them. A `src` takes the place of the cues. */
  readonly fields?: Pick<CutSubtitles, 'src' | 'name' | 'burn' | 'style'>;
}

/** A sequence. Later tracks lie on top. */
export interface Composition extends Annotations {
  place: string;
  name?: string | undefined;
  tracks: ExchangeTrack[];
  markers: Marker[];
  subtitles?: ExchangeSubtitles[];
  length: Time;
}

export interface ExchangeFormat {
  fps: Rate;
  width?: number | undefined;
  height?: number | undefined;
  sampleRate?: number | undefined;
  colorSpace?: TimelineFormat['colorSpace'] | undefined;
  timecode?: string | undefined;
}

export interface EditList {
  format: ExchangeFormat;
  main: Composition;
  /** Further timelines of the same file. */
  others?: readonly EditList[];
  /** The cut that Kinora had saved in a file which another program has edited since. */
  saved?: CutFile | undefined;
}
