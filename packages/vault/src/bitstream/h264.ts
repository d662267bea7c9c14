import { BitReader } from './bit-reader.js';
import { readRecordUnits } from './nal-units.js';
import type { Syntax } from './syntax.js';

const [IDR, SPS, PPS, DELIMITER] = [5, 7, 8, 9];
const PROFILES_WITH_CHROMA_FORMAT = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244];

const typeOf = (unit: Buffer): number => (unit[0] ?? 0) & 31;

function skipScalingLists(sps: BitReader): void {
  for (let list = 0; list < 8; list++) {
    let next = sps.bits(1) * 8;
    for (let left = list < 6 ? 16 : 64; left > 0 && next !== 0; left--) next = (next + sps.signed() + 256) % 256;
  }
}

/** The length of a slice's frame number, or undefined for a stream that may code fields or has no 4:2:0 chroma. */
function frameNumberBits(unit: Buffer): number | undefined {
  const sps = new BitReader(unit, 4);
  sps.unsigned();
  if (PROFILES_WITH_CHROMA_FORMAT.includes(unit[1] ?? 0)) {
    if (sps.unsigned() !== 1) return undefined;
    sps.unsigned();
    sps.unsigned();
    sps.bits(1);
    if (sps.bits(1)) skipScalingLists(sps);
  }
  const bits = sps.unsigned() + 4;
  const orderType = sps.unsigned();
  if (orderType === 0) sps.unsigned();
  if (orderType === 1) {
    sps.bits(1);
    sps.signed();
    sps.signed();
    for (let left = Math.min(255, sps.unsigned()); left > 0; left--) sps.signed();
  }
  // The count of references, whether frame numbers may skip, the width and the height.
  sps.unsigned();
  sps.bits(1);
  sps.unsigned();
  sps.unsigned();
  return sps.bits(1) === 1 && bits <= 16 ? bits : undefined;
}

export const H264: Syntax = {
  tags: { fixed: 'avc1', inBand: 'avc3' },
  dropsLeading: false,

  setKey(unit) {
    const type = typeOf(unit);
    return type === SPS || type === PPS ? `${type} ${new BitReader(unit, type === SPS ? 4 : 1).unsigned()}` : undefined;
  },

  isDelimiter: (unit) => typeOf(unit) === DELIMITER,

  record(record) {
    const sets: Buffer[] = [];
    const end = readRecordUnits(record, 6, (record[5] ?? 0) & 31, sets);
    readRecordUnits(record, end + 1, record[end] ?? 0, sets);
    return { sets, lengthBytes: ((record[4] ?? 0) & 3) + 1 };
  },

  demand: (sets) => Math.max(...sets.map((unit) => (typeOf(unit) === SPS ? 256 * (unit[1] ?? 0) + (unit[3] ?? 0) : 0))),

  // Any other I picture goes on counting frames from the pictures before it, and cannot bring in new parameter sets.
  entry(units, sets) {
    const slice = units.find((unit) => typeOf(unit) === IDR);
    const lengths = new Set(sets.filter((unit) => typeOf(unit) === SPS).map(frameNumberBits));
    const [bits] = lengths;
    if (!slice || bits === undefined || lengths.size > 1) return undefined;
    const header = new BitReader(slice, 1);
    // Its first block, its type and its picture parameter set.
    for (let field = 0; field < 3; field++) header.unsigned();
    header.bits(bits);
    return { id: header.unsigned() };
  },

  makeSplicePoint: () => undefined,
};
