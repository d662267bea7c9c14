import { present } from '@kinora/common';
import { fixedBits, replacing, type BitEdit } from './bit-edits.js';
import { BitReader } from './bit-reader.js';
import { readHevcSps, readHevcSpsStart } from './hevc-sps.js';
import { LENGTH_BYTES, readRecordUnits, recordUnits } from './nal-units.js';
import { MISLEADING_SEI } from './sei.js';
import type { SetKind, Syntax, UnitRole } from './syntax.js';
import { tagBits } from './vui.js';

const LAST_ORDINARY_SLICE = 9;
const FIRST_RANDOM_ACCESS = 16;
const BLA_WITHOUT_LEADING = 18;
const CRA = 21;
const SET_TYPES = { video: 32, sequence: 33, picture: 34 } as const;
const END_OF_STREAM = 37;
const PREFIX_SEI = 39;
const DOLBY_METADATA = 62;
const DOLBY_ENHANCEMENT = 63;

const ROLES = new Map<number, UnitRole>([
  ...Object.values(SET_TYPES).map((type) => [type, 'set'] as const),
  [END_OF_STREAM, 'unwanted'],
  [PREFIX_SEI, 'sei'],
  [DOLBY_METADATA, 'dolbyVision'],
  [DOLBY_ENHANCEMENT, 'dolbyVision'],
]);

/** The first three name sets by their old IDs or count from a buffering period. The last describes a second view. */
const HEVC_MISLEADING_SEI = { pictureStructure: 128, activeSets: 129, decodingUnit: 130, stereoDisplays: 176 };
const MISLEADING = new Set([...MISLEADING_SEI, ...Object.values(HEVC_MISLEADING_SEI)]);

const HEADER_BITS = 16;
const TYPE_BITS = { start: 1, end: 7 };
const NO_OUTPUT_OF_PRIOR_PICTURES = { start: 17, end: 18 };
const HIGH_TIER = 0x20;
const COMPLETE_ARRAY = 0x80;

const typeOf = (unit: Buffer): number => ((unit[0] ?? 0) >> 1) & 63;
const layerOf = (unit: Buffer): number => 32 * ((unit[0] ?? 0) & 1) + ((unit[1] ?? 0) >> 3);
const isRandomAccess = (unit: Buffer): boolean => typeOf(unit) >= FIRST_RANDOM_ACCESS && typeOf(unit) <= CRA;

/**
 * This is the standard's own way to splice: a clean random access picture becomes a "broken link", which has the same
 * syntax.
 */
function splicePointEdits(slice: Buffer): BitEdit[] {
  const type = typeOf(slice) === CRA ? BLA_WITHOUT_LEADING : typeOf(slice);
  return [replacing(TYPE_BITS, fixedBits(type, 6)), replacing(NO_OUTPUT_OF_PRIOR_PICTURES, '0')];
}

function writeRecord(unitsOf: (kind: SetKind) => Buffer[]): Buffer {
  const sets = unitsOf('sequence').map(readHevcSps);
  const column = (index: number): number[] => sets.map(({ profileBytes }) => present(profileBytes[index]));
  const profile = Math.max(...column(0).map((byte) => byte & 31));
  const tier = Math.max(...column(0).map((byte) => byte & HIGH_TIER));
  // The record may claim only the compatibilities and constraints that every set has.
  const flags = Array.from({ length: 10 }, (_, index) => column(index + 1).reduce((all, byte) => all & byte));
  const level = Math.max(...column(11));
  const { chromaFormat, extraDepths } = present(sets[0]);
  const subLayers = Math.max(...sets.map((set) => set.subLayers));
  const nested = sets.every((set) => set.nested);
  const arrays = (['video', 'sequence', 'picture'] as const).map((kind) => {
    const units = unitsOf(kind);
    return Buffer.concat([Buffer.from([COMPLETE_ARRAY | SET_TYPES[kind], 0, units.length]), recordUnits(units)]);
  });
  const unknownSegmentation = [0xf0, 0, 0xfc];
  const unknownRate = [0, 0];
  const start = [
    ...[1, tier | profile, ...flags, level],
    ...unknownSegmentation,
    ...[0xfc | chromaFormat, ...extraDepths.map((depth) => 0xf8 | depth)],
    ...unknownRate,
    (subLayers << 3) | (Number(nested) << 2) | (LENGTH_BYTES - 1),
    arrays.length,
  ];
  return Buffer.concat([Buffer.from(start), ...arrays]);
}

export const HEVC: Syntax = {
  tag: 'hvc1',
  headerBytes: 2,
  setLimits: { video: 16, sequence: 16, picture: 64 },

  roleOf(unit) {
    const type = typeOf(unit);
    const role = type <= LAST_ORDINARY_SLICE || isRandomAccess(unit) ? 'slice' : (ROLES.get(type) ?? 'other');
    return layerOf(unit) === 0 || role === 'dolbyVision' ? role : 'unwanted';
  },

  readSet(unit) {
    if (typeOf(unit) === SET_TYPES.sequence) {
      const { id, videoSetId } = readHevcSpsStart(unit);
      return { unit, kind: 'sequence', id, parent: { kind: 'video', id: videoSetId } };
    }
    const set = new BitReader(unit, HEADER_BITS);
    return typeOf(unit) === SET_TYPES.video
      ? { unit, kind: 'video', id: set.field(4) }
      : { unit, kind: 'picture', id: set.field(), parent: { kind: 'sequence', id: set.field() } };
  },

  pictureSetId: (slice) => new BitReader(slice, HEADER_BITS + (isRandomAccess(slice) ? 2 : 1)).field(),

  retag(unit, tags) {
    const { vuiStart, hasVui, chromaFormat } = readHevcSps(unit);
    // Three flags say that chroma is not neutral, that pictures are frames, and that no message times them. A new VUI
    // needs three more, to say that it has no display window, no clock and no restrictions.
    return [replacing(vuiStart, `1${tagBits(tags, chromaFormat)}000${hasVui ? '' : '000'}`)];
  },

  demand(unit) {
    const { profileBytes } = readHevcSps(unit);
    return 256 * (present(profileBytes[0]) & 31) + present(profileBytes[11]);
  },

  misleads: (type) => MISLEADING.has(type),

  readRecord(record) {
    const units: Buffer[] = [];
    let offset = 23;
    for (let remaining = record[22] ?? 0; remaining > 0 && offset + 3 <= record.length; remaining--) {
      offset = readRecordUnits(record, offset + 3, record.readUInt16BE(offset + 1), units);
    }
    return { units, lengthBytes: ((record[21] ?? 0) & 3) + 1 };
  },

  writeRecord,

  searchEntries: () => ({
    keyFrame: (_, slices) =>
      slices.some(({ unit }) => isRandomAccess(unit))
        ? { entry: { dropsLeading: true } }
        : { hindrance: 'its key frames here depend on earlier frames (gradual refresh, or no random access pictures)' },
    needsPictures: false,
    picture: () => undefined,
  }),

  startSplice() {
    let started = false;
    return {
      skip: () => undefined,
      edit(slices, idEdits) {
        if (started) return idEdits;
        started = true;
        return slices.map(({ unit }, index) => [...splicePointEdits(unit), ...present(idEdits[index])]);
      },
    };
  },
};
