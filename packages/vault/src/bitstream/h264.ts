import { present } from '@kinora/common';
import { golombBits, replacing } from './bit-edits.js';
import { BitReader } from './bit-reader.js';
import { H264EntrySearch } from './h264-entries.js';
import { BITS_BEFORE_SPS_ID, hasChromaFormat, readH264Sps, type H264Sps } from './h264-sets.js';
import { IDR, readSliceStart, unitType } from './h264-slice.js';
import { H264Splicer } from './h264-splicer.js';
import { LENGTH_BYTES, readRecordUnits, recordUnits } from './nal-units.js';
import { MISLEADING_SEI, readMessages, SEI } from './sei.js';
import type { SetKind, Syntax, UnitRole } from './syntax.js';
import { tagBits } from './vui.js';

const SLICE = 1;
const FIRST_PARTITION = 2;
const SEI_UNIT = 6;
const SPS = 7;
const PPS = 8;
const END_OF_STREAM = 11;
/** The sets and slices of alpha, of scalable layers and of further views. */
const LAYER_UNITS = [13, 14, 15, 19, 20, 21];
const DOLBY_METADATA = 28;
const DOLBY_ENHANCEMENT = 30;

const ROLES = new Map<number, UnitRole>([
  [SLICE, 'slice'],
  [FIRST_PARTITION, 'slice'],
  [IDR, 'slice'],
  [SEI_UNIT, 'sei'],
  [SPS, 'set'],
  [PPS, 'set'],
  ...[END_OF_STREAM, ...LAYER_UNITS].map((type) => [type, 'unwanted'] as const),
  [DOLBY_METADATA, 'dolbyVision'],
  [DOLBY_ENHANCEMENT, 'dolbyVision'],
]);

/** This message repeats an earlier slice's frame number, which may have changed. */
const MARKING_REPETITION = 7;
const MISLEADING = new Set([...MISLEADING_SEI, MARKING_REPETITION]);

const CAVLC_444 = 44;
const HIGH_444 = 244;
const LEVEL_1B = 9;
const LEVEL_1_1 = 11;
const FIRST_CONFORMING_X264 = 151;

/** libav imitates the faults of an old x264 from the message that names it on, and so in all later parts of a film. */
function namesOldX264(type: number, payload: Buffer): boolean {
  const build = type === SEI.userData ? /^x264 - core (\d+)/.exec(payload.toString('latin1', 16, 36))?.[1] : undefined;
  return Number(build) < FIRST_CONFORMING_X264;
}

/** The higher of two such numbers is a profile or a level that includes the lower. */
const profileOf = ({ profile }: H264Sps): number => (profile === CAVLC_444 ? HIGH_444 : profile);
const levelOf = ({ level }: H264Sps): number => (level === LEVEL_1B ? LEVEL_1_1 : level);

function writeRecord(unitsOf: (kind: SetKind) => Buffer[]): Buffer {
  const sequenceUnits = unitsOf('sequence');
  const pictureUnits = unitsOf('picture');
  const sets = sequenceUnits.map(readH264Sps);
  const profile = Math.max(...sets.map(profileOf));
  const constraints = sets.reduce((all, set) => all & set.constraints, 255);
  const level = Math.max(...sets.map(levelOf));
  const { chromaFormat, extraDepths } = present(sets[0]);
  const format = [0xfc | chromaFormat, ...extraDepths.map((depth) => 0xf8 | depth), 0];
  return Buffer.concat([
    Buffer.from([1, profile, constraints, level, 0xfc | (LENGTH_BYTES - 1), 0xe0 | sequenceUnits.length]),
    recordUnits(sequenceUnits),
    Buffer.from([pictureUnits.length]),
    recordUnits(pictureUnits),
    Buffer.from(hasChromaFormat(profile) ? format : []),
  ]);
}

export const H264: Syntax = {
  tag: 'avc1',
  headerBytes: 1,
  setLimits: { video: 0, sequence: 31, picture: 255 },

  roleOf: (unit) => ROLES.get(unitType(unit)) ?? 'other',

  readSet(unit) {
    if (unitType(unit) === SPS) return { unit, kind: 'sequence', id: new BitReader(unit, BITS_BEFORE_SPS_ID).field() };
    const pps = new BitReader(unit, 8);
    return { unit, kind: 'picture', id: pps.field(), parent: { kind: 'sequence', id: pps.field() } };
  },

  pictureSetId(slice) {
    const header = new BitReader(slice, 8);
    // This skips the slice's first block, and its type.
    header.skipNumbers(2);
    return header.field();
  },

  retag(unit, tags) {
    const { vuiStart, timingPromises, chromaFormat } = readH264Sps(unit);
    const bits = `1${tagBits(tags, chromaFormat)}`;
    // Three flags say that there are no buffer models and no picture structures. A new VUI needs one before and one
    // after them, to say that it has no clock and no restrictions.
    return timingPromises
      ? [replacing(vuiStart, bits), replacing(timingPromises, '000')]
      : [replacing(vuiStart, `${bits}00000`)];
  },

  demand(unit) {
    const sps = readH264Sps(unit);
    return 256 * (256 * profileOf(sps) + levelOf(sps)) + sps.maxReferences;
  },

  misleads: (type, payload) => MISLEADING.has(type) || namesOldX264(type, payload),

  readRecord(record) {
    const units: Buffer[] = [];
    const end = readRecordUnits(record, 6, (record[5] ?? 0) & 31, units);
    readRecordUnits(record, end + 1, record[end] ?? 0, units);
    return { units, lengthBytes: ((record[4] ?? 0) & 3) + 1 };
  },

  writeRecord,

  searchEntries: (firstUnits) =>
    new H264EntrySearch(() =>
      firstUnits()
        .flatMap((unit) => (unitType(unit) === SEI_UNIT ? readMessages(unit, 1) : []))
        .some(({ type, payload }) => namesOldX264(type, payload)),
    ),

  startSplice: () => new H264Splicer(),

  // A decoder tells two IDR pictures in a row apart by their IDs alone.
  setApart(slice, neighbourIds) {
    const { idrId, startEnd } = readSliceStart(slice);
    if (idrId === undefined || !neighbourIds.includes(idrId)) return [];
    const old = golombBits(idrId);
    // From this ID on, the code is one byte longer, so all later bits keep their places in their bytes.
    let id = 2 ** ((old.length + 7) / 2) - 1;
    while (neighbourIds.includes(id)) id++;
    return [replacing({ start: startEnd - old.length, end: startEnd }, golombBits(id))];
  },
};
