// Reads what copying needs of H.264 parameter sets (H.264, 7.3.2.1 and 7.3.2.2).
import { BitReader, type BitSpan } from './bit-reader.js';
import { setOf } from './nal-stream.js';
import type { SetChain } from './syntax.js';
import { skipTags } from './vui.js';

/** The unit's header, and the bytes of the profile, its constraints and the level. */
export const BITS_BEFORE_SPS_ID = 32;

const PROFILES_WITH_CHROMA_FORMAT = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244];
const CHROMA_420 = 1;
const CHROMA_444 = 3;

export interface H264Sps {
  readonly profile: number;
  readonly constraints: number;
  readonly level: number;
  readonly chromaFormat: number;
  readonly separatePlanes: boolean;
  /** The depths of luma and chroma, less 8. */
  readonly extraDepths: readonly number[];
  readonly frameNumberBits: number;
  /** How slices give their place in the order of display: 0 by stating it, 1 by a cycle, and 2 by the order of decoding. */
  readonly orderType: number;
  readonly orderBits: number;
  readonly maxReferences: number;
  readonly allowsFields: boolean;
  /** Whether each pair of blocks in a frame may be coded as fields (MBAFF). */
  readonly mixesFields: boolean;
  /** The bits from the flag that says whether the set has a VUI, to the end of the colour tags. */
  readonly vuiStart: BitSpan;
  /** The part of the VUI that promises buffering and timing messages, if the set has a VUI. */
  readonly timingPromises: BitSpan | undefined;
}

export interface H264Pps {
  readonly cabac: boolean;
  readonly statesBottomOrder: boolean;
  /** How many references each of the two lists has, unless a slice says otherwise. */
  readonly listLengths: readonly number[];
  readonly weightsP: boolean;
  readonly weightsB: boolean;
  readonly controlsDeblocking: boolean;
  readonly countsRedundant: boolean;
}

export const hasChromaFormat = (profile: number): boolean => PROFILES_WITH_CHROMA_FORMAT.includes(profile);

function skipScalingLists(sps: BitReader, count: number): void {
  for (let list = 0; list < count; list++) {
    let next = sps.bits(1) * 8;
    for (let remaining = list < 6 ? 16 : 64; remaining > 0 && next !== 0; remaining--)
      next = (next + sps.signed() + 256) % 256;
  }
}

function readFormat(sps: BitReader): Pick<H264Sps, 'chromaFormat' | 'separatePlanes' | 'extraDepths'> {
  const chromaFormat = sps.unsigned(CHROMA_444);
  const separatePlanes = chromaFormat === CHROMA_444 && sps.flag();
  const extraDepths = [sps.unsigned(6), sps.unsigned(6)];
  // This skips the flag that allows lossless blocks.
  sps.flag();
  if (sps.flag()) skipScalingLists(sps, chromaFormat === CHROMA_444 ? 12 : 8);
  return { chromaFormat, separatePlanes, extraDepths };
}

/** Skips a model of the decoder's buffer, and gives whether there was one. */
function skipBufferModel(vui: BitReader): boolean {
  if (!vui.flag()) return false;
  const schedules = vui.unsigned(31) + 1;
  vui.bits(8);
  for (let remaining = schedules; remaining > 0; remaining--) {
    vui.skipNumbers(2);
    vui.flag();
  }
  vui.bits(20);
  return true;
}

function readTimingPromises(vui: BitReader): BitSpan {
  // The clock's fields lie before the span, so they are kept.
  if (vui.flag()) vui.bits(65);
  const start = vui.position;
  const models = [skipBufferModel(vui), skipBufferModel(vui)];
  vui.bits(models.includes(true) ? 2 : 1);
  return { start, end: vui.position };
}

export function readH264Sps(unit: Buffer): H264Sps {
  const sps = new BitReader(unit, 8);
  const profile = sps.bits(8);
  const constraints = sps.bits(8);
  const level = sps.bits(8);
  sps.unsigned();
  const format = hasChromaFormat(profile)
    ? readFormat(sps)
    : { chromaFormat: CHROMA_420, separatePlanes: false, extraDepths: [0, 0] };
  const frameNumberBits = sps.unsigned(12) + 4;
  const orderType = sps.unsigned(2);
  const orderBits = orderType === 0 ? sps.unsigned(12) + 4 : 0;
  if (orderType === 1) {
    sps.flag();
    sps.skipNumbers(2);
    sps.skipNumbers(sps.unsigned(255));
  }
  const maxReferences = Math.max(1, sps.unsigned(16));
  // This skips the flag that allows gaps in frame numbers, and the size.
  sps.flag();
  sps.skipNumbers(2);
  const allowsFields = !sps.flag();
  const mixesFields = allowsFields && sps.flag();
  // This skips how direct motion is inferred, and the crop.
  sps.flag();
  if (sps.flag()) sps.skipNumbers(4);

  const start = sps.position;
  const hasVui = sps.flag();
  if (hasVui) skipTags(sps);
  const vuiStart = { start, end: sps.position };
  const timingPromises = hasVui ? readTimingPromises(sps) : undefined;
  const coding = { frameNumberBits, orderType, orderBits, maxReferences, allowsFields, mixesFields };
  return { profile, constraints, level, ...format, ...coding, vuiStart, timingPromises };
}

/** Gives undefined for a set with slice groups, which only the Baseline and Extended profiles allow. */
function readH264Pps(unit: Buffer): H264Pps | undefined {
  const pps = new BitReader(unit, 8);
  pps.skipNumbers(2);
  const cabac = pps.flag();
  const statesBottomOrder = pps.flag();
  if (pps.unsigned() > 0) return undefined;
  const listLengths = [pps.unsigned(31) + 1, pps.unsigned(31) + 1];
  const weightsP = pps.flag();
  const weightsB = pps.bits(2) === 1;
  // This skips the quantizers.
  pps.skipNumbers(3);
  const controlsDeblocking = pps.flag();
  pps.flag();
  return { cabac, statesBottomOrder, listLengths, weightsP, weightsB, controlsDeblocking, countsRedundant: pps.flag() };
}

export interface H264Sets {
  readonly sps: H264Sps;
  readonly pps: H264Pps | undefined;
}

const SETS_OF_CHAIN = new WeakMap<SetChain, H264Sets>();

/** Reads a chain once, however many slices use it. */
export function setsOf(chain: SetChain): H264Sets {
  let sets = SETS_OF_CHAIN.get(chain);
  if (!sets) {
    sets = { sps: readH264Sps(setOf(chain, 'sequence')), pps: readH264Pps(setOf(chain, 'picture')) };
    SETS_OF_CHAIN.set(chain, sets);
  }
  return sets;
}
