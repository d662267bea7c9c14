// This reads an ICC profile. Skia could apply one too, but only while it decodes a file itself, and at full size.
import { IDENTITY, isSrgb, type ColorSpace, type Curve, type MatrixSpace } from './color-space.js';
import { fixedNumbers, readCurve } from './icc-curves.js';
import { matrixStage, tableStages } from './icc-tables.js';

/** The kinds of samples that a profile can be for, by ICC's names. */
export type ColorModel = 'RGB' | 'GRAY' | 'CMYK';

/** This takes XYZ under D50 to linear sRGB. It is the inverse of the colorants that the usual sRGB profiles state. */
const XYZ_TO_SRGB = [3.134112, -1.617392, -0.490633, -0.978787, 1.91628, 0.033455, 0.071983, -0.228986, 1.405385];

const HEADER_BYTES = 128;

function tagsOf(profile: Buffer): Map<string, Buffer> {
  const tags = new Map<string, Buffer>();
  for (let index = 0; index < profile.readUInt32BE(HEADER_BYTES); index++) {
    const entry = HEADER_BYTES + 4 + 12 * index;
    const start = profile.readUInt32BE(entry + 4);
    tags.set(profile.toString('latin1', entry, entry + 4), profile.subarray(start));
  }
  return tags;
}

function spaceOf(profile: Buffer, model: ColorModel): ColorSpace {
  const tags = tagsOf(profile);
  const tag = (name: string): Buffer => tags.get(name) ?? Buffer.alloc(0);
  const curve = (name: string): Curve => readCurve(tag(name)).curve;
  if (model === 'GRAY') {
    const gray = curve('kTRC');
    return { curves: [gray, gray, gray], matrix: IDENTITY };
  }
  // The first table is for photos, and the second for exact colours.
  const table = tags.get('A2B0') ?? tags.get('A2B1');
  if (table) {
    const channels = model.length;
    const givesLab = profile.toString('latin1', 20, 23) === 'Lab';
    const stages = [...tableStages(table, channels, givesLab), matrixStage(XYZ_TO_SRGB)];
    const toLinear = (values: Float64Array): void => {
      for (const stage of stages) stage(values);
    };
    return { channels, toLinear };
  }
  const toSrgb = matrixStage(XYZ_TO_SRGB);
  const primaries = ['rXYZ', 'gXYZ', 'bXYZ'].map((name) => Float64Array.from(fixedNumbers(tag(name), 8, 3)));
  primaries.forEach(toSrgb);
  const matrix = [0, 1, 2].flatMap((row) => primaries.map((primary) => primary[row] ?? 0));
  return { curves: [curve('rTRC'), curve('gTRC'), curve('bTRC')], matrix } satisfies MatrixSpace;
}

/**
 * Gives the colour space that a profile describes, or undefined if that is sRGB. A string says why the profile cannot be
 * used. `models` are those that the picture's samples may be in.
 */
export function readProfile(profile: Buffer, models: readonly ColorModel[]): ColorSpace | string | undefined {
  if (profile.toString('latin1', 36, 40) !== 'acsp') return 'is damaged';
  const stated = profile.toString('latin1', 16, 20).trim();
  const model = models.find((name) => name === stated);
  if (!model) return `is for ${stated.replace(/\W/g, '')}, which the picture is not`;
  try {
    const space = spaceOf(profile, model);
    return 'matrix' in space && isSrgb(space) ? undefined : space;
  } catch (thrown) {
    if (thrown instanceof RangeError) return 'is damaged';
    throw thrown;
  }
}
