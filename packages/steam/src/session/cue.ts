// These types are what all subtitle formats have in common.
import type { Rate, Span } from '@kinora/common';
import type { Size } from '@kinora/vault';

/** A run is some text in one style. The text is never markup. */
export interface TextRun {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  /** The colour is written as `#rrggbb` or `#rrggbbaa`. */
  readonly color?: string;
}

/** Lines end with `\n`. */
export type StyledText = string | readonly TextRun[];

/** The parameters of a title that a subtitle file can set. Lengths are timeline pixels, and colours as in a run. */
export interface CueStyle {
  readonly font?: string;
  /** The height of the em square. */
  readonly size?: number;
  readonly color?: string;
  readonly outline?: number;
  readonly outlineColor?: string;
  readonly shadow?: number;
  readonly shadowColor?: string;
  readonly background?: string;
  /** Without `align` and `valign`, a cue is centred at the bottom. */
  readonly align?: 'left' | 'center' | 'right';
  readonly valign?: 'top' | 'middle' | 'bottom';
  /** `x` and `y` place the side that `align` and `valign` name, from 0 to 1 across and down the frame. */
  readonly x?: number;
  readonly y?: number;
}

export interface TimedCue extends Span {
  readonly text: StyledText;
  readonly style?: CueStyle;
}

/** The contents of a subtitle file. */
export interface CueList {
  /** The cues are in order of their starts, and may overlap. */
  readonly cues: readonly TimedCue[];
  /** The language is written as the file states it. */
  readonly language?: string | undefined;
}

/** The film that cues are read for or written for. */
export interface Screen extends Size {
  readonly fps: Rate;
}

/** Reads the subtitle file that a session names. */
export type CueSource = (
  src: string,
  options: { screen: Screen; encoding?: string | undefined; language?: string | undefined },
) => CueList;

export const plainText = (text: StyledText): string =>
  typeof text === 'string' ? text : text.map((run) => run.text).join('');
