import { invalid } from '@kinora/common';
import type { EncoderSettings, SoundType } from '@kinora/vault';

interface SoundCodec {
  readonly encoder: string;
  /** The sample rates that the codec takes, in rising order. A codec that takes any rate has no list. */
  readonly rates?: readonly number[];
  readonly channels?: number;
  /** Bits a second for each channel, of a lossy codec. */
  readonly bitrate?: { readonly usual: number; readonly least: number; readonly most: number };
  readonly options?: EncoderSettings['options'];
  /** Whether streams from separate encoders join without a flaw, so that sound can be encoded in chunks. */
  readonly joins?: boolean;
}

const MPEG_RATES = [8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000];

const SOUND_CODECS = {
  aac: {
    encoder: 'aac',
    rates: [...MPEG_RATES, 64000, 88200, 96000],
    bitrate: { usual: 96_000, least: 8000, most: 288_000 },
    // The slower search is for low bit rates.
    options: { aac_coder: 'fast' },
    joins: true,
  },
  opus: { encoder: 'libopus', rates: [48000], bitrate: { usual: 64_000, least: 4000, most: 256_000 } },
  mp3: {
    encoder: 'libmp3lame',
    rates: MPEG_RATES,
    channels: 2,
    bitrate: { usual: 96_000, least: 16_000, most: 160_000 },
  },
  flac: { encoder: 'flac' },
  pcm16: { encoder: 'pcm_s16le', joins: true },
  pcm24: { encoder: 'pcm_s24le', joins: true },
  float: { encoder: 'pcm_f32le', joins: true },
} satisfies Record<string, SoundCodec>;

export type SoundCodecName = keyof typeof SOUND_CODECS;

export interface SoundCoding {
  readonly settings: EncoderSettings;
  /** The type in which the timeline is mixed, which is the nearest to the timeline's that the codec has. */
  readonly type: SoundType;
  readonly joins: boolean;
}

export function chooseSoundCoding(name: SoundCodecName, timelineType: SoundType, bitrate?: number): SoundCoding {
  const {
    encoder,
    rates,
    bitrate: range,
    options,
    joins = false,
    channels: most = Infinity,
  }: SoundCodec = SOUND_CODECS[name];
  const sampleRate = rates?.find((rate) => rate >= timelineType.sampleRate) ?? rates?.at(-1) ?? timelineType.sampleRate;
  const channels = Math.min(most, timelineType.channels);
  if (bitrate !== undefined) {
    if (!range) throw invalid('bad-option', 'lossless sound takes no bit rate');
    const low = range.least * channels;
    const high = range.most * channels;
    if (bitrate < low || bitrate > high)
      throw invalid('bad-option', `the bit rate of this ${name} must be from ${low / 1000}k to ${high / 1000}k`);
  }
  const bitrateOption = range && { b: bitrate ?? Math.min(range.usual, sampleRate * 2) * channels };
  return { settings: { encoder, options: { ...bitrateOption, ...options } }, type: { sampleRate, channels }, joins };
}
