// What can be delivered, and which file name leads to what.
import { extname } from 'node:path';
import { invalid } from '@kinora/common';
import { isIso, type ContainerSettings, type SoundType } from '@kinora/vault';
import { listed, suggestion } from '../../../support/validation.js';
import type { SoundCodecName } from './sound-codecs.js';
import type { VideoCodecName } from './video-codecs.js';

interface Named {
  readonly name: string;
  readonly description: string;
  /** The first preset that lists an extension is its default. */
  readonly extensions: readonly string[];
  readonly aliases?: readonly string[];
}

export interface FilmPreset extends Named {
  readonly kind: 'film';
  readonly video: VideoCodecName;
  readonly sound: SoundCodecName;
}

export type Preset =
  | FilmPreset
  // The footage chooses the codec of this film.
  | (Named & { readonly kind: 'film'; readonly video: 'source' })
  | (Named & { readonly kind: 'sound'; readonly sound: SoundCodecName })
  | (Named & { readonly kind: 'png' | 'jpeg' | 'gif' | 'y4m' });

const film = (
  name: VideoCodecName,
  sound: SoundCodecName,
  extensions: string,
  description: string,
  aliases: string,
): Preset => ({
  kind: 'film',
  name,
  video: name,
  sound,
  extensions: extensions.split(' '),
  description,
  aliases: aliases.split(' '),
});
const sound = (name: string, codec: SoundCodecName, extensions: string, description: string): Preset => ({
  kind: 'sound',
  name,
  sound: codec,
  extensions: extensions.split(' '),
  description,
  aliases: [codec],
});

export const PRESETS: readonly Preset[] = [
  film(
    'h264',
    'aac',
    '.mp4 .m4v .mov .mkv',
    'H.264 with AAC, for the web and for most players',
    'web webh264 avc x264 libx264',
  ),
  film('hevc', 'aac', '.mp4 .m4v .mov .mkv', 'HEVC with AAC', 'h265 x265 libx265'),
  film('vp9', 'opus', '.webm .mkv .mp4', 'VP9 with Opus; can have alpha', 'webm libvpxvp9'),
  film('av1', 'opus', '.mp4 .webm .mkv', 'AV1, with AAC in MP4 and otherwise Opus', 'libsvtav1'),
  film(
    'prores',
    'pcm24',
    '.mov .mkv',
    'ProRes 422 HQ, or the 422 profile of the footage, with PCM',
    'prores422 proresks',
  ),
  film('prores4444', 'pcm24', '.mov .mkv', 'ProRes 4444 with alpha and PCM', 'ap4h'),
  film('dnxhr', 'pcm24', '.mov .mkv', 'DNxHR HQ, or HQX for 10 bits, with PCM', 'dnxhd'),
  film('ffv1', 'pcm24', '.mkv .mov', 'Lossless FFV1 with PCM; can have alpha', 'lossless'),
  {
    kind: 'film',
    name: 'source',
    video: 'source',
    extensions: ['.mp4', '.m4v', '.mov', '.mkv', '.webm'],
    description: 'The format of the footage, so that most of it can be copied',
  },
  {
    kind: 'png',
    name: 'png',
    extensions: ['.png'],
    description: 'Numbered PNG files with alpha, as frames/%04d.png',
    aliases: ['pngsequence'],
  },
  {
    kind: 'jpeg',
    name: 'jpeg',
    extensions: ['.jpg', '.jpeg'],
    description: 'Numbered JPEG files',
    aliases: ['jpg', 'mjpeg'],
  },
  { kind: 'gif', name: 'gif', extensions: ['.gif'], description: 'A looping GIF with a palette fitted to the film' },
  { kind: 'y4m', name: 'y4m', extensions: ['.y4m'], description: 'Raw pictures' },
  sound('wav', 'pcm16', '.wav', 'Sound as 16-bit PCM'),
  sound('wav24', 'pcm24', '.wav', 'Sound as 24-bit PCM'),
  sound('flac', 'flac', '.flac', 'Sound as 16-bit FLAC'),
  sound('mp3', 'mp3', '.mp3', 'Sound as MP3'),
  sound('m4a', 'aac', '.m4a', 'Sound as AAC'),
  sound('opus', 'opus', '.opus', 'Sound as Opus'),
];

function presetNamed(what: string, given: string): Preset {
  const plain = given.toLowerCase().replace(/[-_. ]/g, '');
  const preset = PRESETS.find(({ name, aliases }) => name === plain || aliases?.includes(plain));
  if (preset) return preset;
  throw invalid(
    'bad-option',
    `unknown ${what} "${given}"${suggestion(
      given,
      PRESETS.map(({ name }) => name),
    )} (kinora presets lists all)`,
  );
}

export const filmPreset = (codec: VideoCodecName): FilmPreset => presetNamed('codec', codec) as FilmPreset;

/** Each codec has one preset, of the same name, so the two options differ only in what people are used to. */
export function choosePreset(
  path: string,
  options: { preset?: string | undefined; codec?: string | undefined },
): Preset {
  const extension = extname(path).toLowerCase();
  const [named, other] = (['preset', 'codec'] as const).flatMap((what) =>
    options[what] === undefined ? [] : presetNamed(what, options[what]),
  );
  if (named && other && named !== other)
    throw invalid('bad-option', `the preset ${named.name} does not go with the codec ${other.name}`);
  const preset = named ?? PRESETS.find(({ extensions }) => extensions.includes(extension));
  if (!preset) {
    const known = [...new Set(PRESETS.flatMap(({ extensions }) => extensions))];
    throw invalid('bad-option', `cannot write ${path}: the name must end in ${listed(known)}`);
  }
  if (!preset.extensions.includes(extension))
    throw invalid(
      'bad-option',
      `cannot write ${path}: that container cannot hold ${preset.name}; write a ${listed(preset.extensions)} file`,
    );
  return preset;
}

/** Not all players take Opus from an MP4 file. */
export const soundCodecFor = (path: string, { sound }: FilmPreset): SoundCodecName =>
  /\.mp4$/i.test(path) ? 'aac' : sound;

const MUXERS: Readonly<Record<string, string>> = { m4v: 'mp4', m4a: 'ipod', mkv: 'matroska' };

export function muxerFor(path: string): string {
  const extension = extname(path).slice(1).toLowerCase();
  return MUXERS[extension] ?? extension;
}

export function containerFor(path: string, { sampleRate }: SoundType): ContainerSettings {
  const muxer = muxerFor(path);
  // RF64 takes over where a WAV file would pass 4 GB.
  if (muxer === 'wav') return { muxer, options: { rf64: 'auto' } };
  // Edit lists count in the movie's time scale, and the default of milliseconds would round the sound's length.
  return { muxer, options: isIso({ muxer }) ? { movflags: '+write_colr', movie_timescale: sampleRate } : {} };
}
