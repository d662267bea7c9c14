// What an output format is given to make its slot, and how it refuses an option.
import { invalid } from '@kinora/common';
import type { Farm, OutputFormat, Size } from '@kinora/vault';
import type { MainFootage } from '../delivery/main-footage.js';
import type { Footage, Quality, VideoCodec } from '../delivery/video-codecs.js';
import type { Reuse } from './film-slot.js';
import type { Pipe } from './pipe-slot.js';

export interface PictureOptions {
  /** The output's size, such as `1280x720`. The timeline is fitted inside. */
  readonly size?: string | undefined;
  /** Whether what no clip covers is left clear, and not black. */
  readonly alpha?: boolean | undefined;
}

export interface DeliveryOptions extends PictureOptions, Omit<Quality, 'bitrate'> {
  readonly preset?: string | undefined;
  readonly codec?: string | undefined;
  readonly bitrate?: string | number | undefined;
  /** Output arguments for the user's ffmpeg, which then does the encoding. */
  readonly ffmpeg?: readonly string[] | undefined;
  readonly farm?: Farm | undefined;
  /** The format in which subtitles are written beside the film. */
  readonly sidecar?: string | undefined;
  /** This takes the film in place of a file. The output's name is then only for messages. */
  readonly pipe?: Pipe | undefined;
}

/** What is known of the film that a slot is chosen for. The functions are costly, and are called only if needed. */
export interface FilmFacts extends Pick<Footage, 'depth' | 'video'> {
  readonly format: OutputFormat;
  readonly isOverlay: () => boolean;
  readonly mainFootage: () => MainFootage | undefined;
}

/** An output as the user asked for it, with the options parsed. */
export interface SlotRequest {
  readonly path: string;
  readonly quality: Quality;
  readonly size: Size | undefined;
  readonly alpha: boolean | undefined;
  readonly facts: FilmFacts;
  readonly reuse: Reuse;
}

/** Some options that an output does not take, and the reason that its error gives. */
export interface Refusal {
  readonly options: readonly (keyof DeliveryOptions)[];
  readonly reason: string;
}

export const NO_ALPHA: Refusal = { options: ['alpha'], reason: 'that format has none' };

/** Throws for the first refused option that was given. */
export function checkRefusals(path: string, given: DeliveryOptions, refusals: readonly Refusal[]): void {
  for (const { options, reason } of refusals) {
    const name = options.find((option) => given[option] !== undefined && given[option] !== false);
    if (name) throw invalid('bad-option', `cannot write ${path} with --${name}: ${reason}`);
  }
}

/** Decides whether an output has alpha, given when its format has that. It throws if alpha was asked for in vain. */
export function chooseAlpha({ path, alpha, facts }: SlotRequest, when: VideoCodec['alpha']): boolean {
  // Only Matroska has a place for VP9's alpha.
  if (when !== undefined && !/\.mp4$/i.test(path)) return alpha ?? (when === 'usually' || facts.isOverlay());
  checkRefusals(path, { alpha }, [NO_ALPHA]);
  return false;
}
