// Replaces bits of a NAL unit. Only headers are edited, which are short, so new bits are simply strings of 0 and 1.
import type { BitSpan } from './bit-reader.js';
import { escaped, unescaped, type UnitParts } from './nal-units.js';

/** The bits that take the place of a span. The edits of one unit must not overlap. */
export interface BitEdit extends BitSpan {
  readonly bits: string;
}

export function fixedBits(value: number, width: number): string {
  return value.toString(2).padStart(width, '0');
}

/** The Exp-Golomb code of an unsigned number. */
export function golombBits(value: number): string {
  const digits = (value + 1).toString(2);
  return digits.padStart(2 * digits.length - 1, '0');
}

export function replacing({ start, end }: BitSpan, bits: string): BitEdit {
  return { start, end, bits };
}

/** By how many bits the edits make a unit longer. */
export function growthOf(edits: readonly BitEdit[]): number {
  return edits.reduce((sum, { start, end, bits }) => sum + bits.length - (end - start), 0);
}

function editedBits(bytes: Buffer, edits: readonly BitEdit[]): string {
  let old = '';
  for (const byte of unescaped(bytes)) old += fixedBits(byte, 8);
  let result = '';
  let position = 0;
  for (const { start, end, bits } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += old.slice(position, start) + bits;
    position = end;
  }
  return result + old.slice(position);
}

function bytesFrom(bits: string): Buffer {
  const bytes = Buffer.alloc(Math.ceil(bits.length / 8));
  for (let index = 0; index < bytes.length; index++)
    bytes[index] = parseInt(bits.slice(8 * index, 8 * index + 8).padEnd(8, '0'), 2);
  return escaped(bytes);
}

/** Gives an edited copy of a parameter set, whose length may change by any number of bits. */
export function editSet(unit: Buffer, edits: readonly BitEdit[]): Buffer {
  const bits = editedBits(unit, edits);
  // A set ends with a one, and with as many zeros as fill its last byte.
  return bytesFrom(bits.slice(0, bits.lastIndexOf('1') + 1));
}

/**
 * Edits a slice's header without touching the coded picture behind it, so the edits must change its length by whole
 * bytes. If the length stays the same, `slice` itself is changed.
 */
export function editSlice(slice: Buffer, edits: readonly BitEdit[]): UnitParts {
  const editedBytes = Math.ceil(Math.max(...edits.map(({ end }) => end)) / 8);
  // At most every third byte is an escape. What follows an unedited byte above 3 is escaped alike before and after.
  let last = Math.ceil(1.5 * editedBytes);
  while ((slice[last] ?? Infinity) <= 3) last++;
  const oldHead = slice.subarray(0, last + 1);
  const head = bytesFrom(editedBits(oldHead, edits));
  if (head.length !== oldHead.length) return [head, slice.subarray(oldHead.length)];
  head.copy(slice);
  return [slice];
}
