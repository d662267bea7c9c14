// Reads the header of an H.264 slice (H.264, 7.3.3).
import { present } from '@kinora/common';
import { BitReader, type BitSpan, type Field } from './bit-reader.js';
import { setsOf, type H264Pps, type H264Sps } from './h264-sets.js';
import type { Slice } from './syntax.js';

export const IDR = 5;

const P = 0;
const B = 1;
const I = 2;
const END_OF_REORDERING = 3;
const FORGET_SHORT_TERM = 1;

export const FIELD_PICTURES = 'it is coded as fields (interlaced)';
const LONG_TERM = 'its key frames are not IDR pictures (an open GOP), and it keeps long-term references';

/** A stream uses a tool that keeps its pictures from being renumbered. The message is the reason for the plan. */
export class CannotRenumber extends Error {}

/** The fields that every slice starts with. */
export interface SliceStart {
  readonly sps: H264Sps;
  readonly isReference: boolean;
  readonly isIntra: boolean;
  readonly frameNumber: Field;
  readonly isField: boolean;
  /** The picture's ID if it is an IDR picture, or else undefined. */
  readonly idrId: number | undefined;
  /** The position after these fields. */
  readonly startEnd: number;
}

/** One list of the pictures that a slice may refer to. */
export interface ListHeader {
  readonly length: number;
  /** The pictures that are moved to its front, each as the step in frame numbers from the one before. */
  readonly steps: readonly number[];
  readonly reordering: BitSpan;
}

export interface SliceHeader extends SliceStart {
  /** The low bits of the picture's place in the order of display, unless that is the order of decoding. */
  readonly order: Field | undefined;
  /** How far the picture's bottom field is ahead of its top field in that order, or 0. */
  readonly bottomLead: number;
  readonly lists: readonly ListHeader[];
  /**
   * The references that this picture ends, as distances in frame numbers. Without them, the oldest ends when room runs
   * out.
   */
  readonly forgets: readonly number[] | undefined;
  readonly marking: BitSpan;
  /** The bits that fill the header's last byte. */
  readonly padding: BitSpan;
}

export const unitType = (unit: Buffer): number => (unit[0] ?? 0) & 31;

function readStart({ unit, chain }: Slice): { start: SliceStart; type: number; header: BitReader } {
  const { sps } = setsOf(chain);
  const header = new BitReader(unit, 1);
  const isReference = header.bits(2) !== 0;
  const isIdr = header.bits(5) === IDR;
  // This skips the address of the slice's first block.
  header.unsigned();
  const type = header.unsigned(9) % 5;
  // This skips the slice's picture set, and its colour plane.
  header.unsigned();
  if (sps.separatePlanes) header.bits(2);
  const frameNumber = header.field(sps.frameNumberBits);
  const isField = sps.allowsFields && header.flag();
  if (isField) header.flag();
  const idrId = isIdr ? header.unsigned() : undefined;
  const start = { sps, isReference, isIntra: type === I, frameNumber, isField, idrId, startEnd: header.position };
  return { start, type, header };
}

export const readSliceStart = (slice: Slice): SliceStart => readStart(slice).start;

function readList(header: BitReader, length: number): ListHeader {
  const start = header.position;
  const steps: number[] = [];
  if (header.flag()) {
    for (let command; (command = header.unsigned(END_OF_REORDERING)) !== END_OF_REORDERING;) {
      if (command > 1) throw new CannotRenumber(LONG_TERM);
      steps.push((command === 0 ? -1 : 1) * (header.unsigned() + 1));
    }
  }
  return { length, steps, reordering: { start, end: header.position } };
}

function readLists(header: BitReader, type: number, sps: H264Sps, pps: H264Pps): ListHeader[] {
  if (type === I) return [];
  // This skips how direct motion is predicted.
  if (type === B) header.flag();
  const usual = pps.listLengths.slice(0, type === B ? 2 : 1);
  const lengths = header.flag() ? usual.map(() => header.unsigned(31) + 1) : usual;
  const lists = lengths.map((length) => readList(header, length));
  if (type === P ? pps.weightsP : pps.weightsB) {
    const hasChroma = sps.chromaFormat !== 0 && !sps.separatePlanes;
    header.skipNumbers(hasChroma ? 2 : 1);
    for (let remaining = lengths.reduce((sum, length) => sum + length); remaining > 0; remaining--) {
      if (header.flag()) header.skipNumbers(2);
      if (hasChroma && header.flag()) header.skipNumbers(4);
    }
  }
  return lists;
}

function readMarking(header: BitReader): number[] | undefined {
  if (!header.flag()) return undefined;
  const distances: number[] = [];
  for (let command; (command = header.unsigned(6)) !== 0;) {
    if (command !== FORGET_SHORT_TERM) throw new CannotRenumber(LONG_TERM);
    distances.push(header.unsigned() + 1);
  }
  return distances;
}

/** Reads all of the header of a slice that is not an IDR picture's, or throws `CannotRenumber`. */
export function readSliceHeader(slice: Slice): SliceHeader {
  const { start, type, header } = readStart(slice);
  const { sps } = start;
  if (start.isField) throw new CannotRenumber(FIELD_PICTURES);
  // CAVLC data follows the header with no padding, and may hold blocks that must start at a whole byte.
  if (!setsOf(slice.chain).pps?.cabac || type > I)
    throw new CannotRenumber('its key frames are not IDR pictures (an open GOP), and only CABAC can be renumbered');
  if (sps.orderType === 1)
    throw new CannotRenumber('its key frames are not IDR pictures (an open GOP), and its order follows a fixed cycle');
  const pps = present(setsOf(slice.chain).pps);

  const order = sps.orderType === 0 ? header.field(sps.orderBits) : undefined;
  const bottomLead = order && pps.statesBottomOrder ? Math.max(0, -header.signed()) : 0;
  if (pps.countsRedundant) header.unsigned();
  const lists = readLists(header, type, sps, pps);
  const markingStart = header.position;
  const forgets = start.isReference ? readMarking(header) : undefined;
  const marking = { start: markingStart, end: header.position };
  // This skips the start of the arithmetic coder, the quantizer, and the deblocking filter.
  header.skipNumbers(type === I ? 1 : 2);
  if (pps.controlsDeblocking && header.unsigned(2) !== 1) header.skipNumbers(2);
  const padding = { start: header.position, end: 8 * Math.ceil(header.position / 8) };
  return { ...start, order, bottomLead, lists, forgets, marking, padding };
}
