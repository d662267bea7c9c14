// The table of the formats that Kinora renders to. docs/recipes.md shows how to add one.
import { present } from '@kinora/common';
import type { OutputRequirements } from '../../render-source.js';
import type { MainFootage } from '../delivery/main-footage.js';
import type { FilmPreset, Preset } from '../delivery/preset.js';
import { chooseSoundCoding } from '../delivery/sound-codecs.js';
import { codecOf } from '../delivery/source-format.js';
import type { VideoCodec } from '../delivery/video-codecs.js';
import { presetSlot, sourceSlot } from './choose-film-slot.js';
import type { OutputSlot } from './output-slot.js';
import { gifSlot, imageSlot, rgbPixels, y4mRequirements, y4mSlot, type ImageCoding } from './picture-slots.js';
import { chooseAlpha, NO_ALPHA, type FilmFacts, type Refusal, type SlotRequest } from './slot-request.js';
import { soundSlot } from './sound-slot.js';

/** One kind of output file. */
export interface OutputFileFormat {
  /** The format's names, extensions and codecs. */
  readonly preset: Preset;
  /** The options that the format never takes, in the order in which they are checked. */
  readonly refusals: readonly Refusal[];
  readonly slot: (request: SlotRequest) => OutputSlot;
  /** Makes the slot for `kinora frame`, if the format can hold a single frame. */
  readonly frameSlot?: (requirements: OutputRequirements) => OutputSlot;
}

const NO_FARM: Refusal = { options: ['farm'], reason: 'only films are encoded in chunks' };
const NO_PICTURE: Refusal = { options: ['size', 'alpha'], reason: 'it has no picture' };
const NO_BITRATE: Refusal = { options: ['bitrate'], reason: 'that format has none' };

type Naming = Pick<Preset, 'name' | 'extensions' | 'description' | 'aliases'>;
/** Without `alpha`, a format has none. */
type PictureTraits = Naming & Pick<VideoCodec, 'alpha'>;

/** A film, which is named after its video codec. That codec says whether it takes alpha and a bit rate. */
function film({ video, sound, ...naming }: Omit<FilmPreset, 'kind' | 'name'>): OutputFileFormat {
  const preset = { kind: 'film', name: video, video, sound, ...naming };
  return { preset, refusals: [], slot: (request) => presetSlot(preset, request) };
}

/** A file of sound alone. */
function sound({ name, sound: codec, ...naming }: Naming & Pick<FilmPreset, 'sound'>): OutputFileFormat {
  return {
    preset: { kind: 'sound', name, sound: codec, ...naming, aliases: [codec, ...(naming.aliases ?? [])] },
    refusals: [NO_FARM, NO_PICTURE],
    slot: ({ facts, quality }) => soundSlot(chooseSoundCoding(codec, facts.format.sound, quality.bitrate)),
  };
}

/** Pictures without sound. The slot is told whether they get alpha. */
function pictures({
  alpha,
  slot,
  ...naming
}: PictureTraits & { slot: (request: SlotRequest, hasAlpha: boolean) => OutputSlot }): OutputFileFormat {
  return {
    preset: { kind: naming.name, ...naming },
    refusals: alpha ? [NO_FARM, NO_BITRATE] : [NO_FARM, NO_ALPHA, NO_BITRATE],
    slot: (request) => slot(request, chooseAlpha(request, alpha)),
  };
}

/** Chooses a bus through which RGB passes without a loss. At half the size, the timeline's has as much colour, and is faster. */
function fullColorRequirements({ size, facts }: SlotRequest, alpha: boolean): OutputRequirements {
  const isHalved = size && 2 * size.width <= facts.format.picture.width;
  return { size, alpha, format: isHalved ? undefined : 'yuv444p10le' };
}

/** A file for each frame. */
function images({ pixels, settings, ...traits }: PictureTraits & Omit<ImageCoding, 'name'>): OutputFileFormat {
  const coding = { name: traits.name, pixels, settings };
  const slot = (request: SlotRequest, hasAlpha: boolean): OutputSlot =>
    imageSlot(coding, fullColorRequirements(request, hasAlpha), { deep: request.facts.depth === 10, numbered: true });
  return {
    ...pictures({ ...traits, slot }),
    frameSlot: (requirements) => imageSlot(coding, requirements, { deep: false, numbered: false }),
  };
}

