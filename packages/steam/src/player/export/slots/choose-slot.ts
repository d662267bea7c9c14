import { invalid } from '@kinora/common';
import { colorimetryOf, isWide, type Farm, type OutputFormat, type Size } from '@kinora/vault';
import type { MainFootage } from '../delivery/main-footage.js';
import { parseBitrate, parseSize } from '../delivery/option-values.js';
import { choosePreset } from '../delivery/presets.js';
import { chooseSoundCoding } from '../delivery/sound-codecs.js';
import type { Footage, Quality, VideoCodec } from '../delivery/video-codecs.js';
import type { OutputRequirements } from '../../render-source.js';
import { presetSlot, sourceSlot } from './choose-film-slot.js';
import { externalSlot } from './external-slot.js';
import type { Reuse } from './film-slot.js';
import type { OutputSlot } from './output-slot.js';
import { gifSlot, imageSlot, y4mSlot } from './picture-slots.js';
import { pipeSlot, type Pipe } from './pipe-slot.js';
import { soundSlot } from './sound-slot.js';

export interface PictureOptions {
  /** Such as `1280x720`. The timeline is fitted inside. */
  readonly size?: string | undefined;
  /** Whether what no clip covers is left clear, and not black. */
  readonly alpha?: boolean | undefined;
}

export interface DeliveryOptions extends PictureOptions, Omit<Quality, 'bitrate'> {
  readonly preset?: string | undefined;
  readonly codec?: string | undefined;
  readonly bitrate?: string | number | undefined;
  /** Output arguments for the user's own ffmpeg, which then does the encoding. */
  readonly ffmpeg?: readonly string[] | undefined;
  readonly farm?: Farm | undefined;
  /** A subtitle format, in which to write them beside the film. */
  readonly sidecar?: string | undefined;
  /** Takes the film in place of a file. The output's name is then only for messages. */
  readonly pipe?: Pipe | undefined;
}

/** What a slot is chosen for. */
export interface FilmFacts extends Pick<Footage, 'depth' | 'video'> {
  readonly format: OutputFormat;
  readonly isOverlay: () => boolean;
  readonly mainFootage: () => MainFootage | undefined;
}

const ALPHA: Readonly<Record<string, VideoCodec['alpha']>> = { png: 'usually', gif: 'overlay' };

function refuse(path: string, options: DeliveryOptions, names: readonly (keyof DeliveryOptions)[], why: string): void {
  const name = names.find((one) => options[one] !== undefined && options[one] !== false);
  if (name) throw invalid('bad-option', `cannot write ${path} with --${name}: ${why}`);
}

function pipeKind(path: string, { preset, codec }: DeliveryOptions): 'nut' | 'y4m' {
  const [kind = 'nut', other = kind] = [preset, codec].flatMap((name) => name?.toLowerCase() ?? []);
  if (kind === other && (kind === 'nut' || kind === 'y4m')) return kind;
  throw invalid('bad-option', `cannot write ${path}: a pipe takes the preset nut, with sound, or y4m, without`);
}

/** Y4M gets the timeline's own pictures. Their chroma stays where the footage has it, if the header can say so. */
function y4mDemand(size: Size | undefined, { format: { picture }, video }: FilmFacts): OutputRequirements {
  const siting = video?.type.siting;
  const stated = !isWide(picture) && (siting === 'center' || siting === 'topleft');
  return { size, hdr: true, colors: stated ? { ...colorimetryOf(picture), siting } : undefined };
}

/** The file's extension picks the format, unless the options do. What cannot work is refused here, before any work. */
export function chooseSlot(path: string, options: DeliveryOptions, facts: FilmFacts, reuse: Reuse): OutputSlot {
  const { format, depth } = facts;
  const size = options.size === undefined ? undefined : parseSize(options.size, format.picture);
  if (options.pipe) {
    refuse(path, options, ['ffmpeg', 'farm', 'bitrate', 'alpha', 'sidecar'], 'a pipe gets raw, opaque frames alone');
    const kind = pipeKind(path, options);
    return pipeSlot(kind, kind === 'y4m' ? y4mDemand(size, facts) : { size, hdr: true }, options.pipe);
  }
  if (options.ffmpeg) {
    refuse(
      path,
      options,
      ['preset', 'codec', 'bitrate', 'alpha', 'farm'],
      'with --ffmpeg, its arguments alone say how to encode',
    );
    return externalSlot({ size, hdr: true }, options.ffmpeg);
  }
  const preset = choosePreset(path, options);
  const bitrate = options.bitrate === undefined ? undefined : parseBitrate(options.bitrate);
  if (preset.kind !== 'film') refuse(path, options, ['farm'], 'only films are encoded in chunks');
  if (preset.kind === 'sound') {
    refuse(path, options, ['size', 'alpha'], 'it has no picture');
    return soundSlot(chooseSoundCoding(preset.sound, format.sound, bitrate));
  }

  const hasAlpha = (holds: VideoCodec['alpha']): boolean => {
    // Only Matroska has a place for VP9's alpha.
    const can = holds !== undefined && !/\.mp4$/i.test(path);
    if (!can) refuse(path, options, ['alpha'], 'that format has none');
    return can && (options.alpha ?? (holds === 'usually' || facts.isOverlay()));
  };
  if (preset.kind === 'film') {
    const request = { path, quality: { ...options, bitrate }, size, alpha: hasAlpha, facts, reuse };
    return preset.video === 'source' ? sourceSlot(request) : presetSlot(preset, request);
  }
  const alpha = hasAlpha(ALPHA[preset.kind]);
  refuse(path, options, ['bitrate'], 'that format has none');
  if (preset.kind === 'y4m') return y4mSlot(y4mDemand(size, facts));
  // RGB passes through this bus without a loss. At half the size, the timeline's own has as much colour, and is faster.
  const halved = size && 2 * size.width <= format.picture.width;
  const requirements = { size, alpha, format: halved ? undefined : 'yuv444p10le' } as const;
  return preset.kind === 'gif' ? gifSlot(requirements) : imageSlot(preset.kind, requirements, depth === 10, true);
}

/** One frame, as a film of the timeline has it. */
export function chooseFrameSlot(path: string, options: PictureOptions, { format }: FilmFacts): OutputSlot {
  const kind = /\.png$/i.test(path) ? 'png' : /\.jpe?g$/i.test(path) ? 'jpeg' : undefined;
  if (!kind) throw invalid('bad-option', `cannot write ${path}: the name must end in .png or .jpg`);
  if (kind === 'jpeg') refuse(path, options, ['alpha'], 'that format has none');
  const size = options.size === undefined ? undefined : parseSize(options.size, format.picture);
  return imageSlot(kind, { size, alpha: options.alpha }, false, false);
}
