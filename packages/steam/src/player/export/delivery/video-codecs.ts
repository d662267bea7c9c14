// How a film's picture is coded, codec by codec.
import { invalid } from '@kinora/common';
import { busFormat, ENCODER_PARAMS, isWide, x265Params } from '@kinora/vault';
import type { BusFormat, EncoderSettings, HdrMetadata, PictureInfo, PictureTags, Size } from '@kinora/vault';
import { suggestion } from '../../../support/validation.js';

export interface Quality {
  readonly crf?: number | undefined;
  /** The bit rate, in bits a second, takes the place of the CRF. */
  readonly bitrate?: number | undefined;
  readonly encoderPreset?: string | undefined;
}

/** What a codec adapts to. Where the timeline states nothing, its first video decides. */
export interface Footage {
  readonly size: Size;
  readonly depth: 8 | 10 | undefined;
  readonly video: PictureInfo | undefined;
  readonly alpha: boolean;
  /** Whether a codec that is usually 4:2:0 takes the chroma of `video`. */
  readonly keepsChroma?: boolean;
  readonly hdr?: HdrMetadata | undefined;
}

export interface Coding {
  readonly title: string;
  /** libav's name for the codec. */
  readonly codec: string;
  readonly settings: EncoderSettings;
  /** The pixel format in which the timeline is rendered. */
  readonly format: BusFormat;
  /** The pixel format that the encoder is given when there is alpha. */
  readonly alphaFormat?: string;
  /** A codec with profiles names one by a tag or a number, which copied footage must share. */
  readonly tag?: string;
  readonly profile?: number;
  readonly tags?: PictureTags;
  readonly bitrate?: number | undefined;
  /** What it costs to start a new chunk. That is free where every frame stands alone. */
  readonly seams: 'free' | 'usual' | 'costly';
}

type UntitledCoding = Omit<Coding, 'title'>;

export interface VideoCodec {
  /** The codec's name for people. */
  readonly title: string;
  /** Whether the codec keeps an HDR timeline in HDR. If not, the timeline is tone-mapped. */
  holdsHdr(alpha: boolean): boolean;
  /** Whether so few players take the codec's 10 bits that they are used only to copy such footage. */
  readonly deepOnlyToCopy?: true;
  /** When a film in this codec has alpha, unless the user says: usually, or only if the film is an overlay. */
  readonly alpha?: 'usually' | 'overlay';
  readonly crf?: { readonly usual: number; readonly most: number };
  coding(footage: Footage, rate: RateControl): UntitledCoding;
}

interface RateControl {
  /** A CRF or a bit rate, as the encoder's options. */
  readonly options: EncoderSettings['options'];
  readonly bitrate: number | undefined;
  readonly preset: string;
  /** The index of the preset in `SPEEDS`. */
  readonly effort: number;
}

