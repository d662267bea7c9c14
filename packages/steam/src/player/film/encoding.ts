import { invalid } from '@kinora/common';
import {
  isWide,
  type BusFormat,
  type ContainerSettings,
  type EncoderSettings,
  type OutputFormat,
  type PictureInfo,
  type SoundType,
} from '@kinora/vault';
import { suggestion } from '../../cut-file/validation.js';

export interface EncodingOptions {
  readonly codec?: string;
  readonly crf?: number;
  readonly encoderPreset?: string;
}

export type FilmContainer = 'mp4' | 'mov' | 'matroska';

/** How a film's picture is coded. */
export interface Coding {
  /** By libav's name. */
  readonly codec: string;
  readonly settings: EncoderSettings;
  /** What the timeline is rendered in. */
  readonly format: BusFormat;
  /** For ProRes, the profile. */
  readonly tag?: string;
  /** Every frame stands alone, so a seam costs nothing. */
  readonly intra: boolean;
}

/** What the timeline says of its depth, and its first video, which speaks where it does not. */
export interface Footage {
  readonly depth: 8 | 10 | undefined;
  readonly video: PictureInfo | undefined;
}

const PRESETS = [
  'ultrafast',
  'superfast',
  'veryfast',
  'faster',
  'fast',
  'medium',
  'slow',
  'slower',
  'veryslow',
  'placebo',
];
const CODECS = new Map([
  ['h264', 'h264'],
  ['libx264', 'h264'],
  ['hevc', 'hevc'],
  ['h265', 'hevc'],
  ['libx265', 'hevc'],
  ['prores', 'prores'],
]);
/** Proxy, LT, standard and HQ, by the numbers of their profiles. */
const PRORES_TAGS = ['apco', 'apcs', 'apcn', 'apch'];
const AAC_RATES = [8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000, 64000, 88200, 96000];

// `stitchable` gives every chunk the same parameter sets. Without `cpu-independent`, the bytes vary with the processor,
// and under AVX-512 even from run to run.
const X264 = 'stitchable=1:cpu-independent=1';
const X265 = 'pools=none:frame-threads=1:open-gop=0:info=0:log-level=none';

export function chooseCoding(
  { codec: name = 'h264', crf = 20, encoderPreset: preset = 'veryfast' }: EncodingOptions,
  muxer: FilmContainer,
  { depth, video }: Footage,
): Coding {
  const codec = CODECS.get(name);
  if (!codec) throw invalid('bad-option', `unknown codec "${name}"; this version of Kinora has h264, hevc and prores`);
  if (!(crf >= 0 && crf <= 51)) throw invalid('bad-option', `the CRF must be from 0 to 51, found ${crf}`);
  if (!PRESETS.includes(preset))
    throw invalid('bad-option', `unknown encoder preset "${preset}"${suggestion(preset, PRESETS)}`);
  if (codec === 'prores') {
    if (muxer === 'mp4') throw invalid('bad-option', 'an MP4 file cannot hold ProRes; write a .mov file');
    const tag = PRORES_TAGS.find((one) => video?.codec === codec && one === video.tag) ?? 'apch';
    return {
      codec,
      tag,
      intra: true,
      format: 'yuv422p10le',
      settings: { encoder: 'prores_ks', options: { profile: PRORES_TAGS.indexOf(tag) } },
    };
  }
  // Few players take 10-bit H.264, so only footage that is just that leads to it.
  const deep =
    depth === undefined ? video && isWide(video.type) && (codec === 'hevc' || video.codec === codec) : depth === 10;
  const settings: EncoderSettings =
    codec === 'h264'
      ? { encoder: 'libx264', options: { preset, crf, 'x264-params': X264 } }
      : { encoder: 'libx265', options: { preset, crf, 'x265-params': X265 } };
  return { codec, settings, intra: false, format: deep ? 'yuv420p10le' : 'yuv420p' };
}

export function soundEncoder({ sampleRate, channels }: SoundType): EncoderSettings {
  if (!AAC_RATES.includes(sampleRate))
    throw invalid('bad-option', `AAC has no sample rate of ${sampleRate}; use 48000 or 44100`);
  // The slower search is for low bit rates.
  return { encoder: 'aac', options: { b: Math.min(96_000, sampleRate * 2) * channels, aac_coder: 'fast' } };
}

export function containerSettings(muxer: FilmContainer, { sound }: OutputFormat): ContainerSettings {
  if (muxer === 'matroska') return { muxer, options: {} };
  // Edit lists count in the movie's time scale, and the default of milliseconds would round the sound's length.
  return { muxer, options: { movflags: '+write_colr', movie_timescale: sound.sampleRate } };
}
