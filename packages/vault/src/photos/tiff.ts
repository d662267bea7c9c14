// libav reads plain TIFF files well. These are the others: in CMYK, in JPEG or in tiles, with extra channels, or BigTIFF.
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { newCanvas } from '../libav/canvas.js';
import { UPRIGHT, type Orientation } from '../stream/stream-type.js';
import { rowConversion, type ColorSpace, type RowConversion } from './color-space.js';
import { unusedProfileWarning } from './develop.js';
import { readProfile, type ColorModel } from './icc.js';
import { checkSize, parsing, unsupported, type Photo } from './photo.js';
import { channelsOf, rasterType, rowOf, unpremultiply, type Row } from './raster.js';
import { TiffDirectory } from './tiff-directory.js';
import { JPEG, readSamples, UNCOMPRESSED, YCBCR, type SampleLayout } from './tiff-samples.js';

const WHITE_IS_ZERO = 0;
const PALETTE = 3;

/** What the samples stand for, by the number of their photometric interpretation. */
const MODELS: Readonly<Record<number, ColorModel>> = { 0: 'GRAY', 1: 'GRAY', 2: 'RGB', 5: 'CMYK', [YCBCR]: 'RGB' };
const COLOR_CHANNELS: Readonly<Record<ColorModel, number>> = { GRAY: 1, RGB: 3, CMYK: 4 };
const LAB_PHOTOMETRICS = [8, 9, 10];
const MAX_CHANNELS = 16;

/** libav unpacks these: LZW, both numbers of Deflate, PackBits and LZMA. */
const PACKINGS = [UNCOMPRESSED, 5, 8, 32946, 32773, 34925, JPEG];
const FAX_PACKINGS = [2, 3, 4];
const OTHER_PACKINGS: Readonly<Record<number, string>> = {
  6: 'the old form of JPEG',
  34712: 'JPEG 2000',
  50000: 'Zstandard',
  50001: 'WebP',
};

/** These are the eight orientations of TIFF and EXIF, from number 1 on. */
const ORIENTATIONS: readonly Orientation[] = [
  UPRIGHT,
  { mirror: true, turn: 0 },
  { mirror: false, turn: 180 },
  { mirror: true, turn: 180 },
  { mirror: true, turn: 270 },
  { mirror: false, turn: 90 },
  { mirror: true, turn: 90 },
  { mirror: false, turn: 270 },
];

/** Most raw files are TIFF files whose first picture is a thumbnail, which libav would give as the photo. */
function isCameraRaw(file: MappedFile, directory: TiffDirectory): boolean {
  const isThumbnail = (directory.number('subfileType', 0) & 1) === 1;
  return file.view(8, 3).toString('latin1') === 'CR\x02' || (isThumbnail && directory.has('subDirectories'));
}

/** Gives the layout of a picture that Kinora reads itself, and refuses one that libav would get wrong too. */
function layoutOf(file: MappedFile, directory: TiffDirectory): SampleLayout | undefined {
  if (isCameraRaw(file, directory)) throw unsupported(file, 'camera raw files');
  const layout = {
    width: directory.number('width', 0),
    height: directory.number('height', 0),
    channels: directory.number('samplesPerPixel', 1),
    bits: directory.number('bitsPerSample', 1),
    compression: directory.number('compression', UNCOMPRESSED),
    photometric: directory.number('photometric', 1),
  };
  const { channels, bits, compression, photometric } = layout;
  const refusal = (kind: string): Error => unsupported(file, `TIFF files ${kind}`);
  if (LAB_PHOTOMETRICS.includes(photometric)) throw refusal('in Lab colour');
  if (![...PACKINGS, ...FAX_PACKINGS].includes(compression))
    throw refusal(`compressed with ${OTHER_PACKINGS[compression] ?? `method ${compression}`}`);
  const model = MODELS[photometric];
  if (model && (directory.number('sampleFormat', 1) === 3 || bits > 16)) {
    // libav has these in grey.
    if (model === 'GRAY' && bits === 32 && channels === 1) return undefined;
    throw refusal('with floating-point or 32-bit samples');
  }
  const colors = model ? COLOR_CHANNELS[model] : 1;
  const isStoredPlainly = !directory.isBig && !directory.has('tileWidth') && compression !== JPEG;
  if (isStoredPlainly && model !== 'CMYK' && channels <= colors) return undefined;
  // What is left without a model or a palette is a sensor's mosaic, as in CinemaDNG.
  if (!model && photometric !== PALETTE) return undefined;
  if (bits !== 8 && (bits !== 16 || compression === JPEG)) throw refusal(`of this kind with ${bits}-bit samples`);
  if (photometric === YCBCR && compression !== JPEG) throw refusal('in tiles of YCbCr');
  if (channels < colors || channels > MAX_CHANNELS) throw refusal(`with ${channels} channels of this kind`);
  checkSize(file, layout);
  return layout;
}

