// H.264 and HEVC packets are runs of NAL units: behind start codes (Annex B), or in MP4 and Matroska behind lengths.

const START_CODE = Buffer.from([0, 0, 0, 1]);
const SHORT_START_CODE = START_CODE.subarray(1);
const ESCAPE = Buffer.from([0, 0, 3]);

/** The size of the lengths in the packets of a film. */
export const LENGTH_BYTES = 4;

/** One unit in pieces, so that a new header can stand before old data without that being copied. */
export type UnitParts = readonly Buffer[];

export function splitAnnexB(data: Buffer): Buffer[] {
  const units: Buffer[] = [];
  for (let start = data.indexOf(SHORT_START_CODE); start >= 0;) {
    const next = data.indexOf(SHORT_START_CODE, start + 3);
    let end = next < 0 ? data.length : next;
    while (end > start + 3 && data[end - 1] === 0) end--;
    if (end > start + 3) units.push(data.subarray(start + 3, end));
    start = next;
  }
  return units;
}

/** Splits a packet whose units follow lengths. Gives undefined if the lengths do not add up. */
export function splitByLengths(data: Buffer, lengthBytes: number): Buffer[] | undefined {
  const units: Buffer[] = [];
  let offset = 0;
  while (offset + lengthBytes <= data.length) {
    const start = offset + lengthBytes;
    offset = start + data.readUIntBE(offset, lengthBytes);
    if (offset > start) units.push(data.subarray(start, offset));
  }
  return offset === data.length ? units : undefined;
}

export function joinAnnexB(units: readonly Buffer[]): Buffer {
  return Buffer.concat(units.flatMap((unit) => [START_CODE, unit]));
}

function behindLengths(units: readonly UnitParts[]): Buffer {
  return Buffer.concat(
    units.flatMap((parts) => {
      const length = Buffer.allocUnsafe(LENGTH_BYTES);
      length.writeUInt32BE(parts.reduce((sum, part) => sum + part.length, 0));
      return [length, ...parts];
    }),
  );
}

/**
 * Puts each unit behind its length. `packet` is where the units came from, and is overwritten: the longest row of them
 * that already lie a length apart stays where it is, if the others fit around it, so that the picture is not copied.
 */
export function joinByLengths(units: readonly UnitParts[], packet: Buffer): Buffer {
  let longest = { first: 0, last: -1, start: 0, end: 0 };
  let row = longest;
  units.forEach(([unit, ...more], index) => {
    if (unit?.buffer !== packet.buffer || more.length > 0) return;
    const start = unit.byteOffset - packet.byteOffset - LENGTH_BYTES;
    const end = start + LENGTH_BYTES + unit.length;
    if (start < 0 || end > packet.length) return;
    const follows = row.last === index - 1 && row.end === start;
    row = { first: follows ? row.first : index, last: index, start: follows ? row.start : start, end };
    if (row.end - row.start > longest.end - longest.start) longest = row;
  });
  if (longest.last < 0) return behindLengths(units);
  const before = behindLengths(units.slice(0, longest.first));
  const after = behindLengths(units.slice(longest.last + 1));
  if (before.length > longest.start || longest.end + after.length > packet.length) return behindLengths(units);

  let offset = longest.start;
  for (const unit of units.slice(longest.first, longest.last + 1).flat()) {
    offset = packet.writeUInt32BE(unit.length, offset) + unit.length;
  }
  before.copy(packet, longest.start - before.length);
  after.copy(packet, longest.end);
  return packet.subarray(longest.start - before.length, longest.end + after.length);
}

/** Gives a unit without the bytes that keep start codes from forming in it. */
export function unescaped(unit: Buffer): Buffer {
  const parts: Buffer[] = [];
  let start = 0;
  for (let offset = unit.indexOf(ESCAPE); offset >= 0; offset = unit.indexOf(ESCAPE, start)) {
    parts.push(unit.subarray(start, offset + 2));
    start = offset + ESCAPE.length;
  }
  return start === 0 ? unit : Buffer.concat([...parts, unit.subarray(start)]);
}

export function escaped(plain: Buffer): Buffer {
  const bytes: number[] = [];
  let zeros = 0;
  for (const byte of plain) {
    if (zeros === 2 && byte <= 3) {
      bytes.push(3);
      zeros = 0;
    }
    bytes.push(byte);
    zeros = byte === 0 ? zeros + 1 : 0;
  }
  if (zeros === 2) bytes.push(3);
  return Buffer.from(bytes);
}

/** Puts units behind two-byte lengths, as a container's configuration record holds them. */
export function recordUnits(units: readonly Buffer[]): Buffer {
  return Buffer.concat(units.flatMap((unit) => [Buffer.from([unit.length >> 8, unit.length & 255]), unit]));
}

/** Reads `count` units of a container's configuration record, each behind a two-byte length. Gives where they end. */
export function readRecordUnits(record: Buffer, start: number, count: number, into: Buffer[]): number {
  let offset = start;
  for (let remaining = count; remaining > 0 && offset + 2 <= record.length; remaining--) {
    const end = offset + 2 + record.readUInt16BE(offset);
    into.push(record.subarray(offset + 2, end));
    offset = end;
  }
  return offset;
}
