// Reads an HEVC sequence parameter set as far as its colour tags (H.265, 7.3.2.2).
import { BitReader, type BitSpan, type Field } from './bit-reader.js';
import { skipTags } from './vui.js';

const HEADER_BITS = 16;
const PROFILE_BYTES = 12;
const CHROMA_444 = 3;

/** The start of a set, up to its own ID. */
export interface HevcSpsStart {
  readonly videoSetId: Field;
  readonly id: Field;
  readonly subLayers: number;
  readonly nested: boolean;
  /** The profile, tier, flags and level, in the twelve bytes that a configuration record also has. */
  readonly profileBytes: readonly number[];
}

export interface HevcSps extends HevcSpsStart {
  readonly chromaFormat: number;
  /** The depths of luma and chroma, less 8. */
  readonly extraDepths: readonly number[];
  /** The bits from the flag that says whether the set has a VUI, to the flag that promises picture timing messages. */
  readonly vuiStart: BitSpan;
  readonly hasVui: boolean;
}

function readStart(sps: BitReader): HevcSpsStart {
  const videoSetId = sps.field(4);
  const subLayers = sps.bits(3) + 1;
  const nested = sps.flag();
  const profileBytes = Array.from({ length: PROFILE_BYTES }, () => sps.bits(8));
  // Each further sub-layer may state a profile of 88 bits, and a level of 8.
  const stated = Array.from({ length: subLayers - 1 }, () => 88 * sps.bits(1) + 8 * sps.bits(1));
  const padding = subLayers > 1 ? 2 * (9 - subLayers) : 0;
  sps.bits(stated.reduce((sum, bits) => sum + bits, padding));
  return { videoSetId, subLayers, nested, profileBytes, id: sps.field() };
}

function skipScalingLists(sps: BitReader): void {
  for (let size = 0; size < 4; size++) {
    for (let remaining = size === 3 ? 2 : 6; remaining > 0; remaining--) {
      const coefficients = (size === 0 ? 16 : 64) + Number(size > 1);
      sps.skipNumbers(sps.flag() ? coefficients : 1);
    }
  }
}

/** A set of references may be coded as a change of the one before, so its length depends on that one's distances. */
function skipReferenceSets(sps: BitReader): void {
  const readDistances = (count: number, sign: number): number[] => {
    let distance = 0;
    return Array.from({ length: count }, () => {
      distance += sign * (sps.unsigned() + 1);
      sps.flag();
      return distance;
    });
  };
  const count = sps.unsigned(64);
  let distances: number[] = [];
  for (let index = 0; index < count; index++) {
    if (index > 0 && sps.flag()) {
      const delta = (sps.flag() ? -1 : 1) * (sps.unsigned() + 1);
      const kept = [...distances, 0].filter(() => sps.flag() || sps.flag()).map((distance) => distance + delta);
      const earlier = kept.filter((distance) => distance < 0).sort((a, b) => b - a);
      const later = kept.filter((distance) => distance > 0).sort((a, b) => a - b);
      distances = [...earlier, ...later];
    } else {
      const earlier = sps.unsigned(16);
      const later = sps.unsigned(16);
      distances = [...readDistances(earlier, -1), ...readDistances(later, 1)];
    }
  }
}

export function readHevcSpsStart(unit: Buffer): HevcSpsStart {
  return readStart(new BitReader(unit, HEADER_BITS));
}

export function readHevcSps(unit: Buffer): HevcSps {
  const sps = new BitReader(unit, HEADER_BITS);
  const setStart = readStart(sps);
  const chromaFormat = sps.unsigned(CHROMA_444);
  if (chromaFormat === CHROMA_444) sps.flag();
  // This skips the size, and the crop.
  sps.skipNumbers(2);
  if (sps.flag()) sps.skipNumbers(4);
  const extraDepths = [sps.unsigned(8), sps.unsigned(8)];
  const orderBits = sps.unsigned(12) + 4;
  // This skips the buffer's sizes, for each sub-layer or for all, and then the sizes of blocks.
  sps.skipNumbers(3 * (sps.flag() ? setStart.subLayers : 1) + 6);
  const scales = sps.flag();
  if (scales && sps.flag()) skipScalingLists(sps);
  // This skips two coding tools, and the layout of uncoded blocks.
  sps.bits(2);
  if (sps.flag()) {
    sps.bits(8);
    sps.skipNumbers(2);
    sps.flag();
  }
  skipReferenceSets(sps);
  // This skips the long-term references, and two more coding tools.
  if (sps.flag()) sps.bits(sps.unsigned(32) * (orderBits + 1));
  sps.bits(2);

  const start = sps.position;
  const hasVui = sps.flag();
  if (hasVui) {
    skipTags(sps);
    sps.bits(3);
  }
  return { ...setStart, chromaFormat, extraDepths, hasVui, vuiStart: { start, end: sps.position } };
}