/** Without a profile, each ink takes its share of the light away. */
function plainInks(white: number): RowConversion {
  return (from, fromStep, to, toStep) => {
    for (let source = 0, target = 0; target < to.length; source += fromStep, target += toStep) {
      const light = 1 - (from[source + 3] ?? 0) / white;
      for (let channel = 0; channel < 3; channel++)
        to[target + channel] = (white - (from[source + channel] ?? 0)) * light + 0.5;
    }
  };
}

/** Gives what turns the stored samples into RGB. `inks` is the colour space of a CMYK picture. */
function conversionOf({ photometric, bits }: SampleLayout, directory: TiffDirectory, inks?: ColorSpace): RowConversion {
  const white = 2 ** bits - 1;
  const model = MODELS[photometric];
  if (model === 'CMYK') return inks ? rowConversion(inks, white) : plainInks(white);
  const palette = directory.numbers('colorMap');
  const sampleOf = (from: Row, source: number, channel: number): number => {
    const sample = from[model === 'RGB' ? source + channel : source] ?? 0;
    if (photometric === PALETTE) return (palette[channel * (white + 1) + sample] ?? 0) >> (16 - bits);
    return photometric === WHITE_IS_ZERO ? white - sample : sample;
  };
  return (from, fromStep, to, toStep) => {
    for (let source = 0, target = 0; target < to.length; source += fromStep, target += toStep)
      for (let channel = 0; channel < 3; channel++) to[target + channel] = sampleOf(from, source, channel);
  };
}

function photoOf(file: MappedFile, directory: TiffDirectory, layout: SampleLayout): Photo {
  const { width, height, channels, bits } = layout;
  const model = MODELS[layout.photometric];
  const colors = model ? COLOR_CHANNELS[model] : 1;
  // The first extra channel may be alpha (2), or alpha that is multiplied in (1). Others are saved selections or inks.
  const extra = channels > colors ? directory.number('extraSamples', 2) : 0;
  const type = rasterType(layout, bits === 16, extra === 0 ? 'none' : 'straight');
  const profile = directory.bytes('iccProfile');
  const space = profile && readProfile(profile, [model ?? 'RGB']);
  const isCmyk = model === 'CMYK';
  const colorSpace = isCmyk ? undefined : space;
  const convert = conversionOf(layout, directory, isCmyk && typeof space === 'object' ? space : undefined);
  const orientation = ORIENTATIONS[directory.number('orientation', 1) - 1] ?? UPRIGHT;
  const warnings = isCmyk && typeof space === 'string' ? [unusedProfileWarning(file.ref.name, space)] : [];
  return {
    describe: () => ({ container: 'tiff', codec: 'tiff', type, colorSpace, orientation, warnings }),
    read() {
      const { samples, damaged } = parsing(file, 'list of strips', () => readSamples(file, directory, layout));
      const white = 2 ** bits - 1;
      const canvas = newCanvas(type);
      for (let y = 0; y < height; y++) {
        const stored = samples.subarray(y * width * channels, (y + 1) * width * channels);
        const row = rowOf(canvas, y);
        if (extra === 1) unpremultiply(stored, white, colors, channels);
        convert(stored, channels, row, channelsOf(type));
        for (let x = 0; extra !== 0 && x < width; x++) row[4 * x + 3] = stored[x * channels + colors] ?? 0;
      }
      return { picture: canvas, colorSpace, damaged };
    },
  };
}

export function openTiff(file: MappedFile): Photo | undefined {
  if (!TiffDirectory.startsFile(file)) return undefined;
  return parsing(file, 'TIFF directory', () => {
    const directory = new TiffDirectory(file);
    const layout = layoutOf(file, directory);
    return layout && photoOf(file, directory, layout);
  });
}
