import { BitReader } from './bit-reader.js';
import { readRecordUnits } from './nal-units.js';
import type { Syntax } from './syntax.js';

const [FIRST_RANDOM_ACCESS, BLA_WITHOUT_LEADING, CRA, VPS, SPS, PPS, DELIMITER] = [16, 18, 21, 32, 33, 34, 35];
const NO_OUTPUT_OF_PRIOR_PICTURES = 0x40;

const typeOf = (unit: Buffer): number => ((unit[0] ?? 0) >> 1) & 63;
const isRandomAccess = (unit: Buffer): boolean => typeOf(unit) >= FIRST_RANDOM_ACCESS && typeOf(unit) <= CRA;

function readSps(unit: Buffer): { id: number; profile: number; level: number } {
  const sps = new BitReader(unit, 2);
  const subLayers = (sps.bits(8) >> 1) & 7;
  const profile = sps.bits(8) & 31;
  sps.bits(80);
  const level = sps.bits(8);
  // Each sub-layer may state a profile of 88 bits, and a level of 8.
  const stated = Array.from({ length: subLayers }, () => 88 * sps.bits(1) + 8 * sps.bits(1));
  sps.bits(stated.reduce((sum, bits) => sum + bits, subLayers > 0 ? 2 * (8 - subLayers) : 0));
  return { id: sps.unsigned(), profile, level };
}

export const HEVC: Syntax = {
  tags: { fixed: 'hvc1', inBand: 'hev1' },
  dropsLeading: true,

  setKey(unit) {
    const type = typeOf(unit);
    if (type === VPS) return `${type} ${(unit[2] ?? 0) >> 4}`;
    if (type === SPS) return `${type} ${readSps(unit).id}`;
    return type === PPS ? `${type} ${new BitReader(unit, 2).unsigned()}` : undefined;
  },

  isDelimiter: (unit) => typeOf(unit) === DELIMITER,

  record(record) {
    const sets: Buffer[] = [];
    for (let [left, at] = [record[22] ?? 0, 23]; left > 0 && at + 3 <= record.length; left--) {
      at = readRecordUnits(record, at + 3, record.readUInt16BE(at + 1), sets);
    }
    return { sets, lengthBytes: ((record[21] ?? 0) & 3) + 1 };
  },

  demand: (sets) =>
    Math.max(
      0,
      ...sets
        .filter((unit) => typeOf(unit) === SPS)
        .map(readSps)
        .map(({ profile, level }) => 256 * profile + level),
    ),

  entry(units) {
    // Further layers, as of stereo or alpha video, would end at each seam.
    const layered = units.some((unit) => ((unit[0] ?? 0) & 1) !== 0 || (unit[1] ?? 0) >> 3 !== 0);
    return !layered && units.some(isRandomAccess) ? { id: undefined } : undefined;
  },

  // The standard's own way to splice: a clean random access picture becomes a "broken link", which has the same syntax.
  makeSplicePoint(unit) {
    if (!isRandomAccess(unit)) return;
    if (typeOf(unit) === CRA) unit[0] = BLA_WITHOUT_LEADING << 1;
    unit[2] = (unit[2] ?? 0) & ~NO_OUTPUT_OF_PRIOR_PICTURES;
  },
};