const SPEEDS = [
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
const SVT_PRESETS = [12, 11, 10, 9, 8, 7, 5, 4, 3, 2];
const VPX_SPEEDS = [5, 5, 4, 4, 3, 2, 1, 1, 0, 0];
/** Proxy, LT, standard and HQ, by the numbers of their profiles. */
const PRORES_TAGS = ['apco', 'apcs', 'apcn', 'apch'];
const DNXHR_PROFILES = { lb: 1, sq: 2, hq: 3, hqx: 4 };

const isDeep = ({ depth, video }: Footage): boolean =>
  depth ? depth === 10 : video !== undefined && isWide(video.type);
const yuv420 = (deep: boolean): BusFormat => (deep ? 'yuv420p10le' : 'yuv420p');
const usualFormat = ({ keepsChroma, video }: Footage, deep: boolean): BusFormat =>
  keepsChroma && video ? busFormat(video.type.format, deep) : yuv420(deep);
const always = (): boolean => true;

function mpeg(
  codec: string,
  encoder: string,
  format: BusFormat,
  more: EncoderSettings['options'],
  { options, bitrate, preset }: RateControl,
): UntitledCoding {
  const ceiling = bitrate && { maxrate: 2 * bitrate, bufsize: 2 * bitrate };
  const settings = { encoder, options: { preset, ...options, ...ceiling, ...more } };
  // Each chunk must find its bit rate anew.
  return { codec, settings, bitrate, format, seams: bitrate ? 'costly' : 'usual' };
}

function prores(profile: number): UntitledCoding {
  const settings = { encoder: 'prores_ks', options: { profile } };
  return { codec: 'prores', settings, tag: PRORES_TAGS[profile] ?? 'ap4h', format: 'yuv422p10le', seams: 'free' };
}

export const VIDEO_CODECS = {
  h264: {
    title: 'H.264',
    holdsHdr: () => false,
    deepOnlyToCopy: true,
    crf: { usual: 20, most: 51 },
    coding: (footage, rate) => {
      const { depth, video } = footage;
      const deep = depth ? depth === 10 : video?.codec === 'h264' && video.type.format === 'yuv420p10le';
      return mpeg('h264', 'libx264', usualFormat(footage, deep), ENCODER_PARAMS.x264, rate);
    },
  },
  hevc: {
    title: 'HEVC',
    holdsHdr: always,
    crf: { usual: 20, most: 51 },
    coding: (footage, rate) =>
      mpeg('hevc', 'libx265', usualFormat(footage, isDeep(footage)), x265Params(footage.hdr), rate),
  },
  av1: {
    title: 'AV1',
    holdsHdr: always,
    crf: { usual: 30, most: 63 },
    coding: (footage, { options, effort }) => {
      // To this encoder, a CRF of 0 means none.
      const encoderOptions = {
        ...options,
        ...(options.crf === 0 && { crf: 1 }),
        preset: SVT_PRESETS[effort] ?? 0,
        ...ENCODER_PARAMS.svtav1,
      };
      return {
        codec: 'av1',
        settings: { encoder: 'libsvtav1', options: encoderOptions },
        format: yuv420(isDeep(footage)),
        seams: 'costly',
      };
    },
  },
  vp9: {
    title: 'VP9',
    // With alpha, VP9 has only 8 bits.
    holdsHdr: (alpha) => !alpha,
    alpha: 'overlay',
    crf: { usual: 30, most: 63 },
    coding: (footage, { options, effort }) => ({
      codec: 'vp9',
      settings: { encoder: 'libvpx-vp9', options: { b: 0, ...options, 'cpu-used': VPX_SPEEDS[effort] ?? 0, g: 250 } },
      format: footage.alpha ? 'yuv444p' : usualFormat(footage, footage.depth === 10),
      alphaFormat: 'yuva420p',
      seams: 'costly',
    }),
  },
  prores: {
    title: 'ProRes 422',
    holdsHdr: always,
    coding: ({ video }) =>
      prores(video?.codec === 'prores' && PRORES_TAGS.includes(video.tag) ? PRORES_TAGS.indexOf(video.tag) : 3),
  },
  prores4444: {
    title: 'ProRes 4444',
    holdsHdr: always,
    alpha: 'usually',
    coding: () => ({ ...prores(4), format: 'yuv444p10le', alphaFormat: 'yuva444p10le' }),
  },
  dnxhr: {
    title: 'DNxHR',
    holdsHdr: always,
    coding: (footage) => {
      const { size, video } = footage;
      if (size.width < 256 || size.height < 120)
        throw invalid(
          'bad-option',
          `DNxHR needs a picture of at least 256x120, and this one is ${size.width}x${size.height}`,
        );
      const footageProfile = Object.entries(DNXHR_PROFILES).find(
        ([name, profile]) => name !== 'hqx' && video?.codec === 'dnxhd' && video.profile === profile,
      );
      const [name, profile] = isDeep(footage)
        ? ['hqx', DNXHR_PROFILES.hqx]
        : (footageProfile ?? ['hq', DNXHR_PROFILES.hq]);
      const settings = { encoder: 'dnxhd', options: { profile: `dnxhr_${name}` } };
      return { codec: 'dnxhd', settings, profile, format: name === 'hqx' ? 'yuv422p10le' : 'yuv422p', seams: 'free' };
    },
  },
  ffv1: {
    title: 'FFV1',
    holdsHdr: always,
    alpha: 'overlay',
    coding: (footage) => {
      const { format = '', matrix } = footage.video?.type ?? {};
      const chroma =
        footage.alpha || matrix === 'rgb' || /44[04]/.test(format) ? '444' : /422|411/.test(format) ? '422' : '420';
      const depth = isDeep(footage) ? '10le' : '';
      const settings = { encoder: 'ffv1', options: { level: 3, g: 1, slicecrc: 1 } };
      return {
        codec: 'ffv1',
        settings,
        format: `yuv${chroma}p${depth}`,
        alphaFormat: `yuva444p${depth}`,
        seams: 'free',
      };
    },
  },
} satisfies Record<string, VideoCodec>;

export type VideoCodecName = keyof typeof VIDEO_CODECS;

export function chooseCoding(
  name: VideoCodecName,
  { crf, bitrate, encoderPreset: preset = 'veryfast' }: Quality,
  footage: Footage,
): Coding {
  const codec: VideoCodec = VIDEO_CODECS[name];
  if (!SPEEDS.includes(preset))
    throw invalid('bad-option', `unknown encoder preset "${preset}"${suggestion(preset, SPEEDS)}`);
  if (!codec.crf && bitrate !== undefined) throw invalid('bad-option', `${name} takes no bit rate`);
  if (codec.crf && crf !== undefined && !(crf >= 0 && crf <= codec.crf.most))
    throw invalid('bad-option', `the CRF must be from 0 to ${codec.crf.most}, found ${crf}`);
  const level = crf ?? codec.crf?.usual ?? 0;
  // The encoders with the longer scale take only whole numbers.
  const options: RateControl['options'] = bitrate
    ? { b: bitrate }
    : { crf: codec.crf?.most === 63 ? Math.round(level) : level };
  return { ...codec.coding(footage, { options, bitrate, preset, effort: SPEEDS.indexOf(preset) }), title: codec.title };
}

/** Has the encoder write the colour tags of the film, as most codecs state them in each frame too. */
export function withColorCodes(coding: Coding): Coding {
  const codes = coding.tags?.colorCodes;
  if (!codes) return coding;
  const stated = { color_primaries: codes.primaries, color_trc: codes.transfer, colorspace: codes.matrix };
  return { ...coding, settings: { ...coding.settings, options: { ...coding.settings.options, ...stated } } };
}