/** The first format that lists an extension is the default for it. */
export const OUTPUT_FORMATS: readonly OutputFileFormat[] = [
  film({
    video: 'h264',
    sound: 'aac',
    extensions: ['.mp4', '.m4v', '.mov', '.mkv'],
    description: 'H.264 with AAC, for the web and for most players',
    aliases: ['web', 'webh264', 'avc', 'x264', 'libx264'],
  }),
  film({
    video: 'hevc',
    sound: 'aac',
    extensions: ['.mp4', '.m4v', '.mov', '.mkv'],
    description: 'HEVC with AAC',
    aliases: ['h265', 'x265', 'libx265'],
  }),
  film({
    video: 'vp9',
    sound: 'opus',
    extensions: ['.webm', '.mkv', '.mp4'],
    description: 'VP9 with Opus; can have alpha',
    aliases: ['webm', 'libvpxvp9'],
  }),
  film({
    video: 'av1',
    sound: 'opus',
    extensions: ['.mp4', '.webm', '.mkv'],
    description: 'AV1, with AAC in MP4 and otherwise Opus',
    aliases: ['libsvtav1'],
  }),
  film({
    video: 'prores',
    sound: 'pcm24',
    extensions: ['.mov', '.mkv'],
    description: 'ProRes 422 HQ, or the 422 profile of the footage, with PCM',
    aliases: ['prores422', 'proresks'],
  }),
  film({
    video: 'prores4444',
    sound: 'pcm24',
    extensions: ['.mov', '.mkv'],
    description: 'ProRes 4444 with alpha and PCM',
    aliases: ['ap4h'],
  }),
  film({
    video: 'dnxhr',
    sound: 'pcm24',
    extensions: ['.mov', '.mkv'],
    description: 'DNxHR HQ, or HQX for 10 bits, with PCM',
    aliases: ['dnxhd'],
  }),
  film({
    video: 'ffv1',
    sound: 'pcm24',
    extensions: ['.mkv', '.mov'],
    description: 'Lossless FFV1 with PCM; can have alpha',
    aliases: ['lossless'],
  }),
  {
    preset: {
      kind: 'film',
      name: 'source',
      video: 'source',
      extensions: ['.mp4', '.m4v', '.mov', '.mkv', '.webm'],
      description: 'The format of the footage, so that most of it can be copied',
    },
    refusals: [],
    slot: (request) => sourceSlot(presetLike(request.facts.mainFootage(), request.facts), request),
  },
  images({
    name: 'png',
    extensions: ['.png'],
    description: 'Numbered PNG files with alpha, as frames/%04d.png',
    aliases: ['pngsequence'],
    alpha: 'usually',
    pixels: (deep, alpha) =>
      alpha ? rgbPixels(deep ? 'rgba64be' : 'rgba', true) : rgbPixels(deep ? 'rgb48be' : 'rgb24'),
    settings: { encoder: 'png', options: { pred: 'paeth', compression_level: 3 } },
  }),
  images({
    name: 'jpeg',
    extensions: ['.jpg', '.jpeg'],
    description: 'Numbered JPEG files',
    aliases: ['jpg', 'mjpeg'],
    // JPEG has only this matrix and range.
    pixels: () => ({ format: 'yuvj444p', matrix: 'bt601', range: 'full' }),
    settings: { encoder: 'mjpeg', options: { qmin: 2, qmax: 2 } },
  }),
  pictures({
    name: 'gif',
    extensions: ['.gif'],
    description: 'A looping GIF with a palette fitted to the film',
    alpha: 'overlay',
    slot: (request, hasAlpha) => gifSlot(fullColorRequirements(request, hasAlpha)),
  }),
  pictures({
    name: 'y4m',
    extensions: ['.y4m'],
    description: 'Raw pictures',
    slot: ({ size, facts }) => y4mSlot(y4mRequirements(size, facts)),
  }),
  sound({ name: 'wav', sound: 'pcm16', extensions: ['.wav'], description: 'Sound as 16-bit PCM' }),
  sound({ name: 'wav24', sound: 'pcm24', extensions: ['.wav'], description: 'Sound as 24-bit PCM' }),
  sound({ name: 'flac', sound: 'flac', extensions: ['.flac'], description: 'Sound as 16-bit FLAC' }),
  sound({ name: 'mp3', sound: 'mp3', extensions: ['.mp3'], description: 'Sound as MP3' }),
  sound({ name: 'm4a', sound: 'aac', extensions: ['.m4a'], description: 'Sound as AAC' }),
  sound({ name: 'opus', sound: 'opus', extensions: ['.opus'], description: 'Sound as Opus' }),
];

export const PRESETS: readonly Preset[] = OUTPUT_FORMATS.map(({ preset }) => preset);

/** Gives the preset whose codecs the preset `source` writes. */
export function presetLike(main: MainFootage | undefined, { format }: FilmFacts): FilmPreset {
  const codec = (main && codecOf(main.video)) ?? (format.picture.transfer ? 'hevc' : 'h264');
  return present(PRESETS.find((preset): preset is FilmPreset => preset.video === codec));
}
