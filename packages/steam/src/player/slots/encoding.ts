import { invalid } from '@kinora/common';
import type { ContainerSettings, EncoderSettings, OutputFormat, SoundType } from '@kinora/vault';
import { suggestion } from '../../cut-file/validation.js';

export interface EncodingOptions {
  readonly codec?: string;
  readonly crf?: number;
  readonly encoderPreset?: string;
}

const X264_PRESETS = [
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
const AAC_RATES = [8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000, 64000, 88200, 96000];

export function pictureEncoder({
  codec = 'h264',
  crf = 20,
  encoderPreset = 'veryfast',
}: EncodingOptions): EncoderSettings {
  if (!['h264', 'libx264'].includes(codec))
    throw invalid('bad-option', `unknown codec "${codec}"; this version of Kinora has h264`);
  if (!(crf >= 0 && crf <= 51)) throw invalid('bad-option', `the CRF must be from 0 to 51, found ${crf}`);
  if (!X264_PRESETS.includes(encoderPreset)) {
    throw invalid('bad-option', `unknown encoder preset "${encoderPreset}"${suggestion(encoderPreset, X264_PRESETS)}`);
  }
  // `stitchable` gives every chunk the same parameter sets. Without `cpu-independent`, the bytes vary with the
  // processor, and under AVX-512 even from run to run.
  return {
    encoder: 'libx264',
    options: { preset: encoderPreset, crf, 'x264-params': 'stitchable=1:cpu-independent=1' },
  };
}

export function soundEncoder({ sampleRate, channels }: SoundType): EncoderSettings {
  if (!AAC_RATES.includes(sampleRate))
    throw invalid('bad-option', `AAC has no sample rate of ${sampleRate}; use 48000 or 44100`);
  return { encoder: 'aac', options: { b: Math.min(96_000, sampleRate * 2) * channels } };
}

export type FilmContainer = 'mp4' | 'mov' | 'matroska';

export function containerSettings(muxer: FilmContainer, { sound }: OutputFormat): ContainerSettings {
  if (muxer === 'matroska') return { muxer, options: {} };
  // Edit lists count in the movie's time scale, and the default of milliseconds would round the sound's length.
  return { muxer, options: { movflags: '+faststart+write_colr', movie_timescale: sound.sampleRate } };
}
